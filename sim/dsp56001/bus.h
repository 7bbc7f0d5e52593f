/* Memory: on chip, on the board, and the clocks that going off chip costs. */
#ifndef SIM_DSP56001_BUS_H
#define SIM_DSP56001_BUS_H

#include "sim/dsp56001/state.h"

/* In the spare bits of a Cell of the board's RAM: an Op may have been made from it. */
enum { CODE_MARK = 1 };

void d56_bus_create(Dsp *dsp, Arena *arena);
void d56_bus_clear(Dsp *dsp);

/* Call this when omr has changed. */
void d56_bus_remap(Dsp *dsp);

void d56_set_bus_control(Dsp *dsp, uint32_t word);

/* The wait states of fetching the word at an address. */
unsigned d56_fetch_waits(const Dsp *dsp, uint32_t address);

/* Notes that an Op was made from the word at an address, so that a write there forgets it. */
void d56_note_translation(Dsp *dsp, uint32_t address);

bool d56_bus_peek(const Dsp *dsp, SpaceId space, uint32_t address, uint32_t *word);
bool d56_bus_poke(Dsp *dsp, SpaceId space, uint32_t address, uint32_t word);

/* NULL if the board has none at the address. */
const RamWindow *d56_ram_at(const Dsp *dsp, SpaceId space, uint32_t address);

/* Call this for words of that RAM which may be written other than through these functions. */
void d56_note_written(Dsp *dsp, uint32_t index, uint32_t count);

/* What one instruction has had of the external bus. */
typedef struct {
    unsigned spaces; /* a bit for each */
    unsigned clocks; /* that its data has cost */
} BusUse;

/* The `spaces` that the fetch of the instruction in front of an address takes. */
unsigned d56_spaces_of_fetch(const Dsp *dsp, uint32_t next);

void d56_add_bus_use(const Dsp *dsp, BusUse *use, SpaceId space, uint32_t address);

uint32_t d56_read_far(Dsp *dsp, SpaceId space, uint32_t address);
void d56_write_far(Dsp *dsp, SpaceId space, uint32_t address, uint32_t word);

ALWAYS_INLINE uint32_t d56_read(Dsp *dsp, SpaceId space, uint32_t address) {
    if (USUALLY(address < PAGE_SIZE && space != D56_P)) {
        return d56_middle_word(dsp->bus.on_chip[space][address]);
    }
    return d56_read_far(dsp, space, address);
}

ALWAYS_INLINE void d56_write(Dsp *dsp, SpaceId space, uint32_t address, uint32_t word) {
    if (USUALLY(address < PAGE_SIZE && space != D56_P)) {
        dsp->bus.on_chip[space][address] = d56_as_accumulator(word);
    } else {
        d56_write_far(dsp, space, address, word);
    }
}

#endif
