/* The registers that are parts of others, or that do something when they are touched. */
#include "sim/dsp56001/registers.h"

#include "sim/dsp56001/interrupts.h"
#include "sim/dsp56001/status.h"

/* The error bits stay until the program clears them, and only the first error interrupts. */
static void set_stack_pointer(Dsp *dsp, uint32_t value, const char *error) {
    bool is_new_error = (value & ~dsp->reg[D56_SP] & SP_ERROR) != 0;
    dsp->reg[D56_SP] = value & SP_BITS;
    if (is_new_error) {
        d56_fault(dsp, "%s", error);
        d56_trap(dsp, TRAP_STACK_ERROR);
    }
}

void d56_misuse_stack(Dsp *dsp, int change) {
    uint32_t sp = dsp->reg[D56_SP];
    uint32_t moved = (sp & SP_SLOT) + (uint32_t)change;
    set_stack_pointer(dsp, (sp & SP_ERROR) != 0 ? (sp & ~(uint32_t)SP_SLOT) | (moved & SP_SLOT) : moved,
                      change > 0 ? "the stack overflows: it has 15 slots, of which a call takes one and a loop two"
                                 : "the stack underflows: it is empty");
}

/* The shifts and spans of a and b follow the scaling mode. */
void d56_reset_registers(Dsp *dsp) {
    memset(dsp->data, 0, sizeof dsp->data);
    memset(dsp->shifts, MIDDLE_SHIFT, sizeof dsp->shifts);
    dsp->shifts[D56_A0] = dsp->shifts[D56_B0] = MIDDLE_SHIFT - D56_WORD_BITS;
    dsp->shifts[D56_A2] = dsp->shifts[D56_B2] = MIDDLE_SHIFT + D56_WORD_BITS;
    for (size_t reg = D56_X0; reg <= D56_Y1; reg++) {
        dsp->plain_spans[reg] = WORD_MASK + 1;
    }
    memset(dsp->reg, 0, sizeof dsp->reg);
    memset(dsp->stack_high, 0, sizeof dsp->stack_high);
    memset(dsp->stack_low, 0, sizeof dsp->stack_low);
    d56_reset_pointers(dsp);
}

uint32_t d56_read_other_register(Dsp *dsp, unsigned reg) {
    switch (reg) {
    case LOW_OF_A:
    case LOW_OF_B:
        return d56_middle_word(d56_read_low_word(dsp, d56_whole_of(reg)));
    case D56_SR:
        return d56_status(dsp);
    case D56_MR:
        return dsp->reg[D56_SR] >> 8;
    case D56_CCR:
        return d56_status(dsp) & 0xff;
    case D56_SSH:
        return dsp->stack_high[d56_lower_stack(dsp)];
    case D56_SSL:
        return dsp->stack_low[dsp->reg[D56_SP] & SP_SLOT];
    default:
        return dsp->reg[reg];
    }
}

static void write_control_register(Dsp *dsp, D56Register reg, uint32_t value) {
    switch (reg) {
    case D56_SR:
        d56_set_status(dsp, value);
        break;
    case D56_MR:
        d56_set_status(dsp, (d56_status(dsp) & 0xff) | (value & 0xff) << 8);
        break;
    case D56_CCR:
        d56_set_status(dsp, (dsp->reg[D56_SR] & 0xff00) | (value & 0xff));
        break;
    case D56_OMR:
        dsp->reg[reg] = value & OMR_BITS;
        d56_bus_remap(dsp);
        break;
    case D56_SP:
        set_stack_pointer(dsp, value, "the stack error bit is written into sp");
        break;
    case D56_SSH:
        dsp->stack_high[d56_raise_stack(dsp)] = value;
        break;
    case D56_SSL:
        dsp->stack_low[dsp->reg[D56_SP] & SP_SLOT] = value;
        break;
    default:
        dsp->reg[reg] = value;
        d56_note_loop(dsp);
    }
}

void d56_write_other_register(Dsp *dsp, D56Register reg, uint32_t word) {
    if (reg < D56_A) {
        d56_write_part(dsp, reg, word);
    } else if (reg < D56_LONG_X) {
        d56_load_address_register(dsp, reg, word);
    } else {
        write_control_register(dsp, reg, word & ADDRESS_MASK);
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
