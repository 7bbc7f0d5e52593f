/* The inside of the DSP56001's core. Each word of P memory is translated once into an Op, which holds the functions
 * that execute it. Plain instructions run as a chain, each calling the next. Whatever else needs doing (a peripheral,
 * an interrupt) ends the chain early, through d56_attend(). */
#ifndef SIM_DSP56001_STATE_H
#define SIM_DSP56001_STATE_H

#include "sim/dsp56001/op.h"
#include "sim/dsp56001/peripherals.h"
#include "sim/execution.h"

enum { WORD_MASK = 0xffffff, ADDRESS_MASK = 0xffff, ACCUMULATOR_BITS = 56, POINTERS = 8, STACK_SLOTS = 16 };
enum { PAGE_SIZE = 0x100, PAGES = D56_MEMORY_SIZE / PAGE_SIZE, ON_CHIP_SIZE = 0x200, REAL_SPACES = D56_L };

enum {
    SR_C = 1 << 0,
    SR_V = 1 << 1,
    SR_Z = 1 << 2,
    SR_N = 1 << 3,
    SR_U = 1 << 4,
    SR_E = 1 << 5,
    SR_L = 1 << 6,
    SR_MASK_SHIFT = 8,
    SR_MASK = 3 << SR_MASK_SHIFT,
    SR_SCALE_DOWN = 1 << 10,
    SR_SCALE_UP = 1 << 11,
    SR_TRACE = 1 << 13,
    SR_LOOP = 1 << 15,
    SR_BITS = 0xaf7f
};
enum { OMR_MODE = 3, OMR_DATA_ROMS = 1 << 2, OMR_BITS = 0xc7 };
enum { SP_SLOT = 0x0f, SP_ERROR = 1 << 4, SP_UNDERFLOW = 1 << 5, SP_BITS = 0x3f };

/* An address register that the instruction before has loaded, and what addressing still sees. */
typedef struct {
    D56Register reg; /* or D56_NO_REGISTER */
    uint32_t old_value;
} LateLoad;

typedef enum { PAGE_ABSENT, PAGE_ON_CHIP, PAGE_ROM, PAGE_EXTERNAL } PageKind;

typedef struct {
    Cell *cells;
    PageKind kind;
} Page;

typedef struct {
    Cell on_chip[REAL_SPACES][ON_CHIP_SIZE]; /* the upper halves of X and Y are the ROMs */
    Page pages[REAL_SPACES][PAGES];
    Cell *ram;
    bool *is_written; /* for each block of `ram` */
    bool is_translated[PAGES];
    uint32_t control;     /* the bus control register */
    uint64_t last_user;   /* the instruction, by count, that `used_spaces` is about */
    unsigned used_spaces; /* a bit for each space that it has reached off chip */
} Bus;

/* The interrupts that cannot be masked, most urgent first. */
typedef enum { TRAP_ILLEGAL, TRAP_NMI, TRAP_STACK_ERROR, TRAP_TRACE, TRAP_SWI, TRAPS } Trap;

typedef enum { INTERRUPT_NONE, INTERRUPT_ACCEPTED, INTERRUPT_IN_VECTOR } InterruptStage;

typedef struct {
    uint32_t priorities; /* the interrupt priority register */
    unsigned traps;      /* a bit for each that is pending */
    bool is_asserted[D56_NMI + 1];
    bool has_edge[D56_NMI + 1];

    InterruptStage stage;
    unsigned delay; /* instructions that still run before the vector */
    uint32_t vector;
    uint32_t level;
    uint32_t held_pc;
} Interrupts;

typedef enum { RUNNING, WAITING, STOPPED, BOOTING } Activity;

enum { NO_LOOP = D56_MEMORY_SIZE, LOOP_SLOTS = 2 };

/* An accumulator lies at the top of 64 bits, so that it overflows and carries when they do. */
enum {
    SPARE_BITS = 64 - ACCUMULATOR_BITS,
    SPARE_MASK = (1 << SPARE_BITS) - 1,
    MIDDLE_SHIFT = SPARE_BITS + D56_WORD_BITS
};

struct D56 {
    Core core;         /* first, so that a pointer to it is one to all this */
    uint64_t horizon;  /* nothing is due before this clock */
    uint64_t deadline; /* the chain runs until this one, which is no later; 0 ends it, or says that there is none */
    uint32_t pc;       /* a chain brings it up to date only where something reads it */
    uint32_t loop_end; /* the address behind the open loop, or NO_LOOP */

    /* In a chain: the Op behind the open loop or the repeated instruction, and the one that then runs again. */
    const Op *turn;
    const Op *again;
    uint32_t least_count; /* while lc is above this, going round again is plain */
    Budget refund;        /* of its cost, for a repetition that needs no fetch */

    /* By D56Register. x0 to y1, a and b are in `data`, all as an accumulator would hold them; D56_NO_REGISTER is 0. */
    int64_t data[D56_B + 1];
    uint8_t shifts[D56_B + 1]; /* that bring the word which a move reads to the bottom, in the present scaling mode */
    uint32_t plain_spans[D56_B + 1]; /* how many words a move takes as they stand: 0 if it has to shift */
    uint32_t reg[D56_REGISTERS];     /* the control registers; sr is without what follows */

    /* The results that flags are made from on demand. The spare bits of each are those of sr to invert afterwards. */
    int64_t sign_result; /* for N, Z and V */
    bool carry;
    int64_t size_result; /* for E and U */

    /* For rounding, in the present scaling mode. */
    int64_t half_place;
    int64_t kept_places;

    Pointer pointers[POINTERS];
    LateLoad late;      /* for this instruction */
    LateLoad next_late; /* by this instruction */

    uint32_t stack_high[STACK_SLOTS];
    uint32_t stack_low[STACK_SLOTS];
    bool has_called; /* set by each call, for the sake of one in a vector */
    bool is_repeating;
    uint32_t lc_before_repeat;

    Activity activity;
    bool wants_attention;
    bool is_spinning;
    uint64_t next_event;
    Interrupts interrupts;
    D56Peripherals *peripherals;
    Op *ops;
    uint16_t *aimed; /* the addresses of the Ops that may have a window off the chip's RAM */
    size_t aimed_count;
    Bus bus;
};

/* A word in the middle of an accumulator, with its sign above and zeros below. */
ALWAYS_INLINE int64_t d56_as_accumulator(uint32_t word) {
    return (int64_t)((uint64_t)word << (64 - D56_WORD_BITS)) >> (64 - D56_WORD_BITS - MIDDLE_SHIFT);
}

ALWAYS_INLINE uint32_t d56_middle_word(int64_t value) {
    return (uint32_t)(value >> MIDDLE_SHIFT) & WORD_MASK;
}

static inline void d56_attend(D56 *chip) {
    chip->wants_attention = true;
    chip->deadline = 0;
}

/* Ends the run after this instruction. */
PRINTF_LIKE(2, 3) void d56_fault(D56 *chip, const char *format, ...);

#endif
