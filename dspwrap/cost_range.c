/* A range has no blank in it, so that it is one cell of a table. */
#include "dspwrap/cost_range.h"

#include <inttypes.h>

void cost_range_widen(CostRange *range, uint64_t fewest, uint64_t most) {
    range->fewest = fewest < range->fewest ? fewest : range->fewest;
    range->most = most > range->most ? most : range->most;
}

const char *cost_range_text(Arena *arena, CostRange range) {
    return range.fewest < range.most ? arena_printf(arena, "%" PRIu64 "-%" PRIu64, range.fewest, range.most)
                                     : arena_printf(arena, "%" PRIu64, range.most);
}

const char *cost_range_amount(Arena *arena, CostRange range, const char *unit) {
    bool is_one = range.fewest == 1 && range.most == 1;
    return arena_printf(arena, "%s %s%s", cost_range_text(arena, range), unit, is_one ? "" : "s");
}
