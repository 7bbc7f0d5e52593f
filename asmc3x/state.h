/* What the TMS320C3x adds to a pass. */
#ifndef ASMC3X_STATE_H
#define ASMC3X_STATE_H

#include "isa/tms320c3x/table.h"
#include "ti/statement.h"

/* A register's name is reserved with this plus its number. */
enum { C3X_NAME_R0 = 1 };

/* The last instruction, which a line with || may yet join. */
typedef struct {
    Mark end;
    C3xLine line;
    bool is_open;
    bool was_refused;
} C3xFirstHalf;

/* The last instructions, for the listing's cycles. */
typedef struct {
    Mark end;
    C3xTiming recent[3]; /* the last one first */
    unsigned runs;       /* of the last one */
    unsigned more_runs;  /* of the next one, after an RPTS whose count is known */
} C3xPipeline;

typedef struct C3xSpan C3xSpan;

typedef struct {
    unsigned version; /* from .version or -v; 0 if there was none */
    bool has_gaps;    /* an instruction was refused */
    C3xFirstHalf first_half;
    C3xPipeline pipeline;
    VECTOR(C3xSpan) spans;
    Table singles; /* instruction.c: by their text */
} C3xState;

#endif
