/* Guesses at what was meant, for the messages that a newcomer meets first. */
#ifndef ASM56K_ADVICE_H
#define ASM56K_ADVICE_H

#include "asm56k/statement.h"

/* What to add to the refusal of a line whose operation is unknown: "", or a clause that starts with a semicolon. */
const char *advice_on_operation(Asm56k *a, const Statement *statement);

/* Whether the line is a MACRO, an EQU or the like whose name has been indented, so that it seems to be the operation.
 */
bool is_indented_definition(Asm56k *a, const Statement *statement);

/* Whether the line's label is an operation that has not been indented. */
bool is_unindented_operation(Asm56k *a, const Statement *statement);

#endif
