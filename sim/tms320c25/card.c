/* The host port is a latch in each direction. The one towards the card is its port 5, and BIO is that latch's flag. */
#include "sim/tms320c25/card.h"

#include <math.h>

#include "sim/tms320c25/eprom.h"
#include "sim/tms320c25/leonard.h"

enum { ALL_PINS = 1 << C25_INT0 | 1 << C25_INT1 | 1 << C25_INT2 };

void c25_burn_eprom(uint16_t words[EPROM_SIZE]) {
    for (const struct eprom_block *block = eprom_blocks; block->count > 0; block++) {
        for (uint32_t i = 0; i < block->count; i++) {
            words[block->address + i] = (uint16_t)block->words[i];
        }
    }
    for (int k = 0; k < C25_SINE_SIZE; k++) {
        words[C25_SINE_ADDRESS + k] = (uint16_t)lround(INT16_MAX * sin(2 * M_PI * k / C25_SINE_SIZE));
    }
}

uint16_t c25_card_input(C25 *chip, unsigned port) {
    if (port != HOST_PORT) {
        c25_fault(chip, "a read of port %u; the card has an input only at port %d", port, HOST_PORT);
        return 0;
    }
    chip->bio = true;
    return chip->memory.ports[HOST_PORT];
}

void c25_card_output(C25 *chip, unsigned port, uint16_t word) {
    if (port == HOST_PORT) {
        chip->host.word = word;
        chip->host.has_word = true;
    } else if (port == REQUEST_PORT) {
        chip->host.is_requesting = true;
    } else {
        c25_fault(chip, "a write to port %u; the card has outputs only at ports %d and %d", port, HOST_PORT,
                  REQUEST_PORT);
    }
}

/* ---- The host's side */

bool c25_host_interrupt(Core *card, C25Pin pin) {
    C25 *chip = (C25 *)card;
    bool is_free = (chip->requests >> pin & 1) == 0;
    chip->requests |= 1U << pin;
    return is_free;
}

bool c25_host_send(Core *card, uint16_t word) {
    C25 *chip = (C25 *)card;
    if (!chip->bio) {
        return false;
    }
    chip->memory.ports[HOST_PORT] = word;
    chip->bio = false;
    return true;
}

bool c25_host_receive(Core *card, uint16_t *word) {
    HostPort *port = &((C25 *)card)->host;
    if (!port->has_word) {
        return false;
    }
    *word = port->word;
    port->has_word = false;
    return true;
}

C25HostStatus c25_host_status(const Core *card) {
    const C25 *chip = (const C25 *)card;
    return (C25HostStatus){!chip->bio, chip->host.has_word, chip->host.is_requesting, chip->requests & ALL_PINS};
}

void c25_host_clear_request(Core *card) {
    ((C25 *)card)->host.is_requesting = false;
}
