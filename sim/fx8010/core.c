/* The core as a debugger sees it: its making, its reset and its registers by name. */
#include "sim/fx8010/state.h"

#define REGISTERS(pc_bits)                                                                                             \
    {                                                                                                                  \
        [CORE_PC] = {"pc", (pc_bits), 0, true}, [FX_CORE_ACC] = {"acc", FX_HIGH_HALF_BITS, FX_FRACTION_BITS, true},    \
        [FX_CORE_ACC_LOW] = {"acclow", FX_FRACTION_BITS, 0, true}, [FX_CORE_CCR] = {"ccr", 5, 0, true},                \
        [FX_CORE_IRQS] = {"irqs", 32, 0, true},                                                                        \
    }

static const CoreRegister emu10k1_registers[FX_CORE_REGISTER_COUNT] = REGISTERS(9);
static const CoreRegister emu10k2_registers[FX_CORE_REGISTER_COUNT] = REGISTERS(10);

static uint64_t get_register(Core *core, size_t index) {
    Fx8010 *chip = (Fx8010 *)core;
    switch (index) {
    case CORE_PC:
        return chip->pc;
    case FX_CORE_ACC:
        return (uint64_t)chip->accumulator.high & low_bits(FX_HIGH_HALF_BITS);
    case FX_CORE_ACC_LOW:
        return chip->accumulator.low;
    case FX_CORE_CCR:
        return (uint64_t)*fx_fixed_cell(chip, FX_CCR);
    default:
        return chip->interrupts;
    }
}

static void set_register(Core *core, size_t index, uint64_t value) {
    Fx8010 *chip = (Fx8010 *)core;
    uint32_t word = (uint32_t)(value & low_bits(core->class->registers[index].bits));
    switch (index) {
    case CORE_PC:
        chip->pc = word;
        chip->skip_end = 0;
        break;
    case FX_CORE_ACC:
        chip->accumulator.high = sign_extend(value, FX_HIGH_HALF_BITS);
        break;
    case FX_CORE_ACC_LOW:
        chip->accumulator.low = word;
        break;
    case FX_CORE_CCR:
        *fx_fixed_cell(chip, FX_CCR) = (int32_t)word;
        break;
    default:
        chip->interrupts = word;
    }
}

static unsigned depth(Core *core) {
    (void)core;
    return 0;
}

static CoreSaturation saturation(Core *core, uint32_t address) {
    return ((const Fx8010 *)core)->saturations[address];
}

static void reset(Core *core) {
    Fx8010 *chip = (Fx8010 *)core;
    *core = (Core){.class = core->class, .board = core->board, .converter = core->converter};
    memset((char *)chip + offsetof(Fx8010, pc), 0, sizeof *chip - offsetof(Fx8010, pc));
    for (FxFixed constant = FX_ZERO; constant < FX_CONSTANT_COUNT; constant++) {
        *fx_fixed_cell(chip, constant) = (int32_t)chip->map->constants[constant];
    }
    fx_core_draw_noise(chip);
    tram_reset(chip->tram);
}

static Core *create(Arena *arena, const Board *board, const CoreClass *class) {
    Fx8010 *chip = ARENA_NEW(arena, Fx8010);
    chip->core = (Core){.class = class, .board = board};
    chip->map = fx_map_of(class->chip);
    chip->tram = tram_new(arena, chip->map);
    reset(&chip->core);
    return &chip->core;
}

static Core *create_emu10k1(Arena *arena, const Board *board) {
    return create(arena, board, &emu10k1_core);
}

static Core *create_emu10k2(Arena *arena, const Board *board) {
    return create(arena, board, &emu10k2_core);
}

#define SHARED_MEMBERS                                                                                                 \
    .register_count = FX_CORE_REGISTER_COUNT, .reset = reset, .run = fx_core_run, .step = fx_core_step,                \
    .get_register = get_register, .set_register = set_register, .peek = fx_core_peek, .poke = fx_core_poke,            \
    .depth = depth, .saturation = saturation, .panel = &fx_panel_class, .runs_several_programs = true

const CoreClass emu10k1_core = {&emu10k1_chip, emu10k1_registers, .boards = &emu10k1_boards, .create = create_emu10k1,
                                SHARED_MEMBERS};
const CoreClass emu10k2_core = {&emu10k2_chip, emu10k2_registers, .boards = &emu10k2_boards, .create = create_emu10k2,
                                SHARED_MEMBERS};
