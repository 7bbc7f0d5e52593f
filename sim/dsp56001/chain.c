/* What happens between instructions: the passes of a loop, repetitions, and the way through a vector. The rules come
 * first, and then the chain, which calls on them wherever it does more than run on or go round. */
#include "sim/dsp56001/chain.h"

#include "sim/dsp56001/handlers.h"
#include "sim/dsp56001/interrupts.h"
#include "sim/dsp56001/registers.h"
#include "sim/dsp56001/status.h"
#include "sim/dsp56001/sums.h"

static uint32_t address_of(const Dsp *dsp, const Op *op) {
    return (uint32_t)(op - dsp->ops);
}

static const Op *fetch(Dsp *dsp) {
    const Op *op = &dsp->ops[dsp->pc];
    if (RARELY(!op->is_translated)) {
        d56_translate(dsp, dsp->pc);
    }
    return op;
}

ALWAYS_INLINE void execute(Dsp *dsp, const Op *op) {
    dsp->pc = op->next;
    dsp->core.clocks += op->clocks;
    dsp->core.instructions++;
    op->perform(dsp, op);
}

/* Loops and repeats */

static uint32_t loop_start(const Dsp *dsp) {
    return dsp->stack_high[dsp->reg[D56_SP] & SP_SLOT];
}

static void count_down(Dsp *dsp) {
    dsp->reg[D56_LC] = (dsp->reg[D56_LC] - 1) & ADDRESS_MASK;
}

ALWAYS_INLINE void count_pass(Dsp *dsp) {
    if (dsp->reg[D56_LC] == 1) {
        d56_leave_loop(dsp);
        return;
    }
    count_down(dsp);
    if (dsp->pc == dsp->loop_end) {
        dsp->pc = loop_start(dsp);
    }
}

/* The chip counts the pass when it fetches the last word, so a call there returns to wherever the loop goes on. */
static NEVER_INLINE void count_pass_before_call(Dsp *dsp) {
    uint32_t routine = dsp->pc;
    dsp->pc = dsp->stack_high[d56_lower_stack(dsp)];
    count_pass(dsp);
    d56_push(dsp, dsp->pc, d56_status(dsp));
    dsp->pc = routine;
}

/* The last word of the open loop has been executed. If it has jumped, the pass is counted and the jump still holds. */
ALWAYS_INLINE void end_pass(Dsp *dsp) {
    if (USUALLY(dsp->pc == dsp->loop_end) || dsp->stack_high[dsp->reg[D56_SP] & SP_SLOT] != dsp->loop_end) {
        count_pass(dsp);
    } else {
        count_pass_before_call(dsp);
    }
}

/* Returns whether another is to come. Only the last pays for the fetch. */
ALWAYS_INLINE bool count_repetition(Dsp *dsp, const Op *op) {
    if (dsp->reg[D56_LC] != 1) {
        count_down(dsp);
        dsp->core.clocks -= op->fetch_waits;
        dsp->pc = address_of(dsp, op);
        return true;
    }
    dsp->reg[D56_LC] = dsp->lc_before_repeat;
    dsp->is_repeating = false;
    return false;
}

/* After an instruction, or after the last of its repetitions. */
static void conclude(Dsp *dsp, const Op *op, bool is_traced) {
    if (dsp->interrupts.stage == INTERRUPT_IN_VECTOR) {
        d56_step_through_vector(dsp, dsp->pc != op->next);
        return;
    }
    if (op->next == dsp->loop_end) {
        end_pass(dsp);
    }
    dsp->interrupts.delay -= dsp->interrupts.delay > 0;
    if (is_traced && !dsp->is_repeating) {
        d56_trap(dsp, TRAP_TRACE);
    }
}

void d56_run_carefully(Dsp *dsp) {
    uint32_t address = dsp->pc;
    const Op *op = fetch(dsp);
    bool is_repetition = dsp->is_repeating;
    bool is_traced = (dsp->reg[D56_SR] & SR_TRACE) != 0;
    dsp->deadline = 0;
    dsp->has_called = false;
    dsp->late = dsp->next_late;
    dsp->next_late.reg = D56_NO_REGISTER;
    execute(dsp, op);
    dsp->late.reg = D56_NO_REGISTER;
    if (op->perform != d56_run_absent) { /* a jump into nothing is the jump's fault */
        dsp->core.last_address = address;
    }
    if (!is_repetition || !count_repetition(dsp, op)) {
        conclude(dsp, op, is_traced);
    }
}

/* Chains. Inside one, the clock count and the program counter are kept up to date only for a `perform`. */

/* Brings the counts up to date. */
static void settle(Dsp *dsp, Budget left) {
    dsp->core.clocks = dsp->deadline - 1 - (uint64_t)(left >> COUNT_BITS);
    dsp->core.instructions += (uint32_t)left % CLOCK;
}

void d56_run_untranslated(Dsp *dsp, const Op *op, Budget left) {
    settle(dsp, left);
    dsp->pc = address_of(dsp, op);
}

/* Goes on at an Op, with whatever loop or repeat is open now. */
ALWAYS_INLINE void start_at(Dsp *dsp, const Op *op) {
    if (RARELY(dsp->is_repeating)) {
        dsp->turn = op->following;
        dsp->again = op;
        dsp->refund = (op->fetch_waits + op->queue_clocks) * CLOCK;
    } else {
        dsp->turn = &dsp->ops[dsp->loop_end];
        dsp->again = &dsp->ops[loop_start(dsp)];
        dsp->refund = 0;
    }
    dsp->least_count = dsp->again->is_translated ? 1 : UINT32_MAX;
    Budget left = (Budget)(dsp->deadline - 1 - dsp->core.clocks) * CLOCK;
    if (op->is_sum && op == dsp->again && op->following == dsp->turn) {
        d56_run_sum(dsp, op, left);
    } else {
        op->run(dsp, op, left);
    }
}

ALWAYS_INLINE void resume_after(Dsp *dsp, const Op *op) {
    const Op *next = &dsp->ops[dsp->pc];
    if (USUALLY(dsp->core.clocks < dsp->deadline) && USUALLY(next->is_translated)) {
        start_at(dsp, next);
    } else {
        dsp->core.last_address = address_of(dsp, op);
    }
}

/* The last repetition may take an interrupt a step further, which the outer loop must see. */
static NEVER_INLINE void resume_after_repetition(Dsp *dsp, const Op *op) {
    if (!count_repetition(dsp, op)) {
        if (dsp->interrupts.stage != INTERRUPT_NONE) {
            dsp->deadline = 0;
        }
        conclude(dsp, op, false);
    }
    resume_after(dsp, op);
}

ALWAYS_INLINE void resume_after_instruction(Dsp *dsp, const Op *op) {
    if (op->next == dsp->loop_end) {
        end_pass(dsp);
    }
    resume_after(dsp, op);
}

void d56_run_generally(Dsp *dsp, const Op *op, Budget left) {
    settle(dsp, left);
    if (RARELY(dsp->is_repeating)) {
        dsp->has_called = false;
        execute(dsp, op);
        resume_after_repetition(dsp, op);
    } else {
        execute(dsp, op);
        resume_after_instruction(dsp, op);
    }
}

void d56_run_on_generally(Dsp *dsp, const Op *op, Budget left) {
    settle(dsp, left);
    dsp->pc = op->next;
    if (dsp->is_repeating) {
        dsp->core.clocks -= op->queue_clocks;
        dsp->has_called = false;
        resume_after_repetition(dsp, op);
    } else {
        resume_after_instruction(dsp, op);
    }
}

void d56_run_plainly(Dsp *dsp, uint64_t horizon) {
    dsp->horizon = horizon;
    do {
        const Op *op = fetch(dsp);
        if (!op->is_translated) { /* there is no memory */
            d56_run_carefully(dsp);
            return;
        }
        dsp->deadline = earlier(horizon, dsp->core.clocks + LONGEST_CHAIN);
        start_at(dsp, op);
    } while (dsp->deadline != 0 && dsp->core.clocks < horizon);
}
