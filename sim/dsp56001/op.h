/* An instruction, translated: the functions that execute it, and its operands as those want them. */
#ifndef SIM_DSP56001_OP_H
#define SIM_DSP56001_OP_H

#include "isa/dsp56001/instruction.h"

typedef struct D56 D56;
typedef struct Op Op;
typedef void Handler(D56 *chip, const Op *op);

/* The clocks that a chain has left, and the instructions that it has executed, in one number: see chain.h. */
typedef int32_t Budget;

/* Executes an Op and the rest of its chain. */
typedef void Link(D56 *chip, const Op *op, Budget left);

/* A word of memory is kept as an accumulator would hold it, so that most moves only copy. */
typedef int64_t Cell;

typedef enum {
    ACCESS_REGISTER,
    ACCESS_IMMEDIATE,
    ACCESS_ABSOLUTE,
    ACCESS_POST_UPDATE, /* (r) too, as an update by nothing */
    ACCESS_INDEXED,
    ACCESS_PREDECREMENT
} AccessKind;

typedef enum { STEP_PLUS_N, STEP_MINUS_N, STEP_DOWN, STEP_UP, STEP_NONE, STEPS } Step;
typedef enum { BANK_R, BANK_N, BANK_M, BANKS } Bank;

/* An R register with its N and M, and what follows from them. A step within its buffer changes only R. */
typedef struct {
    uint32_t registers[BANKS];
    int32_t changes[STEPS];
    uint32_t base;        /* of the buffer that it is in, which for a linear pointer is all memory */
    uint32_t modulus;     /* 0 for reverse carry */
    uint32_t last_offset; /* in the buffer */
    uint32_t base_mask;
    uint32_t near_end; /* below this, it is on chip and can go up by one in its buffer */
} Pointer;

typedef struct {
    uint8_t kind;   /* an AccessKind */
    uint8_t number; /* a D56Register */
    SpaceId space;
    union {
        uint8_t step;  /* of an indirect operand */
        uint8_t bank;  /* of an R, N or M register */
        uint8_t whole; /* of a register of the data ALU: itself, or the accumulator that it is a part of */
    };
    uint32_t value;   /* an immediate, as its destination takes it, or an address */
    Pointer *pointer; /* of an indirect operand, or of an R, N or M register */
} Access;

/* A stretch of X or Y memory whose words lie side by side, and all cost the same. */
typedef struct {
    Cell *cells;
    uint32_t first;
    uint32_t size;
} Window;

struct Op {
    Link *run;           /* in a chain */
    const Op *following; /* the Op at `next` */
    Budget cost;         /* as long as its moves stay in their windows */

    int64_t factor;      /* of a product, with its sign */
    uint8_t accumulator; /* of the arithmetic */
    uint8_t inputs[2];   /* its other registers */
    uint8_t addend;      /* of a product: the accumulator, or no register */
    uint8_t condition;
    bool may_spin; /* it jumps to itself, and nothing that it does can change that */
    bool is_sum;   /* d56_run_sum() can repeat it */
    bool is_translated;
    uint8_t queue_clocks; /* the part of the cost that comes from sharing the bus with its own fetch */
    Access operands[4];   /* of the move, or of an instruction that has no parallel move */

    Window windows[2]; /* where each of its two moves has last found memory */

    Link *fallback;      /* of a move: the `run` for it with no near streams and no condition */
    Handler *perform;    /* its effect alone, whatever the state of the chip */
    Handler *arithmetic; /* what a parallel move goes with */

    uint32_t addressing; /* the R, N and M registers that it may make addresses from, from bit 0 on */
    uint16_t next;       /* the address behind it */
    uint8_t clocks;      /* with the wait states of its own fetch */
    uint8_t fetch_waits;
};

#endif
