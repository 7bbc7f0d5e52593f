/* What a plot must know of a signal to show it well. */
#ifndef DSPWRAP_HTML_SHAPE_H
#define DSPWRAP_HTML_SHAPE_H

#include "dspwrap/audition.h"

/* Some samples in a row. */
typedef struct {
    size_t first;
    size_t count;
} Stretch;

typedef struct {
    double low;
    double high;
} Extremes;

/* Widens `extremes` to the finite values that a trace has within the stretch. */
Extremes trace_extremes(const Trace *trace, Stretch stretch, Extremes extremes);

/* A few periods from a loud part, for a trace that would be a solid block. Empty if the whole shows its shape. */
Stretch trace_close_up(const Trace *trace);

/* From the start, for as long as the trace is large enough to be seen. */
Stretch trace_until_faded(const Trace *trace);

/* One channel for two that are the same. */
Traces traces_without_twin(Traces channels);

#endif
