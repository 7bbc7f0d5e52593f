/* The analyser on notes that are made from a formula, so that each partial is known at every instant. */
#include <dspkit/partials.h>
#include <math.h>

#include "tests/unit/host_status.h"

#define TURN (2 * M_PI)

enum { RATE = DSPKIT_PARTIALS_RATE, PARTIALS = 6, METHODS = 2, VIBRATO_HERTZ = 6 };

typedef struct {
    double cents;    /* in frequency */
    double decibels; /* in amplitude */
    double radians;
    double residue; /* decibels by which the resynthesis's error lies below the sound */
} Bounds;

typedef struct {
    const char *name;
    double pitch;
    double rate;
    double decay;     /* decibels a second */
    double vibrato;   /* its depth, as a share of the frequency */
    double stiffness; /* stretches the partials as in a piano's string */
    double noise;     /* the peak of uniform noise */
    Bounds bounds;
} Tone;

/* dspkit_partials(3) quotes these bounds. */
static const Tone tones[] = {
    {"steady", 220, RATE, .bounds = {0.2, 0.01, 0.001, 70}},
    {"low", 27.5, RATE, .bounds = {0.2, 0.01, 0.001, 70}},
    {"high", 3520, RATE, .bounds = {0.2, 0.01, 0.001, 70}},
    {"at 96 kHz", 261.63, 96000, .bounds = {0.2, 0.01, 0.001, 70}},
    {"at 8 kHz", 261.63, 8000, .bounds = {0.2, 0.01, 0.001, 70}},
    {"inharmonic", 196, RATE, .stiffness = 0.0005, .bounds = {0.2, 0.01, 0.001, 70}},
    {"decaying", 330, RATE, .decay = 40, .bounds = {0.2, 0.01, 0.001, 50}},
    {"vibrato", 440, RATE, .vibrato = 0.01, .bounds = {0.5, 0.05, 0.05, 35}},
    {"noisy", 440, RATE, .noise = 0.01, .bounds = {5, 0.5, 0.1, 35}},
};

static const double seconds = 0.8;

/* The second is the strongest, which tempts an estimate of the pitch an octave up. */
static const double amplitudes[PARTIALS] = {0.15, 0.3, 0.12, 0.08, 0.05, 0.03};
static const unsigned harmonic_in_slot[PARTIALS] = {2, 1, 3, 4, 5, 6};

typedef struct {
    double amplitude;
    double frequency;
    double phase;
} Truth;

static Truth truth_of(const Tone *tone, unsigned harmonic, double time) {
    double frequency = harmonic * tone->pitch * sqrt(1 + tone->stiffness * (harmonic * harmonic - 1));
    double swing = TURN * VIBRATO_HERTZ;
    return (Truth){amplitudes[harmonic - 1] * pow(10, -tone->decay * time / 20),
                   frequency * (1 + tone->vibrato * cos(swing * time)),
                   harmonic + TURN * frequency * (time + tone->vibrato * sin(swing * time) / swing)};
}

static double clean_sound(const Tone *tone, double time) {
    double sum = 0;
    for (unsigned harmonic = 1; harmonic <= PARTIALS; harmonic++) {
        Truth truth = truth_of(tone, harmonic, time);
        sum += truth.amplitude * cos(truth.phase);
    }
    return sum;
}

static double next_noise(uint32_t *seed) {
    *seed = *seed * 1664525 + 1013904223;
    return ldexp(*seed, -31) - 1;
}

static DspkitPartials *analysed(const Tone *tone, double length, DspkitAnalysis options) {
    size_t count = (size_t)(length * tone->rate);
    float *samples = ARENA_ARRAY(unit_arena, float, count);
    uint32_t seed = 1;
    for (size_t i = 0; i < count; i++) {
        samples[i] = (float)(clean_sound(tone, (double)i / tone->rate) + tone->noise * next_noise(&seed));
    }
    options.rate = tone->rate;
    DspkitPartials *note = dspkit_partials_analyse(samples, count, &options);
    ck_assert_msg(note != NULL, "%s: %s", tone->name, dspkit_error());
    return note;
}

static const DspkitPartial *entry(const DspkitPartials *note, size_t frame, size_t slot) {
    return &note->table[frame * note->slots + slot];
}

static double cents_between(double a, double b) {
    return fabs(1200 * log2(a / b));
}

/* ---- The two syntheses in double precision, at a fraction of the way from one frame to the next */

/* The smoothest cubic of McAulay and Quatieri's "Speech analysis/synthesis based on a sinusoidal representation". */
static double oscillator(const DspkitPartial *from, const DspkitPartial *to, double x) {
    double speed = TURN * from->frequency * DSPKIT_SMS_HOP / RATE;
    double change = TURN * to->frequency * DSPKIT_SMS_HOP / RATE - speed;
    double gap = change / 2 + remainder((double)to->phase - from->phase - speed - change / 2, TURN);
    double phase = from->phase + speed * x + (3 * gap - change) * x * x + (change - 2 * gap) * x * x * x;
    return (from->amplitude * (1 - x) + to->amplitude * x) * cos(phase);
}

static double grain(const DspkitPartial *partial, double x) {
    double weight = 1 - fabs(x);
    return weight * partial->amplitude *
           cos(partial->phase + TURN * partial->frequency * x * DSPKIT_ABS_OLA_HOP / RATE);
}

static double resynthesized(const DspkitPartials *note, size_t sample) {
    size_t hop = dspkit_partials_hop(note->method);
    double x = (double)(sample % hop) / (double)hop;
    double sum = 0;
    for (size_t slot = 0; slot < note->slots; slot++) {
        const DspkitPartial *from = entry(note, sample / hop, slot);
        const DspkitPartial *to = from + note->slots;
        sum += note->method == DSPKIT_SMS ? oscillator(from, to, x) : grain(from, x) + grain(to, x - 1);
    }
    return sum;
}

static double residue_of(const Tone *tone, const DspkitPartials *note, double from, double to) {
    double sound = 0;
    double error = 0;
    for (size_t i = (size_t)(from * RATE); i < (size_t)(to * RATE); i++) {
        double wanted = clean_sound(tone, (double)i / RATE);
        sound += pow(wanted, 2);
        error += pow(wanted - resynthesized(note, i), 2);
    }
    return 10 * log10(sound / error);
}

/* ---- The tests */

/* Also that each partial is one track, in the slot that its strength earns. */
static Bounds errors_of(const Tone *tone, const DspkitPartials *note, double from, double to) {
    double step = (double)dspkit_partials_hop(note->method) / RATE;
    size_t first = (size_t)(from / step);
    Bounds worst = {.residue = residue_of(tone, note, from, to)};
    for (size_t frame = first; frame < (size_t)(to / step); frame++) {
        for (size_t slot = 0; slot < PARTIALS; slot++) {
            const DspkitPartial *found = entry(note, frame, slot);
            Truth truth = truth_of(tone, harmonic_in_slot[slot], (double)frame * step);
            if (found->harmonic != harmonic_in_slot[slot] || found->track != entry(note, first, slot)->track) {
                ck_abort_msg("%s: frame %zu has harmonic %u in slot %zu", tone->name, frame, found->harmonic, slot);
            }
            worst.cents = fmax(worst.cents, cents_between(found->frequency, truth.frequency));
            worst.decibels = fmax(worst.decibels, fabs(20 * log10(found->amplitude / truth.amplitude)));
            worst.radians = fmax(worst.radians, fabs(remainder(found->phase - truth.phase, TURN)));
        }
    }
    return worst;
}

START_TEST(partials_are_found_where_they_are) {
    const Tone *tone = &tones[_i / METHODS];
    DspkitPartials *note = analysed(tone, seconds, (DspkitAnalysis){.method = DSPKIT_SMS + (unsigned)_i % METHODS});
    ck_assert_uint_eq(note->slots, note->method == DSPKIT_SMS ? 7 : 20);
    ck_assert_double_lt(cents_between(note->pitch, tone->pitch), 2);
    Bounds worst = errors_of(tone, note, 0.1, seconds - 0.1);
    ck_assert_msg(worst.cents < tone->bounds.cents && worst.decibels < tone->bounds.decibels &&
                      worst.radians < tone->bounds.radians && worst.residue > tone->bounds.residue,
                  "%s, method %d: %g cents, %g dB, %g radians, a residue at %g dB", tone->name, note->method,
                  worst.cents, worst.decibels, worst.radians, worst.residue);
    ck_assert_int_eq(note->loop_end == 0, tone->decay > 0);
    dspkit_partials_free(note);
}

START_TEST(the_pitch_of_each_key_is_found) {
    for (int key = 21; key <= 105; key++) {
        Tone tone = {"a key", 440 * exp2((key - 69) / 12.0), RATE, .decay = 10, .noise = 0.01};
        DspkitPartials *note = analysed(&tone, key < 48 ? 0.4 : 0.1, (DspkitAnalysis){0});
        ck_assert_msg(cents_between(note->pitch, tone.pitch) < 2, "%g Hz is found at %g", tone.pitch, note->pitch);
        dspkit_partials_free(note);
    }
}

START_TEST(a_loop_is_whole_cycles_of_a_vibrato) {
    const DspkitPartialsMethod method = (DspkitPartialsMethod)_i;
    Tone tone = {"vibrato", 440, RATE, .vibrato = 0.02};
    DspkitPartials *note = analysed(&tone, 1, (DspkitAnalysis){.method = method});
    double cycles = (double)(note->loop_end - note->loop_start) * dspkit_partials_hop(method) / RATE * VIBRATO_HERTZ;
    ck_assert_double_gt(cycles, 0.9);
    ck_assert_double_eq_tol(cycles, round(cycles), 0.02);
    dspkit_partials_free(note);
}

START_TEST(few_slots_keep_the_strongest_and_a_given_pitch_stands) {
    const DspkitPartialsMethod method = (DspkitPartialsMethod)_i;
    DspkitPartials *note = analysed(&tones[0], 0.1, (DspkitAnalysis){.method = method, .sinusoids = 2, .pitch = 110});
    ck_assert_float_eq(note->pitch, 110);
    ck_assert_uint_eq(note->slots, 2);
    ck_assert_uint_eq(entry(note, 10, 0)->harmonic, 4);
    ck_assert_uint_eq(entry(note, 10, 1)->harmonic, 2);
    ck_assert_uint_eq(note->loop_end, 0);
    dspkit_partials_free(note);
}

/* One partial stops at 0.1 s, and one that is no harmonic starts at 0.2 s. */
START_TEST(a_slot_passes_from_a_dead_track_to_a_new_one) {
    enum { COUNT = RATE * 3 / 10 };
    float *samples = ARENA_ARRAY(unit_arena, float, COUNT);
    for (size_t i = 0; i < COUNT; i++) {
        double time = (double)i / RATE;
        samples[i] = (float)(time < 0.1   ? 0.5 * cos(TURN * 400 * time)
                             : time < 0.2 ? 0
                                          : 0.4 * cos(TURN * 1000 * time));
    }
    DspkitPartials *note = dspkit_partials_analyse(samples, COUNT, &(DspkitAnalysis){.sinusoids = 1, .pitch = 400});
    ck_assert_ptr_nonnull(note);
    const DspkitPartial *table = note->table;
    ck_assert(table[20].track == 1 && table[20].harmonic == 1 && table[60].track == 0);
    ck_assert(table[100].track == 2 && table[100].harmonic == 0);
    ck_assert_float_eq_tol(table[100].frequency, 1000, 0.1F);
    ck_assert(table[0].track == 1 && table[0].amplitude == 0 && table[note->frames - 1].amplitude == 0);
    double advance = TURN * table[1].frequency * DSPKIT_SMS_HOP / RATE;
    ck_assert_double_eq_tol(remainder(table[0].phase + advance - table[1].phase, TURN), 0, 1e-5);
    dspkit_partials_free(note);
}

/* 150 Hz is 3 resolutions, where the stronger one's main lobe is 35 dB down and the weaker makes no peak. */
START_TEST(synthesis_uncovers_a_hidden_partial) {
    enum { COUNT = RATE / 10 };
    float *samples = ARENA_ARRAY(unit_arena, float, COUNT);
    for (size_t i = 0; i < COUNT; i++) {
        samples[i] = (float)(0.5 * cos(TURN * 1000 * (double)i / RATE) + 0.005 * cos(TURN * 1150 * (double)i / RATE));
    }
    DspkitPartials *note = dspkit_partials_analyse(samples, COUNT, &(DspkitAnalysis){DSPKIT_ABS_OLA, 2, 1000, RATE});
    ck_assert_ptr_nonnull(note);
    ck_assert_float_eq_tol(entry(note, 10, 1)->frequency, 1150, 5);
    ck_assert_float_eq_tol(entry(note, 10, 1)->amplitude, 0.005F, 0.0005F);
    dspkit_partials_free(note);
}

START_TEST(what_is_no_note_is_refused) {
    enum { COUNT = RATE / 4 };
    float *samples = ARENA_ARRAY(unit_arena, float, COUNT);
    const DspkitAnalysis pitched = {.pitch = 440};
    NOT_MADE(dspkit_partials_analyse(samples, COUNT, NULL), DSPKIT_BAD_ARGUMENT, "silent");
    NOT_MADE(dspkit_partials_analyse(NULL, 0, NULL), DSPKIT_BAD_ARGUMENT, "silent");
    uint32_t seed = 1;
    for (size_t i = 0; i < COUNT; i++) {
        samples[i] = (float)next_noise(&seed);
    }
    NOT_MADE(dspkit_partials_analyse(samples, COUNT, NULL), DSPKIT_BAD_ARGUMENT, "no clear pitch");
    NOT_MADE(dspkit_partials_analyse(samples, 1, NULL), DSPKIT_BAD_ARGUMENT, "no clear pitch");
    NOT_MADE(dspkit_partials_analyse(samples, 100, &pitched), DSPKIT_BAD_ARGUMENT, "shorter than one period of 440 Hz");
    NOT_MADE(dspkit_partials_analyse(samples, 200, &pitched), DSPKIT_BAD_ARGUMENT, "no partial that lasts");
    samples[7] = NAN;
    NOT_MADE(dspkit_partials_analyse(samples, COUNT, NULL), DSPKIT_BAD_ARGUMENT, "sample 7 is nan");
}

START_TEST(bad_options_are_explained) {
    const float sample = 1;
    NOT_MADE(dspkit_partials_analyse(NULL, 1, NULL), DSPKIT_BAD_ARGUMENT, "NULL");
    NOT_MADE(dspkit_partials_analyse_file(NULL, NULL), DSPKIT_BAD_ARGUMENT, "NULL");
    NOT_MADE(dspkit_partials_analyse(&sample, (size_t)RATE * 164, NULL), DSPKIT_BAD_ARGUMENT, "may last 163");
    NOT_MADE(dspkit_partials_analyse(&sample, 1, &(DspkitAnalysis){.method = 3}), DSPKIT_BAD_ARGUMENT, "not a method");
    NOT_MADE(dspkit_partials_analyse(&sample, 1, &(DspkitAnalysis){.sinusoids = 129}), DSPKIT_BAD_ARGUMENT, "have 128");
    NOT_MADE(dspkit_partials_analyse(&sample, 1, &(DspkitAnalysis){.pitch = NAN}), DSPKIT_BAD_ARGUMENT, "pitch is nan");
    NOT_MADE(dspkit_partials_analyse(&sample, 1, &(DspkitAnalysis){.rate = 999}), DSPKIT_BAD_ARGUMENT, "rate is 999");
}

void unit_add_tests(TCase *tests) {
    tcase_add_loop_test(tests, partials_are_found_where_they_are, 0, METHODS * COUNT_OF(tones));
    tcase_add_test(tests, the_pitch_of_each_key_is_found);
    tcase_add_loop_test(tests, a_loop_is_whole_cycles_of_a_vibrato, DSPKIT_SMS, DSPKIT_ABS_OLA + 1);
    tcase_add_loop_test(tests, few_slots_keep_the_strongest_and_a_given_pitch_stands, DSPKIT_SMS, DSPKIT_ABS_OLA + 1);
    tcase_add_test(tests, a_slot_passes_from_a_dead_track_to_a_new_one);
    tcase_add_test(tests, synthesis_uncovers_a_hidden_partial);
    tcase_add_test(tests, what_is_no_note_is_refused);
    tcase_add_test(tests, bad_options_are_explained);
}
