/* A measurement as a line for programs to read, which has the same columns for every chip. */
#ifndef DSPWRAP_MEASURED_ROW_H
#define DSPWRAP_MEASURED_ROW_H

#include "dspwrap/cost_range.h"

/* A text that is empty is written as a dash. */
typedef struct {
    const char *macro;
    const char *part; /* or the variant */
    uint32_t words;
    const char *setting; /* the count or the constants that it was called with */
    CostRange cycles;
} MeasuredRow;

void measured_row_add(Buffer *out, MeasuredRow row);

#endif
