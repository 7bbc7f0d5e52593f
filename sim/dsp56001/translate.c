/* From a word to its Op. The chip's one instruction table decodes the word and gives its clocks. */
#include "isa/dsp56001/table.h"
#include "sim/dsp56001/chain.h"
#include "sim/dsp56001/handlers.h"
#include "sim/dsp56001/registers.h"

enum { FAULT_CLOCKS = 8 };

/* Takes the product of two words to where an accumulator has that of two fractions. */
enum { PRODUCT_FACTOR = 2 << SPARE_BITS };

static Access indirect_access(D56 *chip, const D56Operand *operand) {
    static const struct {
        uint8_t kind;
        uint8_t step;
    } modes[] = {
        [D56_MINUS_OFFSET] = {ACCESS_POST_UPDATE, STEP_MINUS_N}, [D56_PLUS_OFFSET] = {ACCESS_POST_UPDATE, STEP_PLUS_N},
        [D56_MINUS] = {ACCESS_POST_UPDATE, STEP_DOWN},           [D56_PLUS] = {ACCESS_POST_UPDATE, STEP_UP},
        [D56_STILL] = {ACCESS_POST_UPDATE, STEP_NONE},           [D56_INDEXED] = {ACCESS_INDEXED, STEP_PLUS_N},
        [D56_PREDECREMENT] = {ACCESS_PREDECREMENT, STEP_DOWN},
    };
    return (Access){modes[operand->mode].kind, .space = operand->space, .step = modes[operand->mode].step,
                    .pointer = d56_pointer_of(chip, operand->reg)};
}

static Access register_access(D56 *chip, unsigned reg) {
    Access access = {ACCESS_REGISTER, (uint8_t)reg, .space = NO_SPACE};
    if (d56_is_address_register(reg)) {
        access.pointer = d56_pointer_of(chip, reg);
        access.bank = (uint8_t)d56_bank_of(reg);
    } else {
        access.whole = d56_whole_of(reg);
    }
    return access;
}

/* A short immediate goes into the top byte of the data register that follows it. */
static Access access_for(D56 *chip, const D56Operand *operand) {
    uint32_t value = (uint32_t)operand->value.integer;
    switch (operand->kind) {
    case D56_REGISTER:
        return register_access(chip, operand->reg);
    case D56_IMMEDIATE:
        value <<= operand->size == D56_SHORT && d56_is_data_register(operand[1].reg) ? 16 : 0;
        return (Access){ACCESS_IMMEDIATE, .space = NO_SPACE, .value = value};
    case D56_ABSOLUTE:
        return (Access){ACCESS_ABSOLUTE, .space = operand->space, .value = value & ADDRESS_MASK};
    default:
        return indirect_access(chip, operand);
    }
}

/* Takes the operands up to the accumulator, which is the last of them, and returns their number. */
static unsigned take_arithmetic(Op *op, const D56Instruction *instruction) {
    const D56Operand *operands = instruction->operands;
    D56Operation operation = instruction->mnemonic.operation;
    unsigned last = 0;
    for (; last + 1 < instruction->count && !operands[last + 1].opens_field; last++) {
        op->inputs[last] = (uint8_t)operands[last].reg;
    }
    if (op->inputs[0] == D56_LONG_X || op->inputs[0] == D56_LONG_Y) {
        op->inputs[1] = op->inputs[0] == D56_LONG_X ? D56_X0 : D56_Y0;
        op->inputs[0] = op->inputs[1] + 1;
    }
    op->accumulator = (uint8_t)operands[last].reg;
    op->factor = operands[0].sign == '-' ? -PRODUCT_FACTOR : PRODUCT_FACTOR;
    op->addend = operation == D56_MAC || operation == D56_MACR ? op->accumulator : D56_NO_REGISTER;
    return last + 1;
}

/* Makes a move of L into one of X and one of Y, of which only the second updates the pointer. */
static void split_long_move(D56 *chip, Access *operands) {
    bool loads = operands[0].space == D56_L;
    Halves halves = d56_halves_of(operands[loads].number, loads);
    Access *high = &operands[!loads];
    Access *low = &operands[2 + !loads];
    operands[loads] = register_access(chip, halves.high);
    operands[2 + loads] = register_access(chip, halves.low);
    *low = *high;
    high->space = D56_X;
    low->space = D56_Y;
    if (high->kind == ACCESS_POST_UPDATE) {
        high->step = STEP_NONE;
    } else if (high->kind == ACCESS_PREDECREMENT) {
        high->kind = ACCESS_INDEXED;
    }
}

static void take_operands(D56 *chip, Op *op, const D56Instruction *instruction) {
    D56Operation operation = instruction->mnemonic.operation;
    op->condition = instruction->mnemonic.condition;
    op->arithmetic = d56_arithmetic_handler(operation);
    unsigned taken = op->arithmetic != NULL ? take_arithmetic(op, instruction) : 0;
    unsigned count = instruction->count - taken;
    for (unsigned i = 0; i < count; i++) {
        op->operands[i] = access_for(chip, &instruction->operands[taken + i]);
    }
    if (op->operands[0].space == D56_L || op->operands[1].space == D56_L) {
        split_long_move(chip, op->operands);
        count *= 2;
    }
    op->perform = d56_control_handler(operation);
    if (op->perform == NULL) {
        d56_choose_move(op, operation, count);
    }
}

/* Whether reading an operand again and again costs the same each time, and changes nothing. */
static bool is_steady(const Access *access) {
    if (access->kind == ACCESS_REGISTER) {
        return access->number != D56_SSH;
    }
    bool is_status = access->space == D56_X && access->value >= D56_IO_BASE && d56_peripheral_is_status(access->value);
    return access->kind == ACCESS_ABSOLUTE && (access->value < PAGE_SIZE || is_status);
}

static bool may_spin(const Op *op, D56Operation operation, uint32_t address) {
    bool tests_bit = operation == D56_JCLR || operation == D56_JSET;
    const Access *target = &op->operands[tests_bit ? 2 : 0];
    bool is_to_itself = target->kind == ACCESS_ABSOLUTE && target->value == address;
    return is_to_itself && (tests_bit ? is_steady(&op->operands[1]) : operation == D56_JMP || operation == D56_JCC);
}

/* A jump or a return fetches once more, to refill the pipeline. */
static unsigned fetch_count(D56Operation operation, unsigned length) {
    bool refills = (d56_operations[operation].traits & D56_JUMPS) != 0 || operation == D56_RTS || operation == D56_RTI;
    return length + refills;
}

/* The encoder refuses a bare MOVE and a register that is written twice, but has described the instruction by then. */
static D56Encoding describe(const D56Instruction *instruction) {
    D56Encoding encoding = {.clocks = FEWEST_CLOCKS};
    d56_encode(instruction, &encoding);
    return encoding;
}

static Op faulting_op(Handler *handler, uint32_t address, uint32_t value) {
    return (Op){
        .perform = handler, .next = (uint16_t)(address + 1), .clocks = FAULT_CLOCKS, .operands = {{.value = value}}};
}

static bool has_program(const D56 *chip, uint32_t address) {
    uint32_t word = 0;
    return d56_bus_peek(chip, D56_P, address & ADDRESS_MASK, &word);
}

/* Running into nothing is the fault of the instruction before, which only d56_run_generally() leaves on record. */
static void link_up(D56 *chip, Op *op) {
    Op *following = &chip->ops[op->next];
    if (!following->is_translated) {
        d56_forget(following);
    }
    op->following = following;
    op->cost = d56_cost_of(op->clocks);
    op->is_translated = op->perform != d56_run_absent;
    if (op->run == NULL || !has_program(chip, op->next) || !has_program(chip, op->next + 1U)) {
        op->run = d56_run_generally;
        op->is_sum = false;
    }
}

void d56_translate(D56 *chip, uint32_t address) {
    Op *op = &chip->ops[address];
    uint32_t second = (address + 1) & ADDRESS_MASK;
    uint32_t words[2];
    bool has_first = d56_bus_peek(chip, D56_P, address, &words[0]);
    bool has_second = d56_bus_peek(chip, D56_P, second, &words[1]);

    D56Instruction instruction;
    unsigned length = d56_decode(words, &instruction);
    d56_note_translation(chip, address);
    if (length != 1) {
        d56_note_translation(chip, second);
    }

    if (!has_first || (length == 2 && !has_second)) {
        *op = faulting_op(d56_run_absent, address, has_first ? second : address);
    } else if (length == 0) {
        *op = faulting_op(d56_run_undefined, address, words[0]);
    } else if (!d56_member_has(D56_DSP56001, instruction.mnemonic.operation)) {
        *op = faulting_op(d56_run_foreign, address, words[0]);
    } else {
        D56Operation operation = instruction.mnemonic.operation;
        D56Encoding encoding = describe(&instruction);
        unsigned waits = d56_fetch_waits(chip, address) * fetch_count(operation, length);
        *op = (Op){.next = (uint16_t)(address + length),
                   .clocks = (uint8_t)(encoding.clocks + waits),
                   .fetch_waits = (uint8_t)waits,
                   .addressing = (uint32_t)(encoding.effects.addressing >> D56_R0)};
        take_operands(chip, op, &instruction);
        op->may_spin = may_spin(op, operation, address);
    }
    link_up(chip, op);
}
