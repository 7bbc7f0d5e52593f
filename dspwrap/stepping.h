/* What a probe does with a core of any chip. */
#ifndef DSPWRAP_STEPPING_H
#define DSPWRAP_STEPPING_H

#include "sim/core.h"

/* The core must have a register of that name. */
uint64_t register_value(Core *core, const char *name);
void register_set(Core *core, const char *name, uint64_t value);
void register_set_bits(Core *core, const char *name, uint64_t mask, uint64_t value);

/* Steps until the next instruction is at the address. Returns NULL, or the core's fault, or "does not come to its end"
 * if it stops elsewhere or takes so many clocks. */
const char *run_to_address(Core *core, uint32_t address, uint64_t most_clocks);

#endif
