/* Nothing is taken on trust. A program listens if an impulse gives another output than the notes do, and it is a linear
 * filter if its response to the impulse foretells what it made of the notes. */
#include "dspwrap/audition_sound.h"

#include <math.h>

#include "dspwrap/audition_signals.h"
#include "dspwrap/audition_template.h"

static double peak_of(Trace trace) {
    float peak = 0;
    for (size_t i = 0; i < trace.count; i++) {
        peak = fabsf(trace.values[i]) > peak ? fabsf(trace.values[i]) : peak;
    }
    return peak;
}

/* ---- Hearing */

/* What passes two high-pass poles must be a fair part of all that varies, and swing to and fro, as a step does not. */
bool trace_is_audible(Trace trace, uint32_t rate) {
    enum { LOWEST_HERTZ = 40, FEWEST_SWINGS = 20 };
    const double faintest = 0.001;
    const double least_part = 0.05;
    double follow = 1 - exp(-TURN * LOWEST_HERTZ / rate);
    double lows[2] = {0};
    double sum = 0;
    double energy = 0;
    double high_energy = 0;
    double side = 1;
    size_t swings = 0;
    for (size_t i = 0; i < trace.count; i++) {
        double high = trace.values[i];
        sum += high;
        energy += high * high;
        for (size_t pole = 0; pole < COUNT_OF(lows); pole++) {
            lows[pole] += follow * (high - lows[pole]);
            high -= lows[pole];
        }
        high_energy += high * high;
        if (high * side > faintest) {
            side = -side;
            swings++;
        }
    }
    return swings >= FEWEST_SWINGS && high_energy > least_part * (energy - sum * sum / (double)trace.count);
}

/* ---- Filters */

/* The impulse comes late, so that controls which glide have settled. It leaves room for some gain. */
#define IMPULSE_HEIGHT 0.5F
#define IMPULSE_SECONDS 0.25

/* Rounding leaves this much behind, in a filter that is at rest. */
static double residue_of(const Take *take) {
    return fmax(2 * take->step, 1e-6);
}

/* Tries samples all over the output, at a stride that shares no period with a note. */
static bool foretells(Trace response, Trace input, Trace output, size_t first) {
    enum { STRIDE = 211 };
    const double tolerance = 0.02;
    double energy = 0;
    double error = 0;
    for (size_t i = first; i < output.count; i += STRIDE) {
        double foretold = 0;
        for (size_t age = 0; age < response.count && age <= i; age++) {
            foretold += (double)response.values[age] * input.values[i - age];
        }
        energy += (double)output.values[i] * output.values[i];
        error += (foretold - output.values[i]) * (foretold - output.values[i]);
    }
    return error < tolerance * tolerance * energy;
}

/* Up to where it has died away. It is empty if the take ends on more than a thousandth of it. */
static Trace response_in(Arena *arena, const Take *take, unsigned channel, size_t start) {
    Trace whole = {NULL, take->channels[channel] + start, take->count - start};
    Trace tail = {NULL, whole.values + whole.count - whole.count / 8, whole.count / 8};
    double residue = residue_of(take);
    if (peak_of(tail) > fmax(residue, peak_of(whole) / 1000)) {
        return (Trace){0};
    }
    size_t count = whole.count;
    while (count > 0 && fabsf(whole.values[count - 1]) <= residue) {
        count--;
    }
    float *values = ARENA_ARRAY(arena, float, count);
    for (size_t i = 0; i < count; i++) {
        values[i] = whole.values[i] / IMPULSE_HEIGHT;
    }
    return (Trace){NULL, values, count};
}

static size_t impulse_position(const Board *board) {
    return (size_t)(IMPULSE_SECONDS * board->sample_rate);
}

/* Of the first channel that is not silent. It is empty unless the program is a linear filter. */
static Trace impulse_response(const Machine *machine, const Audition *heard, const Take *played, Take struck) {
    unsigned channel = heard->outputs.count > 1 && peak_of(take_channel(played, 0)) == 0;
    size_t start = impulse_position(machine->core->board);
    if (struck.failure != NULL || struck.count != played->count || start >= struck.count) {
        return (Trace){0};
    }
    struck.step = fmin(struck.step, played->step);
    Trace response = response_in(machine->arena, &struck, channel, start);
    response.label = heard->outputs.items[channel].label;
    return foretells(response, heard->inputs.items[0], take_channel(played, channel), start) ? response : (Trace){0};
}

/* ---- The whole */

static Traces outputs_of(Arena *arena, const Performer *performer, const Take *take) {
    static const char *const sides[TAKE_CHANNELS] = {"left", "right"};
    const char *const *names = performer->outputs[0] != NULL ? performer->outputs : sides;
    Traces outputs = {0};
    for (unsigned i = 0; i < take->format.channels && i < TAKE_CHANNELS; i++) {
        Trace trace = take_channel(take, i);
        trace.label = take->format.channels == 1 && names == sides ? "output" : names[i];
        if (i > 0 && traces_are_equal(trace, outputs.items[0])) {
            outputs.items[0].label = arena_printf(arena, "%s and %s", names[0], names[i]);
        } else {
            VECTOR_PUSH(arena, outputs, trace_copy(arena, trace));
        }
    }
    return outputs;
}

static Take record(const Performer *performer, Trace input) {
    Machine *machine = performer->machine;
    return performer->record != NULL ? performer->record(performer, input)
                                     : take_record(machine->arena, machine, input);
}

static void add_input(Arena *arena, const Performer *performer, Trace notes, const Take *played, Audition *audition) {
    Machine *machine = performer->machine;
    Trace impulse = signal_impulse(machine->arena, notes.count, impulse_position(machine->core->board), IMPULSE_HEIGHT);
    Take struck = record(performer, impulse);
    bool listens = false;
    for (unsigned i = 0; i < played->format.channels; i++) {
        listens |= !traces_are_equal(take_channel(played, i), take_channel(&struck, i));
    }
    if (!listens) {
        return;
    }
    notes.count = played->count;
    VECTOR_PUSH(arena, audition->inputs, trace_copy(arena, notes));
    Trace response = impulse_response(machine, audition, played, struck);
    if (response.count > 0) {
        audition->impulse_response = trace_copy(arena, response);
    }
}

static const char *describe(Arena *arena, const Performer *performer, const Audition *audition, const Take *played) {
    enum { LATE_AT_THE_START = 16 }; /* many a program turns its transmitter on early */
    Buffer method = buffer_new(arena);
    buffer_printf(&method, "The %s ran on the simulator for %.2g s at %u Hz%s.", performer->subject,
                  (double)played->count / audition->rate, audition->rate,
                  audition->inputs.count > 0 ? ", with four plucked notes, from soft to loud, at its input" : "");
    if (audition->impulse_response.count > 0) {
        buffer_add_string(&method, " The response comes from another run, on an impulse.");
    }
    if (played->late > LATE_AT_THE_START) {
        buffer_printf(&method, " It is too slow for the chip, which sent %zu stale frames.", played->late);
    }
    return buffer_string(&method);
}

Audition audition_sound(Arena *arena, const Performer *performer) {
    Machine *machine = performer->machine;
    const Board *board = machine->core->board;
    Trace notes = signal_plucks(machine->arena, board->sample_rate, (size_t)(performer->seconds * board->sample_rate));
    Take played = record(performer, notes);
    if (played.failure != NULL) {
        return (Audition){.failure = arena_printf(arena, "the %s %s", performer->subject, played.failure)};
    }
    Audition audition = {.rate = played.format.rate, .outputs = outputs_of(arena, performer, &played)};
    VECTOR_EACH (const Trace, output, audition.outputs) {
        audition.is_audible |= trace_is_audible(*output, audition.rate);
    }
    if (played.has_listened) {
        add_input(arena, performer, notes, &played, &audition);
    }
    audition.method = describe(arena, performer, &audition, &played);
    return audition;
}
