/* The one definition of every instruction. It is inline so that the core, which knows the opcode and what will be
 * looked at, pays only for that part; everything else calls fx_execute(). */
#ifndef ISA_FX8010_OUTCOME_H
#define ISA_FX8010_OUTCOME_H

#include "isa/fx8010/arithmetic.h"
#include "support/hints.h"

typedef struct {
    int32_t r;
    FxAccumulator accumulator;
    bool overflows; /* R was saturated or wrapped */
    bool borrows;
} FxOutcome;

/* ---- The accumulator */

/* Of a total that is counted from the lowest bit. */
ALWAYS_INLINE FxAccumulator fx_accumulator_of(int64_t total) {
    return (FxAccumulator){total >> FX_FRACTION_BITS, (uint32_t)total & INT32_MAX};
}

ALWAYS_INLINE FxAccumulator fx_in_high_half(int64_t word) {
    return (FxAccumulator){word, 0};
}

ALWAYS_INLINE int32_t fx_low_word(FxAccumulator accumulator) {
    return (int32_t)((uint32_t)accumulator.high << FX_FRACTION_BITS | accumulator.low);
}

/* What an instruction adds: whole words, and a product that is counted from the lowest bit. */
typedef struct {
    int64_t words;
    int64_t product;
} FxTerm;

ALWAYS_INLINE FxAccumulator fx_add(FxAccumulator a, FxTerm term) {
    FxAccumulator fine = fx_accumulator_of(term.product + a.low);
    return (FxAccumulator){a.high + term.words + fine.high, fine.low};
}

/* Only a sum that began in the accumulator can outgrow the guard bits. */
ALWAYS_INLINE FxAccumulator fx_add_to_accumulator(FxAccumulator accumulator, FxTerm term) {
    enum { SPARE_BITS = 64 - FX_HIGH_HALF_BITS };
    FxAccumulator sum = fx_add(accumulator, term);
    sum.high = (int64_t)((uint64_t)sum.high << SPARE_BITS) >> SPARE_BITS;
    return sum;
}

ALWAYS_INLINE bool fx_fits(int64_t total) {
    return USUALLY(total == (int32_t)total);
}

ALWAYS_INLINE int32_t fx_saturate(int64_t total) {
    if (fx_fits(total)) {
        return (int32_t)total;
    }
    return total > INT32_MAX ? INT32_MAX : INT32_MIN;
}

/* ---- Sums */

typedef enum { FX_SATURATES, FX_WRAPS } FxOverflow;

ALWAYS_INLINE FxOutcome fx_high_half_of(FxAccumulator total, FxOverflow overflow) {
    int32_t r = overflow == FX_WRAPS ? (int32_t)total.high : fx_saturate(total.high);
    return (FxOutcome){r, total, .overflows = !fx_fits(total.high)};
}

/* A borrow is the want of a carry out of the adder's top bit. */
ALWAYS_INLINE FxOutcome fx_sum(FxOperation operation, FxAccumulator before, FxTerm term, FxOverflow overflow) {
    FxAccumulator a = operation.a_is_accumulator ? before : fx_in_high_half(operation.a);
    FxAccumulator total = operation.a_is_accumulator ? fx_add_to_accumulator(a, term) : fx_add(a, term);
    FxOutcome outcome = fx_high_half_of(total, overflow);
    int64_t added = fx_add(fx_in_high_half(0), term).high;
    outcome.borrows = ((a.high & added) | ((a.high | added) & ~total.high)) >= 0;
    return outcome;
}

ALWAYS_INLINE FxOutcome fx_integer_sum(FxOperation operation, FxAccumulator before, FxOverflow overflow) {
    int64_t a = operation.a_is_accumulator ? fx_low_word(before) : operation.a;
    int64_t total = a + (int64_t)operation.x * operation.y;
    int32_t r = overflow == FX_WRAPS ? (int32_t)(total & INT32_MAX) : fx_saturate(total);
    return (FxOutcome){r, fx_accumulator_of(total), .overflows = r != total};
}

ALWAYS_INLINE FxOutcome fx_interpolation(int32_t a, int32_t x, int32_t y) {
    return fx_high_half_of(fx_add(fx_in_high_half(a), (FxTerm){.product = x * ((int64_t)y - a)}), FX_SATURATES);
}

/* ---- LOG and EXP. Both work on a magnitude, which for a negative word is its ones' complement. */

ALWAYS_INLINE uint32_t fx_sign_mask(int32_t word) {
    return (uint32_t)(word >> 31);
}

/* Y's two low bits choose: as it is, absolute, negative absolute, inverted. */
ALWAYS_INLINE uint32_t fx_chosen_sign(int32_t a, int32_t y) {
    const uint32_t masks[] = {fx_sign_mask(a), 0, UINT32_MAX, ~fx_sign_mask(a)};
    return masks[y & 3];
}

/* From a table, since many hosts are slow to count zeros. */
ALWAYS_INLINE unsigned fx_exponent_bits(unsigned most_exponent) {
    static const uint8_t bits_of_pairs[] = {1, 2, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5, 5, 5};
    return bits_of_pairs[most_exponent / 2];
}

ALWAYS_INLINE int32_t fx_log(int32_t a, int32_t x, int32_t y) {
    unsigned most = (unsigned)x & 31;
    unsigned width = fx_exponent_bits(most);
    uint32_t magnitude = (uint32_t)a ^ fx_sign_mask(a);
    unsigned zeros = (unsigned)__builtin_clz(magnitude << 1 | 1) + 1;
    unsigned exponent = most + 1 - (zeros <= most ? zeros : most + 1);
    uint32_t mantissa = magnitude << (zeros <= most ? zeros : most) << 1; /* the leading one falls off the top */
    return (int32_t)((exponent << (31 - width) | mantissa >> (width + 1)) ^ fx_chosen_sign(a, y));
}

/* The shifter counts modulo 32, which shows when the exponent is above any that LOG makes. */
ALWAYS_INLINE int32_t fx_exp(int32_t a, int32_t x, int32_t y) {
    unsigned most = (unsigned)x & 31;
    unsigned width = fx_exponent_bits(most);
    uint32_t magnitude = (uint32_t)a ^ fx_sign_mask(a);
    unsigned exponent = magnitude >> (31 - width);
    uint32_t significand = (magnitude << width & INT32_MAX) | (uint32_t)(exponent > 0) << 31;
    unsigned shift = (most + (exponent > 0) - exponent) & 31;
    return (int32_t)(significand >> shift ^ fx_chosen_sign(a, y));
}

/* ---- All of them */

ALWAYS_INLINE FxOutcome fx_plain(int32_t r, bool borrows) {
    return (FxOutcome){r, fx_in_high_half(r), .borrows = borrows};
}

ALWAYS_INLINE FxOutcome fx_outcome(FxOperation operation, FxAccumulator before) {
    int32_t a = operation.a_is_accumulator ? fx_saturate(before.high) : operation.a;
    int32_t x = operation.x;
    int32_t y = operation.y;
    int64_t product = (int64_t)x * y;
    switch (operation.opcode) {
    case FX_MACS:
        return fx_sum(operation, before, (FxTerm){.product = product}, FX_SATURATES);
    case FX_MACS1:
        return fx_sum(operation, before, (FxTerm){.product = -product}, FX_SATURATES);
    case FX_MACW:
        return fx_sum(operation, before, (FxTerm){.product = product}, FX_WRAPS);
    case FX_MACW1:
        return fx_sum(operation, before, (FxTerm){.product = -product}, FX_WRAPS);
    case FX_MACINTS:
        return fx_integer_sum(operation, before, FX_SATURATES);
    case FX_MACINTW:
        return fx_integer_sum(operation, before, FX_WRAPS);
    case FX_ACC3:
        return fx_sum(operation, before, (FxTerm){.words = (int64_t)x + y}, FX_SATURATES);
    case FX_MACMV:
        return (FxOutcome){a, .accumulator = fx_add_to_accumulator(before, (FxTerm){.product = product})};
    case FX_ANDXOR:
        return fx_plain((a & x) ^ y, false);
    case FX_TSTNEG:
        return fx_plain(a >= y ? x : ~x, a < y);
    case FX_LIMIT:
        return fx_plain(a >= y ? x : y, a < y);
    case FX_LIMIT1:
        return fx_plain(a < y ? x : y, a < y);
    case FX_LOG:
        return fx_plain(fx_log(a, x, y), true);
    case FX_EXP:
        return fx_plain(fx_exp(a, x, y), false);
    case FX_INTERP:
        return fx_interpolation(a, x, y);
    default:
        return (FxOutcome){a, .accumulator = before};
    }
}

ALWAYS_INLINE uint8_t fx_flags(FxOutcome outcome) {
    uint32_t r = (uint32_t)outcome.r;
    return (uint8_t)(outcome.overflows * FX_SATURATED | (r == 0) * FX_IS_ZERO | (outcome.r < 0) * FX_MINUS |
                     outcome.borrows * FX_BORROW | ((r ^ r << 1) >> 31 != 0) * FX_NORMALIZED);
}

#endif
