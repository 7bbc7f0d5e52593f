/* The least and the greatest of some measurements, and how they are written. */
#ifndef DSPWRAP_COST_RANGE_H
#define DSPWRAP_COST_RANGE_H

#include "support/text.h"

typedef struct {
    uint64_t fewest;
    uint64_t most;
} CostRange;

#define EMPTY_COST_RANGE ((CostRange){UINT64_MAX, 0})

void cost_range_widen(CostRange *range, uint64_t fewest, uint64_t most);

/* "17-18", or "18" if the two are the same. */
const char *cost_range_text(Arena *arena, CostRange range);

/* The same with a unit, which gets an s unless the range is just 1. */
const char *cost_range_amount(Arena *arena, CostRange range, const char *unit);

#endif
