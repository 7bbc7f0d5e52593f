/* The table of directives. */
#ifndef TI_DIRECTIVES_H
#define TI_DIRECTIVES_H

#include "support/vocabulary.h"
#include "ti/statement.h"

typedef enum {
    TI_OWNS_LABEL = 1 << 0,   /* otherwise a label is defined as the current address first */
    TI_READS_NAMES = 1 << 1,  /* its line is not substituted, but for what colons force */
    TI_IN_STRUCTURE = 1 << 2, /* it may stand between .struct and .endstruct */
    TI_XASM_ONLY = 1 << 3,
    TI_SELECTS = 1 << 4, /* a label on it lies in the section that it goes to */

    /* What counts even in lines that are skipped or recorded */
    TI_CONDITIONAL = 1 << 5,
    TI_OPENS_MACRO = 1 << 6,
    TI_CLOSES_MACRO = 1 << 7,
    TI_OPENS_LOOP = 1 << 8,
    TI_CLOSES_LOOP = 1 << 9,
    TI_EXITS = 1 << 10, /* it may end a loop before its count does */
} TiTrait;

struct TiDirective {
    const char *name;
    void (*run)(Ti *ti, const TiStatement *statement);
    unsigned traits;
};

/* The name is in lower case. NULL if neither the dialect nor the target has it. */
const TiDirective *ti_directive_named(const Ti *ti, Text name);

/* Whether it is a directive of XASM's, whatever the dialect is. Case is ignored. */
bool ti_is_xasm_directive(Text name);

/* Reports a label that is missing. */
bool ti_has_label(Ti *ti, const TiStatement *statement);

/* For a directive that only TI's listing or debugger has a use for. */
void ti_directive_ignored(Ti *ti, const TiStatement *statement);

/* The first lists a target's own table, and the second what all targets share. */
void ti_list_directives(Vocabulary *vocabulary, const TiDirective *table);
void ti_list_shared_directives(Vocabulary *vocabulary);

#endif
