/* The shortcuts of the TMS320C32's core, on random programs that loop, call each other, overflow the cache, switch it
 * and write over themselves. A step follows no link, and a slow port uses no form's own Step, so each is a judge. */
#include "isa/tms320c3x/table.h"
#include "sim/tms320c3x/core.h"
#include "tests/unit/core_state.h"
#include "tests/unit/unit.h"

enum { TRIALS = 250, LONGEST = 80, DATA_WORDS = 0x80, EXTERNAL_DATA = 0x2000, ON_CHIP_DATA = 0x87ff70 };
enum { STRB0_CONTROL = 0x808064, ONE_WAIT = 0xf0028, CACHE_BITS = 0x1c00, CACHE_ON = 0x800 };
enum { BR = 0x60000000, CALL = 0x62000000, RPTB = 0x64000000, RPTS = 0x13fb0000, RETS = 0x78800000 };
enum { BRANCH = 0x6a000000, DELAYED = 1 << 21, LOAD_RC = 0x087b0000, LOAD_ST = 0x08750000 };

/* Two on the chip, of which one crosses from block to block; and two off it that share their translations. */
static const uint32_t routines[] = {0x87fe00, 0x87fee0, 0x1000, 0x11000, 0x900000};

typedef struct {
    Core *cores[2];
    uint64_t seed;
    uint32_t length; /* of each routine */
} Twins;

static uint32_t any_word(Twins *twins) {
    twins->seed = twins->seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(twins->seed >> 32);
}

static uint32_t below(Twins *twins, size_t limit) {
    return (uint32_t)(any_word(twins) % limit);
}

static uint32_t any_code_address(Twins *twins) {
    uint32_t routine = routines[below(twins, COUNT_OF(routines))];
    return routine + below(twins, twins->length);
}

static void poke(Twins *twins, uint32_t address, uint32_t word) {
    for (size_t i = 0; i < 2; i++) {
        tms320c3x_core.poke(twins->cores[i], (Address){C3X_M, address}, word);
    }
}

static void set(Twins *twins, unsigned reg, uint64_t value) {
    for (size_t i = 0; i < 2; i++) {
        tms320c3x_core.set_register(twins->cores[i], CORE_PC + 1 + reg, value);
    }
}

/* It leaves the pointers to its addressing, so that they stay near where they were aimed. */
static uint32_t plain_word(Twins *twins) {
    for (;;) {
        uint32_t word = any_word(twins);
        word >>= below(twins, 4);
        C3xInstruction instruction;
        if (!c3x_decode(word, &instruction)) {
            continue;
        }
        C3xPart part = instruction.parts[0];
        bool steers = (c3x_forms[part.operation].traits & C3X_STEERS) != 0 || part.operation == C3X_LOPOWER;
        if (!steers && (part.destination.mode != C3X_REGISTER || part.destination.reg < C3X_AR0)) {
            return word;
        }
    }
}

static uint32_t steering_word(Twins *twins, uint32_t address) {
    uint32_t random = any_word(twins);
    uint32_t target = any_code_address(twins);
    uint32_t branch = BRANCH | below(twins, C3X_BANK_SIZE) << 16 | (uint16_t)(random % 30 - 20);
    const uint32_t words[] = {RPTB | (address + 1 + random % 12),
                              LOAD_RC | random % 9,
                              RPTS | random % 9,
                              branch,
                              branch | DELAYED,
                              BR | target,
                              CALL | target,
                              RETS,
                              LOAD_ST | CACHE_ON,
                              LOAD_ST | (random & CACHE_BITS)};
    return words[below(twins, COUNT_OF(words))];
}

/* Floats of about one size, so that their sums keep some of each. */
static void begin_trial(Twins *twins) {
    tms320c3x_core.reset(twins->cores[0]);
    tms320c3x_core.reset(twins->cores[1]);
    twins->length = 4 + below(twins, LONGEST - 4);
    for (uint32_t i = 0; i < DATA_WORDS; i++) {
        poke(twins, EXTERNAL_DATA + i, (uint32_t)((int32_t)any_word(twins) >> 5));
        poke(twins, ON_CHIP_DATA + i, (uint32_t)((int32_t)any_word(twins) >> 5));
    }
    for (unsigned i = 0; i < C3X_BANK_SIZE; i++) {
        set(twins, C3X_R0 + i, any_word(twins));
        set(twins, C3X_AR0 + i, (below(twins, 2) == 0 ? EXTERNAL_DATA : ON_CHIP_DATA) + DATA_WORDS / 2);
    }
    set(twins, C3X_IR0, 2);
    set(twins, C3X_IR1, 3);
    set(twins, C3X_BK, below(twins, 20));
    set(twins, C3X_SP, EXTERNAL_DATA);
    set(twins, C3X_ST, CACHE_ON);
}

static bool memories_agree(const Twins *twins, uint32_t first, uint32_t count) {
    bool agree = true;
    for (uint32_t address = first; address < first + count; address++) {
        uint64_t words[2] = {0};
        tms320c3x_core.peek(twins->cores[0], (Address){C3X_M, address}, &words[0]);
        tms320c3x_core.peek(twins->cores[1], (Address){C3X_M, address}, &words[1]);
        agree &= words[0] == words[1];
    }
    return agree;
}

static bool data_agree(const Twins *twins) {
    return memories_agree(twins, EXTERNAL_DATA, DATA_WORDS) && memories_agree(twins, ON_CHIP_DATA, DATA_WORDS);
}

static Twins new_twins(int seed) {
    const Board *board = board_bare(&tms320c3x_chip);
    return (Twins){{tms320c3x_core.create(unit_arena, board), tms320c3x_core.create(unit_arena, board)},
                   .seed = (uint64_t)seed};
}

static void write_routines(Twins *twins) {
    for (size_t i = 0; i < COUNT_OF(routines); i++) {
        uint32_t end = routines[i] + twins->length;
        for (uint32_t address = routines[i]; address < end; address++) {
            poke(twins, address, below(twins, 12) == 0 ? steering_word(twins, address) : plain_word(twins));
        }
        poke(twins, end, BR | routines[i]);
    }
}

START_TEST(running_equals_stepping) {
    Twins twins = new_twins(_i);
    uint64_t instructions = 0;
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        begin_trial(&twins);
        write_routines(&twins);
        for (unsigned run = 0; run < 8; run++) {
            uint32_t start = any_code_address(&twins);
            set(&twins, C3X_AR0, start);
            check_running_equals_stepping(twins.cores[0], twins.cores[1], start, 1 + below(&twins, 600));
            poke(&twins, start + 1, plain_word(&twins));
        }
        ck_assert(data_agree(&twins));
        for (size_t i = 0; i < COUNT_OF(routines); i++) {
            ck_assert(memories_agree(&twins, routines[i], LONGEST));
        }
        instructions += twins.cores[0]->instructions;
    }
    ck_assert_uint_gt(instructions, 100000);
}

/* Each is a NOP, two additions to its own register, and a branch to the other. Both stay in the cache. */
START_TEST(routines_that_share_a_line_keep_their_own_words) {
    enum { TEN_TURNS = 10 * 2 * (3 + 4) };
    Core *core = new_twins(0).cores[0];
    set_state(core, text_of("m:1000=c800000 m:1001=2600001 m:1002=2600001 m:1003=60011000 "
                            "m:11000=c800000 m:11001=2610002 m:11002=2610002 m:11003=60001000 st=800 pc=1000"));
    tms320c3x_core.run(core, TEN_TURNS);
    expect(core, "pc=1000 r0=14 r1=28");
}

START_TEST(a_slow_port_changes_only_the_clock) {
    enum { CODE = 0x900000, STEPS = 60 };
    Twins twins = new_twins(_i);
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        begin_trial(&twins);
        for (uint32_t i = 0; i < STEPS; i++) {
            poke(&twins, CODE + i, plain_word(&twins));
        }
        tms320c3x_core.poke(twins.cores[1], (Address){C3X_M, STRB0_CONTROL}, ONE_WAIT);
        for (size_t i = 0; i < 2; i++) {
            tms320c3x_core.set_register(twins.cores[i], CORE_PC, CODE);
        }
        for (unsigned count = 0; count < STEPS; count++) {
            step(twins.cores[0], 1);
            step(twins.cores[1], 1);
            bool agree = true;
            for (size_t i = 0; i < tms320c3x_core.register_count; i++) {
                agree &=
                    tms320c3x_core.get_register(twins.cores[0], i) == tms320c3x_core.get_register(twins.cores[1], i);
            }
            ck_assert_msg(agree, "they part at step %u of trial %u", count, trial);
        }
        ck_assert(data_agree(&twins));
        ck_assert_uint_lt(twins.cores[0]->clocks, twins.cores[1]->clocks);
    }
}

void unit_add_tests(TCase *tests) {
    tcase_add_loop_test(tests, running_equals_stepping, 0, 4);
    tcase_add_test(tests, routines_that_share_a_line_keep_their_own_words);
    tcase_add_loop_test(tests, a_slow_port_changes_only_the_clock, 0, 2);
}
