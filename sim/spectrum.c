/* Samples gather in a window; each full one is transformed, and its power added to the sums. */
#include "sim/spectrum.h"

#include <complex.h>
#include <math.h>
#include <string.h>

struct Spectrum {
    size_t size;
    size_t length;
    double *weights;
    double weight_sum;
    double complex *turns; /* the roots of unity, clockwise over half the circle */
    double complex *bins;
    double *samples;
    size_t sample_count;
    double *powers;
    size_t window_count;
    bool is_response;
};

Spectrum *spectrum_new(Arena *arena, size_t size, size_t length) {
    Spectrum *spectrum = ARENA_NEW(arena, Spectrum);
    *spectrum = (Spectrum){.size = size,
                           .length = length,
                           .weights = ARENA_ARRAY(arena, double, length),
                           .turns = ARENA_ARRAY(arena, double complex, size / 2),
                           .bins = ARENA_ARRAY(arena, double complex, size),
                           .samples = ARENA_ARRAY(arena, double, length),
                           .powers = ARENA_ARRAY(arena, double, size / 2 + 1)};
    for (size_t i = 0; i < length; i++) {
        spectrum->weights[i] = 1 - cos(2 * M_PI * ((double)i + 0.5) / (double)length);
        spectrum->weight_sum += spectrum->weights[i];
    }
    for (size_t i = 0; i < size / 2; i++) {
        spectrum->turns[i] = cexp(-2 * M_PI * I * (double)i / (double)size);
    }
    return spectrum;
}

/* A radix-2 FFT of the weighted samples first, first + stride, ... into `bins`. */
static void transform(const Spectrum *spectrum, double complex *bins, size_t first, size_t stride) {
    size_t half = spectrum->size / stride / 2;
    if (half == 0) {
        bins[0] = first < spectrum->length ? spectrum->samples[first] * spectrum->weights[first] : 0;
        return;
    }
    transform(spectrum, bins, first, 2 * stride);
    transform(spectrum, bins + half, first + stride, 2 * stride);
    for (size_t i = 0; i < half; i++) {
        double complex odd = spectrum->turns[i * stride] * bins[half + i];
        bins[half + i] = bins[i] - odd;
        bins[i] += odd;
    }
}

void spectrum_add(Spectrum *spectrum, double sample) {
    spectrum->samples[spectrum->sample_count++] = sample;
    if (spectrum->sample_count < spectrum->length) {
        return;
    }
    transform(spectrum, spectrum->bins, 0, 1);
    for (size_t i = 0; i <= spectrum->size / 2; i++) {
        spectrum->powers[i] += creal(spectrum->bins[i] * conj(spectrum->bins[i]));
    }
    spectrum->window_count++;
    size_t kept = spectrum->length / 2;
    memmove(spectrum->samples, spectrum->samples + spectrum->length - kept, kept * sizeof(double));
    spectrum->sample_count = kept;
}

Spectrum *spectrum_of_response(Arena *arena, size_t least_size, const float *response, size_t count) {
    size_t size = least_size;
    while (size < count) {
        size *= 2;
    }
    Spectrum *spectrum = spectrum_new(arena, size, count);
    spectrum->is_response = true;
    for (size_t i = 0; i < count; i++) {
        spectrum->weights[i] = 1;
        spectrum_add(spectrum, response[i]);
    }
    return spectrum;
}

size_t spectrum_size(const Spectrum *spectrum) {
    return spectrum->size;
}

double spectrum_amplitude(const Spectrum *spectrum, size_t bin) {
    if (spectrum->window_count == 0) {
        return 0;
    }
    if (spectrum->is_response) {
        return sqrt(spectrum->powers[bin]);
    }
    double images = bin == 0 || bin == spectrum->size / 2 ? 1 : 2;
    return images * sqrt(spectrum->powers[bin] / (double)spectrum->window_count) / spectrum->weight_sum;
}

double spectrum_decibels(double amplitude) {
    return amplitude > 0 ? 20 * log10(amplitude) : -INFINITY;
}
