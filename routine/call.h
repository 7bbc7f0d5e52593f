/* One call of a TMS320C3x macro as a whole program for the Tiger32. dspwrap measures the very program that libdsphost
 * runs. It is assembled anew for each call, since a macro's code depends on its constants. */
#ifndef ROUTINE_CALL_H
#define ROUTINE_CALL_H

#include <dspkit/routine.h>

#include "asm/assembly.h"

/* How messages name the program. */
#define ROUTINE_SOURCE "(a call)"

/* Labels of the program: the macro's first word, and the one behind its last. From there the program sends the host the
 * timer's count, and then each output or updated array in the order of the arguments. */
#define ROUTINE_BEGIN "dspkit_begin"
#define ROUTINE_END "dspkit_end"

/* The timer counts once in two cycles. Starting and reading it adds about so many, depending on the cache. */
enum { ROUTINE_CYCLES_A_COUNT = 2, ROUTINE_TIMER_CYCLES = 8 };

typedef struct {
    uint32_t address;
    uint32_t count;
} RoutineArray;

/* The sine table takes far longer to assemble than a call. So calls from one source may share its words. */
typedef struct {
    Arena *arena;
    VECTOR(uint64_t) words; /* none until the first call has been built */
} RoutineTable;

typedef struct {
    const DspkitRoutine *routine;
    const DspkitRoutineValue *values;
    RoutineTable *table;  /* or NULL */
    RoutineArray *arrays; /* for each argument; empty for what is no array */
    const char *text;     /* the call as a line of source */
    Object *image;        /* without the arrays' words */
    Strings inputs;       /* the files that were read */
} RoutineCall;

static inline bool routine_is_integer(DspkitRoutineRole role) {
    return role == DSPKIT_ROUTINE_CONSTANT || role == DSPKIT_ROUTINE_COUNT;
}

static inline bool routine_is_array(DspkitRoutineRole role) {
    return role >= DSPKIT_ROUTINE_INPUT && role <= DSPKIT_ROUTINE_SCRATCH;
}

static inline bool routine_is_given(DspkitRoutineRole role) {
    return role == DSPKIT_ROUTINE_INPUT || role == DSPKIT_ROUTINE_UPDATED;
}

static inline bool routine_is_result(DspkitRoutineRole role) {
    return role == DSPKIT_ROUTINE_OUTPUT || role == DSPKIT_ROUTINE_UPDATED;
}

/* layout.c: an extent is a sum of terms, each made of numbers and integer arguments with * and / between them. False
 * if it is not, or if it divides by 0. A value that no memory could hold may be any large number. */
bool routine_extent(const DspkitRoutine *routine, const DspkitRoutineValue *values, const char *extent, int64_t *words);

/* Holds the numbers to their ranges, and gives each array its place. A failure leaves a message in *fault. */
DspkitStatus routine_lay_out(Arena *arena, RoutineCall *call, const char **fault);

/* program.c: assembles and links a call that has been laid out. `where` says how to find what the routine's own source
 * does not define. False after an error. */
bool routine_build(Arena *arena, Diagnostics *diagnostics, RoutineCall *call, AsmOptions where);

/* The address of one of the two labels above. */
uint32_t routine_label(const RoutineCall *call, const char *label);

/* The Tiger32's RAM, which the program and the arrays lie in. */
enum { ROUTINE_MEMORIES = 3 };
extern const RoutineArray routine_memories[ROUTINE_MEMORIES];

/* The first words of the first memory are for the program, its table and its stack. */
enum { ROUTINE_PROGRAM_WORDS = 0x4000 };

#endif
