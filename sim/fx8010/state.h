/* All that an FX8010 holds, for the files of this folder. */
#ifndef SIM_FX8010_STATE_H
#define SIM_FX8010_STATE_H

#include "isa/fx8010/arithmetic.h"
#include "sim/fx8010/core.h"
#include "sim/fx8010/tram.h"

enum { FX_MOST_INPUTS = 0x60, FX_MOST_OUTPUTS = 0x40, CCR_MASK = 0x1f };

/* A cell below FX_OPERAND_LIMIT is what a program reads at that address. Writes that it cannot read back go above. */
enum { CELL_OUTPUTS = FX_OPERAND_LIMIT, CELL_DISCARD = CELL_OUTPUTS + FX_MOST_OUTPUTS, CELL_COUNT };

typedef struct Fx8010 Fx8010;
typedef struct Slot Slot;

/* Executes a slot and the rest of its row. The slot before passes on the accumulator's halves, or its R in `high`. */
typedef void Handler(Fx8010 *chip, const Slot *slot, int64_t high, uint32_t low);

/* What a running row needs of an instruction. Its operands are cells. */
struct Slot {
    Handler *handler;
    uint16_t r;
    uint16_t a;
    uint16_t x;
    uint16_t y;
};

typedef enum {
    SLOT_EMPTY, /* the word is 0 */
    SLOT_PLAIN,
    SLOT_SKIP,
    SLOT_SPECIAL, /* it interrupts or is at fault */
} SlotKind;

/* A SKIP's test word seldom changes, so its verdicts are worked out with the rows. */
typedef struct {
    int32_t word;
    uint32_t verdicts; /* a bit for each value of CCR */
} KnownTest;

/* The rest of what is known about an instruction. */
typedef struct {
    SlotKind kind;
    FxOpcode opcode;
    bool a_is_accumulator;
    bool reads_ccr;
    bool interrupts; /* R is the interrupt register */
    bool is_at_fault;

    /* These are found with the rows. */
    KnownTest test;
    bool is_passed_r;     /* rather than the accumulator */
    uint16_t row_end;     /* just past the row of empty slots, or of plain ones, that it is in */
    uint16_t used_before; /* how many of the slots before it are not empty */
} SlotFacts;

struct Fx8010 {
    Core core;
    const FxMap *map;
    Tram *tram;

    /* From here on, a reset clears everything. */
    uint32_t pc;
    uint32_t skip_end; /* the slots before it are passed over */
    FxAccumulator accumulator;
    uint32_t interrupts;
    uint64_t noise;
    bool has_inputs;     /* of this sample */
    bool knows_the_rows; /* the handlers and all the facts are true */
    FxCell cells[CELL_COUNT];
    Slot slots[FX_MOST_INSTRUCTIONS + 1];
    SlotFacts facts[FX_MOST_INSTRUCTIONS + 1];
    uint64_t words[FX_MOST_INSTRUCTIONS];
    CoreSaturation saturations[FX_MOST_INSTRUCTIONS];
};

static inline FxCell *fx_fixed_cell(Fx8010 *chip, FxFixed fixed) {
    return &chip->cells[chip->map->fixed.first + fixed];
}

/* memory.c */
bool fx_core_peek(Core *core, Address address, uint64_t *word);
bool fx_core_poke(Core *core, Address address, uint64_t word);

/* Records what is wrong with a slot that `is_at_fault`. */
void fx_core_blame(Fx8010 *chip, uint32_t slot);

/* rows.c */
void fx_core_find_rows(Fx8010 *chip);

/* run.c */
Stop fx_core_run(Core *core, uint64_t until);
Stop fx_core_step(Core *core, uint64_t until);
void fx_core_draw_noise(Fx8010 *chip);

#endif
