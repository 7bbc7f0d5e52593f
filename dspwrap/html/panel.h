/* One plot of a page, under a title and a key. It is narrow enough for a phone; a wider screen sets two abreast. */
#ifndef DSPWRAP_HTML_PANEL_H
#define DSPWRAP_HTML_PANEL_H

#include "dspwrap/audition.h"
#include "sim/chart.h"

enum { PANEL_WIDTH = 290, PANEL_HEIGHT = 140 };

/* A trace, and how it is told from the others. */
typedef struct {
    const Trace *trace;
    const char *pen;   /* a class of the style sheet */
    const char *label; /* for the key, or NULL */
} Series;

typedef VECTOR(Series) SeriesList;

/* Curves are added between the two. The title is plain text. */
void panel_begin(Buffer *out, const Chart *chart, const char *title, SeriesList series);
void panel_end(Buffer *out);

/* With plain ticks, from 0 or below to 0 or above, and holding both values. The unit may be NULL. */
Axis panel_value_axis(Arena *arena, const char *quantity, const char *unit, double low, double high);

#endif
