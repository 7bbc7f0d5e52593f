/* A sum of products: a MAC that loads from X and from Y, and is repeated or is all of a loop. */
#ifndef SIM_DSP56001_SUMS_H
#define SIM_DSP56001_SUMS_H

#include "sim/dsp56001/state.h"

/* In the place of the `run` of such an Op, when it is the one that runs again. */
Link d56_run_sum;

#endif
