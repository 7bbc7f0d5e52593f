/* A plucked string is a sum of harmonics, of which the higher are weaker and die sooner. */
#include "dspwrap/audition_signals.h"

#include <math.h>

typedef struct {
    double start; /* in seconds */
    double hertz;
    double level;
} Note;

/* An A major chord, upwards. */
static const Note notes[] = {{0.05, 220.0, 0.08}, {0.3, 277.18, 0.16}, {0.55, 329.63, 0.3}, {0.8, 440.0, 0.5}};

enum { HARMONICS = 8 };

/* Each step multiplies a phasor by a constant, which costs far less than a sine and a power. */
static void add_harmonic(float *values, size_t count, uint32_t rate, const Note *note, unsigned harmonic) {
    const double faintest = 1e-6;
    const double attack = 0.002 * rate;
    double angle = TURN * note->hertz * harmonic / rate;
    double decay = exp(-(5.0 + 1.5 * harmonic) / rate);
    double cosine = decay * cos(angle);
    double sine = decay * sin(angle);
    double real = note->level / harmonic / 1.2;
    double imaginary = 0;
    size_t start = (size_t)(note->start * rate);
    for (size_t i = start; i < count && fabs(real) + fabs(imaginary) > faintest; i++) {
        double age = (double)(i - start);
        values[i] += (float)(age < attack ? imaginary * age / attack : imaginary);
        double next = real * cosine - imaginary * sine;
        imaginary = real * sine + imaginary * cosine;
        real = next;
    }
}

Trace signal_plucks(Arena *arena, uint32_t rate, size_t count) {
    float *values = ARENA_ARRAY(arena, float, count);
    for (const Note *note = notes; note < notes + COUNT_OF(notes); note++) {
        for (unsigned harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            add_harmonic(values, count, rate, note, harmonic);
        }
    }
    return (Trace){"input", values, count};
}

Trace signal_impulse(Arena *arena, size_t count, size_t position, float height) {
    float *values = ARENA_ARRAY(arena, float, count);
    values[position] = height;
    return (Trace){"input", values, count};
}

Trace signal_line(Arena *arena, size_t count, double first, double last) {
    float *values = ARENA_ARRAY(arena, float, count);
    for (size_t i = 0; i < count; i++) {
        values[i] = (float)((first * (double)(count - 1 - i) + last * (double)i) / (double)(count - 1));
    }
    return (Trace){"input", values, count};
}

double signal_pattern(unsigned kind, size_t index, size_t count) {
    double part = (double)index / (double)count;
    switch (kind % 4) {
    case 0:
        return 0.35 * (1 - 0.75 * part) * sin(2 * TURN * part + 0.5);
    case 1:
        return 0.5 * part - 0.25;
    case 2:
        return part < 0.5 ? 0.25 : -0.25;
    default:
        return 0.25 * cos(TURN * part);
    }
}
