/* How an operation's one definition becomes Steps. Each ends by calling the next, of which compilers make a jump. Where
 * they do not, the stack is still bounded, since no run outlasts a frame of the converter.
 *
 * A quick Step does not keep the clock or the program counter up to date, so it leaves any operand that is not RAM to
 * c25_step_carefully(). So does, always, an operation that looks at either. */
#ifndef SIM_TMS320C25_STEPS_H
#define SIM_TMS320C25_STEPS_H

#include "sim/tms320c25/memory.h"

Step c25_step_carefully;

ALWAYS_INLINE void c25_go_on(C25 *chip, const Op *op, const Op *next, uint64_t clocks) {
    if (RARELY(clocks >= chip->deadline || next->start == NULL)) {
        chip->core.clocks = clocks;
        chip->core.last_address = op->address;
        chip->pc = (uint16_t)(next - chip->ops);
        return;
    }
    next->start(chip, next, clocks);
}

/* ---- The kinds of Step */

ALWAYS_INLINE void step_on_registers(C25 *chip, const Op *op, uint64_t clocks, Handler *run) {
    run(chip, op);
    chip->core.instructions++;
    c25_go_on(chip, op, op->behind, clocks + op->cycles[0]);
}

ALWAYS_INLINE void step_as_branch(C25 *chip, const Op *op, uint64_t clocks, Handler *run) {
    chip->pc = op->next;
    chip->cost = 0;
    run(chip, op);
    chip->core.instructions++;
    c25_go_on(chip, op, &chip->ops[chip->pc], clocks + op->cycles[chip->cost]);
}

/* A copy that shows the compiler what a Step knows. */
ALWAYS_INLINE Op on_ram(const Op *op, bool is_indirect) {
    Op known = *op;
    known.is_indirect = is_indirect;
    known.is_in_ram = true;
    return known;
}

/* False, having done nothing, if the operand is not in RAM after all. */
ALWAYS_INLINE bool try_on_ram(C25 *chip, const Op *known, Handler *run, unsigned cost) {
    uint16_t address = known->is_indirect ? chip->ar[chip->arp] : chip->page | known->offset;
    BlockKind kind = c25_kind_at(chip->memory.data_blocks, address);
    if (RARELY(kind == BLOCK_ABSENT)) {
        return false;
    }
    chip->cost = cost + c25_cost_of_data(kind);
    run(chip, known);
    return true;
}

ALWAYS_INLINE void step_on_operand(C25 *chip, const Op *op, uint64_t clocks, Handler *run, bool is_indirect) {
    Op known = on_ram(op, is_indirect);
    if (!try_on_ram(chip, &known, run, 0)) {
        c25_step_carefully(chip, op, clocks);
        return;
    }
    uint64_t cycles = op->cycles[chip->cost];
    chip->core.instructions++;
    c25_go_on(chip, op, op->behind, clocks + cycles);
}

/* The later runs of a repeat that steps one pointer by a word, for as long as they are in RAM and nothing is due. */
ALWAYS_INLINE void repeat_on_operand(C25 *chip, const Op *op, Handler *run) {
    Op known = on_ram(op, true);
    if (!op->is_indirect || known.next_pointer != NO_POINTER || known.modifier >= C25_RESERVED_MODIFIER) {
        return;
    }
    Repeat *repeat = &chip->repeat;
    uint64_t clocks = chip->core.clocks;
    while (repeat->runs < repeat->count && clocks < chip->deadline && try_on_ram(chip, &known, run, COST_REPEATED)) {
        clocks += op->cycles[chip->cost];
        repeat->runs++;
    }
    chip->core.clocks = clocks;
}

/* ---- Each of the macros but the first three opens the definition of run_NAME(chip, op), and makes NAME_execution */

/* clang-format off */
#define DEFINITION(name) ALWAYS_INLINE void run_##name(MAYBE_UNUSED C25 *chip, MAYBE_UNUSED const Op *op)

#define ONE_STEP(name, kind) \
    DEFINITION(name); \
    static void name##_step(C25 *chip, const Op *op, uint64_t clocks) { \
        kind(chip, op, clocks, run_##name); \
    } \
    static const Execution name##_execution = {run_##name, name##_step, name##_step, NULL}; \
    DEFINITION(name)

#define TWO_STEPS(name, repeat) \
    static void name##_direct(C25 *chip, const Op *op, uint64_t clocks) { \
        step_on_operand(chip, op, clocks, run_##name, false); \
    } \
    static void name##_indirect(C25 *chip, const Op *op, uint64_t clocks) { \
        step_on_operand(chip, op, clocks, run_##name, true); \
    } \
    static const Execution name##_execution = {run_##name, name##_direct, name##_indirect, repeat}; \
    DEFINITION(name)

#define ON_REGISTERS(name) ONE_STEP(name, step_on_registers)
#define BRANCH(name) ONE_STEP(name, step_as_branch)
#define ON_OPERAND(name) DEFINITION(name); TWO_STEPS(name, NULL)

#define OFTEN_REPEATED(name) \
    DEFINITION(name); \
    static void name##_repeat(C25 *chip, const Op *op) { \
        repeat_on_operand(chip, op, run_##name); \
    } \
    TWO_STEPS(name, name##_repeat)

#define WITH_CARE(name) \
    DEFINITION(name); \
    static const Execution name##_execution = {run_##name, c25_step_carefully, c25_step_carefully, NULL}; \
    DEFINITION(name)
/* clang-format on */

#endif
