/* A register's word, kept sign-extended, so that the host's wide sums and products can take it straight from memory. */
#ifndef SIM_FX8010_CELL_H
#define SIM_FX8010_CELL_H

#include <stdint.h>

#include "support/hints.h"

typedef int64_t FxCell;

ALWAYS_INLINE int32_t fx_word_in(FxCell cell) {
    ASSUME(cell >= INT32_MIN && cell <= INT32_MAX);
    return (int32_t)cell;
}

#endif
