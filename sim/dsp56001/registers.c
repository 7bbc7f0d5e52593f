/* The registers that are parts of others, or that do something when they are touched. */
#include "sim/dsp56001/registers.h"

#include "sim/dsp56001/interrupts.h"
#include "sim/dsp56001/status.h"

/* The error bits stay until the program clears them, and only the first error interrupts. */
static void set_stack_pointer(D56 *chip, uint32_t value, const char *error) {
    bool is_new_error = (value & ~chip->reg[D56_SP] & SP_ERROR) != 0;
    chip->reg[D56_SP] = value & SP_BITS;
    if (is_new_error) {
        d56_fault(chip, "%s", error);
        d56_trap(chip, TRAP_STACK_ERROR);
    }
}

void d56_misuse_stack(D56 *chip, int change) {
    uint32_t sp = chip->reg[D56_SP];
    uint32_t moved = (sp & SP_SLOT) + (uint32_t)change;
    set_stack_pointer(chip, (sp & SP_ERROR) != 0 ? (sp & ~(uint32_t)SP_SLOT) | (moved & SP_SLOT) : moved,
                      change > 0 ? "the stack overflows: it has 15 slots, of which a call takes one and a loop two"
                                 : "the stack underflows: it is empty");
}

/* The shifts and spans of a and b follow the scaling mode. */
void d56_reset_registers(D56 *chip) {
    memset(chip->data, 0, sizeof chip->data);
    memset(chip->shifts, MIDDLE_SHIFT, sizeof chip->shifts);
    chip->shifts[D56_A0] = chip->shifts[D56_B0] = MIDDLE_SHIFT - D56_WORD_BITS;
    chip->shifts[D56_A2] = chip->shifts[D56_B2] = MIDDLE_SHIFT + D56_WORD_BITS;
    for (size_t reg = D56_X0; reg <= D56_Y1; reg++) {
        chip->plain_spans[reg] = WORD_MASK + 1;
    }
    memset(chip->reg, 0, sizeof chip->reg);
    memset(chip->stack_high, 0, sizeof chip->stack_high);
    memset(chip->stack_low, 0, sizeof chip->stack_low);
    d56_reset_pointers(chip);
}

uint32_t d56_read_other_register(D56 *chip, unsigned reg) {
    switch (reg) {
    case LOW_OF_A:
    case LOW_OF_B:
        return d56_middle_word(d56_read_low_word(chip, d56_whole_of(reg)));
    case D56_SR:
        return d56_status(chip);
    case D56_MR:
        return chip->reg[D56_SR] >> 8;
    case D56_CCR:
        return d56_status(chip) & 0xff;
    case D56_SSH:
        return chip->stack_high[d56_lower_stack(chip)];
    case D56_SSL:
        return chip->stack_low[chip->reg[D56_SP] & SP_SLOT];
    default:
        return chip->reg[reg];
    }
}

static void write_control_register(D56 *chip, D56Register reg, uint32_t value) {
    switch (reg) {
    case D56_SR:
        d56_set_status(chip, value);
        break;
    case D56_MR:
        d56_set_status(chip, (d56_status(chip) & 0xff) | (value & 0xff) << 8);
        break;
    case D56_CCR:
        d56_set_status(chip, (chip->reg[D56_SR] & 0xff00) | (value & 0xff));
        break;
    case D56_OMR:
        chip->reg[reg] = value & OMR_BITS;
        d56_bus_remap(chip);
        break;
    case D56_SP:
        set_stack_pointer(chip, value, "the stack error bit is written into sp");
        break;
    case D56_SSH:
        chip->stack_high[d56_raise_stack(chip)] = value;
        break;
    case D56_SSL:
        chip->stack_low[chip->reg[D56_SP] & SP_SLOT] = value;
        break;
    default:
        chip->reg[reg] = value;
        d56_note_loop(chip);
    }
}

void d56_write_other_register(D56 *chip, D56Register reg, uint32_t word) {
    if (reg < D56_A) {
        d56_write_part(chip, reg, word);
    } else if (reg < D56_LONG_X) {
        d56_load_address_register(chip, reg, word);
    } else {
        write_control_register(chip, reg, word & ADDRESS_MASK);
    }
}

Halves d56_halves_of(D56Register reg, bool is_written) {
    static const Halves pairs[] = {{D56_X1, D56_X0}, {D56_Y1, D56_Y0}, {D56_A1, D56_A0},
                                   {D56_B1, D56_B0}, {D56_A, D56_B},   {D56_B, D56_A}};
    if (reg <= D56_B) {
        return (Halves){(uint8_t)reg, (uint8_t)((is_written ? D56_A0 : LOW_OF_A) | (reg & 1))};
    }
    return pairs[reg - D56_LONG_X];
}
