/* One framed graph in SVG: its axes, and curves on them. The origin is the frame's top left corner, and the labels lie
 * in margins round it. Colours are left to a style sheet, by the classes grid, frame, middle and end. */
#ifndef SIM_CHART_H
#define SIM_CHART_H

#include "sim/spectrum.h"
#include "support/text.h"

/* In pixels. */
enum { CHART_LEFT_MARGIN = 64, CHART_BOTTOM_MARGIN = 46 };

typedef struct {
    const char *name; /* with the unit; it is markup */
    double low;
    double high; /* above `low` */
    double step; /* between ticks; 0 for a logarithmic axis */
    int power;   /* of ten, which the ticks of an upright axis are written in units of */
} Axis;

typedef struct {
    int width;
    int height;
    Axis x;
    Axis y;
} Chart;

/* The least of 1, 2, 5, 10, 20 ... and of their tenths, hundredths ... that is not below a positive value. */
double chart_round_up(double value);

/* In seconds, or in milliseconds if it ends within a second. The arguments are seconds. */
Axis chart_time_axis(double start, double end, int most_ticks);

/* For the bins of a spectrum of that size, but for the lowest two, which a constant fills. */
Axis chart_frequency_axis(uint32_t rate, size_t size);

/* The grid, the ticks, the names of the axes, and the frame. Curves go over them. */
void chart_add_axes(Buffer *out, const Chart *chart);

/* Where many points share a column of pixels, their extremes are kept, so that no click and no partial is lost. */
typedef struct {
    double x;
    double top;
    double bottom;
} CurveColumn;

typedef struct {
    Arena *arena;
    const Chart *chart;
    VECTOR(CurveColumn) columns;
} Curve;

/* Points come from left to right, in the axes' units. One beyond an axis is drawn on the frame. */
void curve_add(Curve *curve, double x, double y);

/* In decibels, on a chart_frequency_axis(). */
Curve curve_of_spectrum(Arena *arena, const Chart *chart, const Spectrum *spectrum, uint32_t rate);

/* Three ways to draw a curve: all between its extremes, a line through its highest points, or a stem from 0 to each. */
void curve_add_band(Buffer *out, const Curve *curve, const char *classes);
void curve_add_line(Buffer *out, const Curve *curve, const char *classes);
void curve_add_stems(Buffer *out, const Curve *curve, const char *classes);

#endif
