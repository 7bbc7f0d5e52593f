/* Watches an orchestra, by the count of samples that its monitor keeps. It measures the load, and holds the converter's
 * clock while the orchestra is behind, so that the sound is right even where the chip would be too slow for it. No
 * sample comes from here. */
#ifndef SIM_PACER_H
#define SIM_PACER_H

#include "sim/machine.h"

/* The moment at which a new tick was first seen. */
typedef struct {
    uint64_t samples; /* up to the end of that tick */
    uint64_t clocks;
    uint64_t busy_clocks;
    bool is_sounding;
} TickMark;

typedef struct {
    Machine *machine;
    bool is_orchestra; /* otherwise the clock is never held, and nothing is measured */
    Address count;
    uint32_t tick_size;
    uint32_t ring_frames;  /* of input that the monitor can keep */
    uint32_t finish_start; /* the code that sends the last frames, when the count has stopped */
    uint32_t finish_end;

    TickMark first; /* that the load is measured from, so that start-up is left out */
    TickMark latest;
    double peak_clocks; /* for a sample, in the slowest tick */

    bool is_finishing;
    bool is_late;
    bool is_stuck;
    uint64_t first_late_sample;
} Pacer;

Pacer pacer_new(Machine *machine);

/* The samples that the orchestra has made or is making. */
uint64_t pacer_samples(const Pacer *pacer);

/* Whether the converter may clock another frame, when it has supplied and taken so many. */
bool pacer_is_ready(Pacer *pacer, uint64_t supplied, uint64_t taken);

/* Warns if the chip would not have kept up with a converter of that rate. */
void pacer_report(const Pacer *pacer, uint32_t rate);

#endif
