/* The delay memory, and the engine that moves a word for each tap between two samples. */
#ifndef SIM_FX8010_TRAM_H
#define SIM_FX8010_TRAM_H

#include "isa/fx8010/chip.h"
#include "sim/fx8010/cell.h"

typedef struct Tram Tram;

Tram *tram_new(Arena *arena, const FxMap *map);
void tram_reset(Tram *tram);

/* By an address in the space FX_T. False where there is no memory. */
bool tram_peek(const Tram *tram, uint32_t address, uint16_t *word);
bool tram_poke(Tram *tram, uint32_t address, uint16_t word);

/* The chip must have the tap. */
uint32_t tram_control(const Tram *tram, uint32_t tap);
void tram_set_control(Tram *tram, uint32_t tap, uint32_t control);

/* Takes the taps' data and address registers. Returns the new DBAC, in the form of an address. */
int32_t tram_move(Tram *tram, FxCell *data, const FxCell *addresses);

#endif
