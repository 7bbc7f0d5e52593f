/* The inside of the TMS320C25's core. Each word of program memory is translated once into an Op, which holds the
 * function that executes it and its cycles. That function ends by calling the next Op's (steps.h). Whatever else needs
 * doing (an interrupt, a repeat, a wait) makes the run of them end early, through c25_attend(). A clock of this core is
 * one cycle of the chip. */
#ifndef SIM_TMS320C25_STATE_H
#define SIM_TMS320C25_STATE_H

#include "isa/tms320c25/instruction.h"
#include "sim/execution.h"
#include "sim/tms320c25/host_port.h"

enum { POINTERS = 8, STACK_LEVELS = 8, NO_POINTER = POINTERS };

/* Memory is mapped in blocks of the size of B2. */
enum { BLOCK_SIZE = 0x20, BLOCKS = C25_MEMORY_SIZE / BLOCK_SIZE };
enum { B2_START = 0x60, B0_START = 0x200, B1_START = 0x300, EXTERNAL_DATA_START = 0x400, B0_AS_PROGRAM = 0xff00 };

/* The first words of data memory. */
typedef enum { DRR, DXR, TIM, PRD, IMR, GREG, MAPPED_REGISTERS } MappedRegister;

/* C25.status has ST0 above ST1, but for the fields that most instructions use, which have members of their own. */
enum {
    STATUS_PM = 3,
    STATUS_TXM = 1 << 2,
    STATUS_FO = 1 << 3,
    STATUS_XF = 1 << 4,
    STATUS_FSM = 1 << 5,
    STATUS_HM = 1 << 6,
    STATUS_SXM = 1 << 10,
    STATUS_TC = 1 << 11,
    STATUS_CNF = 1 << 12,
    STATUS_INTM = 1 << (C25_WORD_BITS + 9),
    STATUS_OVM = 1 << (C25_WORD_BITS + 11),
    STATUS_OV = 1 << (C25_WORD_BITS + 12)
};

/* The bits of IMR and of C25.requests, most urgent first. The three pins come before these. */
enum { TINT = 1 << 3, RINT = 1 << 4, XINT = 1 << 5, SERIAL_INTERRUPTS = RINT | XINT };

/* What decides the cycles of one run of an instruction. */
enum { COST_EXTERNAL_DATA = 1 << 0, COST_EXTERNAL_OTHER = 1 << 1, COST_REPEATED = 1 << 2, COSTS = 1 << 3 };

typedef struct C25 C25;
typedef struct Op Op;
typedef void Handler(C25 *chip, const Op *op);

/* `clocks` stands for Core.clocks, and the Op for the program counter, until the last Step of a run. */
typedef void Step(C25 *chip, const Op *op, uint64_t clocks);

/* The ways of executing an operation, all made from its one definition. */
typedef struct {
    Handler *once; /* whatever it meets */
    Step *direct;  /* or with no operand in memory */
    Step *indirect;
    Handler *repeat; /* NULL if it has no loop of its own */
} Execution;

struct Op {
    Step *start; /* NULL until the word has been translated */
    const Op *behind;
    const Execution *execution;
    uint8_t cycles[COSTS];
    uint16_t address;
    uint16_t next;     /* the address behind it */
    uint16_t constant; /* or the address in its second word */
    uint8_t number;    /* a shift, a port, a bit code, a mode or an auxiliary register */
    uint8_t operation; /* a C25Operation */
    bool may_spin;     /* it branches to itself, and nothing that it does can change that */

    bool is_indirect;
    bool is_in_ram;       /* only in a copy: its operand is known to be, and has been paid for */
    uint8_t offset;       /* of a direct address */
    uint8_t modifier;     /* a C25Modifier */
    int8_t step;          /* of one that does not use AR0 */
    uint8_t next_pointer; /* or NO_POINTER */
};

typedef enum { BLOCK_ABSENT, BLOCK_ON_CHIP, BLOCK_EXTERNAL, BLOCK_EPROM } BlockKind;

typedef struct {
    uint8_t data_blocks[BLOCKS]; /* each a BlockKind */
    uint8_t program_blocks[BLOCKS];
    bool is_translated[BLOCKS];
    bool is_b0_translated; /* or whatever else lies at those addresses */
    uint16_t ports[C25_PORTS];
    uint16_t data[C25_MEMORY_SIZE];
    uint16_t program[C25_MEMORY_SIZE]; /* only what is off the chip: B0 is always in `data` */
} Memories;

/* TIM is never counted down: it is the time that is left. */
typedef struct {
    uint64_t zero_at;
    bool has_requested; /* TINT, for that moment */
} Timer;

/* A program can miss a sample only once it has shown that it means to send one at each interrupt. */
typedef struct {
    bool is_in_use;
    bool has_interrupted;
    bool is_streaming; /* DXR has been written since then */
    bool has_new_word;
} SerialPort;

typedef struct {
    uint16_t word; /* that the card wrote */
    bool has_word;
    bool is_requesting;
} HostPort;

typedef struct {
    bool is_under_way;
    unsigned runs;  /* that are done, and so the offset of a table's address; 0 outside a repeat */
    unsigned count; /* of all the runs */
    Op op;
} Repeat;

struct C25 {
    Core core;         /* first, so that a pointer to it is one to all this */
    uint64_t deadline; /* Steps follow each other until this clock */
    unsigned cost;     /* of the instruction under way, a set of COST_ bits */

    uint32_t acc;
    uint32_t p;
    uint32_t status;
    uint16_t pc;
    uint16_t t;
    uint16_t page; /* DP, as the address of its first word */
    unsigned arp;
    unsigned arb;
    bool carry;
    bool bio;
    uint16_t ar[POINTERS];
    uint16_t stack[STACK_LEVELS]; /* from the top */
    unsigned calls;               /* and interrupts that have not returned */

    unsigned requests;
    uint64_t shielded_at;   /* no interrupt is taken while Core.instructions is this */
    unsigned stale_fetches; /* a bit for each of the next two fetches that sees B0 where CNF no longer puts it */
    bool is_waiting;
    uint8_t spin_cycles; /* of the branch to itself that has just been taken, or 0 */
    Repeat repeat;
    Timer timer;
    SerialPort serial;
    HostPort host;

    /* Power-on makes zeros of everything from `deadline` to here. */
    C25Chain *chain;
    Op *ops;
    Memories memory;
};

struct C25Chain {
    C25 *cards[C25_MAX_CARDS];
    size_t count;
    uint64_t next_frame;
    uint32_t frame_cycles;
};

static inline void c25_attend(C25 *chip) {
    chip->deadline = 0;
}

ALWAYS_INLINE bool c25_is_set(const C25 *chip, uint32_t bit) {
    return (chip->status & bit) != 0;
}

ALWAYS_INLINE void c25_set_bit(C25 *chip, uint32_t bit, bool value) {
    chip->status = value ? chip->status | bit : chip->status & ~bit;
}

ALWAYS_INLINE void c25_push(C25 *chip, uint16_t word) {
    memmove(chip->stack + 1, chip->stack, sizeof chip->stack - sizeof word);
    chip->stack[0] = word;
}

ALWAYS_INLINE uint16_t c25_pop(C25 *chip) {
    uint16_t word = chip->stack[0];
    memmove(chip->stack, chip->stack + 1, sizeof chip->stack - sizeof word);
    return word;
}

/* Ends the run after this instruction. */
PRINTF_LIKE(2, 3) void c25_fault(C25 *chip, const char *format, ...);

#endif
