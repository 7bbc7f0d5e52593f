/* The arrays that an array macro's template gives to it. */
#ifndef DSPWRAP_DSP56001_TEMPLATE_ARRAYS_H
#define DSPWRAP_DSP56001_TEMPLATE_ARRAYS_H

#include "dspwrap/audition_arrays.h"

/* One for each label that is an address argument of the call; two if its items are complex. */
ArrayViews template_arrays(const WrapJob *job, const Machine *machine, const TemplateCall *call);

#endif
