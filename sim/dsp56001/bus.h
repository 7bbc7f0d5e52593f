/* Memory: on chip, on the board, and the clocks that going off chip costs. */
#ifndef SIM_DSP56001_BUS_H
#define SIM_DSP56001_BUS_H

#include "sim/dsp56001/state.h"

/* In the spare bits of a Cell of the board's RAM: an Op may have been made from it. */
enum { CODE_MARK = 1 };

void d56_bus_create(D56 *chip, Arena *arena);
void d56_bus_clear(D56 *chip);

/* Call this when omr has changed. */
void d56_bus_remap(D56 *chip);

void d56_set_bus_control(D56 *chip, uint32_t word);

/* The wait states of fetching the word at an address. */
unsigned d56_fetch_waits(const D56 *chip, uint32_t address);

/* Notes that an Op was made from the word at an address, so that a write there forgets it. */
void d56_note_translation(D56 *chip, uint32_t address);

bool d56_bus_peek(const D56 *chip, SpaceId space, uint32_t address, uint32_t *word);
bool d56_bus_poke(D56 *chip, SpaceId space, uint32_t address, uint32_t word);

/* NULL if the board has none at the address. */
const RamWindow *d56_ram_at(const D56 *chip, SpaceId space, uint32_t address);

/* Call this for words of that RAM which may be written other than through these functions. */
void d56_note_written(D56 *chip, uint32_t index, uint32_t count);

/* What one instruction has had of the external bus. */
typedef struct {
    unsigned spaces; /* a bit for each */
    unsigned clocks; /* that its data has cost */
} BusUse;

/* The `spaces` that the fetch of the instruction in front of an address takes. */
unsigned d56_spaces_of_fetch(const D56 *chip, uint32_t next);

void d56_add_bus_use(const D56 *chip, BusUse *use, SpaceId space, uint32_t address);

uint32_t d56_read_far(D56 *chip, SpaceId space, uint32_t address);
void d56_write_far(D56 *chip, SpaceId space, uint32_t address, uint32_t word);

ALWAYS_INLINE uint32_t d56_read(D56 *chip, SpaceId space, uint32_t address) {
    if (USUALLY(address < PAGE_SIZE && space != D56_P)) {
        return d56_middle_word(chip->bus.on_chip[space][address]);
    }
    return d56_read_far(chip, space, address);
}

ALWAYS_INLINE void d56_write(D56 *chip, SpaceId space, uint32_t address, uint32_t word) {
    if (USUALLY(address < PAGE_SIZE && space != D56_P)) {
        chip->bus.on_chip[space][address] = d56_as_accumulator(word);
    } else {
        d56_write_far(chip, space, address, word);
    }
}

#endif
