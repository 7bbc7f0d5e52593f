/* The audition of a program that sends sound, whatever its chip. */
#ifndef DSPWRAP_AUDITION_SOUND_H
#define DSPWRAP_AUDITION_SOUND_H

#include "dspwrap/audition_take.h"

#define USUAL_SECONDS 1.5

typedef struct Performer Performer;

struct Performer {
    Machine *machine;    /* its arena serves for what need not last */
    const char *subject; /* "template" or "effect" */
    double seconds;
    const char *outputs[TAKE_CHANNELS]; /* the channels' names; NULL for the usual ones */

    /* NULL, or what makes a take in the place of the board's converter. */
    Take (*record)(const Performer *performer, Trace input);
    const void *context;
};

/* Plays to the program, and finds out whether it listens, and whether it is a linear filter. */
Audition audition_sound(Arena *arena, const Performer *performer);

/* Whether a signal has more than a trace of what can be heard. */
bool trace_is_audible(Trace trace, uint32_t rate);

#endif
