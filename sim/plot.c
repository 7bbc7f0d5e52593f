/* A row a channel, with the waveform on the left and the spectrum on the right. */
#include "sim/plot.h"

#include <inttypes.h>
#include <math.h>

#include "sim/chart.h"
#include "sim/sound.h"
#include "support/markup.h"

/* In pixels. */
enum {
    PANEL_WIDTH = 420,
    PANEL_HEIGHT = 168,
    RIGHT_MARGIN = 24,
    TITLE_HEIGHT = 52,
    HEADING_HEIGHT = 30,
    ROW_HEIGHT = HEADING_HEIGHT + PANEL_HEIGHT + CHART_BOTTOM_MARGIN,
    HALF_WIDTH = CHART_LEFT_MARGIN + PANEL_WIDTH + RIGHT_MARGIN,
};

enum { FFT_SIZE = 8192, FLOOR_DB = -140, DB_STEP = 20, MOST_TIME_TICKS = 8 };

/* The picture brings its own background, so a viewer that ignores the dark scheme still shows it well. */
static const char style[] = "text{font:12px sans-serif;fill:#444}.title{font-size:17px}.title,.name{font-weight:bold}"
                            ".middle{text-anchor:middle}.end{text-anchor:end}.paper{fill:#fff}"
                            ".grid{stroke:#e2e2e2}.frame{fill:none;stroke:#888}"
                            ".line,.band{fill:none;stroke:#1f6fc4;stroke-linejoin:round}.band{fill:#1f6fc4}"
                            "@media(prefers-color-scheme:dark){text{fill:#ccc}.paper{fill:#16181c}"
                            ".grid{stroke:#33363c}.line,.band{stroke:#62aef5}.band{fill:#62aef5}}";

typedef struct {
    double lows[PANEL_WIDTH];
    double highs[PANEL_WIDTH];
    double energy;
    double peak;
    Spectrum *spectrum;
} Channel;

struct Plot {
    Arena *arena;
    SoundFormat format;
    uint64_t frames;
    uint64_t added;
    size_t columns; /* fewer than the panel has, if there are fewer frames */
    Channel *channels;
};

Plot *plot_new(Arena *arena, SoundFormat format, uint64_t frames) {
    Plot *plot = ARENA_NEW(arena, Plot);
    *plot = (Plot){.arena = arena,
                   .format = format,
                   .frames = frames,
                   .columns = frames < PANEL_WIDTH ? frames : PANEL_WIDTH,
                   .channels = ARENA_ARRAY(arena, Channel, format.channels)};
    for (Channel *channel = plot->channels; channel < plot->channels + format.channels; channel++) {
        channel->spectrum = spectrum_new(arena, FFT_SIZE, frames > 0 && frames < FFT_SIZE ? frames : FFT_SIZE);
        for (size_t i = 0; i < PANEL_WIDTH; i++) {
            channel->lows[i] = 1;
            channel->highs[i] = -1;
        }
    }
    return plot;
}

void plot_add(Plot *plot, const int32_t *samples, size_t frames) {
    for (size_t i = 0; i < frames && plot->added < plot->frames; i++) {
        size_t column = plot->added++ * plot->columns / plot->frames;
        for (Channel *channel = plot->channels; channel < plot->channels + plot->format.channels; channel++) {
            double value = *samples++ / SOUND_FULL_SCALE;
            channel->lows[column] = fmin(channel->lows[column], value);
            channel->highs[column] = fmax(channel->highs[column], value);
            channel->energy += value * value;
            channel->peak = fmax(channel->peak, fabs(value));
            spectrum_add(channel->spectrum, value);
        }
    }
}

static void begin_panel(Buffer *out, unsigned column, unsigned row, const Chart *chart) {
    buffer_printf(out, "<g transform=\"translate(%u.5 %u.5)\">\n", column * HALF_WIDTH + CHART_LEFT_MARGIN,
                  TITLE_HEIGHT + row * ROW_HEIGHT + HEADING_HEIGHT);
    chart_add_axes(out, chart);
}

static void add_waveform(Buffer *out, const Plot *plot, unsigned row) {
    const Channel *channel = &plot->channels[row];
    double seconds = fmax(1, (double)plot->frames) / plot->format.rate;
    const Chart chart = {PANEL_WIDTH, PANEL_HEIGHT, chart_time_axis(0, seconds, MOST_TIME_TICKS),
                         (Axis){"level (full scale is 1)", -1, 1, 0.5, 0}};
    Curve curve = {.arena = plot->arena, .chart = &chart};
    for (size_t i = 0; i < plot->columns; i++) {
        double time = chart.x.high * (double)i / (double)plot->columns;
        curve_add(&curve, time, channel->lows[i]);
        curve_add(&curve, time, channel->highs[i]);
    }
    begin_panel(out, 0, row, &chart);
    curve_add_band(out, &curve, "band");
    buffer_add_string(out, "</g>\n");
}

static void add_spectrum(Buffer *out, const Plot *plot, unsigned row) {
    const Chart chart = {PANEL_WIDTH, PANEL_HEIGHT, chart_frequency_axis(plot->format.rate, FFT_SIZE),
                         (Axis){"dB (full-scale sine is 0)", FLOOR_DB, 0, DB_STEP, 0}};
    const Curve curve = curve_of_spectrum(plot->arena, &chart, plot->channels[row].spectrum, plot->format.rate);
    begin_panel(out, 1, row, &chart);
    curve_add_line(out, &curve, "line");
    buffer_add_string(out, "</g>\n");
}

static void add_heading(Buffer *out, const Plot *plot, unsigned row) {
    const Channel *channel = &plot->channels[row];
    unsigned y = TITLE_HEIGHT + row * ROW_HEIGHT + HEADING_HEIGHT - 10;
    buffer_printf(out, "<text class=\"name\" x=\"%d\" y=\"%u\">", CHART_LEFT_MARGIN, y);
    if (plot->format.channels == 2) {
        buffer_add_string(out, row == 0 ? "Left" : "Right");
    } else {
        buffer_printf(out, "Channel %u", row + 1);
    }
    buffer_printf(out, "</text><text class=\"end\" x=\"%d\" y=\"%u\">", CHART_LEFT_MARGIN + PANEL_WIDTH, y);
    if (channel->peak > 0) {
        double rms = sqrt(channel->energy / (double)plot->frames);
        buffer_printf(out, "RMS %.3g (%.1f dB), peak %.3g (%.1f dB)", rms, spectrum_decibels(rms), channel->peak,
                      spectrum_decibels(channel->peak));
    } else {
        buffer_add_string(out, "silent");
    }
    buffer_add_string(out, "</text>\n");
}

static void add_opening(Buffer *out, const Plot *plot, const char *title) {
    int width = 2 * HALF_WIDTH;
    unsigned height = TITLE_HEIGHT + plot->format.channels * ROW_HEIGHT;
    buffer_printf(
        out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%u\" viewBox=\"0 0 %d %u\">\n<title>",
        width, height, width, height);
    markup_add_string(out, title);
    buffer_printf(out, "</title>\n<style>%s</style>\n<rect class=\"paper\" width=\"100%%\" height=\"100%%\"/>\n",
                  style);
    buffer_printf(out, "<text class=\"title\" x=\"%d\" y=\"26\">", CHART_LEFT_MARGIN);
    markup_add_string(out, title);
    buffer_printf(out, "</text>\n<text x=\"%d\" y=\"44\">%.3f s: %" PRIu64 " frames at %" PRIu32 " Hz</text>\n",
                  CHART_LEFT_MARGIN, (double)plot->frames / plot->format.rate, plot->frames, plot->format.rate);
}

void plot_write_svg(const Plot *plot, const char *title, FILE *out) {
    Buffer svg = buffer_new(plot->arena);
    add_opening(&svg, plot, title);
    for (unsigned row = 0; row < plot->format.channels; row++) {
        add_heading(&svg, plot, row);
        add_waveform(&svg, plot, row);
        add_spectrum(&svg, plot, row);
    }
    fprintf(out, "%s</svg>\n", buffer_string(&svg));
}
