/* An effect, or a unit generator's template, run alone on a sound card. */
#ifndef DSPWRAP_FX8010_AUDITION_H
#define DSPWRAP_FX8010_AUDITION_H

#include "dspwrap/target.h"

Audition fx_audition(const WrapJob *job);

#endif
