/* The TMS320C32, on a Tiger32 board or bare. */
#ifndef SIM_TMS320C3X_CORE_H
#define SIM_TMS320C3X_CORE_H

#include "sim/core.h"

extern const CoreClass tms320c3x_core;
extern const BoardList tms320c3x_boards;

#endif
