/* Assembles and runs a macro with a few values of its numbers. */
#ifndef DSPWRAP_TMS320C3X_MEASURE_H
#define DSPWRAP_TMS320C3X_MEASURE_H

#include "dspwrap/tms320c3x/arguments.h"
#include "dspwrap/tms320c3x/probe.h"

typedef struct {
    const DspkitRoutineValue *values;
    const char *numbers; /* "count=100,length=8", or "" if the macro has none */
    uint32_t words;
    Probed probed;
} RoutineTrial;

typedef VECTOR(RoutineTrial) RoutineTrials;

/* The values that are tried, not yet measured. None if the header does not say how to call the macro. */
RoutineTrials routine_trials(const WrapJob *job, const RoutineHeader *header);

/* Returns NULL, or why the call cannot be made; the assembler's own reasons go to the diagnostics. */
const char *routine_prepare(Arena *arena, Diagnostics *diagnostics, RoutineCall *call, AsmOptions where);

typedef struct {
    RoutineTrials trials;
    const char *failure;  /* NULL, or why a call could not be made, or the rule that it broke */
    const char *messages; /* the assembler's or the linker's, if that is why; else "" */
} RoutineMeasurements;

RoutineMeasurements routine_measure(const WrapJob *job, const RoutineHeader *header);

#endif
