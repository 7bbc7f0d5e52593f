/* A Leonard card as its chip sees it: the EPROM and the ports. host_port.h has the other side. */
#ifndef SIM_TMS320C25_CARD_H
#define SIM_TMS320C25_CARD_H

#include "sim/tms320c25/state.h"

enum { EPROM_SIZE = 0x1000, HOST_PORT = 5, REQUEST_PORT = 7 };

static inline bool c25_is_card(const C25 *chip) {
    return chip->core.board->cards > 0;
}

void c25_burn_eprom(uint16_t words[EPROM_SIZE]);

uint16_t c25_card_input(C25 *chip, unsigned port);
void c25_card_output(C25 *chip, unsigned port, uint16_t word);

#endif
