/* What happens between instructions: the passes of a loop, repetitions, and the way through a vector. The rules come
 * first, and then the chain, which calls on them wherever it does more than run on or go round. */
#include "sim/dsp56001/chain.h"

#include "sim/dsp56001/handlers.h"
#include "sim/dsp56001/interrupts.h"
#include "sim/dsp56001/registers.h"
#include "sim/dsp56001/status.h"
#include "sim/dsp56001/sums.h"

static uint32_t address_of(const D56 *chip, const Op *op) {
    return (uint32_t)(op - chip->ops);
}

static const Op *fetch(D56 *chip) {
    const Op *op = &chip->ops[chip->pc];
    if (RARELY(!op->is_translated)) {
        d56_translate(chip, chip->pc);
    }
    return op;
}

ALWAYS_INLINE void execute(D56 *chip, const Op *op) {
    chip->pc = op->next;
    chip->core.clocks += op->clocks;
    chip->core.instructions++;
    op->perform(chip, op);
}

/* Loops and repeats */

static uint32_t loop_start(const D56 *chip) {
    return chip->stack_high[chip->reg[D56_SP] & SP_SLOT];
}

static void count_down(D56 *chip) {
    chip->reg[D56_LC] = (chip->reg[D56_LC] - 1) & ADDRESS_MASK;
}

ALWAYS_INLINE void count_pass(D56 *chip) {
    if (chip->reg[D56_LC] == 1) {
        d56_leave_loop(chip);
        return;
    }
    count_down(chip);
    if (chip->pc == chip->loop_end) {
        chip->pc = loop_start(chip);
    }
}

/* The chip counts the pass when it fetches the last word, so a call there returns to wherever the loop goes on. */
static NEVER_INLINE void count_pass_before_call(D56 *chip) {
    uint32_t routine = chip->pc;
    chip->pc = chip->stack_high[d56_lower_stack(chip)];
    count_pass(chip);
    d56_push(chip, chip->pc, d56_status(chip));
    chip->pc = routine;
}

/* The last word of the open loop has been executed. If it has jumped, the pass is counted and the jump still holds. */
ALWAYS_INLINE void end_pass(D56 *chip) {
    if (USUALLY(chip->pc == chip->loop_end) || chip->stack_high[chip->reg[D56_SP] & SP_SLOT] != chip->loop_end) {
        count_pass(chip);
    } else {
        count_pass_before_call(chip);
    }
}

/* Returns whether another is to come. Only the last pays for the fetch. */
ALWAYS_INLINE bool count_repetition(D56 *chip, const Op *op) {
    if (chip->reg[D56_LC] != 1) {
        count_down(chip);
        chip->core.clocks -= op->fetch_waits;
        chip->pc = address_of(chip, op);
        return true;
    }
    chip->reg[D56_LC] = chip->lc_before_repeat;
    chip->is_repeating = false;
    return false;
}

/* After an instruction, or after the last of its repetitions. */
static void conclude(D56 *chip, const Op *op, bool is_traced) {
    if (chip->interrupts.stage == INTERRUPT_IN_VECTOR) {
        d56_step_through_vector(chip, chip->pc != op->next);
        return;
    }
    if (op->next == chip->loop_end) {
        end_pass(chip);
    }
    chip->interrupts.delay -= chip->interrupts.delay > 0;
    if (is_traced && !chip->is_repeating) {
        d56_trap(chip, TRAP_TRACE);
    }
}

void d56_run_carefully(D56 *chip) {
    uint32_t address = chip->pc;
    const Op *op = fetch(chip);
    bool is_repetition = chip->is_repeating;
    bool is_traced = (chip->reg[D56_SR] & SR_TRACE) != 0;
    chip->deadline = 0;
    chip->has_called = false;
    chip->late = chip->next_late;
    chip->next_late.reg = D56_NO_REGISTER;
    execute(chip, op);
    chip->late.reg = D56_NO_REGISTER;
    if (op->perform != d56_run_absent) { /* a jump into nothing is the jump's fault */
        chip->core.last_address = address;
    }
    if (!is_repetition || !count_repetition(chip, op)) {
        conclude(chip, op, is_traced);
    }
}

/* Chains. Inside one, the clock count and the program counter are kept up to date only for a `perform`. */

/* Brings the counts up to date. */
static void settle(D56 *chip, Budget left) {
    chip->core.clocks = chip->deadline - 1 - (uint64_t)(left >> COUNT_BITS);
    chip->core.instructions += (uint32_t)left % CLOCK;
}

void d56_run_untranslated(D56 *chip, const Op *op, Budget left) {
    settle(chip, left);
    chip->pc = address_of(chip, op);
}

/* Goes on at an Op, with whatever loop or repeat is open now. */
ALWAYS_INLINE void start_at(D56 *chip, const Op *op) {
    if (RARELY(chip->is_repeating)) {
        chip->turn = op->following;
        chip->again = op;
        chip->refund = (op->fetch_waits + op->queue_clocks) * CLOCK;
    } else {
        chip->turn = &chip->ops[chip->loop_end];
        chip->again = &chip->ops[loop_start(chip)];
        chip->refund = 0;
    }
    chip->least_count = chip->again->is_translated ? 1 : UINT32_MAX;
    Budget left = (Budget)(chip->deadline - 1 - chip->core.clocks) * CLOCK;
    if (op->is_sum && op == chip->again && op->following == chip->turn) {
        d56_run_sum(chip, op, left);
    } else {
        op->run(chip, op, left);
    }
}

ALWAYS_INLINE void resume_after(D56 *chip, const Op *op) {
    const Op *next = &chip->ops[chip->pc];
    if (USUALLY(chip->core.clocks < chip->deadline) && USUALLY(next->is_translated)) {
        start_at(chip, next);
    } else {
        chip->core.last_address = address_of(chip, op);
    }
}

/* The last repetition may take an interrupt a step further, which the outer loop must see. */
static NEVER_INLINE void resume_after_repetition(D56 *chip, const Op *op) {
    if (!count_repetition(chip, op)) {
        if (chip->interrupts.stage != INTERRUPT_NONE) {
            chip->deadline = 0;
        }
        conclude(chip, op, false);
    }
    resume_after(chip, op);
}

ALWAYS_INLINE void resume_after_instruction(D56 *chip, const Op *op) {
    if (op->next == chip->loop_end) {
        end_pass(chip);
    }
    resume_after(chip, op);
}

void d56_run_generally(D56 *chip, const Op *op, Budget left) {
    settle(chip, left);
    if (RARELY(chip->is_repeating)) {
        chip->has_called = false;
        execute(chip, op);
        resume_after_repetition(chip, op);
    } else {
        execute(chip, op);
        resume_after_instruction(chip, op);
    }
}

void d56_run_on_generally(D56 *chip, const Op *op, Budget left) {
    settle(chip, left);
    chip->pc = op->next;
    if (chip->is_repeating) {
        chip->core.clocks -= op->queue_clocks;
        chip->has_called = false;
        resume_after_repetition(chip, op);
    } else {
        resume_after_instruction(chip, op);
    }
}

void d56_run_plainly(D56 *chip, uint64_t horizon) {
    chip->horizon = horizon;
    do {
        const Op *op = fetch(chip);
        if (!op->is_translated) { /* there is no memory */
            d56_run_carefully(chip);
            return;
        }
        chip->deadline = earlier(horizon, chip->core.clocks + LONGEST_CHAIN);
        start_at(chip, op);
    } while (chip->deadline != 0 && chip->core.clocks < horizon);
}
