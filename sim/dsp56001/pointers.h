/* The address generation unit: linear, modulo and reverse-carry pointers, and their delay after a load. */
#ifndef SIM_DSP56001_POINTERS_H
#define SIM_DSP56001_POINTERS_H

#include "sim/dsp56001/state.h"

/* For an R, N or M register. */

ALWAYS_INLINE Pointer *d56_pointer_of(D56 *chip, unsigned reg) {
    return &chip->pointers[reg % POINTERS];
}

ALWAYS_INLINE Bank d56_bank_of(unsigned reg) {
    return (Bank)((reg - D56_R0) / POINTERS);
}

/* Setting them at once */

ALWAYS_INLINE void d56_set_address(Pointer *pointer, uint32_t address) {
    uint32_t base = address & pointer->base_mask;
    uint32_t last = base + pointer->last_offset;
    pointer->registers[BANK_R] = address & ADDRESS_MASK;
    pointer->base = base;
    pointer->near_end = last < PAGE_SIZE ? last : PAGE_SIZE;
}

ALWAYS_INLINE void d56_set_offset(Pointer *pointer, uint32_t offset) {
    pointer->registers[BANK_N] = offset & ADDRESS_MASK;
    pointer->changes[STEP_PLUS_N] = (int16_t)offset;
    pointer->changes[STEP_MINUS_N] = -(int16_t)offset;
}

/* The modifiers above the last modulo are reserved, and act as the linear one here. */
ALWAYS_INLINE void d56_set_modifier(Pointer *pointer, uint32_t value) {
    enum { REVERSE_CARRY = 0, LAST_MODULO = 0x7fff };
    uint32_t modifier = value & ADDRESS_MASK;
    uint32_t last_offset = modifier > LAST_MODULO ? ADDRESS_MASK : modifier;
    bool is_reversed = modifier == REVERSE_CARRY;
    pointer->registers[BANK_M] = modifier;
    pointer->last_offset = last_offset;
    pointer->modulus = is_reversed ? 0 : last_offset + 1;
    pointer->base_mask = ADDRESS_MASK ^ (is_reversed ? 0 : UINT32_MAX >> __builtin_clz(last_offset));
    d56_set_address(pointer, pointer->registers[BANK_R]);
}

ALWAYS_INLINE void d56_set_in_bank(Pointer *pointer, unsigned bank, uint32_t value) {
    if (bank == BANK_R) {
        d56_set_address(pointer, value);
    } else if (USUALLY(bank == BANK_N)) {
        d56_set_offset(pointer, value);
    } else {
        d56_set_modifier(pointer, value);
    }
}

/* Loading them as a move does: the next instruction still makes its addresses from the old value. */

void d56_load_address_register(D56 *chip, D56Register reg, uint32_t value);

/* In a chain: whether what runs next could show that delay. An assembler refuses a program in which it does. */
ALWAYS_INLINE bool d56_may_show_delay(const D56 *chip, const Op *following, size_t reg) {
    uint32_t addressing = following->addressing;
    if (RARELY(following == chip->turn)) {
        bool could_trap = chip->reg[D56_SP] < LOOP_SLOTS || chip->reg[D56_SP] > SP_SLOT;
        bool is_plain_loop = !chip->is_repeating && !could_trap && chip->again->is_translated;
        addressing |= is_plain_loop ? chip->again->addressing : UINT32_MAX;
    }
    return (addressing >> (reg - D56_R0) & 1) != 0 || chip->interrupts.stage != INTERRUPT_NONE;
}

/* Stepping, with no regard to that delay */

/* Each carry or borrow goes to the bit below. */
ALWAYS_INLINE uint32_t d56_with_reverse_carry(uint32_t address, uint32_t change, bool subtracts) {
    uint32_t carries = (subtracts ? -change : change) & ADDRESS_MASK;
    while (carries != 0) {
        address ^= carries;
        carries = (carries & (subtracts ? address : ~address)) >> 1;
    }
    return address;
}

ALWAYS_INLINE uint32_t d56_plain_sum(const Pointer *pointer, size_t step) {
    return pointer->registers[BANK_R] + (uint32_t)pointer->changes[step];
}

ALWAYS_INLINE bool d56_is_in_buffer(const Pointer *pointer, uint32_t address) {
    return address - pointer->base < pointer->modulus;
}

/* Where a step would take a pointer. */
ALWAYS_INLINE uint32_t d56_after_step(const Pointer *pointer, size_t step) {
    uint32_t sum = d56_plain_sum(pointer, step);
    if (USUALLY(d56_is_in_buffer(pointer, sum))) {
        return sum;
    }
    uint32_t change = (uint32_t)pointer->changes[step];
    if (pointer->modulus == 0) {
        return d56_with_reverse_carry(pointer->registers[BANK_R], change, step == STEP_MINUS_N || step == STEP_DOWN);
    }
    bool goes_to_another_buffer = (change & ~pointer->base_mask & ADDRESS_MASK) == 0;
    if (!goes_to_another_buffer) {
        sum += (int32_t)(sum - pointer->base) < 0 ? pointer->modulus : -pointer->modulus;
    }
    return sum & ADDRESS_MASK;
}

ALWAYS_INLINE void d56_step_pointer(const Access *access) {
    d56_set_address(access->pointer, d56_after_step(access->pointer, access->step));
}

/* Its shortcut. Returns false, having done nothing, if the pointer leaves its buffer. */
ALWAYS_INLINE bool d56_step_plainly(const Access *access) {
    Pointer *pointer = access->pointer;
    uint32_t sum = d56_plain_sum(pointer, access->step);
    if (RARELY(!d56_is_in_buffer(pointer, sum))) {
        return false;
    }
    pointer->registers[BANK_R] = sum;
    return true;
}

/* Stepping, at any time */

/* Where its step would take an operand's pointer. */
uint32_t d56_stepped(const D56 *chip, const Access *access);

uint32_t d56_indirect_address(D56 *chip, const Access *access);

/* The address of any operand in memory. It updates the pointer. */
ALWAYS_INLINE uint32_t d56_address(D56 *chip, const Access *access) {
    return access->kind == ACCESS_ABSOLUTE ? access->value : d56_indirect_address(chip, access);
}

/* Clears R and N, and makes each pointer linear. */
void d56_reset_pointers(D56 *chip);

#endif
