/* The three spaces as the host sees them. An instruction is decoded as it is written; the rows are found again once,
 * before the next run. */
#include "isa/fx8010/outcome.h"
#include "sim/fx8010/state.h"

/* ---- Registers */

static bool is_fixed(const FxMap *map, uint32_t address, FxFixed fixed) {
    return address == map->fixed.first + (uint32_t)fixed;
}

/* Whether a program reads back what it writes there. */
static bool is_storage(const FxMap *map, uint32_t address) {
    return fx_range_holds(map->registers, address) || fx_range_holds(map->tap_data, address) ||
           fx_range_holds(map->tap_addresses, address);
}

static bool has_register(const FxMap *map, uint32_t address) {
    return is_storage(map, address) || fx_range_holds(map->inputs, address) || fx_range_holds(map->outputs, address) ||
           (fx_range_holds(map->fixed, address) && fx_has_fixed(map, address - map->fixed.first));
}

static uint16_t cell_written(const FxMap *map, uint32_t address) {
    if (fx_range_holds(map->outputs, address)) {
        return (uint16_t)(CELL_OUTPUTS + address - map->outputs.first);
    }
    return is_storage(map, address) ? (uint16_t)address : CELL_DISCARD;
}

static bool is_tap_control(const FxMap *map, uint32_t address) {
    return fx_range_holds((FxRange){FX_TAP_CONTROLS, map->tap_data.count}, address);
}

static bool peek_register(const Fx8010 *chip, uint32_t address, uint64_t *word) {
    const FxMap *map = chip->map;
    if (is_tap_control(map, address)) {
        *word = tram_control(chip->tram, address - FX_TAP_CONTROLS);
    } else if (is_fixed(map, address, FX_ACCUMULATOR)) {
        *word = (uint32_t)fx_saturate(chip->accumulator.high);
    } else if (has_register(map, address)) {
        *word = (uint32_t)chip->cells[fx_range_holds(map->outputs, address) ? cell_written(map, address) : address];
    } else {
        return false;
    }
    return true;
}

static bool poke_register(Fx8010 *chip, uint32_t address, uint32_t word) {
    const FxMap *map = chip->map;
    uint32_t cell = fx_range_holds(map->inputs, address) ? address : cell_written(map, address);
    if (cell != CELL_DISCARD) {
        chip->cells[cell] = (int32_t)word;
    } else if (is_tap_control(map, address)) {
        tram_set_control(chip->tram, address - FX_TAP_CONTROLS, word);
    } else if (is_fixed(map, address, FX_CCR)) {
        chip->cells[address] = word & CCR_MASK;
    } else {
        return false;
    }
    return true;
}

/* ---- Instructions */

/* The first operand that the chip cannot use, or FX_OPERAND_COUNT. */
static FxRole bad_operand(const FxMap *map, FxInstruction instruction) {
    for (FxRole role = FX_R; role < FX_OPERAND_COUNT; role++) {
        uint16_t address = instruction.operands[role];
        if (!has_register(map, address) || (role >= FX_X && is_fixed(map, address, FX_ACCUMULATOR))) {
            return role;
        }
    }
    return FX_OPERAND_COUNT;
}

void fx_core_blame(Fx8010 *chip, uint32_t slot) {
    FxInstruction instruction = fx_decode(chip->map, chip->words[slot]);
    FxRole role = bad_operand(chip->map, instruction);
    unsigned address = instruction.operands[role % FX_OPERAND_COUNT];
    snprintf(chip->core.fault, sizeof chip->core.fault, "operand %c is g:$%x, %s", "RAXY"[role], address,
             has_register(chip->map, address) ? "the accumulator, which only A can read"
                                              : "where there is no register");
    chip->core.has_faulted = true;
}

static SlotKind kind_of(const SlotFacts *facts) {
    if (facts->interrupts || facts->is_at_fault) {
        return SLOT_SPECIAL;
    }
    return facts->opcode == FX_SKIP ? SLOT_SKIP : SLOT_PLAIN;
}

static void poke_instruction(Fx8010 *chip, uint32_t address, uint64_t word) {
    const FxMap *map = chip->map;
    FxInstruction instruction = fx_decode(map, word);
    const uint16_t *operands = instruction.operands;
    SlotFacts facts = {.opcode = instruction.opcode,
                       .a_is_accumulator = is_fixed(map, operands[FX_A], FX_ACCUMULATOR),
                       .reads_ccr = is_fixed(map, operands[FX_A], FX_CCR) || is_fixed(map, operands[FX_X], FX_CCR) ||
                                    is_fixed(map, operands[FX_Y], FX_CCR),
                       .interrupts = is_fixed(map, operands[FX_R], FX_IRQ),
                       .is_at_fault = bad_operand(map, instruction) != FX_OPERAND_COUNT};
    facts.kind = word == 0 ? SLOT_EMPTY : kind_of(&facts);
    chip->words[address] = word;
    chip->facts[address] = facts;
    chip->slots[address] =
        (Slot){.r = cell_written(map, operands[FX_R]), .a = operands[FX_A], .x = operands[FX_X], .y = operands[FX_Y]};
    chip->knows_the_rows = false;
}

/* ---- Any space */

bool fx_core_peek(Core *core, Address address, uint64_t *word) {
    const Fx8010 *chip = (const Fx8010 *)core;
    if (address.space == FX_G) {
        return peek_register(chip, address.address, word);
    }
    if (address.space == FX_T) {
        uint16_t stored = 0;
        bool is_there = tram_peek(chip->tram, address.address, &stored);
        *word = stored;
        return is_there;
    }
    bool is_there = address.address < chip->map->instruction_count;
    *word = is_there ? chip->words[address.address] : 0;
    return is_there;
}

bool fx_core_poke(Core *core, Address address, uint64_t word) {
    Fx8010 *chip = (Fx8010 *)core;
    if (address.space == FX_G) {
        return poke_register(chip, address.address, (uint32_t)word);
    }
    if (address.space == FX_T) {
        return tram_poke(chip->tram, address.address, (uint16_t)word);
    }
    bool is_there = address.address < chip->map->instruction_count;
    if (is_there) {
        poke_instruction(chip, address.address, word);
    }
    return is_there;
}
