/* Cuts the program into rows, and gives each slot its handler. A row of plain instructions runs from one handler to the
 * next, and only its last makes CCR. So it ends before a slot that reads CCR, and before any slot that is not plain. */
#include "sim/fx8010/handlers.h"

static bool share_a_row(const SlotFacts *first, const SlotFacts *second) {
    bool are_alike = first->kind == second->kind;
    return are_alike && (first->kind == SLOT_EMPTY || (first->kind == SLOT_PLAIN && !second->reads_ccr));
}

static bool reads_accumulator(const SlotFacts *facts) {
    return facts->a_is_accumulator || facts->opcode == FX_MACMV;
}

static Making making_of(const Fx8010 *chip, uint32_t number) {
    if (chip->facts[number].row_end == number + 1) {
        return MAKES_ALL;
    }
    if (!reads_accumulator(&chip->facts[number + 1])) {
        return MAKES_R;
    }
    return chip->slots[number].r == CELL_DISCARD ? MAKES_ACC : MAKES_BOTH;
}

static Source nearest_source(const Fx8010 *chip, uint32_t number, uint16_t cell) {
    bool is_constant = fx_range_holds((FxRange){chip->map->fixed.first, FX_CONSTANT_COUNT}, cell);
    if (is_constant && chip->cells[cell] == 0) {
        return FROM_ZERO;
    }
    if (is_constant && chip->cells[cell] == INT32_MIN) {
        return FROM_MINUS;
    }
    return chip->facts[number].is_passed_r && chip->slots[number - 1].r == cell ? FROM_LAST : FROM_CELL;
}

static Shape shape_of(const Fx8010 *chip, uint32_t number) {
    const Slot *slot = &chip->slots[number];
    const SlotFacts *facts = &chip->facts[number];
    return (Shape){.opcode = facts->opcode,
                   .a = facts->a_is_accumulator ? FROM_ACC : nearest_source(chip, number, slot->a),
                   .x = nearest_source(chip, number, slot->x),
                   .y = nearest_source(chip, number, slot->y),
                   .making = making_of(chip, number)};
}

static KnownTest known_test(int32_t word) {
    KnownTest test = {.word = word};
    for (unsigned ccr = 0; ccr <= CCR_MASK; ccr++) {
        test.verdicts |= (uint32_t)fx_test_holds((uint32_t)word, (uint8_t)ccr) << ccr;
    }
    return test;
}

void fx_core_find_rows(Fx8010 *chip) {
    uint16_t count = chip->map->instruction_count;
    SlotFacts *facts = chip->facts;
    facts[count].row_end = count;
    for (uint16_t i = count; i-- > 0;) {
        facts[i].row_end = share_a_row(&facts[i], &facts[i + 1]) ? facts[i + 1].row_end : (uint16_t)(i + 1);
    }
    for (uint16_t i = 0; i < count; i++) {
        facts[i + 1].used_before = (uint16_t)(facts[i].used_before + (facts[i].kind != SLOT_EMPTY));
        facts[i + 1].is_passed_r = facts[i].kind == SLOT_PLAIN && making_of(chip, i) == MAKES_R;
        if (facts[i].kind == SLOT_PLAIN) {
            chip->slots[i].handler = fx_handler_for(shape_of(chip, i));
        } else if (facts[i].opcode == FX_SKIP) {
            facts[i].test = known_test(fx_word_in(chip->cells[chip->slots[i].x]));
        }
    }
    chip->knows_the_rows = true;
}
