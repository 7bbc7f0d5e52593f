/* The outer loop, which sees to peripherals, interrupts and stops between instructions. */
#include "sim/dsp56001/run.h"

#include "sim/dsp56001/boot.h"
#include "sim/dsp56001/chain.h"
#include "sim/dsp56001/interrupts.h"

void d56_fault(Dsp *dsp, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    core_note_fault(&dsp->core, format, arguments);
    va_end(arguments);
    d56_attend(dsp);
}

ALWAYS_INLINE void attend_to_events(Dsp *dsp) {
    if (dsp->wants_attention || dsp->core.clocks >= dsp->next_event) {
        dsp->wants_attention = false;
        dsp->next_event = d56_peripherals_advance(dsp->peripherals);
        if (dsp->interrupts.stage == INTERRUPT_NONE) {
            d56_arbitrate(dsp);
        }
    }
    if (dsp->interrupts.stage == INTERRUPT_ACCEPTED) {
        d56_enter_vector_if_due(dsp);
    }
}

ALWAYS_INLINE bool must_stop(Dsp *dsp, Stop *stop) {
    bool is_stuck = dsp->next_event == NEVER && dsp->interrupts.stage == INTERRUPT_NONE;
    if (dsp->core.has_faulted) {
        *stop = STOP_FAULTED;
    } else if (dsp->activity == STOPPED) {
        *stop = STOP_HALTED;
    } else if (dsp->core.wants_pause) {
        *stop = STOP_ASKED;
    } else if (is_stuck && (dsp->activity == WAITING || dsp->is_spinning)) {
        *stop = STOP_IDLE;
    } else {
        return false;
    }
    dsp->core.has_faulted = false;
    dsp->core.wants_pause = false;
    return true;
}

/* The instructions in front of an accepted interrupt's vector. The horizon leaves no time for one too many. */
static void run_delay(Dsp *dsp, uint64_t horizon) {
    unsigned delay = dsp->interrupts.delay;
    uint64_t instructions = dsp->core.instructions;
    d56_run_plainly(dsp, earlier(horizon, dsp->core.clocks + (uint64_t)delay * FEWEST_CLOCKS - 1));
    dsp->interrupts.delay = delay - (unsigned)(dsp->core.instructions - instructions);
}

/* No interrupt comes between repetitions, so they are plain even while one is under way. */
static void run_until(Dsp *dsp, uint64_t horizon) {
    bool is_plain = dsp->next_late.reg == D56_NO_REGISTER && (dsp->reg[D56_SR] & SR_TRACE) == 0;
    if (is_plain && (dsp->interrupts.stage == INTERRUPT_NONE || dsp->is_repeating)) {
        d56_run_plainly(dsp, horizon);
    } else if (is_plain && dsp->interrupts.stage == INTERRUPT_ACCEPTED) {
        run_delay(dsp, horizon);
    } else {
        d56_run_carefully(dsp);
    }
}

ALWAYS_INLINE Stop go(Dsp *dsp, uint64_t until, bool is_one_step) {
    Core *core = &dsp->core;
    uint64_t instructions = core->instructions;
    dsp->wants_attention = true; /* the host or the debugger may have changed anything */
    for (Stop stop = STOP_PAUSED;;) {
        attend_to_events(dsp);
        bool stops = must_stop(dsp, &stop);
        dsp->is_spinning = false;
        if (stops || core->clocks >= until || (is_one_step && core->instructions != instructions)) {
            return stop;
        }
        uint64_t deadline = earlier(dsp->next_event, until);
        if (dsp->activity == BOOTING) {
            if (!d56_boot(dsp)) {
                return STOP_IDLE;
            }
        } else if (dsp->activity == WAITING) {
            core->idle_clocks += deadline - core->clocks;
            core->clocks = deadline;
        } else if (is_one_step) {
            d56_run_carefully(dsp);
        } else {
            run_until(dsp, deadline);
        }
    }
}

Stop d56_run(Core *core, uint64_t until) {
    return go((Dsp *)core, until, false);
}

Stop d56_step(Core *core, uint64_t until) {
    return go((Dsp *)core, until, true);
}
