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
    DATA,    /* a data register; as a source, also a part of an accumulator */
    PART,    /* the same, where a part is the more likely */
    POINTER, /* an R, N or M register */
    UPDATE,  /* of a pointer, with no access */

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
    Kind from, to, second_from, second_to;
} Shape;

typedef enum { NO_ARITHMETIC, CALLED, PRODUCT, ROUNDED_PRODUCT, SUM, DIFFERENCE, TRANSFER, ARITHMETICS } Arithmetic;

ALWAYS_INLINE void d56_compute(Dsp *dsp, const Op *op, Arithmetic arithmetic) {
    if (arithmetic == PRODUCT || arithmetic == ROUNDED_PRODUCT) {
        d56_multiply(dsp, op, arithmetic == ROUNDED_PRODUCT);
    } else if (arithmetic == SUM) {
        d56_add(dsp, op);
    } else if (arithmetic == DIFFERENCE) {
        d56_subtract(dsp, op);
    } else if (arithmetic == TRANSFER) {
        d56_transfer(dsp, op);
    } else if (arithmetic == CALLED) {
        op->arithmetic(dsp, op);
    }
}

/* An operand on its way. */
typedef struct {
    const Access *access;
    Kind kind;
    size_t pointer;
    size_t address;
    Cell *cell; /* in memory, once found */
} Operand;

ALWAYS_INLINE bool d56_find_in_window(const Window *window, uint32_t address, bool is_written, Operand *operand) {
    uint32_t offset = address - window->first;
    if (RARELY(offset >= window->size)) {
        return false;
    }
    operand->cell = &window->cells[offset];
    return !is_written || USUALLY((*operand->cell & CODE_MARK) == 0);
}

ALWAYS_INLINE uint32_t d56_indexed_address(const Dsp *dsp, const Access *access) {
    uint32_t sum = d56_plain_sum(dsp, access);
    return USUALLY(d56_is_in_buffer(dsp, access->number, sum)) ? sum : d56_stepped_promptly(dsp, access);
}

/* Returns false if the operand is not as its kind says. It changes nothing in the chip. */
ALWAYS_INLINE bool d56_find_operand(Dsp *dsp, const Op *op, size_t index, Kind kind, Operand *operand) {
    const Access *access = &op->operands[index];
    const Window *window = &op->windows[index / 2];
    bool is_written = index % 2 != 0;
    *operand = (Operand){access, kind, .pointer = access->number};
    switch (kind) {
    case POINTER:
        return !is_written || USUALLY(!d56_may_show_delay(dsp, op->following, access->number));
    case ABSOLUTE:
        return d56_find_in_window(window, access->value, is_written, operand);
    case INDEXED:
        return d56_find_in_window(window, d56_indexed_address(dsp, access), is_written, operand);
    case STREAM:
        return d56_find_in_window(window, dsp->reg[D56_R0 + operand->pointer], is_written, operand);
    case NEAR_X:
    case NEAR_Y:
        operand->address = dsp->reg[D56_R0 + operand->pointer];
        return USUALLY(operand->address < dsp->near_ends[operand->pointer]);
    default:
        return true;
    }
}

/* Steps the pointer of a near stream, and returns the cell that it was on. */
ALWAYS_INLINE Cell *d56_pass_near_cell(Dsp *dsp, const Operand *operand) {
    dsp->reg[D56_R0 + operand->pointer] = (uint32_t)operand->address + 1;
    return &dsp->bus.on_chip[operand->kind == NEAR_X ? D56_X : D56_Y][operand->address];
}

ALWAYS_INLINE Cell d56_take(Dsp *dsp, const Operand *source) {
    const Access *access = source->access;
    switch (source->kind) {
    case NONE:
    case UPDATE:
        return 0;
    case ANY:
        return d56_as_accumulator(d56_load(dsp, access));
    case IMMEDIATE:
        return d56_as_accumulator(access->value);
    case DATA:
        return d56_read_plain_data(dsp, access);
    case PART:
        return d56_read_data(dsp, access->number, access->whole);
    case POINTER:
        return (Cell)dsp->reg[access->number] << MIDDLE_SHIFT;
    case NEAR_X:
    case NEAR_Y:
        return *d56_pass_near_cell(dsp, source);
    default:
        return *source->cell & ~(Cell)CODE_MARK;
    }
}

ALWAYS_INLINE void d56_put_in_memory(Dsp *dsp, const Operand *destination, Cell word) {
    if (destination->kind >= NEAR_X) {
        *d56_pass_near_cell(dsp, destination) = word;
    } else if (destination->kind >= ABSOLUTE) {
        *destination->cell = word;
    }
}

ALWAYS_INLINE void d56_put_elsewhere(Dsp *dsp, const Operand *destination, Cell word) {
    const Access *access = destination->access;
    if (destination->kind == DATA) {
        dsp->data[access->number] = word;
    } else if (destination->kind == POINTER) {
        d56_set_address_register(dsp, access->number, d56_middle_word(word));
    } else if (destination->kind == ANY) {
        d56_store(dsp, access, d56_middle_word(word));
    }
}

typedef struct {
    Operand from, to, second_from, second_to;
} Operands;

ALWAYS_INLINE bool d56_find_operands(Dsp *dsp, const Op *op, Shape shape, Operands *operands) {
    return d56_find_operand(dsp, op, 0, shape.from, &operands->from) &&
           d56_find_operand(dsp, op, 1, shape.to, &operands->to) &&
           d56_find_operand(dsp, op, 2, shape.second_from, &operands->second_from) &&
           d56_find_operand(dsp, op, 3, shape.second_to, &operands->second_to);
}

/* The arithmetic cannot see plain memory, so a word goes there at once and need not be held. */
ALWAYS_INLINE void d56_move_operands(Dsp *dsp, const Op *op, const Operands *operands, Arithmetic arithmetic) {
    Cell word = d56_take(dsp, &operands->from);
    Cell second_word = d56_take(dsp, &operands->second_from);
    d56_put_in_memory(dsp, &operands->to, word);
    d56_put_in_memory(dsp, &operands->second_to, second_word);
    d56_compute(dsp, op, arithmetic);
    d56_put_elsewhere(dsp, &operands->to, word);
    d56_put_elsewhere(dsp, &operands->second_to, second_word);
}

/* Returns false, having done nothing, if an operand is not as its kind says. It leaves the pointers of STREAM and
 * UPDATE to its caller. */
ALWAYS_INLINE bool d56_move(Dsp *dsp, const Op *op, Shape shape, Arithmetic arithmetic) {
    Operands operands;
    if (!d56_find_operands(dsp, op, shape, &operands)) {
        return false;
    }
    d56_move_operands(dsp, op, &operands, arithmetic);
    return true;
}

#endif
