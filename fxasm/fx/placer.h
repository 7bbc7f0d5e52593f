/* Where each value is while the instructions are written out, one task after another.
 *
 * A value goes straight into the cell that it is to end in, if nothing still wants what that cell holds. Otherwise it
 * goes into a temporary, and a move stays to be made. Moves wait as long as they can, since a product may carry one. */
#ifndef FXASM_FX_PLACER_H
#define FXASM_FX_PLACER_H

#include "fxasm/fx/passes.h"

typedef struct Store Store;

typedef struct {
    Cell *home;        /* NULL until it has been computed */
    uint32_t readings; /* that are still to come, by instructions and by stores */
    Store *target;     /* NULL, or the store whose cell it should be computed into */
} Whereabouts;

/* A cell that must end the sample with a new value. */
struct Store {
    Cell *cell;
    Node *occupant; /* what it was last given */
    bool is_done;
    uint32_t urgency; /* equals the placer's while the store is in the way of the task at hand */
};

typedef struct {
    Graph *graph;
    Whereabouts *values; /* by the id of a node */
    VECTOR(Store) stores;
    uint32_t urgency;
    const Node *flagged;   /* NULL, or the value that CCR describes */
    const Chain *totalled; /* NULL, or the chain whose total is in the accumulator */
    Cell *nowhere;         /* for a result that is not wanted */
    Cell *accumulator;
    Cell *ccr;
    Steps steps;
} Placer;

static inline Whereabouts *whereabouts(const Placer *placer, const Node *node) {
    return &placer->values[node->id];
}

/* ---- placer.c */

Placer placer_new(Graph *graph, const Tasks *tasks);

/* Counts a reading, and gives the cell to read. */
Cell *placer_read(Placer *placer, const Node *value);

/* The cell for a value that is about to be computed, after its operands have been read. */
Cell *placer_choose(const Placer *placer, const Node *value);
void placer_put(Placer *placer, Node *value, Cell *cell);

void placer_add_step(Placer *placer, Step step);
void placer_add_move(Placer *placer, Cell *to, Cell *from, Origin origin);

/* Makes urgent the moves that must be made before the store's cell is free, and returns the values that must have had
 * their other readings by then. */
Nodes placer_find_obstacles(Placer *placer, const Store *store);

/* A move that could be made now, and an urgent one if there is any; else NULL. */
Store *placer_ready_move(const Placer *placer);

/* Counts the move as made, and gives the cell that it reads. */
Cell *placer_take_move(Placer *placer, Store *store);
void placer_make_move(Placer *placer, Store *store);
void placer_make_last_moves(Placer *placer);

/* ---- tasks.c */

void placer_write_task(Placer *placer, const Task *task);

#endif
