/* The fetching of instructions, and the cache. A chain sees only C32.window. */
#ifndef SIM_TMS320C3X_FETCH_H
#define SIM_TMS320C3X_FETCH_H

#include "sim/tms320c3x/memory.h"

/* Makes the next fetch look at the map and the cache again. */
static inline void c32_close_window(C32 *chip) {
    chip->window.base = NO_ADDRESS;
    chip->window.words = NULL;
    chip->cache.filling = NULL;
    chip->free_blocks = (Span){BLOCKS_START, BLOCKS_END - BLOCKS_START};
    chip->shared_page = PAGES;
}

/* Puts the window over the program counter. False after a fault. */
bool c32_move_window(C32 *chip);

/* Returns the clock after a fetch by PORT_BUS. */
ALWAYS_INLINE uint64_t c32_time_fetch(C32 *chip, uint64_t clocks) {
    chip->bus_free_at = later(clocks, chip->bus_free_at) + READ_CYCLES;
    return chip->bus_free_at - 1;
}

/* From memory, and into the cache if that takes it. */
ALWAYS_INLINE uint32_t c32_take_word(C32 *chip, uint32_t offset) {
    uint32_t word = chip->memory.words[chip->window.base + offset];
    Segment *segment = chip->cache.filling;
    if (segment != NULL) {
        segment->words[offset] = word;
        segment->present |= 1U << offset;
        chip->window.ready = segment->present;
    }
    return word;
}

/* Both of those, by any port, for a word of the window that is not ready. */
uint32_t c32_fetch_by_bus(C32 *chip, uint32_t offset);

/* Until the window is closed, the word at the program counter is this one, and costs no fetch. */
void c32_hold_word(C32 *chip, uint32_t word);

void c32_clear_cache(C32 *chip);

/* For a word on the chip that has run, and is being written. */
void c32_drop_code(C32 *chip, uint32_t address);

/* The chip's own writes leave the cache stale, but the debugger's must be seen. */
void c32_patch_cache(C32 *chip, uint32_t address, uint32_t word);

#endif
