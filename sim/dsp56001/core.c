/* The core as a debugger sees it: its resets, its registers by name, and its memory. */
#include "sim/dsp56001/core.h"

#include "sim/dsp56001/registers.h"
#include "sim/dsp56001/run.h"
#include "sim/dsp56001/status.h"
#include "sim/dsp56001/windows.h"

enum { EXPANDED_START = 0xe000 };

/* The table below is in this order. The plain ones are the registers from x0 to m7, in the order of their codes. */
enum {
    INDEX_SR = CORE_PC + 1, /* to lc, in the order of their codes */
    INDEX_PLAIN = INDEX_SR + D56_LC - D56_SR + 1,
    INDEX_LONG = INDEX_PLAIN + D56_LONG_X - D56_X0, /* x, y, a10, b10 */
    INDEX_MR = INDEX_LONG + D56_AB - D56_LONG_X,    /* and ccr */
    INDEX_SSH1 = INDEX_MR + 2,
    INDEX_SSL1 = INDEX_SSH1 + STACK_SLOTS - 1,
    REGISTER_COUNT = INDEX_SSL1 + STACK_SLOTS - 1
};

/* clang-format off */
#define WORD(name)     {name, 16, 0, true}
#define FRACTION(name) {name, 24, 23, true}
#define PART(name, bits, sign_bit) {name, bits, sign_bit, false}
#define BANK(letter)   WORD(letter "0"), WORD(letter "1"), WORD(letter "2"), WORD(letter "3"), \
                       WORD(letter "4"), WORD(letter "5"), WORD(letter "6"), WORD(letter "7")
#define SLOT(name)     PART(name, 16, 0)
#define SLOTS(half)    SLOT(half "1"), SLOT(half "2"), SLOT(half "3"), SLOT(half "4"), SLOT(half "5"), \
                       SLOT(half "6"), SLOT(half "7"), SLOT(half "8"), SLOT(half "9"), SLOT(half "10"), \
                       SLOT(half "11"), SLOT(half "12"), SLOT(half "13"), SLOT(half "14"), SLOT(half "15")

static const CoreRegister registers[REGISTER_COUNT] = {
    WORD("pc"), WORD("sr"), {"omr", 8, 0, true}, {"sp", 6, 0, true}, SLOT("ssh"), SLOT("ssl"), WORD("la"), WORD("lc"),
    FRACTION("x0"), FRACTION("x1"), FRACTION("y0"), FRACTION("y1"),
    PART("a0", 24, 0), PART("b0", 24, 0), PART("a2", 8, 0), PART("b2", 8, 0), PART("a1", 24, 23), PART("b1", 24, 23),
    {"a", 56, 47, true}, {"b", 56, 47, true},
    BANK("r"), BANK("n"), BANK("m"),
    PART("x", 48, 47), PART("y", 48, 47), PART("a10", 48, 47), PART("b10", 48, 47),
    PART("mr", 8, 0), PART("ccr", 8, 0),
    SLOTS("ssh"), SLOTS("ssl"),
};
/* clang-format on */

static D56Register register_at(size_t index) {
    if (index >= INDEX_MR) {
        return (D56Register)(D56_MR + index - INDEX_MR);
    }
    return (D56Register)(index >= INDEX_PLAIN ? D56_X0 + index - INDEX_PLAIN : D56_SR + index - INDEX_SR);
}

static bool is_stacked(size_t index) {
    return index >= INDEX_SSH1 || register_at(index) == D56_SSH;
}

static uint32_t *stack_word(D56 *chip, size_t index) {
    if (index >= INDEX_SSL1) {
        return &chip->stack_low[index - INDEX_SSL1 + 1];
    }
    return &chip->stack_high[index >= INDEX_SSH1 ? index - INDEX_SSH1 + 1 : chip->reg[D56_SP] & SP_SLOT];
}

static bool is_long(D56Register reg) {
    return reg >= D56_LONG_X && reg < D56_AB;
}

static uint64_t get_register(Core *core, size_t index) {
    D56 *chip = (D56 *)core;
    if (index == CORE_PC) {
        return chip->pc;
    }
    D56Register reg = register_at(index);
    uint64_t value = 0;
    if (is_stacked(index)) {
        value = *stack_word(chip, index);
    } else if (reg == D56_A || reg == D56_B) {
        value = (uint64_t)chip->data[reg] >> SPARE_BITS;
    } else if (is_long(reg)) {
        Halves halves = d56_halves_of(reg, false);
        value = (uint64_t)d56_read_register(chip, halves.high) << D56_WORD_BITS | d56_read_register(chip, halves.low);
    } else {
        value = d56_read_register(chip, reg);
    }
    return value & low_bits(registers[index].bits);
}

/* Whatever the chip was in the middle of is dropped. */
static void go_to(D56 *chip, uint32_t address) {
    chip->pc = address;
    chip->activity = RUNNING;
    chip->next_late = (LateLoad){0};
    if (chip->is_repeating) {
        chip->reg[D56_LC] = chip->lc_before_repeat;
        chip->is_repeating = false;
    }
    if (chip->interrupts.stage == INTERRUPT_IN_VECTOR) {
        chip->interrupts.stage = INTERRUPT_NONE;
    }
}

static void set_register(Core *core, size_t index, uint64_t value) {
    D56 *chip = (D56 *)core;
    value &= low_bits(registers[index].bits);
    uint32_t word = (uint32_t)value & WORD_MASK;
    if (index == CORE_PC) {
        go_to(chip, word);
        return;
    }
    D56Register reg = register_at(index);
    if (is_stacked(index)) {
        *stack_word(chip, index) = word;
    } else if (reg == D56_SP) {
        chip->reg[reg] = word;
    } else if (reg == D56_A || reg == D56_B) {
        chip->data[reg] = (int64_t)(value << SPARE_BITS);
    } else if (is_long(reg)) {
        Halves halves = d56_halves_of(reg, true);
        d56_write_register(chip, halves.high, (uint32_t)(value >> D56_WORD_BITS));
        d56_write_register(chip, halves.low, word);
    } else {
        LateLoad pending = chip->next_late;
        d56_write_register(chip, reg, word);
        chip->next_late = pending.reg == reg ? (LateLoad){0} : pending;
    }
}

static bool peek(Core *core, Address address, uint64_t *word) {
    uint32_t found = 0;
    bool is_there = d56_bus_peek((D56 *)core, address.space, address.address & ADDRESS_MASK, &found);
    *word = found;
    return is_there;
}

static bool poke(Core *core, Address address, uint64_t word) {
    return d56_bus_poke((D56 *)core, address.space, address.address & ADDRESS_MASK, (uint32_t)word & WORD_MASK);
}

static unsigned depth(Core *core) {
    const D56 *chip = (const D56 *)core;
    return (chip->reg[D56_SP] & SP_SLOT) + chip->is_repeating + (chip->interrupts.stage == INTERRUPT_IN_VECTOR);
}

D56Peripherals *d56_peripherals_of(Core *core) {
    return ((D56 *)core)->peripherals;
}

void d56_reset_pin(Core *core, D56OperatingMode mode) {
    D56 *chip = (D56 *)core;
    go_to(chip, mode == D56_EXPANDED ? EXPANDED_START : 0);
    chip->interrupts = (Interrupts){0};
    chip->core.has_faulted = false;
    chip->reg[D56_SP] = 0;
    chip->reg[D56_OMR] = mode;
    d56_set_status(chip, SR_MASK);
    for (unsigned pointer = 0; pointer < POINTERS; pointer++) {
        d56_set_modifier(&chip->pointers[pointer], ADDRESS_MASK);
    }
    d56_bus_remap(chip);
    d56_set_bus_control(chip, ADDRESS_MASK);
    d56_peripherals_reset(chip->peripherals);
    if (mode == D56_BOOTSTRAP) {
        chip->activity = BOOTING;
        d56_set_address(&chip->pointers[0], 0);
    }
}

static void reset(Core *core) {
    D56 *chip = (D56 *)core;
    *core = (Core){.class = core->class, .board = core->board, .converter = core->converter};
    chip->is_repeating = false;
    d56_reset_registers(chip);
    d56_bus_clear(chip);
    d56_reset_pin(core, D56_SINGLE_CHIP);
}

static Core *create(Arena *arena, const Board *board) {
    D56 *chip = ARENA_NEW(arena, D56);
    chip->core = (Core){.class = &dsp56001_core, .board = board};
    chip->peripherals = d56_peripherals_new(arena, &chip->core);
    d56_bus_create(chip, arena);
    d56_windows_create(chip, arena);
    reset(&chip->core);
    return &chip->core;
}

/* As music_macros defines them. */
static const OrchestraSymbols orchestra_symbols = {
    .sample_count = "L_TICK",
    .tick_size = "I_NTICK",
    .channels = "I_NCHANS",
    .ring_words = "pkg_ring_words",
    .finish_start = "pkg_finish",
    .finish_end = "pkg_finish_end",
};

const CoreClass dsp56001_core = {
    .chip = &dsp56001_chip,
    .registers = registers,
    .register_count = REGISTER_COUNT,
    .boards = &dsp56001_boards,
    .create = create,
    .reset = reset,
    .run = d56_run,
    .step = d56_step,
    .get_register = get_register,
    .set_register = set_register,
    .peek = peek,
    .poke = poke,
    .depth = depth,
    .orchestra = &orchestra_symbols,
};
