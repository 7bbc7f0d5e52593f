/* The loop over a source's lines. Each is substituted first, as text, and then recorded, skipped or assembled. */
#include "asm56k/asm56k.h"
#include "asm56k/comparisons.h"
#include "asm56k/controls.h"
#include "asm56k/data.h"
#include "asm56k/defines.h"
#include "asm56k/directives.h"
#include "asm56k/expansion.h"
#include "asm56k/instruction.h"
#include "asm56k/labels.h"
#include "asm56k/macros.h"
#include "asm56k/origins.h"
#include "asm56k/parser.h"
#include "asm56k/relax.h"
#include "asm56k/sections.h"
#include "asm56k/sequence.h"
#include "asm56k/settings.h"
#include "asm56k/structured.h"

static const Wording wording = {
    .conditional = "IF",
    .alternative = "ELSE",
    .end_of_conditional = "ENDIF",
    .time_unit = "Clocks",
    .local_label_reach = "between two ordinary labels, or within one expansion",
    .how_to_be_local = "start the name with '_' to make it local",
    .undefined_advice = "",
};

static bool is_continued(Text line) {
    return line.length > 0 && line.start[line.length - 1] == '\\';
}

static void join_continued_lines(Asm56k *a) {
    Site first = a->as->line;
    Text line = first.place.text;
    buffer_clear(&a->scratch);
    while (is_continued(line) && source_allows_line(a->as, a->scratch.bytes.count)) {
        buffer_add(&a->scratch, (Text){line.start, line.length - 1});
        line = source_read(a->as) ? a->as->line.place.text : (Text){0};
    }
    buffer_add(&a->scratch, line);
    a->as->line = first;
    source_rewrite(a->as, buffer_text(&a->scratch));
}

static void assemble_statement(Asm56k *a, const Statement *statement) {
    if (statement->operation.length == 0) {
        label_define_alone(a, statement->label);
        return;
    }
    Name *name = name_intern(a->arena, &a->as->names, statement->operation);
    Keyword *keyword = keyword_of(a, name);
    if (macro_call_if_defined(a, name, statement)) {
        return;
    }
    if (keyword->is_instruction) {
        WORK_ADD(a->as, PRICE_OF_INSTRUCTION);
        label_define(a, statement->label);
        instruction_assemble(a, keyword, statement);
    } else if (keyword->directive != NULL) {
        directive_run(a, keyword->directive, statement);
    } else {
        macro_call_from_library(a, statement);
    }
}

static bool is_only_for_the_definition(const Statement *statement) {
    bool is_blank_line = statement->label.length == 0 && statement->operation.length == 0;
    return is_blank_line && (statement->operands.length == 0 || text_starts_with(statement->operands, ";;"));
}

/* A body is kept as its lines are after their DEFINE scan. */
static void record_line(Asm56k *a, const Statement *statement) {
    const Directive *directive = statement_directive(a, statement);
    Structure structure = directive != NULL ? directive->structure : STRUCTURE_NONE;
    if (directive != NULL && (directive->run == directive_exitm || directive->run == directive_end)) {
        recording_note_exit(a->as);
    }
    if (!is_only_for_the_definition(statement) &&
        !recording_add_line(a->as, structure == STRUCTURE_OPENS_BODY, structure == STRUCTURE_CLOSES_BODY)) {
        warn_of_ignored_label(a, statement);
        read_operands(a, statement, 0, 0);
        recording_finish(a->as);
    }
}

/* A body's line that names no dummy, nor anything like a DEFINE. Half of a library's lines are so, and they need no
 * second look until there is a new DEFINE. */
typedef struct {
    Statement statement;
    uint32_t epoch;
} PlainLine;

static Statement read_body_line(Asm56k *a, BodyLine *line) {
    PlainLine *plain = line->note;
    if (plain != NULL && plain->epoch == defines_epoch(a)) {
        return plain->statement;
    }
    expansion_substitute(a);
    bool may_change = defines_substitute(a) || a->as->line.place.text.start != line->text.start;
    Statement statement = statement_split(a->as->line.place.text);
    if (!may_change) {
        line->note = plain = plain != NULL ? plain : ARENA_NEW(a->arena, PlainLine);
        *plain = (PlainLine){statement, defines_epoch(a)};
    }
    return statement;
}

static Statement read_file_line(Asm56k *a) {
    if (is_continued(a->as->line.place.text)) {
        join_continued_lines(a);
    }
    defines_substitute(a);
    return statement_split(a->as->line.place.text);
}

static void take_line(Asm56k *a) {
    Assembly *as = a->as;
    const Frame *frame = source_top(as);
    Statement statement =
        frame->body != NULL ? read_body_line(a, &frame->body->lines.items[frame->next - 1]) : read_file_line(a);
    if (as->was_abandoned) {
        return;
    }
    if (as->recording != NULL) {
        listing_add_line(as);
        record_line(a, &statement);
    } else if (conditionals_skip(&as->conditionals)) {
        const Directive *directive = statement_directive(a, &statement);
        if (directive != NULL && directive->structure == STRUCTURE_CONDITIONAL) {
            listing_add_line(as);
            directive->run(a, &statement);
        }
    } else {
        listing_add_line(as);
        assemble_statement(a, &statement);
    }
}

static void leave_frame(Asm56k *a) {
    const Frame *frame = source_top(a->as);
    recording_refuse_open(a->as);
    conditionals_leave_frame(a->as, false);
    if (frame->body != NULL) {
        expansion_end_turn(a);
        return;
    }
    void *waiting_call = frame->context;
    source_pop(a->as);
    if (waiting_call != NULL) {
        macro_resume_call(a, waiting_call);
    }
}

static void read_to_the_end(Asm56k *a) {
    Assembly *as = a->as;
    while (!as->has_ended && source_top(as) != NULL) {
        if (source_read(as)) {
            take_line(a);
        } else if (!a->as->has_ended) {
            leave_frame(a);
        }
    }
}

/* END may stand in an included file, in a macro or in a conditional. */
static void forget_unread_lines(Asm56k *a) {
    a->as->sources.frames.count = 0;
    a->as->conditionals.count = 0;
    a->expansion = NULL;
}

static void finish(Asm56k *a) {
    structured_finish(a);
    sections_finish(a);
    data_refuse_open_buffer(a);
    asm_settle(a->as);
    sequence_finish(a);
}

static uint8_t register_number(Text text) {
    return (uint8_t)d56_register_named(text);
}

static void run_pass(Assembly *as) {
    Asm56k *a = ARENA_NEW(as->arena, Asm56k);
    *a = (Asm56k){
        .as = as,
        .arena = as->arena,
        .settings = {.radix = 10,
                     .packs_strings = true,
                     .keeps_local_range = true,
                     .sections_are_static = as->options->is_absolute,
                     .work = USUAL_WORK_REGISTERS,
                     .checks_sequences = true,
                     .checks_vectors = as->options->is_absolute},
        .scratch = buffer_new(as->arena),
    };
    as->dialect = a;
    as->wording = &wording;
    as->names.reserved_number = register_number;
    as->checks_spaces = true;
    as->checks_addresses = true;
    parser_start(a);
    sections_start(a);
    origins_start(a);
    sequence_start(a);
    settings_start(a);
    defines_start(a);
    relax_start(a);

    source_push_main(as);
    read_to_the_end(a);
    for (size_t i = 0; i < as->options->more_sources.count && !as->was_abandoned; i++) {
        forget_unread_lines(a);
        source_go_on_with(as, as->options->more_sources.items[i]);
        read_to_the_end(a);
    }
    if (!as->was_abandoned) {
        finish(a);
    }
    parser_stop(a);
}

AsmResult asm56k_assemble(Arena *arena, Diagnostics *diagnostics, const AsmOptions *options) {
    return asm_run(arena, diagnostics, &dsp56001_chip, options, run_pass);
}
