/* The operations on integers. They leave a register's exponent as it is. */
#include "sim/tms320c3x/operations.h"

enum { MULTIPLIER_BITS = 24, COUNT_BITS = 7 };

/* The forms that have Steps of their own. */
/* clang-format off */
#define LOADS(X, name) ONE_WORD(X, name) X(name, right_word, integer_store)
#define PAIRS(X, name) X(name, left_word, right_word)
/* clang-format on */

ALWAYS_INLINE uint32_t left(Inputs in) {
    return c32_integer_input(in, LEFT);
}

ALWAYS_INLINE uint32_t right(Inputs in) {
    return c32_integer_input(in, RIGHT);
}

ALWAYS_INLINE void deliver(const Op *op, uint32_t result) {
    op->destinations[0]->bits = result;
    c32_set_flags(op->flags, result, 0);
}

/* ---- Arithmetic, which is done exactly and then made to fit */

ALWAYS_INLINE uint32_t overflow_of(int64_t exact) {
    return exact == (int32_t)exact ? 0 : ST_V;
}

ALWAYS_INLINE uint32_t fitted(const C32 *chip, int64_t exact) {
    if (USUALLY(overflow_of(exact) == 0) || !c32_is_set(chip, ST_OVM)) {
        return (uint32_t)exact;
    }
    return exact < 0 ? (uint32_t)INT32_MIN : INT32_MAX;
}

ALWAYS_INLINE void deliver_exact(const C32 *chip, const Op *op, int64_t exact) {
    op->destinations[0]->bits = fitted(chip, exact);
    c32_set_flags(op->flags, (uint32_t)exact, overflow_of(exact));
}

ALWAYS_INLINE void add(const C32 *chip, const Op *op, uint32_t a, uint32_t b, uint32_t carry) {
    op->flags->carry = (uint32_t)(((uint64_t)a + b + carry) >> C3X_WORD_BITS);
    deliver_exact(chip, op, (int64_t)(int32_t)a + (int32_t)b + carry);
}

ALWAYS_INLINE void subtract(const C32 *chip, const Op *op, uint32_t a, uint32_t b, uint32_t borrow) {
    op->flags->carry = a < (uint64_t)b + borrow;
    deliver_exact(chip, op, (int64_t)(int32_t)a - (int32_t)b - borrow);
}

ALWAYS_INLINE int64_t product(Inputs in) {
    return sign_extend(left(in), MULTIPLIER_BITS) * sign_extend(right(in), MULTIPLIER_BITS);
}

COMPUTATION(addi, ONE_WORD) {
    add(chip, op, left(in), right(in), 0);
}

COMPUTATION(addc, NO_FORMS) {
    add(chip, op, left(in), right(in), chip->flags.carry);
}

COMPUTATION(subi, ONE_WORD) {
    subtract(chip, op, left(in), right(in), 0);
}

COMPUTATION(subb, NO_FORMS) {
    subtract(chip, op, left(in), right(in), chip->flags.carry);
}

COMPUTATION(subri, NO_FORMS) {
    subtract(chip, op, right(in), left(in), 0);
}

COMPUTATION(subrb, NO_FORMS) {
    subtract(chip, op, right(in), left(in), chip->flags.carry);
}

COMPUTATION(negi, NO_FORMS) {
    subtract(chip, op, 0, right(in), 0);
}

COMPUTATION(negb, NO_FORMS) {
    subtract(chip, op, 0, right(in), chip->flags.carry);
}

COMPUTATION(absi, NO_FORMS) {
    int64_t value = (int32_t)right(in);
    deliver_exact(chip, op, value < 0 ? -value : value);
}

COMPUTATION(mpyi, ONE_WORD) {
    deliver_exact(chip, op, product(in));
}

COMPUTATION(subc, NO_FORMS) {
    uint32_t difference = left(in) - right(in);
    op->destinations[0]->bits = (int32_t)difference >= 0 ? difference * 2 + 1 : left(in) * 2;
}

/* ---- Loads and logic */

COMPUTATION(ldi, LOADS) {
    deliver(op, right(in));
}

COMPUTATION(ldi_if, ONE_WORD) {
    if (c32_holds(chip, op->condition)) {
        op->destinations[0]->bits = right(in);
    }
}

COMPUTATION(bit_and, ONE_WORD) {
    deliver(op, left(in) & right(in));
}

COMPUTATION(bit_and_not, NO_FORMS) {
    deliver(op, left(in) & ~right(in));
}

COMPUTATION(bit_or, NO_FORMS) {
    deliver(op, left(in) | right(in));
}

COMPUTATION(bit_xor, NO_FORMS) {
    deliver(op, left(in) ^ right(in));
}

COMPUTATION(bit_not, NO_FORMS) {
    deliver(op, ~right(in));
}

/* ---- Shifts. The carry is the last bit to leave. */

/* `value` has been extended by what a shift to the right brings in. */
ALWAYS_INLINE void shift(const Op *op, int64_t value, uint32_t places) {
    int64_t count = sign_extend(places, COUNT_BITS);
    if (count >= 0) {
        uint64_t shifted = (uint64_t)(uint32_t)value << count;
        op->flags->carry = shifted >> C3X_WORD_BITS & 1;
        deliver(op, (uint32_t)shifted);
    } else {
        int64_t all_but_last = value >> (-count - 1);
        op->flags->carry = all_but_last & 1;
        deliver(op, (uint32_t)(all_but_last >> 1));
    }
}

COMPUTATION(ash, NO_FORMS) {
    shift(op, (int32_t)left(in), right(in));
}

COMPUTATION(lsh, NO_FORMS) {
    shift(op, left(in), right(in));
}

ALWAYS_INLINE void rotate_left(const Op *op, uint32_t bit) {
    uint32_t value = op->destinations[0]->bits;
    op->flags->carry = value >> 31;
    deliver(op, value << 1 | bit);
}

ALWAYS_INLINE void rotate_right(const Op *op, uint32_t bit) {
    uint32_t value = op->destinations[0]->bits;
    op->flags->carry = value & 1;
    deliver(op, value >> 1 | bit << 31);
}

COMPUTATION(rol, NO_FORMS) {
    rotate_left(op, op->destinations[0]->bits >> 31);
}

COMPUTATION(rolc, NO_FORMS) {
    rotate_left(op, chip->flags.carry);
}

COMPUTATION(ror, NO_FORMS) {
    rotate_right(op, op->destinations[0]->bits & 1);
}

COMPUTATION(rorc, NO_FORMS) {
    rotate_right(op, chip->flags.carry);
}

/* ---- Pairs */

ALWAYS_INLINE int64_t signed_input(Inputs in, Input input) {
    return (int32_t)c32_integer_input(in, input);
}

ALWAYS_INLINE void multiply_beside(C32 *chip, const Op *op, Inputs in, int64_t sum) {
    int64_t exact = product(in);
    op->destinations[0]->bits = fitted(chip, exact);
    op->destinations[1]->bits = fitted(chip, sum);
    c32_set_flags(&chip->flags, PAIR_RESULT, overflow_of(exact) | overflow_of(sum));
}

COMPUTATION(mpyi_addi, PAIRS) {
    multiply_beside(chip, op, in, signed_input(in, SECOND_LEFT) + signed_input(in, SECOND_RIGHT));
}

COMPUTATION(mpyi_subi, NO_FORMS) {
    multiply_beside(chip, op, in, signed_input(in, SECOND_LEFT) - signed_input(in, SECOND_RIGHT));
}

COMPUTATION(ldi_ldi, NO_FORMS) {
    uint32_t second = c32_integer_input(in, SECOND_RIGHT);
    op->destinations[0]->bits = right(in);
    op->destinations[1]->bits = second;
}

const Computation *const c32_integer_computations[C3X_OPERATIONS] = {
    [C3X_ABSI] = &absi,     [C3X_ADDC] = &addc,        [C3X_ADDI] = &addi,   [C3X_AND] = &bit_and, [C3X_ASH] = &ash,
    [C3X_CMPI] = &subi,     [C3X_ANDN] = &bit_and_not, [C3X_LDI] = &ldi,     [C3X_LDII] = &ldi,    [C3X_LSH] = &lsh,
    [C3X_LDI_IF] = &ldi_if, [C3X_MPYI] = &mpyi,        [C3X_NEGB] = &negb,   [C3X_NEGI] = &negi,   [C3X_NOT] = &bit_not,
    [C3X_OR] = &bit_or,     [C3X_POP] = &ldi,          [C3X_ROL] = &rol,     [C3X_ROLC] = &rolc,   [C3X_ROR] = &ror,
    [C3X_RORC] = &rorc,     [C3X_SUBB] = &subb,        [C3X_SUBC] = &subc,   [C3X_SUBI] = &subi,   [C3X_SUBRB] = &subrb,
    [C3X_SUBRI] = &subri,   [C3X_TSTB] = &bit_and,     [C3X_XOR] = &bit_xor,
};

const Computation *const c32_integer_pairs[C3X_OPERATIONS] = {
    [C3X_ADDI] = &mpyi_addi,
    [C3X_SUBI] = &mpyi_subi,
    [C3X_LDI] = &ldi_ldi,
};
