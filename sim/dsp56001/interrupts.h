/* Choosing an interrupt, and going through its vector. */
#ifndef SIM_DSP56001_INTERRUPTS_H
#define SIM_DSP56001_INTERRUPTS_H

#include "sim/dsp56001/state.h"

void d56_trap(D56 *chip, Trap trap);

/* While no interrupt is under way: accepts the most urgent request, if there is one. */
void d56_arbitrate(D56 *chip);

/* Between instructions: moves the program counter to an accepted interrupt's vector when its time has come. */
void d56_enter_vector_if_due(D56 *chip);

/* After each instruction of a vector. `has_jumped` says that it did not just run on. */
void d56_step_through_vector(D56 *chip, bool has_jumped);

#endif
