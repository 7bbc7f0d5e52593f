/* What comes of running a macro's template, for the catalogue to plot and to play. Each chip's folder makes one. */
#ifndef DSPWRAP_AUDITION_H
#define DSPWRAP_AUDITION_H

#include "support/text.h"

/* A channel of sound, in fractions of full scale; or the items of an array. */
typedef struct {
    const char *label; /* such as "left", or an array's name */
    const float *values;
    size_t count;
} Trace;

typedef VECTOR(Trace) Traces;

typedef struct {
    const char *failure; /* NULL, or why there is nothing to show; it completes "There is no plot, since" */
    const char *method;  /* a sentence for the reader: what was run, and on what input */

    uint32_t rate;   /* samples a second; 0 if the traces are arrays or otherwise not sound */
    Traces inputs;   /* what was fed in, if anything */
    Traces outputs;  /* sound has one or two channels, of one length and at most a few seconds */
    bool is_audible; /* the outputs are worth hearing, unlike silence, a constant or an envelope */

    /* For a macro that filters its input: the response to a unit impulse, at `rate`. Otherwise empty. */
    Trace impulse_response;
} Audition;

#endif
