/* An output is a run of memory that is placed as a whole: what one rule of the script takes from one space, or a chain
 * of pieces that no rule took. */
#ifndef LINKER_OUTPUT_H
#define LINKER_OUTPUT_H

#include "linker/state.h"

enum { DEFAULT_COUNTER, LOW_COUNTER, HIGH_COUNTER };

/* The low counter comes before the default one; the high counter and the numbered ones follow in order. */
static inline uint32_t counter_rank(uint32_t counter) {
    if (counter == DEFAULT_COUNTER || counter == LOW_COUNTER) {
        return counter == LOW_COUNTER ? 0 : 1;
    }
    return counter;
}

/* The room that a piece needs. An overlay whose two addresses both float needs it twice. */
typedef struct Slot Slot;
struct Slot {
    Piece *piece;
    bool sets_run;
    bool sets_load;
    Slot *run_slot; /* of the same piece, if that is another */
    Slot *next;     /* in its chain */
};

/* The slots of one module with the same name, space and counter. The assembler counted them on from each other, so
 * code may run from one into the next, and they stay together. */
typedef struct {
    Slot *first;
    Slot *last;
    SpaceId space;
    Slot *anchor; /* for an overlay with no chain of its name to join: the slot that it is loaded behind */
    bool is_taken;
} Chain;

typedef VECTOR(Chain *) Chains;

/* A Target, with its names looked up. */
typedef struct {
    const Target *target;
    SpaceId space;
    Region *region;      /* NULL unless a range is named */
    unsigned attributes; /* that a region must have otherwise */
} Destination;

/* Either a slot or an assignment. */
typedef struct {
    Slot *slot;
    const Item *assignment;
    uint64_t address; /* where it runs, as last arranged */
    size_t position;  /* in the order of the script and the link */
    bool misaligns;   /* its align() counted from a start that was not itself aligned */
} Entry;

struct Output {
    const Rule *rule; /* never NULL */
    bool is_orphan;   /* no rule took it, and `rule` asks for nothing */
    SectionType type; /* the rule's, or that of the group round it */
    Destination run;
    Destination load; /* if the rule has one */
    VECTOR(Entry) entries;
    VECTOR(Output *) members;

    bool has_words;    /* apart from those of members with a load address of their own */
    bool is_copied;    /* this output, or one round it, is loaded elsewhere than it runs */
    uint64_t min_size; /* with no holes */
    Span span;         /* where it runs, as last arranged */
    Location loaded;   /* where it starts in the image; fixed once that is settled */
    bool is_packed;
    bool is_placed;
};

/* chain.c: the chains of all the modules, in order. */
Chains make_chains(Linker *linker);

/* Moves the overlays that no rule took into the chains that they are loaded behind, and tells each piece its
 * continuation. */
void close_chains(const Chains *chains);

/* arrange.c: gives an output and its members an entry for each piece that is kept, in place of one for each chain. */
void output_expand(Linker *linker, Output *output);

/* Then works out what is known before any address is. */
void output_prepare(Linker *linker, Output *output);

/* Lays an output out from the first suitable address at or behind `start`. If an assignment to '.' fails, it returns
 * false and reports that where `is_loud`. */
bool output_arrange(Linker *linker, Output *output, uint64_t start, bool is_loud);

/* Takes back the addresses that arranging gave. */
void output_forget(Linker *linker, Output *output);

void output_set_load(Output *output, Location start);

/* Where the word of an output that runs at `address` is loaded. */
Location output_load_location(const Output *output, uint64_t address);

/* The first address at or behind `start` where `size` words meet a target's alignment and block. */
uint64_t target_first_address(const Target *target, uint64_t start, uint64_t size);

/* The least that something needs of a gap, which is known without arranging it there. */
typedef struct {
    uint64_t size;
    uint64_t alignment;
    uint64_t block; /* or 0 */
} Footprint;

Footprint output_footprint(const Output *output);
Footprint target_footprint(const Target *target, uint64_t size);
bool footprint_fits(Footprint footprint, Span gap);

/* As target_first_address(), for the alignment and block of a piece. */
uint64_t slot_first_address(const Slot *slot, uint64_t start);

/* pack.c: whether the entries are blocked variables in no given order; and the order that is then best from `start`. */
bool output_may_be_packed(const Linker *linker, const Output *output);
void output_pack(Output *output, uint64_t start);

static inline bool output_has_own_load(const Output *output) {
    return output->rule->has_load && output->has_words;
}

static inline bool output_takes_room(const Output *output) {
    return output->type != TYPE_DSECT && output->type != TYPE_COPY;
}

#endif
