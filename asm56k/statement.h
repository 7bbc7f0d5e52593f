/* The fields of a line, and what its operation means. */
#ifndef ASM56K_STATEMENT_H
#define ASM56K_STATEMENT_H

#include "asm56k/state.h"

typedef struct Directive Directive;
typedef struct Operands Operands;

/* The meaning of a name in the operation field, unless it is a macro's. All spellings of a name share one. */
typedef struct {
    const Directive *directive; /* or NULL */
    bool is_instruction;
    bool needs_option; /* to be an instruction; until then the name is free for a macro */
    D56Mnemonic mnemonic;
    Table encodings; /* instruction.c: by the text of the operands */
} Keyword;

typedef struct {
    Text label; /* without its colon; may be empty, as the other two may */
    Text operation;
    Text operands;        /* the rest of the line, with any comment */
    const Operands *made; /* NULL, but for a generated instruction, which has no text */
} Statement;

static inline bool statement_has_operands(const Statement *statement) {
    return statement->operands.length > 0 && statement->operands.start[0] != ';';
}

/* Splits any text, even prose, and checks nothing. */
Statement statement_split(Text line);

Keyword *keyword_of(Asm56k *a, Name *name);

/* The directive that a statement's operation names, or NULL. */
const Directive *statement_directive(Asm56k *a, const Statement *statement);

/* Returns NULL, after an error, unless the text is a name. `what` is such as "a label". */
Name *checked_name(Asm56k *a, Text text, const char *what);

/* The name under which a symbol, a macro or a section is filed. */
static inline Name *filed_name(Asm56k *a, Name *name) {
    return a->settings.ignores_case ? name_in_lower_case(a->arena, &a->as->names, name) : name;
}

#endif
