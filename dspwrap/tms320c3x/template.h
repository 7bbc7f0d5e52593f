/* A routine's calling template, as a program in a Tiger32. */
#ifndef DSPWRAP_TMS320C3X_TEMPLATE_H
#define DSPWRAP_TMS320C3X_TEMPLATE_H

#include "dspwrap/target.h"
#include "sim/machine.h"

/* Returns NULL after an error. */
Machine *routine_template_load(const WrapJob *job, const HeaderField *field, AsmOptions options);

#endif
