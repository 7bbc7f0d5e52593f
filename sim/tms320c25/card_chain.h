/* Running and stepping a card, with the rest of its chain. */
#ifndef SIM_TMS320C25_CARD_CHAIN_H
#define SIM_TMS320C25_CARD_CHAIN_H

#include "sim/core.h"

/* As CoreClass has them. */
Stop c25_run(Core *core, uint64_t until);
Stop c25_step(Core *core, uint64_t until);

#endif
