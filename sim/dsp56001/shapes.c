/* d56_move(), compiled for each usual shape of move with each usual arithmetic. Each of these hopes for the usual case,
 * and else hands the whole instruction on: a near stream to one that has a window, and that to d56_run_generally(). */
#include "sim/dsp56001/shapes.h"

#include "sim/dsp56001/chain.h"
#include "sim/dsp56001/windows.h"

static NEVER_INLINE void run_missed(D56 *chip, const Op *op, Budget left) {
    d56_aim_windows(chip, op);
    d56_run_generally(chip, op, left);
}

/* Streams are stepped last, so that a pointer that wraps needs no call to come back from. */

static NEVER_INLINE void wrap_last(D56 *chip, const Op *op, Budget left, size_t last) {
    d56_step_pointer(&op->operands[last]);
    d56_run_on(chip, op, left);
}

ALWAYS_INLINE void step_last(D56 *chip, const Op *op, Budget left, size_t last) {
    if (d56_step_plainly(&op->operands[last])) {
        d56_run_on(chip, op, left);
    } else {
        wrap_last(chip, op, left, last);
    }
}

static NEVER_INLINE void wrap_first(D56 *chip, const Op *op, Budget left, size_t first, size_t last) {
    d56_step_pointer(&op->operands[first]);
    step_last(chip, op, left, last);
}

ALWAYS_INLINE void step_streams(D56 *chip, const Op *op, Budget left, Shape shape) {
    size_t first = shape.to == STREAM ? 1 : 0;
    size_t second = shape.second_to == STREAM ? 3 : 2;
    if (shape.from != STREAM && shape.to != STREAM && shape.from != UPDATE) {
        d56_run_on(chip, op, left);
    } else if (shape.second_from != STREAM && shape.second_to != STREAM) {
        step_last(chip, op, left, first);
    } else if (d56_step_plainly(&op->operands[first])) {
        step_last(chip, op, left, second);
    } else {
        wrap_first(chip, op, left, first, second);
    }
}

ALWAYS_INLINE void run_move(D56 *chip, const Op *op, Budget left, Shape shape, Arithmetic arithmetic) {
    if (d56_move(chip, op, shape, arithmetic)) {
        step_streams(chip, op, left, shape);
    } else if (shape.from >= NEAR_X || shape.to >= NEAR_X) {
        op->fallback(chip, op, left);
    } else {
        run_missed(chip, op, left);
    }
}

void d56_run_conditionally(D56 *chip, const Op *op, Budget left) {
    if (d56_condition_holds(chip, op->condition)) {
        op->fallback(chip, op, left);
    } else {
        d56_run_on(chip, op, left);
    }
}

/* The table. Only the commonest shapes have ALL the arithmetics compiled in, for the sake of the compiler's time. */

/* clang-format off */
#define EACH_SHAPE(ROW)                                                            \
    /* No memory */                                                                \
    ROW(ALL, stay,                   NONE,      NONE,     NONE,     NONE)          \
    ROW(ALL, copy,                   DATA,      DATA,     NONE,     NONE)          \
    ROW(FEW, set,                    IMMEDIATE, DATA,     NONE,     NONE)          \
    ROW(FEW, update,                 UPDATE,    NONE,     NONE,     NONE)          \
    /* One word of memory */                                                       \
    ROW(ALL, load,                   STREAM,    DATA,     NONE,     NONE)          \
    ROW(ALL, store,                  DATA,      STREAM,   NONE,     NONE)          \
    ROW(ALL, load_indexed,           INDEXED,   DATA,     NONE,     NONE)          \
    ROW(FEW, store_indexed,          DATA,      INDEXED,  NONE,     NONE)          \
    ROW(FEW, load_absolute,          ABSOLUTE,  DATA,     NONE,     NONE)          \
    ROW(FEW, store_absolute,         DATA,      ABSOLUTE, NONE,     NONE)          \
    /* Two moves */                                                                \
    ROW(ALL, load_load,              STREAM,    DATA,     STREAM,   DATA)          \
    ROW(ALL, load_store,             STREAM,    DATA,     DATA,     STREAM)        \
    ROW(ALL, store_load,             DATA,      STREAM,   STREAM,   DATA)          \
    ROW(FEW, store_store,            DATA,      STREAM,   DATA,     STREAM)        \
    ROW(ALL, load_copy,              STREAM,    DATA,     DATA,     DATA)          \
    ROW(ALL, store_copy,             DATA,      STREAM,   DATA,     DATA)          \
    ROW(ONE, set_copy,               IMMEDIATE, DATA,     DATA,     DATA)          \
    /* Near streams */                                                             \
    ROW(ALL, load_x,                 NEAR_X,    DATA,     NONE,     NONE)          \
    ROW(ALL, load_y,                 NEAR_Y,    DATA,     NONE,     NONE)          \
    ROW(ALL, store_x,                DATA,      NEAR_X,   NONE,     NONE)          \
    ROW(ALL, store_y,                DATA,      NEAR_Y,   NONE,     NONE)          \
    ROW(ALL, load_x_load_y,          NEAR_X,    DATA,     NEAR_Y,   DATA)          \
    ROW(ALL, load_x_store_y,         NEAR_X,    DATA,     DATA,     NEAR_Y)        \
    ROW(ALL, store_x_load_y,         DATA,      NEAR_X,   NEAR_Y,   DATA)          \
    ROW(FEW, load_x_pointer,         NEAR_X,    POINTER,  NONE,     NONE)          \
    ROW(FEW, load_y_pointer,         NEAR_Y,    POINTER,  NONE,     NONE)          \
    /* Address registers */                                                        \
    ROW(ALL, point,                  PART,      POINTER,  NONE,     NONE)          \
    ROW(FEW, set_pointer,            IMMEDIATE, POINTER,  NONE,     NONE)          \
    ROW(FEW, copy_pointer,           POINTER,   POINTER,  NONE,     NONE)          \
    ROW(FEW, read_pointer,           POINTER,   DATA,     NONE,     NONE)          \
    ROW(FEW, load_pointer,           STREAM,    POINTER,  NONE,     NONE)          \
    ROW(FEW, store_pointer,          POINTER,   STREAM,   NONE,     NONE)          \
    ROW(FEW, load_absolute_pointer,  ABSOLUTE,  POINTER,  NONE,     NONE)          \
    ROW(FEW, store_absolute_pointer, POINTER,   ABSOLUTE, NONE,     NONE)          \
    /* Parts of an accumulator, and the moves of L that are not among the above */ \
    ROW(ONE, set_part,               IMMEDIATE, PART,     NONE,     NONE)          \
    ROW(ONE, copy_part,              DATA,      PART,     NONE,     NONE)          \
    ROW(ONE, load_part,              STREAM,    PART,     NONE,     NONE)          \
    ROW(ONE, load_absolute_part,     ABSOLUTE,  PART,     NONE,     NONE)          \
    ROW(ONE, load_long,              STREAM,    DATA,     STREAM,   PART)          \
    ROW(ONE, load_parts,             STREAM,    PART,     STREAM,   PART)          \
    ROW(ONE, store_long,             DATA,      STREAM,   LOW_WORD, STREAM)        \
    ROW(ONE, load_absolute_long,     ABSOLUTE,  DATA,     ABSOLUTE, PART)          \
    ROW(ONE, load_absolute_pair,     ABSOLUTE,  DATA,     ABSOLUTE, DATA)          \
    ROW(ONE, load_absolute_parts,    ABSOLUTE,  PART,     ABSOLUTE, PART)          \
    ROW(ONE, store_absolute_long,    DATA,      ABSOLUTE, LOW_WORD, ABSOLUTE)      \
    ROW(ONE, store_absolute_pair,    DATA,      ABSOLUTE, DATA,     ABSOLUTE)

#define ONE(ITEM, name) ITEM(name, CALLED)
#define FEW(ITEM, name) ONE(ITEM, name) ITEM(name, NO_ARITHMETIC)
#define ALL(ITEM, name) FEW(ITEM, name) ITEM(name, PRODUCT) ITEM(name, ROUNDED_PRODUCT) \
                        ITEM(name, SUM) ITEM(name, DIFFERENCE) ITEM(name, TRANSFER) ITEM(name, MASK)

#define DEFINE_LINK(name, arithmetic)                                       \
    static void name##_##arithmetic(D56 *chip, const Op *op, Budget left) { \
        run_##name(chip, op, left, arithmetic);                              \
    }
#define DEFINE_SHAPE(EACH, name, ...)                                                            \
    ALWAYS_INLINE void run_##name(D56 *chip, const Op *op, Budget left, Arithmetic arithmetic) { \
        run_move(chip, op, left, (Shape){__VA_ARGS__}, arithmetic);                               \
    }                                                                                            \
    EACH(DEFINE_LINK, name)

#define LIST_LINK(name, arithmetic) [arithmetic] = name##_##arithmetic,
#define LIST_SHAPE(EACH, name, ...) {{__VA_ARGS__}, {EACH(LIST_LINK, name)}},
/* clang-format on */

EACH_SHAPE(DEFINE_SHAPE)

Link *d56_link_for(Shape shape, Arithmetic arithmetic) {
    static const struct {
        Shape shape;
        Link *links[ARITHMETICS];
    } rows[] = {EACH_SHAPE(LIST_SHAPE)};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if (memcmp(&rows[i].shape, &shape, sizeof shape) == 0) {
            return rows[i].links[arithmetic] != NULL ? rows[i].links[arithmetic] : rows[i].links[CALLED];
        }
    }
    return NULL;
}
