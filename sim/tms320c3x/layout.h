/* Where an instruction's operands lie. */
#ifndef SIM_TMS320C3X_LAYOUT_H
#define SIM_TMS320C3X_LAYOUT_H

#include "sim/tms320c3x/state.h"

typedef struct {
    unsigned accesses;
    bool copies_base;   /* one access works on BASE_COPY, which must first be given the other's base */
    bool names_control; /* ST, IE, IF, RS or RE */
} Layout;

/* Fills in the Op's inputs, destinations and accesses, but for their Steps. */
Layout c32_lay_out(C32 *chip, Op *op, const C3xInstruction *instruction);

#endif
