/* The inside of the TMS320C32's core. A word is translated once into an Op, which makes its accesses to memory
 * (traffic.h) and then computes (operations.h). That is one Step or several, each of which ends by calling the next, so
 * straight code runs as one chain of jumps (chain.h). Whatever else needs doing makes the chain end early, through
 * c32_attend().
 *
 * A clock is one instruction cycle. While an instruction runs, the count stands at the end of its read phase. */
#ifndef SIM_TMS320C3X_STATE_H
#define SIM_TMS320C3X_STATE_H

#include "sim/execution.h"
#include "sim/tms320c3x/op.h"

enum { ADDRESS_MASK = C3X_MEMORY_SIZE - 1, NO_ADDRESS = 2 * C3X_MEMORY_SIZE };
enum { BLOCKS_START = 0x87fe00, BLOCKS_END = 0x880000 };
enum { PAGE_WORDS = 256, PAGES = C3X_MEMORY_SIZE / PAGE_WORDS, SEGMENT_WORDS = 32 };
enum { EXTERNAL_LINES = 0x800, BLOCK_LINES = (BLOCKS_END - BLOCKS_START) / SEGMENT_WORDS };

/* Behind the chip's registers: places for the words that an instruction reads, for a base as it was, and for what is
 * dropped. */
enum { FIRST_WORD = C3X_REGISTERS, SECOND_WORD, BASE_COPY, DISCARD, ALL_REGISTERS };

enum {
    ST_C = 1 << 0,
    ST_V = 1 << 1,
    ST_Z = 1 << 2,
    ST_N = 1 << 3,
    ST_UF = 1 << 4,
    ST_LV = 1 << 5,
    ST_LUF = 1 << 6,
    ST_FLAGS = (1 << 7) - 1,
    ST_OVM = 1 << 7,
    ST_RM = 1 << 8,
    ST_CF = 1 << 10,
    ST_CE = 1 << 11,
    ST_CC = 1 << 12,
    ST_GIE = 1 << 13,
    ST_EDGES = 1 << 14
};

/* The bits of IF and of IE's lower half, most urgent first. */
enum { INT0 = 1 << 0, XINT = 1 << 4, RINT = 1 << 5, TINT0 = 1 << 8, DINT0 = 1 << 10, INTERRUPTS = 0xf3f };

/* The condition U. */
enum { ALWAYS = 0 };

/* The Ops of an aligned run of SEGMENT_WORDS. */
typedef struct {
    uint32_t base;             /* that its links were made for */
    uint32_t linked;           /* a bit for each Op that may have a link */
    Op ops[SEGMENT_WORDS + 1]; /* the last is only a link, which is always cut */
} Line;

/* The way to a page. One off the chip is slow until the first access, and stays so unless it is RAM that answers at
 * once. A block on the chip is shared while instructions come from it, and else free. */
typedef enum { PORT_SLOW, PORT_BUS, PORT_SHARED_BLOCK, PORT_FREE_BLOCK } Port;

typedef struct {
    uint32_t start;
    uint32_t size;
} Span;

typedef enum { IOSTRB, STRB0, STRB1, STROBES } StrobeId;

typedef struct {
    uint32_t control;
    uint32_t last_address;
} Strobe;

typedef struct {
    bool is_on_bus[PAGES];
    bool is_used[PAGES];
    uint16_t used[PAGES]; /* the pages off the chip that a reset has to clear */
    size_t used_count;
    bool is_code[C3X_MEMORY_SIZE]; /* the words whose Ops a write has to drop, which are all on the chip */
    uint32_t words[C3X_MEMORY_SIZE];
} Memories;

/* The aligned run of SEGMENT_WORDS that instructions are coming from. */
typedef struct {
    uint32_t base;  /* or NO_ADDRESS */
    uint32_t ready; /* a bit for each of `words` that needs no bus */
    const uint32_t *words;
    Line *line;
} Window;

/* What the chain that is under way may run. */
typedef struct {
    const Op *end;   /* it is behind the last word, or else behind the window */
    const Op *again; /* the first Op, if the stretch is a whole repeat and needs no fetch; else NULL */
    uint64_t length;
} Stretch;

/* What circular addressing last made of BK. */
typedef struct {
    uint32_t size;
    uint32_t mask;
} Circle;

typedef struct {
    uint32_t base;
    uint32_t present;
    uint32_t words[SEGMENT_WORDS];
} Segment;

typedef struct {
    Segment segments[2];
    unsigned recent;
    Segment *filling;             /* the window's, if it takes what is fetched */
    uint32_t held[SEGMENT_WORDS]; /* stands for the instruction register, during an RPTS */
} Cache;

/* The counter is brought up to date only when it is looked at, or interrupts. */
typedef struct {
    uint32_t control;
    uint32_t counter;
    uint32_t period;
    uint64_t counted_at;
} Timer;

typedef struct {
    uint32_t control;
    uint32_t source;
    uint32_t destination;
    uint32_t count;
    uint32_t word;
    bool has_word;
    bool has_event;
    uint64_t ready_at;
} Channel;

typedef struct {
    Channel channels[2];
    unsigned favoured; /* where the channels take turns */
    uint64_t free_at;
} Dma;

/* One direction of the serial port: the register that the program sees, and the shift register. */
typedef struct {
    uint32_t pins;
    uint32_t data;
    uint32_t shifter;
    bool has_data;
    bool has_shifted;
} SerialSide;

typedef struct {
    uint32_t control;
    uint32_t timer[3];
    SerialSide out;
    SerialSide in;
    bool has_overrun;
    uint64_t next_frame; /* NEVER while both sides are in reset */
} SerialPort;

typedef struct {
    uint16_t for_dsp;
    uint16_t for_host;
    uint16_t on_its_way;
    bool has_word_for_dsp;
    bool has_word_for_host;
    bool is_ready;
    bool has_transferred; /* since the step began */
    uint64_t arrives_at;  /* of the word on its way, or NEVER */
    uint64_t taken_at;    /* when the host's last read is over */
    uint64_t free_at;     /* and its last access of either kind */
} HostPort;

typedef enum { RUNNING, WAITING, SPINNING, HALTED } Activity;

struct C32 {
    Core core;         /* first, so that a pointer to it is one to all this */
    uint64_t deadline; /* a chain runs until this clock */
    uint32_t pc;
    uint32_t history;   /* what the last two instructions can still make the next one wait for */
    uint32_t last_word; /* of the delay slots or the repeat that is under way, or NO_ADDRESS */
    Window window;
    Stretch stretch;
    Circle circle;
    Span free_blocks;
    uint32_t shared_page;   /* or PAGES */
    uint32_t written_first; /* the address, for WRITE_AGAIN */
    uint64_t bus_free_at;
    uint64_t block_used_at; /* the last cycle with an operand in the shared block */
    Flags flags;
    Flags spare_flags;
    Register registers[ALL_REGISTERS]; /* ST's flags are not kept here */

    bool is_in_delay;
    bool repeats_single;
    bool holds_request;   /* that one of those two keeps waiting */
    uint32_t after_delay; /* where the program goes on */
    Activity activity;
    unsigned spin_cycles;
    unsigned calls; /* and interrupts that have not returned */

    Cache cache;
    Strobe strobes[STROBES];
    Timer timers[2];
    Dma dma;
    SerialPort serial;
    HostPort host;

    /* A reset makes zeros of everything from `deadline` to here. */
    bool pauses_on_transfer;
    uint32_t truths[ST_FLAGS + 1]; /* for each state of the flags, a bit for each condition */
    Line held_line;
    Line block_lines[BLOCK_LINES];
    Line external_lines[EXTERNAL_LINES];
    Memories memory;
};

static inline void c32_attend(C32 *chip) {
    chip->deadline = 0;
}

ALWAYS_INLINE bool c32_is_set(const C32 *chip, uint32_t bit) {
    return (chip->registers[C3X_ST].bits & bit) != 0;
}

static inline void c32_request(C32 *chip, uint32_t interrupt) {
    chip->registers[C3X_IF].bits |= interrupt;
    c32_attend(chip);
}

ALWAYS_INLINE uint64_t c32_outcome(uint32_t result, uint32_t other_flags) {
    return (uint64_t)other_flags << C3X_WORD_BITS | result;
}

ALWAYS_INLINE uint32_t c32_flags(const C32 *chip) {
    const Flags *flags = &chip->flags;
    uint32_t sign = (int32_t)flags->outcome < 0 ? ST_N : 0;
    uint32_t zero = (uint32_t)flags->outcome == 0 ? ST_Z : 0;
    return sign | zero | (uint32_t)(flags->outcome >> C3X_WORD_BITS) | flags->carry | flags->latches;
}

ALWAYS_INLINE bool c32_holds(const C32 *chip, unsigned condition) {
    return condition == ALWAYS || (chip->truths[c32_flags(chip)] >> condition & 1) != 0;
}

/* Ends the run after this instruction. */
PRINTF_LIKE(2, 3) void c32_fault(C32 *chip, const char *format, ...);

#endif
