/* Branches, repeats, traps and interrupts. The end of a delayed branch's slots and the end of a repeated block are one
 * thing to a chain: a last word, after which the program turns. */
#include "sim/tms320c3x/control.h"

#include "isa/tms320c3x/table.h"
#include "sim/tms320c3x/fetch.h"
#include "sim/tms320c3x/operations.h"
#include "sim/tms320c3x/peripherals.h"
#include "sim/tms320c3x/translate.h"

enum { INTERRUPT_CYCLES = 4, FIRST_TRAP_VECTOR = 0x20, TABLE_POINTER_SHIFT = 16 };
enum { ST_MODES = ST_OVM | ST_RM | ST_CF | ST_CE | ST_GIE | ST_EDGES };

/* ---- The control registers */

uint32_t c32_get_status(const C32 *chip) {
    return (chip->registers[C3X_ST].bits & ST_MODES) | c32_flags(chip);
}

void c32_aim_repeat(C32 *chip) {
    if (!chip->is_in_delay) {
        chip->last_word = c32_is_set(chip, ST_RM) ? chip->registers[C3X_RE].bits & ADDRESS_MASK : NO_ADDRESS;
    }
}

void c32_set_status(C32 *chip, uint32_t status) {
    chip->registers[C3X_ST].bits = status & ST_MODES;
    chip->flags = (Flags){.outcome = c32_outcome((status & ST_Z) == 0, status & (ST_N | ST_V | ST_UF)),
                          .carry = status & ST_C,
                          .latches = status & (ST_LV | ST_LUF)};
    if ((status & ST_CC) != 0) {
        c32_clear_cache(chip);
    }
    chip->repeats_single &= (status & ST_RM) != 0;
    c32_close_window(chip);
    c32_aim_repeat(chip);
}

void c32_guard_control_registers(C32 *chip, const Op *op) {
    Register *status = &chip->registers[C3X_ST];
    c32_attend(chip); /* which also ends its chain behind it */
    c32_advance_timers(chip);
    status->bits = c32_get_status(chip);
    op->guarded(chip, op, chip->core.clocks);
    if (c32_control_handlers[op->operation] != NULL) {
        c32_control_handlers[op->operation](chip, op);
    }
    if (op->destinations[0] == status) {
        c32_set_status(chip, status->bits);
    }
    c32_aim_repeat(chip);
}

/* ---- Branches */

static uint32_t here(const C32 *chip) {
    return chip->core.last_address;
}

static void refuse_misplaced(C32 *chip) {
    c32_fault(chip, "the program counter is undefined after this instruction %s",
              chip->is_in_delay ? "in a delay slot" : "at the end of a repeat");
}

/* Every instruction that empties the pipeline begins so. */
ALWAYS_INLINE void flush(C32 *chip, const Op *op) {
    uint32_t reach = op->is_delayed ? C3X_DELAY_SLOTS : 0;
    if (!USUALLY(!chip->is_in_delay && chip->last_word - here(chip) > reach)) {
        refuse_misplaced(chip);
    }
    chip->core.clocks += op->timing.cycles - 1U;
}

ALWAYS_INLINE uint32_t target_of(const C32 *chip, const Op *op) {
    return (op->inputs[RIGHT]->bits + (op->is_relative ? here(chip) : 0)) & ADDRESS_MASK;
}

ALWAYS_INLINE void branch(C32 *chip, const Op *op, bool is_taken, uint32_t target) {
    flush(chip, op);
    if (op->is_delayed) {
        chip->is_in_delay = true;
        chip->last_word = (here(chip) + C3X_DELAY_SLOTS) & ADDRESS_MASK;
        chip->after_delay = is_taken ? target : chip->last_word + 1;
    } else if (is_taken) {
        chip->pc = target;
    }
}

static void jump(C32 *chip, const Op *op) {
    branch(chip, op, c32_holds(chip, op->condition), target_of(chip, op));
    if (chip->pc == here(chip)) {
        chip->activity = SPINNING;
        chip->spin_cycles = op->timing.cycles;
        c32_attend(chip);
    }
}

static void decrement_and_jump(C32 *chip, const Op *op) {
    Register *counter = op->destinations[0];
    uint32_t count = (counter->bits - 1) & ADDRESS_MASK;
    counter->bits = (counter->bits & ~(uint32_t)ADDRESS_MASK) | count;
    branch(chip, op, count <= ADDRESS_MASK / 2 && c32_holds(chip, op->condition), target_of(chip, op));
}

/* ---- Calls */

static void enter(C32 *chip, uint32_t target) {
    c32_write(chip, ++chip->registers[C3X_SP].bits & ADDRESS_MASK, chip->pc & ADDRESS_MASK, false);
    chip->pc = target & ADDRESS_MASK;
    chip->calls++;
}

static void enter_by_vector(C32 *chip, uint32_t vector) {
    uint32_t table = (chip->registers[C3X_IF].bits >> TABLE_POINTER_SHIFT) * PAGE_WORDS;
    chip->registers[C3X_ST].bits &= ~(uint32_t)ST_GIE;
    enter(chip, c32_read(chip, table + vector, false));
}

static void call(C32 *chip, const Op *op) {
    if (c32_holds(chip, op->condition)) {
        enter(chip, target_of(chip, op));
    }
    flush(chip, op);
}

static void trap(C32 *chip, const Op *op) {
    if (c32_holds(chip, op->condition)) {
        enter_by_vector(chip, FIRST_TRAP_VECTOR + op->constant.bits);
    }
    flush(chip, op);
}

static void rets(C32 *chip, const Op *op) {
    if (c32_holds(chip, op->condition)) {
        chip->pc = c32_read(chip, chip->registers[C3X_SP].bits-- & ADDRESS_MASK, false) & ADDRESS_MASK;
        chip->calls -= chip->calls > 0;
    }
    flush(chip, op);
}

static void enable_interrupts(C32 *chip) {
    chip->registers[C3X_ST].bits |= ST_GIE;
    c32_attend(chip);
}

static void reti(C32 *chip, const Op *op) {
    rets(chip, op);
    if (c32_holds(chip, op->condition)) {
        enable_interrupts(chip);
    }
}

void c32_take_interrupt(C32 *chip, uint32_t requests) {
    unsigned source = (unsigned)__builtin_ctz(requests);
    chip->registers[C3X_IF].bits &= ~(1U << source);
    chip->core.clocks++;
    enter_by_vector(chip, source + 1);
    chip->core.clocks += INTERRUPT_CYCLES - 1;
    chip->history = c32_empty_history();
    chip->activity = RUNNING;
}

/* ---- Repeats */

static void begin_repeat(C32 *chip, const Op *op, uint32_t last) {
    flush(chip, op);
    chip->registers[C3X_RS].bits = chip->pc & ADDRESS_MASK;
    chip->registers[C3X_RE].bits = last & ADDRESS_MASK;
    chip->registers[C3X_ST].bits |= ST_RM;
    c32_aim_repeat(chip);
}

static void rptb(C32 *chip, const Op *op) {
    begin_repeat(chip, op, target_of(chip, op));
}

static void rpts(C32 *chip, const Op *op) {
    chip->registers[C3X_RC].bits = op->inputs[RIGHT]->bits;
    chip->repeats_single = true;
    begin_repeat(chip, op, chip->pc);
}

static void end_repeat(C32 *chip) {
    chip->registers[C3X_ST].bits &= ~(uint32_t)ST_RM;
    if (chip->repeats_single) {
        chip->repeats_single = false;
        c32_close_window(chip);
    }
}

void c32_turn(C32 *chip, uint32_t word) {
    if (chip->is_in_delay) {
        chip->is_in_delay = false;
        chip->pc = chip->after_delay;
    } else if ((int32_t)--chip->registers[C3X_RC].bits < 0) {
        end_repeat(chip);
    } else {
        chip->pc = chip->registers[C3X_RS].bits & ADDRESS_MASK;
        if (chip->repeats_single && chip->window.words != chip->cache.held) {
            c32_hold_word(chip, word);
        }
        return;
    }
    c32_aim_repeat(chip);
    if (chip->holds_request) {
        c32_attend(chip);
    }
}

void c32_go_to(C32 *chip, uint32_t address) {
    chip->pc = address & ADDRESS_MASK;
    chip->activity = RUNNING;
    chip->is_in_delay = false;
    chip->history = c32_empty_history();
    if (chip->repeats_single) {
        end_repeat(chip);
    }
    c32_close_window(chip);
    c32_aim_repeat(chip);
}

/* ---- The rest */

static void idle(C32 *chip, const Op *op) {
    flush(chip, op);
    enable_interrupts(chip);
    chip->activity = WAITING;
}

static void swi(C32 *chip, const Op *op) {
    flush(chip, op);
    chip->activity = HALTED;
    c32_attend(chip);
}

static void lopower(C32 *chip, const Op *op) {
    (void)op;
    c32_fault(chip, "the slow clock of LOPOWER is not simulated");
}

void c32_illegal(C32 *chip, const Op *op) {
    c32_fault(chip, "the word 0x%08x is no instruction", (unsigned)op->word);
}

Handler *const c32_control_handlers[C3X_OPERATIONS] = {
    [C3X_BR] = jump,      [C3X_B_IF] = jump,       [C3X_DB_IF] = decrement_and_jump,
    [C3X_CALL] = call,    [C3X_CALL_IF] = call,    [C3X_TRAP_IF] = trap,
    [C3X_RETS_IF] = rets, [C3X_RETI_IF] = reti,    [C3X_RPTB] = rptb,
    [C3X_RPTS] = rpts,    [C3X_IDLE] = idle,       [C3X_IDLE2] = idle,
    [C3X_SWI] = swi,      [C3X_LOPOWER] = lopower,
};
