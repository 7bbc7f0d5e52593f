/* An FIR filter spends nearly all its time in one instruction. How many passes it can make before a pointer wraps, the
 * loop ends or the deadline comes is worked out beforehand, and they are then made with no checks. */
#include "sim/dsp56001/sums.h"

#include "sim/dsp56001/move.h"
#include "sim/dsp56001/windows.h"

enum { FEWEST_PASSES = 4 }; /* that repay the preparation */

/* How many words a stream gives before it leaves its window or its buffer. It is in its window now. */
ALWAYS_INLINE uint32_t words_ahead(const Access *stream, const Window *window) {
    const Pointer *pointer = stream->pointer;
    uint32_t address = pointer->registers[BANK_R];
    int32_t change = pointer->changes[stream->step];
    if (!d56_is_in_buffer(pointer, address)) {
        return 1;
    }
    if (change > 0) {
        uint32_t end = (uint32_t)earlier(window->first + window->size, pointer->base + pointer->modulus);
        return (end - 1 - address) / (uint32_t)change + 1;
    }
    uint32_t first = (uint32_t)later(window->first, pointer->base);
    return change < 0 ? (address - first) / (uint32_t)-change + 1 : UINT32_MAX;
}

/* Only the last of the steps can wrap. */
ALWAYS_INLINE void step_by(const Access *stream, uint32_t steps) {
    stream->pointer->registers[BANK_R] += (steps - 1) * (uint32_t)stream->pointer->changes[stream->step];
    if (!d56_step_plainly(stream)) {
        d56_step_pointer(stream);
    }
}

/* Makes up to so many passes, and returns their number; 0 if a stream is outside its window. */
static uint32_t make_passes(D56 *chip, const Op *running, uint32_t most) {
    const Op op = *running; /* which no store can change, so that the compiler keeps its fields in registers */
    Operands operands;
    if (!d56_find_operands(chip, &op, (Shape){STREAM, DATA, STREAM, DATA}, &operands)) {
        return 0;
    }
    const Access *x = &op.operands[0];
    const Access *y = &op.operands[2];
    uint32_t passes = (uint32_t)earlier(most, earlier(words_ahead(x, &op.windows[0]), words_ahead(y, &op.windows[1])));
    ptrdiff_t x_change = x->pointer->changes[x->step];
    ptrdiff_t y_change = y->pointer->changes[y->step];
    for (uint32_t left = passes;;) {
        d56_move_operands(chip, &op, &operands, PRODUCT);
        if (--left == 0) {
            break;
        }
        operands.from.cell += x_change;
        operands.second_from.cell += y_change;
    }
    step_by(x, passes);
    step_by(y, passes);
    return passes;
}

/* The last pass, and the one that reaches the deadline, are left to the Op's `run`. */
void d56_run_sum(D56 *chip, const Op *op, Budget left) {
    Budget cost = op->cost - chip->refund;
    uint32_t wanted = (uint32_t)earlier((chip->reg[D56_LC] - 1) & ADDRESS_MASK, (uint32_t)(left / cost));
    while (wanted >= FEWEST_PASSES) {
        uint32_t passes = make_passes(chip, op, wanted);
        if (passes == 0) {
            d56_aim_windows(chip, op);
            chip->least_count = UINT32_MAX; /* so that the next pass starts here again, with the new cost */
            break;
        }
        wanted -= passes;
        left -= (Budget)passes * cost;
        chip->reg[D56_LC] = (chip->reg[D56_LC] - passes) & ADDRESS_MASK;
    }
    op->run(chip, op, left);
}
