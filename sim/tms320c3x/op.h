/* A translated instruction, and what it points at. */
#ifndef SIM_TMS320C3X_OP_H
#define SIM_TMS320C3X_OP_H

#include "isa/tms320c3x/instruction.h"

/* A zero's exponent is -128 in its low eight bits, but lies so far below all others that arithmetic need not look for
 * it: it is too small to add, and its products are out of range. */
enum { ZERO_FIELD = -128, ZERO_EXPONENT = ZERO_FIELD - 1024 };

/* An integer is `bits` alone. A float has its sign and fraction there. */
typedef struct {
    uint32_t bits;
    int32_t exponent;
} Register;

/* N and Z are those of a result, and are made only when they are read. */
typedef struct {
    uint64_t outcome; /* that result, and above it V and UF; and N, where it goes with Z */
    uint32_t carry;
    uint32_t latches; /* LV and LUF */
} Flags;

typedef struct C32 C32;
typedef struct Op Op;
typedef void Handler(C32 *chip, const Op *op);

/* `clocks` stands for Core.clocks until the chain ends. Returns the Op at which it did. */
typedef const Op *Step(C32 *chip, const Op *op, uint64_t clocks);

/* What a computation takes: two operands for each part of a pair. */
typedef enum { NO_INPUT, LEFT, RIGHT, SECOND_LEFT, SECOND_RIGHT, INPUTS } Input;

/* UPDATE only moves its pointer, and WRITE_AGAIN is the second of two stores. */
typedef enum { NO_ACCESS, UPDATE, READ, WRITE_INTEGER, WRITE_FLOAT, WRITE_AGAIN, ROLES } Role;

/* The first is the usual one: it adds `before` for the address, and `after` to the base. */
typedef enum { BY_SUMS, BY_CIRCLE, BY_PAGE, BY_DIFFERENCES, BY_CIRCLE_BACKWARDS, BY_REVERSED_CARRY } Addressing;

/* As much of an access as a Step may be made for. */
typedef struct {
    uint8_t role;       /* a Role */
    uint8_t addressing; /* an Addressing */
    uint8_t input;      /* the Input that it reads */
} Plan;

/* An operand in memory. */
typedef struct {
    uint32_t *base;
    const uint32_t *before; /* each is an index register, `displacement`, or a zero */
    const uint32_t *after;
    const Register *stored;
    Step *then; /* where the access is made by itself */
    uint32_t displacement;
    Plan plan;
    bool is_float;
} Access;

/* The way into an Op from the one before it. */
typedef struct {
    Step *step;
    uint64_t cycles;
} Link;

/* An Op that is all zeros has this, and so fits nothing. */
enum { NO_HISTORY = 0 };

/* What an instruction costs behind some others, and leaves to the next. */
typedef struct {
    uint32_t history;
    uint32_t next_history;
    uint32_t cycles; /* up to the end of its read phase: 1, and its stall */
} Pace;

/* It does not depend on its address, and is good for as long as its word is there. */
struct Op {
    Link link;
    Flags *flags; /* the chip's, or a spare set */
    const Register *inputs[INPUTS];
    Register *destinations[2];
    Access accesses[2]; /* in the order that they are made */
    Register constant;

    Step *start;
    Step *behind_copy; /* where two accesses have one base, and so the Op starts by copying that */
    uint32_t word;
    Pace pace;
    Pace other_pace; /* the one before, as the start of a loop is reached in two ways */
    C3xTiming timing;
    uint8_t offset;    /* in its line */
    uint8_t operation; /* a C3xOperation, of its first part */
    uint8_t condition;
    bool is_delayed;
    bool is_relative;

    /* An instruction that may move the program counter or change the way of fetching ends the chain, and then this does
     * its work. One that names a control register has a guard here, which runs `guarded`. */
    Handler *steer;
    Step *guarded;
};

#endif
