/* One line of an instruction, as it was written. */
#ifndef ASMC3X_OPERANDS_H
#define ASMC3X_OPERANDS_H

#include "asmc3x/state.h"

/* Stands for one that is in a field. No short address takes it, and it adds no bits to a word. */
enum { C3X_UNKNOWN_DISPLACEMENT = UINT8_MAX + 1 };

typedef struct {
    const TiStatement *statement;
    C3xLine line; /* its count may pass C3X_MAX_OPERANDS, but no more are read */
    const char *places[C3X_MAX_OPERANDS];
    const char *end;  /* of the last operand, or else of the operation */
    bool names_value; /* other than a displacement in plain digits */

    /* Only an operand that has a value which is not in `line` has a field. No word holds two. */
    bool has_field;
    FieldValue field;
} C3xWritten;

/* The operation must be in `written->line` already. False after an error. */
bool c3x_read_operands(Ti *ti, C3xWritten *written);

#endif
