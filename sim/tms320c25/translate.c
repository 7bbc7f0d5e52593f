/* From a word to its Op. The chip's one instruction table decodes the word and gives its cycles. */
#include "sim/tms320c25/handlers.h"

WITH_CARE(illegal) {
    c25_fault(chip, "0x%04x is not an instruction", op->constant);
}

WITH_CARE(foreign) {
    c25_fault(chip, "%s is an instruction of the TMS320C26 only", c25_forms[op->operation].mnemonic);
}

static const Execution *execution_of(C25Operation operation) {
    const Execution *const *tables[] = {c25_arithmetic_executions, c25_control_executions, c25_status_executions};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        if (tables[i][operation] != NULL) {
            return tables[i][operation];
        }
    }
    return &foreign_execution;
}

static bool is_constant(const C25Slot *slot) {
    return slot->word > 0 || slot->field == C25_FIELD_BYTE || slot->field == C25_FIELD_MULTIPLIER ||
           slot->field == C25_FIELD_PAGE_NUMBER;
}

static void take_operand(Op *op, const C25Slot *slot, const C25Operand *operand) {
    static const int8_t steps[C25_MODIFIERS] = {[C25_DECREMENT] = -1, [C25_INCREMENT] = 1};
    if (operand->is_indirect) {
        op->is_indirect = true;
        op->modifier = (uint8_t)operand->modifier;
        op->step = steps[operand->modifier];
    } else if (slot->kind == C25_SLOT_MEMORY) {
        op->offset = (uint8_t)operand->number;
    } else if (slot->kind == C25_SLOT_NEXT_POINTER) {
        op->next_pointer = (uint8_t)operand->number;
    } else if (is_constant(slot)) {
        op->constant = (uint16_t)operand->number;
    } else {
        op->number = (uint8_t)operand->number;
    }
}

static void take_cycles(Op *op, bool is_external) {
    for (unsigned cost = 0; cost < COSTS; cost++) {
        C25External external = {is_external, (cost & COST_EXTERNAL_DATA) != 0, (cost & COST_EXTERNAL_OTHER) != 0};
        op->cycles[cost] = (uint8_t)((cost & COST_REPEATED) != 0 ? c25_repeat_cycles(op->operation, external)
                                                                 : c25_cycles(op->operation, external));
    }
}

/* BV clears the flag that it tests. */
static bool may_spin(const Op *op, uint16_t address) {
    return c25_forms[op->operation].timing == C25_TIMED_BRANCH && op->constant == address && op->operation != C25_BV &&
           op->modifier == C25_KEEP && op->next_pointer == NO_POINTER;
}

bool c25_translate(C25 *chip, Op *op) {
    const Fetch fetches[2] = {c25_fetch_word(chip, 0), c25_fetch_word(chip, 1)};
    C25Instruction instruction;
    unsigned length = c25_decode((const uint16_t[2]){fetches[0].word, fetches[1].word}, &instruction);
    for (unsigned i = 0; i < (length == 2 ? 2 : 1); i++) {
        if (fetches[i].kind == BLOCK_ABSENT) {
            c25_fault(chip, "the program goes on at p:0x%x, where there is no memory", (uint16_t)(chip->pc + i));
            return false;
        }
    }
    if (length == 0) {
        *op = (Op){.execution = &illegal_execution,
                   .next = (uint16_t)(chip->pc + 1),
                   .constant = fetches[0].word,
                   .operation = C25_NOP};
    } else {
        *op = (Op){.execution = execution_of(instruction.operation),
                   .next = (uint16_t)(chip->pc + length),
                   .operation = (uint8_t)instruction.operation,
                   .next_pointer = NO_POINTER};
        for (unsigned i = 0; i < instruction.operand_count; i++) {
            take_operand(op, &c25_forms[op->operation].layout->slots[i], &instruction.operands[i]);
        }
        op->may_spin = may_spin(op, chip->pc);
    }
    op->address = chip->pc;
    op->behind = &chip->ops[op->next];
    op->start = op->is_indirect ? op->execution->indirect : op->execution->direct;
    take_cycles(op, fetches[0].kind != BLOCK_ON_CHIP);
    return true;
}
