/* The TMS320C25's core: the execution vectors, and its cycles. tests/dspsim/c25_core.test has what needs programs. */
#include "isa/tms320c25/instruction.h"
#include "sim/tms320c25/core.h"
#include "tests/unit/core_state.h"
#include "tests/unit/unit.h"

static const char BASELINE[] = "pc=1000 acc=0 p=0 t=0 st0=600 st1=7f0 ar0=0 ar1=0 ar2=0 ar3=0 ar4=0 ar5=0 ar6=0 ar7=0 "
                               "stack0=0 stack1=0 stack2=0 stack3=0 stack4=0 stack5=0 stack6=0 stack7=0 bio=1";

static Core *bare_core(void) {
    return tms320c25_core.create(unit_arena, board_bare(&tms320c25_chip));
}

START_TEST(every_vector_executes) {
    ck_assert_uint_eq(check_vectors(bare_core(), "tms320c25.execute.tsv", BASELINE, BASELINE), 3935);
}

/* ---- Cycles, from the table of the TMS320C2x User's Guide as a model recalls it, with no wait states. */

enum { ON_CHIP_TABLE = 0xff80, EXTERNAL_TABLE = 0x2000, ON_CHIP_DATA = 0x300, EXTERNAL_DATA = 0x800, RUNS = 7 };

static const struct {
    C25Operation operation;
    uint16_t other;      /* the second word, the accumulator and the top of the stack */
    uint8_t once[2][2];  /* by whether the program, and then the data, are external */
    int8_t beyond_n[2];  /* of n runs with data on chip, by whether the program is external; -1 if there is no repeat */
    uint8_t with_de_run; /* what each further run takes with external data */
} timings[] = {
    {C25_SFL, 0, {{1, 1}, {1, 1}}, {0, 0}, 1},
    {C25_MAR, 0, {{1, 1}, {1, 1}}, {0, 0}, 1},
    {C25_LACK, 0, {{1, 1}, {1, 1}}, {-1, -1}, 0},
    {C25_ADD, 0, {{1, 2}, {1, 2}}, {0, 0}, 1},
    {C25_SACL, 0, {{1, 1}, {1, 2}}, {0, 0}, 1},
    {C25_LALK, 0, {{2, 2}, {2, 2}}, {-1, -1}, 0},
    {C25_BZ, EXTERNAL_TABLE, {{2, 2}, {2, 2}}, {-1, -1}, 0},
    {C25_BNZ, ON_CHIP_TABLE, {{2, 2}, {2, 2}}, {-1, -1}, 0},
    {C25_BNZ, EXTERNAL_TABLE, {{3, 3}, {3, 3}}, {-1, -1}, 0},
    {C25_CALL, ON_CHIP_TABLE, {{2, 2}, {2, 2}}, {-1, -1}, 0},
    {C25_CALL, EXTERNAL_TABLE, {{3, 3}, {3, 3}}, {-1, -1}, 0},
    {C25_RET, ON_CHIP_TABLE, {{2, 2}, {2, 2}}, {-1, -1}, 0},
    {C25_RET, EXTERNAL_TABLE, {{3, 3}, {3, 3}}, {-1, -1}, 0},
    {C25_BACC, ON_CHIP_TABLE, {{2, 2}, {2, 2}}, {-1, -1}, 0},
    {C25_CALA, EXTERNAL_TABLE, {{3, 3}, {3, 3}}, {-1, -1}, 0},
    {C25_TRAP, 0, {{3, 3}, {3, 3}}, {-1, -1}, 0},
    {C25_IN, 0, {{2, 2}, {2, 3}}, {1, 1}, 2},
    {C25_OUT, 0, {{1, 2}, {2, 3}}, {0, 1}, 2},
    {C25_MAC, ON_CHIP_TABLE, {{3, 4}, {4, 5}}, {2, 3}, 1},
    {C25_MACD, EXTERNAL_TABLE, {{4, 5}, {4, 5}}, {3, 3}, 2},
    {C25_BLKD, ON_CHIP_DATA, {{3, 3}, {3, 3}}, {2, 2}, 1},
    {C25_BLKD, EXTERNAL_DATA, {{4, 4}, {4, 4}}, {3, 3}, 2},
    {C25_BLKP, ON_CHIP_TABLE, {{3, 3}, {4, 4}}, {2, 3}, 1},
    {C25_BLKP, EXTERNAL_TABLE, {{4, 4}, {4, 4}}, {3, 3}, 2},
    {C25_TBLR, ON_CHIP_TABLE, {{2, 2}, {3, 3}}, {1, 2}, 1},
    {C25_TBLR, EXTERNAL_TABLE, {{3, 3}, {4, 4}}, {2, 3}, 2},
    {C25_TBLW, ON_CHIP_TABLE, {{2, 3}, {3, 4}}, {1, 2}, 1},
    {C25_TBLW, EXTERNAL_TABLE, {{2, 3}, {3, 4}}, {1, 2}, 2},
};

/* With B0 as program memory, and `*` for a memory operand. The cycle of the RPTK is left out. */
static uint64_t cycles_of(Core *core, int row, int is_program_external, int is_data_external, unsigned runs) {
    const C25Form *form = &c25_forms[timings[row].operation];
    unsigned word = form->opcode;
    for (unsigned i = 0; i < form->layout->slot_count; i++) {
        word |= form->layout->slots[i].kind == C25_SLOT_MEMORY ? C25_INDIRECT_BIT : 0;
    }
    unsigned start = is_program_external ? 0x1000 : 0xff00;
    unsigned other = timings[row].other;
    tms320c25_core.reset(core);
    set_state(core, text_of(arena_printf(unit_arena, "st1=17f0 p:%x=%x p:%x=%x p:%x=%x pc=%x acc=%x stack0=%x ar0=%x",
                                         start, c25_forms[C25_RPTK].opcode + runs - 1, start + 1, word, start + 2,
                                         other, start + (runs == 1), other, other,
                                         is_data_external ? EXTERNAL_DATA : ON_CHIP_DATA)));
    step(core, runs == 1 ? 1 : 2);
    return core->clocks - (runs > 1);
}

START_TEST(cycles_follow_the_table) {
    Core *core = bare_core();
    for (int program = 0; program < 2; program++) {
        for (int data = 0; data < 2; data++) {
            ck_assert_uint_eq(cycles_of(core, _i, program, data, 1), timings[_i].once[program][data]);
        }
        ck_assert_int_eq(c25_is_repeatable(timings[_i].operation), timings[_i].beyond_n[program] >= 0);
        if (timings[_i].beyond_n[program] >= 0) {
            ck_assert_uint_eq(cycles_of(core, _i, program, 0, RUNS), RUNS + (unsigned)timings[_i].beyond_n[program]);
            ck_assert_uint_eq(cycles_of(core, _i, program, 1, RUNS),
                              timings[_i].once[program][1] + (RUNS - 1U) * timings[_i].with_de_run);
        }
    }
}

static uint16_t next_word(uint32_t *seed) {
    *seed = *seed * 1664525U + 1013904223U;
    return (uint16_t)(*seed >> 16);
}

/* The inner loop and the waits have shortcuts that stepping has not. The timer interrupts the noise. */
START_TEST(running_equals_stepping_on_noise) {
    Core *cores[2] = {bare_core(), bare_core()};
    uint32_t seed = (uint32_t)_i;
    for (uint32_t address = 0; address < C25_MEMORY_SIZE; address++) {
        C25Instruction instruction;
        uint16_t word = 0;
        do {
            word = next_word(&seed);
        } while (c25_decode((const uint16_t[2]){word}, &instruction) == 0);
        for (size_t i = 0; i < 2; i++) {
            tms320c25_core.poke(cores[i], (Address){C25_P, address}, word);
            tms320c25_core.poke(cores[i], (Address){C25_D, address}, seed >> 8 & UINT16_MAX);
        }
    }
    for (uint32_t start = 0; start < C25_MEMORY_SIZE; start += 61) {
        for (size_t i = 0; i < 2; i++) {
            set_state(cores[i], text_of("st0=40f d:2=25 d:3=31 d:4=28 ar0=1234 ar1=4000 ar2=5000 ar3=6000 "
                                        "ar4=7000 ar5=8000 ar6=9000 ar7=a000"));
        }
        check_running_equals_stepping(cores[0], cores[1], start, 300);
    }
    ck_assert_uint_gt(cores[0]->instructions, 10000);
}

/* A run of one cycle never enters a repeat's own loop. The pointers walk off the ends of their blocks, the tables run
 * into B0 or the program, and TBLW writes over that. */
START_TEST(a_repeat_in_one_run_equals_one_in_many) {
    enum { START = 0x1000, RPTK = 0xcb00, INDIRECT = 0x80, B0_PROGRAM = 0xff00, CYCLES = 200 };
    enum { MAC = 0x5d00, MACD = 0x5c00, TBLR = 0x5800, BLKP = 0xfc00, SQRA = 0x3900, ADD = 0x0300, TBLW = 0x5900 };
    static const uint16_t repeated[] = {MAC, MACD, TBLR, BLKP, SQRA, ADD, TBLW};
    static const uint16_t pointers[] = {0x70, 0x310, 0x3f0, 0x410};
    Core *cores[2] = {bare_core(), bare_core()};
    uint32_t seed = (uint32_t)_i;
    for (unsigned trial = 0; trial < 300; trial++) {
        uint16_t word = (uint16_t)(repeated[trial % COUNT_OF(repeated)] | INDIRECT | next_word(&seed) % 3 << 4);
        uint16_t table = next_word(&seed) % 2 == 0 ? B0_PROGRAM - 8 : START - 8;
        uint16_t pointer = pointers[next_word(&seed) % COUNT_OF(pointers)];
        const char *state =
            arena_printf(unit_arena, "pc=%x acc=%x st0=2600 st1=17f1 ar1=%x p:%x=%x p:%x=%x p:%x=%x", START, table,
                         pointer, START, RPTK | next_word(&seed) % 40, START + 1, word, START + 2, table);
        for (size_t i = 0; i < 2; i++) {
            uint32_t same_seed = seed;
            tms320c25_core.reset(cores[i]);
            for (uint32_t k = 0; k < 0x50; k++) {
                tms320c25_core.poke(cores[i], (Address){C25_D, pointer - 0x28 + k}, next_word(&same_seed));
                tms320c25_core.poke(cores[i], (Address){C25_P, table + k}, next_word(&same_seed));
            }
            set_state(cores[i], text_of(state));
        }
        tms320c25_core.run(cores[0], CYCLES);
        while (cores[1]->clocks < cores[0]->clocks) {
            tms320c25_core.run(cores[1], cores[1]->clocks + 1);
        }
        bool is_same = cores[0]->clocks == cores[1]->clocks && cores[0]->instructions == cores[1]->instructions;
        for (size_t i = 0; i < tms320c25_core.register_count; i++) {
            is_same &= tms320c25_core.get_register(cores[0], i) == tms320c25_core.get_register(cores[1], i);
        }
        for (uint32_t k = 0; k < 0x50; k++) {
            uint64_t words[2] = {0};
            tms320c25_core.peek(cores[0], (Address){C25_D, pointer - 0x28 + k}, &words[0]);
            tms320c25_core.peek(cores[1], (Address){C25_D, pointer - 0x28 + k}, &words[1]);
            is_same &= words[0] == words[1];
        }
        ck_assert_msg(is_same, "they part from %s", state);
    }
}

void unit_add_tests(TCase *tests) {
    tcase_add_test(tests, every_vector_executes);
    tcase_add_loop_test(tests, cycles_follow_the_table, 0, (int)COUNT_OF(timings));
    tcase_add_loop_test(tests, running_equals_stepping_on_noise, 0, 4);
    tcase_add_loop_test(tests, a_repeat_in_one_run_equals_one_in_many, 0, 2);
}
