/* The picture is inline, so that it takes its colours from the page. The title and the key are HTML, so that a long
 * label wraps. */
#include "dspwrap/html/panel.h"

#include <math.h>

#include "support/markup.h"

enum { TOP_MARGIN = 10, RIGHT_MARGIN = 16, MOST_VALUE_STEPS = 5 };

static void add_heading(Buffer *out, const char *title, SeriesList series) {
    buffer_add_string(out, "<h3>");
    markup_add_string(out, title);
    VECTOR_EACH (const Series, one, series) {
        if (one->label != NULL) {
            buffer_printf(out, " <span class=\"key %s\">", one->pen);
            markup_add_string(out, one->label);
            buffer_add_string(out, "</span>");
        }
    }
    buffer_add_string(out, "</h3>\n");
}

void panel_begin(Buffer *out, const Chart *chart, const char *title, SeriesList series) {
    buffer_add_string(out, "<div>\n");
    add_heading(out, title, series);
    buffer_printf(out, "<svg viewBox=\"%d %d %d %d\" role=\"img\" aria-label=\"", -CHART_LEFT_MARGIN, -TOP_MARGIN,
                  CHART_LEFT_MARGIN + chart->width + RIGHT_MARGIN, TOP_MARGIN + chart->height + CHART_BOTTOM_MARGIN);
    markup_add_string(out, title);
    double unit = pow(10, chart->y.power);
    buffer_printf(out, ": %s from %g to %g, over %s from %.5g to %.5g\">\n", chart->y.name, chart->y.low / unit,
                  chart->y.high / unit, chart->x.name, fmax(chart->x.low, 0), chart->x.high);
    chart_add_axes(out, chart);
}

void panel_end(Buffer *out) {
    buffer_add_string(out, "</svg>\n</div>\n");
}

/* A power of a thousand, if the ticks would otherwise be too long for the margin. */
static int power_for(double step) {
    static const double finest = 0.001;
    static const double coarsest = 10000;
    return step < finest || step > coarsest ? 3 * (int)floor(log10(step) / 3) : 0;
}

Axis panel_value_axis(Arena *arena, const char *quantity, const char *unit, double low, double high) {
    if (low == 0 && high == 0) {
        low = -1;
        high = 1;
    }
    double step = chart_round_up((fmax(high, 0) - fmin(low, 0)) / MOST_VALUE_STEPS);
    int power = power_for(step);
    unit = power != 0 ? arena_printf(arena, "units of %g", pow(10, power)) : unit;
    return (Axis){unit != NULL ? arena_printf(arena, "%s (%s)", quantity, unit) : quantity,
                  low < 0 ? step * floor(low / step) : 0, high > 0 ? step * ceil(high / step) : 0, step, power};
}
