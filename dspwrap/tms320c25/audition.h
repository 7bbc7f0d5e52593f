/* A voice macro's template, run on a Leonard card. */
#ifndef DSPWRAP_TMS320C25_AUDITION_H
#define DSPWRAP_TMS320C25_AUDITION_H

#include "dspwrap/target.h"

Audition voice_audition(const WrapJob *job);

#endif
