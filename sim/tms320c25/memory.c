/* Each space is one array, with a map that says which of its blocks are there. A write to program memory drops the
 * translations that the word was part of. */
#include "sim/tms320c25/memory.h"

#include "sim/tms320c25/card.h"
#include "sim/tms320c25/core.h"
#include "sim/tms320c25/peripherals.h"

static void map(uint8_t *blocks, uint32_t first, uint32_t end, BlockKind kind) {
    memset(blocks + first / BLOCK_SIZE, (int)kind, (end - first) / BLOCK_SIZE);
}

static void forget_translations(C25 *chip, uint32_t first, uint32_t end) {
    chip->ops[(uint16_t)(first - 1)].start = NULL; /* whose second word may be the first of these */
    for (uint32_t address = first; address < end; address++) {
        chip->ops[address].start = NULL;
    }
}

void c25_memory_clear(C25 *chip) {
    Memories *memory = &chip->memory;
    const Board *board = chip->core.board;
    for (uint32_t block = 0; block < BLOCKS; block++) {
        if (memory->is_translated[block]) {
            forget_translations(chip, block * BLOCK_SIZE, (block + 1) * BLOCK_SIZE);
        }
    }
    memset(memory, 0, sizeof *memory);
    for (const RamWindow *window = board->windows; window < board->windows + MAX_WINDOWS; window++) {
        map(window->space == C25_P ? memory->program_blocks : memory->data_blocks, window->first, window->end,
            BLOCK_EXTERNAL);
    }
    map(memory->data_blocks, B2_START, B2_START + BLOCK_SIZE, BLOCK_ON_CHIP);
    map(memory->data_blocks, B0_START, EXTERNAL_DATA_START, BLOCK_ON_CHIP);
    if (c25_is_card(chip)) {
        map(memory->program_blocks, 0, EPROM_SIZE, BLOCK_EPROM);
        c25_burn_eprom(memory->program);
    }
}

void c25_map_b0(C25 *chip, bool as_program) {
    if (as_program == c25_is_set(chip, STATUS_CNF)) {
        return;
    }
    c25_set_bit(chip, STATUS_CNF, as_program);
    map(chip->memory.data_blocks, B0_START, B1_START, as_program ? BLOCK_ABSENT : BLOCK_ON_CHIP);
    if (chip->memory.is_b0_translated) {
        forget_translations(chip, B0_AS_PROGRAM, C25_MEMORY_SIZE);
        chip->memory.is_b0_translated = false;
    }
    /* Two words have been fetched already, which matters only if one of them has moved. */
    if (chip->pc >= B0_AS_PROGRAM - 1) {
        chip->stale_fetches = ~chip->stale_fetches & 3;
        c25_attend(chip);
    }
}

/* ---- Data */

static bool is_b0(uint32_t data_address) {
    return data_address >= B0_START && data_address < B1_START;
}

static void refuse_data(C25 *chip, const char *access, uint16_t address) {
    const char *reason = address >= EXTERNAL_DATA_START ? "where there is no memory" : "which is reserved";
    c25_fault(chip, "%s d:0x%x, %s", access, address, is_b0(address) ? "while block B0 is program memory" : reason);
}

static bool is_external_data(const C25 *chip, uint16_t address) {
    return c25_kind_at(chip->memory.data_blocks, address) == BLOCK_EXTERNAL;
}

uint16_t c25_read_beyond_ram(C25 *chip, uint16_t address, unsigned cost) {
    if (address < MAPPED_REGISTERS) {
        chip->serial.is_in_use |= address == DRR;
        return c25_get_mapped(chip, (MappedRegister)address);
    }
    if (!is_external_data(chip, address)) {
        refuse_data(chip, "a read of", address);
        return 0;
    }
    chip->cost |= cost;
    return chip->memory.data[address];
}

void c25_write_beyond_ram(C25 *chip, uint16_t address, uint16_t word) {
    if (address == DXR) {
        c25_transmit(chip, word);
    } else if (address < MAPPED_REGISTERS) {
        c25_set_mapped(chip, (MappedRegister)address, word);
    } else if (is_external_data(chip, address)) {
        chip->cost |= COST_EXTERNAL_DATA;
        chip->memory.data[address] = word;
    } else {
        refuse_data(chip, "a write to", address);
    }
}

/* ---- Program */

static BlockKind external_kind(const C25 *chip, uint16_t address) {
    return c25_kind_at(chip->memory.program_blocks, address);
}

static uint16_t *program_word(C25 *chip, uint16_t address, bool is_in_b0) {
    return is_in_b0 ? &chip->memory.data[address - B0_AS_PROGRAM + B0_START] : &chip->memory.program[address];
}

static void store_program(C25 *chip, uint16_t address, bool is_in_b0, uint16_t word) {
    *program_word(chip, address, is_in_b0) = word;
    forget_translations(chip, address, address + 1U);
}

void c25_write_program(C25 *chip, uint16_t address, uint16_t word) {
    bool is_in_b0 = c25_is_in_b0(chip, address);
    BlockKind kind = external_kind(chip, address);
    chip->cost |= is_in_b0 ? 0 : COST_EXTERNAL_OTHER;
    if (is_in_b0 || kind == BLOCK_EXTERNAL) {
        store_program(chip, address, is_in_b0, word);
    } else {
        c25_fault(chip, "a write to p:0x%x, %s", address,
                  kind == BLOCK_EPROM ? "which is in the EPROM" : "where there is no memory");
    }
}

Fetch c25_fetch_word(C25 *chip, unsigned ahead) {
    uint16_t address = (uint16_t)(chip->pc + ahead);
    bool is_stale = (chip->stale_fetches >> ahead & 1) != 0;
    bool is_in_b0 = address >= B0_AS_PROGRAM && c25_is_set(chip, STATUS_CNF) != is_stale;
    chip->memory.is_translated[address / BLOCK_SIZE] = true;
    chip->memory.is_b0_translated |= address >= B0_AS_PROGRAM;
    return (Fetch){is_in_b0 ? BLOCK_ON_CHIP : external_kind(chip, address), *program_word(chip, address, is_in_b0)};
}

/* ---- Ports, which are RAM on a bare chip */

uint16_t c25_read_port(C25 *chip, unsigned port) {
    return c25_is_card(chip) ? c25_card_input(chip, port) : chip->memory.ports[port];
}

void c25_write_port(C25 *chip, unsigned port, uint16_t word) {
    if (c25_is_card(chip)) {
        c25_card_output(chip, port, word);
    } else {
        chip->memory.ports[port] = word;
    }
}

/* ---- From outside */

static bool shows_b0(const C25 *chip, uint16_t address) {
    return c25_is_in_b0(chip, address) || (address >= B0_AS_PROGRAM && external_kind(chip, address) == BLOCK_ABSENT);
}

static bool is_there(const C25 *chip, SpaceId space, uint16_t address) {
    if (space == C25_P) {
        return shows_b0(chip, address) || external_kind(chip, address) != BLOCK_ABSENT;
    }
    if (space == C25_D) {
        return address < MAPPED_REGISTERS || is_b0(address) ||
               c25_kind_at(chip->memory.data_blocks, address) != BLOCK_ABSENT;
    }
    return c25_is_card(chip) ? address == HOST_PORT : address < C25_PORTS;
}

bool c25_peek(Core *core, Address address, uint64_t *word) {
    C25 *chip = (C25 *)core;
    uint16_t at = (uint16_t)address.address;
    if (!is_there(chip, address.space, at)) {
        return false;
    }
    if (address.space == C25_P) {
        *word = *program_word(chip, at, shows_b0(chip, at));
    } else if (address.space == C25_IO) {
        *word = chip->memory.ports[at];
    } else {
        *word = at < MAPPED_REGISTERS ? c25_get_mapped(chip, (MappedRegister)at) : chip->memory.data[at];
    }
    return true;
}

bool c25_poke(Core *core, Address address, uint64_t word) {
    C25 *chip = (C25 *)core;
    uint16_t at = (uint16_t)address.address;
    if (!is_there(chip, address.space, at)) {
        return false;
    }
    if (address.space == C25_P) {
        store_program(chip, at, shows_b0(chip, at), (uint16_t)word);
    } else if (address.space == C25_IO) {
        chip->memory.ports[at] = (uint16_t)word;
    } else if (at < MAPPED_REGISTERS) {
        c25_set_mapped(chip, (MappedRegister)at, (uint16_t)word);
    } else if (is_b0(at)) {
        store_program(chip, (uint16_t)(at - B0_START + B0_AS_PROGRAM), true, (uint16_t)word);
    } else {
        chip->memory.data[at] = (uint16_t)word;
    }
    return true;
}

/* The whole block that starts at the address, if it is external RAM that nothing else depends on; else NULL. */
static uint16_t *plain_block(C25 *chip, Address address, uint32_t count) {
    Memories *memory = &chip->memory;
    uint16_t at = (uint16_t)address.address;
    if (at % BLOCK_SIZE != 0 || count < BLOCK_SIZE) {
        return NULL;
    }
    if (address.space == C25_D) {
        return is_external_data(chip, at) ? &memory->data[at] : NULL;
    }
    bool is_plain = address.space == C25_P && at < B0_AS_PROGRAM && external_kind(chip, at) == BLOCK_EXTERNAL;
    bool holds_code = memory->is_translated[at / BLOCK_SIZE] || memory->is_translated[(uint16_t)(at - 1) / BLOCK_SIZE];
    return is_plain && !holds_code ? &memory->program[at] : NULL;
}

void c25_peek_words(Core *core, Address first, uint32_t count, uint16_t *words) {
    for (uint32_t i = 0; i < count;) {
        Address address = {first.space, first.address + i};
        const uint16_t *block = plain_block((C25 *)core, address, count - i);
        uint64_t word = 0;
        if (block != NULL) {
            memcpy(&words[i], block, BLOCK_SIZE * sizeof *block);
            i += BLOCK_SIZE;
        } else {
            words[i++] = c25_peek(core, address, &word) ? (uint16_t)word : 0;
        }
    }
}

void c25_poke_words(Core *core, Address first, uint32_t count, const uint16_t *words) {
    for (uint32_t i = 0; i < count;) {
        Address address = {first.space, first.address + i};
        uint16_t *block = plain_block((C25 *)core, address, count - i);
        if (block != NULL) {
            memcpy(block, &words[i], BLOCK_SIZE * sizeof *block);
            i += BLOCK_SIZE;
        } else {
            c25_poke(core, address, words[i++]);
        }
    }
}
