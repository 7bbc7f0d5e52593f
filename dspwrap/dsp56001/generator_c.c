/* A unit generator's plain C interface: a type of its own, a constructor that takes its addresses, and a setter for
 * each memory argument. Each function is one call into the orchestra. */
#include "dspwrap/c_pieces.h"
#include "dspwrap/dsp56001/host_code.h"
#include "dspwrap/generator_files.h"

typedef struct {
    const HostJob *job;
    const DspkitMacro *macro;
    GeneratorFiles files;
} Writer;

/* What the constructor's body uses besides its parameters. */
static const char *parameter_name(const Writer *writer, const DspkitArgument *argument) {
    static const char *const taken[] = {"orchestra", "addresses", "macro", "generator"};
    const char *name = argument->name;
    for (size_t i = 0; i < COUNT_OF(taken); i++) {
        name = c_parameter_name(writer->job->arena, name, taken[i]);
    }
    return name;
}

static const char *parameter(const Writer *writer, const DspkitArgument *argument) {
    static const char *const types[] = {[DSPKIT_DATUM] = "DspkitValue ",
                                        [DSPKIT_INPUT] = "DspkitMemory *",
                                        [DSPKIT_OUTPUT] = "DspkitMemory *",
                                        [DSPKIT_ADDRESS] = "DspkitAddress "};
    return arena_printf(writer->job->arena, "%s%s", types[argument->role], parameter_name(writer, argument));
}

/* The parameter as the orchestra takes it. */
static const char *passed(const Writer *writer, const DspkitArgument *argument) {
    const char *name = parameter_name(writer, argument);
    bool is_patch_point = argument->role == DSPKIT_INPUT || argument->role == DSPKIT_OUTPUT;
    return is_patch_point ? arena_printf(writer->job->arena, "dspkit_at(%s, 0)", name) : name;
}

/* The addresses come in the order of the macro's parameters, so that a call reads as it does in assembly. */
static void add_constructor(Writer *writer) {
    Arena *arena = writer->job->arena;
    Strings parameters = {0};
    Buffer elements = buffer_new(arena);
    VECTOR_PUSH(arena, parameters, "DspkitOrchestra *orchestra");
    VECTOR_EACH (const ArgumentItem, item, writer->job->file->arguments.items) {
        for (size_t i = 0; i < writer->macro->argument_count; i++) {
            const DspkitArgument *argument = &writer->macro->arguments[i];
            if (writer->job->leaves->origins[i].item == item && argument->role != DSPKIT_DATUM) {
                VECTOR_PUSH(arena, parameters, parameter(writer, argument));
                buffer_printf(&elements, "        [%zu] = %s,\n", i, passed(writer, argument));
            }
        }
    }
    buffer_add_string(&writer->files.header,
                      "/* Adds one to the end of the loop. The spaces of the memory pick the leaf. "
                      "NULL on failure. */\n");
    generator_open_function(&writer->files, arena_printf(arena, "%s *", writer->files.type), "new", parameters);
    if (parameters.count > 1) {
        buffer_printf(&writer->files.source, "    const DspkitAddress addresses[%zu] = {\n%s    };\n",
                      writer->macro->argument_count, buffer_string(&elements));
    }
    buffer_printf(&writer->files.source, "    return (%s *)dspkit_unit_new(orchestra, &macro, %s);\n}\n",
                  writer->files.type, parameters.count > 1 ? "addresses" : "NULL");
}

static void add_common_functions(Writer *writer) {
    generator_open_function(&writer->files, "DspkitStatus ", "free", generator_parameters(&writer->files, NULL));
    buffer_add_string(&writer->files.source, "    return dspkit_unit_free((DspkitUnit *)generator);\n}\n");
    generator_add_getters(&writer->files, "DspkitUnit *", "const DspkitMacro *");
}

static void add_setter(Writer *writer, size_t index) {
    const DspkitArgument *argument = &writer->macro->arguments[index];
    Text meaning = c_argument_meaning(writer->job->file, argument->name);
    buffer_add_char(&writer->files.header, '\n');
    if (meaning.length > 0) {
        buffer_add_string(&writer->files.header, "/* ");
        c_add_comment_text(&writer->files.header, meaning);
        buffer_add_string(&writer->files.header, argument->part == DSPKIT_L_ARGUMENTS ? " (48 bits) */\n" : " */\n");
    }
    generator_open_function(&writer->files, "DspkitStatus ", arena_printf(writer->job->arena, "set_%s", argument->name),
                            generator_parameters(&writer->files, parameter(writer, argument)));
    buffer_printf(&writer->files.source, "    return dspkit_unit_set_%s((DspkitUnit *)generator, %zu, %s);\n}\n",
                  argument->role == DSPKIT_DATUM ? "datum" : "address", index, passed(writer, argument));
}

void generator_c_write(const HostJob *job) {
    const char *title = c_capitalized(job->arena, job->file->name);
    Writer writer = {job, &job->leaves->macro,
                     generator_files_begin(job->arena, job->file, title, "dspkit/orchestra.h")};
    c_add_macro_tables(&writer.files.source, writer.macro);

    add_constructor(&writer);
    add_common_functions(&writer);
    for (size_t i = 0; i < writer.macro->argument_count; i++) {
        add_setter(&writer, i);
    }
    generator_files_end(&writer.files, job->outputs);
}
