/* The mean spectrum of a signal, by Welch's method: Hann windows that overlap by half. */
#ifndef SIM_SPECTRUM_H
#define SIM_SPECTRUM_H

#include "support/arena.h"

typedef struct Spectrum Spectrum;

/* A window has `length` samples, at least 1, and is padded with zeros to `size`, a power of two. */
Spectrum *spectrum_new(Arena *arena, size_t size, size_t length);
void spectrum_add(Spectrum *spectrum, double sample);

/* A filter's response to a unit impulse, taken whole and with no window. Its amplitudes are then the filter's gains.
 * The size is at least `least_size`, a power of two. */
Spectrum *spectrum_of_response(Arena *arena, size_t least_size, const float *response, size_t count);

size_t spectrum_size(const Spectrum *spectrum);

/* The amplitude of a sine that would put as much power into a bin, from 0 to size / 2. */
double spectrum_amplitude(const Spectrum *spectrum, size_t bin);

/* For 0 it is minus infinity. */
double spectrum_decibels(double amplitude);

#endif
