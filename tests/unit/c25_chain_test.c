/* Leonard cards through their host interface alone: the EPROM's monitor, its sine, and the port's flags. */

#include "isa/tms320c25/chip.h"
#include "sim/tms320c25/host_port.h"
#include "sim/tms320c25/leonard.h"
#include "tests/unit/core_state.h"
#include "tests/unit/unit.h"

/* As the head of eprom.asm has them. */
enum { RESUME, START, WRITE_PROGRAM, WRITE_DATA, READ_PROGRAM, READ_DATA };

enum { AMPLE_CYCLES = 100 };

typedef struct {
    C25Chain *chain;
    Core *card; /* the last */
} Rig;

static Stop run(Rig rig) {
    Core *culprit = NULL;
    Stop stop = c25_chain_run(rig.chain, AMPLE_CYCLES, &culprit);
    ck_assert_msg(stop != STOP_FAULTED, "%s", culprit->fault);
    return stop;
}

static Rig monitor_on_card(size_t cards) {
    C25Chain *chain = c25_chain_new(unit_arena, board_named("multic25"), cards, (Converter){0});
    Rig rig = {chain, c25_chain_card(chain, cards - 1)};
    ck_assert_int_eq(run(rig), STOP_IDLE);
    ck_assert(c25_host_interrupt(rig.card, C25_INT0));
    return rig;
}

static void send(Rig rig, uint16_t word) {
    ck_assert(c25_host_send(rig.card, word));
    run(rig);
}

static void request(Rig rig, uint16_t code, uint16_t address, uint16_t count) {
    send(rig, code);
    send(rig, address);
    send(rig, count);
}

static uint16_t ask(Rig rig) {
    uint16_t word = 0;
    ck_assert(!c25_host_receive(rig.card, &word));
    send(rig, 0);
    ck_assert(c25_host_receive(rig.card, &word));
    return word;
}

static void write_block(Rig rig, uint16_t code, uint16_t address, const uint16_t *words, uint16_t count) {
    request(rig, code, address, count);
    for (size_t i = 0; i < count; i++) {
        send(rig, words[i]);
    }
}

/* The first words of B2 are the ones that the monitor itself works in. */
START_TEST(blocks_are_written_and_read_back) {
    static const uint16_t words[] = {0x8001, 0, 0xffff, 0x1234};
    Rig rig = monitor_on_card(3);
    write_block(rig, WRITE_DATA, 0x60, words, COUNT_OF(words));
    write_block(rig, WRITE_PROGRAM, 0x7ffc, words, COUNT_OF(words));
    write_block(rig, WRITE_PROGRAM, 0x1000, words, 0);
    write_block(rig, WRITE_DATA, 0x300, words, 0);
    request(rig, 99, 0x300, 5);
    request(rig, READ_PROGRAM, 0x7ffc, COUNT_OF(words));
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        ck_assert_uint_eq(ask(rig), words[i]);
    }
    request(rig, READ_DATA, 0x60, COUNT_OF(words));
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        ck_assert_uint_eq(ask(rig), words[i]);
    }
    set_state(rig.card, text_of("p:2000=ce1f")); /* IDLE */
    request(rig, START, 0x2000, 0);
    expect(rig.card, "pc=2001 d:60=8001 d:61=0 d:62=ffff d:63=1234 p:7ffc=8001 p:7fff=1234 p:1000=0 d:300=0");
    expect(c25_chain_card(rig.chain, 0), "p:7ffc=0");
}

START_TEST(a_resumed_program_has_its_registers) {
    static const char state[] =
        "pc=2000 acc=80018002 p=12345678 t=9abc st0=bc07 st1=69f2 ar0=1111 ar1=2222 stack0=3333";
    Rig rig = monitor_on_card(1);
    set_state(rig.card, text_of(state));
    set_state(rig.card, text_of("p:2000=ff80 p:2001=2000 d:3ff=4321")); /* B $ */
    request(rig, READ_DATA, 0x3ff, 1);
    ck_assert_uint_eq(ask(rig), 0x4321);
    request(rig, RESUME, 0, 0);
    ck_assert_int_eq(run(rig), STOP_IDLE);
    expect(rig.card, state);
}

START_TEST(the_port_shows_its_flags_until_a_reset) {
    static const uint16_t program[] = {0xe760, 0xe560, 0xff80, 0x1402}; /* OUT 60h,PA7; OUT 60h,PA5; B $ */
    Rig rig = monitor_on_card(1);
    write_block(rig, WRITE_PROGRAM, 0x1400, program, COUNT_OF(program));
    ck_assert(!c25_host_status(rig.card).is_requesting);
    request(rig, START, 0x1400, 0);
    ck_assert(c25_host_send(rig.card, 1) && !c25_host_send(rig.card, 2));
    ck_assert(c25_host_interrupt(rig.card, C25_INT1) && !c25_host_interrupt(rig.card, C25_INT1));
    C25HostStatus status = c25_host_status(rig.card);
    ck_assert(status.word_waits && status.has_word && status.is_requesting && status.pending == 1 << C25_INT1);
    c25_host_clear_request(rig.card);
    expect(rig.card, "hreq=0 bio=0 io:5=1");

    c25_host_reset(rig.card);
    status = c25_host_status(rig.card);
    ck_assert(!status.word_waits && !status.has_word && status.pending == 0);
    expect(rig.card, "pc=0 p:1400=e760");
}

/* The model turns a phasor in long doubles from a series, so it shares nothing with the board's sin(). */
START_TEST(the_sine_is_correctly_rounded) {
    Core *card = monitor_on_card(1).card;
    long double angle = 2 * 3.14159265358979323846264338327950288L / C25_SINE_SIZE;
    long double sine = angle * (1 - angle * angle / 6 * (1 - angle * angle / 20));
    long double cosine = sqrtl(1 - sine * sine);
    long double x = INT16_MAX;
    long double y = 0;
    for (uint32_t k = 0; k < C25_SINE_SIZE; k++) {
        uint64_t word = 0;
        ck_assert(card->class->peek(card, (Address){C25_P, C25_SINE_ADDRESS + k}, &word));
        ck_assert_msg(fabsl((long double)sign_extend(word, C25_WORD_BITS) - y) < 0.5L, "word %u", k);
        long double turned = x * cosine - y * sine;
        y = x * sine + y * cosine;
        x = turned;
    }
}

void unit_add_tests(TCase *tests) {
    tcase_add_test(tests, blocks_are_written_and_read_back);
    tcase_add_test(tests, a_resumed_program_has_its_registers);
    tcase_add_test(tests, the_port_shows_its_flags_until_a_reset);
    tcase_add_test(tests, the_sine_is_correctly_rounded);
}
