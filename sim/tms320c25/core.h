/* The TMS320C25's core. host_port.h has what only its boards have. */
#ifndef SIM_TMS320C25_CORE_H
#define SIM_TMS320C25_CORE_H

#include "sim/core.h"

extern const CoreClass tms320c25_core;
extern const BoardList tms320c25_boards;

/* The same as a peek or a poke of each word, but quick enough to go through all of memory again and again. The words
 * lie within their space. Where there is no memory, a word reads as 0. */
void c25_peek_words(Core *core, Address first, uint32_t count, uint16_t *words);
void c25_poke_words(Core *core, Address first, uint32_t count, const uint16_t *words);

#endif
