/* The table of directives, and the help that they share for reading operands. */
#ifndef ASM56K_DIRECTIVES_H
#define ASM56K_DIRECTIVES_H

#include "asm56k/parser.h"
#include "asm56k/statement.h"
#include "support/vocabulary.h"

typedef enum {
    LABEL_HERE,   /* is defined as the current address first */
    LABEL_OWN,    /* is the directive's business */
    LABEL_IGNORED /* draws a warning */
} LabelRule;

/* What counts even in lines that are skipped or recorded. */
typedef enum { STRUCTURE_NONE, STRUCTURE_CONDITIONAL, STRUCTURE_OPENS_BODY, STRUCTURE_CLOSES_BODY } Structure;

struct Directive {
    const char *name;
    void (*run)(Asm56k *a, const Statement *statement);
    LabelRule label;
    Structure structure;
};

/* The name is in lower case. */
const Directive *directive_named(Text name);

void directive_run(Asm56k *a, const Directive *directive, const Statement *statement);
void warn_of_ignored_label(Asm56k *a, const Statement *statement);

/* Each of these reports what is missing, or too much. */
bool has_label(Asm56k *a, const Statement *statement);
bool has_operand_text(Asm56k *a, const Statement *statement);
bool has_operands(Asm56k *a, const Statement *statement, const Terms *operands, size_t fewest, size_t most);

/* The first of a checked number of operands, or NULL. */
const Term *read_operands(Asm56k *a, const Statement *statement, size_t fewest, size_t most);

/* One operand or more, or NULL. */
const Terms *read_list(Asm56k *a, const Statement *statement);

/* Turns "set name value" into "name set value". */
Statement with_name_as_label(const Statement *statement);

void directive_list_names(Vocabulary *vocabulary);

#endif
