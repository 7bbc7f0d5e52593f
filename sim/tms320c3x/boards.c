/* The boards that carry a TMS320C32. */
#include "isa/tms320c3x/chip.h"
#include "sim/tms320c3x/core.h"
#include "sim/tms320c3x/tiger32.h"

#define C32_CLOCKS .chip = "tms320c3x", .clock_rate = TIGER_CYCLE_RATE, .sample_rate = TIGER_SAMPLE_RATE, .channels = 2
#define TIGER_BANK(start)                                                                                              \
    { C3X_M, (start), (start) + TIGER_BANK_SIZE, (start), TIGER_BANK_SIZE }

static const Board boards[] = {
    {
        C32_CLOCKS,
        .name = "tiger32",
        .description = "a Tiger32: a TMS320C32 with 512 words at 0x87fe00, and 32K each at 0 and at 0x900000",
        .windows = {TIGER_BANK(TIGER_BANK_0), TIGER_BANK(TIGER_BANK_1)},
        .host_bits = 16,
    },
    {
        C32_CLOCKS,
        .description = "a bare TMS320C32: RAM at every address but those of the peripherals",
        .windows = {{C3X_M, 0, C3X_MEMORY_SIZE, 0, C3X_MEMORY_SIZE}},
    },
};

const BoardList tms320c3x_boards = {boards, COUNT_OF(boards)};
