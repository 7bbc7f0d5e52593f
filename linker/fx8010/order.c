/* Orders the programs. They keep the order of the link, but each pulls ahead of itself those that must run first: the
 * others that add to a mix register that it reads, and those that feed it. A patch that would close a loop is passed
 * over here, and so arrives a sample late. */
#include "linker/fx8010/rack.h"

typedef struct {
    VECTOR(size_t) after;
    size_t search; /* the latest that reached it */
    bool is_placed;
} Node;

typedef struct {
    RackLink *link;
    const Racked *programs; /* in the order of the link */
    size_t count;
    Node *nodes;
    size_t search;
} Order;

static bool reaches(Order *order, size_t from, size_t to) {
    Node *node = &order->nodes[from];
    if (from == to || node->search == order->search) {
        return from == to;
    }
    node->search = order->search;
    VECTOR_EACH (const size_t, earlier, node->after) {
        if (reaches(order, *earlier, to)) {
            return true;
        }
    }
    return false;
}

/* False if that would close a loop. */
static bool put_before(Order *order, size_t first, size_t second) {
    order->search++;
    if (reaches(order, first, second)) {
        return false;
    }
    VECTOR_PUSH(order->link->linker->arena, order->nodes[second].after, first);
    return true;
}

static void follow_adders(Order *order, size_t index) {
    const Racked *reader = &order->programs[index];
    for (size_t i = 0; i < order->count; i++) {
        const Racked *adder = &order->programs[i];
        const char *mix = i != index ? fx_mix_between(adder->program->plan, reader->program->plan) : NULL;
        if (mix != NULL && !put_before(order, i, index)) {
            report_error(order->link->linker->diagnostics, &(Place){.file = reader->module->name},
                         "'%s' reads the mix register '%s', so it must follow '%s', which adds to it; but mix "
                         "registers put that program behind this one",
                         reader->name, mix, adder->name);
        }
    }
}

static void follow_sources(Order *order, size_t index, size_t first, size_t end) {
    const FxProgram *program = order->programs[index].program;
    for (size_t reg = 0; reg < program->plan->effect->registers.count; reg++) {
        FxJack source = program->registers[reg].source;
        for (size_t i = first; i < end && source.kind == FX_PORT; i++) {
            if (source.program == order->programs[i].program) {
                put_before(order, i, index);
            }
        }
    }
}

static int compare_indexes(const void *left, const void *right) {
    size_t a = *(const size_t *)left;
    size_t b = *(const size_t *)right;
    return (a > b) - (a < b);
}

static void place(Order *order, size_t index) {
    Node *node = &order->nodes[index];
    if (node->is_placed) {
        return;
    }
    node->is_placed = true;
    VECTOR_SORT(node->after, compare_indexes);
    VECTOR_EACH (const size_t, earlier, node->after) {
        place(order, *earlier);
    }
    VECTOR_PUSH(order->link->linker->arena, order->link->programs, order->programs[index]);
}

void order_programs(RackLink *link) {
    size_t count = link->programs.count;
    Order order = {link, link->programs.items, count, .nodes = ARENA_ARRAY(link->linker->arena, Node, count)};
    for (size_t i = 0; i < count; i++) {
        follow_adders(&order, i);
    }

    /* Patches that agree with the order of the link go first, so that a loop is broken at one that does not. */
    for (size_t i = 0; i < count; i++) {
        follow_sources(&order, i, 0, i);
    }
    for (size_t i = 0; i < count; i++) {
        follow_sources(&order, i, i + 1, count);
    }
    memset(&link->programs, 0, sizeof link->programs);
    for (size_t i = 0; i < count; i++) {
        place(&order, i);
    }
}
