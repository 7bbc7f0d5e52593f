/* Finds room for the outputs: round the fixed sections, first those bound to an address, then those given a range,
 * then the rest. Each goes behind the one before it in its region, so that the order of the input is the order in
 * memory. Only what fits nowhere ahead goes back into a gap. */
#include <inttypes.h>

#include "linker/demand.h"

typedef enum { PHASE_RUN_ADDRESS, PHASE_LOAD_ADDRESS, PHASE_RANGE, PHASE_ANYWHERE } Phase;

typedef struct {
    Linker *linker;
    VECTOR(Demand) demands; /* an output's own, then those for the copies in it */
    Shortages shortages;
} Placer;

/* What a demand would cover if it started no sooner than `start`. */
static bool measure(Linker *linker, Demand *demand, uint64_t start, bool is_loud) {
    Output *output = demand->output;
    if (demand->is_load) {
        uint64_t size = span_length(output->span);
        demand->span = span_at(target_first_address(demand->destination.target, start, size), size);
        return true;
    }
    bool is_arranged = output_arrange(linker, output, start, is_loud);
    demand->span = output->span;
    return is_arranged;
}

static Footprint footprint_of(const Demand *demand) {
    const Output *output = demand->output;
    return demand->is_load ? target_footprint(demand->destination.target, span_length(output->span))
                           : output_footprint(output);
}

/* The first gap of a span that holds the footprint. It is empty, at the span's end, if there is none. */
static Span first_gap_for(const Memory *memory, SpaceId space, Span within, Footprint footprint) {
    while (within.start < within.end) {
        Span gap = memory_first_gap(memory, space, within);
        if (footprint_fits(footprint, gap)) {
            return gap;
        }
        within.start = gap.end;
    }
    return span_at(within.end, 0);
}

/* Gaps only shrink, so those that were too small for a footprint once need never be tried for it again. */
static uint64_t past_useless_gaps(Linker *linker, Region *region, Footprint footprint) {
    TableEntry *entry = table_enter(linker->arena, &region->floors, TABLE_KEY(footprint));
    if (entry->value == NULL) {
        entry->value = arena_copy(linker->arena, &region->span.start, sizeof region->span.start);
    }
    uint64_t *floor = entry->value;
    *floor = first_gap_for(&linker->memory, region->space, (Span){*floor, region->span.end}, footprint).start;
    return *floor;
}

static bool search_region(Linker *linker, Demand *demand, Region *region, uint64_t from) {
    Footprint footprint = footprint_of(demand);
    uint64_t floor = past_useless_gaps(linker, region, footprint);
    for (Span rest = {from > floor ? from : floor, region->span.end}; rest.start < rest.end;) {
        Span gap = first_gap_for(&linker->memory, region->space, rest, footprint);
        if (span_length(gap) > 0 && measure(linker, demand, gap.start, false) && demand->span.end <= gap.end) {
            return true;
        }
        rest.start = gap.end;
    }
    return false;
}

/* A label that marks the end of a region's contents needs an address, but no room. */
static bool fits_as_nothing(Linker *linker, Demand *demand, const Region *region) {
    return demand->output->min_size == 0 && region->cursor > region->span.start &&
           measure(linker, demand, region->cursor, false) && span_length(demand->span) == 0 &&
           demand->span.end <= region->span.end;
}

static Region *find_region(Linker *linker, Demand *demand) {
    bool takes_first_gap = linker->chip->script_chooses_spaces && linker->memory.is_declared; /* as TI's linker does */
    Region *named = demand->destination.region;
    const Regions regions = named != NULL ? (Regions){named, 1, 1} : linker->memory.regions;
    VECTOR_EACH (Region, region, regions) {
        if (demand_may_use(demand, region) &&
            (fits_as_nothing(linker, demand, region) ||
             search_region(linker, demand, region, takes_first_gap ? region->span.start : region->cursor))) {
            return region;
        }
    }
    /* Code that the script does not place may run on from one section into the next, so it keeps its order. */
    if (demand->output->is_orphan && linker->chip->spaces[demand->destination.space].holds_code) {
        return NULL;
    }
    VECTOR_EACH (Region, region, regions) {
        if (demand_may_use(demand, region) && search_region(linker, demand, region, region->span.start)) {
            return region;
        }
    }
    return NULL;
}

static uint64_t first_origin(const Linker *linker, const Demand *demand) {
    VECTOR_EACH (const Region, region, linker->memory.regions) {
        if (demand_may_use(demand, region)) {
            return region->cursor;
        }
    }
    return 0;
}

static bool find_room(Placer *placer, Demand *demand) {
    Linker *linker = placer->linker;
    bool takes_room = output_takes_room(demand->output);
    Region *region = takes_room ? find_region(linker, demand) : NULL;
    if (region != NULL) {
        region->cursor = demand->span.end > region->cursor ? demand->span.end : region->cursor;
        return true;
    }
    if (!measure(linker, demand, first_origin(linker, demand), true)) {
        return false;
    }
    bool needs_no_room = !takes_room || span_length(demand->span) == 0;
    if (needs_no_room && demand->span.end <= linker->chip->spaces[demand->destination.space].size) {
        return true;
    }
    report_no_room(linker, &placer->shortages, demand);
    return false;
}

static Span shared_span(const Linker *linker, const Demand *demand, SpaceId space, Span span) {
    bool may_meet = chip_spaces_overlap(linker->chip, space, demand->destination.space);
    return may_meet ? span_intersection(demand->span, span) : (Span){0};
}

static void report_collision(Linker *linker, const Demand *demand, Span shared, const char *other, Place there) {
    Place here = demand_place(linker, demand);
    report_error(linker->diagnostics, &here, "%s overlaps %s by %" PRIu64 " word%s, at %s",
                 describe_demand(linker, demand), other, span_length(shared), plural(span_length(shared)),
                 memory_span_text(&linker->memory, demand->destination.space, shared));
    report_note(linker->diagnostics, &there, "%s is here", other);
}

/* The room where a fixed overlay runs is taken too, but anything may be bound there on purpose. */
static bool collides(const Placer *placer, const Demand *demand) {
    Linker *linker = placer->linker;
    Span gap = memory_first_gap(&linker->memory, demand->destination.space, demand->span);
    if (span_length(gap) == span_length(demand->span)) {
        return false;
    }
    VECTOR_EACH (Piece *const, piece, linker->pieces) {
        const Section *input = (*piece)->input;
        Span shared = shared_span(linker, demand, input->load.space, span_at(input->load.address, input->size));
        if (input->load.is_fixed && span_length(shared) > 0) {
            report_collision(linker, demand, shared, describe_piece(linker, *piece), piece_place(linker, *piece));
            return true;
        }
    }
    VECTOR_EACH (const Demand, other, placer->demands) {
        Span shared = shared_span(linker, demand, other->destination.space, other->span);
        if (other->is_settled && output_takes_room(other->output) && span_length(shared) > 0) {
            report_collision(linker, demand, shared, describe_demand(linker, other), demand_place(linker, other));
            return true;
        }
    }
    return false;
}

static bool bind_address(const Placer *placer, Demand *demand) {
    Linker *linker = placer->linker;
    const ScriptNumber *address = &demand->destination.target->address;
    SpaceId space = demand->destination.space;
    uint32_t size = linker->chip->spaces[space].size;
    bool is_in_space = address->value >= 0 && address->value <= size;
    if (is_in_space && !measure(linker, demand, (uint64_t)address->value, true)) {
        return false;
    }
    const char *problem = NULL;
    if (!is_in_space || demand->span.end > size) {
        problem = arena_printf(linker->arena, "it would not lie within %s",
                               memory_span_text(&linker->memory, space, span_at(0, size)));
    } else if (demand->span.start != (uint64_t)address->value) {
        problem = "that is against its 'align' or its 'block'";
    } else if (!output_takes_room(demand->output)) {
        return true;
    } else if (linker->memory.is_declared && !memory_covers(&linker->memory, space, demand->span)) {
        problem = arena_printf(linker->arena, "the ranges of MEMORY do not hold all of %s",
                               memory_span_text(&linker->memory, space, demand->span));
    } else {
        return !collides(placer, demand);
    }
    report_error(linker->diagnostics, &address->place, "%s cannot start at %s: %s", describe_demand(linker, demand),
                 number_text(linker->arena, linker->chip, number_integer(address->value)), problem);
    return false;
}

static void warn_of_misalignment(Linker *linker, const Output *output) {
    VECTOR_EACH (const Entry, entry, output->entries) {
        if (entry->misaligns) {
            report_warning(linker->diagnostics, &entry->assignment->place,
                           "align() counts from the start of '%s', %s, so it gives no aligned address; "
                           "give the rule an 'align' too",
                           output->rule->name.text,
                           memory_span_text(&linker->memory, output->run.space, span_at(output->span.start, 1)));
        }
    }
    VECTOR_EACH (Output *const, member, output->members) {
        warn_of_misalignment(linker, *member);
    }
}

static void settle(Placer *placer, Demand *demand) {
    Linker *linker = placer->linker;
    Output *output = demand->output;
    const Destination *destination = &demand->destination;
    bool is_granted =
        (!demand->is_load || demand->root->is_placed) &&
        (destination->target->address.is_given ? bind_address(placer, demand) : find_room(placer, demand));
    demand->is_settled = true;
    if (!is_granted) {
        demand->span = (Span){0};
    } else if (output_takes_room(output)) {
        memory_take(&linker->memory, destination->space, demand->span);
    }
    if (demand->is_load && is_granted) {
        output_set_load(output, (Location){destination->space, true, (uint32_t)demand->span.start});
    } else if (is_granted) {
        output->is_placed = true;
        warn_of_misalignment(linker, output);
    } else if (!demand->is_load) {
        output_forget(linker, output);
    }
}

static Phase phase_of(const Demand *demand) {
    const Target *target = demand->destination.target;
    if (target->address.is_given) {
        return demand->is_load ? PHASE_LOAD_ADDRESS : PHASE_RUN_ADDRESS;
    }
    return target_says_where(target) ? PHASE_RANGE : PHASE_ANYWHERE;
}

/* A copy's size is known only when its output has been placed to run, so that may have to come before its turn. */
static void run_phase(Placer *placer, Phase phase) {
    Demand *run = placer->demands.items;
    VECTOR_EACH (Demand, demand, placer->demands) {
        run = demand->is_load ? run : demand;
        if (phase_of(demand) != phase) {
            continue;
        }
        if (!run->is_settled) {
            settle(placer, run);
        }
        if (!demand->is_settled) {
            settle(placer, demand);
        }
    }
}

static void add_load_demands(Placer *placer, Output *root, Output *output) {
    if (output_has_own_load(output)) {
        VECTOR_PUSH(placer->linker->arena, placer->demands, (Demand){output, root, true, .destination = output->load});
    }
    VECTOR_EACH (Output *const, member, output->members) {
        add_load_demands(placer, root, *member);
    }
}

/* What a region must allow, to be chosen for an output that asks for none. */
static unsigned natural_attributes(const Linker *linker, const Output *output) {
    if (output->min_size == 0) {
        return 0;
    }
    if (!output->has_words) {
        return ATTRIBUTE_WRITE;
    }
    return linker->chip->spaces[output->run.space].holds_code ? ATTRIBUTE_EXECUTE : ATTRIBUTE_READ;
}

static void add_demands(Placer *placer, Output *output) {
    output_expand(placer->linker, output);
    output_prepare(placer->linker, output);
    if (output->is_orphan && output->entries.count == 0) {
        return;
    }
    Demand demand = {output, output, .destination = output->run};
    if (!target_says_where(output->run.target)) {
        demand.destination.attributes = natural_attributes(placer->linker, output);
    }
    VECTOR_PUSH(placer->linker->arena, placer->demands, demand);
    add_load_demands(placer, output, output);
}

static void take_if_fixed(Linker *linker, Location location, uint32_t size) {
    if (location.is_fixed) {
        memory_take(&linker->memory, location.space, span_at(location.address, size));
    }
}

void take_fixed_pieces(Linker *linker) {
    VECTOR_EACH (Piece *const, piece, linker->pieces) {
        take_if_fixed(linker, (*piece)->input->load, (*piece)->input->size);
        if (!linker->chip->script_chooses_spaces || !linker->memory.is_declared) { /* TI's .asect reserves nothing */
            take_if_fixed(linker, (*piece)->input->run, (*piece)->input->size);
        }
    }
}

void count_used_words(Linker *linker) {
    VECTOR_EACH (Region, region, linker->memory.regions) {
        region->used = span_length(region->span) - memory_room(&linker->memory, region).total;
    }
}

void place_outputs(Linker *linker) {
    Placer placer = {.linker = linker};
    take_fixed_pieces(linker);
    VECTOR_EACH (Output *const, output, linker->outputs) {
        add_demands(&placer, *output);
    }
    for (Phase phase = PHASE_RUN_ADDRESS; phase <= PHASE_ANYWHERE; phase++) {
        run_phase(&placer, phase);
    }
    report_shortages(linker, &placer.shortages);
    count_used_words(linker);
}
