/* Pointers with their delay: an instruction's addresses come from the registers as they were before the last load. */
#include "sim/dsp56001/pointers.h"

void d56_reset_pointers(Dsp *dsp) {
    for (Pointer *pointer = dsp->pointers; pointer < dsp->pointers + POINTERS; pointer++) {
        *pointer = (Pointer){.changes = {[STEP_UP] = 1, [STEP_DOWN] = -1}};
        d56_set_modifier(pointer, ADDRESS_MASK);
    }
}

void d56_load_address_register(Dsp *dsp, D56Register reg, uint32_t value) {
    Pointer *pointer = d56_pointer_of(dsp, reg);
    if (dsp->deadline == 0 || dsp->pc == dsp->loop_end || d56_may_show_delay(dsp, &dsp->ops[dsp->pc], reg)) {
        dsp->next_late = (LateLoad){reg, pointer->registers[d56_bank_of(reg)]};
        dsp->deadline = 0;
    }
    d56_set_in_bank(pointer, d56_bank_of(reg), value);
}

/* A pointer's address as addressing sees it, and where a step leads from there. */
typedef struct {
    uint32_t before;
    uint32_t after;
} Stride;

static NEVER_INLINE Stride stride_of_late(const Dsp *dsp, const Access *access) {
    Pointer seen = *access->pointer;
    if (access->pointer == &dsp->pointers[dsp->late.reg % POINTERS]) {
        d56_set_in_bank(&seen, d56_bank_of(dsp->late.reg), dsp->late.old_value);
    }
    return (Stride){seen.registers[BANK_R], d56_after_step(&seen, access->step)};
}

ALWAYS_INLINE Stride stride_of(const Dsp *dsp, const Access *access) {
    if (RARELY(dsp->late.reg != D56_NO_REGISTER)) {
        return stride_of_late(dsp, access);
    }
    return (Stride){access->pointer->registers[BANK_R], d56_after_step(access->pointer, access->step)};
}

uint32_t d56_stepped(const Dsp *dsp, const Access *access) {
    return stride_of(dsp, access).after;
}

uint32_t d56_indirect_address(Dsp *dsp, const Access *access) {
    Stride stride = stride_of(dsp, access);
    if (access->kind != ACCESS_INDEXED && access->step != STEP_NONE) {
        d56_set_address(access->pointer, stride.after);
    }
    return access->kind == ACCESS_POST_UPDATE ? stride.before : stride.after;
}
