/* Assembles and runs a voice macro with a few values of its constants. */
#ifndef DSPWRAP_TMS320C25_MEASURE_H
#define DSPWRAP_TMS320C25_MEASURE_H

#include "dspwrap/tms320c25/exercise.h"

/* What was seen with one choice of constants. */
typedef struct {
    const int32_t *values; /* for each argument; only those of constants count */
    const char *constants; /* "length=8", or "" if the macro has none */
    uint32_t words[DSPKIT_VOICE_PARTS];
    CostRange cycles[PROBE_CODE_PARTS];
} VoiceTrial;

typedef struct {
    VECTOR(VoiceTrial) trials; /* none if the header does not say how to call the macro */
    const char *failure;       /* NULL, or why a call could not be made, or the rule that it broke */
    const char *messages;      /* the assembler's or the linker's, if that is why; else "" */
} VoiceMeasurements;

VoiceMeasurements voice_measure(const WrapJob *job, const VoiceArguments *arguments);

#endif
