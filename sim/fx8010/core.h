/* The core of the EMU10K1 and the EMU10K2. A clock is one instruction slot.
 *
 * Just before a sample's first slot, the converter supplies the board's `input_channels` inputs, from the first on; the
 * other inputs keep what was poked into them. When the last slot ends, it takes the board's `channels` outputs, and the
 * taps move. So a frame comes out in the same sample that it went in. A copy of a board may have as many of either as
 * the chip has. */
#ifndef SIM_FX8010_CORE_H
#define SIM_FX8010_CORE_H

#include "sim/core.h"

extern const CoreClass emu10k1_core;
extern const CoreClass emu10k2_core;
extern const BoardList emu10k1_boards;
extern const BoardList emu10k2_boards;
extern const PanelClass fx_panel_class;

/* The accumulator is two registers: its high half with the guard bits, and its low half. The last counts interrupts. */
enum { FX_CORE_ACC = CORE_PC + 1, FX_CORE_ACC_LOW, FX_CORE_CCR, FX_CORE_IRQS, FX_CORE_REGISTER_COUNT };

#endif
