/* Keeps track of values and cells, and makes the moves. */
#include "fxasm/fx/placer.h"

/* ---- Targets */

/* The higher, the better a place to compute a value in. To read an output back may cost the loader an instruction. */
static int rank_of(const Cell *cell) {
    switch (cell->reg.kind) {
    case FX_STATIC:
        return 3;
    case FX_OUTPUT:
        return 1;
    default:
        return cell->is_special ? 0 : 2;
    }
}

static void find_targets(Placer *placer, const Tasks *tasks) {
    VECTOR_EACH (Store, store, placer->stores) {
        Store **target = &whereabouts(placer, store->cell->end)->target;
        if (rank_of(store->cell) > (*target != NULL ? rank_of((*target)->cell) : 0)) {
            *target = store;
        }
    }
    /* A value that a guarded chain overwrites is best put where the result belongs. */
    for (size_t i = tasks->count; i-- > 0;) {
        VECTOR_EACH (const Result, result, tasks->items[i].results) {
            if (result->otherwise != NULL && whereabouts(placer, result->otherwise)->target == NULL) {
                whereabouts(placer, result->otherwise)->target = whereabouts(placer, result->node)->target;
            }
        }
    }
}

Placer placer_new(Graph *graph, const Tasks *tasks) {
    Placer placer = {
        .graph = graph,
        .nowhere = graph_constant(graph, 0)->cell,
        .accumulator = graph_add_special(graph, FX_ACCUMULATOR),
        .ccr = graph_add_special(graph, FX_CCR),
    };
    placer.values = ARENA_ARRAY(graph->arena, Whereabouts, graph->node_count);
    VECTOR_EACH (Node *const, leaf, graph->leaves) {
        whereabouts(&placer, *leaf)->home = (*leaf)->cell;
    }
    VECTOR_EACH (const Task, task, *tasks) {
        VECTOR_EACH (Node *const, read, task->reads) {
            whereabouts(&placer, *read)->readings++;
        }
    }
    VECTOR_EACH (Cell *const, cell, graph->cells) {
        if ((*cell)->is_live && (*cell)->end != NULL) {
            VECTOR_PUSH(graph->arena, placer.stores, (Store){*cell, .occupant = (*cell)->start});
            whereabouts(&placer, (*cell)->end)->readings++;
        }
    }
    if (graph->simplifies) {
        find_targets(&placer, tasks);
    }
    return placer;
}

/* ---- Values */

Cell *placer_read(Placer *placer, const Node *value) {
    Whereabouts *found = whereabouts(placer, value);
    found->readings--;
    return found->home;
}

/* Whether nothing wants what the cell holds. */
static bool is_free(const Placer *placer, const Store *store) {
    const Whereabouts *occupant = whereabouts(placer, store->occupant);
    return !store->is_done && (occupant->home != store->cell || occupant->readings == 0);
}

static Cell *new_temporary(const Placer *placer) {
    Cell *cell = ARENA_NEW(placer->graph->arena, Cell);
    cell->reg.kind = FX_TEMPORARY;
    return cell;
}

Cell *placer_choose(const Placer *placer, const Node *value) {
    const Store *target = whereabouts(placer, value)->target;
    return target != NULL && is_free(placer, target) ? target->cell : new_temporary(placer);
}

void placer_put(Placer *placer, Node *value, Cell *cell) {
    Whereabouts *found = whereabouts(placer, value);
    found->home = cell;
    if (found->target != NULL && found->target->cell == cell) {
        found->target->occupant = value;
        found->target->is_done = cell->end == value;
        found->readings -= cell->end == value;
    }
}

void placer_add_step(Placer *placer, Step step) {
    VECTOR_PUSH(placer->graph->arena, placer->steps, step);
    placer->flagged = NULL;
    placer->totalled = NULL;
}

void placer_add_move(Placer *placer, Cell *to, Cell *from, Origin origin) {
    Cell *zero = graph_constant(placer->graph, 0)->cell;
    placer_add_step(placer, (Step){FX_MACS, {to, from, zero, zero}, origin});
}

/* ---- Moves */

Nodes placer_find_obstacles(Placer *placer, const Store *store) {
    Nodes obstacles = {0};
    placer->urgency++;
    if (store != NULL && !store->is_done && !is_free(placer, store)) {
        VECTOR_PUSH(placer->graph->arena, obstacles, store->occupant);
    }
    for (size_t i = 0; i < obstacles.count; i++) {
        VECTOR_EACH (Store, move, placer->stores) {
            if (move->cell->end != obstacles.items[i] || move->is_done || move->urgency == placer->urgency) {
                continue;
            }
            move->urgency = placer->urgency;
            if (!is_free(placer, move)) {
                VECTOR_PUSH(placer->graph->arena, obstacles, move->occupant);
            }
        }
    }
    return obstacles;
}

Store *placer_ready_move(const Placer *placer) {
    Store *ready = NULL;
    VECTOR_EACH (Store, store, placer->stores) {
        if (is_free(placer, store) && whereabouts(placer, store->cell->end)->home != NULL) {
            if (store->urgency == placer->urgency) {
                return store;
            }
            ready = ready != NULL ? ready : store;
        }
    }
    return ready;
}

Cell *placer_take_move(Placer *placer, Store *store) {
    Node *value = store->cell->end;
    Cell *from = placer_read(placer, value);
    store->is_done = true;
    /* Later readings take the copy, which sets the original's cell free. */
    if (store->cell->reg.kind == FX_STATIC && (from->reg.kind == FX_TEMPORARY || from->end != NULL)) {
        whereabouts(placer, value)->home = store->cell;
    }
    return from;
}

void placer_make_move(Placer *placer, Store *store) {
    placer_add_move(placer, store->cell, placer_take_move(placer, store), store->cell->stored_at);
}

void placer_make_last_moves(Placer *placer) {
    VECTOR_EACH (Store, store, placer->stores) {
        while (!store->is_done) {
            Store *ready = placer_ready_move(placer);
            if (ready != NULL) {
                placer_make_move(placer, ready);
                continue;
            }
            /* The moves form a ring. */
            Cell *spare = new_temporary(placer);
            placer_add_move(placer, spare, store->cell, store->cell->stored_at);
            whereabouts(placer, store->occupant)->home = spare;
        }
    }
}
