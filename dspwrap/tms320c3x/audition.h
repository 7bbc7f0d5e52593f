/* A routine's template, run on a Tiger32. */
#ifndef DSPWRAP_TMS320C3X_AUDITION_H
#define DSPWRAP_TMS320C3X_AUDITION_H

#include "dspwrap/target.h"

Audition routine_audition(const WrapJob *job);

#endif
