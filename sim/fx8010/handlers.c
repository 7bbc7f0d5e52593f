/* A handler ends by calling the next slot's, with R or the accumulator in the host's registers. The compiler makes that
 * call a jump; where it does not, a row's length bounds the stack. */
#include "sim/fx8010/handlers.h"

#include "isa/fx8010/outcome.h"

/* ---- What every handler does */

ALWAYS_INLINE int32_t operand(const Fx8010 *chip, Source source, uint16_t cell, int64_t last) {
    switch (source) {
    case FROM_LAST:
        return fx_word_in(last);
    case FROM_ZERO:
        return 0;
    case FROM_MINUS:
        return INT32_MIN;
    default:
        return fx_word_in(chip->cells[cell]);
    }
}

/* While slots run, the clock count and `pc` are those of the first. */
ALWAYS_INLINE void count_saturation(Fx8010 *chip, const Slot *slot) {
    uint32_t number = (uint32_t)(slot - chip->slots);
    CoreSaturation *saturation = &chip->saturations[number];
    if (slot->r != CELL_DISCARD && saturation->count++ == 0) {
        saturation->first_clock = chip->core.clocks + number - chip->pc;
    }
}

NEVER_INLINE static void go_on_saturated(Fx8010 *chip, const Slot *slot, int64_t high, uint32_t low, Handler *next) {
    count_saturation(chip, slot);
    next(chip, slot + 1, high, low);
}

NEVER_INLINE static void end_saturated(Fx8010 *chip, const Slot *slot) {
    count_saturation(chip, slot);
}

ALWAYS_INLINE void end_row(Fx8010 *chip, const Slot *slot, FxOutcome outcome, bool saturates) {
    chip->accumulator = outcome.accumulator;
    *fx_fixed_cell(chip, FX_CCR) = fx_flags(outcome);
    if (saturates) {
        end_saturated(chip, slot);
    }
}

ALWAYS_INLINE bool wraps(FxOpcode opcode) {
    return opcode == FX_MACW || opcode == FX_MACW1 || opcode == FX_MACINTW;
}

/* The next handler is fetched first, so that a jump that the host has mispredicted is put right early. */
ALWAYS_INLINE void execute(Fx8010 *chip, const Slot *slot, Shape shape, FxAccumulator passed) {
    Handler *next = slot[1].handler;
    FxOperation operation = {.opcode = shape.opcode,
                             .a_is_accumulator = shape.a == FROM_ACC,
                             .a = operand(chip, shape.a, slot->a, passed.high),
                             .x = operand(chip, shape.x, slot->x, passed.high),
                             .y = operand(chip, shape.y, slot->y, passed.high)};
    FxOutcome outcome = fx_outcome(operation, passed);
    bool saturates = shape.making != MAKES_ACC && !wraps(shape.opcode) && RARELY(outcome.overflows);
    FxAccumulator onward = shape.making == MAKES_R ? (FxAccumulator){outcome.r, passed.low} : outcome.accumulator;
    if (shape.making != MAKES_ACC) {
        chip->cells[slot->r] = outcome.r;
    }
    if (shape.making == MAKES_ALL) {
        end_row(chip, slot, outcome, saturates);
    } else if (saturates) {
        go_on_saturated(chip, slot, onward.high, onward.low, next);
    } else {
        next(chip, slot + 1, onward.high, onward.low);
    }
}

/* ---- The shapes, as SHAPE(opcode, A, X, Y, making). Of those that suit an instruction, the first is taken. */

/* clang-format off */
#define EACH_OPCODE(DO, SHAPE) \
    DO(SHAPE, MACS) DO(SHAPE, MACS1) DO(SHAPE, MACW) DO(SHAPE, MACW1) DO(SHAPE, MACINTS) DO(SHAPE, MACINTW) \
    DO(SHAPE, ACC3) DO(SHAPE, MACMV) DO(SHAPE, ANDXOR) DO(SHAPE, TSTNEG) DO(SHAPE, LIMIT) DO(SHAPE, LIMIT1) \
    DO(SHAPE, LOG) DO(SHAPE, EXP) DO(SHAPE, INTERP)

/* What programs write for want of simpler instructions. */
#define IDIOMS(SHAPE) \
    /* Moves */ \
    SHAPE(MACS, CELL, ZERO, ZERO, R) \
    SHAPE(MACS, ACC, ZERO, ZERO, R) \
    SHAPE(MACS, ZERO, ZERO, ZERO, ACC) \
    /* Sums and differences of two */ \
    SHAPE(ACC3, LAST, CELL, ZERO, R) \
    SHAPE(ACC3, CELL, LAST, ZERO, R) \
    SHAPE(ACC3, CELL, CELL, ZERO, R) \
    SHAPE(ACC3, CELL, CELL, ZERO, ACC) \
    SHAPE(MACS, LAST, CELL, MINUS, R) \
    SHAPE(MACS, CELL, LAST, MINUS, R) \
    SHAPE(MACS, CELL, CELL, MINUS, R) \
    SHAPE(MACS, ACC, CELL, MINUS, R) \
    SHAPE(MACS, ACC, CELL, MINUS, ACC) \
    /* Products and shifts */ \
    SHAPE(MACS, ZERO, LAST, LAST, R) \
    SHAPE(MACS, ZERO, LAST, CELL, R) \
    SHAPE(MACS, ZERO, CELL, LAST, R) \
    SHAPE(MACS, ZERO, CELL, CELL, R) \
    SHAPE(MACINTS, ZERO, LAST, CELL, R) \
    SHAPE(MACINTS, ZERO, CELL, CELL, R) \
    SHAPE(MACINTW, ZERO, LAST, CELL, R) \
    SHAPE(MACINTW, ZERO, CELL, CELL, R) \
    SHAPE(MACS1, LAST, LAST, LAST, R) \
    /* Sums of many products */ \
    SHAPE(MACS, ZERO, CELL, CELL, ACC) \
    SHAPE(MACS, CELL, CELL, CELL, ACC) \
    SHAPE(MACS, ACC, CELL, CELL, ACC) \
    SHAPE(MACS1, ACC, CELL, CELL, ACC) \
    SHAPE(MACMV, CELL, CELL, CELL, ACC) \
    /* Magnitudes, maxima and minima */ \
    SHAPE(TSTNEG, LAST, LAST, ZERO, R) \
    SHAPE(LIMIT, LAST, LAST, CELL, R) \
    SHAPE(LIMIT1, LAST, LAST, CELL, R) \
    /* Logarithms that keep the sign */ \
    SHAPE(LOG, LAST, CELL, ZERO, R) \
    SHAPE(LOG, CELL, CELL, ZERO, R) \
    SHAPE(EXP, LAST, CELL, ZERO, R) \
    SHAPE(EXP, CELL, CELL, ZERO, R)

/* Every opcode has these, and one of them suits any instruction. The last two also serve a slot that runs alone. */
#define GENERAL(SHAPE, op) \
    SHAPE(op, LAST, CELL, CELL, R) \
    SHAPE(op, CELL, LAST, CELL, R) \
    SHAPE(op, CELL, CELL, LAST, R) \
    SHAPE(op, CELL, CELL, CELL, R) \
    SHAPE(op, ACC, CELL, CELL, R) \
    SHAPE(op, CELL, CELL, CELL, BOTH) \
    SHAPE(op, ACC, CELL, CELL, BOTH) \
    SHAPE(op, CELL, CELL, CELL, ALL) \
    SHAPE(op, ACC, CELL, CELL, ALL)

#define SHAPE_OF(op, a, x, y, making) {FX_##op, FROM_##a, FROM_##x, FROM_##y, MAKES_##making}
#define NAME_OF(op, a, x, y, making) run_##op##_##a##_##x##_##y##_##making
#define DEFINE(...) \
    static void NAME_OF(__VA_ARGS__)(Fx8010 *chip, const Slot *slot, int64_t high, uint32_t low) { \
        execute(chip, slot, (Shape)SHAPE_OF(__VA_ARGS__), (FxAccumulator){high, low}); \
    }
#define OFFER(...) {SHAPE_OF(__VA_ARGS__), NAME_OF(__VA_ARGS__)},
#define OFFERS(SHAPE, op) [FX_##op] = {GENERAL(SHAPE, op)},

IDIOMS(DEFINE)
EACH_OPCODE(GENERAL, DEFINE)
/* clang-format on */

/* ---- The choice */

typedef struct {
    Shape shape;
    Handler *handler;
} Offer;

enum { GENERAL_SHAPES = 9, FIRST_LONE_SHAPE = GENERAL_SHAPES - 2 };

static const Offer idioms[] = {IDIOMS(OFFER)};
static const Offer general_offers[][GENERAL_SHAPES] = {EACH_OPCODE(OFFERS, OFFER)};

static bool can_supply(Source offered, Source nearest) {
    return offered == nearest || (offered == FROM_CELL && nearest != FROM_ACC);
}

static bool suits(const Shape *offered, Shape wanted) {
    return offered->opcode == wanted.opcode &&
           (offered->making == wanted.making || (offered->making == MAKES_BOTH && wanted.making == MAKES_ACC)) &&
           can_supply(offered->a, wanted.a) && can_supply(offered->x, wanted.x) && can_supply(offered->y, wanted.y);
}

Handler *fx_handler_for(Shape shape) {
    for (const Offer *idiom = idioms; idiom < idioms + COUNT_OF(idioms); idiom++) {
        if (suits(&idiom->shape, shape)) {
            return idiom->handler;
        }
    }
    const Offer *offer = general_offers[shape.opcode];
    while (!suits(&offer->shape, shape)) {
        offer++;
    }
    return offer->handler;
}

Handler *fx_lone_handler(FxOpcode opcode, bool a_is_accumulator) {
    return general_offers[opcode][FIRST_LONE_SHAPE + a_is_accumulator].handler;
}
