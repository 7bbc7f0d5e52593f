/* What an audition feeds to a macro. Each is a formula, so every run gets the same numbers. */
#ifndef DSPWRAP_AUDITION_SIGNALS_H
#define DSPWRAP_AUDITION_SIGNALS_H

#include "dspwrap/audition.h"

#define TURN 6.283185307179586 /* in radians */

/* Four notes, from soft to loud, within the first second; then they die away. */
Trace signal_plucks(Arena *arena, uint32_t rate, size_t count);

/* Silence, but for one sample. */
Trace signal_impulse(Arena *arena, size_t count, size_t position, float height);

/* Equal steps, of which the first and the last are given. */
Trace signal_line(Arena *arena, size_t count, double first, double last);

/* Data for an array. The first few kinds are easily told apart, and no sum of three reaches full scale. */
double signal_pattern(unsigned kind, size_t index, size_t count);

#endif
