/* Every directive that is the same for all chips. Those that store values, such as .word, are the target's formats. */
#include "ti/directives.h"

#include "ti/controls.h"
#include "ti/data.h"
#include "ti/early.h"
#include "ti/expansion.h"
#include "ti/files.h"
#include "ti/macros.h"
#include "ti/packing.h"
#include "ti/sections.h"
#include "ti/segments.h"
#include "ti/structures.h"
#include "ti/substitutes.h"
#include "ti/symbols.h"

enum {
    ANYWHERE = TI_IN_STRUCTURE,
    MEMBER = TI_OWNS_LABEL | TI_IN_STRUCTURE,
    CONDITIONAL = TI_CONDITIONAL | ANYWHERE,
    XASM_LABELLED = TI_XASM_ONLY | TI_OWNS_LABEL,
};

static const TiDirective directives[] = {
    {".text", ti_directive_text, TI_SELECTS},
    {".data", ti_directive_data, TI_SELECTS},
    {".sect", ti_directive_sect, TI_SELECTS},
    {".asect", ti_directive_asect, TI_SELECTS},
    {".bss", ti_directive_bss, 0},
    {".usect", ti_directive_usect, TI_OWNS_LABEL},
    {".sblock", ti_directive_sblock, 0},
    {".entry", ti_directive_entry, 0},

    {".string", ti_directive_string, MEMBER},
    {".field", ti_directive_field, MEMBER},
    {".even", ti_directive_even, MEMBER},
    {".space", ti_directive_space, MEMBER},
    {".bes", ti_directive_bes, TI_OWNS_LABEL},
    {".align", ti_directive_align, MEMBER},

    {".set", ti_directive_set, TI_OWNS_LABEL | ANYWHERE},
    {".equ", ti_directive_set, TI_OWNS_LABEL | ANYWHERE},
    {"equ", ti_directive_set, TI_OWNS_LABEL | ANYWHERE},
    {".label", ti_directive_label, 0},
    {".global", ti_directive_global, 0},
    {".globl", ti_directive_global, 0},
    {".ref", ti_directive_ref, 0},
    {".def", ti_directive_def, 0},
    {".newblock", ti_directive_newblock, 0},

    {".struct", ti_directive_struct, MEMBER},
    {".endstruct", ti_directive_endstruct, MEMBER},
    {".tag", ti_directive_tag, MEMBER},

    {".if", ti_directive_if, CONDITIONAL},
    {".elseif", ti_directive_elseif, CONDITIONAL},
    {".else", ti_directive_else, CONDITIONAL},
    {".endif", ti_directive_endif, CONDITIONAL},
    {".copy", ti_directive_copy, ANYWHERE},
    {".include", ti_directive_include, ANYWHERE},
    {".mlib", ti_directive_mlib, 0},
    {".end", ti_directive_end, TI_EXITS},

    {".macro", ti_directive_macro, TI_OPENS_MACRO | TI_OWNS_LABEL | TI_READS_NAMES},
    {".endm", ti_directive_unopened, TI_CLOSES_MACRO},
    {".mexit", ti_directive_mexit, ANYWHERE | TI_EXITS},
    {".loop", ti_directive_loop, TI_OPENS_LOOP | ANYWHERE},
    {".endloop", ti_directive_unopened, TI_CLOSES_LOOP},
    {".break", ti_directive_break, ANYWHERE | TI_EXITS},
    {".asg", ti_directive_asg, TI_READS_NAMES | ANYWHERE},
    {".eval", ti_directive_eval, TI_READS_NAMES | ANYWHERE},
    {".var", ti_directive_var, TI_READS_NAMES | ANYWHERE},

    {"$macro", ti_directive_early_macro, TI_OPENS_MACRO | TI_OWNS_LABEL | TI_READS_NAMES},
    {"$endm", ti_directive_unopened, TI_CLOSES_MACRO},
    {"$end", ti_directive_unopened, TI_CLOSES_MACRO},
    {"$if", ti_directive_early_if, CONDITIONAL | TI_READS_NAMES},
    {"$else", ti_directive_else, CONDITIONAL},
    {"$endif", ti_directive_endif, CONDITIONAL},
    {"$loop", ti_directive_early_loop, TI_OPENS_LOOP | TI_READS_NAMES | ANYWHERE},
    {"$endloop", ti_directive_unopened, TI_CLOSES_LOOP},
    {"$var", ti_directive_early_var, TI_READS_NAMES | ANYWHERE},
    {"$asg", ti_directive_early_asg, TI_READS_NAMES | ANYWHERE},

    {".emsg", ti_directive_emsg, ANYWHERE},
    {".wmsg", ti_directive_wmsg, ANYWHERE},
    {".mmsg", ti_directive_mmsg, ANYWHERE},
    {".list", ti_directive_list, ANYWHERE},
    {".liston", ti_directive_list, ANYWHERE},
    {".nolist", ti_directive_nolist, ANYWHERE},
    {".listoff", ti_directive_nolist, ANYWHERE},
    {".mlist", ti_directive_mlist, ANYWHERE},
    {".mnolist", ti_directive_mnolist, ANYWHERE},

    {"idt", ti_directive_idt, TI_XASM_ONLY},
    {"end", ti_directive_xasm_end, TI_XASM_ONLY | TI_EXITS},
    {"def", ti_directive_def, TI_XASM_ONLY},
    {"ref", ti_directive_ref, TI_XASM_ONLY},
    {"data", ti_directive_xasm_data, TI_XASM_ONLY},
    {"text", ti_directive_string, XASM_LABELLED},
    {"bss", ti_directive_xasm_bss, TI_XASM_ONLY},
    {"bes", ti_directive_xasm_bes, XASM_LABELLED},
    {"pseg", ti_directive_pseg, XASM_LABELLED},
    {"dseg", ti_directive_dseg, XASM_LABELLED},
    {"cseg", ti_directive_cseg, XASM_LABELLED},
    {"pend", ti_directive_end_segment, TI_XASM_ONLY},
    {"dend", ti_directive_end_segment, TI_XASM_ONLY},
    {"cend", ti_directive_end_segment, TI_XASM_ONLY},
    {"aorg", ti_directive_aorg, XASM_LABELLED},
    {"rorg", ti_directive_rorg, XASM_LABELLED},
    {"dorg", ti_directive_dorg, XASM_LABELLED},
    {"copy", ti_directive_copy, TI_XASM_ONLY},
    {"mlib", ti_directive_mlib, TI_XASM_ONLY},
    {"list", ti_directive_list, TI_XASM_ONLY},
    {"unl", ti_directive_nolist, TI_XASM_ONLY},
    {"titl", ti_directive_ignored, TI_XASM_ONLY},
    {"page", ti_directive_ignored, TI_XASM_ONLY},
    {"option", ti_directive_ignored, TI_XASM_ONLY},
    {NULL, NULL, 0},
};

/* The layout of TI's listing, and the records that TI's compiler writes for its debugger. */
static const char *const ignored_names[] = {
    ".title",   ".page",     ".length",   ".width",    ".option", ".tab",  ".fclist", ".fcnolist",
    ".sslist",  ".ssnolist", ".drlist",   ".drnolist", ".file",   ".line", ".sym",    ".func",
    ".endfunc", ".block",    ".endblock", ".stag",     ".etag",   ".utag", ".member", ".eos",
};

static const TiDirective *find(const TiDirective *directive, Text name) {
    char initial = to_lower(name.start[0]);
    while (directive->name != NULL &&
           (directive->name[0] != initial || !text_is_ignoring_case(name, directive->name))) {
        directive++;
    }
    return directive->name != NULL ? directive : NULL;
}

const TiDirective *ti_directive_named(const Ti *ti, Text name) {
    static const TiDirective ignored = {"", ti_directive_ignored, ANYWHERE | TI_READS_NAMES};
    for (size_t i = 0; name.start[0] == '.' && i < COUNT_OF(ignored_names); i++) {
        if (text_is(name, ignored_names[i])) {
            return &ignored;
        }
    }
    const TiDirective *directive = find(ti->target->directives, name);
    directive = directive != NULL ? directive : find(directives, name);
    bool is_foreign = directive != NULL && (directive->traits & TI_XASM_ONLY) != 0 && ti->dialect != TI_XASM;
    return is_foreign ? NULL : directive;
}

bool ti_is_xasm_directive(Text name) {
    const TiDirective *directive = find(directives, name);
    return directive != NULL && (directive->traits & TI_XASM_ONLY) != 0;
}

bool ti_has_label(Ti *ti, const TiStatement *statement) {
    if (statement->label.length == 0) {
        asm_error(ti->as, statement->operation.start, "%.*s needs a name before it, in column 1",
                  TEXT_ARGS(statement->operation));
    }
    return statement->label.length > 0;
}

void ti_directive_ignored(Ti *ti, const TiStatement *statement) {
    (void)ti;
    (void)statement;
}

void ti_list_directives(Vocabulary *vocabulary, const TiDirective *table) {
    for (; table->name != NULL; table++) {
        vocabulary_add(vocabulary, WORD_DIRECTIVE, table->name);
    }
}

void ti_list_shared_directives(Vocabulary *vocabulary) {
    ti_list_directives(vocabulary, directives);
    for (size_t i = 0; i < COUNT_OF(ignored_names); i++) {
        vocabulary_add(vocabulary, WORD_DIRECTIVE, ignored_names[i]);
    }
}
