/* Jumps, loops, bit instructions, and the instructions that stop or interrupt the program. When a handler is called,
 * the program counter is already behind its instruction. */
#include <inttypes.h>

#include "sim/dsp56001/handlers.h"
#include "sim/dsp56001/interrupts.h"
#include "sim/dsp56001/registers.h"
#include "sim/dsp56001/status.h"

/* Jumps and calls */

/* Nothing can change until the next event, so the turns up to it need not be executed. */
static NEVER_INLINE void spin(Dsp *dsp, const Op *op) {
    Core *core = &dsp->core;
    bool is_counted = dsp->is_repeating || op->next == dsp->loop_end;
    if (dsp->deadline == 0 || core->clocks >= dsp->horizon || is_counted) {
        core->idle_clocks += op->clocks;
        return;
    }
    if (dsp->next_event == NEVER) {
        dsp->is_spinning = true;
        d56_attend(dsp);
        return;
    }
    uint64_t skipped = align_up(dsp->horizon - core->clocks, op->clocks);
    core->clocks += skipped;
    core->idle_clocks += skipped + op->clocks;
}

ALWAYS_INLINE void jump_if(Dsp *dsp, const Op *op, uint32_t target, bool is_taken) {
    if (is_taken) {
        dsp->pc = target;
        if (op->may_spin) {
            spin(dsp, op);
        }
    }
}

static void call_if(Dsp *dsp, uint32_t target, bool is_taken) {
    if (is_taken) {
        d56_push(dsp, dsp->pc, d56_status(dsp));
        dsp->pc = target;
        dsp->has_called = true;
    }
}

static void run_jmp(Dsp *dsp, const Op *op) {
    jump_if(dsp, op, d56_address(dsp, &op->operands[0]), true);
}

static void run_jcc(Dsp *dsp, const Op *op) {
    jump_if(dsp, op, d56_address(dsp, &op->operands[0]), d56_condition_holds(dsp, op->condition));
}

static void run_jsr(Dsp *dsp, const Op *op) {
    call_if(dsp, d56_address(dsp, &op->operands[0]), true);
}

static void run_jscc(Dsp *dsp, const Op *op) {
    call_if(dsp, d56_address(dsp, &op->operands[0]), d56_condition_holds(dsp, op->condition));
}

static void run_rts(Dsp *dsp, const Op *op) {
    (void)op;
    dsp->pc = dsp->stack_high[d56_lower_stack(dsp)];
}

static void run_rti(Dsp *dsp, const Op *op) {
    (void)op;
    unsigned slot = d56_lower_stack(dsp);
    dsp->pc = dsp->stack_high[slot];
    d56_set_status(dsp, dsp->stack_low[slot]);
}

/* Bits */

static uint32_t bit_of(const Op *op) {
    return (uint32_t)1 << op->operands[0].value & WORD_MASK;
}

static bool is_bit_set(Dsp *dsp, const Op *op) {
    return (d56_load(dsp, &op->operands[1]) & bit_of(op)) != 0;
}

static void run_jset(Dsp *dsp, const Op *op) {
    jump_if(dsp, op, op->operands[2].value, is_bit_set(dsp, op));
}

static void run_jclr(Dsp *dsp, const Op *op) {
    jump_if(dsp, op, op->operands[2].value, !is_bit_set(dsp, op));
}

static void run_jsset(Dsp *dsp, const Op *op) {
    call_if(dsp, op->operands[2].value, is_bit_set(dsp, op));
}

static void run_jsclr(Dsp *dsp, const Op *op) {
    call_if(dsp, op->operands[2].value, !is_bit_set(dsp, op));
}

static void run_btst(Dsp *dsp, const Op *op) {
    dsp->carry = is_bit_set(dsp, op);
}

/* The carry gets the old bit, unless it is the very bit that is changed. */
static void change_bit(Dsp *dsp, const Op *op, uint32_t cleared, uint32_t inverted) {
    Access operand = op->operands[1];
    if (operand.kind != ACCESS_REGISTER) {
        operand = (Access){ACCESS_ABSOLUTE, .space = operand.space, .value = d56_address(dsp, &operand)};
    }
    uint32_t word = d56_load(dsp, &operand);
    d56_store(dsp, &operand, (word & ~cleared) ^ inverted);
    dsp->next_late.reg = D56_NO_REGISTER; /* it takes long enough for a pointer to be ready */
    if (operand.kind != ACCESS_REGISTER || operand.number != D56_SR || bit_of(op) != SR_C) {
        dsp->carry = (word & bit_of(op)) != 0;
    }
}

static void run_bclr(Dsp *dsp, const Op *op) {
    change_bit(dsp, op, bit_of(op), 0);
}

static void run_bset(Dsp *dsp, const Op *op) {
    change_bit(dsp, op, bit_of(op), bit_of(op));
}

static void run_bchg(Dsp *dsp, const Op *op) {
    change_bit(dsp, op, 0, bit_of(op));
}

static void run_andi(Dsp *dsp, const Op *op) {
    d56_store(dsp, &op->operands[1], d56_load(dsp, &op->operands[1]) & op->operands[0].value);
}

static void run_ori(Dsp *dsp, const Op *op) {
    d56_store(dsp, &op->operands[1], d56_load(dsp, &op->operands[1]) | op->operands[0].value);
}

/* Loops */

/* The count is read between the two pushes, which shows when it is sp or ssl. */
static void run_do(Dsp *dsp, const Op *op) {
    d56_push(dsp, dsp->reg[D56_LA], dsp->reg[D56_LC]);
    dsp->reg[D56_LC] = d56_load(dsp, &op->operands[0]) & ADDRESS_MASK;
    d56_push(dsp, dsp->pc, d56_status(dsp));
    dsp->reg[D56_LA] = (op->operands[1].value - 1) & ADDRESS_MASK;
    dsp->reg[D56_SR] |= SR_LOOP;
    d56_note_loop(dsp);
}

void d56_leave_loop(Dsp *dsp) {
    uint32_t outer_flag = dsp->stack_low[d56_lower_stack(dsp)] & SR_LOOP;
    unsigned slot = d56_lower_stack(dsp);
    dsp->reg[D56_SR] = (dsp->reg[D56_SR] & ~(uint32_t)SR_LOOP) | outer_flag;
    dsp->reg[D56_LA] = dsp->stack_high[slot];
    dsp->reg[D56_LC] = dsp->stack_low[slot];
    d56_note_loop(dsp);
}

static void run_enddo(Dsp *dsp, const Op *op) {
    (void)op;
    d56_leave_loop(dsp);
}

static void run_rep(Dsp *dsp, const Op *op) {
    uint32_t count = d56_load(dsp, &op->operands[0]) & ADDRESS_MASK;
    dsp->lc_before_repeat = dsp->reg[D56_LC];
    dsp->reg[D56_LC] = count;
    dsp->is_repeating = true;
}

/* The rest */

static void run_lua(Dsp *dsp, const Op *op) {
    d56_load_address_register(dsp, op->operands[1].number, d56_stepped(dsp, &op->operands[0]));
}

static void run_wait(Dsp *dsp, const Op *op) {
    (void)op;
    dsp->activity = WAITING;
    d56_attend(dsp);
}

static void run_stop(Dsp *dsp, const Op *op) {
    (void)op;
    dsp->activity = STOPPED;
    d56_attend(dsp);
}

static void run_reset(Dsp *dsp, const Op *op) {
    (void)op;
    d56_peripherals_reset(dsp->peripherals);
    dsp->interrupts.priorities = 0;
    d56_attend(dsp);
}

static void run_swi(Dsp *dsp, const Op *op) {
    (void)op;
    d56_trap(dsp, TRAP_SWI);
}

static void run_illegal(Dsp *dsp, const Op *op) {
    (void)op;
    d56_fault(dsp, "the instruction ILLEGAL");
    d56_trap(dsp, TRAP_ILLEGAL);
}

void d56_run_undefined(Dsp *dsp, const Op *op) {
    d56_fault(dsp, "an illegal instruction, $%06" PRIx32, op->operands[0].value);
    d56_trap(dsp, TRAP_ILLEGAL);
}

void d56_run_foreign(Dsp *dsp, const Op *op) {
    d56_fault(dsp, "an instruction of the DSP56002, $%06" PRIx32 ", which the DSP56001 lacks", op->operands[0].value);
    d56_trap(dsp, TRAP_ILLEGAL);
}

void d56_run_absent(Dsp *dsp, const Op *op) {
    d56_fault(dsp, "the program goes on at p:$%" PRIx32 ", where the board has no memory", op->operands[0].value);
}

Handler *d56_control_handler(D56Operation operation) {
    static Handler *const handlers[D56_OPERATIONS] = {
        [D56_ANDI] = run_andi,   [D56_BCHG] = run_bchg, [D56_BCLR] = run_bclr,   [D56_BSET] = run_bset,
        [D56_BTST] = run_btst,   [D56_DO] = run_do,     [D56_ENDDO] = run_enddo, [D56_ILLEGAL] = run_illegal,
        [D56_JCC] = run_jcc,     [D56_JCLR] = run_jclr, [D56_JMP] = run_jmp,     [D56_JSCC] = run_jscc,
        [D56_JSCLR] = run_jsclr, [D56_JSET] = run_jset, [D56_JSR] = run_jsr,     [D56_JSSET] = run_jsset,
        [D56_LUA] = run_lua,     [D56_ORI] = run_ori,   [D56_REP] = run_rep,     [D56_RESET] = run_reset,
        [D56_RTI] = run_rti,     [D56_RTS] = run_rts,   [D56_STOP] = run_stop,   [D56_SWI] = run_swi,
        [D56_WAIT] = run_wait,
    };
    return handlers[operation];
}
