/* The `run` of the usual moves. */
#ifndef SIM_DSP56001_SHAPES_H
#define SIM_DSP56001_SHAPES_H

#include "sim/dsp56001/move.h"

/* NULL for a shape that is too rare to have its own. One with near streams needs the Op's `fallback`. */
Link *d56_link_for(Shape shape, Arithmetic arithmetic);

/* Does the Op's `fallback` if its condition holds. */
Link d56_run_conditionally;

#endif
