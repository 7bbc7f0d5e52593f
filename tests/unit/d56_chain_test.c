/* The DSP56001's core runs by shortcuts that stepping does not take: chains, windows, near streams and sums. The
 * vectors hold stepping to the manual; this holds running to stepping, on random programs that are made to use each
 * shortcut and to upset it. */
#include "isa/dsp56001/instruction.h"
#include "sim/dsp56001/core.h"
#include "sim/machine.h"
#include "tests/unit/core_state.h"
#include "tests/unit/sample_object.h"
#include "tests/unit/unit.h"
#include "tests/unit/vectors.h"

enum { PROGRAMS = 48, BLOCKS = 12, RUNS = 150, LONGEST_RUN = 3000, MOVES = 2500 };
enum { LOW_MEMORY = 0x300, ALL_MEMORY = 0x10000 };

typedef struct {
    uint64_t seed;
    Buffer source;
    unsigned labels;
    bool is_near; /* its pointers start on chip */
} Writer;

static unsigned below(Writer *writer, size_t limit) {
    return sample_below(&writer->seed, limit);
}

#define ONE_OF(writer, array) ((array)[below(writer, COUNT_OF(array))])
#define WRITE(writer, ...) buffer_printf(&(writer)->source, __VA_ARGS__)

/* The forms of the parallel move, and Tcc: the bits that are fixed, and those that are free. */
static const struct {
    uint32_t fixed;
    uint32_t free;
} forms[] = {
    {0x200000, 0x000000}, /* none */
    {0x204000, 0x001f00}, /* an update */
    {0x200000, 0x01ef00}, /* between data registers */
    {0x200000, 0x03ff00}, /* between any */
    {0x200000, 0x1fff00}, /* an immediate */
    {0x445800, 0x1b8700}, /* a data register and (r)+ */
    {0x444000, 0x1bbf00}, /* a data register and any address */
    {0x605800, 0x1f8700}, /* a pointer or an offset and (r)+ */
    {0x400000, 0x3fff00}, /* any single move */
    {0x400000, 0x0bff00}, /* L */
    {0xb01800, 0x4fe700}, /* two of (r)+ */
    {0x800000, 0x7fff00}, /* any two streams */
    {0x100000, 0x0fff00}, /* memory beside a copy */
    {0x080000, 0x01bf00}, /* an exchange by way of x0 or y0 */
    {0x020000, 0x01f700}, /* Tcc */
};

/* Returns its length. Half the codes are products, so the others get a second chance. */
static unsigned random_move(Writer *writer, uint32_t words[2]) {
    for (;;) {
        size_t form = below(writer, COUNT_OF(forms));
        uint32_t arithmetic = below(writer, 8) == 0 ? 0 : below(writer, below(writer, 2) == 0 ? 0x80 : 0x100);
        words[0] = forms[form].fixed | (below(writer, 1 << 24) & forms[form].free) | arithmetic;
        words[1] = below(writer, LOW_MEMORY);
        D56Instruction instruction;
        unsigned length = d56_decode(words, &instruction);
        if (length != 0) {
            return length;
        }
    }
}

static void write_move(Writer *writer, bool may_be_long) {
    uint32_t words[2];
    unsigned length = random_move(writer, words);
    while (length == 2 && !may_be_long) {
        length = random_move(writer, words);
    }
    for (unsigned i = 0; i < length; i++) {
        WRITE(writer, " dc %u\n", words[i]);
    }
}

static void write_moves(Writer *writer, unsigned most) {
    for (unsigned count = 1 + below(writer, most); count > 0; count--) {
        write_move(writer, true);
    }
}

/* Close to where one kind of memory ends and another begins, on one board or another. */
static void write_pointer(Writer *writer, unsigned pointer) {
    static const unsigned edges[] = {0x20, 0x80, 0x100, 0x200, 0x2800, 0x3000, 0x4000, 0xa020, 0xffb0};
    static const int offsets[] = {0, 1, 2, 3, -1, -5, 8, 64};
    static const unsigned modifiers[] = {0xffff, 0xffff, 0xffff, 0xffff, 0, 1, 4, 7, 20, 299};
    unsigned edge = writer->is_near ? edges[below(writer, 3)] : ONE_OF(writer, edges);
    WRITE(writer, " move #%u,r%u\n", edge - below(writer, 24), pointer);
    WRITE(writer, " move #>%d,n%u\n", ONE_OF(writer, offsets), pointer);
    WRITE(writer, " move #%u,m%u\n", ONE_OF(writer, modifiers), pointer);
}

static void write_loop(Writer *writer, unsigned depth) {
    unsigned end = writer->labels++;
    WRITE(writer, " do #%u,l%u\n", 1 + below(writer, depth > 0 ? 4 : 24), end);
    if (depth > 0) {
        write_loop(writer, depth - 1);
    }
    write_moves(writer, 4);
    if (below(writer, 8) == 0) {
        WRITE(writer, " jsr routine\n");
    }
    WRITE(writer, "l%u\n", end);
}

static void write_stream(Writer *writer, char space, unsigned pointer) {
    static const char *const steps[] = {"+", "+", "+", "-", "+n", ""};
    const char *step = ONE_OF(writer, steps);
    WRITE(writer, " %c:(r%u)", space, pointer);
    if (strchr(step, 'n') != NULL) {
        WRITE(writer, "+n%u,%c0", pointer, space);
    } else {
        WRITE(writer, "%s,%c0", step, space);
    }
}

static void write_sum(Writer *writer) {
    unsigned end = writer->labels++;
    unsigned count = 1 + below(writer, 90);
    if (below(writer, 2) == 0) {
        WRITE(writer, " rep #%u\n", count);
    } else {
        WRITE(writer, " do #%u,l%u\n", count, end);
    }
    if (below(writer, 4) == 0) {
        WRITE(writer, " mac x1,x0,a l:(r%u)+,x", below(writer, 8));
    } else {
        WRITE(writer, " mac -x0,y0,a");
        write_stream(writer, 'x', below(writer, 4));
        write_stream(writer, 'y', 4 + below(writer, 4));
    }
    WRITE(writer, "\nl%u\n", end);
}

/* Each pass puts another instruction in the way of the next, through P or through a space that may overlay it. */
static void write_rewriting(Writer *writer) {
    unsigned label = writer->labels++;
    WRITE(writer, " move #spares,r0\n move #-1,m0\n move #l%u,r1\n do #4,e%u\n", label, label);
    WRITE(writer, " move p:(r0)+,x1\n move x1,%s:(r1)\n", below(writer, 2) == 0 ? "p" : "y");
    WRITE(writer, "l%u add x1,b\n move #l%u,r1\n add x0,a\ne%u\n", label, label, label);
}

static void write_block(Writer *writer) {
    static const char *const changes[] = {"ori #4,omr",
                                          "andi #$fb,omr",
                                          "ori #4,mr",
                                          "ori #8,mr",
                                          "andi #$f0,mr",
                                          "andi #$f0,mr",
                                          "movep #$1200,x:$fffe",
                                          "movep #0,x:$fffe",
                                          "movep #$2110,x:$fffe",
                                          "jsr routine",
                                          "jsne routine",
                                          "jsset #3,a1,routine"};
    write_pointer(writer, below(writer, 8));
    write_pointer(writer, below(writer, 8));
    WRITE(writer, " %s\n", ONE_OF(writer, changes));
    switch (below(writer, 8)) {
    case 0:
        WRITE(writer, " rep #%u\n", 1 + below(writer, 40));
        write_move(writer, false);
        break;
    case 1:
        write_sum(writer);
        break;
    case 2:
        write_rewriting(writer);
        break;
    case 3:
        write_moves(writer, 12);
        break;
    default:
        write_loop(writer, below(writer, 2));
    }
}

/* The SCI's timer interrupts it: fast in several ways, or long. Begun on chip, it runs on off it. */
static const Object *random_program(Writer *writer, bool may_be_on_chip) {
    static const char *const vectors[] = {"move a1,x:<9\n add x1,b", "rep #3\n asr b", "move (r3)+n3\n move (r6)+n6",
                                          "jsr >handler"};
    WRITE(writer, " opt noseq\n org p:$1c\n %s\n", ONE_OF(writer, vectors));
    WRITE(writer, " org p:%s\nstart\n", may_be_on_chip && below(writer, 2) == 0 ? "$40" : "$2100");
    WRITE(writer, " movep #%u,x:$fff2\n movep #$2000,x:$fff0\n movep #$c000,x:$ffff\n", 1 + below(writer, 8));
    WRITE(writer, " movep #0,x:$fffe\n move #0,sr\n move #0,sp\nagain\n");
    for (unsigned pointer = 0; pointer < 8; pointer++) {
        write_pointer(writer, pointer);
    }
    for (unsigned block = 0; block < BLOCKS; block++) {
        write_block(writer);
    }
    WRITE(writer, " jmp again\n org p:$2000\nhandler move b1,y:<9\n rti\nroutine\n");
    write_moves(writer, 3);
    WRITE(writer, " rts\nspares sub y0,b\n move a,x:(r2)+\n neg a\n mpy x0,x0,b\n end start\n");
    const Object *image = assemble_dsp56001(buffer_string(&writer->source), true);
    ck_assert_msg(image != NULL, "%s", unit_messages());
    return image;
}

static Core *core_for(const Object *image, const Board *board, uint64_t seed) {
    Machine *machine = machine_new(unit_arena, unit_diagnostics, &dsp56001_chip, board, image);
    ck_assert_msg(machine != NULL, "%s", unit_messages());
    for (uint32_t address = 0; address < 0x4000; address++) {
        for (SpaceId space = D56_X; space <= (SpaceId)D56_Y; space++) {
            uint64_t word = 0;
            if (dsp56001_core.peek(machine->core, (Address){space, address}, &word) && word == 0) {
                dsp56001_core.poke(machine->core, (Address){space, address}, sample_random(&seed));
            }
        }
    }
    return machine->core;
}

static bool has_same_memory(Core *one, Core *other, uint32_t size) {
    bool is_same = true;
    for (SpaceId space = D56_P; space <= (SpaceId)D56_Y; space++) {
        for (uint32_t address = 0; address < size; address++) {
            uint64_t words[2];
            dsp56001_core.peek(one, (Address){space, address}, &words[0]);
            dsp56001_core.peek(other, (Address){space, address}, &words[1]);
            is_same &= words[0] == words[1];
        }
    }
    return is_same;
}

/* Returns why the run has stopped. */
static Stop check_run(Core *running, Core *stepping, uint64_t clocks) {
    uint64_t until = running->clocks + clocks;
    Stop stop = dsp56001_core.run(running, until);
    Stop stepped = STOP_PAUSED;
    while (stepped == STOP_PAUSED && stepping->clocks < earlier(running->clocks, until)) {
        stepped = dsp56001_core.step(stepping, until);
    }
    bool is_same = running->clocks == stepping->clocks && running->last_address == stepping->last_address &&
                   (stop == STOP_FAULTED) == (stepped == STOP_FAULTED) &&
                   (running->instructions == stepping->instructions || running->idle_clocks > 0);
    for (size_t i = 0; i < dsp56001_core.register_count; i++) {
        is_same &= dsp56001_core.get_register(running, i) == dsp56001_core.get_register(stepping, i);
    }
    if (!is_same) {
        ck_abort_msg("they part in the run that ends behind p:%x", stepping->last_address);
    }
    return stop;
}

START_TEST(running_equals_stepping) {
    const Board *boards[] = {board_bare(&dsp56001_chip), board_named("falcon"), board_named("next")};
    const Board *board = boards[(size_t)_i % COUNT_OF(boards)];
    Writer writer = {0x9e3779b97f4a7c15U * ((uint64_t)_i + 1), buffer_new(unit_arena), .is_near = _i % 4 == 0};
    const Object *image = random_program(&writer, board != board_named("next"));
    Core *running = core_for(image, board, writer.seed);
    Core *stepping = core_for(image, board, writer.seed);
    for (unsigned run = 0; run < RUNS; run++) {
        uint64_t end = running->clocks + 1 + below(&writer, LONGEST_RUN);
        while (running->clocks < end && check_run(running, stepping, end - running->clocks) == STOP_FAULTED) {
        }
    }
    ck_assert(has_same_memory(running, stepping, ALL_MEMORY));
    ck_assert_uint_gt(running->instructions, RUNS);

    /* What was written through a window must not outlive a reset. */
    dsp56001_core.reset(running);
    ck_assert(has_same_memory(running, dsp56001_core.create(unit_arena, board), ALL_MEMORY));
}

static void set_both(Core *const cores[2], const char *state) {
    set_state(cores[0], text_of(state));
    set_state(cores[1], text_of(state));
}

/* Programs are too few to bring each shape of move together with each arithmetic. Here a move runs several times over,
 * since the first only aims its windows. */
START_TEST(each_move_runs_as_it_steps) {
    enum { JUMP_BACK = 0x0c0040 };
    static const unsigned modifiers[] = {0xffff, 0xffff, 0, 2, 40};
    Writer writer = {0x2545f4914f6cdd1dU * ((uint64_t)_i + 1), buffer_new(unit_arena), .is_near = false};
    const Object *image = assemble_dsp56001(" org p:$40\n nop\n", true);
    const Board *board = board_bare(&dsp56001_chip);
    Core *const cores[2] = {core_for(image, board, writer.seed), core_for(image, board, writer.seed)};
    for (unsigned move = 0; move < MOVES; move++) {
        uint32_t words[2];
        unsigned length = random_move(&writer, words);
        unsigned pointer = move % 8;
        set_both(cores, arena_printf(unit_arena, "pc=40 p:40=%x p:41=%x p:%x=%x sr=%x", words[0], words[1],
                                     0x40 + length, JUMP_BACK, below(&writer, 0x1000)));
        set_both(cores, arena_printf(unit_arena, "r%u=%x n%u=%x m%u=%x", pointer, below(&writer, 0x180), pointer,
                                     below(&writer, 4), pointer, ONE_OF(&writer, modifiers)));
        check_run(cores[0], cores[1], 40);
        if (move % 10 == 0 && !has_same_memory(cores[0], cores[1], LOW_MEMORY)) {
            ck_abort_msg("memory differs by move %u", move);
        }
    }
    ck_assert(has_same_memory(cores[0], cores[1], ALL_MEMORY));
}

void unit_add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_move_runs_as_it_steps, 0, 8);
    tcase_add_loop_test(tests, running_equals_stepping, 0, PROGRAMS);
}
