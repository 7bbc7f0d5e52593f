/* An operand's code in each class. The functions come in pairs, one for each direction. */
#include "isa/dsp56001/codes.h"

enum { NO_MODE = 6 /* its codes mean that a second word follows */ };

uint32_t d56_spread(uint32_t code, uint32_t mask) {
    uint32_t lowest = mask & -mask;
    bool is_one_run = ((mask + lowest) & mask) == 0;
    if (is_one_run) {
        return code * lowest & mask;
    }
    uint32_t bits = 0;
    for (; mask != 0; mask &= mask - 1, code >>= 1) {
        bits |= mask & -mask & -(code & 1);
    }
    return bits;
}

uint32_t d56_gather(uint32_t word, uint32_t mask) {
    uint32_t code = 0;
    for (uint32_t place = 1; mask != 0; mask &= mask - 1, place <<= 1) {
        code |= (word & mask & -mask) != 0 ? place : 0;
    }
    return code;
}

static uint32_t register_code(const D56Class *takes, D56Register reg) {
    if (takes->order[0] == D56_NO_REGISTER) {
        return reg;
    }
    uint32_t code = 0;
    while (takes->order[code] != reg) {
        code++;
    }
    return code;
}

/* From the top, so that a comes before a1 where both have one code. */
static D56Register register_in(const D56Slot *slot, uint32_t word) {
    for (unsigned reg = D56_REGISTERS - 1; reg > D56_NO_REGISTER; reg--) {
        if ((slot->takes->registers & D56_SET(reg)) != 0 &&
            d56_spread(register_code(slot->takes, (D56Register)reg), slot->mask) == (word & slot->mask)) {
            return (D56Register)reg;
        }
    }
    return D56_NO_REGISTER;
}

static bool pointer_code(D56PointerRule rule, const D56Operand *operand, uint32_t *code) {
    uint32_t number = (uint32_t)operand->reg - D56_R0;
    uint32_t mode = operand->mode;
    bool is_xy_mode = mode >= D56_PLUS_OFFSET && mode <= D56_STILL;
    *code = mode << 3 | number;
    switch (rule) {
    case D56_POINTER_ANY_MODE:
        return true;
    case D56_POINTER_UPDATE:
        return mode <= D56_PLUS;
    case D56_POINTER_XY_FIRST:
        return is_xy_mode;
    case D56_POINTER_XY_SECOND:
        *code = mode << 3 | (number & 3) << 1 | (number < 4);
        return is_xy_mode;
    default:
        return false;
    }
}

static bool pointer_in(D56PointerRule rule, uint32_t code, D56Operand *operand) {
    uint32_t mode = code >> 3;
    uint32_t number = rule == D56_POINTER_XY_SECOND ? (code >> 1 & 3) | (~code & 1) << 2 : code & 7;
    if (rule == D56_NO_POINTER || mode == NO_MODE) {
        return false;
    }
    bool is_xy = rule == D56_POINTER_XY_FIRST || rule == D56_POINTER_XY_SECOND;
    operand->kind = D56_INDIRECT;
    operand->reg = (D56Register)(D56_R0 + number);
    operand->mode = is_xy && mode == 0 ? D56_STILL : (D56Mode)mode;
    return true;
}

static bool takes_space(const D56Slot *slot, const D56Operand *operand) {
    if (slot->space == D56_X_OR_Y) {
        return operand->space == D56_X || operand->space == D56_Y;
    }
    if (slot->space == D56_TARGET) {
        return operand->space == NO_SPACE || (operand->space == D56_P && operand->kind == D56_ABSOLUTE);
    }
    return operand->space == slot->space;
}

static SpaceId space_in(const D56Slot *slot, uint32_t word) {
    if (slot->space == D56_X_OR_Y) {
        return (word & slot->y_bit) != 0 ? D56_Y : D56_X;
    }
    return slot->space == D56_TARGET ? NO_SPACE : slot->space;
}

bool d56_operand_code(const D56Slot *slot, D56Role role, const D56Operand *operand, uint32_t *code) {
    const D56Class *takes = slot->takes;
    switch (operand->kind) {
    case D56_REGISTER:
        if ((takes->registers & D56_SET(operand->reg)) == 0 || (operand->sign != 0 && slot->negate_bit == 0)) {
            return false;
        }
        *code = register_code(takes, operand->reg);
        return true;
    case D56_IMMEDIATE:
        *code = takes->immediate.code;
        return takes->immediate.allowed && role == D56_READS;
    case D56_ABSOLUTE:
        *code = takes->absolute.code;
        return takes->absolute.allowed && takes_space(slot, operand);
    default:
        return pointer_code(takes->pointer, operand, code) && takes_space(slot, operand);
    }
}

static bool value_in(const D56ValueRule *rule, uint32_t code, const uint32_t words[2], D56Operand *operand) {
    if (!rule->allowed || rule->code != code) {
        return false;
    }
    operand->size = rule->size;
    operand->is_known = true;
    operand->value = number_integer(d56_field_value(rule->field, words[rule->word]));
    return true;
}

bool d56_operand_in(const D56Slot *slot, D56Role role, const uint32_t words[2], D56Operand *operand) {
    const D56Class *takes = slot->takes;
    uint32_t code = d56_gather(words[0], slot->mask);
    *operand = (D56Operand){.kind = D56_REGISTER, .space = NO_SPACE};
    if (takes->registers != 0) {
        operand->reg = register_in(slot, words[0]);
        operand->sign = (words[0] & slot->negate_bit) != 0 ? '-' : 0;
        return operand->reg != D56_NO_REGISTER;
    }
    if (value_in(&takes->immediate, code, words, operand)) {
        operand->kind = D56_IMMEDIATE;
        return role == D56_READS;
    }
    operand->kind = D56_ABSOLUTE;
    operand->space = space_in(slot, words[0]);
    return value_in(&takes->absolute, code, words, operand) || pointer_in(takes->pointer, code, operand);
}
