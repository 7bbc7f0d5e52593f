/* The boards that carry a TMS320C25. */
#include "isa/tms320c25/chip.h"
#include "sim/tms320c25/core.h"

/* A TMS320C25 at 40 MHz counts cycles of four clocks, and the TLC32044 converts at every 504th. */
#define C25_CLOCKS .chip = "tms320c25", .clock_rate = 10000000, .sample_rate = 19841, .channels = 1
#define LEONARD                                                                                                        \
    C25_CLOCKS, .sample_bits = 14, .cards = 1, .host_bits = 16, .windows = {{C25_P, 0x1000, 0x8000, 0, 0x8000}}

static const Board boards[] = {
    {
        LEONARD,
        .name = "leonard",
        .description = "a Leonard C25 card: an EPROM, program RAM from 0x1000 to 0x7fff, and no data RAM off the chip",
        .most_cards = 1,
    },
    {
        LEONARD,
        .name = "multic25",
        .description = "a chain of Leonard C25 cards: program RAM from 0x1000 to 0x7fff, and no data RAM off the chip",
        .most_cards = MAX_CARDS,
    },
    {
        C25_CLOCKS,
        .description = "a bare TMS320C25: RAM at every address that is not reserved",
        .windows = {{C25_P, 0, 0x10000, 0, 0x10000}, {C25_D, 0x400, 0x10000, 0x10000, 0x10000}},
        .sample_bits = 16,
    },
};

const BoardList tms320c25_boards = {boards, COUNT_OF(boards)};
