/* A DSP56001 macro's template, run on the NeXT computer's board. */
#ifndef DSPWRAP_DSP56001_AUDITION_H
#define DSPWRAP_DSP56001_AUDITION_H

#include "dspwrap/target.h"

Audition audition_macro(const WrapJob *job);

#endif
