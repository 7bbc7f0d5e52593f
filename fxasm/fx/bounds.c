/* What values a node can take. This is what lets the compiler drop a clamp, or join two sums that cannot saturate. */
#include "fxasm/fx/graph.h"
#include "isa/fx8010/outcome.h"

static int64_t lesser(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static int64_t greater(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static Span hull(Span a, Span b) {
    return (Span){lesser(a.least, b.least), greater(a.most, b.most)};
}

static bool lie_within(Span inner, Span outer) {
    return inner.least >= outer.least && inner.most <= outer.most;
}

static Span saturated(Span total) {
    return (Span){fx_saturate(total.least), fx_saturate(total.most)};
}

static Span complemented(Span bounds) {
    return (Span){~bounds.most, ~bounds.least};
}

/* ---- Sums and products */

static Span of_product(const Node *x, const Node *y) {
    Span a = x->bounds;
    Span b = y->bounds;
    const int64_t corners[] = {a.least * b.least, a.least * b.most, a.most * b.least, a.most * b.most};
    Span product = {corners[0], corners[0]};
    for (size_t i = 1; i < COUNT_OF(corners); i++) {
        product = hull(product, (Span){corners[i], corners[i]});
    }
    product.least = x == y ? greater(product.least, 0) : product.least;
    return product;
}

/* NULL if the term is not a product of that factor. */
static Node *other_factor(const Term *term, const Node *factor) {
    if (term->y == NULL) {
        return NULL;
    }
    if (term->x == factor) {
        return term->y;
    }
    return term->y == factor ? term->x : NULL;
}

bool terms_interpolate(const Terms *terms, Interpolation *found) {
    const Term *word = NULL;
    const Term *added = NULL;
    const Term *taken = NULL;
    VECTOR_EACH (const Term, term, *terms) {
        if (term->y == NULL) {
            word = term;
        } else {
            *(term->is_negated ? &taken : &added) = term;
        }
    }
    if (terms->count != 3 || word == NULL || word->is_negated || added == NULL || taken == NULL) {
        return false;
    }
    Node *weight = other_factor(taken, word->x);
    *found = (Interpolation){word->x, weight, weight != NULL ? other_factor(added, weight) : NULL};
    return found->to != NULL;
}

/* Rounded down, but neither saturated nor wrapped. */
static Span of_total(const Terms *terms) {
    Interpolation between;
    if (terms_interpolate(terms, &between) && between.weight->bounds.least >= 0) {
        return hull(between.from->bounds, between.to->bounds);
    }
    const int64_t one = (int64_t)1 << FX_FRACTION_BITS;
    FxAccumulator least = {0};
    FxAccumulator most = {0};
    VECTOR_EACH (const Term, term, *terms) {
        Span x = term->x->bounds;
        Span exact = term->y != NULL ? of_product(term->x, term->y) : (Span){x.least * one, x.most * one};
        least = fx_add(least, (FxTerm){.product = term->is_negated ? -exact.most : exact.least});
        most = fx_add(most, (FxTerm){.product = term->is_negated ? -exact.least : exact.most});
    }
    return (Span){least.high, most.high};
}

static Span of_sum(const Node *sum) {
    const int64_t limit = (int64_t)1 << (FX_HIGH_HALF_BITS - 1);
    Span total = of_total(&sum->terms);
    return lie_within(total, sum->wraps ? ANY_WORD : (Span){-limit, limit - 1}) ? saturated(total) : ANY_WORD;
}

static Span of_integer_total(const Node *node) {
    Span a = node->in[IN_A]->bounds;
    Span product = of_product(node->in[IN_X], node->in[IN_Y]);
    return (Span){a.least + product.least, a.most + product.most};
}

static Span wrapped(Span total, Span kept) {
    return lie_within(total, kept) ? total : kept;
}

bool bounds_show_fit(const Node *node) {
    return lie_within(node->kind == NODE_SUM ? of_total(&node->terms) : of_integer_total(node), ANY_WORD);
}

/* ---- The other instructions */

static Span of_bits(Span a, Span x, Span y) {
    const Span all_ones = {-1, -1};
    if (lie_within(x, all_ones) && lie_within(y, all_ones)) {
        return complemented(a);
    }
    if (y.least < 0 || (a.least < 0 && x.least < 0)) {
        return ANY_WORD;
    }
    int64_t most = lesser(a.least >= 0 ? a.most : INT32_MAX, x.least >= 0 ? x.most : INT32_MAX);
    if (y.most == 0) {
        return (Span){0, most};
    }
    int64_t filled = 0;
    while (filled < greater(most, y.most)) {
        filled = filled * 2 + 1;
    }
    return (Span){0, filled};
}

static Span of_instruction(const Node *node) {
    const Span not_negative = {0, INT32_MAX};
    Span a = node->in[IN_A]->bounds;
    Span x = node->in[IN_X]->bounds;
    Span y = node->in[IN_Y]->bounds;
    bool tests_x = node->in[IN_A] == node->in[IN_X];
    switch (node->opcode) {
    case FX_MACINTS:
        return saturated(of_integer_total(node));
    case FX_MACINTW:
        return wrapped(of_integer_total(node), not_negative);
    case FX_ANDXOR:
        return of_bits(a, x, y);
    case FX_TSTNEG:
        return tests_x && node_is(node->in[IN_Y], 0) ? (Span){0, greater(x.most, ~x.least)} : hull(x, complemented(x));
    case FX_LIMIT:
        return tests_x ? (Span){greater(x.least, y.least), greater(x.most, y.most)} : hull(x, y);
    case FX_LIMIT1:
        return tests_x ? (Span){lesser(x.least, y.least), lesser(x.most, y.most)} : hull(x, y);
    case FX_LOG:
        return node_is(node->in[IN_Y], 1) || (node_is(node->in[IN_Y], 0) && a.least >= 0) ? not_negative : ANY_WORD;
    default:
        return ANY_WORD;
    }
}

/* ---- All nodes */

/* The least is 1 if it must hold, and the most is 1 if it may. */
static Span of_condition(const Node *node) {
    Span a = node->in[IN_LEFT]->bounds;
    if (node->kind == NODE_NOT) {
        return (Span){1 - a.most, 1 - a.least};
    }
    Span b = node->in[IN_RIGHT]->bounds;
    if (node->kind == NODE_BOTH) {
        return (Span){a.least & b.least, a.most & b.most};
    }
    if (node->in[IN_LEFT] == node->in[IN_RIGHT]) {
        return (Span){1, 1};
    }
    if (node->kind == NODE_AT_LEAST) {
        return (Span){a.least >= b.most, a.most >= b.least};
    }
    return (Span){0, a.most >= b.least && b.most >= a.least};
}

Span bounds_of(const Node *node) {
    switch (node->kind) {
    case NODE_SUM:
        return of_sum(node);
    case NODE_INSTRUCTION:
        return of_instruction(node);
    case NODE_WRAPPED_PRODUCT:
        return wrapped(of_integer_total(node), ANY_WORD);
    case NODE_CHOICE:
    case NODE_GUARDED:
        return hull(node->in[IN_YES]->bounds, node->in[IN_NO]->bounds);
    default:
        return of_condition(node);
    }
}

/* ---- From sample to sample. A private register is taken to hold its first value, and then whatever one more sample
 * could put there. Bounds that keep on growing are given up. */

enum { PATIENT_ROUNDS = 4, MOST_ROUNDS = 16 };

static bool is_private(const Cell *cell) {
    return cell->is_live && cell->reg.kind == FX_STATIC && !cell->is_observed;
}

/* Returns whether any bounds had to grow. */
static bool run_round(Graph *graph, unsigned round) {
    VECTOR_EACH (Node *const, node, graph->nodes) {
        (*node)->bounds = bounds_of(*node);
    }
    bool has_grown = false;
    VECTOR_EACH (Cell *const, each, graph->cells) {
        const Cell *cell = *each;
        Span *held = &cell->start->bounds;
        if (is_private(cell) && cell->end != NULL && !lie_within(cell->end->bounds, *held)) {
            Span stored = cell->end->bounds;
            Span widest = {stored.least < held->least ? INT32_MIN : held->least,
                           stored.most > held->most ? INT32_MAX : held->most};
            *held = round < PATIENT_ROUNDS ? hull(*held, stored) : widest;
            has_grown = true;
        }
    }
    return has_grown;
}

static void assume(Graph *graph, bool holds_first_value) {
    VECTOR_EACH (Cell *const, cell, graph->cells) {
        if (is_private(*cell)) {
            int32_t first = (*cell)->reg.value;
            (*cell)->start->bounds = holds_first_value ? (Span){first, first} : ANY_WORD;
        }
    }
}

void bounds_narrow_cells(Graph *graph) {
    assume(graph, true);
    for (unsigned round = 0; round < MOST_ROUNDS; round++) {
        if (!run_round(graph, round)) {
            return;
        }
    }
    assume(graph, false);
}
