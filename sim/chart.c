/* Values become pixels as soon as they are added, so that a picture does not grow with their number. */
#include "sim/chart.h"

#include <math.h>

enum { LOWEST_BIN = 2 };

/* Keeps a tick at the very end of an axis from being lost to rounding. */
static const double slack = 1e-9;

double chart_round_up(double value) {
    double decade = pow(10, floor(log10(value)));
    if (value <= 2 * decade) {
        return value <= decade ? decade : 2 * decade;
    }
    return value <= 5 * decade ? 5 * decade : 10 * decade;
}

Axis chart_time_axis(double start, double end, int most_ticks) {
    double scale = end < 1 ? 1000 : 1;
    return (Axis){end < 1 ? "time (ms)" : "time (s)", scale * start, scale * end,
                  chart_round_up(scale * (end - start) / most_ticks), 0};
}

Axis chart_frequency_axis(uint32_t rate, size_t size) {
    return (Axis){"frequency (Hz)", (double)LOWEST_BIN * rate / (double)size, rate / 2.0, 0, 0};
}

/* From 0 to 1. What is not a number lies at 0. */
static double place_on(const Axis *axis, double value) {
    double place = axis->step > 0 ? (value - axis->low) / (axis->high - axis->low)
                                  : log(value / axis->low) / log(axis->high / axis->low);
    return fmin(fmax(place, 0), 1);
}

static double pixel_x(const Chart *chart, double x) {
    return chart->width * place_on(&chart->x, x);
}

static double pixel_y(const Chart *chart, double y) {
    return chart->height * (1 - place_on(&chart->y, y));
}

/* ---- Axes */

typedef VECTOR(double) Ticks;

static Ticks even_ticks(Arena *arena, const Axis *axis) {
    Ticks ticks = {0};
    long last = lround(floor(axis->high / axis->step + slack));
    for (long i = lround(ceil(axis->low / axis->step - slack)); i <= last; i++) {
        VECTOR_PUSH(arena, ticks, (double)i * axis->step);
    }
    return ticks;
}

static Ticks logarithmic_ticks(Arena *arena, const Axis *axis) {
    Ticks ticks = {0};
    for (uint64_t decade = 1; (double)decade <= axis->high; decade *= 10) {
        for (uint64_t value = decade; value <= 3 * decade; value += 2 * decade) {
            if ((double)value >= axis->low && (double)value <= axis->high) {
                VECTOR_PUSH(arena, ticks, (double)value);
            }
        }
    }
    return ticks;
}

static Ticks ticks_of(Arena *arena, const Axis *axis) {
    return axis->step > 0 ? even_ticks(arena, axis) : logarithmic_ticks(arena, axis);
}

static void add_x_tick(Buffer *out, const Chart *chart, double value) {
    double x = pixel_x(chart, value);
    bool is_in_thousands = chart->x.step == 0 && value >= 1000;
    buffer_printf(out, "<path class=\"grid\" d=\"M%.0f 0v%d\"/>", x, chart->height);
    buffer_printf(out, "<text class=\"middle\" x=\"%.0f\" y=\"%d\">%g%s</text>\n", x, chart->height + 16,
                  is_in_thousands ? value / 1000 : value, is_in_thousands ? "k" : "");
}

static void add_y_tick(Buffer *out, const Chart *chart, double value) {
    double y = pixel_y(chart, value);
    buffer_printf(out, "<path class=\"grid\" d=\"M0 %.0fh%d\"/>", y, chart->width);
    buffer_printf(out, "<text class=\"end\" x=\"-6\" y=\"%.0f\">%g</text>\n", y + 4, value / pow(10, chart->y.power));
}

void chart_add_axes(Buffer *out, const Chart *chart) {
    buffer_printf(out, "<text class=\"middle\" x=\"%d\" y=\"%d\">%s</text>\n", chart->width / 2, chart->height + 34,
                  chart->x.name);
    buffer_printf(out, "<text class=\"middle\" transform=\"rotate(-90)\" x=\"%d\" y=\"-50\">%s</text>\n",
                  -chart->height / 2, chart->y.name);
    const Ticks across = ticks_of(out->arena, &chart->x);
    VECTOR_EACH (const double, tick, across) {
        add_x_tick(out, chart, *tick);
    }
    const Ticks upward = ticks_of(out->arena, &chart->y);
    VECTOR_EACH (const double, tick, upward) {
        add_y_tick(out, chart, *tick);
    }
    buffer_printf(out, "<rect class=\"frame\" width=\"%d\" height=\"%d\"/>\n", chart->width, chart->height);
}

/* ---- Curves */

void curve_add(Curve *curve, double x, double y) {
    double across = pixel_x(curve->chart, x);
    double down = pixel_y(curve->chart, y);
    CurveColumn *last = curve->columns.count > 0 ? &VECTOR_LAST(curve->columns) : NULL;
    if (last == NULL || lround(last->x) != lround(across)) {
        VECTOR_PUSH(curve->arena, curve->columns, (CurveColumn){across, down, down});
    } else {
        *last = (CurveColumn){round(across), fmin(last->top, down), fmax(last->bottom, down)};
    }
}

Curve curve_of_spectrum(Arena *arena, const Chart *chart, const Spectrum *spectrum, uint32_t rate) {
    Curve curve = {.arena = arena, .chart = chart};
    size_t size = spectrum_size(spectrum);
    for (size_t bin = LOWEST_BIN; bin <= size / 2; bin++) {
        double hertz = (double)bin * rate / (double)size;
        if (hertz >= chart->x.low) {
            curve_add(&curve, hertz, spectrum_decibels(spectrum_amplitude(spectrum, bin)));
        }
    }
    return curve;
}

static void add_tops(Buffer *out, const Curve *curve) {
    VECTOR_EACH (const CurveColumn, column, curve->columns) {
        buffer_printf(out, "%.4g,%.1f ", column->x, column->top);
    }
}

void curve_add_band(Buffer *out, const Curve *curve, const char *classes) {
    buffer_printf(out, "<polygon class=\"%s\" points=\"", classes);
    add_tops(out, curve);
    for (size_t i = curve->columns.count; i-- > 0;) {
        buffer_printf(out, "%.4g,%.1f ", curve->columns.items[i].x, curve->columns.items[i].bottom);
    }
    buffer_add_string(out, "\"/>\n");
}

void curve_add_line(Buffer *out, const Curve *curve, const char *classes) {
    buffer_printf(out, "<polyline class=\"%s\" points=\"", classes);
    add_tops(out, curve);
    buffer_add_string(out, "\"/>\n");
}

void curve_add_stems(Buffer *out, const Curve *curve, const char *classes) {
    buffer_printf(out, "<g class=\"%s\">\n", classes);
    VECTOR_EACH (const CurveColumn, column, curve->columns) {
        buffer_printf(out, "<path d=\"M%.4g %.1fV%.1f\"/><circle cx=\"%.4g\" cy=\"%.1f\" r=\"2\"/>\n", column->x,
                      pixel_y(curve->chart, 0), column->top, column->x, column->top);
    }
    buffer_add_string(out, "</g>\n");
}
