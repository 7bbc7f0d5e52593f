/* Pointers with their delay: an instruction's addresses come from the registers as they were before the last load. */
#include "sim/dsp56001/pointers.h"

void d56_load_address_register(Dsp *dsp, D56Register reg, uint32_t value) {
    if (dsp->deadline == 0 || d56_may_show_delay(dsp, &dsp->ops[dsp->pc], reg)) {
        dsp->next_late = (LateLoad){reg, dsp->reg[reg]};
        dsp->deadline = 0;
    }
    d56_set_address_register(dsp, reg, value);
}

static uint32_t as_addressing_sees(const Dsp *dsp, unsigned reg) {
    return dsp->late.reg == reg ? dsp->late.old_value : dsp->reg[reg];
}

static NEVER_INLINE uint32_t stepped_late(const Dsp *dsp, unsigned pointer, unsigned step) {
    int32_t change = dsp->steps[step];
    if (step < STEP_DOWN) {
        int32_t offset = (int16_t)as_addressing_sees(dsp, D56_N0 + pointer);
        change = step < STEP_MINUS_N ? offset : -offset;
    }
    Wrap wrap = d56_wrap_for(as_addressing_sees(dsp, D56_M0 + pointer));
    return d56_moved(as_addressing_sees(dsp, D56_R0 + pointer), wrap, (uint32_t)change, step);
}

uint32_t d56_stepped(const Dsp *dsp, const Access *access) {
    if (RARELY(dsp->late.reg != D56_NO_REGISTER)) {
        return stepped_late(dsp, access->number, access->step);
    }
    return d56_stepped_promptly(dsp, access);
}

uint32_t d56_indirect_address(Dsp *dsp, const Access *access) {
    uint32_t before = as_addressing_sees(dsp, D56_R0 + access->number);
    if (access->step == STEP_NONE) {
        return before;
    }
    uint32_t after = d56_stepped(dsp, access);
    if (access->kind != ACCESS_INDEXED) {
        d56_set_pointer(dsp, access->number, after);
    }
    return access->kind == ACCESS_POST_UPDATE ? before : after;
}
