/* The memory map, and what an access costs. The external bus is a time at which it is free: a read waits for that and
 * then holds the CPU, while a write waits for it and lets the CPU go on. */
#ifndef SIM_TMS320C3X_MEMORY_H
#define SIM_TMS320C3X_MEMORY_H

#include "sim/tms320c3x/state.h"

enum { PERIPHERALS_START = 0x808000, PERIPHERALS_END = 0x809800 };
enum { READ_CYCLES = 1, WRITE_CYCLES = 2 };

static inline bool c32_is_in_block(uint32_t address) {
    return address >= BLOCKS_START && address < BLOCKS_END;
}

static inline bool c32_is_external(uint32_t address) {
    return !c32_is_in_block(address) && (address < PERIPHERALS_START || address >= PERIPHERALS_END);
}

/* To zeros, and to strobes without wait states. */
void c32_memory_reset(C32 *chip);
void c32_set_strobe(C32 *chip, StrobeId strobe, uint32_t control);

/* The words of RAM from an address to the end of its page, or NULL. */
const uint32_t *c32_ram_at(const C32 *chip, uint32_t address);

/* An access with all its effects, that takes no time. False where nothing answers. */
bool c32_load(C32 *chip, uint32_t address, bool is_float, uint32_t *word);
bool c32_store(C32 *chip, uint32_t address, bool is_float, uint32_t word);

/* Takes the external bus as soon as it is free from cycle `earliest` on. Returns the cycle at which it began. */
uint64_t c32_claim_bus(C32 *chip, uint64_t earliest, uint32_t address, bool is_write);

/* For a CoreClass. */
bool c32_peek(Core *core, Address address, uint64_t *word);
bool c32_poke(Core *core, Address address, uint64_t word);

/* ---- The CPU's accesses */

uint32_t c32_read(C32 *chip, uint32_t address, bool is_float);
void c32_write(C32 *chip, uint32_t address, uint32_t word, bool is_float);

ALWAYS_INLINE bool c32_is_free(const C32 *chip, uint32_t address) {
    return address - chip->free_blocks.start < chip->free_blocks.size;
}

ALWAYS_INLINE bool c32_is_on_bus(const C32 *chip, uint32_t address) {
    return chip->memory.is_on_bus[address / PAGE_WORDS];
}

ALWAYS_INLINE bool c32_is_shared(const C32 *chip, uint32_t address) {
    return address / PAGE_WORDS == chip->shared_page;
}

/* A block serves two accesses a cycle, so a second operand keeps the fetch out. Returns the cycles of that wait. */
ALWAYS_INLINE bool c32_share_block(C32 *chip, uint64_t cycle) {
    bool is_second = chip->block_used_at == cycle;
    chip->block_used_at = cycle;
    return is_second;
}

/* These two return the clock after an access by a port that is not slow. */
ALWAYS_INLINE uint64_t c32_time_read(C32 *chip, Port port, uint64_t clocks) {
    if (port == PORT_FREE_BLOCK) {
        return clocks;
    }
    if (port == PORT_BUS) {
        chip->bus_free_at = later(clocks, chip->bus_free_at + READ_CYCLES);
        return chip->bus_free_at;
    }
    return clocks + c32_share_block(chip, clocks);
}

/* A write is made in the cycle after its instruction's reads. */
ALWAYS_INLINE uint64_t c32_time_write(C32 *chip, Port port, uint64_t clocks) {
    if (port == PORT_FREE_BLOCK) {
        return clocks;
    }
    if (port == PORT_BUS) {
        uint64_t start = later(clocks, chip->bus_free_at);
        chip->bus_free_at = start + WRITE_CYCLES;
        return start;
    }
    return clocks + c32_share_block(chip, clocks + 1);
}

#endif
