/* The TMS320C32's core: the execution vectors, and its shortcuts. tests/dspsim/c32_*.test have what needs programs. */
#include "isa/tms320c3x/table.h"
#include "sim/tms320c3x/core.h"
#include "sim/tms320c3x/tiger32.h"
#include "tests/unit/core_state.h"
#include "tests/unit/unit.h"

static const char BASELINE[] = "pc=0 r0=0 r1=0 r2=0 r3=0 r4=0 r5=0 r6=0 r7=0 ar0=0 ar1=0 ar2=0 ar3=0 ar4=0 ar5=0 ar6=0 "
                               "ar7=0 dp=0 ir0=0 ir1=0 bk=0 sp=0 st=0 ie=0 if=0 iof=0 rs=0 re=0 rc=0";

static Core *bare_core(void) {
    return tms320c3x_core.create(unit_arena, board_bare(&tms320c3x_chip));
}

START_TEST(every_vector_executes) {
    ck_assert_uint_eq(check_vectors(bare_core(), "tms320c3x.execute.tsv", BASELINE, BASELINE), 4038);
}

/* What the vectors leave out, worked by hand from the guide's flowcharts. The words are MPYF, ADDF and ADDI R1,R0. */
static const char *const edges[][2] = {
    {"m:0=a000001 r0=0080000000 r1=0080000000", "r0=0200000000 st=0"},  /* -2 * -2 */
    {"m:0=a000001 r0=0080000000 r1=0000000000", "r0=0080000000 st=8"},  /* -2 * 1 */
    {"m:0=a000001 r0=8100000000 r1=ff00000000", "r0=8000000000 st=54"}, /* the least float, halved */
    {"m:0=1800001 r0=0000000000 r1=d880000000", "r0=ff7ffffffe st=0"},  /* 1 - 2^-39 */
    {"m:0=1800001 r0=0000000000 r1=9080000000", "r0=ff7ffffffe st=0"},  /* 1 - 2^-111 */
    {"m:0=1800001 r0=0000000000 r1=8080000000", "r0=0000000000 st=0"},  /* a zero with a sign */
    {"m:0=a000001 r0=8012345678 r1=7f7fffffff", "r0=8000000000 st=4"},  /* a zero with bits, times the most */
    {"m:0=1800001 r0=8012345678 r1=80fedcba98", "r0=8000000000 st=4"},  /* two such zeros */
    {"m:0=1800001 r0=8100000000 r1=8012345678", "r0=8100000000 st=0"},  /* the least float, and one */
    {"m:0=2000001 r0=007fffffff r1=0000000001", "r0=0080000000 st=2a"},
};

START_TEST(edges_of_arithmetic) {
    Core *core = bare_core();
    set_state(core, text_of(edges[_i][0]));
    step(core, 1);
    expect(core, edges[_i][1]);
}

/* ---- Noise, with short loops and branches in it */

enum { NOISE_WORDS = 0x200, EXTERNAL_NOISE = 0x1000, ON_CHIP_NOISE = 0x87fe00, COPIES = 0x4000, TRIALS = 150 };
enum { RPTB = 0x64000000, RPTS = 0x13fb0000, BRANCH = 0x6a000000, DELAYED = 1 << 21, IDLE = 0x06000000 };

static uint32_t next_random(uint64_t *seed) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*seed >> 32);
}

static bool is_plain(C3xOperation operation) {
    return (c3x_forms[operation].traits & C3X_STEERS) == 0 && operation != C3X_LOPOWER;
}

/* Few of them write a pointer or a control register, so that most accesses stay where they were aimed. */
static uint32_t plain_word(uint64_t *seed) {
    for (;;) {
        uint32_t word = next_random(seed) >> (next_random(seed) % 4);
        C3xInstruction instruction;
        if (!c3x_decode(word, &instruction) || !is_plain(instruction.parts[0].operation)) {
            continue;
        }
        C3xOperand destination = instruction.parts[0].destination;
        if (destination.mode != C3X_REGISTER || destination.reg < C3X_AR0 || next_random(seed) % 16 == 0) {
            return word;
        }
    }
}

static uint32_t noise_word(uint64_t *seed, uint32_t address) {
    uint32_t random = next_random(seed);
    uint32_t condition = random % (C3X_BANK_SIZE + 1) << 16;
    if (address % 16 != 0) {
        return plain_word(seed);
    }
    const uint32_t steering[] = {RPTB | (address + 1 + random % 30),
                                 RPTB | (address + 1 + random % 8),
                                 RPTS | random % 9,
                                 BRANCH | condition | DELAYED | random % 40,
                                 BRANCH | condition | (UINT16_MAX - random % 3),
                                 IDLE};
    return steering[next_random(seed) % COUNT_OF(steering)];
}

/* Both timers interrupt, the serial port runs, and both DMA channels copy: one freely, and one at a timer's pace. */
static const char *busy_state(uint64_t *seed) {
    static const unsigned modes[] = {0x2000, 0x2800, 0x2c00, 0x3800};
    static const unsigned priorities[] = {0, 0x2000, 0x3000};
    static const unsigned strobes[] = {0xf0000, 0xf0000, 0xf0028, 0xf1000};
    return arena_printf(unit_arena,
                        "st=%x ie=400d30 rc=%x sp=87ff80 dp=0 bk=1f ir0=2 ir1=3 ar0=2000 ar1=2100 ar2=87fe80 "
                        "ar3=87ff80 ar4=900000 ar5=87fe90 ar6=3000 ar7=3400 m:808064=%x "
                        "m:5=1001 m:6=87fe01 m:9=1021 m:b=87ff01 m:c=1101 "
                        "m:808028=25 m:808020=2c0 m:808038=1d m:808030=3c0 "
                        "m:808042=111 m:808043=111 m:808040=ebc0000 m:808048=1 "
                        "m:808004=1000 m:808006=4000 m:808008=20 m:808000=%x "
                        "m:808014=87fe00 m:808016=4020 m:808018=8 m:808010=d53 if=0",
                        modes[next_random(seed) % COUNT_OF(modes)], next_random(seed) % 6,
                        strobes[next_random(seed) % COUNT_OF(strobes)],
                        0xc53 | priorities[next_random(seed) % COUNT_OF(priorities)]);
}

static void prepare_trial(Core *core, uint64_t seed) {
    tms320c3x_core.reset(core);
    for (uint32_t i = 0; i < 2 * NOISE_WORDS; i++) {
        uint32_t address = (i < NOISE_WORDS ? EXTERNAL_NOISE : ON_CHIP_NOISE) + i % NOISE_WORDS;
        tms320c3x_core.poke(core, (Address){C3X_M, address}, noise_word(&seed, address));
    }
    set_state(core, text_of(busy_state(&seed)));
    if (next_random(&seed) % 2 == 0) {
        /* Operands that contend with the fetch. */
        set_state(core, text_of("ar0=87fec0 ar1=87fec8 ar4=87fed0 ar6=87fed8 ar7=87fee0"));
    }
}

static bool memories_agree(Core *const cores[2], uint32_t first, uint32_t count) {
    bool agree = true;
    for (uint32_t address = first; address < first + count; address++) {
        uint64_t words[2] = {0};
        tms320c3x_core.peek(cores[0], (Address){C3X_M, address}, &words[0]);
        tms320c3x_core.peek(cores[1], (Address){C3X_M, address}, &words[1]);
        agree &= words[0] == words[1];
    }
    return agree;
}

START_TEST(running_equals_stepping_on_noise) {
    Core *const cores[2] = {bare_core(), bare_core()};
    uint64_t seed = (uint64_t)_i;
    uint64_t instructions = 0;
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        uint32_t start = (trial % 2 == 0 ? EXTERNAL_NOISE : ON_CHIP_NOISE) + next_random(&seed) % (NOISE_WORDS / 2);
        uint64_t trial_seed = next_random(&seed);
        prepare_trial(cores[0], trial_seed);
        prepare_trial(cores[1], trial_seed);
        check_running_equals_stepping(cores[0], cores[1], start, 1500);
        ck_assert(memories_agree(cores, COPIES, 0x28));
        ck_assert(memories_agree(cores, ON_CHIP_NOISE, NOISE_WORDS));
        ck_assert(memories_agree(cores, 0x808000, 0x70));
        ck_assert_uint_eq(cores[0]->idle_clocks, cores[1]->idle_clocks);
        instructions += cores[0]->instructions;
    }
    ck_assert_uint_gt(instructions, 20000);
}

/* ---- The host's side of the Tiger32 */

START_TEST(a_run_pauses_at_a_transfer_if_the_host_asks) {
    Core *core = tms320c3x_core.create(unit_arena, board_named("tiger32"));
    uint64_t word = 0;

    /* IDLE; then at INT0: LDI *AR0,R0; STI R0,*AR0; BR $ */
    set_state(core, text_of("m:10=6000000 m:1=11 m:11=840c000 m:12=1540c000 m:13=60000013 "
                            "pc=10 ar0=810000 sp=100 ie=1"));
    tiger_pause_on_transfer(core, true);
    tiger_set_ready(core, true);
    ck_assert_int_eq(tms320c3x_core.run(core, 1000), STOP_IDLE);
    uint64_t sent_at = core->clocks;
    ck_assert(tms320c3x_core.host.send(core, 0xabcd));
    ck_assert(!tms320c3x_core.host.send(core, 1));
    ck_assert_int_eq(tms320c3x_core.run(core, sent_at + TIGER_HOST_CYCLES - 1), STOP_PAUSED);
    expect(core, "pc=11 sp=100 m:810001=1");
    ck_assert_int_eq(tms320c3x_core.run(core, sent_at + TIGER_HOST_CYCLES), STOP_PAUSED);
    expect(core, "sp=101 m:810001=3");
    ck_assert_int_eq(tms320c3x_core.run(core, 1000), STOP_ASKED);
    expect(core, "pc=12 r0=abcd m:810001=1");
    ck_assert(!tms320c3x_core.host.receive(core, &word));
    ck_assert_int_eq(tms320c3x_core.run(core, 1000), STOP_ASKED);
    expect(core, "pc=13 m:810001=5");
    ck_assert(tms320c3x_core.host.receive(core, &word));
    ck_assert_uint_eq(word, 0xabcd);
}

void unit_add_tests(TCase *tests) {
    tcase_add_test(tests, every_vector_executes);
    tcase_add_loop_test(tests, edges_of_arithmetic, 0, (int)COUNT_OF(edges));
    tcase_add_loop_test(tests, running_equals_stepping_on_noise, 0, 4);
    tcase_add_test(tests, a_run_pauses_at_a_transfer_if_the_host_asks);
}
