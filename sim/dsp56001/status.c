/* Writing the status register, and all that follows from its modes. */
#include "sim/dsp56001/status.h"

static void set_scaling(D56 *chip, uint32_t status) {
    int shift = MIDDLE_SHIFT + ((status & SR_SCALE_DOWN) != 0) - ((status & SR_SCALE_UP) != 0);
    for (size_t reg = D56_A; reg <= D56_B; reg++) {
        chip->shifts[reg] = (uint8_t)shift;
        chip->plain_spans[reg] = shift == MIDDLE_SHIFT ? WORD_MASK + 1 : 0;
    }
    chip->half_place = (int64_t)1 << (shift - 1);
    chip->kept_places = -2 * chip->half_place;
}

void d56_set_status(D56 *chip, uint32_t status) {
    if (((status ^ chip->reg[D56_SR]) & (SR_MASK | SR_TRACE)) != 0) {
        d56_attend(chip);
    }
    chip->reg[D56_SR] = status & SR_BITS & ~(uint32_t)(SIGN_FLAGS | SIZE_FLAGS | SR_C);
    chip->carry = (status & SR_C) != 0;

    /* Results of zero, which would set Z and U. */
    chip->sign_result = (status ^ SR_Z) & SIGN_FLAGS;
    chip->size_result = (status ^ SR_U) & SIZE_FLAGS;
    set_scaling(chip, status);
    d56_note_loop(chip);
}
