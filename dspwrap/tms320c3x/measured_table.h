/* Measurements as text. */
#ifndef DSPWRAP_TMS320C3X_MEASURED_TABLE_H
#define DSPWRAP_TMS320C3X_MEASURED_TABLE_H

#include "dspwrap/tms320c3x/measure.h"

/* The table has a row for each trial. The rows have name, "call", words, numbers, and the cycles twice. */
MeasuredText routine_measured_text(Arena *arena, const MacroFile *file, const RoutineMeasurements *measured);

#endif
