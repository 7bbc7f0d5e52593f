/* The maps and descriptors of the EMU10K1 and EMU10K2, and the statements that a disassembly is made of. */
#include "isa/fx8010/chip.h"

#include <inttypes.h>

#include "isa/fx8010/instruction.h"

enum { EXTERNAL_START = 0x100000, EXTERNAL_SIZE = 0x100000, TAP_LIMIT = 0x100 };

#define CONSTANTS(eleventh)                                                                                            \
    {                                                                                                                  \
        0, 1, 2, 3, 4, 8, 0x10, 0x20, 0x100, 0x10000, (eleventh), 0x10000000, 0x20000000, 0x40000000, 0x80000000,      \
            0x7fffffff, 0xffffffff, 0xfffffffe, 0xc0000000, 0x4f1bbcdc, 0x5a7ef9db, 0x100000                           \
    }

static const uint32_t emu10k1_constants[FX_CONSTANT_COUNT] = CONSTANTS(0x80000);
static const uint32_t emu10k2_constants[FX_CONSTANT_COUNT] = CONSTANTS(0x800);

const FxMap emu10k1_map = {
    .chip = &emu10k1_chip,
    .instruction_count = 512,
    .operand_stride = 10,
    .inputs = {0x00, 0x20},
    .outputs = {0x20, 0x20},
    .fixed = {0x40, FX_DBAC + 1},
    .registers = {0x100, 0x100},
    .tap_data = {0x200, 160},
    .tap_addresses = {0x300, 160},
    .tanks = {{0, 128, 0, 8192}, {128, 32, EXTERNAL_START, EXTERNAL_SIZE}},
    .constants = emu10k1_constants,
};

const FxMap emu10k2_map = {
    .chip = &emu10k2_chip,
    .instruction_count = FX_MOST_INSTRUCTIONS,
    .operand_stride = 12,
    .inputs = {0x00, 0x60},
    .outputs = {0x60, 0x40},
    .fixed = {0xc0, FX_EXTERNAL_DBAC + 1},
    .registers = {0x400, 0x200},
    .tap_data = {0x200, TAP_LIMIT},
    .tap_addresses = {0x300, TAP_LIMIT},
    .tanks = {{0, 192, 0, 16384}, {192, 64, EXTERNAL_START, EXTERNAL_SIZE}},
    .constants = emu10k2_constants,
};

ChipList fx_chips(void) {
    static const Chip *const chips[] = {&emu10k1_chip, &emu10k2_chip};
    return (ChipList){chips, COUNT_OF(chips)};
}

const FxMap *fx_map_of(const Chip *chip) {
    if (chip == &emu10k1_chip) {
        return &emu10k1_map;
    }
    return chip == &emu10k2_chip ? &emu10k2_map : NULL;
}

bool fx_has_fixed(const FxMap *map, unsigned fixed) {
    return fixed < map->fixed.count && (fixed < FX_CONSTANT_COUNT || fx_special_name(fixed) != NULL);
}

bool fx_find_constant(const FxMap *map, int32_t value, FxFixed *fixed) {
    for (*fixed = FX_ZERO; *fixed < FX_CONSTANT_COUNT; (*fixed)++) {
        if (map->constants[*fixed] == (uint32_t)value) {
            return true;
        }
    }
    return false;
}

const char *fx_special_name(FxFixed fixed) {
    static const char *const names[FX_FIXED_LIMIT] = {
        [FX_ACCUMULATOR] = "accum", [FX_CCR] = "ccr",   [FX_NOISE_1] = "noise1",      [FX_NOISE_2] = "noise2",
        [FX_IRQ] = "irq",           [FX_DBAC] = "dbac", [FX_EXTERNAL_DBAC] = "xdbac",
    };
    return names[fixed];
}

/* ---- Disassembly, in the absolute part of the as10k1 dialect */

static void print_origin(Buffer *out, Address run, Address load) {
    (void)run;
    buffer_printf(out, "%-8s%s,$%" PRIx32, "org", emu10k1_chip.spaces[load.space].name, load.address);
}

static void print_data(Buffer *out, SpaceId space, uint64_t word) {
    (void)space;
    buffer_printf(out, "%-8s$%" PRIx64, "word", word);
}

static void print_end(Buffer *out, const uint32_t *entry) {
    (void)entry;
    buffer_add_string(out, "end");
}

static size_t print_instruction(const FxMap *map, Buffer *out, Code code, const AddressNames *names) {
    FxInstruction instruction = fx_decode(map, code.words[0]);
    if (fx_encode(map, instruction) != code.words[0]) {
        return 0;
    }
    fx_print(out, map, instruction, names);
    return 1;
}

static size_t print_for_emu10k1(Buffer *out, Code code, const AddressNames *names) {
    return print_instruction(&emu10k1_map, out, code, names);
}

static size_t print_for_emu10k2(Buffer *out, Code code, const AddressNames *names) {
    return print_instruction(&emu10k2_map, out, code, names);
}

#define SPACES(instruction_count)                                                                                      \
    {                                                                                                                  \
        [FX_P] = {"p", 64, (instruction_count), .holds_code = true},                                                   \
        [FX_G] = {"g", 32, FX_TAP_CONTROLS + TAP_LIMIT, .holds_code = false},                                          \
        [FX_T] = {"t", 16, EXTERNAL_START + EXTERNAL_SIZE, .holds_code = false},                                       \
    }

static const Space emu10k1_spaces[FX_SPACE_COUNT] = SPACES(512);
static const Space emu10k2_spaces[FX_SPACE_COUNT] = SPACES(FX_MOST_INSTRUCTIONS);

const Chip emu10k1_chip = {
    .name = "emu10k1",
    .word_bits = 32,
    .has_virtual_objects = true,
    .spaces = emu10k1_spaces,
    .space_count = FX_SPACE_COUNT,
    .syntax = {"$", "        chip    emu10k1\n", print_origin, print_data, print_end, print_for_emu10k1, NULL},
};

const Chip emu10k2_chip = {
    .name = "emu10k2",
    .word_bits = 32,
    .has_virtual_objects = true,
    .spaces = emu10k2_spaces,
    .space_count = FX_SPACE_COUNT,
    .syntax = {"$", "        chip    emu10k2\n", print_origin, print_data, print_end, print_for_emu10k2, NULL},
};
