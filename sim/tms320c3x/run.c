/* The outer loop: events, waits and stops. Between them it lets chains of instructions run. */
#include "sim/tms320c3x/run.h"

#include "sim/tms320c3x/chain.h"
#include "sim/tms320c3x/control.h"
#include "sim/tms320c3x/peripherals.h"

void c32_fault(C32 *chip, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    core_note_fault(&chip->core, format, arguments);
    va_end(arguments);
    c32_attend(chip);
}

/* Returns the requests for the CPU, which sees those that the DMA has just taken too. */
static uint32_t advance_peripherals(C32 *chip) {
    c32_advance_timers(chip);
    if (chip->host.arrives_at <= chip->core.clocks) {
        c32_deliver_host_word(chip);
    }
    while (chip->serial.next_frame <= chip->core.clocks) {
        c32_clock_frame(chip);
    }
    uint32_t taken = c32_advance_dma(chip);
    return (chip->registers[C3X_IF].bits | taken) & INTERRUPTS;
}

/* Returns when something is next due. */
static uint64_t attend_to_events(C32 *chip) {
    for (;;) {
        uint32_t requests = advance_peripherals(chip);
        uint32_t enables = chip->registers[C3X_IE].bits;
        uint32_t accepted = c32_is_set(chip, ST_GIE) ? requests & enables : 0;
        chip->holds_request = chip->repeats_single ? requests != 0 : chip->is_in_delay && accepted != 0;
        if (accepted == 0 || chip->holds_request || chip->activity == HALTED) {
            uint64_t timers_due = c32_timers_due(chip, enables | c32_dma_events(chip));
            return earlier(earlier(timers_due, c32_dma_due(chip)),
                           earlier(chip->host.arrives_at, chip->serial.next_frame));
        }
        c32_take_interrupt(chip, accepted);
    }
}

/* A branch to itself is a wait in which time passes by whole branches. */
static void rest(C32 *chip, uint64_t until, bool is_one_step) {
    uint64_t cycles = until - chip->core.clocks;
    if (chip->activity == SPINNING) {
        cycles = is_one_step ? chip->spin_cycles : align_up(cycles, chip->spin_cycles);
        chip->core.instructions += is_one_step;
    }
    chip->core.clocks += cycles;
    chip->core.idle_clocks += cycles;
}

/* Takes the reason for an early stop, if there is one. */
static Stop take_stop(C32 *chip) {
    Core *core = &chip->core;
    if (core->has_faulted) {
        core->has_faulted = false;
        return STOP_FAULTED;
    }
    if (core->wants_pause) {
        core->wants_pause = false;
        return STOP_ASKED;
    }
    if (chip->activity == HALTED) {
        chip->activity = RUNNING;
        return STOP_HALTED;
    }
    return STOP_PAUSED;
}

/* A step that waits ends when the DMA has used TXREG, so that the debugger can go on as the host. */
static Stop go(C32 *chip, uint64_t until, bool is_one_step) {
    Core *core = &chip->core;
    uint64_t instructions = core->instructions;
    chip->host.has_transferred = false;
    for (;;) {
        uint64_t due = attend_to_events(chip);
        Stop stop = take_stop(chip);
        if (stop != STOP_PAUSED) {
            return stop;
        }
        if (chip->activity != RUNNING && due == NEVER) {
            return STOP_IDLE;
        }
        bool has_stepped = core->instructions != instructions || chip->host.has_transferred;
        if (core->clocks >= until || (is_one_step && has_stepped)) {
            return STOP_PAUSED;
        }
        if (chip->activity == RUNNING) {
            chip->deadline = is_one_step ? 0 : earlier(earlier(due, until), core->clocks + LONGEST_CHAIN);
            c32_run_chains(chip);
        } else {
            rest(chip, earlier(due, until), is_one_step);
        }
    }
}

Stop c32_run(Core *core, uint64_t until) {
    return go((C32 *)core, until, false);
}

Stop c32_step(Core *core, uint64_t until) {
    return go((C32 *)core, until, true);
}
