/* The boards that carry a DSP56001. */
#include "isa/dsp56001/chip.h"
#include "sim/dsp56001/core.h"

static const Board boards[] = {
    {
        .name = "next",
        .chip = "dsp56001",
        .description = "the NeXT computer: 8K words at $2000, the same in X, Y and P",
        .clock_rate = 25000000,
        .ram_size = 0x2000,
        .windows = {{D56_P, 0x2000, 0x4000, 0, 0x2000},
                    {D56_X, 0x2000, 0x4000, 0, 0x2000},
                    {D56_Y, 0x2000, 0x4000, 0, 0x2000},
                    /* The "XY memory partition", as DSPMapPMemX and DSPMapPMemY in the Music Kit's dsp.h give it. */
                    {D56_X, 0xa000, 0xb000, 0x1000, 0x1000},
                    {D56_Y, 0xa000, 0xb000, 0, 0x1000}},
        .sample_rate = 44100,
        .channels = 2,
    },
    {
        .name = "falcon",
        .chip = "dsp56001",
        .description = "the Atari Falcon: 32K words of P, whose lower half is Y and whose upper half is X",
        .clock_rate = 32000000,
        .ram_size = 0x8000,
        .windows = {{D56_P, 0, 0x10000, 0, 0x8000},
                    {D56_X, 0, 0x10000, 0x4000, 0x4000},
                    {D56_Y, 0, 0x10000, 0, 0x4000}},
        .sample_rate = 49170,
        .channels = 2,
    },
    {
        .chip = "dsp56001",
        .description = "a bare DSP56001: 64K words each of X, Y and P",
        .clock_rate = 25000000,
        .ram_size = 0x30000,
        .windows = {{D56_P, 0, 0x10000, 0, 0x10000},
                    {D56_X, 0, 0x10000, 0x10000, 0x10000},
                    {D56_Y, 0, 0x10000, 0x20000, 0x10000}},
        .sample_rate = 44100,
        .channels = 2,
    },
};

const BoardList dsp56001_boards = {boards, COUNT_OF(boards)};
