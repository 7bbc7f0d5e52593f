/* One row a directive. */
#include "asm56k/directives.h"

#include "asm56k/comparisons.h"
#include "asm56k/controls.h"
#include "asm56k/data.h"
#include "asm56k/defines.h"
#include "asm56k/includes.h"
#include "asm56k/labels.h"
#include "asm56k/macros.h"
#include "asm56k/origins.h"
#include "asm56k/repeats.h"
#include "asm56k/sections.h"
#include "asm56k/settings.h"
#include "asm56k/structured.h"

/* clang-format off */
static const Directive directives[] = {
    {"=",       directive_equ,     LABEL_OWN,     STRUCTURE_NONE},
    {"align",   directive_align,   LABEL_OWN,     STRUCTURE_NONE},
    {"baddr",   directive_baddr,   LABEL_IGNORED, STRUCTURE_NONE},
    {"bsb",     directive_bsb,     LABEL_OWN,     STRUCTURE_NONE},
    {"bsc",     directive_bsc,     LABEL_OWN,     STRUCTURE_NONE},
    {"bsm",     directive_bsm,     LABEL_OWN,     STRUCTURE_NONE},
    {"buffer",  directive_buffer,  LABEL_OWN,     STRUCTURE_NONE},
    {"cobj",    directive_cobj,    LABEL_IGNORED, STRUCTURE_NONE},
    {"comment", directive_comment, LABEL_IGNORED, STRUCTURE_NONE},
    {"dc",      directive_dc,      LABEL_HERE,    STRUCTURE_NONE},
    {"dcb",     directive_dcb,     LABEL_HERE,    STRUCTURE_NONE},
    {"define",  directive_define,  LABEL_OWN,     STRUCTURE_NONE},
    {"ds",      directive_ds,      LABEL_OWN,     STRUCTURE_NONE},
    {"dsm",     directive_dsm,     LABEL_OWN,     STRUCTURE_NONE},
    {"dsr",     directive_dsr,     LABEL_OWN,     STRUCTURE_NONE},
    {"dup",     directive_dup,     LABEL_HERE,    STRUCTURE_OPENS_BODY},
    {"dupa",    directive_dupa,    LABEL_HERE,    STRUCTURE_OPENS_BODY},
    {"dupc",    directive_dupc,    LABEL_HERE,    STRUCTURE_OPENS_BODY},
    {"dupf",    directive_dupf,    LABEL_HERE,    STRUCTURE_OPENS_BODY},
    {"else",    directive_else,    LABEL_IGNORED, STRUCTURE_CONDITIONAL},
    {"end",     directive_end,     LABEL_HERE,    STRUCTURE_NONE},
    {"endbuf",  directive_endbuf,  LABEL_IGNORED, STRUCTURE_NONE},
    {"endif",   directive_endif,   LABEL_IGNORED, STRUCTURE_CONDITIONAL},
    {"endm",    directive_endm,    LABEL_IGNORED, STRUCTURE_CLOSES_BODY},
    {"endsec",  directive_endsec,  LABEL_IGNORED, STRUCTURE_NONE},
    {"equ",     directive_equ,     LABEL_OWN,     STRUCTURE_NONE},
    {"exitm",   directive_exitm,   LABEL_IGNORED, STRUCTURE_NONE},
    {"fail",    directive_fail,    LABEL_IGNORED, STRUCTURE_NONE},
    {"force",   directive_force,   LABEL_IGNORED, STRUCTURE_NONE},
    {"global",  directive_global,  LABEL_IGNORED, STRUCTURE_NONE},
    {"gset",    directive_gset,    LABEL_OWN,     STRUCTURE_NONE},
    {"himem",   directive_himem,   LABEL_IGNORED, STRUCTURE_NONE},
    {"ident",   directive_ident,   LABEL_OWN,     STRUCTURE_NONE},
    {"if",      directive_if,      LABEL_IGNORED, STRUCTURE_CONDITIONAL},
    {"include", directive_include, LABEL_HERE,    STRUCTURE_NONE},
    {"list",    directive_list,    LABEL_IGNORED, STRUCTURE_NONE},
    {"local",   directive_local,   LABEL_IGNORED, STRUCTURE_NONE},
    {"lomem",   directive_lomem,   LABEL_IGNORED, STRUCTURE_NONE},
    {"lstcol",  directive_layout,  LABEL_IGNORED, STRUCTURE_NONE},
    {"maclib",  directive_maclib,  LABEL_IGNORED, STRUCTURE_NONE},
    {"macro",   directive_macro,   LABEL_OWN,     STRUCTURE_OPENS_BODY},
    {"mode",    directive_mode,    LABEL_IGNORED, STRUCTURE_NONE},
    {"msg",     directive_msg,     LABEL_IGNORED, STRUCTURE_NONE},
    {"nolist",  directive_nolist,  LABEL_IGNORED, STRUCTURE_NONE},
    {"opt",     directive_opt,     LABEL_IGNORED, STRUCTURE_NONE},
    {"org",     directive_org,     LABEL_IGNORED, STRUCTURE_NONE},
    {"page",    directive_layout,  LABEL_IGNORED, STRUCTURE_NONE},
    {"pmacro",  directive_pmacro,  LABEL_IGNORED, STRUCTURE_NONE},
    {"prctl",   directive_layout,  LABEL_IGNORED, STRUCTURE_NONE},
    {"radix",   directive_radix,   LABEL_IGNORED, STRUCTURE_NONE},
    {"rdirect", directive_rdirect, LABEL_IGNORED, STRUCTURE_NONE},
    {"scsjmp",  directive_scsjmp,  LABEL_IGNORED, STRUCTURE_NONE},
    {"scsreg",  directive_scsreg,  LABEL_IGNORED, STRUCTURE_NONE},
    {"section", directive_section, LABEL_IGNORED, STRUCTURE_NONE},
    {"set",     directive_set,     LABEL_OWN,     STRUCTURE_NONE},
    {"stitle",  directive_layout,  LABEL_IGNORED, STRUCTURE_NONE},
    {"symobj",  directive_symobj,  LABEL_IGNORED, STRUCTURE_NONE},
    {"tabs",    directive_layout,  LABEL_IGNORED, STRUCTURE_NONE},
    {"title",   directive_layout,  LABEL_IGNORED, STRUCTURE_NONE},
    {"undef",   directive_undef,   LABEL_IGNORED, STRUCTURE_NONE},
    {"warn",    directive_warn,    LABEL_IGNORED, STRUCTURE_NONE},
    {"xdef",    directive_xdef,    LABEL_IGNORED, STRUCTURE_NONE},
    {"xref",    directive_xref,    LABEL_IGNORED, STRUCTURE_NONE},

    {".break",    structured_break,    LABEL_HERE, STRUCTURE_NONE},
    {".continue", structured_continue, LABEL_HERE, STRUCTURE_NONE},
    {".else",     structured_else,     LABEL_HERE, STRUCTURE_NONE},
    {".endf",     structured_endf,     LABEL_HERE, STRUCTURE_NONE},
    {".endi",     structured_endi,     LABEL_HERE, STRUCTURE_NONE},
    {".endl",     structured_endl,     LABEL_HERE, STRUCTURE_NONE},
    {".endw",     structured_endw,     LABEL_HERE, STRUCTURE_NONE},
    {".for",      structured_for,      LABEL_HERE, STRUCTURE_NONE},
    {".if",       structured_if,       LABEL_HERE, STRUCTURE_NONE},
    {".loop",     structured_loop,     LABEL_HERE, STRUCTURE_NONE},
    {".repeat",   structured_repeat,   LABEL_HERE, STRUCTURE_NONE},
    {".until",    structured_until,    LABEL_HERE, STRUCTURE_NONE},
    {".while",    structured_while,    LABEL_HERE, STRUCTURE_NONE},
};
/* clang-format on */

const Directive *directive_named(Text name) {
    for (const Directive *directive = directives; directive < directives + COUNT_OF(directives); directive++) {
        if (directive->name[0] == name.start[0] && text_is(name, directive->name)) {
            return directive;
        }
    }
    return NULL;
}

void warn_of_ignored_label(Asm56k *a, const Statement *statement) {
    if (statement->label.length > 0) {
        asm_warning(a->as, statement->label.start, "a label on %.*s is ignored; put it on a line of its own",
                    TEXT_ARGS(statement->operation));
    }
}

void directive_run(Asm56k *a, const Directive *directive, const Statement *statement) {
    if (directive->label == LABEL_HERE) {
        label_define(a, statement->label);
    } else if (directive->label == LABEL_IGNORED) {
        warn_of_ignored_label(a, statement);
    }
    directive->run(a, statement);
}

bool has_label(Asm56k *a, const Statement *statement) {
    if (statement->label.length == 0) {
        asm_error(a->as, statement->operation.start, "%.*s needs a name, in column 1", TEXT_ARGS(statement->operation));
    }
    return statement->label.length > 0;
}

bool has_operand_text(Asm56k *a, const Statement *statement) {
    bool has_text = statement_has_operands(statement);
    if (!has_text) {
        asm_error(a->as, text_end(statement->operation), "%.*s needs an operand", TEXT_ARGS(statement->operation));
    }
    return has_text;
}

bool has_operands(Asm56k *a, const Statement *statement, const Terms *operands, size_t fewest, size_t most) {
    Text operation = statement->operation;
    if (operands->count < fewest && has_operand_text(a, statement)) {
        asm_error(a->as, statement->operands.start, "%.*s needs %zu operands", TEXT_ARGS(operation), fewest);
    } else if (operands->count > most) {
        asm_error(a->as, operands->items[most].at, "%.*s takes at most %zu operand%s", TEXT_ARGS(operation), most,
                  most == 1 ? "" : "s");
    }
    return operands->count >= fewest && operands->count <= most;
}

const Term *read_operands(Asm56k *a, const Statement *statement, size_t fewest, size_t most) {
    if (most == 0 && statement_has_operands(statement)) {
        asm_error(a->as, statement->operands.start, "%.*s takes no operand; a comment must start with ';'",
                  TEXT_ARGS(statement->operation));
        return NULL;
    }
    const Terms *operands = parse_list(a, statement->operands);
    bool is_good = operands != NULL && has_operands(a, statement, operands, fewest, most);
    return is_good && operands->count > 0 ? operands->items : NULL;
}

const Terms *read_list(Asm56k *a, const Statement *statement) {
    return has_operand_text(a, statement) ? parse_list(a, statement->operands) : NULL;
}

Statement with_name_as_label(const Statement *statement) {
    if (statement->label.length > 0) {
        return *statement;
    }
    Statement rest = statement_split(statement->operands);
    return (Statement){rest.label, statement->operation,
                       .operands = text_between(rest.operation.start, text_end(statement->operands))};
}

void directive_list_names(Vocabulary *vocabulary) {
    for (size_t i = 0; i < COUNT_OF(directives); i++) {
        vocabulary_add(vocabulary, WORD_DIRECTIVE, directives[i].name);
    }
}
