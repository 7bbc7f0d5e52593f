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
    buffer_printf(out, ": %s from %.4g to %.4g, over %s from %.4g to %.4g\">\n", chart->y.name, chart->y.low,
                  chart->y.high, chart->x.name, chart->x.low, chart->x.high);
    chart_add_axes(out, chart);
}

void panel_end(Buffer *out, const Chart *chart) {
    chart_add_frame(out, chart);
    buffer_add_string(out, "</svg>\n</div>\n");
}

Axis panel_value_axis(const char *name, double low, double high) {
    low = fmin(low, 0);
    high = fmax(high, 0);
    if (low == high) {
        return (Axis){name, -1, 1, 0.5};
    }
    double step = chart_round_up((high - low) / MOST_VALUE_STEPS);
    return (Axis){name, low < 0 ? step * floor(low / step) : 0, step * ceil(high / step), step};
}
