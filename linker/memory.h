/* The chip's memory as the linker hands it out: the regions that floating sections may go to, and which words of each
 * space are taken. */
#ifndef LINKER_MEMORY_H
#define LINKER_MEMORY_H

#include "linker/script.h"

/* The addresses from `start` up to, but without, `end`. */
typedef struct {
    uint64_t start;
    uint64_t end;
} Span;

typedef VECTOR(Span) Spans;

typedef struct {
    const char *name;
    SpaceId space;
    Span span;
    unsigned attributes;
    const MemoryRange *range; /* NULL for a region that the script did not declare */
    uint64_t cursor;          /* the end of what was last put here */
    Table floors;             /* place.c: by footprint, the address below which no gap holds it */
    uint64_t used;            /* by sections, once they are all placed */
} Region;

typedef VECTOR(Region) Regions;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const Chip *chip;
    Regions regions;
    Table ranges[MAX_SPACES]; /* by name, the size_t index of each region that MEMORY declares */
    bool is_declared;         /* by MEMORY */
    Spans taken[MAX_SPACES];  /* rising, and never touching; an address of a pair is taken if either half is */
} Memory;

/* Takes the regions from MEMORY, or else from the chip's plain map. False after an error. */
bool memory_init(Memory *memory, Arena *arena, Diagnostics *diagnostics, const Chip *chip, const Script *script);

/* Both report a name that means nothing, and then return NO_SPACE or NULL. A range is looked for in all the spaces if
 * `space` is NO_SPACE. */
SpaceId memory_find_page(const Memory *memory, ScriptName page);
Region *memory_find_range(const Memory *memory, ScriptName name, SpaceId space);

void memory_take(Memory *memory, SpaceId space, Span span);

/* Keeps floating sections out of a span at the start of a region, for as long as they fit behind it. */
void memory_pass_over(Memory *memory, SpaceId space, Span span);

/* The first free run within a span. It is empty if there is none. */
Span memory_first_gap(const Memory *memory, SpaceId space, Span within);

typedef struct {
    uint64_t total;
    uint64_t longest;
} Room;

Room memory_room(const Memory *memory, const Region *region);

/* Whether each address of the span is in some region. */
bool memory_covers(const Memory *memory, SpaceId space, Span span);

/* For messages: "x:$10", and "x:$10..$1f" for a span of several words. */
const char *memory_span_text(const Memory *memory, SpaceId space, Span span);

static inline uint64_t span_length(Span span) {
    return span.end - span.start;
}

static inline Span span_at(uint64_t start, uint64_t length) {
    return (Span){start, start + length};
}

/* It is empty if they share no address. */
static inline Span span_intersection(Span a, Span b) {
    uint64_t start = a.start > b.start ? a.start : b.start;
    uint64_t end = a.end < b.end ? a.end : b.end;
    return (Span){start, end > start ? end : start};
}

static inline const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

#endif
