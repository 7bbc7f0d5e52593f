/* What the synthesizer refuses, and how it and its engines fail. */
#include <unistd.h>

#include "tests/unit/host_rationing.h"
#include "tests/unit/host_synth.h"

#define OPEN(...) dspkit_synth_open(&(DspkitSynthOptions){__VA_ARGS__})

START_TEST(options_are_checked) {
    NOT_MADE(OPEN(.voices = 100), DSPKIT_NO_DSP_TIME, "voices of 7, not 100");
    NOT_MADE(OPEN(.sinusoids = 100), DSPKIT_NO_DSP_TIME, "0 voices of 100, not 1");
    NOT_MADE(OPEN(.engine = DSPKIT_ABS_OLA, .sinusoids = 129), DSPKIT_BAD_ARGUMENT, "128 sinusoids at most");
    NOT_MADE(OPEN(.gain = NAN), DSPKIT_BAD_ARGUMENT, "a gain is");
    NOT_MADE(OPEN(.release = -1), DSPKIT_BAD_ARGUMENT, "a release is");
    NOT_MADE(OPEN(.port = &mock_new()->port, .sound_file = "a.wav"), DSPKIT_BAD_ARGUMENT, "only a simulated Tiger32");
    NOT_MADE(OPEN(.sound_file = "nowhere/a.wav"), DSPKIT_FILE_FAILED, "nowhere/a.wav");
    REFUSED(dspkit_synth_play(NULL, 1), DSPKIT_FILE_FAILED, "nowhere/a.wav");
}

START_TEST(zones_and_commands_are_checked) {
    DspkitSynth *synth = OPEN(.port = &mock_new()->port);
    DspkitPartials note = steady_note(DSPKIT_SMS, 1, 1, 440, 0);
    DspkitPartials other = steady_note(DSPKIT_ABS_OLA, 1, 1, 440, 0);
    OK(dspkit_synth_add_zone(synth, (DspkitZone){0, 40, 60, 70}, &note));
    REFUSED(dspkit_synth_add_zone(synth, (DspkitZone){0, 70, 72, 80}, &note), DSPKIT_BAD_ARGUMENT, "from 40 to 70");
    REFUSED(dspkit_synth_add_zone(synth, (DspkitZone){1, 70, 72, 69}, &note), DSPKIT_BAD_ARGUMENT, "are 70 to 69");
    REFUSED(dspkit_synth_add_zone(synth, (DspkitZone){1, 0, NAN, 9}, &note), DSPKIT_BAD_ARGUMENT, "a base key");
    REFUSED(dspkit_synth_add_zone(synth, (DspkitZone){129, 0, 5, 9}, &note), DSPKIT_BAD_ARGUMENT, "a program is");
    REFUSED(dspkit_synth_add_zone(synth, (DspkitZone){1, 0, 5, 9}, &other), DSPKIT_BAD_ARGUMENT, "the engine is SMS");
    ck_assert(dspkit_synth_has_key(synth, 0, 70) && !dspkit_synth_has_key(synth, 0, 71));
    REFUSED(dspkit_synth_note_on(synth, 0, 71, 1), DSPKIT_BAD_ARGUMENT, "program 0 has no zone for key 71");
    REFUSED(dspkit_synth_note_on(synth, 16, 60, 1), DSPKIT_BAD_ARGUMENT, "a channel is 0 to 15, not 16");
    REFUSED(dspkit_synth_note_on(synth, 0, 60, 0), DSPKIT_BAD_ARGUMENT, "a velocity is 1 to 127");
    REFUSED(dspkit_synth_set_bend(synth, 0, INFINITY), DSPKIT_BAD_ARGUMENT, "48 semitones at most");
    REFUSED(dspkit_synth_set_volume(synth, 0, 2), DSPKIT_BAD_ARGUMENT, "a volume is 0 to 1");
    REFUSED(dspkit_synth_play(synth, UINT64_MAX), DSPKIT_BAD_ARGUMENT, "more than a synthesizer can count");
    OK(dspkit_synth_close(synth));
}

static void expect_lasting_failure(uint32_t request, bool is_mute, DspkitStatus status, const char *text) {
    Mock *mock = mock_new();
    DspkitSynth *synth = OPEN(.port = &mock->port);
    mock->request = request;
    mock->is_mute = is_mute;
    REFUSED(dspkit_synth_play(synth, 1), status, text);
    REFUSED(dspkit_synth_note_off(synth, 0, 60), status, text);
    REFUSED(dspkit_synth_close(synth), status, text);
    ck_assert(!mock->is_running);
}

START_TEST(a_dsp_that_misbehaves_is_reported) {
    expect_lasting_failure(LATE_BY_DSP, false, DSPKIT_NO_DSP_TIME, "the DSP had too much to do");
    expect_lasting_failure(TOO_LONG, false, DSPKIT_NO_DSP_MEMORY, "no room");
    expect_lasting_failure(ASKS_FOR_GLOBALS, false, DSPKIT_DEVICE_FAILED, "says 7f01h where it should ask for a frame");
    expect_lasting_failure(0, true, DSPKIT_DEVICE_FAILED, "does not send a word");
    Mock *mock = mock_new();
    mock->greeting = ASKS_FOR_GLOBALS + 1;
    NOT_MADE(OPEN(.port = &mock->port), DSPKIT_DEVICE_FAILED, "says 7f02h where it should ask for the global data");
}

START_TEST(a_host_that_dawdles_gets_an_error_and_no_file) {
    const DspkitPartialsMethod method = (DspkitPartialsMethod)_i;
    const char *path = arena_printf(unit_arena, "late-%d.wav", (int)getpid());
    DspkitPort *port = dspkit_simulator_open("tiger32");
    DspkitSynth *synth = OPEN(.engine = method, .port = port, .sound_file = path);
    OK(dspkit_synth_play(synth, 1000));
    for (uint64_t end = dspkit_simulator_clocks(port) + 25000000 / 50; dspkit_simulator_clocks(port) < end;) {
        OK(port->wait(port, 1000));
    }
    REFUSED(dspkit_synth_play(synth, 1000), DSPKIT_NO_DSP_TIME, "the DSP had to wait for the host");
    REFUSED(dspkit_synth_close(synth), DSPKIT_NO_DSP_TIME, "a frame was late");
    ck_assert_int_ne(access(path, F_OK), 0);
    port->close(port);
}

/* ---- The SMS engine, under a host that knows no limits */

static uint32_t hear(DspkitPort *port) {
    uint32_t word = 0;
    for (int waits = 0; port->receive(port, &word, 1) == 0; waits++) {
        ck_assert_int_lt(waits, 1000);
        OK(port->wait(port, 1000));
    }
    return word;
}

static void say(DspkitPort *port, uint32_t word) {
    for (int waits = 0; port->send(port, &word, 1) == 0; waits++) {
        ck_assert_int_lt(waits, 1000);
        OK(port->wait(port, 1000));
    }
}

/* What it says instead of asking for one of the first ten frames, or else its last request. */
static uint32_t signal_for(uint32_t slots, uint32_t sinusoids) {
    static const uint32_t record[] = {0xf8000000, 0xfc000000, 0x80000000}; /* 1/256, 1/16 and 0 */
    Mock *mock = mock_new();
    dspkit_synth_abandon(OPEN(.port = &mock->port));
    DspkitPort *port = dspkit_simulator_open("tiger32");
    OK(port->boot(port, mock->program, mock->program_size));
    port->set_flags(port, DSPKIT_HF0);
    ck_assert_uint_eq(hear(port), ASKS_FOR_GLOBALS);
    say(port, slots);
    uint32_t word = hear(port);
    for (int frame = 0; frame < 10 && word < ASKS_FOR_GLOBALS; frame++, word = hear(port)) {
        say(port, sinusoids);
        for (uint32_t i = 0; i < sinusoids; i++) {
            OK(dspkit_tiger_send(port, record, COUNT_OF(record)));
        }
    }
    port->close(port);
    return word;
}

START_TEST(the_engine_says_when_it_has_no_time_or_no_room) {
    ck_assert_uint_lt(signal_for(100, 30), ASKS_FOR_GLOBALS);
    ck_assert_uint_eq(signal_for(100, 100), LATE_BY_DSP);
    ck_assert_uint_eq(signal_for(10, 11), TOO_LONG);
    ck_assert_uint_eq(signal_for(129, 1), TOO_LONG);
}

/* ---- The host's own troubles */

static void call_back(void *context, const float *samples, size_t count) {
    (void)samples;
    (void)count;
    REFUSED(dspkit_synth_close(*(DspkitSynth **)context), DSPKIT_BAD_STATE, "its own consume function");
}

START_TEST(the_consume_function_cannot_call_back) {
    DspkitSynth *synth = OPEN(.consume = call_back, .context = (void *)&synth);
    OK(dspkit_synth_play(synth, 1000));
    OK(dspkit_synth_close(synth));
    ck_assert_int_eq(dspkit_status(), DSPKIT_BAD_STATE);
}

static DspkitPartials rationed_note;

static DspkitStatus play_a_little(void) {
    DspkitSynth *synth = dspkit_synth_open(NULL);
    DspkitStatus status = dspkit_synth_add_zone(synth, (DspkitZone){0, 0, A4, 127}, &rationed_note);
    DspkitStatus closed = dspkit_synth_close(synth);
    return status != DSPKIT_OK ? status : closed;
}

START_TEST(each_lack_of_memory_is_returned) {
    rationed_note = steady_note(DSPKIT_SMS, 1, 1, 440, 0);
    expect_each_lack_to_be_returned(play_a_little);
}

void unit_add_tests(TCase *tests) {
    tcase_add_test(tests, options_are_checked);
    tcase_add_test(tests, zones_and_commands_are_checked);
    tcase_add_test(tests, a_dsp_that_misbehaves_is_reported);
    tcase_add_loop_test(tests, a_host_that_dawdles_gets_an_error_and_no_file, DSPKIT_SMS, DSPKIT_ABS_OLA + 1);
    tcase_add_test(tests, the_engine_says_when_it_has_no_time_or_no_room);
    tcase_add_test(tests, the_consume_function_cannot_call_back);
    tcase_add_test(tests, each_lack_of_memory_is_returned);
}
