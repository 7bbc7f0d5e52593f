/* The outer loop. It starts runs of Steps, for instructions that follow each other plainly, and does everything else.
 */
#include "sim/tms320c25/run.h"

#include "sim/tms320c25/handlers.h"
#include "sim/tms320c25/peripherals.h"

void c25_fault(C25 *chip, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    core_note_fault(&chip->core, format, arguments);
    va_end(arguments);
    c25_attend(chip);
}

/* NULL after a fault, which is that of the instruction that led here. */
ALWAYS_INLINE const Op *fetch(C25 *chip) {
    Op *op = &chip->ops[chip->pc];
    return USUALLY(op->start != NULL) || c25_translate(chip, op) ? op : NULL;
}

ALWAYS_INLINE void run_once(C25 *chip, const Op *op, unsigned cost) {
    chip->cost = cost;
    op->execution->once(chip, op);
    chip->core.clocks += op->cycles[chip->cost];
}

ALWAYS_INLINE void execute(C25 *chip, const Op *op) {
    chip->core.last_address = op->address;
    chip->core.instructions++;
    chip->pc = op->next;
    run_once(chip, op, 0);
}

void c25_step_carefully(C25 *chip, const Op *op, uint64_t clocks) {
    chip->core.clocks = clocks;
    execute(chip, op);
    c25_go_on(chip, op, &chip->ops[chip->pc], chip->core.clocks);
}

static void run_plainly(C25 *chip) {
    for (const Op *op; (op = fetch(chip)) != NULL;) {
        op->start(chip, op, chip->core.clocks);
        if (chip->core.clocks >= chip->deadline) {
            return;
        }
    }
}

/* What is fetched just after B0 has moved is not what lies there now, so its translation cannot be kept. */
static bool fetch_copy(C25 *chip, Op *copy) {
    if (chip->stale_fetches == 0) {
        const Op *op = fetch(chip);
        *copy = op != NULL ? *op : (Op){0};
        return op != NULL;
    }
    bool is_there = c25_translate(chip, copy);
    chip->stale_fetches >>= is_there ? (uint16_t)(copy->next - chip->pc) : 0;
    return is_there;
}

static void run_stale_instruction(C25 *chip) {
    Op op;
    if (fetch_copy(chip, &op)) {
        execute(chip, &op);
        chip->stale_fetches = chip->pc == op.next ? chip->stale_fetches : 0;
    }
}

/* ---- Repeats. One can be left at any run, for a frame that is due, and counts as an instruction when it is over. */

static bool begin_repeat(C25 *chip) {
    Op *op = &chip->repeat.op;
    if (!fetch_copy(chip, op)) {
        return false;
    }
    if (c25_is_repeatable(op->operation)) {
        return true;
    }
    chip->repeat.is_under_way = false;
    if (chip->repeat.count > 1) {
        c25_fault(chip, "%s cannot be repeated", c25_forms[op->operation].mnemonic);
    }
    execute(chip, op);
    return false;
}

static void run_repeat(C25 *chip) {
    Repeat *repeat = &chip->repeat;
    uint16_t address = chip->pc;
    if (repeat->runs == 0 && !begin_repeat(chip)) {
        return;
    }
    chip->core.last_address = address;
    chip->pc = repeat->op.next;
    Handler *loop = repeat->op.execution->repeat;
    do {
        run_once(chip, &repeat->op, repeat->runs > 0 ? COST_REPEATED : 0);
        repeat->runs++;
        if (loop != NULL) {
            loop(chip, &repeat->op);
        }
    } while (repeat->runs < repeat->count && chip->core.clocks < chip->deadline);
    if (repeat->runs < repeat->count) {
        chip->pc = address;
        return;
    }
    repeat->is_under_way = false;
    repeat->runs = 0;
    chip->core.instructions++;
    chip->shielded_at = repeat->op.operation == C25_EINT ? chip->core.instructions : chip->shielded_at;
}

/* ---- Waiting */

bool c25_uses_converter(const C25Chain *chain) {
    for (size_t i = 0; i < chain->count; i++) {
        if (chain->cards[i]->serial.is_in_use) {
            return true;
        }
    }
    return false;
}

static bool is_resting(const C25 *chip) {
    return chip->is_waiting || chip->spin_cycles > 0;
}

static bool is_chain_idle(const C25Chain *chain) {
    for (size_t i = 0; i < chain->count; i++) {
        const C25 *chip = chain->cards[i];
        if (!is_resting(chip) || chip->serial.is_in_use || c25_enabled(chip, chip->requests | TINT) != 0) {
            return false;
        }
    }
    return true;
}

static void rest(C25 *chip, uint64_t until) {
    uint64_t cycles = align_up(until - chip->core.clocks, chip->is_waiting ? 1 : chip->spin_cycles);
    chip->core.clocks += cycles;
    chip->core.idle_clocks += cycles;
}

/* ---- The outer loop */

/* Returns when something is next due. */
static uint64_t attend_to_events(C25 *chip) {
    uint64_t timer_event = c25_advance_timer(chip);
    if (c25_enabled(chip, chip->requests) == 0 || chip->repeat.is_under_way) {
        return timer_event;
    }
    if (chip->shielded_at == chip->core.instructions) {
        return chip->core.clocks;
    }
    c25_take_interrupt(chip);
    return c25_advance_timer(chip);
}

Stop c25_run_card(C25 *chip, uint64_t until, uint64_t instructions) {
    Core *core = &chip->core;
    bool is_one_step = instructions != NEVER;
    while (!core->has_faulted) {
        chip->deadline = earlier(attend_to_events(chip), until);
        if (is_resting(chip) && is_chain_idle(chip->chain)) {
            return STOP_IDLE;
        }
        if (core->clocks >= until || core->instructions >= instructions) {
            return STOP_PAUSED;
        }
        if (chip->is_waiting || (chip->spin_cycles > 0 && !is_one_step)) {
            rest(chip, chip->deadline);
        } else if (chip->repeat.is_under_way) {
            run_repeat(chip);
        } else if (chip->stale_fetches != 0) {
            run_stale_instruction(chip);
        } else {
            chip->deadline = is_one_step ? 0 : chip->deadline;
            run_plainly(chip);
        }
    }
    core->has_faulted = false;
    return STOP_FAULTED;
}
