/* A macro's measurements as a table. */
#ifndef DSPWRAP_HTML_MEASUREMENTS_H
#define DSPWRAP_HTML_MEASUREMENTS_H

#include "dspwrap/target.h"

/* Adds a section, unless nothing was measured and nothing failed. */
void measurements_add(Buffer *out, const MeasuredText *measured);

#endif
