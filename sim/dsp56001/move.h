/* What a move does: every source is read, then the arithmetic is done, then every destination is written. d56_move()
 * says so once. Given constants for the kinds of its operands and for its arithmetic, it compiles to a few instructions
 * that call nothing. */
#ifndef SIM_DSP56001_MOVE_H
#define SIM_DSP56001_MOVE_H

#include "sim/dsp56001/alu.h"

/* What is known of an operand beforehand. */
typedef enum {
    NONE,
    ANY,
    IMMEDIATE,
    DATA,     /* x0 to y1, a or b; as a source, it may be a part as well */
    PART,     /* of an accumulator; as a source, it may be DATA as well */
    LOW_WORD, /* LOW_OF_A or LOW_OF_B */
    POINTER,  /* an R, N or M register */
    UPDATE,   /* of a pointer, with no access */

    /* In X or Y, and within the Op's window. */
    ABSOLUTE,
    INDEXED,
    STREAM, /* at a pointer that is updated afterwards */

    /* The commonest streams: (r)+ on chip, where it does not wrap. */
    NEAR_X,
    NEAR_Y
} Kind;

/* The kinds of a source and its destination, and of a second pair. */
typedef struct {
    Kind from;
    Kind to;
    Kind second_from;
    Kind second_to;
} Shape;

/* What is known of the arithmetic beforehand. */
typedef enum {
    NO_ARITHMETIC,
    CALLED, /* any, through the Op */
    PRODUCT,
    ROUNDED_PRODUCT,
    SUM,
    DIFFERENCE,
    TRANSFER,
    MASK,
    ARITHMETICS
} Arithmetic;

ALWAYS_INLINE void d56_compute(D56 *chip, const Op *op, Arithmetic arithmetic) {
    if (arithmetic == PRODUCT || arithmetic == ROUNDED_PRODUCT) {
        d56_multiply(chip, op, arithmetic == ROUNDED_PRODUCT);
    } else if (arithmetic == SUM) {
        d56_add(chip, op);
    } else if (arithmetic == DIFFERENCE) {
        d56_subtract(chip, op);
    } else if (arithmetic == TRANSFER) {
        d56_transfer(chip, op);
    } else if (arithmetic == MASK) {
        d56_and(chip, op);
    } else if (arithmetic == CALLED) {
        op->arithmetic(chip, op);
    }
}

/* An operand on its way. */
typedef struct {
    const Access *access;
    Kind kind;
    Pointer *pointer;
    uint32_t address; /* of a near stream */
    Cell *cell;       /* in memory, once found */
} Operand;

ALWAYS_INLINE bool d56_find_in_window(const Window *window, uint32_t address, bool is_written, Operand *operand) {
    uint32_t offset = address - window->first;
    if (RARELY(offset >= window->size)) {
        return false;
    }
    operand->cell = &window->cells[offset];
    return !is_written || USUALLY((*operand->cell & CODE_MARK) == 0);
}

/* Returns false if the operand is not as its kind says. It changes nothing in the chip. */
ALWAYS_INLINE bool d56_find_operand(D56 *chip, const Op *op, size_t index, Kind kind, Operand *operand) {
    const Access *access = &op->operands[index];
    const Window *window = &op->windows[index / 2];
    bool is_written = index % 2 != 0;
    *operand = (Operand){access, kind, .pointer = access->pointer};
    switch (kind) {
    case POINTER:
        return !is_written || USUALLY(!d56_may_show_delay(chip, op->following, access->number));
    case ABSOLUTE:
        return d56_find_in_window(window, access->value, is_written, operand);
    case INDEXED:
        return d56_find_in_window(window, d56_after_step(access->pointer, access->step), is_written, operand);
    case STREAM:
        return d56_find_in_window(window, operand->pointer->registers[BANK_R], is_written, operand);
    case NEAR_X:
    case NEAR_Y:
        operand->address = operand->pointer->registers[BANK_R];
        return USUALLY(operand->address < operand->pointer->near_end);
    default:
        return true;
    }
}

/* Steps the pointer of a near stream, and returns the cell that it was on. */
ALWAYS_INLINE Cell *d56_pass_near_cell(D56 *chip, const Operand *operand) {
    operand->pointer->registers[BANK_R] = operand->address + 1;
    return &chip->bus.on_chip[operand->kind == NEAR_X ? D56_X : D56_Y][operand->address];
}

ALWAYS_INLINE Cell d56_take(D56 *chip, const Operand *source) {
    const Access *access = source->access;
    switch (source->kind) {
    case NONE:
    case UPDATE:
        return 0;
    case ANY:
        return d56_as_accumulator(d56_load(chip, access));
    case IMMEDIATE:
        return d56_as_accumulator(access->value);
    case DATA:
        return d56_read_plain_data(chip, access);
    case PART:
        return d56_read_data(chip, access->number, access->whole);
    case LOW_WORD:
        return d56_read_low_word(chip, access->whole);
    case POINTER:
        return (Cell)access->pointer->registers[access->bank] << MIDDLE_SHIFT;
    case NEAR_X:
    case NEAR_Y:
        return *d56_pass_near_cell(chip, source);
    default:
        return *source->cell & ~(Cell)CODE_MARK;
    }
}

ALWAYS_INLINE void d56_put_in_memory(D56 *chip, const Operand *destination, Cell word) {
    if (destination->kind >= NEAR_X) {
        *d56_pass_near_cell(chip, destination) = word;
    } else if (destination->kind >= ABSOLUTE) {
        *destination->cell = word;
    }
}

ALWAYS_INLINE void d56_put_elsewhere(D56 *chip, const Operand *destination, Cell word) {
    const Access *access = destination->access;
    if (destination->kind == DATA) {
        chip->data[access->number] = word;
    } else if (destination->kind == PART) {
        d56_write_part(chip, access->number, d56_middle_word(word));
    } else if (destination->kind == POINTER) {
        d56_set_in_bank(access->pointer, access->bank, d56_middle_word(word));
    } else if (destination->kind == ANY) {
        d56_store(chip, access, d56_middle_word(word));
    }
}

typedef struct {
    Operand from;
    Operand to;
    Operand second_from;
    Operand second_to;
} Operands;

ALWAYS_INLINE bool d56_find_operands(D56 *chip, const Op *op, Shape shape, Operands *operands) {
    return d56_find_operand(chip, op, 0, shape.from, &operands->from) &&
           d56_find_operand(chip, op, 1, shape.to, &operands->to) &&
           d56_find_operand(chip, op, 2, shape.second_from, &operands->second_from) &&
           d56_find_operand(chip, op, 3, shape.second_to, &operands->second_to);
}

/* The arithmetic cannot see plain memory, so a word goes there at once and need not be held. */
ALWAYS_INLINE void d56_move_operands(D56 *chip, const Op *op, const Operands *operands, Arithmetic arithmetic) {
    Cell word = d56_take(chip, &operands->from);
    Cell second_word = d56_take(chip, &operands->second_from);
    d56_put_in_memory(chip, &operands->to, word);
    d56_put_in_memory(chip, &operands->second_to, second_word);
    d56_compute(chip, op, arithmetic);
    d56_put_elsewhere(chip, &operands->to, word);
    d56_put_elsewhere(chip, &operands->second_to, second_word);
}

/* Returns false, having done nothing, if an operand is not as its kind says. It leaves the pointers of STREAM and
 * UPDATE to its caller. */
ALWAYS_INLINE bool d56_move(D56 *chip, const Op *op, Shape shape, Arithmetic arithmetic) {
    Operands operands;
    if (!d56_find_operands(chip, op, shape, &operands)) {
        return false;
    }
    d56_move_operands(chip, op, &operands, arithmetic);
    return true;
}

#endif
