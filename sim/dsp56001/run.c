/* The outer loop, which sees to peripherals, interrupts and stops between instructions. */
#include "sim/dsp56001/run.h"

#include "sim/dsp56001/boot.h"
#include "sim/dsp56001/chain.h"
#include "sim/dsp56001/interrupts.h"

void d56_fault(D56 *chip, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    core_note_fault(&chip->core, format, arguments);
    va_end(arguments);
    d56_attend(chip);
}

ALWAYS_INLINE void attend_to_events(D56 *chip) {
    if (chip->wants_attention || chip->core.clocks >= chip->next_event) {
        chip->wants_attention = false;
        chip->next_event = d56_peripherals_advance(chip->peripherals);
        if (chip->interrupts.stage == INTERRUPT_NONE) {
            d56_arbitrate(chip);
        }
    }
    if (chip->interrupts.stage == INTERRUPT_ACCEPTED) {
        d56_enter_vector_if_due(chip);
    }
}

ALWAYS_INLINE bool must_stop(D56 *chip, Stop *stop) {
    bool is_stuck = chip->next_event == NEVER && chip->interrupts.stage == INTERRUPT_NONE;
    if (chip->core.has_faulted) {
        *stop = STOP_FAULTED;
    } else if (chip->activity == STOPPED) {
        *stop = STOP_HALTED;
    } else if (chip->core.wants_pause) {
        *stop = STOP_ASKED;
    } else if (is_stuck && (chip->activity == WAITING || chip->is_spinning)) {
        *stop = STOP_IDLE;
    } else {
        return false;
    }
    chip->core.has_faulted = false;
    chip->core.wants_pause = false;
    return true;
}

/* The instructions in front of an accepted interrupt's vector. The horizon leaves no time for one too many. */
static void run_delay(D56 *chip, uint64_t horizon) {
    unsigned delay = chip->interrupts.delay;
    uint64_t instructions = chip->core.instructions;
    d56_run_plainly(chip, earlier(horizon, chip->core.clocks + (uint64_t)delay * FEWEST_CLOCKS - 1));
    chip->interrupts.delay = delay - (unsigned)(chip->core.instructions - instructions);
}

/* No interrupt comes between repetitions, so they are plain even while one is under way. */
static void run_until(D56 *chip, uint64_t horizon) {
    bool is_plain = chip->next_late.reg == D56_NO_REGISTER && (chip->reg[D56_SR] & SR_TRACE) == 0;
    if (is_plain && (chip->interrupts.stage == INTERRUPT_NONE || chip->is_repeating)) {
        d56_run_plainly(chip, horizon);
    } else if (is_plain && chip->interrupts.stage == INTERRUPT_ACCEPTED) {
        run_delay(chip, horizon);
    } else {
        d56_run_carefully(chip);
    }
}

ALWAYS_INLINE Stop go(D56 *chip, uint64_t until, bool is_one_step) {
    Core *core = &chip->core;
    uint64_t instructions = core->instructions;
    chip->wants_attention = true; /* the host or the debugger may have changed anything */
    for (Stop stop = STOP_PAUSED;;) {
        attend_to_events(chip);
        bool stops = must_stop(chip, &stop);
        chip->is_spinning = false;
        if (stops || core->clocks >= until || (is_one_step && core->instructions != instructions)) {
            return stop;
        }
        uint64_t deadline = earlier(chip->next_event, until);
        if (chip->activity == BOOTING) {
            if (!d56_boot(chip)) {
                return STOP_IDLE;
            }
        } else if (chip->activity == WAITING) {
            core->idle_clocks += deadline - core->clocks;
            core->clocks = deadline;
        } else if (is_one_step) {
            d56_run_carefully(chip);
        } else {
            run_until(chip, deadline);
        }
    }
}

Stop d56_run(Core *core, uint64_t until) {
    return go((D56 *)core, until, false);
}

Stop d56_step(Core *core, uint64_t until) {
    return go((D56 *)core, until, true);
}
