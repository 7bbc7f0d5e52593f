/* What the bootstrap ROM does. Its effects are simulated, not its instructions. */
#ifndef SIM_DSP56001_BOOT_H
#define SIM_DSP56001_BOOT_H

#include "sim/dsp56001/state.h"

/* Loads one more word, or starts the program. False if it must wait for the host. */
bool d56_boot(D56 *chip);

#endif
