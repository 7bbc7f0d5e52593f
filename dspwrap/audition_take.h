/* One run of a program from its reset, with its converter's sound kept in memory. */
#ifndef DSPWRAP_AUDITION_TAKE_H
#define DSPWRAP_AUDITION_TAKE_H

#include "dspwrap/audition.h"
#include "sim/machine.h"

enum { TAKE_MOST_SECONDS = 3, TAKE_CHANNELS = 2 };

typedef struct {
    const char *failure; /* NULL, or a clause such as "faults: ..." or "sends no sound" */
    SoundFormat format;  /* of the first two channels */
    float *channels[TAKE_CHANNELS];
    size_t count;
    size_t late;       /* of those frames, the ones that the program did not give in time */
    double step;       /* the weight of the lowest bit that any sample has */
    bool has_listened; /* the program received frames too */
} Take;

/* Every channel receives the input. The take is as long as that, unless the program ends or is very slow. */
Take take_record(Arena *arena, Machine *machine, Trace input);

/* The same, but that the channels behind the first receive a constant. */
Take take_record_beside(Arena *arena, Machine *machine, Trace input, float constant);

static inline Trace take_channel(const Take *take, unsigned channel) {
    return (Trace){NULL, take->channels[channel], take->count};
}

#endif
