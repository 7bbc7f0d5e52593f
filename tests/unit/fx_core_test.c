/* The FX8010's core. Expected values follow from fx8010(7); the random programs are held to a plain interpreter. */
#include <math.h>

#include "isa/fx8010/arithmetic.h"
#include "sim/fx8010/core.h"
#include "tests/unit/core_state.h"
#include "tests/unit/unit.h"

/* The EMU10K1's addresses. */
enum { BUS = 0, OUT = 0x20, ZERO = 0x40, ONE, TWO, MOST = 0x4f, LEAST = 0x4e };
enum { ACCUM = 0x56, CCR, NOISE_1, NOISE_2, IRQ, DBAC, GPR = 0x100, SLOTS = 512 };

static const FxMap *const maps[] = {&emu10k1_map, &emu10k2_map};

static Core *new_core(const FxMap *map) {
    return core_class_of(map->chip)->create(unit_arena, board_usual(map->chip));
}

static void put(Core *core, uint32_t slot, FxInstruction instruction) {
    ck_assert(core->class->poke(core, (Address){FX_P, slot}, fx_encode(fx_map_of(core->class->chip), instruction)));
}

static void set(Core *core, uint32_t address, uint32_t word) {
    ck_assert(core->class->poke(core, (Address){FX_G, address}, word));
}

static int32_t get(Core *core, uint32_t address) {
    uint64_t word = 0;
    core->class->peek(core, (Address){FX_G, address}, &word);
    return (int32_t)word;
}

static void run_samples(Core *core, uint64_t count) {
    uint64_t clocks = count * core->board->clock_rate / FX_SAMPLE_RATE;
    ck_assert_int_eq(core->class->run(core, core->clocks + clocks), STOP_PAUSED);
}

/* ---- Registers and slots */

START_TEST(a_program_cannot_write_inputs_or_constants_nor_read_outputs) {
    Core *core = new_core(&emu10k1_map);
    set_state(core, text_of("g:0=5 g:100=7 g:101=9"));
    put(core, 0, (FxInstruction){FX_ACC3, {BUS, ONE, ONE, ONE}});
    put(core, 1, (FxInstruction){FX_ACC3, {ONE, TWO, TWO, TWO}});
    put(core, 2, (FxInstruction){FX_ACC3, {OUT, BUS, ONE, GPR}});
    put(core, 3, (FxInstruction){FX_ACC3, {GPR + 1, OUT, ZERO, ZERO}});
    run_samples(core, 2);
    expect(core, "g:0=5 g:41=1 g:20=d g:101=0");
    ck_assert(!core->class->poke(core, (Address){FX_G, ONE}, 2));
    ck_assert(!core->class->peek(core, (Address){FX_G, 0x5c}, &(uint64_t){0}));
    ck_assert(!core->class->peek(core, (Address){FX_T, 8192}, &(uint64_t){0}));
}
END_TEST

START_TEST(empty_slots_change_nothing_and_are_idle) {
    Core *core = new_core(&emu10k1_map);
    set_state(core, text_of("g:0=40000000 acc=123 acclow=4 ccr=1f"));
    run_samples(core, 1);
    expect(core, "g:0=40000000 acc=123 acclow=4 ccr=1f pc=0 cycles=200");
    put(core, 300, (FxInstruction){FX_ACC3, {GPR, ACCUM, ONE, ZERO}});
    run_samples(core, 2);
    expect(core, "g:100=125 acclow=4");
    ck_assert_uint_eq(core->idle_clocks, 3 * SLOTS - 2);
}
END_TEST

START_TEST(a_skip_takes_its_slots_and_ends_with_the_sample) {
    Core *core = new_core(&emu10k1_map);
    put(core, 0, (FxInstruction){FX_ACC3, {GPR, GPR, ONE, ZERO}});
    put(core, 509, (FxInstruction){FX_SKIP, {GPR + 2, CCR, MOST, MOST}});
    put(core, 511, (FxInstruction){FX_ACC3, {GPR + 1, ONE, ONE, ONE}});
    step(core, 511);
    expect(core, "pc=1ff g:100=1 g:102=2");
    step(core, 2);
    expect(core, "pc=1 g:100=2 g:101=0");
}
END_TEST

START_TEST(only_a_negative_word_interrupts) {
    Core *core = new_core(&emu10k1_map);
    put(core, 0, (FxInstruction){FX_ACC3, {IRQ, LEAST, ZERO, ZERO}});
    put(core, 1, (FxInstruction){FX_ACC3, {IRQ, MOST, ZERO, ZERO}});
    run_samples(core, 3);
    expect(core, "irqs=3");
}
END_TEST

START_TEST(an_operand_that_cannot_be_is_a_fault) {
    Core *core = new_core(&emu10k1_map);
    put(core, 4, (FxInstruction){FX_MACS, {GPR, ZERO, ACCUM, MOST}});
    put(core, 9, (FxInstruction){FX_MACS, {0x80, ZERO, ZERO, ZERO}});
    ck_assert_int_eq(core->class->run(core, SLOTS), STOP_FAULTED);
    ck_assert_uint_eq(core->last_address, 4);
    ck_assert_str_eq(core->fault, "operand X is g:$56, the accumulator, which only A can read");
    ck_assert_int_eq(core->class->run(core, SLOTS), STOP_FAULTED);
    ck_assert_str_eq(core->fault, "operand R is g:$80, where there is no register");
}
END_TEST

START_TEST(saturation_counts_unless_it_is_meant) {
    Core *core = new_core(&emu10k1_map);
    set_state(core, text_of("g:100=7ffffffd"));
    put(core, 7, (FxInstruction){FX_ACC3, {GPR, GPR, ONE, ZERO}});
    put(core, 8, (FxInstruction){FX_MACW, {GPR + 1, MOST, MOST, MOST}});
    put(core, 9, (FxInstruction){FX_MACS, {ZERO, MOST, MOST, MOST}});
    run_samples(core, 5);
    ck_assert_uint_eq(core->class->saturation(core, 7).count, 3);
    ck_assert_uint_eq(core->class->saturation(core, 7).first_clock, 2 * SLOTS + 7);
    ck_assert_uint_eq(core->class->saturation(core, 8).count + core->class->saturation(core, 9).count, 0);
}
END_TEST

/* Uniform from -1/2 to 1/2 has a mean square of 1/12. */
START_TEST(the_noises_are_uniform_white_and_unrelated) {
    enum { COUNT = 10000 };
    Core *core = new_core(&emu10k1_map);
    int32_t first = get(core, NOISE_1);
    double sums[4] = {0};
    for (int i = 0; i < COUNT; i++) {
        double before = ldexp(get(core, NOISE_1), -31);
        core->class->run(core, core->clocks + SLOTS);
        double one = ldexp(get(core, NOISE_1), -31);
        double two = ldexp(get(core, NOISE_2), -31);
        sums[0] += one * one;
        sums[1] += two * two;
        sums[2] += one * two;
        sums[3] += one * before;
    }
    for (int i = 0; i < 4; i++) {
        ck_assert_double_eq_tol(sums[i] / COUNT, i < 2 ? 1.0 / 12 : 0, 0.004);
    }
    core->class->reset(core);
    ck_assert_int_eq(get(core, NOISE_1), first);
}
END_TEST

/* ---- TRAM */

static void set_tap(Core *core, uint32_t tap, uint32_t address, uint32_t control) {
    set(core, fx_map_of(core->class->chip)->tap_addresses.first + tap, address << FX_TIME_SHIFT);
    set(core, FX_TAP_CONTROLS + tap, control);
}

/* On each chip and in each tank, across the end of the memory. */
START_TEST(a_read_tap_is_as_many_samples_late_as_it_is_above_the_write_tap) {
    const FxMap *map = maps[_i / FX_TANK_COUNT];
    FxTank tank = map->tanks[_i % FX_TANK_COUNT];
    uint32_t last = tank.first_tap + tank.tap_count - 1U;
    Core *core = new_core(map);
    set_tap(core, last, tank.size - 2, FX_TAP_WRITE | FX_TAP_ALIGN);
    set_tap(core, tank.first_tap, 3, FX_TAP_READ);
    for (uint32_t sample = 0; sample < 12; sample++) {
        ck_assert_int_eq(get(core, map->tap_data.first + tank.first_tap), sample < 5 ? 0 : (sample - 4) << 24);
        set(core, map->tap_data.first + last, (sample + 1) << 24);
        run_samples(core, 1);
    }
    Address first_written = {FX_T, tank.start + tank.size - 2};
    uint64_t word = 0;
    ck_assert(core->class->peek(core, first_written, &word) && word == 0x1000);
    core->class->reset(core);
    ck_assert(core->class->peek(core, first_written, &word) && word == 0);
}
END_TEST

START_TEST(a_clearing_tap_hides_what_is_older_than_itself) {
    Core *core = new_core(&emu10k1_map);
    set_tap(core, 0, 100, FX_TAP_WRITE);
    set(core, 0x200, 0x40000000);
    run_samples(core, 20);
    set_tap(core, 1, 103, FX_TAP_READ | FX_TAP_CLEAR | 100 << FX_TIME_SHIFT);
    set_tap(core, 2, 103, FX_TAP_READ);
    run_samples(core, 2);
    expect(core, "g:201=0 g:202=40000000");
    run_samples(core, 1);
    expect(core, "g:201=40000000");
}
END_TEST

/* DBAC drops once more before the tap reads. */
START_TEST(an_address_less_dbac_stays_in_its_place) {
    Core *core = new_core(&emu10k1_map);
    set_state(core, text_of("t:9=7000 g:100=5000 g:800=1"));
    put(core, 0, (FxInstruction){FX_MACINTW, {0x300, GPR, DBAC, 0x50}});
    run_samples(core, 1);
    expect(core, "g:200=40000000 g:5b=7ffff800");
    run_samples(core, 9000);
    expect(core, "g:200=40000000");
}
END_TEST

/* ---- Random programs */

enum { RANDOM_REGISTERS = 12, RANDOM_SAMPLES = 6 };

typedef struct {
    const FxMap *map;
    uint64_t seed;
    FxInstruction program[FX_MOST_INSTRUCTIONS];
    bool is_used[FX_MOST_INSTRUCTIONS];
    int32_t registers[FX_OPERAND_LIMIT];
    FxAccumulator accumulator;
    uint8_t ccr;
} Model;

static uint32_t draw(Model *model) {
    model->seed = model->seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(model->seed >> 32);
}

static uint16_t random_operand(Model *model, FxRole role) {
    uint32_t kind = draw(model) % 16;
    uint32_t address = model->map->registers.first + draw(model) % RANDOM_REGISTERS;
    if (kind < 3) {
        address = model->map->fixed.first + draw(model) % FX_CONSTANT_COUNT;
    } else if (kind == 3) {
        address = model->map->fixed.first + (uint32_t)FX_CCR;
    } else if (kind < 9 && role == FX_A) {
        address = model->map->fixed.first + (uint32_t)FX_ACCUMULATOR;
    } else if (kind == 4 && role == FX_R) {
        address = model->map->fixed.first + (uint32_t)FX_IRQ;
    }
    return (uint16_t)address;
}

static FxInstruction random_instruction(Model *model) {
    FxInstruction instruction = {.opcode = draw(model) % FX_OPCODE_COUNT};
    for (FxRole role = FX_R; role < FX_OPERAND_COUNT; role++) {
        instruction.operands[role] = random_operand(model, role);
    }
    if (instruction.opcode == FX_SKIP) {
        instruction.operands[FX_A] = (uint16_t)(model->map->fixed.first + FX_CCR);
        instruction.operands[FX_Y] = (uint16_t)(model->map->fixed.first + draw(model) % 6);
    }
    return instruction;
}

static void model_sample(Model *model) {
    int32_t *registers = model->registers;
    for (uint32_t slot = 0; slot < model->map->instruction_count; slot++) {
        if (!model->is_used[slot]) {
            continue;
        }
        const uint16_t *operands = model->program[slot].operands;
        registers[model->map->fixed.first + FX_CCR] = model->ccr;
        FxOperation operation = {model->program[slot].opcode,
                                 operands[FX_A] == model->map->fixed.first + FX_ACCUMULATOR, registers[operands[FX_A]],
                                 registers[operands[FX_X]], registers[operands[FX_Y]]};
        int32_t r = fx_execute(operation, &model->accumulator, &model->ccr);
        if (fx_range_holds(model->map->registers, operands[FX_R])) {
            registers[operands[FX_R]] = r;
        }
        if (operation.opcode == FX_SKIP && fx_test_holds((uint32_t)operation.x, model->ccr)) {
            slot += (uint32_t)operation.y;
        }
    }
}

static void place(Model *model, Core *const cores[2], uint32_t slot, FxInstruction instruction, bool is_used) {
    model->program[slot] = instruction;
    model->is_used[slot] = is_used;
    uint64_t word = is_used ? fx_encode(model->map, instruction) : 0;
    cores[0]->class->poke(cores[0], (Address){FX_P, slot}, word);
    cores[1]->class->poke(cores[1], (Address){FX_P, slot}, word);
}

/* New values and some new instructions, as a host would write them between samples. */
static void stir(Model *model, Core *const cores[2], uint32_t instructions) {
    const FxMap *map = model->map;
    for (uint32_t i = 0; i < instructions; i++) {
        uint32_t slot = draw(model) % map->instruction_count;
        FxInstruction instruction = random_instruction(model);
        place(model, cores, slot, instruction, draw(model) % 8 != 0);
    }
    for (uint32_t address = map->registers.first; address < map->registers.first + (uint32_t)RANDOM_REGISTERS;
         address++) {
        int32_t word = (int32_t)draw(model);
        model->registers[address] = word >> draw(model) % 16;
        set(cores[0], address, (uint32_t)model->registers[address]);
        set(cores[1], address, (uint32_t)model->registers[address]);
    }
}

static bool agrees(const Model *model, Core *core) {
    bool is_same =
        core->class->get_register(core, FX_CORE_CCR) == model->ccr &&
        core->class->get_register(core, FX_CORE_ACC_LOW) == model->accumulator.low &&
        sign_extend(core->class->get_register(core, FX_CORE_ACC), FX_HIGH_HALF_BITS) == model->accumulator.high;
    for (uint32_t i = 0; i < RANDOM_REGISTERS; i++) {
        is_same &= get(core, model->map->registers.first + i) == model->registers[model->map->registers.first + i];
    }
    return is_same;
}

static bool count_alike(Core *running, Core *stepping) {
    bool is_same = running->idle_clocks == stepping->idle_clocks && running->last_address == stepping->last_address;
    for (uint32_t slot = 0; slot < running->class->chip->spaces[FX_P].size; slot++) {
        CoreSaturation a = running->class->saturation(running, slot);
        CoreSaturation b = stepping->class->saturation(stepping, slot);
        is_same &= a.count == b.count && a.first_clock == b.first_clock;
    }
    return is_same;
}

/* The runs end at random slots, where the two cores must agree too. */
static void run_and_step(Model *model, Core *running, Core *stepping) {
    uint64_t end = running->clocks + model->map->instruction_count;
    while (running->clocks < end) {
        running->class->run(running, earlier(end, running->clocks + 1 + draw(model) % 200));
        while (stepping->clocks < running->clocks) {
            stepping->class->step(stepping, NEVER);
        }
        for (size_t i = 0; i < FX_CORE_REGISTER_COUNT; i++) {
            ck_assert_uint_eq(running->class->get_register(running, i), stepping->class->get_register(stepping, i));
        }
    }
}

static Model *new_model(const FxMap *map, int seed) {
    Model *model = ARENA_NEW(unit_arena, Model);
    model->map = map;
    model->seed = (uint64_t)seed;
    memcpy(&model->registers[map->fixed.first], map->constants, FX_CONSTANT_COUNT * sizeof *map->constants);
    return model;
}

START_TEST(running_stepping_and_the_model_agree) {
    const FxMap *map = maps[_i % 2];
    Model *model = new_model(map, _i);
    Core *const cores[] = {new_core(map), new_core(map)};
    for (uint32_t sample = 0; sample < RANDOM_SAMPLES; sample++) {
        stir(model, cores, 4U << 2 * sample);
        model_sample(model);
        run_and_step(model, cores[0], cores[1]);
        ck_assert(agrees(model, cores[0]) && agrees(model, cores[1]));
        ck_assert(count_alike(cores[0], cores[1]));
    }
}
END_TEST

/* ---- Every shape. The core picks a handler by where each operand comes from, and by what the next slot reads. */

enum { FED = GPR + 3, FEEDER = 0, SUBJECT, FOLLOWER, SHAPE_SLOTS = FOLLOWER + 2, SHAPE_TRIALS = 4 };

static bool shape_agrees(Model *model, Core *const cores[2], FxInstruction subject, uint16_t read_next) {
    place(model, cores, FEEDER, (FxInstruction){FX_MACS, {FED, GPR + 4, GPR + 5, GPR + 6}}, true);
    place(model, cores, SUBJECT, subject, true);
    place(model, cores, FOLLOWER, (FxInstruction){FX_MACW, {GPR + 8, read_next, GPR + 9, GPR + 10}}, true);
    place(model, cores, FOLLOWER + 1, (FxInstruction){FX_MACMV, {GPR + 11, GPR + 8, ZERO, ZERO}}, true);
    bool is_same = true;
    for (int trial = 0; trial < SHAPE_TRIALS; trial++) {
        stir(model, cores, 0);
        model_sample(model);
        cores[0]->class->run(cores[0], cores[0]->clocks + SLOTS);
        for (int slot = 0; slot < SHAPE_SLOTS; slot++) {
            cores[1]->class->step(cores[1], NEVER);
        }
        cores[1]->class->run(cores[1], cores[0]->clocks);
        is_same &= agrees(model, cores[0]) && agrees(model, cores[1]);
    }
    return is_same;
}

START_TEST(every_shape_of_an_instruction_agrees_with_the_model) {
    static const uint16_t as[] = {GPR, FED, ZERO, LEAST, ACCUM};
    static const uint16_t factors[] = {GPR + 1, GPR + 2, FED, ZERO, LEAST};
    static const struct {
        uint16_t r;
        uint16_t read_next;
    } uses[] = {{GPR + 7, GPR + 7}, {GPR + 7, ACCUM}, {ZERO, ACCUM}, {GPR + 7, CCR}};
    Model *model = new_model(&emu10k1_map, _i);
    Core *const cores[] = {new_core(model->map), new_core(model->map)};
    for (size_t use = 0; use < COUNT_OF(uses); use++) {
        for (size_t a = 0; a < COUNT_OF(as); a++) {
            for (size_t x = 0; x < COUNT_OF(factors); x++) {
                for (size_t y = 0; y < COUNT_OF(factors); y++) {
                    FxInstruction subject = {(FxOpcode)_i, {uses[use].r, as[a], factors[x], factors[y]}};
                    ck_assert_msg(shape_agrees(model, cores, subject, uses[use].read_next),
                                  "use %zu, A %zu, X %zu, Y %zu", use, a, x, y);
                }
            }
        }
    }
    ck_assert(count_alike(cores[0], cores[1]));
}
END_TEST

void unit_add_tests(TCase *tests) {
    tcase_add_test(tests, a_program_cannot_write_inputs_or_constants_nor_read_outputs);
    tcase_add_test(tests, empty_slots_change_nothing_and_are_idle);
    tcase_add_test(tests, a_skip_takes_its_slots_and_ends_with_the_sample);
    tcase_add_test(tests, only_a_negative_word_interrupts);
    tcase_add_test(tests, an_operand_that_cannot_be_is_a_fault);
    tcase_add_test(tests, saturation_counts_unless_it_is_meant);
    tcase_add_test(tests, the_noises_are_uniform_white_and_unrelated);
    tcase_add_loop_test(tests, a_read_tap_is_as_many_samples_late_as_it_is_above_the_write_tap, 0, 2 * FX_TANK_COUNT);
    tcase_add_test(tests, a_clearing_tap_hides_what_is_older_than_itself);
    tcase_add_test(tests, an_address_less_dbac_stays_in_its_place);
    tcase_add_loop_test(tests, running_stepping_and_the_model_agree, 0, 40);
    tcase_add_loop_test(tests, every_shape_of_an_instruction_agrees_with_the_model, 0, FX_SKIP);
}
