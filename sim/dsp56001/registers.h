/* Registers as a move reads and writes them, and the stack. */
#ifndef SIM_DSP56001_REGISTERS_H
#define SIM_DSP56001_REGISTERS_H

#include "sim/dsp56001/bus.h"
#include "sim/dsp56001/pointers.h"

/* The second words of a and b on their way to L memory. They take numbers that D56Register leaves free. */
enum { LOW_OF_A = D56_CCR + 1, LOW_OF_B };
_Static_assert(LOW_OF_A % 2 == D56_A % 2 && LOW_OF_B < (int)D56_SR, "the lowest bit tells a from b");

/* A word at the bottom of an accumulator. */
ALWAYS_INLINE int64_t d56_as_low_word(uint32_t word) {
    return word << SPARE_BITS;
}

/* x0, x1, y0, y1, a and b. */
ALWAYS_INLINE bool d56_is_data_register(unsigned reg) {
    return reg <= D56_Y1 || (reg | 1) == D56_B;
}

ALWAYS_INLINE bool d56_is_address_register(unsigned reg) {
    return reg >= D56_R0 && reg < D56_LONG_X;
}

/* For those and for the parts of an accumulator: the data register that holds it. */
ALWAYS_INLINE uint8_t d56_whole_of(unsigned reg) {
    return (uint8_t)(reg <= D56_Y1 ? reg : D56_A | (reg & 1));
}

ALWAYS_INLINE bool d56_fits_a_word(int64_t value) {
    return (uint64_t)value + (WORD_MASK / 2 + 1) <= WORD_MASK;
}

/* A data register or a part of one, as the data bus gets it: a whole accumulator is scaled, and then limited. */
ALWAYS_INLINE Cell d56_read_data(D56 *chip, size_t reg, size_t whole) {
    int64_t value = chip->data[whole] >> chip->shifts[reg];
    if (reg == whole && RARELY(!d56_fits_a_word(value))) {
        chip->reg[D56_SR] |= SR_L;
        value = WORD_MASK / 2 + (value < 0);
    }
    return d56_as_accumulator((uint32_t)value);
}

/* The same, for where it is likely that there is nothing to do. */
ALWAYS_INLINE Cell d56_read_plain_data(D56 *chip, const Access *access) {
    size_t reg = access->number;
    int64_t value = chip->data[reg] >> MIDDLE_SHIFT;
    if (USUALLY((uint32_t)value + (WORD_MASK / 2 + 1) < chip->plain_spans[reg])) {
        return value * ((int64_t)1 << MIDDLE_SHIFT);
    }
    return d56_read_data(chip, reg, access->whole);
}

/* The word below the one that a move of an accumulator gives, scaled and limited with it. */
ALWAYS_INLINE Cell d56_read_low_word(const D56 *chip, size_t accumulator) {
    int64_t scaled = chip->data[accumulator] >> (chip->shifts[accumulator] - D56_WORD_BITS);
    uint32_t limit = scaled < 0 ? 0 : WORD_MASK;
    return d56_as_accumulator(d56_fits_a_word(scaled >> D56_WORD_BITS) ? (uint32_t)scaled : limit);
}

ALWAYS_INLINE void d56_write_part(D56 *chip, unsigned reg, uint32_t word) {
    uint64_t mask = (uint64_t)WORD_MASK << chip->shifts[reg];
    int64_t *accumulator = &chip->data[d56_whole_of(reg)];
    *accumulator = (int64_t)(((uint64_t)*accumulator & ~mask) | (uint64_t)word << chip->shifts[reg]);
}

/* Clears all the registers, and the stack. */
void d56_reset_registers(D56 *chip);

uint32_t d56_read_other_register(D56 *chip, unsigned reg);
void d56_write_other_register(D56 *chip, D56Register reg, uint32_t word);

ALWAYS_INLINE uint32_t d56_read_register(D56 *chip, unsigned reg) {
    if (reg <= D56_B) {
        return d56_middle_word(d56_read_data(chip, reg, d56_whole_of(reg)));
    }
    if (d56_is_address_register(reg)) {
        return d56_pointer_of(chip, reg)->registers[d56_bank_of(reg)];
    }
    return d56_read_other_register(chip, reg);
}

ALWAYS_INLINE void d56_write_register(D56 *chip, unsigned reg, uint32_t word) {
    if (d56_is_data_register(reg)) {
        chip->data[reg] = d56_as_accumulator(word);
    } else {
        d56_write_other_register(chip, (D56Register)reg, word);
    }
}

/* A move to or from L memory is one of X and one of Y, with these registers. */
typedef struct {
    uint8_t high;
    uint8_t low;
} Halves;

Halves d56_halves_of(D56Register reg, bool is_written);

/* Any operand of one word. */
ALWAYS_INLINE uint32_t d56_load(D56 *chip, const Access *access) {
    if (access->kind == ACCESS_REGISTER) {
        return d56_read_register(chip, access->number);
    }
    return access->kind == ACCESS_IMMEDIATE ? access->value : d56_read(chip, access->space, d56_address(chip, access));
}

ALWAYS_INLINE void d56_store(D56 *chip, const Access *access, uint32_t word) {
    if (access->kind == ACCESS_REGISTER) {
        d56_write_register(chip, access->number, word);
    } else {
        d56_write(chip, access->space, d56_address(chip, access), word);
    }
}

/* For a change that leaves the stack, or that follows one which did. */
void d56_misuse_stack(D56 *chip, int change);

ALWAYS_INLINE void d56_move_stack_pointer(D56 *chip, int change) {
    uint32_t moved = chip->reg[D56_SP] + (uint32_t)change;
    if (USUALLY((chip->reg[D56_SP] | moved) <= SP_SLOT)) {
        chip->reg[D56_SP] = moved;
    } else {
        d56_misuse_stack(chip, change);
    }
}

/* Returns the slot that it has made the top one. */
ALWAYS_INLINE unsigned d56_raise_stack(D56 *chip) {
    d56_move_stack_pointer(chip, 1);
    return chip->reg[D56_SP] & SP_SLOT;
}

/* Returns the slot that it has left. */
ALWAYS_INLINE unsigned d56_lower_stack(D56 *chip) {
    unsigned slot = chip->reg[D56_SP] & SP_SLOT;
    d56_move_stack_pointer(chip, -1);
    return slot;
}

static inline void d56_push(D56 *chip, uint32_t high, uint32_t low) {
    unsigned slot = d56_raise_stack(chip);
    chip->stack_high[slot] = high;
    chip->stack_low[slot] = low;
}

#endif
