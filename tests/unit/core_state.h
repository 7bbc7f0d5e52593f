/* The state of any core, written as the execution vectors write it: "pc=40 x:1f=7fffff cycles=2", all in hex. */
#ifndef TESTS_UNIT_CORE_STATE_H
#define TESTS_UNIT_CORE_STATE_H

#include "sim/core.h"

void set_state(Core *core, Text state);
void check_state(Core *core, Text state, Text label);
void expect(Core *core, const char *state);

void step(Core *core, uint64_t count);

/* Executes each row of a file of vectors, once by steps and once through the inner loop, and returns their number.
 * What a row does not mention afterwards must be as it was, of its own state and of `watched`. */
size_t check_vectors(Core *core, const char *file, const char *baseline, const char *watched);

/* Runs one core for some clocks from an address, steps its twin as far, and compares their registers. */
void check_running_equals_stepping(Core *running, Core *stepping, uint32_t start, uint64_t clocks);

#endif
