/* A period is found as in de Cheveigne and Kawahara, "YIN, a fundamental frequency estimator for speech and music":
 * the first lag at which a signal differs from itself far less than at the shorter ones. */
#include "dspwrap/html/shape.h"

#include <math.h>

enum {
    MOST_SWINGS = 40, /* that a plot shows clearly */
    PERIODS_SHOWN = 4,
    LONGEST_PERIOD = 1024,
    FEWEST_SAMPLES = 32,
    NOISE_SAMPLES = 100,
    STEADY_PARTS = 50,
};

static const double likeness = 0.15;

/* As parts of a trace's size. */
static const double faintest_visible = 0.01;
static const double least_swing = 0.05;

static size_t lesser(size_t a, size_t b) {
    return a < b ? a : b;
}

static size_t greater(size_t a, size_t b) {
    return a > b ? a : b;
}

Extremes trace_extremes(const Trace *trace, Stretch stretch, Extremes extremes) {
    for (size_t i = stretch.first; i < lesser(stretch.first + stretch.count, trace->count); i++) {
        double value = trace->values[i];
        if (isfinite(value)) {
            extremes.low = value < extremes.low ? value : extremes.low;
            extremes.high = value > extremes.high ? value : extremes.high;
        }
    }
    return extremes;
}

Extremes trace_whole_extremes(const Trace *trace) {
    return trace_extremes(trace, (Stretch){0, trace->count}, (Extremes){INFINITY, -INFINITY});
}

/* The first sample from `first` on by which the trace has turned round visibly that often, or else its count. */
static size_t after_swings(const Trace *trace, size_t first, size_t swings) {
    const Extremes extremes = trace_whole_extremes(trace);
    double visible = least_swing * (extremes.high - extremes.low);
    double direction = 1;
    double farthest = trace->values[first];
    size_t i = first;
    for (; i < trace->count && swings > 0; i++) {
        double advance = direction * (trace->values[i] - farthest);
        if (advance < -visible) {
            direction = -direction;
            swings--;
        }
        if (advance < -visible || advance > 0) {
            farthest = trace->values[i];
        }
    }
    return i;
}

/* 0 if there is none. */
static size_t period_at(const Trace *trace, size_t first) {
    const float *values = trace->values + first;
    size_t longest = lesser(LONGEST_PERIOD, (trace->count - first) / 2);
    double sum = 0;
    for (size_t lag = 1; lag < longest; lag++) {
        double difference = 0;
        for (size_t i = 0; i < longest; i++) {
            double step = values[i + lag] - values[i];
            difference += step * step;
        }
        sum += difference;
        if (difference * (double)lag < likeness * sum) {
            return lag;
        }
    }
    return 0;
}

/* The first sample that comes near the peak, from an eighth of the way on if the sound is still loud there, so that
 * the settling of a filter is passed over. */
static size_t loud_place(const Trace *trace) {
    const Extremes extremes = trace_whole_extremes(trace);
    double loud = 0.7 * fmax(-extremes.low, extremes.high);
    for (size_t step = 0; step < trace->count; step++) {
        size_t i = (trace->count / 8 + step) % trace->count;
        if (fabsf(trace->values[i]) >= loud) {
            return i;
        }
    }
    return 0;
}

Stretch trace_close_up(const Trace *trace) {
    if (trace->count == 0 || after_swings(trace, 0, MOST_SWINGS) == trace->count) {
        return (Stretch){0, 0};
    }
    size_t first = loud_place(trace);
    size_t period = period_at(trace, first);
    size_t count = period > 0 ? greater(PERIODS_SHOWN * period, FEWEST_SAMPLES)
                              : greater(after_swings(trace, first, MOST_SWINGS / 2) - first, NOISE_SAMPLES);
    count = lesser(count, trace->count / 4);
    first -= lesser(first, count / 8);
    return (Stretch){lesser(first, trace->count - count), count};
}

Stretch trace_until_faded(const Trace *trace) {
    const Extremes extremes = trace_whole_extremes(trace);
    double visible = faintest_visible * fmax(-extremes.low, extremes.high);
    size_t count = trace->count;
    while (count > 0 && fabsf(trace->values[count - 1]) <= visible) {
        count--;
    }
    return (Stretch){0, greater(count + count / 8, FEWEST_SAMPLES)};
}

bool trace_is_steady(const Trace *trace) {
    const Extremes whole = trace_whole_extremes(trace);
    double leeway = least_swing * (whole.high - whole.low);
    for (size_t i = 0; i < STEADY_PARTS; i++) {
        const Stretch stretch = {i * trace->count / STEADY_PARTS, trace->count / STEADY_PARTS};
        const Extremes part = trace_extremes(trace, stretch, (Extremes){INFINITY, -INFINITY});
        if (part.low > whole.low + leeway || part.high < whole.high - leeway) {
            return false;
        }
    }
    return true;
}
