/* The functions that execute a slot. Each is fx_outcome() for one shape of instruction, so it does only the work that
 * the shape needs. */
#ifndef SIM_FX8010_HANDLERS_H
#define SIM_FX8010_HANDLERS_H

#include "sim/fx8010/state.h"

/* Where a handler takes an operand from. Every operand but the accumulator is in its cell, if nowhere nearer. */
typedef enum {
    FROM_CELL,
    FROM_ACC,
    FROM_LAST, /* the R that the slot before has passed on */
    FROM_ZERO,
    FROM_MINUS, /* the fraction -1 */
} Source;

/* What a handler makes. Every instruction sets the accumulator and CCR, but only the next can see them. */
typedef enum {
    MAKES_R,    /* stores R, and passes it on */
    MAKES_ACC,  /* passes the accumulator on; R is thrown away */
    MAKES_BOTH, /* stores R, and passes the accumulator on */
    MAKES_ALL,  /* stores R, the accumulator and CCR, and ends the row */
} Making;

typedef struct {
    FxOpcode opcode;
    Source a;
    Source x;
    Source y;
    Making making;
} Shape;

/* The fastest handler for an instruction other than SKIP. The shape names the nearest source of each operand. */
Handler *fx_handler_for(Shape shape);

/* The handler that executes such an instruction as a row of its own. */
Handler *fx_lone_handler(FxOpcode opcode, bool a_is_accumulator);

#endif
