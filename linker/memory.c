/* Regions, and the record of taken words. The record is a list of spans, so its cost does not grow with the size of
 * an address space. */
#include "linker/memory.h"

#include <inttypes.h>

const char *memory_span_text(const Memory *memory, SpaceId space, Span span) {
    const char *prefix = memory->chip->syntax.hex_prefix;
    const char *first =
        arena_printf(memory->arena, "%s:%s%" PRIx64, memory->chip->spaces[space].name, prefix, span.start);
    return span_length(span) > 1 ? arena_printf(memory->arena, "%s..%s%" PRIx64, first, prefix, span.end - 1) : first;
}

SpaceId memory_find_page(const Memory *memory, ScriptName page) {
    const Chip *chip = memory->chip;
    uint64_t number = chip_space_named(chip, text_of(page.text));
    if ((number != NO_SPACE || text_to_unsigned(text_of(page.text), 10, &number)) && number < chip->space_count) {
        return (SpaceId)number;
    }
    Buffer pages = buffer_new(memory->arena);
    for (SpaceId id = 0; id < chip->space_count; id++) {
        buffer_printf(&pages, "%s%s (%d)", id > 0 ? ", " : "", chip->spaces[id].name, id);
    }
    report_error(memory->diagnostics, &page.place, "the %s has no page '%s'; its pages are %s", chip->name, page.text,
                 buffer_string(&pages));
    return NO_SPACE;
}

static Region *range_on_page(const Memory *memory, const char *name, SpaceId space) {
    const size_t *index = table_get(&memory->ranges[space], text_of(name));
    return index != NULL ? &memory->regions.items[*index] : NULL;
}

Region *memory_find_range(const Memory *memory, ScriptName name, SpaceId space) {
    /* A rule with no page means page 0, unless the name is on just one other. */
    Region *region = range_on_page(memory, name.text, space == NO_SPACE ? 0 : space);
    if (region != NULL) {
        return region;
    }
    size_t pages = 0;
    for (SpaceId id = 0; id < memory->chip->space_count; id++) {
        Region *candidate = range_on_page(memory, name.text, id);
        region = candidate != NULL ? candidate : region;
        pages += candidate != NULL;
    }
    if (region == NULL) {
        report_error(memory->diagnostics, &name.place, "MEMORY has no range '%s'", name.text);
    } else if (space != NO_SPACE) {
        report_error(memory->diagnostics, &name.place, "range '%s' is on page %s, not on page %s", name.text,
                     memory->chip->spaces[region->space].name, memory->chip->spaces[space].name);
    } else if (pages > 1) {
        report_error(memory->diagnostics, &name.place, "%zu pages have a range '%s'; say which, with PAGE", pages,
                     name.text);
    } else {
        return region;
    }
    return NULL;
}

/* The index of the first span that ends at or behind the address. */
static size_t first_reaching(const Spans *spans, uint64_t address) {
    size_t low = 0;
    size_t high = spans->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (spans->items[middle].end < address) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* Replaces all the spans that the new one touches by their union with it. */
static void merge_span(Arena *arena, Spans *spans, Span span) {
    size_t first = first_reaching(spans, span.start);
    size_t behind = first;
    for (; behind < spans->count && spans->items[behind].start <= span.end; behind++) {
        Span old = spans->items[behind];
        span = (Span){old.start < span.start ? old.start : span.start, old.end > span.end ? old.end : span.end};
    }
    VECTOR_RESERVE(arena, *spans, spans->count + 1);
    memmove(&spans->items[first + 1], &spans->items[behind], (spans->count - behind) * sizeof(Span));
    spans->items[first] = span;
    spans->count = spans->count + 1 - (behind - first);
}

static void add_region(Memory *memory, Region region) {
    region.cursor = region.span.start;
    VECTOR_PUSH(memory->arena, memory->regions, region);
}

static bool meets(const Spans *spans, Span span) {
    size_t next = first_reaching(spans, span.start + 1);
    return next < spans->count && span_length(span_intersection(spans->items[next], span)) > 0;
}

static void report_clash(const Memory *memory, const Region *region) {
    const Place *place = &region->range->name.place;
    VECTOR_EACH (const Region, other, memory->regions) {
        if (other->space != region->space) {
            continue;
        }
        Span shared = span_intersection(other->span, region->span);
        if (strcmp(other->name, region->name) == 0) {
            report_error(memory->diagnostics, place, "this page already has a range '%s'", region->name);
        } else if (span_length(shared) > 0) {
            report_error(memory->diagnostics, place, "range '%s' overlaps range '%s' at %s", region->name, other->name,
                         memory_span_text(memory, region->space, shared));
        } else {
            continue;
        }
        report_note(memory->diagnostics, &other->range->name.place, "'%s' is declared here", other->name);
        return;
    }
}

/* `declared` holds the addresses of the page's earlier ranges. */
static void declare_range(Memory *memory, const MemoryRange *range, SpaceId space, Spans *declared) {
    int64_t size = memory->chip->spaces[space].size;
    int64_t origin = range->origin.value;
    int64_t length = range->length.value;
    if (origin < 0 || length < 0 || origin > size || length > size - origin) {
        report_error(memory->diagnostics, &range->name.place,
                     "range '%s', with origin %" PRId64 " and length %" PRId64 ", does not lie within %s",
                     range->name.text, origin, length, memory_span_text(memory, space, span_at(0, (uint64_t)size)));
        return;
    }
    Region region = {range->name.text, space, span_at((uint64_t)origin, (uint64_t)length), range->attributes,
                     .range = range};
    TableEntry *name = table_enter(memory->arena, &memory->ranges[space], text_of(region.name));
    if (name->value != NULL || meets(declared, region.span)) {
        report_clash(memory, &region);
    }
    if (name->value == NULL) {
        name->value = arena_copy(memory->arena, &memory->regions.count, sizeof memory->regions.count);
    }
    if (length > 0) {
        merge_span(memory->arena, declared, region.span);
    }
    add_region(memory, region);
}

static void declare_ranges(Memory *memory, const Script *script) {
    const char *page = NULL;
    SpaceId space = NO_SPACE;
    Spans declared[MAX_SPACES] = {0};
    VECTOR_EACH (const MemoryRange, range, script->ranges) {
        if (range->page.text != page) { /* one PAGE heads several ranges, and is looked up once */
            page = range->page.text;
            space = memory_find_page(memory, range->page);
        }
        if (space != NO_SPACE) {
            declare_range(memory, range, space, &declared[space]);
        }
    }
}

/* A pair of spaces that has no ranges of its own may lie wherever both of its halves have one. */
static void derive_pair_regions(Memory *memory, SpaceId id) {
    const Space *pair = &memory->chip->spaces[id];
    size_t declared = memory->regions.count;
    VECTOR_EACH (const Region, region, memory->regions) {
        if (region->space == id) {
            return;
        }
    }
    for (size_t i = 0; i < declared; i++) {
        for (size_t j = 0; j < declared; j++) {
            const Region *high = &memory->regions.items[i];
            const Region *low = &memory->regions.items[j];
            Span shared = span_intersection(high->span, low->span);
            if (high->space == pair->high && low->space == pair->low && span_length(shared) > 0) {
                const char *name = arena_printf(memory->arena, "%s+%s", high->name, low->name);
                add_region(memory, (Region){name, id, shared, .attributes = high->attributes & low->attributes});
            }
        }
    }
}

bool memory_init(Memory *memory, Arena *arena, Diagnostics *diagnostics, const Chip *chip, const Script *script) {
    size_t errors = diagnostics->errors;
    *memory = (Memory){arena, diagnostics, chip, .is_declared = script->ranges.count > 0};
    declare_ranges(memory, script);
    for (size_t i = 0; i < chip->plain_map.range_count && !memory->is_declared; i++) {
        const PlainRange *range = &chip->plain_map.ranges[i];
        Span span = span_at(range->start.address, range->size);
        add_region(memory, (Region){range->name, range->start.space, span, .attributes = ALL_ATTRIBUTES});
    }
    for (SpaceId id = 0; id < chip->space_count; id++) {
        if (chip->spaces[id].is_pair) {
            derive_pair_regions(memory, id);
        }
    }
    return diagnostics->errors == errors;
}

void memory_pass_over(Memory *memory, SpaceId space, Span span) {
    VECTOR_EACH (Region, region, memory->regions) {
        if (region->space == space && region->cursor >= span.start && region->cursor < span.end) {
            region->cursor = span.end;
        }
    }
}

void memory_take(Memory *memory, SpaceId space, Span span) {
    for (SpaceId id = 0; id < memory->chip->space_count; id++) {
        if (span_length(span) > 0 && chip_spaces_overlap(memory->chip, id, space)) {
            merge_span(memory->arena, &memory->taken[id], span);
        }
    }
}

Span memory_first_gap(const Memory *memory, SpaceId space, Span within) {
    const Spans *taken = &memory->taken[space];
    size_t next = first_reaching(taken, within.start);
    Span gap = {within.start, UINT64_MAX};
    if (next < taken->count && taken->items[next].start <= gap.start) {
        gap.start = taken->items[next++].end;
    }
    if (next < taken->count) {
        gap.end = taken->items[next].start;
    }
    return span_intersection(gap, within);
}

Room memory_room(const Memory *memory, const Region *region) {
    Room room = {0};
    for (Span rest = region->span; rest.start < rest.end;) {
        Span gap = memory_first_gap(memory, region->space, rest);
        room.total += span_length(gap);
        room.longest = span_length(gap) > room.longest ? span_length(gap) : room.longest;
        rest.start = gap.end;
    }
    return room;
}

bool memory_covers(const Memory *memory, SpaceId space, Span span) {
    uint64_t covered = 0;
    VECTOR_EACH (const Region, region, memory->regions) {
        covered += region->space == space ? span_length(span_intersection(region->span, span)) : 0;
    }
    return covered == span_length(span);
}
