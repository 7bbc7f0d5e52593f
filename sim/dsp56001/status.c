/* Writing the status register, and all that follows from its modes. */
#include "sim/dsp56001/status.h"

static void set_scaling(Dsp *dsp, uint32_t status) {
    int shift = MIDDLE_SHIFT + ((status & SR_SCALE_DOWN) != 0) - ((status & SR_SCALE_UP) != 0);
    for (size_t reg = D56_A; reg <= D56_B; reg++) {
        dsp->shifts[reg] = (uint8_t)shift;
        dsp->plain_spans[reg] = shift == MIDDLE_SHIFT ? WORD_MASK + 1 : 0;
    }
    dsp->half_place = (int64_t)1 << (shift - 1);
    dsp->kept_places = -2 * dsp->half_place;
}

void d56_set_status(Dsp *dsp, uint32_t status) {
    if (((status ^ dsp->reg[D56_SR]) & (SR_MASK | SR_TRACE)) != 0) {
        d56_attend(dsp);
    }
    dsp->reg[D56_SR] = status & SR_BITS & ~(uint32_t)(SIGN_FLAGS | SIZE_FLAGS | SR_C);
    dsp->carry = (status & SR_C) != 0;

    /* Results of zero, which would set Z and U. */
    dsp->sign_result = (status ^ SR_Z) & SIGN_FLAGS;
    dsp->size_result = (status ^ SR_U) & SIZE_FLAGS;
    set_scaling(dsp, status);
    d56_note_loop(dsp);
}
