/* The `perform` of moves, which takes operands of any kind, and the choice of what runs an Op in a chain. */
#include "sim/dsp56001/handlers.h"
#include "sim/dsp56001/move.h"
#include "sim/dsp56001/shapes.h"

static void move_none(D56 *chip, const Op *op) {
    op->arithmetic(chip, op);
}

static void update_pointer(D56 *chip, const Op *op) {
    d56_indirect_address(chip, &op->operands[0]);
    op->arithmetic(chip, op);
}

static void move_one(D56 *chip, const Op *op) {
    d56_move(chip, op, (Shape){ANY, ANY, NONE, NONE}, CALLED);
}

static void move_two(D56 *chip, const Op *op) {
    d56_move(chip, op, (Shape){ANY, ANY, ANY, ANY}, CALLED);
}

/* Tcc is a TFR, with or without a move of a pointer, under a condition. */
static void move_conditionally(D56 *chip, const Op *op) {
    if (d56_condition_holds(chip, op->condition)) {
        (op->operands[0].number != D56_NO_REGISTER ? move_one : move_none)(chip, op);
    }
}

/* Choosing */

static Kind register_kind(unsigned reg, bool is_written) {
    if (reg <= D56_B) {
        return is_written && !d56_is_data_register(reg) ? PART : DATA;
    }
    if (reg == LOW_OF_A || reg == LOW_OF_B) {
        return LOW_WORD;
    }
    return d56_is_address_register(reg) ? POINTER : ANY;
}

static Kind memory_kind(const Access *access) {
    if (access->space != D56_X && access->space != D56_Y) {
        return ANY;
    }
    switch (access->kind) {
    case ACCESS_ABSOLUTE:
        return access->value < D56_IO_BASE ? ABSOLUTE : ANY;
    case ACCESS_POST_UPDATE:
        return STREAM;
    default:
        return access->kind == ACCESS_INDEXED ? INDEXED : ANY;
    }
}

static Kind kind_of(const Op *op, unsigned index, unsigned count) {
    const Access *access = &op->operands[index];
    if (index >= count) {
        return NONE;
    }
    if (count == 1) {
        return UPDATE;
    }
    if (access->kind == ACCESS_REGISTER) {
        return register_kind(access->number, index % 2 != 0);
    }
    return access->kind == ACCESS_IMMEDIATE ? IMMEDIATE : memory_kind(access);
}

/* A stream is stepped last, which is too late if the move has loaded its registers. */
static Shape shape_of(const Op *op, unsigned count) {
    Shape shape = {kind_of(op, 0, count), kind_of(op, 1, count), kind_of(op, 2, count), kind_of(op, 3, count)};
    if (shape.from == STREAM && shape.to == POINTER && op->operands[0].pointer == op->operands[1].pointer) {
        shape.from = ANY;
    }
    if (shape.from == DATA && shape.to == POINTER) {
        shape.from = PART;
    }
    return shape;
}

static Kind near_kind(Kind kind, const Access *access) {
    if (kind != STREAM || access->step != STEP_UP) {
        return kind;
    }
    return access->space == D56_X ? NEAR_X : NEAR_Y;
}

static Shape near_shape(Shape shape, const Access *operands) {
    return (Shape){near_kind(shape.from, &operands[0]), near_kind(shape.to, &operands[1]),
                   near_kind(shape.second_from, &operands[2]), near_kind(shape.second_to, &operands[3])};
}

static Arithmetic arithmetic_of(D56Operation operation) {
    switch (operation) {
    case D56_MPY:
    case D56_MAC:
        return PRODUCT;
    case D56_MPYR:
    case D56_MACR:
        return ROUNDED_PRODUCT;
    case D56_ADD:
        return SUM;
    case D56_SUB:
        return DIFFERENCE;
    case D56_AND:
        return MASK;
    case D56_TFR:
    case D56_TCC:
        return TRANSFER;
    default:
        return d56_arithmetic_handler(operation) != NULL ? CALLED : NO_ARITHMETIC;
    }
}

/* A move between registers shares no destination with the move beside it, so their order means nothing. */
static void put_copy_last(Access *operands) {
    if (operands[0].kind == ACCESS_REGISTER && operands[1].kind == ACCESS_REGISTER) {
        Access swapped[] = {operands[2], operands[3], operands[0], operands[1]};
        memcpy(operands, swapped, sizeof swapped);
    }
}

static void compute_nothing(D56 *chip, const Op *op) {
    (void)chip;
    (void)op;
}

void d56_choose_move(Op *op, D56Operation operation, unsigned count) {
    static Handler *const by_count[] = {move_none, update_pointer, move_one, NULL, move_two};
    if (count == COUNT_OF(op->operands)) {
        put_copy_last(op->operands);
    }
    if (op->arithmetic == NULL) {
        op->arithmetic = compute_nothing;
    }
    Shape shape = shape_of(op, count);
    op->fallback = d56_link_for(shape, arithmetic_of(operation));
    op->is_sum = op->fallback == d56_link_for((Shape){STREAM, DATA, STREAM, DATA}, PRODUCT) &&
                 op->operands[0].pointer != op->operands[2].pointer;
    if (operation == D56_TCC) {
        op->perform = move_conditionally;
        op->run = d56_run_conditionally;
    } else {
        Link *near = d56_link_for(near_shape(shape, op->operands), arithmetic_of(operation));
        op->perform = by_count[count];
        op->run = near != NULL ? near : op->fallback;
    }
}
