/* The names of instructions, with their conditions and other endings. */
#ifndef ASMC3X_MNEMONICS_H
#define ASMC3X_MNEMONICS_H

#include "isa/tms320c3x/table.h"
#include "support/vocabulary.h"

#define C3X_PARALLEL_MARK "||"

/* Beside the operations */
enum { C3X_LDP = C3X_OPERATIONS, C3X_PARALLEL };

/* lib/ti keeps it as a number. */
typedef union {
    struct {
        uint8_t operation;
        uint8_t condition;
        bool is_delayed;
        bool has_three;
    };
    unsigned number;
} C3xMnemonic;

bool c3x_mnemonic_named(Text name, unsigned *number);

void c3x_list_mnemonics(Vocabulary *vocabulary);

#endif
