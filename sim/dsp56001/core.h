/* The DSP56001's core, and the pins that only this chip has. */
#ifndef SIM_DSP56001_CORE_H
#define SIM_DSP56001_CORE_H

#include "sim/core.h"

extern const CoreClass dsp56001_core;
extern const BoardList dsp56001_boards;

typedef struct D56Peripherals D56Peripherals;

D56Peripherals *d56_peripherals_of(Core *core);

/* The operating mode that the pins MODA and MODB give at a reset. */
typedef enum { D56_SINGLE_CHIP, D56_BOOTSTRAP, D56_EXPANDED, D56_DEVELOPMENT } D56OperatingMode;

/* Pulls the reset pin: memory keeps its words, and the clock count goes on. In the bootstrap mode the next runs load
 * on-chip P memory, from a ROM at p:$c000 or else from the host port, and then start it. */
void d56_reset_pin(Core *core, D56OperatingMode mode);

typedef enum { D56_IRQA, D56_IRQB, D56_NMI } D56Pin;

void d56_set_pin(Core *core, D56Pin pin, bool is_asserted);

#endif
