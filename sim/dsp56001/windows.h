/* An Op's windows spare its moves the page tables, and the sum of what the external bus costs. */
#ifndef SIM_DSP56001_WINDOWS_H
#define SIM_DSP56001_WINDOWS_H

#include "sim/dsp56001/state.h"

void d56_windows_create(D56 *chip, Arena *arena);

/* Puts an Op's windows round the words that it is about to use, and sets its cost. A window is left empty where an
 * access does more than move a word, as that of a peripheral does. */
void d56_aim_windows(D56 *chip, const Op *running);

/* Empties all but those on the chip's own RAM. Call this when the ROMs come or go, or wait states change. */
void d56_close_windows(D56 *chip);

#endif
