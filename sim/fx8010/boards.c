/* The boards that carry an FX8010. */
#include "isa/fx8010/chip.h"
#include "sim/fx8010/core.h"

#define FX8010(name, slots)                                                                                            \
    .chip = (name), .clock_rate = (slots)*FX_SAMPLE_RATE, .sample_rate = FX_SAMPLE_RATE, .channels = 2,                \
    .input_channels = 2, .is_sample_locked = true

static const Board with_emu10k1[] = {
    {FX8010("emu10k1", 512), .name = "live", .description = "a Sound Blaster Live!, with 1M words of external TRAM"},
    {FX8010("emu10k1", 512), .description = "a bare EMU10K1, with 1M words of external TRAM"},
};

const BoardList emu10k1_boards = {with_emu10k1, COUNT_OF(with_emu10k1)};

static const Board with_emu10k2[] = {
    {FX8010("emu10k2", 1024), .name = "audigy", .description = "an Audigy, with 1M words of external TRAM"},
    {FX8010("emu10k2", 1024), .description = "a bare EMU10K2, with 1M words of external TRAM"},
};

const BoardList emu10k2_boards = {with_emu10k2, COUNT_OF(with_emu10k2)};
