/* What both engines play on the simulated board, in its real time. Each test runs once for each. */
#include "tests/unit/host_synth.h"

enum { LONGEST = RATE, SETTLING = 2205, WINDOW = 8820 };

/* ABS/OLA stands one or two bins in for a sinusoid. Half a bin off, they drift by pi 110/1024 in half a hop; under the
 * triangle, that costs this share of the amplitude. */
static const double bin_error = 0.04;

typedef struct {
    DspkitPort *port;
    DspkitSynth *synth;
    DspkitSynthFigures figures;
    float samples[LONGEST];
    size_t count;
} Take;

static void keep(void *context, const float *samples, size_t count) {
    Take *take = context;
    ck_assert_uint_le(take->count + count, LONGEST);
    memcpy(take->samples + take->count, samples, count * sizeof *samples);
    take->count += count;
}

static Take *take_begin(DspkitPartialsMethod engine, unsigned sinusoids) {
    Take *take = ARENA_NEW(unit_arena, Take);
    take->port = dspkit_simulator_open("tiger32");
    take->synth = dspkit_synth_open(&(DspkitSynthOptions){
        .engine = engine, .sinusoids = sinusoids, .gain = 1, .port = take->port, .consume = keep, .context = take});
    ck_assert_msg(take->synth != NULL, "%s", dspkit_error());
    return take;
}

/* The chip's clock must have run as long as the sound, but for the few frames of the start. */
static void take_end(Take *take, uint64_t samples) {
    OK(dspkit_synth_play(take->synth, samples));
    uint64_t time = dspkit_synth_time(take->synth);
    take->figures = dspkit_synth_figures(take->synth);
    ck_assert_uint_eq(dspkit_tiger_underruns(take->port), 0);
    ck_assert_double_eq_tol((double)dspkit_simulator_clocks(take->port), (double)time * 25e6 / RATE,
                            3.0 * take->figures.frame_cycles);
    OK(dspkit_synth_close(take->synth));
    ck_assert_uint_eq(take->count, time);
    take->port->close(take->port);
}

/* The amplitude at one frequency, under a Hann window whose main lobe is 10 Hz to either side. */
static double level_at(const Take *take, size_t first, double hertz) {
    double real = 0;
    double imaginary = 0;
    for (size_t n = 0; n < WINDOW; n++) {
        double sample = take->samples[first + n] * (1 - cos(2 * M_PI * (double)n / WINDOW));
        real += sample * cos(2 * M_PI * hertz * (double)n / RATE);
        imaginary += sample * sin(2 * M_PI * hertz * (double)n / RATE);
    }
    return 2 * hypot(real, imaginary) / WINDOW;
}

static void expect_level(const Take *take, size_t first, double hertz, double wanted, double tolerance) {
    double level = level_at(take, first, hertz);
    ck_assert_msg(fabs(level - wanted) < tolerance, "%.1f Hz is at %.5f, not %.5f", hertz, level, wanted);
}

/* The note's first frame is reached one hop after the note on. */
START_TEST(a_sine_comes_out_sample_for_sample) {
    const DspkitPartialsMethod method = (DspkitPartialsMethod)_i;
    size_t hop = dspkit_partials_hop(method);
    Take *take = take_begin(method, 0);
    map_everywhere(take->synth, steady_note(method, 1, 0.5, 440, 0), A4);
    OK(dspkit_synth_play(take->synth, 2 * hop));
    OK(dspkit_synth_note_on(take->synth, 0, 88, 127));
    take_end(take, 5001);
    double error = 0;
    for (size_t n = 0; n < take->count; n++) {
        double since = (double)n - 3.0 * (double)hop;
        double ramp = fmax(0, fmin(1, 1 + since / (double)hop));
        error = fmax(error, fabs(take->samples[n] - 0.5 * ramp * cos(2 * M_PI * hertz_of(88) * since / RATE)));
    }
    ck_assert_double_lt(error, _i == DSPKIT_SMS ? 0.001 : 0.5 * bin_error);
}

/* A sine of amplitude a and angle w a sample has second differences up to a w^2; a click has far larger ones. */
START_TEST(releases_steals_and_changes_of_volume_do_not_click) {
    const DspkitPartialsMethod method = (DspkitPartialsMethod)_i;
    Take *take = take_begin(method, _i == DSPKIT_SMS ? 50 : 128);
    unsigned voices = dspkit_synth_figures(take->synth).voices;
    map_everywhere(take->synth, steady_note(method, 1, 0.9 / voices, 440, 0), A4);
    for (unsigned note = 0; note <= voices; note++) {
        OK(dspkit_synth_note_on(take->synth, 0, 40 + note, 127));
        OK(dspkit_synth_play(take->synth, 1000));
    }
    OK(dspkit_synth_set_volume(take->synth, 0, 0.5));
    OK(dspkit_synth_midi(take->synth, (const uint8_t[]){0xb0, 123, 0}, 3));
    take_end(take, 5000);
    ck_assert_uint_eq(take->figures.stolen_notes, 1);
    double sharpest = 0;
    for (const float *sample = take->samples + 2; sample < take->samples + take->count; sample++) {
        sharpest = fmax(sharpest, fabs((double)sample[0] - 2.0 * sample[-1] + sample[-2]));
    }
    ck_assert_double_gt(sharpest, 0.0001);
    ck_assert_double_lt(sharpest, 0.012 / voices);
    ck_assert_float_eq(take->samples[take->count - 1], 0);
}

START_TEST(clipping_is_counted_and_does_not_wrap) {
    const DspkitPartialsMethod method = (DspkitPartialsMethod)_i;
    Take *take = take_begin(method, 0);
    map_everywhere(take->synth, steady_note(method, 1, 3, 50, 0), A4);
    OK(dspkit_synth_note_on(take->synth, 0, A4, 127));
    take_end(take, 2000);
    ck_assert_uint_gt(take->figures.clipped_frames, 0);
    ck_assert_float_eq(take->samples[dspkit_partials_hop(method) + 441], -1);
    ck_assert_float_eq(take->samples[dspkit_partials_hop(method) + 882], 32767.0F / 32768);
}

enum { HARMONICS = 6, RECORDED_KEY = 57 };

static double recording_at(int n) {
    double sum = 0;
    for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
        sum += 0.3 / harmonic * sin(2 * M_PI * harmonic * hertz_of(RECORDED_KEY) * n / RATE + harmonic);
    }
    return sum * fmin(1, n / 441.0);
}

static DspkitPartials *analyse_a_note(DspkitPartialsMethod method) {
    enum { SAMPLES = RATE * 7 / 10 };
    float *samples = ARENA_ARRAY(unit_arena, float, SAMPLES);
    for (int n = 0; n < SAMPLES; n++) {
        samples[n] = (float)recording_at(n);
    }
    return dspkit_partials_analyse(samples, SAMPLES, &(DspkitAnalysis){.method = method});
}

static void expect_harmonics(const Take *take, size_t first, double key) {
    for (int harmonic = 1; harmonic <= HARMONICS + 1; harmonic++) {
        double hertz = harmonic * hertz_of(key);
        double wanted = harmonic <= HARMONICS && hertz < RATE / 2.0 ? 0.3 / harmonic : 0;
        double tolerance = 0.003 + (hertz > 4000 ? bin_error * wanted : 0);
        expect_level(take, first, hertz, wanted, tolerance); /* past half the rate, this looks for an alias */
        expect_level(take, first, hertz - hertz_of(key) / 2, 0, 0.003);
        expect_level(take, first, hertz + 15, 0, 0.003);
    }
}

START_TEST(an_analysed_note_has_its_partials_at_other_keys_and_under_a_bend) {
    const DspkitPartialsMethod method = (DspkitPartialsMethod)_i;
    static const unsigned keys[] = {43, RECORDED_KEY, 76, 113};
    DspkitPartials *note = analyse_a_note(method);
    ck_assert_msg(note != NULL, "%s", dspkit_error());
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        Take *take = take_begin(method, 0);
        map_everywhere(take->synth, *note, dspkit_key_of_frequency(note->pitch));
        OK(dspkit_synth_note_on(take->synth, 0, keys[i], 127));
        OK(dspkit_synth_play(take->synth, SETTLING + WINDOW));
        OK(dspkit_synth_midi(take->synth, (const uint8_t[]){0xe0, 0x00, 0x10}, 3));
        take_end(take, SETTLING + WINDOW);
        expect_harmonics(take, SETTLING, keys[i]);
        expect_harmonics(take, 2 * SETTLING + WINDOW, keys[i] - 1.5);
    }
    dspkit_partials_free(note);
}

/* To round phases to a table of 4,096 entries makes noise 67 dB down. */
START_TEST(the_base_key_gives_the_recorded_waveform) {
    const DspkitPartialsMethod method = (DspkitPartialsMethod)_i;
    DspkitPartials *note = analyse_a_note(method);
    Take *take = take_begin(method, 0);
    map_everywhere(take->synth, *note, RECORDED_KEY);
    OK(dspkit_synth_note_on(take->synth, 0, RECORDED_KEY, 127));
    take_end(take, SETTLING + WINDOW);
    double signal = 0;
    double noise = 0;
    for (int n = SETTLING; n < SETTLING + WINDOW; n++) {
        double wanted = recording_at(n - (int)dspkit_partials_hop(method));
        signal += pow(wanted, 2);
        noise += pow(take->samples[n] - wanted, 2);
    }
    ck_assert_double_gt(10 * log10(signal / noise), _i == DSPKIT_SMS ? 60 : -20 * log10(bin_error));
    dspkit_partials_free(note);
}

/* The notes' partials interleave, 25 Hz apart, and lie below the cut-off, where ABS/OLA works hardest. */
START_TEST(every_partial_of_a_chord_sounds) {
    const DspkitPartialsMethod method = (DspkitPartialsMethod)_i;
    unsigned notes = _i == DSPKIT_SMS ? 9 : 6;
    unsigned sinusoids = _i == DSPKIT_SMS ? 7 : 20;
    Take *take = take_begin(method, 0);
    for (unsigned key = 0; key < notes; key++) {
        DspkitPartials note = steady_note(method, sinusoids, 0.008, 200 + 25.0 * key, 25.0 * notes);
        OK(dspkit_synth_add_zone(take->synth, (DspkitZone){0, key, key, key}, &note));
        OK(dspkit_synth_note_on(take->synth, 0, key, 127));
    }
    take_end(take, SETTLING + WINDOW);
    for (unsigned partial = 0; partial < notes * sinusoids; partial++) {
        expect_level(take, SETTLING, 200 + 25.0 * partial, 0.008, 0.0003);
    }
    expect_level(take, SETTLING, 200 + 25.0 * notes * sinusoids, 0, 0.0003);
}

/* With one sinusoid a voice, the voices are the engine's whole limit. It must hold when all start after a silence, and
 * it must not waste time. The keys lie just below the cut-off, and stride through the whole sine table. */
START_TEST(the_limit_is_what_the_dsp_has_time_for) {
    const DspkitPartialsMethod method = (DspkitPartialsMethod)_i;
    Take *take = take_begin(method, 1);
    unsigned voices = dspkit_synth_figures(take->synth).voices;
    map_everywhere(take->synth, steady_note(method, 1, 0.001, 440, 0), A4);
    OK(dspkit_synth_play(take->synth, 1000));
    for (unsigned note = 0; note < voices; note++) {
        OK(dspkit_synth_note_on(take->synth, note % 16, 106 - note / 16, 127));
    }
    take_end(take, 8000);
    ck_assert_uint_eq(take->figures.most_sinusoids, voices);
    ck_assert_uint_eq(take->figures.clipped_frames, 0);
    ck_assert_double_gt(take->figures.most_cycles, 0.85 * take->figures.frame_cycles);
    ck_assert_uint_lt(take->figures.most_cycles, take->figures.frame_cycles);
}

#define ADD_FOR_BOTH(test) tcase_add_loop_test(tests, test, DSPKIT_SMS, DSPKIT_ABS_OLA + 1)

void unit_add_tests(TCase *tests) {
    ADD_FOR_BOTH(a_sine_comes_out_sample_for_sample);
    ADD_FOR_BOTH(releases_steals_and_changes_of_volume_do_not_click);
    ADD_FOR_BOTH(clipping_is_counted_and_does_not_wrap);
    ADD_FOR_BOTH(an_analysed_note_has_its_partials_at_other_keys_and_under_a_bend);
    ADD_FOR_BOTH(the_base_key_gives_the_recorded_waveform);
    ADD_FOR_BOTH(every_partial_of_a_chord_sounds);
    ADD_FOR_BOTH(the_limit_is_what_the_dsp_has_time_for);
}
