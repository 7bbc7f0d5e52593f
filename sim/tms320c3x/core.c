/* The core as a debugger sees it: its making, its reset, its registers by name, and its pins. */
#include "sim/tms320c3x/core.h"

#include "isa/tms320c3x/floats.h"
#include "isa/tms320c3x/table.h"
#include "sim/tms320c3x/control.h"
#include "sim/tms320c3x/float_unit.h"
#include "sim/tms320c3x/memory.h"
#include "sim/tms320c3x/peripherals.h"
#include "sim/tms320c3x/run.h"

/* The table below is in this order. */
enum { INDEX_R0 = CORE_PC + 1, INDEX_READY = INDEX_R0 + C3X_REGISTERS, REGISTER_COUNT };
enum { EXPONENT_BITS = 8, EXTENDED_BITS = EXPONENT_BITS + C3X_WORD_BITS };

/* clang-format off */
#define WORD(name) {name, C3X_WORD_BITS, 0, true}
#define FLOAT(name) {name, EXTENDED_BITS, HOLDS_FLOAT, true}
#define EIGHT(shape, name) shape(name "0"), shape(name "1"), shape(name "2"), shape(name "3"), \
                           shape(name "4"), shape(name "5"), shape(name "6"), shape(name "7")

static const CoreRegister registers[REGISTER_COUNT] = {
    {"pc", C3X_ADDRESS_BITS, 0, true},
    EIGHT(FLOAT, "r"), EIGHT(WORD, "ar"),
    WORD("dp"), WORD("ir0"), WORD("ir1"), WORD("bk"), WORD("sp"), WORD("st"),
    WORD("ie"), WORD("if"), WORD("iof"), WORD("rs"), WORD("re"), WORD("rc"),
    {"hready", 1, 0, false},
};
/* clang-format on */

static uint64_t get_register(Core *core, size_t index) {
    const C32 *chip = (const C32 *)core;
    switch (index) {
    case CORE_PC:
        return chip->pc & ADDRESS_MASK;
    case INDEX_READY:
        return chip->host.is_ready;
    case INDEX_R0 + C3X_ST:
        return c32_get_status(chip);
    default: {
        Register value = chip->registers[index - INDEX_R0];
        return ((uint64_t)value.exponent << C3X_WORD_BITS | value.bits) & low_bits(registers[index].bits);
    }
    }
}

static void set_register(Core *core, size_t index, uint64_t value) {
    C32 *chip = (C32 *)core;
    value &= low_bits(registers[index].bits);
    switch (index) {
    case CORE_PC:
        c32_go_to(chip, (uint32_t)value);
        break;
    case INDEX_READY:
        chip->host.is_ready = value != 0;
        break;
    case INDEX_R0 + C3X_ST:
        c32_set_status(chip, (uint32_t)value);
        break;
    default:
        chip->registers[index - INDEX_R0] =
            (Register){(uint32_t)value, float_exponent((int32_t)sign_extend(value >> C3X_WORD_BITS, EXPONENT_BITS))};
        c32_aim_repeat(chip);
    }
    if (chip->activity == SPINNING) {
        chip->activity = RUNNING; /* the branch may now go elsewhere */
    }
}

static unsigned depth(Core *core) {
    const C32 *chip = (const C32 *)core;
    return chip->calls + c32_is_set(chip, ST_RM);
}

static void reset(Core *core) {
    C32 *chip = (C32 *)core;
    *core = (Core){.class = core->class, .board = core->board, .converter = core->converter};
    memset(&chip->deadline, 0, offsetof(C32, pauses_on_transfer) - offsetof(C32, deadline));
    chip->serial.next_frame = NEVER;
    chip->host.arrives_at = NEVER;
    c32_memory_reset(chip);
    c32_set_status(chip, 0);
    c32_go_to(chip, 0);
}

static Core *create(Arena *arena, const Board *board) {
    C32 *chip = ARENA_NEW(arena, C32);
    chip->core = (Core){.class = &tms320c3x_core, .board = board};
    for (unsigned flags = 0; flags <= ST_FLAGS; flags++) {
        for (unsigned condition = 0; condition < C3X_CONDITIONS; condition++) {
            chip->truths[flags] |= (uint32_t)c3x_condition_holds(condition, flags) << condition;
        }
    }
    reset(&chip->core);
    return &chip->core;
}

static C3xFloatFormat format_of(unsigned bits) {
    return bits == EXTENDED_BITS ? C3X_EXTENDED : C3X_SINGLE;
}

static double float_to_real(uint64_t value, unsigned bits) {
    return c3x_float_to_real(value, format_of(bits));
}

static Fit float_from_real(double real, unsigned bits, uint64_t *value) {
    return c3x_float_from_real(real, format_of(bits), value);
}

static const char *const pin_names[] = {"int0", "int1", "int2", "int3"};

static void interrupt(Core *core, size_t pin) {
    c32_request((C32 *)core, (uint32_t)INT0 << pin);
}

const CoreClass tms320c3x_core = {
    .chip = &tms320c3x_chip,
    .registers = registers,
    .register_count = REGISTER_COUNT,
    .boards = &tms320c3x_boards,
    .create = create,
    .reset = reset,
    .run = c32_run,
    .step = c32_step,
    .get_register = get_register,
    .set_register = set_register,
    .peek = c32_peek,
    .poke = c32_poke,
    .depth = depth,
    .host = {pin_names, COUNT_OF(pin_names), interrupt, c32_host_send, c32_host_receive},
    .floats = {float_to_real, float_from_real},
    .has_reset_vector = true,
};
