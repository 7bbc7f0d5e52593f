/* Finds each line from two points of the definition. */
#include "sim/fx8010/compander.h"

static CompanderLine compressing_line(uint32_t top_byte) {
    uint32_t first = fx_compress((int32_t)(top_byte << COMPANDER_WORD_BITS));
    uint32_t last = fx_compress((int32_t)(((top_byte + 1) << COMPANDER_WORD_BITS) - 1));
    return (CompanderLine){first, last + 1 - first};
}

static CompanderLine expanding_line(uint32_t top_byte) {
    uint32_t first = (uint32_t)fx_expand((uint16_t)(top_byte << COMPANDER_STORED_BITS));
    uint32_t second = (uint32_t)fx_expand((uint16_t)((top_byte << COMPANDER_STORED_BITS) + 1));
    return (CompanderLine){first, second - first};
}

void compander_fill(Compander *compander) {
    for (uint32_t top_byte = 0; top_byte < COMPANDER_LINES; top_byte++) {
        compander->compressing[top_byte] = compressing_line(top_byte);
        compander->expanding[top_byte] = expanding_line(top_byte);
    }
}
