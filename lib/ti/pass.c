/* The loop over a source's lines. Each is recorded, or skipped, or substituted and then assembled. */
#include "ti/controls.h"
#include "ti/data.h"
#include "ti/directives.h"
#include "ti/expansion.h"
#include "ti/files.h"
#include "ti/macros.h"
#include "ti/parser.h"
#include "ti/references.h"
#include "ti/sections.h"
#include "ti/structures.h"
#include "ti/substitution.h"
#include "ti/symbols.h"

#define WORDING(advice)                                                                                                \
    {                                                                                                                  \
        ".if", ".else", ".endif", "Cycles",                                                                            \
            "within its expansion, or up to .newblock, a change of section or an included file",                       \
            "end the name with '?' to make it local", (advice)                                                         \
    }

static const Wording wordings[] = {
    [TI_COFF] = WORDING("; if another module defines it, declare it with .ref"),
    [TI_XASM] = WORDING("; if another module defines it, declare it with REF"),
    [TI_DSKA] = WORDING("; this dialect has no expressions, so a name runs up to a blank or a comma"),
};

static bool is_unindented_operation(Ti *ti, const TiStatement *statement) {
    Text label = statement->label;
    const char *line_end = text_end(ti->as->line.place.text);
    if (label.length == 0 || (text_end(label) < line_end && *text_end(label) == ':')) {
        return false;
    }
    Name *name = ti_name(ti, label);
    return ti_keyword(ti, name)->kind != TI_KEYWORD_NONE || ti_is_macro(ti, name);
}

static void refuse_operation(Ti *ti, const TiStatement *statement) {
    const char *advice = "";
    if (is_unindented_operation(ti, statement)) {
        advice = "; the word before it is a label, since it starts in column 1";
    } else if (ti_is_xasm_directive(statement->operation)) {
        advice = "; it is a directive with --dialect xasm";
    }
    asm_error(ti->as, statement->operation.start, "'%.*s' is no instruction, directive or macro%s",
              TEXT_ARGS(statement->operation), advice);
}

static void define_label(Ti *ti, Text label) {
    if (ti->structure != NULL) {
        ti_add_member(ti, label, 0);
    } else {
        ti_define_label(ti, label);
    }
}

static void assemble_label(Ti *ti, const TiStatement *statement) {
    if (statement->operands.length > 0 && statement->operands.start[0] != ';') {
        asm_error(ti->as, statement->operands.start, "an instruction, a directive or a macro must come first");
    } else if (is_unindented_operation(ti, statement)) {
        asm_warning(ti->as, statement->label.start,
                    "'%.*s' is taken as a label, since it starts in column 1; indent it, or give it a colon",
                    TEXT_ARGS(statement->label));
    }
    define_label(ti, statement->label);
}

static bool fits_structure(const TiKeyword *keyword) {
    return keyword->kind == TI_KEYWORD_DIRECTIVE ? (keyword->directive->traits & TI_IN_STRUCTURE) != 0
                                                 : keyword->kind != TI_KEYWORD_INSTRUCTION;
}

static void run_directive(Ti *ti, const TiDirective *directive, const TiStatement *statement) {
    if ((directive->traits & (TI_OWNS_LABEL | TI_SELECTS)) == 0) {
        define_label(ti, statement->label);
    }
    directive->run(ti, statement);
    if ((directive->traits & TI_SELECTS) != 0) {
        define_label(ti, statement->label);
    }
}

static void assemble_operation(Ti *ti, const TiKeyword *keyword, const TiStatement *statement) {
    switch (keyword->kind) {
    case TI_KEYWORD_INSTRUCTION:
        WORK_ADD(ti->as, PRICE_OF_INSTRUCTION);
        ti_define_label(ti, statement->label);
        ti->target->assemble(ti, keyword->mnemonic, statement);
        break;
    case TI_KEYWORD_DIRECTIVE:
        run_directive(ti, keyword->directive, statement);
        break;
    case TI_KEYWORD_DATA:
        ti_store_data(ti, &keyword->format, statement);
        break;
    case TI_KEYWORD_NONE:
        define_label(ti, statement->label);
        if (!ti_load_macro(ti, statement)) {
            refuse_operation(ti, statement);
        }
        break;
    }
}

static void assemble_line(Ti *ti) {
    TiStatement statement = ti_split_statement(ti, ti->as->line.place.text);
    if (statement.operation.length == 0) {
        assemble_label(ti, &statement);
        return;
    }
    Name *name = ti_name(ti, statement.operation);
    const TiKeyword *keyword = ti_keyword(ti, name);
    if (ti_is_macro(ti, name)) {
        define_label(ti, statement.label);
        ti_call_macro(ti, name, &statement);
    } else if (ti->structure != NULL && !fits_structure(keyword)) {
        asm_error(ti->as, statement.operation.start, "%.*s cannot stand in a structure; is an .endstruct missing?",
                  TEXT_ARGS(statement.operation));
    } else {
        assemble_operation(ti, keyword, &statement);
    }
}

/* Only the conditionals count, and only the condition of an arm that may yet be taken is looked at. */
static void skip_line(Ti *ti) {
    TiStatement statement = ti_split_statement(ti, ti->as->line.place.text);
    const TiDirective *directive = ti_statement_directive(ti, &statement);
    if (directive == NULL || (directive->traits & TI_CONDITIONAL) == 0) {
        return;
    }
    if (directive->run == ti_directive_elseif && conditional_awaits_arm(ti->as)) {
        ti_substitute_line(ti);
        statement = ti_split_statement(ti, ti->as->line.place.text);
    }
    listing_add_line(ti->as);
    directive->run(ti, &statement);
}

static void take_line(Ti *ti) {
    Assembly *as = ti->as;
    bool is_comment = ti_is_comment_line(as->line.place.text);
    if (is_comment) {
        listing_add_line(as);
    } else if (as->recording != NULL) {
        listing_add_line(as);
        ti_record_line(ti);
    } else if (conditionals_skip(&as->conditionals)) {
        skip_line(ti);
    } else {
        bool is_good = ti_substitute_line(ti);
        listing_add_line(as);
        if (is_good) {
            assemble_line(ti);
        }
    }
}

static void leave_frame(Ti *ti) {
    recording_refuse_open(ti->as);
    conditionals_leave_frame(ti->as, false);
    if (source_top(ti->as)->body != NULL) {
        ti_end_turn(ti);
    } else {
        ti_leave_file(ti);
    }
}

static void finish(Ti *ti) {
    ti_refuse_open_structure(ti);
    ti->target->finish(ti);
    ti_check_exports(ti);
    asm_settle(ti->as);
    ti_add_unused_imports(ti);
    ti_print_references(ti);
}

void ti_run_pass(Assembly *as, const TiTarget *target) {
    Ti ti = {as, as->arena, target, (TiDialect)as->options->dialect, .scratch = buffer_new(as->arena)};
    as->dialect = &ti;
    as->wording = &wordings[ti.dialect];
    as->integer_bits = TI_INTEGER_BITS;
    as->names.reserved_number = target->register_named;
    as->symbols.needs_declarations = true;
    ti_parser_start(&ti);
    ti_sections_start(&ti);
    target->start(&ti);

    if (source_push_main(as)) {
        ti_push_definitions(&ti);
    }
    while (!as->has_ended && source_top(as) != NULL) {
        if (source_read(as)) {
            take_line(&ti);
        } else if (!as->has_ended) {
            leave_frame(&ti);
        }
    }
    if (!as->was_abandoned) {
        finish(&ti);
    }
    ti_parser_stop(&ti);
}
