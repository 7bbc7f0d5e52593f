/* The status register. Arithmetic only leaves its result behind; the flags are made from it when something reads them.
 */
#ifndef SIM_DSP56001_STATUS_H
#define SIM_DSP56001_STATUS_H

#include "sim/dsp56001/state.h"

enum { SIGN_FLAGS = SR_N | SR_Z | SR_V, SIZE_FLAGS = SR_E | SR_U };

/* Setting V sets L. */
ALWAYS_INLINE void d56_note_overflow(D56 *chip, bool has_overflowed) {
    if (RARELY(has_overflowed)) {
        chip->sign_result |= SR_V;
        chip->reg[D56_SR] |= SR_L;
    }
}

ALWAYS_INLINE void d56_note_result(D56 *chip, int64_t result, bool has_overflowed) {
    chip->sign_result = result;
    chip->size_result = result;
    d56_note_overflow(chip, has_overflowed);
}

ALWAYS_INLINE uint32_t d56_sign_flags(const D56 *chip) {
    int64_t result = chip->sign_result;
    return (uint32_t)((result < 0) * SR_N + (result >> SPARE_BITS == 0) * SR_Z) ^ (uint8_t)result;
}

ALWAYS_INLINE uint32_t d56_size_flags(const D56 *chip) {
    int64_t top = chip->size_result >> (chip->shifts[D56_A] + D56_WORD_BITS - 2); /* down to a word's bit 22 */
    bool uses_extension = top < -2 || top > 1;
    bool is_unnormalized = ((top ^ top >> 1) & 1) == 0;
    return (uint32_t)(uses_extension * SR_E + is_unnormalized * SR_U) ^ (uint8_t)chip->size_result;
}

ALWAYS_INLINE uint32_t d56_status(const D56 *chip) {
    return chip->reg[D56_SR] | d56_size_flags(chip) | d56_sign_flags(chip) | chip->carry * SR_C;
}

void d56_set_status(D56 *chip, uint32_t status);

/* For the conditions 4 to 6 and 12 to 14, which ask about E, U or L. */
ALWAYS_INLINE bool d56_is_size_condition_met(const D56 *chip, unsigned condition) {
    enum { NORMALIZED = 4, EXTENSION_SET };
    uint32_t status = d56_status(chip);
    if (condition % 8 == NORMALIZED) {
        return (status & SR_Z) != 0 || (status & SIZE_FLAGS) == 0;
    }
    return (status & (condition % 8 == EXTENSION_SET ? SR_E : SR_L)) != 0;
}

/* Each of the conditions 0 to 7 is the opposite of the one 8 above. */
ALWAYS_INLINE bool d56_condition_holds(const D56 *chip, unsigned condition) {
    /* Truth tables: a bit for each value of the four lowest bits of sr. */
    enum { C = 0xaaaa, V = 0xcccc, Z = 0xf0f0, N = 0xff00, LESS = N ^ V, NOT = 0xffff };
    static const uint16_t truths[16] = {NOT ^ C, NOT ^ LESS, NOT ^ Z, NOT ^ N, 0, 0, 0, NOT ^ (Z | LESS),
                                        C,       LESS,       Z,       N,       0, 0, 0, Z | LESS};
    uint32_t truth = truths[condition];
    if (RARELY(truth == 0)) {
        return d56_is_size_condition_met(chip, condition) == (condition >= 8);
    }
    return (truth >> (d56_sign_flags(chip) | chip->carry * SR_C) & 1) != 0;
}

/* Call this when la or the loop flag has changed. */
static inline void d56_note_loop(D56 *chip) {
    chip->loop_end = (chip->reg[D56_SR] & SR_LOOP) != 0 ? (chip->reg[D56_LA] + 1) & ADDRESS_MASK : NO_LOOP;
}

#endif
