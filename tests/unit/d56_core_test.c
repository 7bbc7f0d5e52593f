/* The DSP56001's core: the execution vectors, and what they leave out. A state is written as the vectors write it. The
 * values of our own rows are worked out from the architecture as the DSP56000/DSP56001 User's Manual defines it. */
#include "isa/dsp56001/chip.h"
#include "sim/dsp56001/core.h"
#include "sim/machine.h"
#include "tests/unit/core_state.h"
#include "tests/unit/unit.h"
#include "tests/unit/vectors.h"

static const char BASELINE[] = "pc=40 x:fffe=0";

static const char WATCHED[] =
    "sr=0 omr=0 sp=0 la=0 lc=0 a=0 b=0 x0=0 x1=0 y0=0 y1=0 r0=0 r1=0 r2=0 r3=0 r4=0 r5=0 r6=0 "
    "r7=0 n0=0 n1=0 n2=0 n3=0 n4=0 n5=0 n6=0 n7=0 m0=0 m1=0 m2=0 m3=0 m4=0 m5=0 m6=0 m7=0";

START_TEST(every_vector_executes) {
    Core *core = dsp56001_core.create(unit_arena, board_bare(&dsp56001_chip));
    ck_assert_uint_eq(check_vectors(core, "dsp56001.execute.tsv", BASELINE, WATCHED), 4090);
}

/* The program's lines are parted by '|', and start at p:$40. */
static Core *core_with(const char *board, const char *program, const char *state) {
    char *source = arena_printf(unit_arena, " opt noseq| org p:$40| %s", program);
    for (char *c = source; (c = strchr(c, '|')) != NULL;) {
        *c = '\n';
    }
    const Object *image = assemble_dsp56001(source, true);
    ck_assert_msg(image != NULL, "%s", unit_messages());
    Machine *machine = machine_new(unit_arena, unit_diagnostics, &dsp56001_chip,
                                   board != NULL ? board_named(board) : board_bare(&dsp56001_chip), image);
    ck_assert_msg(machine != NULL, "%s", unit_messages());
    set_state(machine->core, text_of(BASELINE));
    set_state(machine->core, text_of(state));
    return machine->core;
}

static const struct {
    const char *program;
    const char *before;
    unsigned steps;
    const char *after;
} rows[] = {
    /* Where the vectors' peer departs from the architecture */
    {"move a2,x0", "a=80000000000000", 1, "x0=ffff80"},
    {"ror a", "sr=301", 1, "a=800000000000 sr=308"},
    {"ror a", "a=1000000", 1, "a=0 sr=305"},
    {"norm r0,a", "sr=311 a=100000000000", 1, "a=200000000000 r0=ffff sr=311"},
    {"addl b,a", "a=ff800000000000", 1, "a=ff000000000000 sr=338"},
    {"subr b,a", "a=1", 1, "a=0 sr=314"},
    {"rnd a", "a=7fffffff800001", 1, "a=80000000000000 sr=37a"},
    {"rnd a", "sr=302", 1, "sr=314"},
    {"macr x0,x0,a", "a=7fffffff7fffff x0=1", 1, "a=80000000000000 sr=37a"},
    {"move a,x0", "sr=b00 a=400000000000", 1, "x0=7fffff sr=b40"},
    {"move a,l:0", "sr=700 a=1000002", 1, "x:0=0 y:0=800001"},
    {"move (r0)-n0", "m0=0 n0=4 r0=2", 1, "r0=4"},
    {"move (r0)+n0", "m0=0 n0=3 r0=1", 1, "r0=2"},
    {"do #2,$50| ori #8,mr| nop| enddo", "", 4, "sr=b00 sp=0"},
    {"do #3,$44| jsr >$45| nop| add y0,a| rts", "y0=1 lc=7", 10, "a=3000000 pc=44 sp=0 lc=7 sr=310"},
    {"do #2,$44| jsclr #0,x0,$45| nop| add y0,a| rts", "y0=1", 7, "a=2000000 pc=44 sp=0"},
    {"do x0,$43| add y0,a", "y0=1", 65537, "a=10000000000 pc=43 sp=0"},
    {"rep x0| add y0,a", "x0=10000 y0=1 lc=7", 65537, "a=10000000000 pc=42 lc=7"},

    /* A jump to itself is no idle wait while a repeat or a loop counts it */
    {"rep #3| jmp <$41", "lc=7", 4, "pc=41 lc=7 cycles=10"},
    {"do #3,$43| jmp <$42", "lc=7", 4, "pc=42 lc=7 sp=0 cycles=12"},

    /* The pointer delay */
    {"move #2,r0| move x:(r0),x0| move x:(r0),x1", "r0=1 x:1=11 x:2=22", 3, "x0=11 x1=22 r0=2"},
    {"move #2,r0| move r0,x:(r0)", "r0=1", 2, "x:1=2"},
    {"move #5,n0| move (r0)+n0| move (r0)+n0", "n0=1", 3, "r0=6"},
    {"move #3,m0| move (r0)+", "r0=3", 2, "r0=4"},
    {"lua (r1)+,r0| move x:(r0),x0", "r1=4 x:0=7", 2, "x0=7 r0=5"},
    {"do #2,$44| move x:(r0),x0| move #9,r0", "x:0=7 x:9=8", 5, "x0=7"},
    {"do #3,$44| move #9,r0| move x:(r0)+,x0", "", 7, "r0=3"},

    /* The ROMs, which a write leaves alone */
    {"ori #4,omr| move x0,y:$101", "", 2, "y:101=3242b y:140=7fffff y:1c0=800000 x:100=7d7c00 x:17f=0 x:180=158000"},
    {"move x0,y:$101| ori #4,omr| andi #0,omr", "x0=5", 3, "y:101=5"},

    /* Wait states (x 1, y 2, p 3, I/O 4), and the one external bus */
    {"move x:(r0),x0", "x:fffe=1234 r0=200", 1, "cycles=3"},
    {"move x0,y:(r0)", "x:fffe=1234 r0=200", 1, "cycles=4"},
    {"movep y:$ffc0,x0", "x:fffe=1234", 1, "cycles=8"},
    {"move p:(r0),x0", "x:fffe=1234 r0=200", 1, "cycles=9"},
    {"bset #0,x:(r0)", "x:fffe=1234 r0=200", 1, "cycles=6"},
    {"move l:(r0),x", "r0=200", 1, "cycles=4"},
    {"move x:(r0),x0 y:(r4),y0", "r0=200", 1, "cycles=2"},
    {"org p:$200| move x:(r0),x0 y:(r4),y0", "pc=200 r0=200 r4=200", 1, "cycles=6"},
    {"org p:$200| move #>1,x0| jmp $40", "pc=200 x:fffe=1234", 2, "cycles=14"},
    {"org p:$200| rep #3| move x:(r0),x0", "pc=200 x:fffe=30 r0=200", 4, "cycles=10"},
    {"org p:$200| movep #0,x:$fffe| jmp $200", "pc=200 x:fffe=f0", 3, "cycles=2e"},

    /* A program that changes itself */
    {"jsr <$50| move x1,p:$51| jsr <$50| org p:$50| move #>1,x0| rts", "x1=2", 6, "x0=2"},
    {"ori #3,omr", "", 1, "p:40=0"},

    /* Software interrupts: fast, long, and trace */
    {"swi| move #2,r1| org p:6| move #1,r0| nop", "", 4, "r0=1 r1=2 sp=0 pc=42 cycles=e"},
    {"swi| org p:6| jsr >$50", "sr=8c01", 2, "pc=50 sp=1 ssh1=41 ssl1=8c01 sr=301"},
    {"swi| org p:6| nop| jsr <$50| org p:$50| rti", "sr=800", 4, "pc=41 sp=0 sr=800"},
    {"swi| org p:6| rep #3| move (r0)+", "", 5, "r0=3 pc=41"},
    {"do #2,$43| swi| org p:6| move #>1,x0", "", 5, "pc=43 sp=0"},
    {"nop| nop| org p:4| move (r0)+| nop", "sr=2300", 6, "r0=2 pc=42"},
    {"reset", "x:ffff=c00 x:ffe8=1f x:fffe=1111", 1, "x:ffff=0 x:ffe8=0 x:fffe=1111 cycles=4"},
};

START_TEST(our_own_rows_execute) {
    Core *core = core_with(NULL, rows[_i].program, rows[_i].before);
    step(core, rows[_i].steps);
    check_state(core, text_of(rows[_i].after), text_of(rows[_i].program));

    Core *running = core_with(NULL, rows[_i].program, rows[_i].before);
    dsp56001_core.run(running, core->clocks);
    check_state(running, text_of(rows[_i].after), text_of(rows[_i].program));
}

static const struct {
    const char *program;
    uint32_t address;
    const char *message;
    const char *after;
} faults[] = {
    {"nop| illegal", 0x41, "ILLEGAL", "pc=3e"},
    {"nop| dc 1", 0x41, "an illegal instruction, $000001", "pc=3e"},
    {"nop| dc 8", 0x41, "an instruction of the DSP56002, $000008", "pc=3e"},
    {"nop| dc $109f0", 0x41, "DSP56002", "pc=3e"},
    {"nop| jsr <*", 0x41, "overflows", "sp=10 pc=2"},
    {"nop| rts", 0x41, "underflows", "sp=3f pc=2"},
    {"nop| move x:$100,a", 0x41, "a read of x:$100", ""},
    {"nop| move a,y:$4000", 0x41, "a write to y:$4000", ""},
    {"nop| jmp $200", 0x41, "goes on at p:$200", ""},
};

START_TEST(a_fault_names_its_instruction) {
    Core *core = core_with("next", faults[_i].program, "");
    ck_assert_int_eq(dsp56001_core.run(core, 10000), STOP_FAULTED);
    ck_assert_uint_eq(core->last_address, faults[_i].address);
    ck_assert_msg(strstr(core->fault, faults[_i].message) != NULL, "%s", core->fault);
    expect(core, faults[_i].after);
}

START_TEST(boards_overlay_their_spaces) {
    expect(core_with("next", "nop", "x:2345=7"), "y:2345=7 p:2345=7");
    expect(core_with("falcon", "nop", "x:345=7 y:345=8"), "p:4345=7 p:345=8 p:8345=8");

    Core *core =
        core_with("falcon", "jsr $4300| move x1,x:$301| jsr $4300| stop| org p:$4300| move #>1,x0| rts", "x1=2");
    ck_assert_int_eq(dsp56001_core.run(core, NEVER), STOP_HALTED);
    expect(core, "x0=2");
}

/* Each vector stores its own mark through r0. */
static const char MARKING_VECTORS[] = "bsc 32,0| org p:8| move x0,x:(r0)+| nop| move x1,x:(r0)+| nop"
                                      "| org p:$1e| move y0,x:(r0)+| nop";

static const struct {
    const char *state;
    const char *marks;
} priorities[] = {
    {"sr=0 x:ffff=2d", "x:0=c x:1=a x:2=b r0=3"}, /* both at level 0 */
    {"sr=0 x:ffff=35", "x:0=c x:1=b x:2=a r0=3"}, /* IRQB at level 1 */
    {"sr=100 x:ffff=35", "x:0=c x:1=b r0=2"},     /* IRQA masked */
    {"sr=300 x:ffff=3f", "x:0=c r0=1"},           /* only NMI gets through */
    {"sr=0 x:ffff=24", "x:0=c r0=1"},             /* both off */
};

START_TEST(interrupts_come_by_priority) {
    Core *core = core_with(NULL, MARKING_VECTORS, "x0=a x1=b y0=c");
    set_state(core, text_of(priorities[_i].state));
    d56_set_pin(core, D56_IRQB, true);
    d56_set_pin(core, D56_IRQA, true);
    d56_set_pin(core, D56_NMI, true);
    step(core, 20);
    expect(core, priorities[_i].marks);
}

START_TEST(a_level_interrupts_until_it_ends_and_costs_only_its_vector) {
    Core *core = core_with(NULL, MARKING_VECTORS, "sr=0 x:ffff=1");
    d56_set_pin(core, D56_IRQA, true);
    step(core, 11);
    d56_set_pin(core, D56_IRQA, false);
    step(core, 5);
    expect(core, "r0=3 pc=4a cycles=20");
}

START_TEST(a_long_interrupt_raises_the_mask) {
    Core *core = core_with(NULL, "nop| nop| org p:$a| jsr <$60| org p:$60| bsc 8,0", "sr=0 x:ffff=10");
    d56_set_pin(core, D56_IRQB, true);
    step(core, 9);
    expect(core, "sr=200 sp=1 ssh1=42 ssl1=0 pc=66");
}

START_TEST(a_repeat_is_not_interrupted) {
    Core *core = core_with(NULL, "rep #9| move (r1)+| org p:8| move r1,x0| nop", "sr=0 x:ffff=5");
    d56_set_pin(core, D56_IRQA, true);
    dsp56001_core.run(core, 100);
    expect(core, "x0=9");
}

START_TEST(wait_and_stop_end_on_a_pin) {
    Core *core = core_with(NULL, "wait| stop| move #1,r1| jmp <*| org p:$a| move #1,r0| nop", "sr=0 x:ffff=28");
    ck_assert_int_eq(dsp56001_core.run(core, NEVER), STOP_IDLE);
    d56_set_pin(core, D56_IRQB, true);
    ck_assert_int_eq(dsp56001_core.run(core, NEVER), STOP_HALTED);
    expect(core, "r0=1 r1=0 pc=42");
    d56_set_pin(core, D56_IRQA, true);
    ck_assert_int_eq(dsp56001_core.run(core, NEVER), STOP_IDLE);
    expect(core, "r1=1 pc=43");
}

/* The SSI's transmitter paces the loop. Skipping must not change when the flag is seen. */
START_TEST(a_polling_loop_is_skipped_to_the_clock) {
    static const char program[] = "movep #$4100,x:$ffec| movep #$1a00,x:$ffed| movep #$1f8,x:$ffe1"
                                  "| do #50,over| jclr #6,x:$ffee,*| movep x0,x:$ffef| nop|over stop";
    Core *stepped = core_with("next", program, "");
    Core *skipping = core_with("next", program, "");
    while (dsp56001_core.step(stepped, NEVER) != STOP_HALTED) {
    }
    ck_assert_int_eq(dsp56001_core.run(skipping, NEVER), STOP_HALTED);
    ck_assert_uint_eq(skipping->clocks, stepped->clocks);
    ck_assert_uint_lt(skipping->instructions * 5, stepped->instructions);
    ck_assert_uint_gt(skipping->idle_clocks, skipping->clocks * 9 / 10);
}

START_TEST(a_rom_boots_the_chip) {
    Core *core = core_with(NULL, "org p:$c000| dc $800000,$05,$31,$87,0,0", ""); /* move #5,r1; stop */
    d56_reset_pin(core, D56_BOOTSTRAP);
    ck_assert_int_eq(dsp56001_core.run(core, NEVER), STOP_HALTED);
    expect(core, "r1=5 r0=200 omr=2 pc=2");
}

static void fill_with_noise(Core *core, uint32_t seed) {
    for (uint32_t address = 0; address < 0x400; address++) {
        for (SpaceId space = D56_P; space <= (SpaceId)D56_Y; space++) {
            seed = seed * 1664525U + 1013904223U;
            uint32_t word = seed >> 8;
            dsp56001_core.poke(core, (Address){space, address}, address % 8 == 0 ? word & 0x0fffff : word);
        }
    }
}

/* The inner loop has shortcuts that stepping has not. Noise finds what programs avoid, such as the pointer delay. */
START_TEST(running_equals_stepping_on_noise) {
    Core *cores[2];
    for (size_t i = 0; i < 2; i++) {
        cores[i] = core_with("falcon", "nop", "");
        fill_with_noise(cores[i], (uint32_t)_i);
    }
    for (uint32_t start = 0; start < 0x400; start += 3) {
        check_running_equals_stepping(cores[0], cores[1], start, 300);
    }
}

void unit_add_tests(TCase *tests) {
    tcase_add_test(tests, every_vector_executes);
    tcase_add_loop_test(tests, our_own_rows_execute, 0, (int)COUNT_OF(rows));
    tcase_add_loop_test(tests, a_fault_names_its_instruction, 0, (int)COUNT_OF(faults));
    tcase_add_test(tests, boards_overlay_their_spaces);
    tcase_add_loop_test(tests, interrupts_come_by_priority, 0, (int)COUNT_OF(priorities));
    tcase_add_test(tests, a_level_interrupts_until_it_ends_and_costs_only_its_vector);
    tcase_add_test(tests, a_long_interrupt_raises_the_mask);
    tcase_add_test(tests, a_repeat_is_not_interrupted);
    tcase_add_test(tests, wait_and_stop_end_on_a_pin);
    tcase_add_test(tests, a_polling_loop_is_skipped_to_the_clock);
    tcase_add_test(tests, a_rom_boots_the_chip);
    tcase_add_loop_test(tests, running_equals_stepping_on_noise, 0, 8);
}
