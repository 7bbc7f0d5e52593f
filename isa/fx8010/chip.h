/* The two chips that hold an FX8010. They run the same instructions, and differ in the sizes and places of things.
 * See fx8010(7). */
#ifndef ISA_FX8010_CHIP_H
#define ISA_FX8010_CHIP_H

#include "support/chip.h"

/* Instructions, registers and TRAM, as the host sees them. */
enum { FX_P, FX_G, FX_T, FX_SPACE_COUNT };

enum {
    FX_SAMPLE_RATE = 48000,
    FX_MOST_INSTRUCTIONS = 1024,
    FX_OPERAND_LIMIT = 0x800, /* no instruction names a register from here up */
    FX_TIME_SHIFT = 11,       /* to the program, a TRAM address has so many bits of fraction */
};

/* The constants and the special registers, in the order of their addresses. */
typedef enum {
    FX_ZERO,
    FX_CONSTANT_COUNT = 0x16,
    FX_ACCUMULATOR = FX_CONSTANT_COUNT,
    FX_CCR,
    FX_NOISE_1,
    FX_NOISE_2,
    FX_IRQ,
    FX_DBAC,
    FX_EXTERNAL_DBAC = 0x1e, /* only the EMU10K2 has it */
    FX_FIXED_LIMIT
} FxFixed;

/* ---- TRAM */

typedef enum { FX_INTERNAL, FX_EXTERNAL, FX_TANK_COUNT } FxTankId;

/* Between two samples, each write tap stores its data at (address + DBAC) modulo the size; DBAC drops by one; and each
 * read tap fetches from (address + DBAC). */
typedef struct {
    uint16_t first_tap;
    uint16_t tap_count;
    uint32_t start; /* in the space FX_T */
    uint32_t size;  /* in words; a power of two */
} FxTank;

/* Only the host sees a tap's control word, at FX_TAP_CONTROLS plus its number in the space FX_G. A tap that neither
 * reads nor writes is off. A read tap that has FX_TAP_CLEAR also holds, in the form of an address register, the address
 * that its line is written at; it gives 0 in place of any word that was written before its control word was. */
enum { FX_TAP_CONTROLS = FX_OPERAND_LIMIT };
enum { FX_TAP_READ = 1, FX_TAP_WRITE = 2, FX_TAP_ALIGN = 4, FX_TAP_CLEAR = 8 };

/* ---- The maps */

typedef struct {
    uint16_t first;
    uint16_t count;
} FxRange;

static inline bool fx_range_holds(FxRange range, uint32_t address) {
    return address >= range.first && address - range.first < range.count;
}

typedef struct {
    const Chip *chip;
    uint16_t instruction_count;
    uint8_t operand_stride; /* in bits, from one operand's field to the next */
    FxRange inputs;
    FxRange outputs;
    FxRange fixed; /* by FxFixed */
    FxRange registers;
    FxRange tap_data;
    FxRange tap_addresses;
    FxTank tanks[FX_TANK_COUNT];
    const uint32_t *constants; /* FX_CONSTANT_COUNT of them */
} FxMap;

extern const Chip emu10k1_chip;
extern const Chip emu10k2_chip;
extern const FxMap emu10k1_map;
extern const FxMap emu10k2_map;

ChipList fx_chips(void);

/* NULL for a chip of another family. */
const FxMap *fx_map_of(const Chip *chip);

/* Whether the chip has that constant or special register. */
bool fx_has_fixed(const FxMap *map, unsigned fixed);

/* False if the chip has no constant of that value. */
bool fx_find_constant(const FxMap *map, int32_t value, FxFixed *fixed);

/* "accum", "ccr" and so on; NULL for a constant. */
const char *fx_special_name(FxFixed fixed);

#endif
