/* The functions that execute instructions, by the file that holds them. */
#ifndef SIM_DSP56001_HANDLERS_H
#define SIM_DSP56001_HANDLERS_H

#include "sim/dsp56001/state.h"

/* arithmetic.c: for the operations on an accumulator, else NULL. They use `accumulator` and `inputs`. */
Handler *d56_arithmetic_handler(D56Operation operation);

/* moves.c: chooses the functions of an Op whose `operands` are so many operands of moves, if any. They do the Op's
 * arithmetic too. A `run` that is left NULL is for d56_run_generally(). */
void d56_choose_move(Op *op, D56Operation operation, unsigned count);

/* control.c: for all the other operations, else NULL. */
Handler *d56_control_handler(D56Operation operation);

/* For a word that is no instruction, for one of the DSP56002's, and for an address that has no memory. */
void d56_run_undefined(D56 *chip, const Op *op);
void d56_run_foreign(D56 *chip, const Op *op);
void d56_run_absent(D56 *chip, const Op *op);

/* Takes the open loop off the stack. */
void d56_leave_loop(D56 *chip);

/* translate.c: fills in the Op for an address. */
void d56_translate(D56 *chip, uint32_t address);

#endif
