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

static uint32_t *stack_word(Dsp *dsp, size_t index) {
    if (index >= INDEX_SSL1) {
        return &dsp->stack_low[index - INDEX_SSL1 + 1];
    }
    return &dsp->stack_high[index >= INDEX_SSH1 ? index - INDEX_SSH1 + 1 : dsp->reg[D56_SP] & SP_SLOT];
}

static bool is_long(D56Register reg) {
    return reg >= D56_LONG_X && reg < D56_AB;
}

static uint64_t get_register(Core *core, size_t index) {
    Dsp *dsp = (Dsp *)core;
    if (index == CORE_PC) {
        return dsp->pc;
    }
    D56Register reg = register_at(index);
    uint64_t value = 0;
    if (is_stacked(index)) {
        value = *stack_word(dsp, index);
    } else if (reg == D56_A || reg == D56_B) {
        value = (uint64_t)dsp->data[reg] >> SPARE_BITS;
    } else if (is_long(reg)) {
        Halves halves = d56_halves_of(reg, false);
        value = (uint64_t)d56_read_register(dsp, halves.high) << D56_WORD_BITS | d56_read_register(dsp, halves.low);
    } else {
        value = d56_read_register(dsp, reg);
    }
    return value & low_bits(registers[index].bits);
}

/* Whatever the chip was in the middle of is dropped. */
static void go_to(Dsp *dsp, uint32_t address) {
    dsp->pc = address;
    dsp->activity = RUNNING;
    dsp->next_late = (LateLoad){0};
    if (dsp->is_repeating) {
        dsp->reg[D56_LC] = dsp->lc_before_repeat;
        dsp->is_repeating = false;
    }
    if (dsp->interrupts.stage == INTERRUPT_IN_VECTOR) {
        dsp->interrupts.stage = INTERRUPT_NONE;
    }
}

static void set_register(Core *core, size_t index, uint64_t value) {
    Dsp *dsp = (Dsp *)core;
    value &= low_bits(registers[index].bits);
    uint32_t word = (uint32_t)value & WORD_MASK;
    if (index == CORE_PC) {
        go_to(dsp, word);
        return;
    }
    D56Register reg = register_at(index);
    if (is_stacked(index)) {
        *stack_word(dsp, index) = word;
    } else if (reg == D56_SP) {
        dsp->reg[reg] = word;
    } else if (reg == D56_A || reg == D56_B) {
        dsp->data[reg] = (int64_t)(value << SPARE_BITS);
    } else if (is_long(reg)) {
        Halves halves = d56_halves_of(reg, true);
        d56_write_register(dsp, halves.high, (uint32_t)(value >> D56_WORD_BITS));
        d56_write_register(dsp, halves.low, word);
    } else {
        LateLoad pending = dsp->next_late;
        d56_write_register(dsp, reg, word);
        dsp->next_late = pending.reg == reg ? (LateLoad){0} : pending;
    }
}

static bool peek(Core *core, Address address, uint64_t *word) {
    uint32_t found = 0;
    bool is_there = d56_bus_peek((Dsp *)core, address.space, address.address & ADDRESS_MASK, &found);
    *word = found;
    return is_there;
}

static bool poke(Core *core, Address address, uint64_t word) {
    return d56_bus_poke((Dsp *)core, address.space, address.address & ADDRESS_MASK, (uint32_t)word & WORD_MASK);
}

static unsigned depth(Core *core) {
    const Dsp *dsp = (const Dsp *)core;
    return (dsp->reg[D56_SP] & SP_SLOT) + dsp->is_repeating + (dsp->interrupts.stage == INTERRUPT_IN_VECTOR);
}

D56Peripherals *d56_peripherals_of(Core *core) {
    return ((Dsp *)core)->peripherals;
}

void d56_reset_pin(Core *core, D56OperatingMode mode) {
    Dsp *dsp = (Dsp *)core;
    go_to(dsp, mode == D56_EXPANDED ? EXPANDED_START : 0);
    dsp->interrupts = (Interrupts){0};
    dsp->core.has_faulted = false;
    dsp->reg[D56_SP] = 0;
    dsp->reg[D56_OMR] = mode;
    d56_set_status(dsp, SR_MASK);
    for (unsigned pointer = 0; pointer < POINTERS; pointer++) {
        d56_set_modifier(&dsp->pointers[pointer], ADDRESS_MASK);
    }
    d56_bus_remap(dsp);
    d56_set_bus_control(dsp, ADDRESS_MASK);
    d56_peripherals_reset(dsp->peripherals);
    if (mode == D56_BOOTSTRAP) {
        dsp->activity = BOOTING;
        d56_set_address(&dsp->pointers[0], 0);
    }
}

static void reset(Core *core) {
    Dsp *dsp = (Dsp *)core;
    *core = (Core){.class = core->class, .board = core->board, .converter = core->converter};
    dsp->is_repeating = false;
    d56_reset_registers(dsp);
    d56_bus_clear(dsp);
    d56_reset_pin(core, D56_SINGLE_CHIP);
}

static Core *create(Arena *arena, const Board *board) {
    Dsp *dsp = ARENA_NEW(arena, Dsp);
    dsp->core = (Core){.class = &dsp56001_core, .board = board};
    dsp->peripherals = d56_peripherals_new(arena, &dsp->core);
    d56_bus_create(dsp, arena);
    d56_windows_create(dsp, arena);
    reset(&dsp->core);
    return &dsp->core;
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
