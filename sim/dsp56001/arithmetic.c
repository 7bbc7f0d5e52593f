/* The data ALU: a handler for each operation. alu.h defines the commonest, which moves compile in as well. */
#include "sim/dsp56001/alu.h"
#include "sim/dsp56001/handlers.h"

enum { SIGN_OF_WORD = 1 << (D56_WORD_BITS - 1) };

/* For an operation that never takes the whole of x or y. */
static int64_t input(const D56 *chip, const Op *op) {
    return chip->data[op->inputs[0]];
}

static Result exactly(int64_t value) {
    return (Result){value, false};
}

static Result magnitude(int64_t value) {
    return value < 0 ? d56_minus(0, value) : exactly(value);
}

static Result doubled(int64_t value) {
    return d56_plus(value, value);
}

static int64_t halved(int64_t value) {
    return value >> 1 & ~(int64_t)SPARE_MASK;
}

/* The carry, in an accumulator's lowest bit. */
static int64_t carry_in(const D56 *chip) {
    return d56_as_low_word(chip->carry);
}

/* Products */

static void run_product(D56 *chip, const Op *op) {
    d56_multiply(chip, op, false);
}

static void run_rounded_product(D56 *chip, const Op *op) {
    d56_multiply(chip, op, true);
}

/* Sums and differences */

static void run_add(D56 *chip, const Op *op) {
    d56_add(chip, op);
}

static void run_sub(D56 *chip, const Op *op) {
    d56_subtract(chip, op);
}

ALWAYS_INLINE Result sum_or_difference(D56 *chip, int64_t a, int64_t b, bool subtracts) {
    return subtracts ? d56_difference(chip, a, b) : d56_sum(chip, a, b);
}

/* The second step can undo an overflow of the first. */
ALWAYS_INLINE void add_with_carry(D56 *chip, const Op *op, bool subtracts) {
    int64_t incoming = carry_in(chip);
    Result first = sum_or_difference(chip, d56_destination(chip, op), d56_source(chip, op), subtracts);
    bool has_carried = chip->carry;
    Result second = sum_or_difference(chip, first.value, incoming, subtracts);
    chip->carry |= has_carried;
    d56_set_result(chip, op, (Result){second.value, first.has_overflowed != second.has_overflowed});
}

static void run_adc(D56 *chip, const Op *op) {
    add_with_carry(chip, op, false);
}

static void run_sbc(D56 *chip, const Op *op) {
    add_with_carry(chip, op, true);
}

static void run_addr(D56 *chip, const Op *op) {
    d56_set_result(chip, op, d56_sum(chip, halved(d56_destination(chip, op)), input(chip, op)));
}

static void run_subr(D56 *chip, const Op *op) {
    d56_set_result(chip, op, d56_difference(chip, halved(d56_destination(chip, op)), input(chip, op)));
}

/* An overflow of the shift counts even if the sum has none. */
ALWAYS_INLINE void shift_left_and_add(D56 *chip, const Op *op, bool subtracts) {
    Result shifted = doubled(d56_destination(chip, op));
    d56_set_result(chip, op, sum_or_difference(chip, shifted.value, input(chip, op), subtracts));
    d56_note_overflow(chip, shifted.has_overflowed);
}

static void run_addl(D56 *chip, const Op *op) {
    shift_left_and_add(chip, op, false);
}

static void run_subl(D56 *chip, const Op *op) {
    shift_left_and_add(chip, op, true);
}

ALWAYS_INLINE void compare(D56 *chip, int64_t a, int64_t b) {
    Result difference = d56_difference(chip, a, b);
    d56_note_result(chip, difference.value, difference.has_overflowed);
}

static void run_cmp(D56 *chip, const Op *op) {
    compare(chip, d56_destination(chip, op), input(chip, op));
}

static void run_cmpm(D56 *chip, const Op *op) {
    compare(chip, magnitude(d56_destination(chip, op)).value, magnitude(input(chip, op)).value);
}

/* Operations on one accumulator */

static void run_tfr(D56 *chip, const Op *op) {
    d56_transfer(chip, op);
}

static void run_tst(D56 *chip, const Op *op) {
    d56_note_result(chip, d56_destination(chip, op), false);
}

static void run_clr(D56 *chip, const Op *op) {
    d56_set_result(chip, op, exactly(0));
}

static void run_rnd(D56 *chip, const Op *op) {
    d56_set_rounded_sum(chip, op, d56_destination(chip, op), 0);
}

static void run_neg(D56 *chip, const Op *op) {
    d56_set_result(chip, op, d56_minus(0, d56_destination(chip, op)));
}

static void run_abs(D56 *chip, const Op *op) {
    d56_set_result(chip, op, magnitude(d56_destination(chip, op)));
}

static void run_asl(D56 *chip, const Op *op) {
    chip->carry = d56_destination(chip, op) < 0;
    d56_set_result(chip, op, doubled(d56_destination(chip, op)));
}

static void run_asr(D56 *chip, const Op *op) {
    chip->carry = (d56_destination(chip, op) >> SPARE_BITS & 1) != 0;
    d56_set_result(chip, op, exactly(halved(d56_destination(chip, op))));
}

/* Logic, on the middle word alone */

static uint32_t middle(const D56 *chip, const Op *op) {
    return d56_middle_word(d56_destination(chip, op));
}

static uint32_t input_word(const D56 *chip, const Op *op) {
    return d56_middle_word(input(chip, op));
}

static void run_and(D56 *chip, const Op *op) {
    d56_and(chip, op);
}

static void run_or(D56 *chip, const Op *op) {
    d56_set_middle(chip, op, middle(chip, op) | input_word(chip, op));
}

static void run_eor(D56 *chip, const Op *op) {
    d56_set_middle(chip, op, middle(chip, op) ^ input_word(chip, op));
}

static void run_not(D56 *chip, const Op *op) {
    d56_set_middle(chip, op, ~middle(chip, op));
}

static void shift_middle_left(D56 *chip, const Op *op, bool incoming) {
    uint32_t word = middle(chip, op);
    chip->carry = (word & SIGN_OF_WORD) != 0;
    d56_set_middle(chip, op, word << 1 | incoming);
}

static void shift_middle_right(D56 *chip, const Op *op, bool incoming) {
    uint32_t word = middle(chip, op);
    chip->carry = (word & 1) != 0;
    d56_set_middle(chip, op, word >> 1 | (incoming ? SIGN_OF_WORD : 0));
}

static void run_lsl(D56 *chip, const Op *op) {
    shift_middle_left(chip, op, false);
}

static void run_rol(D56 *chip, const Op *op) {
    shift_middle_left(chip, op, chip->carry);
}

static void run_lsr(D56 *chip, const Op *op) {
    shift_middle_right(chip, op, false);
}

static void run_ror(D56 *chip, const Op *op) {
    shift_middle_right(chip, op, chip->carry);
}

/* Steps of a longer computation */

/* N and Z stay as they were. */
static void run_div(D56 *chip, const Op *op) {
    int64_t dividend = d56_destination(chip, op);
    int64_t divisor = input(chip, op);
    Result shifted = doubled(dividend);
    int64_t brought_down = shifted.value | carry_in(chip);
    Result remainder =
        (dividend < 0) != (divisor < 0) ? d56_plus(brought_down, divisor) : d56_minus(brought_down, divisor);
    chip->data[op->accumulator] = remainder.value;
    chip->carry = remainder.value >= 0;
    chip->sign_result &= ~(int64_t)SR_V;
    d56_note_overflow(chip, shifted.has_overflowed);
}

static void run_norm(D56 *chip, const Op *op) {
    uint32_t status = d56_status(chip);
    Pointer *counter = d56_pointer_of(chip, op->inputs[0]);
    uint32_t count = counter->registers[BANK_R];
    Result result = exactly(d56_destination(chip, op));
    if ((status & SR_E) != 0) {
        result = exactly(halved(result.value));
        count++;
    } else if ((status & (SR_U | SR_Z)) == SR_U) {
        result = doubled(result.value);
        count--;
    }
    d56_set_address(counter, count);
    d56_set_result(chip, op, result);
}

Handler *d56_arithmetic_handler(D56Operation operation) {
    static Handler *const handlers[D56_OPERATIONS] = {
        [D56_ABS] = run_abs,
        [D56_ADC] = run_adc,
        [D56_ADD] = run_add,
        [D56_ADDL] = run_addl,
        [D56_ADDR] = run_addr,
        [D56_AND] = run_and,
        [D56_ASL] = run_asl,
        [D56_ASR] = run_asr,
        [D56_CLR] = run_clr,
        [D56_CMP] = run_cmp,
        [D56_CMPM] = run_cmpm,
        [D56_DIV] = run_div,
        [D56_EOR] = run_eor,
        [D56_LSL] = run_lsl,
        [D56_LSR] = run_lsr,
        [D56_NEG] = run_neg,
        [D56_NORM] = run_norm,
        [D56_NOT] = run_not,
        [D56_OR] = run_or,
        [D56_RND] = run_rnd,
        [D56_ROL] = run_rol,
        [D56_ROR] = run_ror,
        [D56_SBC] = run_sbc,
        [D56_SUB] = run_sub,
        [D56_SUBL] = run_subl,
        [D56_SUBR] = run_subr,
        [D56_TCC] = run_tfr,
        [D56_TFR] = run_tfr,
        [D56_TST] = run_tst,
        [D56_MPY] = run_product,
        [D56_MAC] = run_product,
        [D56_MPYR] = run_rounded_product,
        [D56_MACR] = run_rounded_product,
    };
    return handlers[operation];
}
