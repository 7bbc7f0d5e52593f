/* From one instruction to the next. In a chain, an Op's `run` ends by calling that of the next Op, so that there is no
 * loop to come back to. The compiler makes a jump of each such call; in case it does not, chains are kept short. */
#ifndef SIM_DSP56001_CHAIN_H
#define SIM_DSP56001_CHAIN_H

#include "sim/dsp56001/state.h"

enum { FEWEST_CLOCKS = 2, LONGEST_CHAIN = 1024 }; /* in clocks: of an instruction, and of a chain */

/* A Budget has the clocks above its lowest bits, and in those a count of instructions, so that one subtraction sees to
 * both. It starts a clock short, and so turns negative at the deadline. */
enum { COUNT_BITS = 10, CLOCK = 1 << COUNT_BITS };
_Static_assert(LONGEST_CHAIN / FEWEST_CLOCKS < CLOCK, "a chain's count must not reach the clocks");

ALWAYS_INLINE Budget d56_cost_of(unsigned clocks) {
    return (Budget)clocks * CLOCK - 1;
}

/* Runs chains until the clock reaches the horizon or something needs attention. It is not for tracing, for the
 * instruction behind a late load, or for a vector, unless that is repeating one. */
void d56_run_plainly(D56 *chip, uint64_t horizon);

/* Runs one instruction, under all the rules. */
void d56_run_carefully(D56 *chip);

/* The `run` that serves for any Op, by way of its `perform`. */
Link d56_run_generally;

/* The `run` of an Op that is yet to be translated. It ends the chain. */
Link d56_run_untranslated;

/* Drops a translation. The rest of the Op stays, since it may be the one that is running. */
static inline void d56_forget(Op *op) {
    op->is_translated = false;
    op->run = d56_run_untranslated;
    op->addressing = UINT32_MAX;
}

/* For an Op that has been executed and paid for: goes on from there by the general rules. */
Link d56_run_on_generally;

/* The end of a `run` that has not jumped. It knows the two usual ways on: to the next Op, and round again. */
ALWAYS_INLINE void d56_run_on(D56 *chip, const Op *op, Budget left) {
    left -= op->cost;
    if (USUALLY(left >= 0)) {
        if (op->following != chip->turn) {
            op->following->run(chip, op->following, left);
            return;
        }
        if (USUALLY(chip->reg[D56_LC] > chip->least_count)) {
            chip->reg[D56_LC]--;
            chip->again->run(chip, chip->again, left + chip->refund);
            return;
        }
    }
    d56_run_on_generally(chip, op, left);
}

#endif
