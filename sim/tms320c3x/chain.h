/* A chain of Steps. The first time that the program falls from one Op into the next, c32_follow() fetches the word and
 * works out its stall; if the word needed no bus, it leaves a link, and from then on there is nothing to check but the
 * deadline. A link is cut when its word may change or leave the cache, and at a last word.
 *
 * Compilers make a jump of a call that ends a function. Where they do not, the stack is still bounded, since a chain
 * lasts for no more than LONGEST_CHAIN cycles. */
#ifndef SIM_TMS320C3X_CHAIN_H
#define SIM_TMS320C3X_CHAIN_H

#include "sim/tms320c3x/state.h"

enum { LONGEST_CHAIN = 1024 };

/* It stands in every link that is cut. */
Step c32_follow;

ALWAYS_INLINE void c32_cut_link(Op *op) {
    op->link = (Link){c32_follow, 0};
}

ALWAYS_INLINE const Op *c32_end_chain(C32 *chip, const Op *op, uint64_t clocks) {
    chip->core.clocks = clocks;
    return op;
}

/* The last thing that an instruction does. */
ALWAYS_INLINE const Op *c32_proceed(C32 *chip, const Op *op, uint64_t clocks) {
    if (RARELY(clocks >= chip->deadline)) {
        return c32_end_chain(chip, op, clocks);
    }
    op++;
    return op->link.step(chip, op, clocks + op->link.cycles);
}

/* Runs chains up to the deadline: at least one instruction, unless there is none to fetch. */
void c32_run_chains(C32 *chip);

#endif
