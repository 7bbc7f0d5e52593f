/* Jumps, loops, bit instructions, and the instructions that stop or interrupt the program. When a handler is called,
 * the program counter is already behind its instruction. */
#include <inttypes.h>

#include "sim/dsp56001/handlers.h"
#include "sim/dsp56001/interrupts.h"
#include "sim/dsp56001/registers.h"
#include "sim/dsp56001/status.h"

/* Jumps and calls */

/* Nothing can change until the next event, so the turns up to it need not be executed. */
static NEVER_INLINE void spin(D56 *chip, const Op *op) {
    Core *core = &chip->core;
    bool is_counted = chip->is_repeating || op->next == chip->loop_end;
    if (chip->deadline == 0 || core->clocks >= chip->horizon || is_counted) {
        core->idle_clocks += op->clocks;
        return;
    }
    if (chip->next_event == NEVER) {
        chip->is_spinning = true;
        d56_attend(chip);
        return;
    }
    uint64_t skipped = align_up(chip->horizon - core->clocks, op->clocks);
    core->clocks += skipped;
    core->idle_clocks += skipped + op->clocks;
}

ALWAYS_INLINE void jump_if(D56 *chip, const Op *op, uint32_t target, bool is_taken) {
    if (is_taken) {
        chip->pc = target;
        if (op->may_spin) {
            spin(chip, op);
        }
    }
}

static void call_if(D56 *chip, uint32_t target, bool is_taken) {
    if (is_taken) {
        d56_push(chip, chip->pc, d56_status(chip));
        chip->pc = target;
        chip->has_called = true;
    }
}

static void run_jmp(D56 *chip, const Op *op) {
    jump_if(chip, op, d56_address(chip, &op->operands[0]), true);
}

static void run_jcc(D56 *chip, const Op *op) {
    jump_if(chip, op, d56_address(chip, &op->operands[0]), d56_condition_holds(chip, op->condition));
}

static void run_jsr(D56 *chip, const Op *op) {
    call_if(chip, d56_address(chip, &op->operands[0]), true);
}

static void run_jscc(D56 *chip, const Op *op) {
    call_if(chip, d56_address(chip, &op->operands[0]), d56_condition_holds(chip, op->condition));
}

static void run_rts(D56 *chip, const Op *op) {
    (void)op;
    chip->pc = chip->stack_high[d56_lower_stack(chip)];
}

static void run_rti(D56 *chip, const Op *op) {
    (void)op;
    unsigned slot = d56_lower_stack(chip);
    chip->pc = chip->stack_high[slot];
    d56_set_status(chip, chip->stack_low[slot]);
}

/* Bits */

static uint32_t bit_of(const Op *op) {
    return (uint32_t)1 << op->operands[0].value & WORD_MASK;
}

static bool is_bit_set(D56 *chip, const Op *op) {
    return (d56_load(chip, &op->operands[1]) & bit_of(op)) != 0;
}

static void run_jset(D56 *chip, const Op *op) {
    jump_if(chip, op, op->operands[2].value, is_bit_set(chip, op));
}

static void run_jclr(D56 *chip, const Op *op) {
    jump_if(chip, op, op->operands[2].value, !is_bit_set(chip, op));
}

static void run_jsset(D56 *chip, const Op *op) {
    call_if(chip, op->operands[2].value, is_bit_set(chip, op));
}

static void run_jsclr(D56 *chip, const Op *op) {
    call_if(chip, op->operands[2].value, !is_bit_set(chip, op));
}

static void run_btst(D56 *chip, const Op *op) {
    chip->carry = is_bit_set(chip, op);
}

/* The carry gets the old bit, unless it is the very bit that is changed. */
static void change_bit(D56 *chip, const Op *op, uint32_t cleared, uint32_t inverted) {
    Access operand = op->operands[1];
    if (operand.kind != ACCESS_REGISTER) {
        operand = (Access){ACCESS_ABSOLUTE, .space = operand.space, .value = d56_address(chip, &operand)};
    }
    uint32_t word = d56_load(chip, &operand);
    d56_store(chip, &operand, (word & ~cleared) ^ inverted);
    chip->next_late.reg = D56_NO_REGISTER; /* it takes long enough for a pointer to be ready */
    if (operand.kind != ACCESS_REGISTER || operand.number != D56_SR || bit_of(op) != SR_C) {
        chip->carry = (word & bit_of(op)) != 0;
    }
}

static void run_bclr(D56 *chip, const Op *op) {
    change_bit(chip, op, bit_of(op), 0);
}

static void run_bset(D56 *chip, const Op *op) {
    change_bit(chip, op, bit_of(op), bit_of(op));
}

static void run_bchg(D56 *chip, const Op *op) {
    change_bit(chip, op, 0, bit_of(op));
}

static void run_andi(D56 *chip, const Op *op) {
    d56_store(chip, &op->operands[1], d56_load(chip, &op->operands[1]) & op->operands[0].value);
}

static void run_ori(D56 *chip, const Op *op) {
    d56_store(chip, &op->operands[1], d56_load(chip, &op->operands[1]) | op->operands[0].value);
}

/* Loops */

/* The count is read between the two pushes, which shows when it is sp or ssl. */
static void run_do(D56 *chip, const Op *op) {
    d56_push(chip, chip->reg[D56_LA], chip->reg[D56_LC]);
    chip->reg[D56_LC] = d56_load(chip, &op->operands[0]) & ADDRESS_MASK;
    d56_push(chip, chip->pc, d56_status(chip));
    chip->reg[D56_LA] = (op->operands[1].value - 1) & ADDRESS_MASK;
    chip->reg[D56_SR] |= SR_LOOP;
    d56_note_loop(chip);
}

void d56_leave_loop(D56 *chip) {
    uint32_t outer_flag = chip->stack_low[d56_lower_stack(chip)] & SR_LOOP;
    unsigned slot = d56_lower_stack(chip);
    chip->reg[D56_SR] = (chip->reg[D56_SR] & ~(uint32_t)SR_LOOP) | outer_flag;
    chip->reg[D56_LA] = chip->stack_high[slot];
    chip->reg[D56_LC] = chip->stack_low[slot];
    d56_note_loop(chip);
}

static void run_enddo(D56 *chip, const Op *op) {
    (void)op;
    d56_leave_loop(chip);
}

static void run_rep(D56 *chip, const Op *op) {
    uint32_t count = d56_load(chip, &op->operands[0]) & ADDRESS_MASK;
    chip->lc_before_repeat = chip->reg[D56_LC];
    chip->reg[D56_LC] = count;
    chip->is_repeating = true;
}

/* The rest */

static void run_lua(D56 *chip, const Op *op) {
    d56_load_address_register(chip, op->operands[1].number, d56_stepped(chip, &op->operands[0]));
}

static void run_wait(D56 *chip, const Op *op) {
    (void)op;
    chip->activity = WAITING;
    d56_attend(chip);
}

static void run_stop(D56 *chip, const Op *op) {
    (void)op;
    chip->activity = STOPPED;
    d56_attend(chip);
}

static void run_reset(D56 *chip, const Op *op) {
    (void)op;
    d56_peripherals_reset(chip->peripherals);
    chip->interrupts.priorities = 0;
    d56_attend(chip);
}

static void run_swi(D56 *chip, const Op *op) {
    (void)op;
    d56_trap(chip, TRAP_SWI);
}

static void run_illegal(D56 *chip, const Op *op) {
    (void)op;
    d56_fault(chip, "the instruction ILLEGAL");
    d56_trap(chip, TRAP_ILLEGAL);
}

void d56_run_undefined(D56 *chip, const Op *op) {
    d56_fault(chip, "an illegal instruction, $%06" PRIx32, op->operands[0].value);
    d56_trap(chip, TRAP_ILLEGAL);
}

void d56_run_foreign(D56 *chip, const Op *op) {
    d56_fault(chip, "an instruction of the DSP56002, $%06" PRIx32 ", which the DSP56001 lacks", op->operands[0].value);
    d56_trap(chip, TRAP_ILLEGAL);
}

void d56_run_absent(D56 *chip, const Op *op) {
    d56_fault(chip, "the program goes on at p:$%" PRIx32 ", where the board has no memory", op->operands[0].value);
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
