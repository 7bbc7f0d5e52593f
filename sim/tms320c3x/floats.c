/* The operations on floats. None of them changes the carry. */
#include "sim/tms320c3x/operations.h"

/* The forms that have Steps of their own. */
/* clang-format off */
#define LOADS(X, name) ONE_WORD(X, name) X(name, right_in_circle, alone) X(name, right_word, float_store)
#define SUMS(X, name) \
    ONE_WORD(X, name) X(name, left_word, alone) X(name, left_word, right_word) X(name, left_word, float_store)
#define CIRCLES(X, name) \
    X(name, left_word, right_in_circle) X(name, left_in_circle, right_word) X(name, left_in_circle, right_in_circle)
#define PRODUCTS(X, name) SUMS(X, name) CIRCLES(X, name)
#define PAIRS(X, name) \
    X(name, left_word, right_word) X(name, right_word, second_left_word) \
    X(name, second_left_word, second_right_word) X(name, right_word, second_right_word)
#define FILTER_PAIRS(X, name) PAIRS(X, name) CIRCLES(X, name)
/* clang-format on */

ALWAYS_INLINE Register left(Inputs in) {
    return c32_float_input(in, LEFT);
}

ALWAYS_INLINE Register right(Inputs in) {
    return c32_float_input(in, RIGHT);
}

/* An integer with the float's N and Z. */
ALWAYS_INLINE uint32_t likeness(Register x) {
    return x.exponent == ZERO_EXPONENT ? 0 : x.bits | 1;
}

ALWAYS_INLINE void load(const Op *op, Register value, uint32_t trouble) {
    *op->destinations[0] = value;
    c32_set_flags(op->flags, likeness(value), trouble);
}

ALWAYS_INLINE void deliver(const Op *op, Register result) {
    if (USUALLY(float_is_in_range(result))) {
        load(op, result, 0);
    } else {
        load(op, float_clipped(result), float_trouble(result));
    }
}

COMPUTATION(addf, SUMS) {
    deliver(op, float_sum(left(in), right(in)));
}

COMPUTATION(subf, SUMS) {
    deliver(op, float_difference(left(in), right(in)));
}

COMPUTATION(subrf, INDIRECT) {
    deliver(op, float_difference(right(in), left(in)));
}

COMPUTATION(mpyf, PRODUCTS) {
    deliver(op, float_product(left(in), right(in)));
}

COMPUTATION(negf, NO_FORMS) {
    deliver(op, float_normalized_sum(-float_mantissa(right(in)), right(in).exponent));
}

COMPUTATION(absf, NO_FORMS) {
    int64_t mantissa = float_mantissa(right(in));
    deliver(op, float_normalized_sum(mantissa < 0 ? -mantissa : mantissa, right(in).exponent));
}

/* The source has no implied bit. */
COMPUTATION(norm, NO_FORMS) {
    Register x = right(in);
    deliver(op, float_normalized(x.exponent == ZERO_EXPONENT ? 0 : (int32_t)x.bits, x.exponent));
}

/* It keeps Z, and takes a zero for an underflow. */
COMPUTATION(rnd, NO_FORMS) {
    Register x = right(in);
    Register result = float_normalized_sum(float_nonzero_mantissa(x) + (1 << (SINGLE_SHIFT - 1)), x.exponent);
    uint32_t trouble = 0;
    if (RARELY(!float_is_in_range(result))) {
        trouble = result.exponent > 0 ? ST_V : ST_UF;
        result = float_clipped(result);
    }
    result.bits &= ~(uint32_t)low_bits(SINGLE_SHIFT);
    *op->destinations[0] = result;
    uint32_t sign = (int32_t)result.bits < 0 ? ST_N : 0;
    op->flags->outcome = c32_outcome((uint32_t)chip->flags.outcome != 0, sign);
    c32_raise(op->flags, trouble);
}

COMPUTATION(to_float, NO_FORMS) {
    deliver(op, float_normalized((int32_t)c32_integer_input(in, RIGHT), POINT));
}

COMPUTATION(fix, NO_FORMS) {
    Register x = right(in);
    bool fits = x.exponent < POINT;
    uint32_t limit = (int32_t)x.bits < 0 ? (uint32_t)INT32_MIN : INT32_MAX;
    uint32_t result = fits ? (uint32_t)float_aligned(x, POINT) : limit;
    op->destinations[0]->bits = result;
    c32_set_flags(op->flags, result, fits ? 0 : ST_V);
}

/* ---- Loads */

COMPUTATION(ldf, LOADS) {
    load(op, right(in), 0);
}

COMPUTATION(ldf_if, ONE_WORD) {
    if (c32_holds(chip, op->condition)) {
        *op->destinations[0] = right(in);
    }
}

COMPUTATION(lde, NO_FORMS) {
    Register *destination = op->destinations[0];
    destination->exponent = right(in).exponent;
    if (destination->exponent == ZERO_EXPONENT) {
        destination->bits = 0;
    }
}

COMPUTATION(ldm, NO_FORMS) {
    op->destinations[0]->bits = c32_integer_input(in, RIGHT);
}

/* ---- Pairs */

ALWAYS_INLINE void deliver_part(C32 *chip, Register *destination, Register result) {
    if (USUALLY(float_is_in_range(result))) {
        *destination = result;
    } else {
        *destination = float_clipped(result);
        c32_raise(&chip->flags, float_trouble(result));
    }
}

ALWAYS_INLINE void deliver_pair(C32 *chip, const Op *op, Register product, Register sum) {
    chip->flags.outcome = PAIR_RESULT;
    deliver_part(chip, op->destinations[0], product);
    deliver_part(chip, op->destinations[1], sum);
}

COMPUTATION(mpyf_addf, FILTER_PAIRS) {
    Register product = float_product(left(in), right(in));
    deliver_pair(chip, op, product, float_sum(c32_float_input(in, SECOND_LEFT), c32_float_input(in, SECOND_RIGHT)));
}

COMPUTATION(mpyf_subf, PAIRS) {
    Register product = float_product(left(in), right(in));
    deliver_pair(chip, op, product,
                 float_difference(c32_float_input(in, SECOND_LEFT), c32_float_input(in, SECOND_RIGHT)));
}

COMPUTATION(ldf_ldf, TWO_LOADS) {
    Register second = c32_float_input(in, SECOND_RIGHT);
    *op->destinations[0] = right(in);
    *op->destinations[1] = second;
}

const Computation *const c32_float_computations[C3X_OPERATIONS] = {
    [C3X_ABSF] = &absf, [C3X_ADDF] = &addf,   [C3X_CMPF] = &subf, [C3X_FIX] = &fix,       [C3X_FLOAT] = &to_float,
    [C3X_LDE] = &lde,   [C3X_LDF] = &ldf,     [C3X_LDFI] = &ldf,  [C3X_LDF_IF] = &ldf_if, [C3X_LDM] = &ldm,
    [C3X_MPYF] = &mpyf, [C3X_NEGF] = &negf,   [C3X_NORM] = &norm, [C3X_POPF] = &ldf,      [C3X_RND] = &rnd,
    [C3X_SUBF] = &subf, [C3X_SUBRF] = &subrf,
};

const Computation *const c32_float_pairs[C3X_OPERATIONS] = {
    [C3X_ADDF] = &mpyf_addf,
    [C3X_SUBF] = &mpyf_subf,
    [C3X_LDF] = &ldf_ldf,
};
