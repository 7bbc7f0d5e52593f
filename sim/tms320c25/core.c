/* The core as a debugger sees it: its making, its resets, its registers by name, and its host. */
#include "sim/tms320c25/core.h"

#include "sim/tms320c25/card_chain.h"
#include "sim/tms320c25/handlers.h"
#include "sim/tms320c25/peripherals.h"

/* The table below is in this order. */
enum {
    INDEX_BIO = CORE_PC + 1,
    INDEX_ST0,
    INDEX_ST1,
    INDEX_ACC,
    INDEX_P,
    INDEX_T,
    INDEX_AR0,
    INDEX_STACK0 = INDEX_AR0 + POINTERS,
    INDEX_XF = INDEX_STACK0 + STACK_LEVELS,
    INDEX_HREQ,
    REGISTER_COUNT
};

/* clang-format off */
#define WORD(name, is_main) {name, 16, 0, is_main}
#define EIGHT(name, is_main) WORD(name "0", is_main), WORD(name "1", is_main), WORD(name "2", is_main), \
                             WORD(name "3", is_main), WORD(name "4", is_main), WORD(name "5", is_main), \
                             WORD(name "6", is_main), WORD(name "7", is_main)

static const CoreRegister registers[REGISTER_COUNT] = {
    WORD("pc", true), {"bio", 1, 0, true}, WORD("st0", true), WORD("st1", true),
    {"acc", 32, 31, true}, {"p", 32, 31, true}, {"t", 16, 15, true},
    EIGHT("ar", true), EIGHT("stack", false),
    {"xf", 1, 0, false}, {"hreq", 1, 0, false},
};
/* clang-format on */

static uint16_t *numbered_register(C25 *chip, size_t index) {
    return index >= INDEX_STACK0 ? &chip->stack[index - INDEX_STACK0] : &chip->ar[index - INDEX_AR0];
}

static uint64_t get_register(Core *core, size_t index) {
    C25 *chip = (C25 *)core;
    switch (index) {
    case CORE_PC:
        return chip->pc;
    case INDEX_ST0:
        return c25_get_st0(chip);
    case INDEX_ST1:
        return c25_get_st1(chip);
    case INDEX_BIO:
        return chip->bio;
    case INDEX_ACC:
        return chip->acc;
    case INDEX_P:
        return chip->p;
    case INDEX_T:
        return chip->t;
    case INDEX_XF:
        return c25_is_set(chip, STATUS_XF);
    case INDEX_HREQ:
        return chip->host.is_requesting;
    default:
        return *numbered_register(chip, index);
    }
}

/* Whatever the chip was in the middle of is dropped. */
static void go_to(C25 *chip, uint16_t address) {
    chip->pc = address;
    chip->is_waiting = false;
    chip->stale_fetches = 0;
    chip->repeat = (Repeat){0};
}

static void set_register(Core *core, size_t index, uint64_t value) {
    C25 *chip = (C25 *)core;
    uint16_t word = (uint16_t)(value & low_bits(registers[index].bits));
    switch (index) {
    case CORE_PC:
        go_to(chip, word);
        break;
    case INDEX_ST0:
        c25_set_st0(chip, word);
        break;
    case INDEX_ST1:
        c25_set_st1(chip, word);
        chip->stale_fetches = 0;
        break;
    case INDEX_BIO:
        chip->bio = word != 0;
        break;
    case INDEX_ACC:
        chip->acc = (uint32_t)value;
        break;
    case INDEX_P:
        chip->p = (uint32_t)value;
        break;
    case INDEX_T:
        chip->t = word;
        break;
    case INDEX_XF:
        c25_set_bit(chip, STATUS_XF, word != 0);
        break;
    case INDEX_HREQ:
        chip->host.is_requesting = word != 0;
        break;
    default:
        *numbered_register(chip, index) = word;
    }
}

static unsigned depth(Core *core) {
    const C25 *chip = (const C25 *)core;
    return chip->calls + chip->repeat.is_under_way;
}

/* ---- Resets */

void c25_host_reset(Core *card) {
    C25 *chip = (C25 *)card;
    c25_map_b0(chip, false);
    chip->status &= STATUS_OVM | STATUS_TC;
    chip->status |= STATUS_INTM | STATUS_SXM | STATUS_HM | STATUS_FSM | STATUS_XF;
    chip->carry = true;
    chip->bio = true;
    chip->calls = 0;
    chip->host = (HostPort){0};
    c25_peripherals_reset(chip);
    go_to(chip, 0);
}

static void reset(Core *core) {
    C25 *chip = (C25 *)core;
    *core = (Core){.class = core->class, .board = core->board, .converter = core->converter, .next = core->next};
    memset(&chip->deadline, 0, offsetof(C25, chain) - offsetof(C25, deadline));
    chip->chain->next_frame = chip->chain->frame_cycles;
    c25_memory_clear(chip);
    c25_host_reset(core);
}

C25Chain *c25_chain_new(Arena *arena, const Board *board, size_t cards, Converter converter) {
    C25Chain *chain = ARENA_NEW(arena, C25Chain);
    chain->count = cards;
    chain->frame_cycles = (board->clock_rate + board->sample_rate / 2) / board->sample_rate;
    Core *next = NULL;
    for (size_t i = cards; i-- > 0;) {
        C25 *chip = ARENA_NEW(arena, C25);
        chip->core = (Core){.class = &tms320c25_core, .board = board, .next = next};
        chip->chain = chain;
        chip->ops = ARENA_ARRAY(arena, Op, C25_MEMORY_SIZE);
        reset(&chip->core);
        chain->cards[i] = chip;
        next = &chip->core;
    }
    c25_chain_card(chain, 0)->converter = converter;
    return chain;
}

static Core *create(Arena *arena, const Board *board) {
    return c25_chain_card(c25_chain_new(arena, board, board->cards > 0 ? board->cards : 1, (Converter){0}), 0);
}

/* ---- The host */

static const char *const pin_names[] = {[C25_INT0] = "int0", [C25_INT1] = "int1", [C25_INT2] = "int2"};

static void interrupt(Core *core, size_t pin) {
    c25_host_interrupt(core, (C25Pin)pin);
}

static bool send(Core *core, uint64_t word) {
    return c25_host_send(core, (uint16_t)word);
}

static bool receive(Core *core, uint64_t *word) {
    uint16_t received = 0;
    bool has_word = c25_host_receive(core, &received);
    *word = received;
    return has_word;
}

const CoreClass tms320c25_core = {
    .chip = &tms320c25_chip,
    .registers = registers,
    .register_count = REGISTER_COUNT,
    .boards = &tms320c25_boards,
    .create = create,
    .reset = reset,
    .run = c25_run,
    .step = c25_step,
    .get_register = get_register,
    .set_register = set_register,
    .peek = c25_peek,
    .poke = c25_poke,
    .depth = depth,
    .host = {pin_names, COUNT_OF(pin_names), interrupt, send, receive},
};
