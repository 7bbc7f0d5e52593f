/* Sound gets its whole waveform unless that is a plain block, a close-up if it is dense, and its spectrum, or for a
 * filter its two responses. The input lies in grey behind the output. Arrays get a plot each. */
#include "dspwrap/html/plots.h"

#include <math.h>

#include "dspwrap/html/panel.h"
#include "dspwrap/html/shape.h"

enum { MOST_TICKS = 6, MOST_STEMS = 72, FFT_SIZE = 8192, SPECTRUM_RANGE_DB = 120, SPECTRUM_STEP_DB = 20 };
enum { LEAST_GAIN_RANGE_DB = 12, MOST_GAIN_RANGE_DB = 80 };

static const char *classes(Arena *arena, const char *form, const Series *series) {
    return arena_printf(arena, "%s %s", form, series->pen);
}

static SeriesList one_series(Arena *arena, Series series) {
    SeriesList list = {0};
    VECTOR_PUSH(arena, list, series);
    return list;
}

/* ---- Values in a row */

static Extremes extremes_of(SeriesList series, Stretch stretch) {
    Extremes extremes = {0, 0};
    VECTOR_EACH (const Series, one, series) {
        extremes = trace_extremes(one->trace, stretch, extremes);
    }
    return extremes;
}

/* `unit` is what one sample is on the x axis. */
static void add_values(Buffer *out, const Chart *chart, const Series *series, Stretch stretch, double unit,
                       bool may_have_stems) {
    Curve curve = {.arena = out->arena, .chart = chart};
    for (size_t i = stretch.first; i < stretch.first + stretch.count && i < series->trace->count; i++) {
        curve_add(&curve, unit * (double)i, series->trace->values[i]);
    }
    if (may_have_stems && stretch.count <= MOST_STEMS) {
        curve_add_stems(out, &curve, classes(out->arena, "stems", series));
    } else if (stretch.count <= PANEL_WIDTH) {
        curve_add_line(out, &curve, classes(out->arena, "line", series));
    } else {
        curve_add_band(out, &curve, classes(out->arena, "band", series));
    }
}

static void add_array(Buffer *out, const char *title, Series array, Stretch stretch, const char *index_name) {
    const SeriesList series = one_series(out->arena, array);
    double count = fmax(1, (double)stretch.count);
    const Axis index = {index_name, -0.5, count - 0.5, chart_round_up(fmax(1, count / MOST_TICKS)), 0};
    const Extremes values = extremes_of(series, stretch);
    const Chart chart = {PANEL_WIDTH, PANEL_HEIGHT, index,
                         panel_value_axis(out->arena, "value", NULL, values.low, values.high)};
    panel_begin(out, &chart, title, series);
    add_values(out, &chart, &array, stretch, 1, true);
    panel_end(out);
}

static void add_arrays(Buffer *out, Traces arrays, const char *role, const char *pen) {
    VECTOR_EACH (const Trace, array, arrays) {
        add_array(out, role, (Series){array, pen, array->label}, (Stretch){0, array->count}, "index");
    }
}

static void add_waveform(Buffer *out, const char *title, SeriesList series, Stretch stretch, uint32_t rate) {
    const Extremes levels = extremes_of(series, stretch);
    double end = fmax(1, (double)(stretch.first + stretch.count)) / rate;
    const Chart chart = {PANEL_WIDTH, PANEL_HEIGHT, chart_time_axis((double)stretch.first / rate, end, MOST_TICKS),
                         panel_value_axis(out->arena, "level", "full scale is 1", levels.low, levels.high)};
    panel_begin(out, &chart, title, series);
    VECTOR_EACH (const Series, one, series) {
        add_values(out, &chart, one, stretch, chart.x.high / end / rate, false);
    }
    panel_end(out);
}

/* ---- Frequencies */

static const Spectrum *spectrum_of(Arena *arena, const Trace *trace) {
    Spectrum *spectrum =
        spectrum_new(arena, FFT_SIZE, trace->count > 0 && trace->count < FFT_SIZE ? trace->count : FFT_SIZE);
    for (size_t i = 0; i < trace->count; i++) {
        spectrum_add(spectrum, trace->values[i]);
    }
    return spectrum;
}

static void add_spectrum(Buffer *out, SeriesList series, uint32_t rate) {
    const Chart chart = {PANEL_WIDTH, PANEL_HEIGHT, chart_frequency_axis(rate, FFT_SIZE),
                         (Axis){"dB (full-scale sine is 0)", -SPECTRUM_RANGE_DB, 0, SPECTRUM_STEP_DB, 0}};
    panel_begin(out, &chart, "Spectrum", series);
    VECTOR_EACH (const Series, one, series) {
        const Curve curve = curve_of_spectrum(out->arena, &chart, spectrum_of(out->arena, one->trace), rate);
        curve_add_line(out, &curve, classes(out->arena, "line", one));
    }
    panel_end(out);
}

/* A flat response is not magnified until its rounding shows, nor does a notch push the rest into a corner. */
static Axis gain_axis(Arena *arena, const Spectrum *response) {
    double highest = -MOST_GAIN_RANGE_DB;
    double lowest = INFINITY;
    for (size_t bin = 1; bin <= spectrum_size(response) / 2; bin++) {
        double gain = spectrum_decibels(spectrum_amplitude(response, bin));
        highest = isfinite(gain) ? fmax(highest, gain) : highest;
        lowest = fmin(lowest, gain);
    }
    highest += 1;
    lowest = fmax(fmin(lowest, highest - LEAST_GAIN_RANGE_DB), highest - MOST_GAIN_RANGE_DB);
    return panel_value_axis(arena, "gain", "dB", lowest, highest);
}

static void add_responses(Buffer *out, const Trace *impulse_response, uint32_t rate) {
    const Spectrum *response =
        spectrum_of_response(out->arena, FFT_SIZE, impulse_response->values, impulse_response->count);
    const Chart chart = {PANEL_WIDTH, PANEL_HEIGHT, chart_frequency_axis(rate, FFT_SIZE),
                         gain_axis(out->arena, response)};
    const Curve curve = curve_of_spectrum(out->arena, &chart, response, rate);
    panel_begin(out, &chart, "Frequency response", (SeriesList){0});
    curve_add_band(out, &curve, "band first");
    panel_end(out);
    add_array(out, "Impulse response", (Series){impulse_response, "first", NULL}, trace_until_faded(impulse_response),
              "time (samples)");
}

/* ---- Sound */

/* What lies behind the outputs. */
static SeriesList input_series(Arena *arena, const Audition *audition) {
    SeriesList series = {0};
    VECTOR_EACH (const Trace, input, audition->inputs) {
        VECTOR_PUSH(arena, series, (Series){input, "input", input == audition->inputs.items ? "input" : NULL});
    }
    return series;
}

static Series output_series(const Audition *audition, size_t channel) {
    const Trace *trace = &audition->outputs.items[channel];
    return (Series){trace, channel == 0 ? "first" : "second", trace->label};
}

/* The output that swings the widest, or NULL if all are constant. */
static const Trace *liveliest(const Audition *audition) {
    const Trace *found = NULL;
    double widest = 0;
    VECTOR_EACH (const Trace, trace, audition->outputs) {
        const Extremes extremes = trace_whole_extremes(trace);
        if (extremes.high - extremes.low > widest) {
            widest = extremes.high - extremes.low;
            found = trace;
        }
    }
    return found;
}

static bool all_are_steady(SeriesList series) {
    VECTOR_EACH (const Series, one, series) {
        if (!trace_is_steady(one->trace)) {
            return false;
        }
    }
    return true;
}

/* One channel would hide the other, so each has its own. */
static void add_whole_waveforms(Buffer *out, const Audition *audition, Stretch whole) {
    for (size_t channel = 0; channel < audition->outputs.count; channel++) {
        SeriesList series = input_series(out->arena, audition);
        VECTOR_PUSH(out->arena, series, output_series(audition, channel));
        add_waveform(out, "Waveform", series, whole, audition->rate);
    }
}

static void add_sound(Buffer *out, const Audition *audition) {
    SeriesList series = input_series(out->arena, audition);
    for (size_t channel = 0; channel < audition->outputs.count; channel++) {
        VECTOR_PUSH(out->arena, series, output_series(audition, channel));
    }
    const Stretch whole = {0, audition->outputs.items[0].count};
    const Trace *lively = liveliest(audition);
    const Stretch close_up = lively != NULL ? trace_close_up(lively) : (Stretch){0, 0};
    bool is_a_block = close_up.count > 0 && all_are_steady(series);
    if (!is_a_block) {
        add_whole_waveforms(out, audition, whole);
    }
    if (close_up.count > 0) {
        add_waveform(out, is_a_block ? "Waveform" : "Close-up", series, close_up, audition->rate);
    }
    bool is_slow = !audition->is_audible && close_up.count == 0; /* so a spectrum would show only its own window */
    if (!is_slow && audition->impulse_response.count == 0) {
        add_spectrum(out, series, audition->rate);
    }
}

void plots_add(Buffer *out, const Audition *audition) {
    if (audition->rate == 0) {
        add_arrays(out, audition->inputs, "Input", "input");
        add_arrays(out, audition->outputs, "Output", "first");
        return;
    }
    if (audition->outputs.count > 0) {
        add_sound(out, audition);
    }
    if (audition->impulse_response.count > 0) {
        add_responses(out, &audition->impulse_response, audition->rate);
    }
}
