/* The address generation unit: linear, modulo and reverse-carry pointers, and their delay after a load. */
#ifndef SIM_DSP56001_POINTERS_H
#define SIM_DSP56001_POINTERS_H

#include "sim/dsp56001/state.h"

/* What a modifier means. */
typedef struct {
    uint32_t mask;    /* for an address's place in its buffer */
    uint32_t modulus; /* 0 for reverse carry */
} Wrap;

/* The modifiers above the last modulo are reserved, and act as the linear one here. */
ALWAYS_INLINE Wrap d56_wrap_for(uint32_t modifier) {
    enum { REVERSE_CARRY = 0, LAST_MODULO = 0x7fff };
    if (modifier == REVERSE_CARRY) {
        return (Wrap){0, 0};
    }
    if (modifier > LAST_MODULO) {
        return (Wrap){ADDRESS_MASK, D56_MEMORY_SIZE};
    }
    return (Wrap){UINT32_MAX >> __builtin_clz(modifier), modifier + 1};
}

ALWAYS_INLINE void d56_set_pointer(Dsp *dsp, size_t pointer, uint32_t address) {
    dsp->reg[D56_R0 + pointer] = address & ADDRESS_MASK;
    uint32_t base = address & dsp->base_masks[pointer];
    uint32_t last = base + dsp->last_offsets[pointer];
    dsp->bases[pointer] = base;
    dsp->near_ends[pointer] = last < PAGE_SIZE ? last : PAGE_SIZE;
}

/* Sets an R, N or M register at once. */
ALWAYS_INLINE void d56_set_address_register(Dsp *dsp, size_t reg, uint32_t value) {
    if (USUALLY(reg < D56_N0)) {
        d56_set_pointer(dsp, reg - D56_R0, value);
        return;
    }
    dsp->reg[reg] = value & ADDRESS_MASK;
    if (reg < D56_M0) {
        int32_t offset = (int16_t)value;
        dsp->steps[STEP_PLUS_N + reg - D56_N0] = offset;
        dsp->steps[STEP_MINUS_N + reg - D56_N0] = -offset;
    } else {
        size_t pointer = reg - D56_M0;
        Wrap wrap = d56_wrap_for(value & ADDRESS_MASK);
        dsp->moduli[pointer] = wrap.modulus;
        dsp->last_offsets[pointer] = wrap.modulus > 0 ? wrap.modulus - 1 : 0;
        dsp->base_masks[pointer] = wrap.mask ^ ADDRESS_MASK;
        d56_set_pointer(dsp, pointer, dsp->reg[D56_R0 + pointer]);
    }
}

/* Sets one as a move does: the next instruction still makes its addresses from the old value. */
void d56_load_address_register(Dsp *dsp, D56Register reg, uint32_t value);

/* In a chain: whether what runs next could show that delay. An assembler refuses a program in which it does. */
ALWAYS_INLINE bool d56_may_show_delay(const Dsp *dsp, const Op *following, size_t reg) {
    uint32_t addressing = following->addressing;
    if (RARELY(following == dsp->turn)) {
        addressing |= dsp->again->is_translated && !dsp->is_repeating ? dsp->again->addressing : UINT32_MAX;
    }
    return (addressing >> (reg - D56_R0) & 1) != 0;
}

/* The sum of an operand's pointer and its step. It is where the step leads, if d56_is_in_buffer() says so. */
ALWAYS_INLINE uint32_t d56_plain_sum(const Dsp *dsp, const Access *access) {
    return dsp->reg[D56_R0 + (size_t)access->number] + (uint32_t)dsp->steps[access->step];
}

ALWAYS_INLINE bool d56_is_in_buffer(const Dsp *dsp, size_t pointer, uint32_t sum) {
    return sum - dsp->bases[pointer] < dsp->moduli[pointer];
}

/* Each carry or borrow goes to the bit below. */
ALWAYS_INLINE uint32_t d56_with_reverse_carry(uint32_t address, uint32_t change, size_t step) {
    bool subtracts = step >= STEP_MINUS_N && step <= STEP_DOWN;
    uint32_t carries = (subtracts ? -change : change) & ADDRESS_MASK;
    while (carries != 0) {
        address ^= carries;
        carries = (carries & (subtracts ? address : ~address)) >> 1;
    }
    return address;
}

/* The whole rule for where a step takes an address. `change` is the step's value. */
ALWAYS_INLINE uint32_t d56_moved(uint32_t address, Wrap wrap, uint32_t change, size_t step) {
    if (wrap.modulus == 0) {
        return d56_with_reverse_carry(address, change, step);
    }
    uint32_t offset = (address & wrap.mask) + change;
    bool goes_to_another_buffer = (change & wrap.mask) == 0;
    if (offset >= wrap.modulus && !goes_to_another_buffer) {
        change += (int32_t)offset < 0 ? wrap.modulus : -wrap.modulus;
    }
    return (address + change) & ADDRESS_MASK;
}

/* Where its step would take an operand's pointer, while no load is late. */
ALWAYS_INLINE uint32_t d56_stepped_promptly(const Dsp *dsp, const Access *access) {
    size_t pointer = access->number;
    Wrap wrap = {dsp->base_masks[pointer] ^ ADDRESS_MASK, dsp->moduli[pointer]};
    return d56_moved(dsp->reg[D56_R0 + pointer], wrap, (uint32_t)dsp->steps[access->step], access->step);
}

ALWAYS_INLINE void d56_step_pointer(Dsp *dsp, const Access *access) {
    d56_set_pointer(dsp, access->number, d56_stepped_promptly(dsp, access));
}

/* Its shortcut. Returns false, having done nothing, if the pointer leaves its buffer. */
ALWAYS_INLINE bool d56_step_plainly(Dsp *dsp, const Access *access) {
    size_t pointer = access->number;
    uint32_t sum = d56_plain_sum(dsp, access);
    if (RARELY(!d56_is_in_buffer(dsp, pointer, sum))) {
        return false;
    }
    dsp->reg[D56_R0 + pointer] = sum;
    return true;
}

/* Where its step would take an operand's pointer, at any time. */
uint32_t d56_stepped(const Dsp *dsp, const Access *access);

uint32_t d56_indirect_address(Dsp *dsp, const Access *access);

/* The address of any operand in memory. It updates the pointer. */
ALWAYS_INLINE uint32_t d56_address(Dsp *dsp, const Access *access) {
    return access->kind == ACCESS_ABSOLUTE ? access->value : d56_indirect_address(dsp, access);
}

#endif
