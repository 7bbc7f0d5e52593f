/* The data ALU: a handler for each operation. alu.h defines the commonest, which moves compile in as well. */
#include "sim/dsp56001/alu.h"
#include "sim/dsp56001/handlers.h"

enum { SIGN_OF_WORD = 1 << (D56_WORD_BITS - 1) };

/* For an operation that never takes the whole of x or y. */
static int64_t input(const Dsp *dsp, const Op *op) {
    return dsp->data[op->inputs[0]];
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
static int64_t carry_in(const Dsp *dsp) {
    return d56_as_low_word(dsp->carry);
}

/* Products */

static void run_product(Dsp *dsp, const Op *op) {
    d56_multiply(dsp, op, false);
}

static void run_rounded_product(Dsp *dsp, const Op *op) {
    d56_multiply(dsp, op, true);
}

/* Sums and differences */

static void run_add(Dsp *dsp, const Op *op) {
    d56_add(dsp, op);
}

static void run_sub(Dsp *dsp, const Op *op) {
    d56_subtract(dsp, op);
}

ALWAYS_INLINE Result sum_or_difference(Dsp *dsp, int64_t a, int64_t b, bool subtracts) {
    return subtracts ? d56_difference(dsp, a, b) : d56_sum(dsp, a, b);
}

/* The second step can undo an overflow of the first. */
ALWAYS_INLINE void add_with_carry(Dsp *dsp, const Op *op, bool subtracts) {
    int64_t incoming = carry_in(dsp);
    Result first = sum_or_difference(dsp, d56_destination(dsp, op), d56_source(dsp, op), subtracts);
    bool has_carried = dsp->carry;
    Result second = sum_or_difference(dsp, first.value, incoming, subtracts);
    dsp->carry |= has_carried;
    d56_set_result(dsp, op, (Result){second.value, first.has_overflowed != second.has_overflowed});
}

static void run_adc(Dsp *dsp, const Op *op) {
    add_with_carry(dsp, op, false);
}

static void run_sbc(Dsp *dsp, const Op *op) {
    add_with_carry(dsp, op, true);
}

static void run_addr(Dsp *dsp, const Op *op) {
    d56_set_result(dsp, op, d56_sum(dsp, halved(d56_destination(dsp, op)), input(dsp, op)));
}

static void run_subr(Dsp *dsp, const Op *op) {
    d56_set_result(dsp, op, d56_difference(dsp, halved(d56_destination(dsp, op)), input(dsp, op)));
}

/* An overflow of the shift counts even if the sum has none. */
ALWAYS_INLINE void shift_left_and_add(Dsp *dsp, const Op *op, bool subtracts) {
    Result shifted = doubled(d56_destination(dsp, op));
    d56_set_result(dsp, op, sum_or_difference(dsp, shifted.value, input(dsp, op), subtracts));
    d56_note_overflow(dsp, shifted.has_overflowed);
}

static void run_addl(Dsp *dsp, const Op *op) {
    shift_left_and_add(dsp, op, false);
}

static void run_subl(Dsp *dsp, const Op *op) {
    shift_left_and_add(dsp, op, true);
}

ALWAYS_INLINE void compare(Dsp *dsp, int64_t a, int64_t b) {
    Result difference = d56_difference(dsp, a, b);
    d56_note_result(dsp, difference.value, difference.has_overflowed);
}

static void run_cmp(Dsp *dsp, const Op *op) {
    compare(dsp, d56_destination(dsp, op), input(dsp, op));
}

static void run_cmpm(Dsp *dsp, const Op *op) {
    compare(dsp, magnitude(d56_destination(dsp, op)).value, magnitude(input(dsp, op)).value);
}

/* Operations on one accumulator */

static void run_tfr(Dsp *dsp, const Op *op) {
    d56_transfer(dsp, op);
}

static void run_tst(Dsp *dsp, const Op *op) {
    d56_note_result(dsp, d56_destination(dsp, op), false);
}

static void run_clr(Dsp *dsp, const Op *op) {
    d56_set_result(dsp, op, exactly(0));
}

static void run_rnd(Dsp *dsp, const Op *op) {
    d56_set_rounded_sum(dsp, op, d56_destination(dsp, op), 0);
}

static void run_neg(Dsp *dsp, const Op *op) {
    d56_set_result(dsp, op, d56_minus(0, d56_destination(dsp, op)));
}

static void run_abs(Dsp *dsp, const Op *op) {
    d56_set_result(dsp, op, magnitude(d56_destination(dsp, op)));
}

static void run_asl(Dsp *dsp, const Op *op) {
    dsp->carry = d56_destination(dsp, op) < 0;
    d56_set_result(dsp, op, doubled(d56_destination(dsp, op)));
}

static void run_asr(Dsp *dsp, const Op *op) {
    dsp->carry = (d56_destination(dsp, op) >> SPARE_BITS & 1) != 0;
    d56_set_result(dsp, op, exactly(halved(d56_destination(dsp, op))));
}

/* Logic, on the middle word alone */

static uint32_t middle(const Dsp *dsp, const Op *op) {
    return d56_middle_word(d56_destination(dsp, op));
}

static uint32_t input_word(const Dsp *dsp, const Op *op) {
    return d56_middle_word(input(dsp, op));
}

static void run_and(Dsp *dsp, const Op *op) {
    d56_and(dsp, op);
}

static void run_or(Dsp *dsp, const Op *op) {
    d56_set_middle(dsp, op, middle(dsp, op) | input_word(dsp, op));
}

static void run_eor(Dsp *dsp, const Op *op) {
    d56_set_middle(dsp, op, middle(dsp, op) ^ input_word(dsp, op));
}

static void run_not(Dsp *dsp, const Op *op) {
    d56_set_middle(dsp, op, ~middle(dsp, op));
}

static void shift_middle_left(Dsp *dsp, const Op *op, bool incoming) {
    uint32_t word = middle(dsp, op);
    dsp->carry = (word & SIGN_OF_WORD) != 0;
    d56_set_middle(dsp, op, word << 1 | incoming);
}

static void shift_middle_right(Dsp *dsp, const Op *op, bool incoming) {
    uint32_t word = middle(dsp, op);
    dsp->carry = (word & 1) != 0;
    d56_set_middle(dsp, op, word >> 1 | (incoming ? SIGN_OF_WORD : 0));
}

static void run_lsl(Dsp *dsp, const Op *op) {
    shift_middle_left(dsp, op, false);
}

static void run_rol(Dsp *dsp, const Op *op) {
    shift_middle_left(dsp, op, dsp->carry);
}

static void run_lsr(Dsp *dsp, const Op *op) {
    shift_middle_right(dsp, op, false);
}

static void run_ror(Dsp *dsp, const Op *op) {
    shift_middle_right(dsp, op, dsp->carry);
}

/* Steps of a longer computation */

/* N and Z stay as they were. */
static void run_div(Dsp *dsp, const Op *op) {
    int64_t dividend = d56_destination(dsp, op);
    int64_t divisor = input(dsp, op);
    Result shifted = doubled(dividend);
    int64_t brought_down = shifted.value | carry_in(dsp);
    Result remainder =
        (dividend < 0) != (divisor < 0) ? d56_plus(brought_down, divisor) : d56_minus(brought_down, divisor);
    dsp->data[op->accumulator] = remainder.value;
    dsp->carry = remainder.value >= 0;
    dsp->sign_result &= ~(int64_t)SR_V;
    d56_note_overflow(dsp, shifted.has_overflowed);
}

static void run_norm(Dsp *dsp, const Op *op) {
    uint32_t status = d56_status(dsp);
    Pointer *counter = d56_pointer_of(dsp, op->inputs[0]);
    uint32_t count = counter->registers[BANK_R];
    Result result = exactly(d56_destination(dsp, op));
    if ((status & SR_E) != 0) {
        result = exactly(halved(result.value));
        count++;
    } else if ((status & (SR_U | SR_Z)) == SR_U) {
        result = doubled(result.value);
        count--;
    }
    d56_set_address(counter, count);
    d56_set_result(dsp, op, result);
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
