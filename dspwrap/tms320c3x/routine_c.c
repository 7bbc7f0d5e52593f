/* The function carries the text of its macro and of all that it calls, and so needs no file when it runs. */
#include "dspwrap/tms320c3x/routine_c.h"

#include <inttypes.h>

#include "dspwrap/c_pieces.h"
#include "dspwrap/generator_files.h"
#include "dspwrap/tms320c3x/measure.h"
#include "image/memory.h"
#include "support/c_text.h"
#include "support/file.h"
#include "support/held.h"

static const char *const role_names[] = {
    [DSPKIT_ROUTINE_REAL] = "REAL",       [DSPKIT_ROUTINE_CONSTANT] = "CONSTANT", [DSPKIT_ROUTINE_COUNT] = "COUNT",
    [DSPKIT_ROUTINE_INPUT] = "INPUT",     [DSPKIT_ROUTINE_OUTPUT] = "OUTPUT",     [DSPKIT_ROUTINE_UPDATED] = "UPDATED",
    [DSPKIT_ROUTINE_SCRATCH] = "SCRATCH", [DSPKIT_ROUTINE_TABLE] = "TABLE",
};

/* By their bits. */
static const char *const flag_names[] = {"POWER_OF_TWO", "INTEGERS", "INTERNAL"};

/* ---- The text */

/* What the trials came to. */
typedef struct {
    const char *failure; /* NULL, or why one cannot be made */
    const char *messages;
    Strings inputs; /* the macro's file is the first */
    Buffer words;
} Assembled;

static Assembled assemble_trials(const WrapJob *job, const RoutineHeader *header, AsmOptions where) {
    Arena *arena = job->arena;
    Assembled all = {.words = buffer_new(arena)};
    HeldMessages *held = held_begin(arena, (Diagnostics){.program = "dspwrap"});
    RoutineTrials trials = routine_trials(job, header);
    RoutineTable table = {.arena = arena};
    for (size_t i = 0; i < trials.count && all.failure == NULL; i++) {
        RoutineCall call = {&header->routine, .values = trials.items[i].values, .table = &table};
        all.failure = routine_prepare(arena, &held->diagnostics, &call, where);
        VECTOR_EACH (const char *const, input, call.inputs) {
            strings_add_once(arena, &all.inputs, *input);
        }
        Memory memory = call.image != NULL ? memory_of(arena, call.image) : (Memory){0};
        VECTOR_EACH (const MemoryBlock, block, memory) {
            buffer_add(&all.words, (Text){(const char *)block->words, block->count * sizeof *block->words});
        }
    }
    all.messages = held_end(held);
    return all;
}

static bool is_worth_carrying(Text line) {
    Text rest = line;
    Text first = text_next_word(&rest);
    return first.length > 0 && first.start[0] != ';' && line.start[0] != '*' &&
           !text_is_ignoring_case(first, ".include") && !text_is_ignoring_case(first, ".copy");
}

/* A comment could be in any code page, and the C must not depend on which. */
static Text without_comment(Text line) {
    char quote = '\0';
    for (const char *c = line.start; c < text_end(line); c++) {
        if (quote == '\0' && *c == ';') {
            return text_between(line.start, c);
        }
        if (*c == quote) {
            quote = '\0';
        } else if (quote == '\0' && (*c == '"' || *c == '\'')) {
            quote = *c;
        }
    }
    return line;
}

/* What the macro's file includes must now stand before it. */
static Strings gather_lines(const WrapJob *job, const Strings *inputs) {
    Strings lines = {0};
    for (size_t i = 1; i <= inputs->count; i++) {
        Text rest = {0};
        file_read_text(job->arena, job->diagnostics, NULL, inputs->items[i % inputs->count], &rest);
        for (Text line; text_next_line(&rest, &line);) {
            if (is_worth_carrying(line)) {
                VECTOR_PUSH(job->arena, lines, text_to_string(job->arena, without_comment(line)));
            }
        }
    }
    VECTOR_PUSH(job->arena, lines, NULL);
    return lines;
}

/* Puts the text in the place of the header's include, if that changes no word. */
static bool carry_text(const WrapJob *job, RoutineHeader *header, Product *product) {
    const Place *place = &job->file->arguments.place;
    Assembled from_files = assemble_trials(job, header, measure_search_options(job->arena, job->options, job->file));
    if (from_files.failure != NULL) {
        report_error(job->diagnostics, place, "%s", from_files.failure);
        fputs(from_files.messages, job->diagnostics->stream);
        return false;
    }
    header->routine.source = gather_lines(job, &from_files.inputs).items;
    Assembled carried = assemble_trials(job, header, (AsmOptions){0});
    if (carried.failure != NULL || !text_equal(buffer_text(&carried.words), buffer_text(&from_files.words))) {
        report_error(job->diagnostics, place,
                     "a C function carries the macro's files as one text, which does not give the same words; "
                     "include files only at the top, and depend on no -D");
        return false;
    }
    VECTOR_EACH (const char *const, input, from_files.inputs) {
        strings_add_once(job->arena, &product->inputs, *input);
    }
    return true;
}

/* ---- The C */

static const char *flags_text(Arena *arena, unsigned flags) {
    Buffer text = buffer_new(arena);
    for (size_t bit = 0; bit < COUNT_OF(flag_names); bit++) {
        if ((flags >> bit & 1) != 0) {
            buffer_printf(&text, "%sDSPKIT_ROUTINE_%s", text.bytes.count > 0 ? " | " : "", flag_names[bit]);
        }
    }
    return flags != 0 ? buffer_string(&text) : "0";
}

static void add_tables(Buffer *out, const DspkitRoutine *routine) {
    Arena *arena = out->arena;
    buffer_add_string(out, "\nstatic const char *const dspkit_source[] = {\n");
    for (const char *const *line = routine->source; *line != NULL; line++) {
        buffer_printf(out, "    %s,\n", c_string_literal(arena, *line));
    }
    buffer_add_string(out, "    NULL,\n};\n\n");
    if (routine->argument_count > 0) {
        buffer_add_string(out, "static const DspkitRoutineArgument dspkit_arguments[] = {\n");
        for (const DspkitRoutineArgument *a = routine->arguments; a < routine->arguments + routine->argument_count;
             a++) {
            buffer_printf(out, "    {\"%s\", DSPKIT_ROUTINE_%s, %s, %s, %" PRId32 ", %" PRId32 "},\n", a->name,
                          role_names[a->role], flags_text(arena, a->flags),
                          a->extent != NULL ? c_string_literal(arena, a->extent) : "NULL", a->lowest, a->highest);
        }
        buffer_add_string(out, "};\n\n");
    }
    buffer_printf(out, "static const DspkitRoutine dspkit_routine = {%d, \"%s\", %s, %zu, dspkit_source};\n",
                  DSPKIT_ROUTINE_VERSION, routine->name, routine->argument_count > 0 ? "dspkit_arguments" : "NULL",
                  routine->argument_count);
}

/* A parameter's type, and the member of DspkitRoutineValue that takes it. Both are NULL if the caller gives none. */
typedef struct {
    const char *type;
    const char *member;
} Passing;

static Passing passing_of(const DspkitRoutineArgument *argument) {
    bool holds_integers = (argument->flags & DSPKIT_ROUTINE_INTEGERS) != 0;
    if (argument->role == DSPKIT_ROUTINE_INPUT) {
        return (Passing){holds_integers ? "const int32_t *" : "const float *", "input"};
    }
    if (routine_is_result(argument->role)) {
        return (Passing){holds_integers ? "int32_t *" : "float *", "output"};
    }
    if (routine_is_integer(argument->role)) {
        return (Passing){"int32_t ", "integer"};
    }
    return argument->role == DSPKIT_ROUTINE_REAL ? (Passing){"double ", "real"} : (Passing){0};
}

static void add_lengths(Buffer *out, const DspkitRoutine *routine) {
    buffer_add_string(out, "\n/* Runs the macro once; see dspkit_routine(3). The port and `cycles` may be NULL.");
    for (size_t i = 0; i < routine->argument_count; i++) {
        const DspkitRoutineArgument *argument = &routine->arguments[i];
        if (routine_is_array(argument->role) && argument->role != DSPKIT_ROUTINE_SCRATCH) {
            buffer_printf(out, "\n *     %s[", argument->name);
            c_add_comment_text(out, text_of(argument->extent));
            buffer_add_char(out, ']');
        }
    }
    buffer_add_string(out, "\n */\n");
}

static void add_function(GeneratorFiles *files, const DspkitRoutine *routine) {
    Arena *arena = files->arena;
    Strings parameters = {0};
    Buffer values = buffer_new(arena);
    VECTOR_PUSH(arena, parameters, "DspkitPort *port");
    for (size_t i = 0; i < routine->argument_count; i++) {
        Passing passing = passing_of(&routine->arguments[i]);
        const char *name = routine->arguments[i].name;
        name = c_parameter_name(arena, name, strcmp(name, "port") == 0 ? "port" : "cycles");
        if (passing.type != NULL) {
            VECTOR_PUSH(arena, parameters, arena_printf(arena, "%s%s", passing.type, name));
            buffer_printf(&values, "    dspkit_values[%zu].%s = %s;\n", i, passing.member, name);
        }
    }
    VECTOR_PUSH(arena, parameters, "uint64_t *cycles");
    add_lengths(&files->header, routine);
    generator_open_function(files, "DspkitStatus ", "run", parameters);
    buffer_printf(&files->source,
                  "    DspkitRoutineValue dspkit_values[%zu] = {{0}};\n%s"
                  "    return dspkit_routine_run(port, &dspkit_routine, dspkit_values, cycles);\n}\n",
                  routine->argument_count > 0 ? routine->argument_count : 1, buffer_string(&values));
}

void routine_c_write(const WrapJob *job, const HostCodeOptions *options, Product *product) {
    (void)options; /* they are for the DSP56001's array functions */
    RoutineHeader header;
    if (!routine_header_read(job, &header) || !carry_text(job, &header, product)) {
        return;
    }
    GeneratorFiles files = generator_files_begin(job->arena, job->file, NULL, "dspkit/routine.h");
    add_tables(&files.source, &header.routine);
    add_function(&files, &header.routine);
    generator_files_end(&files, &product->files);
}
