/* Measurements as text. */
#ifndef DSPWRAP_TMS320C25_MEASURED_TABLE_H
#define DSPWRAP_TMS320C25_MEASURED_TABLE_H

#include "dspwrap/tms320c25/measure.h"

/* The table has a row for each trial. The rows have name, part, words, constants, fewest and most cycles. */
MeasuredText voice_measured_text(Arena *arena, const MacroFile *file, const VoiceMeasurements *measured);

#endif
