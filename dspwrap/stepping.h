/* What a probe does with a core of any chip. */
#ifndef DSPWRAP_STEPPING_H
#define DSPWRAP_STEPPING_H

#include "sim/core.h"

/* The core must have a register of that name. */
uint64_t register_value(Core *core, const char *name);
void register_set(Core *core, const char *name, uint64_t value);
void register_set_bits(Core *core, const char *name, uint64_t mask, uint64_t value);

/* A probe goes through all of a chip's memory, so these leave out the checks of machine_peek() and machine_poke(). The
 * address lies within a space that is no pair, and the word fits it. Where there is no memory, a word reads as 0. */
static inline uint32_t word_at(Core *core, Address address) {
    uint64_t word = 0;
    return core->class->peek(core, address, &word) ? (uint32_t)word : 0;
}

static inline void word_put(Core *core, Address address, uint32_t word) {
    core->class->poke(core, address, word);
}

/* Steps until the next instruction is at the address. Returns NULL, or the core's fault, or "does not come to its end"
 * if it stops elsewhere or takes so many clocks. */
const char *run_to_address(Core *core, uint32_t address, uint64_t most_clocks);

#endif
