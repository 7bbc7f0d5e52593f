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
Extremes trace_whole_extremes(const Trace *trace);

/* A few periods from a loud part, for a trace that would be a solid block. Empty if the whole shows its shape. */
Stretch trace_close_up(const Trace *trace);

/* From the start, for as long as the trace is large enough to be seen, and a little longer, even past its end. */
Stretch trace_until_faded(const Trace *trace);

/* Whether it keeps the same extremes from its start to its end. */
bool trace_is_steady(const Trace *trace);

#endif
