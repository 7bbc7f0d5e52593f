/* Pointers with their delay: an instruction's addresses come from the registers as they were before the last load. */
#include "sim/dsp56001/pointers.h"

void d56_reset_pointers(D56 *chip) {
    for (Pointer *pointer = chip->pointers; pointer < chip->pointers + POINTERS; pointer++) {
        *pointer = (Pointer){.changes = {[STEP_UP] = 1, [STEP_DOWN] = -1}};
        d56_set_modifier(pointer, ADDRESS_MASK);
    }
}

void d56_load_address_register(D56 *chip, D56Register reg, uint32_t value) {
    Pointer *pointer = d56_pointer_of(chip, reg);
    if (chip->deadline == 0 || chip->pc == chip->loop_end || d56_may_show_delay(chip, &chip->ops[chip->pc], reg)) {
        chip->next_late = (LateLoad){reg, pointer->registers[d56_bank_of(reg)]};
        chip->deadline = 0;
    }
    d56_set_in_bank(pointer, d56_bank_of(reg), value);
}

/* A pointer's address as addressing sees it, and where a step leads from there. */
typedef struct {
    uint32_t before;
    uint32_t after;
} Stride;

static NEVER_INLINE Stride stride_of_late(const D56 *chip, const Access *access) {
    Pointer seen = *access->pointer;
    if (access->pointer == &chip->pointers[chip->late.reg % POINTERS]) {
        d56_set_in_bank(&seen, d56_bank_of(chip->late.reg), chip->late.old_value);
    }
    return (Stride){seen.registers[BANK_R], d56_after_step(&seen, access->step)};
}

ALWAYS_INLINE Stride stride_of(const D56 *chip, const Access *access) {
    if (RARELY(chip->late.reg != D56_NO_REGISTER)) {
        return stride_of_late(chip, access);
    }
    return (Stride){access->pointer->registers[BANK_R], d56_after_step(access->pointer, access->step)};
}

uint32_t d56_stepped(const D56 *chip, const Access *access) {
    return stride_of(chip, access).after;
}

uint32_t d56_indirect_address(D56 *chip, const Access *access) {
    Stride stride = stride_of(chip, access);
    if (access->kind != ACCESS_INDEXED && access->step != STEP_NONE) {
        d56_set_address(access->pointer, stride.after);
    }
    return access->kind == ACCESS_POST_UPDATE ? stride.before : stride.after;
}
