/* Stack operations become plain reads and writes through SP, and an immediate becomes a register inside the Op, so that
 * an operation need not know its form. */
#include "sim/tms320c3x/layout.h"

#include "isa/tms320c3x/table.h"

enum { SHORT_MANTISSA_BITS = 12, SHORT_EXPONENT_BITS = 4, SHORT_ZERO_EXPONENT = -8, MODIFIER_KINDS = 8 };

typedef struct {
    C32 *chip;
    Op *op;
    unsigned first_made; /* of two accesses, in the order that they are met */
    bool updates[2];
    Layout layout;
} Work;

/* ---- Accesses */

typedef struct {
    Addressing addressing;
    bool is_backwards;
    bool steps_before;
    bool steps_after;
} Modifier;

static Modifier modifier_of(C3xOperand operand) {
    static const Modifier modifiers[MODIFIER_KINDS] = {
        [C3X_PLUS] = {BY_SUMS, false, true, false},           [C3X_MINUS] = {BY_SUMS, true, true, false},
        [C3X_PRE_ADD] = {BY_SUMS, false, true, true},         [C3X_PRE_SUBTRACT] = {BY_SUMS, true, true, true},
        [C3X_POST_ADD] = {BY_SUMS, false, false, true},       [C3X_POST_SUBTRACT] = {BY_SUMS, true, false, true},
        [C3X_CIRCULAR_ADD] = {BY_CIRCLE, false, false, true}, [C3X_CIRCULAR_SUBTRACT] = {BY_CIRCLE, true, false, true},
    };
    if (operand.mode == C3X_DIRECT) {
        return (Modifier){BY_PAGE, false, true, false};
    }
    if (operand.modifier >= C3X_PLAIN) {
        bool is_reversed = operand.modifier == C3X_BIT_REVERSED;
        return (Modifier){is_reversed ? BY_REVERSED_CARRY : BY_SUMS, false, false, is_reversed};
    }
    return modifiers[operand.modifier % MODIFIER_KINDS];
}

static const uint32_t *lay_step(C32 *chip, Access *access, C3xOperand operand, Modifier modifier) {
    if (operand.mode == C3X_DIRECT || operand.modifier < C3X_BY_IR0) {
        access->displacement = (uint32_t)(modifier.is_backwards ? -operand.number : operand.number);
        return &access->displacement;
    }
    if (modifier.is_backwards) {
        access->plan.addressing = modifier.addressing == BY_CIRCLE ? BY_CIRCLE_BACKWARDS : BY_DIFFERENCES;
    }
    bool is_ir1 = operand.modifier >= C3X_BY_IR1 && operand.modifier < C3X_PLAIN;
    return &chip->registers[is_ir1 ? C3X_IR1 : C3X_IR0].bits;
}

/* Returns its index. */
static unsigned add_access(Work *work, C3xOperand operand, Role role, bool is_float) {
    static const uint32_t no_step = 0;
    unsigned index = work->layout.accesses++ ^ work->first_made;
    Access *access = &work->op->accesses[index];
    Modifier modifier = modifier_of(operand);
    *access = (Access){.base = &work->chip->registers[operand.mode == C3X_DIRECT ? C3X_DP : operand.reg].bits,
                       .plan = {(uint8_t)role, (uint8_t)modifier.addressing, NO_INPUT},
                       .is_float = is_float};
    const uint32_t *step = lay_step(work->chip, access, operand, modifier);
    access->before = modifier.steps_before ? step : &no_step;
    access->after = modifier.steps_after ? step : &no_step;
    work->updates[index] = modifier.steps_after;
    return index;
}

static const Register *add_read(Work *work, C3xOperand operand, Input input, bool is_float) {
    unsigned index = add_access(work, operand, READ, is_float);
    work->op->accesses[index].plan.input = (uint8_t)input;
    return &work->chip->registers[FIRST_WORD + index];
}

static void add_write(Work *work, C3xOperand operand, const Register *stored, bool is_float) {
    unsigned index = add_access(work, operand, is_float ? WRITE_FLOAT : WRITE_INTEGER, is_float);
    work->op->accesses[index].stored = stored;
}

/* Both accesses see a shared base as it was, and of two updates the high operand's stays. */
static void settle_two_accesses(Work *work, unsigned high) {
    Access *accesses = work->op->accesses;
    if (accesses[0].plan.role != READ) {
        accesses[1].plan.role = WRITE_AGAIN;
    }
    if (accesses[0].base == accesses[1].base && work->updates[0]) {
        accesses[work->updates[high] ? 1 - high : high].base = &work->chip->registers[BASE_COPY].bits;
        work->layout.copies_base = true;
    }
}

/* ---- Operands */

static Register *register_of(Work *work, unsigned reg) {
    work->layout.names_control |= reg == C3X_ST || reg == C3X_IE || reg == C3X_IF || reg == C3X_RS || reg == C3X_RE;
    return &work->chip->registers[reg];
}

static Register short_float(uint32_t bits) {
    int32_t exponent = (int32_t)sign_extend(bits >> SHORT_MANTISSA_BITS, SHORT_EXPONENT_BITS);
    return (Register){bits << (C3X_WORD_BITS - SHORT_MANTISSA_BITS),
                      exponent == SHORT_ZERO_EXPONENT ? ZERO_EXPONENT : exponent};
}

static bool takes_float(C3xOperation operation) {
    return (c3x_forms[operation].traits & C3X_READS_FLOAT) != 0;
}

static const Register *lay_source(Work *work, C3xOperation operation, C3xOperand operand, Input input) {
    bool is_float = takes_float(operation);
    switch (operand.mode) {
    case C3X_NONE:
        return &work->chip->registers[DISCARD];
    case C3X_REGISTER:
        return register_of(work, operand.reg);
    case C3X_DIRECT:
    case C3X_INDIRECT:
        if (operation == C3X_NOP) {
            add_access(work, operand, UPDATE, false);
            return &work->chip->registers[DISCARD];
        }
        return add_read(work, operand, input, is_float && operation != C3X_LDM);
    default:
        work->op->is_relative = operand.mode == C3X_RELATIVE;
        work->op->constant = is_float ? short_float((uint32_t)operand.number) : (Register){(uint32_t)operand.number, 0};
        return &work->op->constant;
    }
}

static C3xPart with_stack_operand(C3xPart part) {
    if (part.operation == C3X_PUSH || part.operation == C3X_PUSHF) {
        part.destination = (C3xOperand){C3X_INDIRECT, C3X_SP, C3X_PRE_ADD, 1};
    } else if (part.operation == C3X_POP || part.operation == C3X_POPF) {
        part.right = (C3xOperand){C3X_INDIRECT, C3X_SP, C3X_POST_SUBTRACT, 1};
    }
    return part;
}

static void lay_part(Work *work, unsigned index, C3xPart part) {
    Op *op = work->op;
    Input left = index == 0 ? LEFT : SECOND_LEFT;
    Input right = index == 0 ? RIGHT : SECOND_RIGHT;
    op->inputs[left] = lay_source(work, part.operation, part.left, left);
    op->inputs[right] = lay_source(work, part.operation, part.right, right);
    op->destinations[index] = &work->chip->registers[DISCARD];
    if (part.destination.mode == C3X_REGISTER) {
        op->destinations[index] = register_of(work, part.destination.reg);
    } else if (part.destination.mode != C3X_NONE) {
        add_write(work, part.destination, op->inputs[right], takes_float(part.operation));
    }
}

/* A read is made before a write; otherwise the high operand comes first. */
Layout c32_lay_out(C32 *chip, Op *op, const C3xInstruction *instruction) {
    bool reads_and_writes = op->timing.loads == 1 && op->timing.stores == 1;
    Work work = {.chip = chip, .op = op, .first_made = reads_and_writes ? 0 : instruction->high_operand};
    for (unsigned i = 0; i < c3x_part_count(instruction); i++) {
        lay_part(&work, i, with_stack_operand(instruction->parts[i]));
    }
    if (work.layout.accesses == 2) {
        settle_two_accesses(&work, instruction->high_operand ^ work.first_made);
    }
    return work.layout;
}
