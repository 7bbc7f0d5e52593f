/* fx_compress() and fx_expand() as tables. Each is a straight line for as long as its argument's top byte stays the
 * same, so a few of its values give all the others. */
#ifndef SIM_FX8010_COMPANDER_H
#define SIM_FX8010_COMPANDER_H

#include "isa/fx8010/arithmetic.h"

enum {
    COMPANDER_LINES = 256,
    COMPANDER_WORD_BITS = 24,  /* below a word's top byte */
    COMPANDER_STORED_BITS = 8, /* below that of a stored word */
};

typedef struct {
    uint32_t first; /* the value at the line's start */
    uint32_t rise;  /* over the whole line if it compresses, and over one step if it expands */
} CompanderLine;

typedef struct {
    CompanderLine compressing[COMPANDER_LINES];
    CompanderLine expanding[COMPANDER_LINES];
} Compander;

void compander_fill(Compander *compander);

static inline uint16_t compander_compress(const Compander *compander, uint32_t word) {
    CompanderLine line = compander->compressing[word >> COMPANDER_WORD_BITS];
    uint64_t along = word % (1U << COMPANDER_WORD_BITS);
    return (uint16_t)(line.first + (along * line.rise >> COMPANDER_WORD_BITS));
}

static inline int32_t compander_expand(const Compander *compander, uint32_t stored) {
    CompanderLine line = compander->expanding[stored >> COMPANDER_STORED_BITS];
    return (int32_t)(line.first + stored % (1U << COMPANDER_STORED_BITS) * line.rise);
}

#endif
