/* The three spaces. A program's access adds to the cost of its instruction if it leaves the chip, and is a fault where
 * there is no memory. */
#ifndef SIM_TMS320C25_MEMORY_H
#define SIM_TMS320C25_MEMORY_H

#include "sim/tms320c25/state.h"

/* To the power-on state: the board's map, its EPROM, and zeros. */
void c25_memory_clear(C25 *chip);

/* Sets CNF, and moves B0 with it. */
void c25_map_b0(C25 *chip, bool as_program);

/* `cost` is what it adds if the word is off the chip. */
uint16_t c25_read_beyond_ram(C25 *chip, uint16_t address, unsigned cost);
void c25_write_beyond_ram(C25 *chip, uint16_t address, uint16_t word);

ALWAYS_INLINE BlockKind c25_kind_at(const uint8_t blocks[BLOCKS], size_t address) {
    return blocks[address / BLOCK_SIZE];
}

ALWAYS_INLINE bool c25_is_on_chip_ram(const C25 *chip, uint16_t address) {
    return c25_kind_at(chip->memory.data_blocks, address) == BLOCK_ON_CHIP;
}

/* For data memory that is there. */
ALWAYS_INLINE unsigned c25_cost_of_data(BlockKind kind) {
    _Static_assert(BLOCK_EXTERNAL - BLOCK_ON_CHIP == COST_EXTERNAL_DATA, "the two kinds differ by their cost");
    return kind - BLOCK_ON_CHIP;
}

ALWAYS_INLINE uint16_t c25_read_data(C25 *chip, uint16_t address, unsigned cost) {
    return USUALLY(c25_is_on_chip_ram(chip, address)) ? chip->memory.data[address]
                                                      : c25_read_beyond_ram(chip, address, cost);
}

ALWAYS_INLINE void c25_write_data(C25 *chip, uint16_t address, uint16_t word) {
    if (USUALLY(c25_is_on_chip_ram(chip, address))) {
        chip->memory.data[address] = word;
    } else {
        c25_write_beyond_ram(chip, address, word);
    }
}

ALWAYS_INLINE bool c25_is_in_b0(const C25 *chip, uint16_t program_address) {
    return program_address >= B0_AS_PROGRAM && c25_is_set(chip, STATUS_CNF);
}

/* Of a table. */
ALWAYS_INLINE uint16_t c25_read_program(C25 *chip, uint16_t address) {
    if (c25_is_in_b0(chip, address)) {
        return chip->memory.data[address - B0_AS_PROGRAM + B0_START];
    }
    chip->cost |= COST_EXTERNAL_OTHER;
    if (RARELY(c25_kind_at(chip->memory.program_blocks, address) == BLOCK_ABSENT)) {
        c25_fault(chip, "a read of p:0x%x, where there is no memory", address);
    }
    return chip->memory.program[address];
}

void c25_write_program(C25 *chip, uint16_t address, uint16_t word);

typedef struct {
    BlockKind kind;
    uint16_t word;
} Fetch;

/* The word at the program counter, or the one behind it, as the fetch will see it. */
Fetch c25_fetch_word(C25 *chip, unsigned ahead);

uint16_t c25_read_port(C25 *chip, unsigned port);
void c25_write_port(C25 *chip, unsigned port, uint16_t word);

/* As CoreClass has them. B0 always answers as data, and as program memory too unless something else is there. The EPROM
 * can be written, as it would be burnt. */
bool c25_peek(Core *core, Address address, uint64_t *word);
bool c25_poke(Core *core, Address address, uint64_t word);

#endif
