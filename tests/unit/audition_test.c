/* What dspwrap makes of the library's templates, held to the mathematics; and of templates that have been spoiled. */
#include <math.h>
#include <stdlib.h>
#include <unistd.h>

#include "dspwrap/audition_signals.h"
#include "dspwrap/audition_sound.h"
#include "dspwrap/target.h"
#include "support/file.h"
#include "tests/unit/unit.h"

static const char *in_library(const char *name) {
    const char *root = getenv("ROOT");
    return arena_printf(unit_arena, "%s/macros/%s", root != NULL ? root : ".", name);
}

static Audition audition_at(const char *path) {
    MacroFile file;
    ck_assert_msg(macro_file_read(unit_arena, unit_diagnostics, path, (MacroKind){0}, &file), "%s", unit_messages());
    MeasureOptions options = {.where = {.own_library = in_library("")}};
    Audition audition = file.target->audition(&(WrapJob){unit_arena, unit_diagnostics, &options, &file});
    ck_assert_str_eq(unit_messages(), "");
    return audition;
}

static Audition heard(const char *name) {
    Audition audition = audition_at(in_library(name));
    ck_assert_msg(audition.failure == NULL, "%s: %s", name, audition.failure);
    return audition;
}

/* Of a copy of a library file, in which the first `old` has been replaced. */
static Audition edited(const char *name, const char *old, const char *new) {
    Text text;
    ck_assert(file_read_text(unit_arena, unit_diagnostics, NULL, in_library(name), &text));
    const char *source = text_to_string(unit_arena, text);
    const char *found = strstr(source, old);
    ck_assert_msg(found != NULL, "%s lacks '%s'", name, old);
    char folder[] = P_tmpdir "/dspkit-audition-XXXXXX";
    ck_assert_ptr_nonnull(mkdtemp(folder));
    const char *path = path_join(unit_arena, folder, path_name(name));
    FILE *copy = fopen(path, "w");
    ck_assert_ptr_nonnull(copy);
    fprintf(copy, "%.*s%s%s", (int)(found - source), source, new, found + strlen(old));
    fclose(copy);
    Audition audition = audition_at(path);
    unlink(path);
    rmdir(folder);
    return audition;
}

static void assert_has(const char *text, const char *part) {
    ck_assert_msg(text != NULL && strstr(text, part) != NULL, "'%s' lacks '%s'", text != NULL ? text : "", part);
}

/* By the first and the last crossing upwards. */
static double hertz_of(Trace trace, uint32_t rate) {
    size_t first = 0;
    size_t last = 0;
    size_t crossings = 0;
    for (size_t i = 1; i < trace.count; i++) {
        if (trace.values[i - 1] < 0 && trace.values[i] >= 0) {
            first = crossings++ == 0 ? i : first;
            last = i;
        }
    }
    return (double)(crossings - 1) * rate / (double)(last - first);
}

/* The response is gain * pole^n, from `delay` on. */
static void assert_one_pole(Trace response, size_t delay, double gain, double pole, double tolerance) {
    ck_assert_uint_gt(response.count, delay + 20);
    for (size_t i = 0; i < response.count; i++) {
        ck_assert_double_eq_tol(response.values[i], i < delay ? 0 : gain * pow(pole, (double)(i - delay)), tolerance);
    }
}

/* ---- Sound */

START_TEST(an_oscillator_has_its_frequency) {
    static const struct {
        const char *name;
        uint32_t rate;
        uint32_t hertz;
        bool is_audible;
    } cases[] = {
        {"dsp56001/ug/oscgafi.asm", 44100, 440, true},
        {"tms320c25/ug/c25_osc.asm", 19841, 440, true},
        {"tms320c25/ug/c25_ratio.asm", 19841, 660, true},
        {"fx8010/ug/fx_lfo.fx", 48000, 2, false},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Audition audition = heard(cases[i].name);
        ck_assert_uint_eq(audition.rate, cases[i].rate);
        ck_assert_double_eq_tol(hertz_of(audition.outputs.items[0], audition.rate), cases[i].hertz,
                                cases[i].hertz / 200.0);
        ck_assert(audition.is_audible == cases[i].is_audible);
        ck_assert_uint_eq(audition.inputs.count + audition.impulse_response.count, 0);
    }
}

START_TEST(a_one_pole_has_its_response) {
    assert_one_pole(heard("dsp56001/ug/onepole.asm").impulse_response, 0, 0.1, 0.9, 2e-4);
    assert_one_pole(heard("fx8010/ug/fx_lowpass.fx").impulse_response, 0, 0.1, 0.9, 1e-6);
    /* A card delays its input by 2 and divides a voice by 4, as dspkit_multic25(3) and voice_macros(7) say. */
    assert_one_pole(heard("tms320c25/ug/c25_onepole.asm").impulse_response, 2, 0.1 / 4, 0.9, 1e-3);
}

START_TEST(a_delay_gives_its_input_later) {
    enum { LENGTH = 4410 };
    Audition audition = heard("dsp56001/ug/delay.asm");
    Trace input = audition.inputs.items[0];
    Trace output = audition.outputs.items[0];
    ck_assert_uint_eq(audition.outputs.count, 1);
    ck_assert_uint_eq(output.count, input.count);
    double worst = 0;
    for (size_t i = LENGTH; i < output.count; i++) {
        worst = fmax(worst, fabsf(output.values[i] - input.values[i - LENGTH]));
    }
    ck_assert_double_lt(worst, 1e-4);
    ck_assert(audition.is_audible);
}

START_TEST(a_routine_with_a_state_filters_block_by_block) {
    enum { TAPS = 16 };
    Audition audition = heard("tms320c3x/ug/c3x_fir.asm");
    ck_assert_uint_eq(audition.impulse_response.count, TAPS);
    double worst = 0;
    for (size_t i = TAPS; i < audition.outputs.items[0].count; i++) {
        double mean = 0;
        for (size_t age = 0; age < TAPS; age++) {
            mean += audition.inputs.items[0].values[i - age] / TAPS;
        }
        worst = fmax(worst, fabs(audition.outputs.items[0].values[i] - mean));
    }
    ck_assert_double_lt(worst, 1e-5);
}

START_TEST(only_a_linear_filter_has_a_response) {
    static const char *const names[] = {"fx8010/effects/fx_compressor.fx", "fx8010/effects/fx_chorus.fx",
                                        "dsp56001/ug/mul2.asm", "dsp56001/ug/add2.asm"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Audition audition = heard(names[i]);
        ck_assert_uint_eq(audition.inputs.count, 1);
        ck_assert_uint_eq(audition.impulse_response.count, 0);
    }
}

START_TEST(a_response_that_outlasts_the_run_is_not_shown) {
    Audition audition = edited("fx8010/ug/fx_lowpass.fx", "(in, 0.1)", "(in, 0.00002)");
    ck_assert_uint_eq(audition.inputs.count, 1);
    ck_assert_uint_eq(audition.impulse_response.count, 0);
}

START_TEST(constants_and_envelopes_are_not_audible) {
    ck_assert(!heard("dsp56001/ug/constant.asm").is_audible);
    ck_assert(!heard("fx8010/ug/fx_envelope.fx").is_audible);
    ck_assert(!heard("fx8010/ug/fx_phasor.fx").is_audible);
    ck_assert(!trace_is_audible(signal_impulse(unit_arena, 8000, 0, 0), 8000));
    ck_assert(trace_is_audible(signal_plucks(unit_arena, 8000, 8000), 8000));
}

START_TEST(settings_reach_the_program_and_outputs_keep_their_names) {
    Audition audition = edited("fx8010/effects/fx_mixer.fx", "gain[0] = -6dB", "gain[0] = 0.25");
    ck_assert_double_eq_tol(audition.impulse_response.values[0], 0.25, 1e-4);
    ck_assert_str_eq(audition.impulse_response.label, "out[0]");
    assert_has(audition.method, "gain[0] = 0.25");

    /* A cosine starts at its peak. */
    Traces outputs = heard("fx8010/ug/fx_lfo.fx").outputs;
    ck_assert_str_eq(outputs.items[1].label, "cosine");
    ck_assert_double_gt(outputs.items[1].values[0], outputs.items[0].values[0] + 0.4);
}

START_TEST(a_function_gets_its_curve) {
    Audition audition = heard("fx8010/ug/fx_pole.fx");
    Trace input = audition.inputs.items[0];
    ck_assert_uint_eq(audition.rate, 0);
    ck_assert_float_eq(input.values[0], 0);
    ck_assert_float_eq(input.values[input.count - 1], 1);
    for (size_t i = 0; i < input.count; i++) {
        ck_assert_double_eq_tol(audition.outputs.items[0].values[i], 1 - pow(1 - input.values[i], 3), 1e-6);
    }
}

/* Three repeats of 256 cycles are more than the 504 of a sample. */
START_TEST(a_program_that_is_too_slow_is_called_so) {
    const char *slow = "V_RESULT,V_INPUT\n;; .loop 3\n;; RPTK 255\n;; NOP\n;; .endloop";
    assert_has(edited("tms320c25/ug/c25_copy.asm", "V_RESULT,V_INPUT", slow).method, "too slow");
    ck_assert_ptr_null(strstr(heard("tms320c25/ug/c25_copy.asm").method, "too slow"));
}

/* ---- Arrays */

START_TEST(an_array_sum_is_the_sum) {
    Audition audition = heard("dsp56001/ap/vpv.asm");
    ck_assert_uint_eq(audition.rate, 0);
    ck_assert_uint_eq(audition.inputs.count, 2);
    ck_assert_uint_eq(audition.outputs.count, 1);
    Trace sum = audition.outputs.items[0];
    ck_assert_str_eq(sum.label, "result");
    ck_assert_uint_eq(sum.count, 32);
    for (size_t i = 0; i < sum.count; i++) {
        double a = signal_pattern(0, i, sum.count);
        ck_assert_double_eq_tol(audition.inputs.items[0].values[i], a, 1e-6);
        ck_assert_double_eq_tol(sum.values[i], a + signal_pattern(1, i, sum.count), 1e-6);
    }
    assert_has(audition.method, "'in_a', 'in_b'");
}

START_TEST(a_complex_array_is_shown_as_two) {
    Audition audition = heard("dsp56001/ap/cvconjugate.asm");
    ck_assert_str_eq(audition.outputs.items[1].label, "result, imaginary");
    for (size_t i = 0; i < 32; i++) {
        ck_assert_float_eq(audition.outputs.items[0].values[i], audition.inputs.items[0].values[i]);
        ck_assert_float_eq(audition.outputs.items[1].values[i], -audition.inputs.items[1].values[i]);
    }
}

/* A cosine of 0.02 in bin 4 of 64 gives 0.64 there and in bin 60, whose bits reversed are 8 and 15. */
START_TEST(a_template_keeps_its_own_data) {
    Audition audition = heard("dsp56001/ap/fftr2a.asm");
    for (size_t i = 0; i < 64; i++) {
        ck_assert_double_eq_tol(audition.outputs.items[0].values[i], i == 8 || i == 15 ? 0.64 : 0, 1e-5);
    }
    ck_assert_ptr_null(strstr(audition.method, "Test data"));
}

/* The template writes the spectrum as it runs, over any test data. */
START_TEST(a_routine_has_the_arrays_of_its_call) {
    Audition audition = heard("tms320c3x/ug/c3x_ifft.asm");
    Trace frame = audition.outputs.items[0];
    ck_assert_uint_eq(frame.count, 256);
    for (size_t i = 0; i < frame.count; i++) {
        double angle = TURN * (double)i / 256;
        ck_assert_double_eq_tol(frame.values[i], 0.5 * cos(3 * angle) + 0.5 * cos(20 * angle), 1e-4);
    }
    ck_assert_ptr_null(strstr(audition.method, "Test data"));
}

/* ---- Failures */

static const struct {
    const char *name;
    const char *old;
    const char *new;
    const char *reason;
} spoiled[] = {
    {"dsp56001/ug/scale.asm", "CALLING PROGRAM TEMPLATE", "NOTES", "no template"},
    {"dsp56001/ug/scale.asm", "scale orch,", "; scale orch,", "no template that calls"},
    {"dsp56001/ug/scale.asm", "scale orch,1,y,signal", "scale orch,1,y,nowhere", "does not assemble"},
    {"dsp56001/ug/scale.asm", "scale orch,1,y,signal", "scale orch,1,y,$8000", "faults: a write"},
    {"dsp56001/ug/scale.asm", "beg_orcl", "jmp *\n;;      beg_orcl", "sends no sound"},
    {"dsp56001/ug/scale.asm", "end_orcl", "move l:L_TICK,a10\n;; jset #12,a0,*\n;; end_orcl",
     "a tick that does not end"},
    {"dsp56001/ap/vpv.asm", "new_yeb result,32,0", "new_leb result,32,1,2", "does not fit"},
    {"dsp56001/ap/vpv.asm", "vpv ap,", "jmp *\n;;      vpv ap,", "does not come to its call"},
    {"dsp56001/ap/vpv.asm", "aout0,iout0,cnt0\n ", "aout0,iout0,cnt0\n jmp *\n ", "does not come to its end"},
    {"dsp56001/ap/vpv.asm", "y,result,1,32", "y,$3000,1,32", "writes to no array"},
    {"tms320c25/ug/c25_copy.asm", "CALLING PROGRAM TEMPLATE", "NOTES", "no template"},
    {"tms320c25/ug/c25_copy.asm", "V_RESULT,V_INPUT", "V_RESULT,nowhere", "does not assemble"},
    {"tms320c25/ug/c25_copy.asm", "beg_voice 0", "beg_voice any", "does not link"},
    {"tms320c3x/ug/c3x_clear.asm", "CALLING PROGRAM TEMPLATE", "NOTES", "no template"},
    {"tms320c3x/ug/c3x_clear.asm", "state,8", "nowhere,8", "does not assemble"},
    {"tms320c3x/ug/c3x_clear.asm", "state,8", "400000h,8", "'output' must"},
    {"tms320c3x/ug/c3x_clear.asm", "state,8", "state,(8)", "'count' must"},
    {"fx8010/ug/fx_lowpass.fx", "CALLING PROGRAM TEMPLATE", "NOTES", "no template"},
    {"fx8010/ug/fx_pole.fx", "0Hz..24kHz", "0Hz..", "cannot take the setting"},
    {"fx8010/effects/fx_smooth.fx", "\nINPUT in;", "\n", "does not compile"},
    {"fx8010/effects/fx_smooth.fx", "\nOUTPUT out;", "\nGPR out;", "sends no sound"},
    {"fx8010/effects/fx_smooth.fx", "value = 0.5", "valve = 0.5", "cannot take the setting 'valve = 0.5'"},
};

START_TEST(a_failure_says_why) {
    Audition audition = edited(spoiled[_i].name, spoiled[_i].old, spoiled[_i].new);
    assert_has(audition.failure, spoiled[_i].reason);
    ck_assert_uint_eq(audition.outputs.count, 0);
}

void unit_add_tests(TCase *tests) {
    tcase_add_test(tests, an_oscillator_has_its_frequency);
    tcase_add_test(tests, a_one_pole_has_its_response);
    tcase_add_test(tests, a_delay_gives_its_input_later);
    tcase_add_test(tests, a_routine_with_a_state_filters_block_by_block);
    tcase_add_test(tests, only_a_linear_filter_has_a_response);
    tcase_add_test(tests, a_response_that_outlasts_the_run_is_not_shown);
    tcase_add_test(tests, constants_and_envelopes_are_not_audible);
    tcase_add_test(tests, settings_reach_the_program_and_outputs_keep_their_names);
    tcase_add_test(tests, a_function_gets_its_curve);
    tcase_add_test(tests, a_program_that_is_too_slow_is_called_so);
    tcase_add_test(tests, an_array_sum_is_the_sum);
    tcase_add_test(tests, a_complex_array_is_shown_as_two);
    tcase_add_test(tests, a_template_keeps_its_own_data);
    tcase_add_test(tests, a_routine_has_the_arrays_of_its_call);
    tcase_add_loop_test(tests, a_failure_says_why, 0, COUNT_OF(spoiled));
}
