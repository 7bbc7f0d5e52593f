/* How operations become Steps. Each is written once. That makes a Step which finds all its inputs in registers, and one
 * for each of its common forms, which does the whole instruction: a jump whose target varies costs the host as much as
 * the arithmetic. */
#ifndef SIM_TMS320C3X_OPERATIONS_H
#define SIM_TMS320C3X_OPERATIONS_H

#include "sim/tms320c3x/chain.h"
#include "sim/tms320c3x/traffic.h"

/* ---- Inputs */

typedef struct {
    const Op *op;
    Input read_for[2];
    uint32_t words[2];
} Inputs;

ALWAYS_INLINE bool c32_is_word(Inputs in, Input input) {
    return input == in.read_for[0] || input == in.read_for[1];
}

ALWAYS_INLINE uint32_t c32_integer_input(Inputs in, Input input) {
    return c32_is_word(in, input) ? in.words[input == in.read_for[1]] : in.op->inputs[input]->bits;
}

/* A register is loaded by its members, as it was stored: a load of both at once would wait for the two stores. */
ALWAYS_INLINE Register c32_float_input(Inputs in, Input input) {
    uint32_t bits = c32_integer_input(in, input);
    return c32_is_word(in, input) ? float_from_word(bits) : (Register){bits, in.op->inputs[input]->exponent};
}

/* ---- Computations */

typedef struct {
    Step *step;
    const Plan *first;
    const Plan *second;
} Form;

typedef struct {
    Step *on_registers;
    const Form *forms; /* up to one that is all zeros */
} Computation;

/* What forms are made of. A write comes before the computation, since a pair stores a register as it was. */
static const Plan alone = {NO_ACCESS, BY_SUMS, NO_INPUT};
static const Plan left_word = {READ, BY_SUMS, LEFT};
static const Plan left_in_circle = {READ, BY_CIRCLE, LEFT};
static const Plan right_word = {READ, BY_SUMS, RIGHT};
static const Plan right_in_circle = {READ, BY_CIRCLE, RIGHT};
static const Plan right_in_page = {READ, BY_PAGE, RIGHT};
static const Plan second_left_word = {READ, BY_SUMS, SECOND_LEFT};
static const Plan second_right_word = {READ, BY_SUMS, SECOND_RIGHT};
static const Plan integer_store = {WRITE_INTEGER, BY_SUMS, NO_INPUT};
static const Plan float_store = {WRITE_FLOAT, BY_SUMS, NO_INPUT};

/* clang-format off */
#define DEFINE_FORM(name, first, second) \
    static const Op *name##_##first##_##second(C32 *chip, const Op *op, uint64_t clocks) { \
        Transfer transfer = {chip, op, clocks, .roles = {(first).role, (second).role}}; \
        if (RARELY(!c32_access(&transfer, 0, (first).addressing))) { \
            return c32_go_carefully(chip, op, transfer.clocks, 0, transfer.address, 0); \
        } \
        if (RARELY(!c32_access(&transfer, 1, (second).addressing))) { \
            return c32_go_carefully(chip, op, transfer.clocks, 1, transfer.address, transfer.words[0]); \
        } \
        Inputs in = {op, {(first).input, (second).input}, {transfer.words[0], transfer.words[1]}}; \
        compute_##name(chip, op, in); \
        return c32_proceed(chip, op, transfer.clocks); \
    }

#define LIST_FORM(name, first, second) {name##_##first##_##second, &(first), &(second)},

/* Opens the definition of an operation on `chip`, `op` and `in`, and makes of it a Computation with that name. FORMS is
 * a list like those below. A form that is not listed only takes longer. */
#define COMPUTATION(name, FORMS) \
    ALWAYS_INLINE void compute_##name(C32 *chip, const Op *op, Inputs in); \
    static const Op *name##_on_registers(C32 *chip, const Op *op, uint64_t clocks) { \
        compute_##name(chip, op, (Inputs){.op = op}); \
        return c32_proceed(chip, op, clocks); \
    } \
    FORMS(DEFINE_FORM, name) \
    static const Form name##_forms[] = {FORMS(LIST_FORM, name) {0}}; \
    static const Computation name = {name##_on_registers, name##_forms}; \
    ALWAYS_INLINE void compute_##name(MAYBE_UNUSED C32 *chip, MAYBE_UNUSED const Op *op, MAYBE_UNUSED Inputs in)

#define NO_FORMS(X, name)
#define INDIRECT(X, name) X(name, right_word, alone)
#define ONE_WORD(X, name) INDIRECT(X, name) X(name, right_in_page, alone)
#define TWO_LOADS(X, name) X(name, second_right_word, right_word)
/* clang-format on */

/* Each has NULL for the operations of the others. */
extern const Computation *const c32_integer_computations[C3X_OPERATIONS];
extern const Computation *const c32_float_computations[C3X_OPERATIONS];
extern Handler *const c32_control_handlers[C3X_OPERATIONS];

/* For a word with two results, by the operation of its second part. */
extern const Computation *const c32_integer_pairs[C3X_OPERATIONS];
extern const Computation *const c32_float_pairs[C3X_OPERATIONS];

/* Runs an instruction that reads or writes ST, IE, IF, RS or RE. */
Handler c32_guard_control_registers;
Handler c32_illegal;

/* ---- Flags */

/* Sets V and UF as given, if they are, and their latches. */
ALWAYS_INLINE void c32_raise(Flags *flags, uint32_t trouble) {
    if (RARELY(trouble != 0)) {
        flags->outcome |= c32_outcome(0, trouble);
        flags->latches |= ((trouble & ST_V) != 0 ? ST_LV : 0) | ((trouble & ST_UF) != 0 ? ST_LUF : 0);
    }
}

/* Sets N and Z by a result, and V and UF as given. */
ALWAYS_INLINE void c32_set_flags(Flags *flags, uint32_t result, uint32_t trouble) {
    flags->outcome = result;
    c32_raise(flags, trouble);
}

/* What a multiplication with an addition gives as its result: neither N nor Z. */
enum { PAIR_RESULT = 1 };

#endif
