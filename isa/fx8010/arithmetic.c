/* The definitions of outcome.h as a plain function; SKIP's test; and TRAM's words. */
#include "isa/fx8010/arithmetic.h"

#include "isa/fx8010/outcome.h"

int32_t fx_execute(FxOperation operation, FxAccumulator *accumulator, uint8_t *ccr) {
    FxOutcome outcome = fx_outcome(operation, *accumulator);
    *accumulator = outcome.accumulator;
    if (operation.opcode != FX_SKIP) {
        *ccr = fx_flags(outcome);
    }
    return outcome.r;
}

/* A term has a bit for each flag, and above those a bit for each flag's complement. */
enum {
    FLAG_COUNT = 5,
    FLAG_MASK = (1 << FLAG_COUNT) - 1,
    TERM_BITS = 2 * FLAG_COUNT,
    TERM_MASK = (1 << TERM_BITS) - 1
};

enum { SUM_OF_PRODUCTS, PRODUCT_OF_SUMS, PRODUCTS_OR_SUM, SUMS_AND_PRODUCT };

static bool all_hold(uint32_t term, uint32_t facts) {
    return term != 0 && (term & facts) == term;
}

static bool any_holds(uint32_t term, uint32_t facts) {
    return (term & facts) != 0;
}

bool fx_test_holds(uint32_t test, uint8_t ccr) {
    uint32_t flags = ccr & (uint32_t)FLAG_MASK;
    uint32_t facts = flags | (flags ^ FLAG_MASK) << FLAG_COUNT;
    uint32_t first = test & TERM_MASK;
    uint32_t second = test >> TERM_BITS & TERM_MASK;
    uint32_t third = test >> 2 * TERM_BITS & TERM_MASK;
    switch (test >> 3 * TERM_BITS) {
    case SUM_OF_PRODUCTS:
        return all_hold(first, facts) || all_hold(second, facts) || all_hold(third, facts);
    case PRODUCT_OF_SUMS:
        return any_holds(first, facts) && any_holds(second, facts) && any_holds(third, facts);
    case PRODUCTS_OR_SUM:
        return all_hold(first, facts) || all_hold(second, facts) || any_holds(third, facts);
    default:
        return any_holds(first, facts) && any_holds(second, facts) && all_hold(third, facts);
    }
}

/* TRAM's words are the top half of a LOG. */
enum { TRAM_EXPONENT = 7, TRAM_SHIFT = 16 };

uint16_t fx_compress(int32_t word) {
    return (uint16_t)((uint32_t)fx_log(word, TRAM_EXPONENT, 0) >> TRAM_SHIFT);
}

/* The lost bits come back as copies of the sign. So a magnitude never grows, and an echo of either sign dies away. */
int32_t fx_expand(uint16_t stored) {
    int32_t word = (int32_t)((uint32_t)stored << TRAM_SHIFT);
    return fx_exp(word | (int32_t)(fx_sign_mask(word) >> TRAM_SHIFT), TRAM_EXPONENT, 0);
}
