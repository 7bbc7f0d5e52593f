/* Plays notes and noise through a probe, timing its code and watching what it reaches. */
#ifndef DSPWRAP_TMS320C25_EXERCISE_H
#define DSPWRAP_TMS320C25_EXERCISE_H

#include "dspwrap/cost_range.h"
#include "dspwrap/tms320c25/probe.h"

/* Widens the range of each part of the code by what it sees. Returns NULL, or the first rule that the macro breaks, as
 * a clause. */
const char *voice_exercise(Arena *arena, VoiceProbe *probe, const VoiceArguments *arguments,
                           CostRange cycles[PROBE_CODE_PARTS]);

#endif
