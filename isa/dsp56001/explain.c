/* Says why a line is no instruction. The forms that got furthest through its operands tell what could have come next,
 * so the messages follow the tables by themselves. */
#include "isa/dsp56001/match.h"

typedef struct {
    Arena *arena;
    const D56Instruction *instruction;
    int progress;     /* of the best forms so far: how many operands they took */
    unsigned operand; /* the one that stopped them */
    D56RegisterSet registers;
    Strings others;
    const char *clash;
    bool could_end; /* one of them had all that it wanted */
    bool wants_blank;
    bool wants_comma;
} Expectations;

static void expect_other(Expectations *expected, const char *description, const char *space) {
    Buffer text = buffer_new(expected->arena);
    for (const char *c = description; *c != '\0'; c++) {
        buffer_add(&text, *c == '?' ? text_of(space) : (Text){c, 1});
    }
    VECTOR_EACH (const char *, other, expected->others) {
        if (text_is(buffer_text(&text), *other)) {
            return;
        }
    }
    VECTOR_PUSH(expected->arena, expected->others, buffer_string(&text));
}

static const char *space_prefix(Arena *arena, uint8_t space) {
    if (space == D56_X_OR_Y) {
        return "x|y:";
    }
    return space < D56_SPACE_COUNT ? arena_printf(arena, "%s:", dsp56001_chip.spaces[space].name) : "";
}

static void expect_slot(Expectations *expected, const D56Slot *slot, D56Role role) {
    const D56Class *takes = slot->takes;
    const char *space = space_prefix(expected->arena, slot->space);
    expected->registers |= takes->registers;
    if (takes->pointer != D56_NO_POINTER) {
        expect_other(expected, takes->description, space);
    }
    if (takes->absolute.allowed) {
        expect_other(expected, takes->absolute.field == D56_FIELD_IO_ADDRESS ? "?peripheral" : "?address", space);
    }
    if (takes->immediate.allowed && role == D56_READS) {
        expect_other(expected, "#value", space);
    }
}

static void consider(Expectations *expected, const D56Match *match, unsigned taken_before) {
    int progress = (int)(taken_before + match->matched);
    bool has_operand = match->matched < match->operands.count;
    const D56Operand *stopper =
        has_operand ? d56_operand_at(match->operands, match->matched) : &match->operands.first[match->matched];
    unsigned operand = (unsigned)(stopper - expected->instruction->operands);
    if (progress > expected->progress) {
        *expected = (Expectations){expected->arena, expected->instruction, progress, .operand = operand};
    } else if (progress < expected->progress || operand != expected->operand) {
        return;
    }
    if (match->matched == d56_slot_count(match->form)) {
        expected->could_end = true;
        return;
    }
    const D56Slot *slot = d56_slot_at(match->form, match->turns, match->matched);
    if (match->clashed) {
        expected->clash = slot->takes->clash;
    } else if (has_operand && !d56_is_in_its_field(match->form, match->operands, match->matched)) {
        *(stopper->opens_field ? &expected->wants_comma : &expected->wants_blank) = true;
    } else {
        expect_slot(expected, slot, match->form->slots[match->matched].role);
    }
}

/* Returns whether some form takes the operands. */
static bool consider_all(Expectations *expected, D56Forms forms, D56Operands operands, unsigned taken_before) {
    bool fits = false;
    for (const D56Form *form = forms.forms; form < forms.forms + forms.count; form++) {
        for (unsigned turns = 0; turns <= d56_possible_turns(form); turns++) {
            if ((turns & ~d56_possible_turns(form)) == 0) {
                D56Match match = d56_match(form, turns, operands);
                fits |= d56_is_whole(&match);
                consider(expected, &match, taken_before);
            }
        }
    }
    return fits;
}

static void consider_operation(Expectations *expected, D56Operation operation) {
    D56Operands own;
    D56Operands move;
    d56_split_operands(expected->instruction, operation, &own, &move);
    if (consider_all(expected, d56_operations[operation].forms, own, 0) && move.count > 0) {
        expected->could_end = false;
        consider_all(expected, d56_parallel_moves, move, own.count);
        move.swap = 2;
        if (d56_are_two_moves(move)) {
            consider_all(expected, d56_parallel_moves, move, own.count);
        }
    }
}

static const char *list_choices(const Expectations *expected) {
    const D56RegisterSet data_registers = D56_SET(D56_B + 1) - D56_SET(D56_X0);
    const D56RegisterSet control_registers = ~(D56_SET(D56_SR) - 1);
    Strings choices = {0};
    for (unsigned reg = 0; reg < D56_REGISTERS; reg++) {
        if ((expected->registers & D56_SET(reg)) == 0) {
            continue;
        }
        const char *name = d56_register_name((D56Register)reg);
        if (reg == D56_X0 && (expected->registers & data_registers) == data_registers) {
            reg = D56_B;
            name = "a data register";
        } else if (reg == D56_SR && (expected->registers & control_registers) == control_registers) {
            reg = D56_LC;
            name = "a control register";
        } else if (reg == D56_R0 || reg == D56_N0 || reg == D56_M0) {
            reg += 7; /* no class has just some of a bank */
            name = arena_printf(expected->arena, "%s-%s", name, d56_register_name((D56Register)reg));
        }
        VECTOR_PUSH(expected->arena, choices, name);
    }
    VECTOR_EACH (const char *const, other, expected->others) {
        VECTOR_PUSH(expected->arena, choices, *other);
    }
    Buffer list = buffer_new(expected->arena);
    for (size_t i = 0; i < choices.count; i++) {
        const char *separator = i + 1 == choices.count ? " or " : ", ";
        buffer_printf(&list, "%s%s", i == 0 ? "" : separator, choices.items[i]);
    }
    return buffer_string(&list);
}

static const char *put_into_words(const Expectations *expected) {
    const D56Instruction *instruction = expected->instruction;
    const char *choices = list_choices(expected);
    const D56Operand *operand = &instruction->operands[expected->operand];
    bool is_missing = expected->operand == instruction->count;
    if (expected->clash != NULL) {
        return expected->clash;
    }
    if (!is_missing && operand->sign != 0) {
        return "a sign can only stand before the first factor of a product";
    }
    if (choices[0] != '\0') {
        return arena_printf(expected->arena, "%s; expected %s",
                            is_missing ? "an operand is missing" : "the chip has no such operand here", choices);
    }
    if (is_missing) {
        return "the operands are missing";
    }
    if (expected->wants_comma) {
        return "an operand is missing before this; a blank ends a field, and a comma joins operands";
    }
    if (expected->wants_blank && !expected->could_end) {
        return "a blank, not a comma, must come before this move";
    }
    return operand->opens_field ? "the instruction can take no further move here (a comment must start with ';')"
                                : "one operand too many";
}

static bool is_move_by_itself(const D56Operand *first, unsigned count) {
    D56Instruction alone = {.mnemonic.operation = D56_MOVE, .count = (uint8_t)count};
    D56Encoding encoding;
    memcpy(alone.operands, first, count * sizeof *first);
    return d56_encode(&alone, &encoding);
}

/* Where each part of a line is right and only their combination is wrong, a list of operands would mislead. */
static const char *refuse_combination(const Expectations *expected) {
    D56Operands own;
    D56Operands move;
    d56_split_operands(expected->instruction, expected->instruction->mnemonic.operation, &own, &move);
    if (expected->clash != NULL || expected->operand < own.count) {
        return NULL;
    }
    if (d56_are_two_moves(move) && is_move_by_itself(move.first, 2) && is_move_by_itself(move.first + 2, 2)) {
        return "the chip cannot make these two moves at once: x memory goes with x0, x1, a or b, and y memory with y0, "
               "y1, a or b; the other move takes a or b to the other side, or else both use (rN), (rN)+, (rN)- or "
               "(rN)+nN";
    }
    if (own.count > 0 && move.count == 2 && is_move_by_itself(move.first, 2)) {
        return "a move with a control register or with p memory cannot be parallel; give it a line of its own";
    }
    return NULL;
}

/* The DSP56002's products are offered only to someone who is trying to write one. */
static bool has_shift_count(const D56Instruction *instruction) {
    return instruction->count > 1 && instruction->operands[1].kind == D56_IMMEDIATE;
}

static bool encodes_with(const D56Instruction *instruction, unsigned index, D56Operand operand) {
    D56Instruction changed = *instruction;
    D56Encoding encoding;
    changed.operands[index] = operand;
    return d56_encode(&changed, &encoding);
}

/* Two slips with numbers, found by trying their cures. */
static const char *advice_on_numbers(const D56Instruction *instruction) {
    for (unsigned i = 0; i < instruction->count; i++) {
        D56Operand operand = instruction->operands[i];
        D56Operand in_x0 = {D56_REGISTER, D56_X0, .space = NO_SPACE, .opens_field = operand.opens_field};
        bool is_bare_number = operand.kind == D56_ABSOLUTE && operand.space == NO_SPACE;
        if (operand.kind == D56_IMMEDIATE && encodes_with(instruction, i, in_x0)) {
            return "; to use a number here, move it into a register such as x0 first";
        }
        operand.kind = D56_IMMEDIATE;
        if (is_bare_number && encodes_with(instruction, i, operand)) {
            return "; a number needs '#' before it, and an address its space";
        }
    }
    return "";
}

D56Refusal d56_explain(Arena *arena, const D56Instruction *instruction) {
    D56Encoding encoding;
    const D56Operand *twice = NULL;
    if (!d56_encode_or_blame(instruction, &encoding, &twice) && twice != NULL) {
        const char *format = twice->reg == D56_SSH ? "cannot be both source and destination"
                                                   : "is written twice by this instruction, wholly or in part";
        return (D56Refusal){arena_printf(arena, "%s %s", d56_register_name(twice->reg), format),
                            (uint8_t)(twice - instruction->operands)};
    }
    Expectations expected = {arena, instruction, .progress = -1};
    D56Operation written = instruction->mnemonic.operation;
    for (D56Operation tried = written; tried != D56_OPERATIONS; tried = d56_next_meaning(written, tried)) {
        if (tried == written || d56_member_has(D56_DSP56001, tried) || has_shift_count(instruction)) {
            consider_operation(&expected, tried);
        }
    }
    const char *message = refuse_combination(&expected);
    if (message == NULL) {
        message = arena_printf(arena, "%s%s", put_into_words(&expected), advice_on_numbers(instruction));
    }
    return (D56Refusal){message, (uint8_t)expected.operand};
}
