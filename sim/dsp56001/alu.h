/* The commonest arithmetic, which is here to be compiled into each kind of move, and what the rest is built from. */
#ifndef SIM_DSP56001_ALU_H
#define SIM_DSP56001_ALU_H

#include "sim/dsp56001/registers.h"
#include "sim/dsp56001/status.h"

/* A value as an accumulator holds it. */
typedef struct {
    int64_t value;
    bool has_overflowed;
} Result;

ALWAYS_INLINE int64_t d56_destination(const D56 *chip, const Op *op) {
    return chip->data[op->accumulator];
}

ALWAYS_INLINE void d56_set_result(D56 *chip, const Op *op, Result result) {
    size_t accumulator = op->accumulator;
    chip->data[accumulator] = result.value;
    d56_note_result(chip, result.value, result.has_overflowed);
}

/* The second input is the low half of x or y, or else no register, which reads as 0. */
ALWAYS_INLINE int64_t d56_source(const D56 *chip, const Op *op) {
    return chip->data[op->inputs[0]] + d56_as_low_word(d56_middle_word(chip->data[op->inputs[1]]));
}

ALWAYS_INLINE Result d56_plus(int64_t a, int64_t b) {
    int64_t sum = 0;
    bool has_overflowed = __builtin_add_overflow(a, b, &sum);
    return (Result){sum, has_overflowed};
}

ALWAYS_INLINE Result d56_minus(int64_t a, int64_t b) {
    int64_t difference = 0;
    bool has_overflowed = __builtin_sub_overflow(a, b, &difference);
    return (Result){difference, has_overflowed};
}

/* These two set the carry too. */

ALWAYS_INLINE Result d56_sum(D56 *chip, int64_t a, int64_t b) {
    chip->carry = (uint64_t)a + (uint64_t)b < (uint64_t)a;
    return d56_plus(a, b);
}

ALWAYS_INLINE Result d56_difference(D56 *chip, int64_t a, int64_t b) {
    chip->carry = (uint64_t)a < (uint64_t)b;
    return d56_minus(a, b);
}

/* What rounding keeps of a value that has been raised by half a place. A tie goes to the even neighbour. */
ALWAYS_INLINE int64_t d56_kept_part(const D56 *chip, int64_t raised) {
    uint64_t last_place = 2 * (uint64_t)chip->half_place;
    bool is_tie = ((uint64_t)raised & (last_place - 1)) == 0;
    return (int64_t)((uint64_t)raised & -(is_tie ? 2 * last_place : last_place));
}

/* The second term must be far from overflowing. */
ALWAYS_INLINE void d56_set_rounded_sum(D56 *chip, const Op *op, int64_t a, int64_t b) {
    Result raised = d56_plus(a, b + chip->half_place);
    if (RARELY(raised.has_overflowed)) {
        d56_set_result(chip, op, (Result){d56_kept_part(chip, raised.value), true});
        return;
    }
    int64_t kept = raised.value & chip->kept_places;
    d56_set_result(chip, op, (Result){USUALLY(kept != raised.value) ? kept : d56_kept_part(chip, raised.value), false});
}

/* MPY and MAC, or MPYR and MACR. */
ALWAYS_INLINE void d56_multiply(D56 *chip, const Op *op, bool rounds) {
    int64_t one = chip->data[op->inputs[0]] >> MIDDLE_SHIFT;
    int64_t other = chip->data[op->inputs[1]] >> MIDDLE_SHIFT;
    int64_t product = one * op->factor * other;
    if (rounds) {
        d56_set_rounded_sum(chip, op, chip->data[op->addend], product);
    } else {
        d56_set_result(chip, op, d56_plus(chip->data[op->addend], product));
    }
}

ALWAYS_INLINE void d56_add(D56 *chip, const Op *op) {
    d56_set_result(chip, op, d56_sum(chip, d56_destination(chip, op), d56_source(chip, op)));
}

ALWAYS_INLINE void d56_subtract(D56 *chip, const Op *op) {
    d56_set_result(chip, op, d56_difference(chip, d56_destination(chip, op), d56_source(chip, op)));
}

ALWAYS_INLINE void d56_transfer(D56 *chip, const Op *op) {
    chip->data[op->accumulator] = chip->data[op->inputs[0]];
}

/* Logic works on the middle word alone, and leaves E and U as they were. */
ALWAYS_INLINE void d56_set_middle(D56 *chip, const Op *op, uint32_t word) {
    int64_t *accumulator = &chip->data[op->accumulator];
    *accumulator ^= (int64_t)((d56_middle_word(*accumulator) ^ word) & WORD_MASK) << MIDDLE_SHIFT;
    chip->sign_result = d56_as_accumulator(word);
}

ALWAYS_INLINE void d56_and(D56 *chip, const Op *op) {
    d56_set_middle(chip, op, d56_middle_word(d56_destination(chip, op) & chip->data[op->inputs[0]]));
}

#endif
