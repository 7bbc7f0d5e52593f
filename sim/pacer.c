/* A held clock must never be what the orchestra is waiting for. The monitor waits only while it is ahead, but for its
 * last frames, so the clock is let go then, and also once a tick has shown that it will not end. */
#include "sim/pacer.h"

#include <math.h>

enum {
    READ_AHEAD = 2,   /* frames: the one asked for, and the next, whose first word is fetched early */
    LONGEST_TICK = 1, /* in seconds */
};

/* Leaves is_orchestra false if the symbol is not there. */
static Address look_up(Pacer *pacer, const char *name) {
    const Symbol *symbol = machine_symbol(pacer->machine, text_of(name));
    if (symbol == NULL) {
        pacer->is_orchestra = false;
        return (Address){NO_SPACE, 0};
    }
    return (Address){symbol->space, (uint32_t)object_symbol_value(pacer->machine->image, symbol).integer};
}

Pacer pacer_new(Machine *machine) {
    const OrchestraSymbols *symbols = machine->core->class->orchestra;
    if (symbols == NULL) {
        return (Pacer){.machine = machine};
    }
    Pacer pacer = {.machine = machine, .is_orchestra = true};
    pacer.count = look_up(&pacer, symbols->sample_count);
    pacer.tick_size = look_up(&pacer, symbols->tick_size).address;
    pacer.finish_start = look_up(&pacer, symbols->finish_start).address;
    pacer.finish_end = look_up(&pacer, symbols->finish_end).address;
    uint32_t ring_words = look_up(&pacer, symbols->ring_words).address;
    uint32_t channels = look_up(&pacer, symbols->channels).address;
    if (!pacer.is_orchestra || pacer.count.space == NO_SPACE || pacer.tick_size == 0 || channels == 0) {
        return (Pacer){.machine = machine};
    }
    pacer.ring_frames = ring_words / channels;
    return pacer;
}

uint64_t pacer_samples(const Pacer *pacer) {
    uint64_t samples = 0;
    return pacer->is_orchestra && machine_peek(pacer->machine, pacer->count, &samples) ? samples : 0;
}

static double clocks_a_sample(TickMark from, TickMark to) {
    return to.samples > from.samples ? (double)(to.busy_clocks - from.busy_clocks) / (double)(to.samples - from.samples)
                                     : 0;
}

static void mark_tick(Pacer *pacer, TickMark now) {
    /* The measure starts again with the first whole tick that has the cost of sending in it. */
    if (pacer->first.samples == 0 || (pacer->latest.is_sounding && !pacer->first.is_sounding)) {
        pacer->first = pacer->latest;
    }
    if (pacer->latest.samples > 0) {
        /* If several ticks have passed, all but one took less than a frame. */
        double clocks = (double)(now.busy_clocks - pacer->latest.busy_clocks);
        pacer->peak_clocks = fmax(pacer->peak_clocks, clocks / pacer->tick_size);
    }
    pacer->latest = now;
}

static bool is_finishing(const Pacer *pacer) {
    Core *core = pacer->machine->core;
    uint64_t pc = core->class->get_register(core, CORE_PC);
    return pc >= pacer->finish_start && pc < pacer->finish_end;
}

bool pacer_is_ready(Pacer *pacer, uint64_t supplied, uint64_t taken) {
    if (!pacer->is_orchestra || pacer->is_stuck) {
        return true;
    }
    const Core *core = pacer->machine->core;
    TickMark now = {pacer_samples(pacer), core->clocks, core->clocks - core->idle_clocks, taken > 0};
    if (now.samples != pacer->latest.samples) {
        mark_tick(pacer, now);
    }
    pacer->is_finishing = pacer->is_finishing || is_finishing(pacer);

    uint64_t margin = pacer->tick_size + READ_AHEAD;
    bool would_underrun = taken > 0 && taken + margin > now.samples;
    bool would_overrun = supplied + margin > now.samples + pacer->ring_frames;
    if (!(would_underrun || would_overrun) || pacer->is_finishing) {
        return true;
    }
    if (!pacer->is_late) {
        pacer->is_late = true;
        pacer->first_late_sample = now.samples;
    }
    pacer->is_stuck = now.clocks - pacer->latest.clocks > (uint64_t)LONGEST_TICK * core->board->clock_rate;
    return pacer->is_stuck;
}

void pacer_report(const Pacer *pacer, uint32_t rate) {
    Diagnostics *diagnostics = pacer->machine->diagnostics;
    double available = (double)pacer->machine->core->board->clock_rate / rate;
    double needed = clocks_a_sample(pacer->first, pacer->latest);
    double late_at = (double)pacer->first_late_sample / rate;
    if (pacer->is_stuck) {
        report_warning(diagnostics, NULL,
                       "the orchestra would miss real time: a tick did not end within %d s, and from there on the "
                       "sound is whatever the buffer held",
                       LONGEST_TICK);
    } else if (needed > available) {
        report_warning(diagnostics, NULL,
                       "the orchestra would miss real time: its load is %.1f%% (a sample needs %.1f clocks, and at %u "
                       "Hz the chip has %.1f)",
                       100 * needed / available, needed, rate, available);
    } else if (pacer->is_late) {
        report_warning(diagnostics, NULL,
                       "the orchestra would miss real time at %.3f s: its load is %.1f%% on average, but peaks at "
                       "about %.0f%%",
                       late_at, 100 * needed / available, 100 * pacer->peak_clocks / available);
    }
}
