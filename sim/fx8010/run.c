/* Runs the program a row at a time, and the samples one after another. A row that the run would end within, as a step
 * does, goes a slot at a time. */
#include "isa/fx8010/outcome.h"
#include "sim/fx8010/handlers.h"

/* ---- Slots. The functions that return a number return that of the next slot to run. */

/* A row may be entered anywhere, since what a slot is passed is in the chip too. */
static uint32_t run_row(Fx8010 *chip, uint32_t number) {
    const Slot *slot = &chip->slots[number];
    int64_t high = chip->facts[number].is_passed_r ? chip->cells[slot[-1].r] : chip->accumulator.high;
    slot->handler(chip, slot, high, chip->accumulator.low);
    return chip->facts[number].row_end;
}

static uint32_t run_alone(Fx8010 *chip, uint32_t number) {
    Handler *handler = fx_lone_handler(chip->facts[number].opcode, chip->facts[number].a_is_accumulator);
    handler(chip, &chip->slots[number], chip->accumulator.high, chip->accumulator.low);
    return number + 1;
}

ALWAYS_INLINE bool test_holds(KnownTest known, int32_t word, uint8_t ccr) {
    return USUALLY(word == known.word) ? (known.verdicts >> (ccr & CCR_MASK) & 1) != 0
                                       : fx_test_holds((uint32_t)word, ccr);
}

ALWAYS_INLINE uint32_t run_skip(Fx8010 *chip, uint32_t number) {
    const Slot *slot = &chip->slots[number];
    const SlotFacts *facts = &chip->facts[number];
    FxCell *cells = chip->cells;
    FxOperation skip = {FX_SKIP, facts->a_is_accumulator, fx_word_in(cells[slot->a]), fx_word_in(cells[slot->x]),
                        fx_word_in(cells[slot->y])};
    int32_t r = fx_outcome(skip, chip->accumulator).r;
    cells[slot->r] = r;
    if (!test_holds(facts->test, skip.x, (uint8_t)r)) {
        return number + 1;
    }
    chip->skip_end = (uint32_t)earlier((uint64_t)number + 1 + (uint32_t)skip.y, chip->map->instruction_count);
    return chip->skip_end;
}

NEVER_INLINE static uint32_t run_special(Fx8010 *chip, uint32_t number) {
    const SlotFacts *facts = &chip->facts[number];
    uint32_t next = facts->opcode == FX_SKIP ? run_skip(chip, number) : run_alone(chip, number);
    chip->interrupts += facts->interrupts && chip->cells[chip->slots[number].r] < 0;
    return next;
}

/* Returns the slot that it stopped before, which only a fault makes other than `end`. */
static uint32_t run_slots(Fx8010 *chip, uint32_t end) {
    uint32_t number = chip->skip_end > chip->pc ? chip->skip_end : chip->pc;
    while (number < end) {
        const SlotFacts *facts = &chip->facts[number];
        if (facts->kind == SLOT_PLAIN) {
            number = facts->row_end <= end ? run_row(chip, number) : run_alone(chip, number);
        } else if (facts->kind == SLOT_SKIP) {
            number = run_skip(chip, number);
        } else if (facts->kind == SLOT_EMPTY) {
            number = facts->row_end;
        } else if (!facts->is_at_fault) {
            number = run_special(chip, number);
        } else {
            run_special(chip, number);
            fx_core_blame(chip, number);
            return number + 1;
        }
    }
    return end;
}

/* ---- Samples */

/* Steele, Lea and Flood's SplitMix64, whose halves are the two sources. Each spans half of full scale. */
void fx_core_draw_noise(Fx8010 *chip) {
    uint64_t bits = chip->noise += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    bits ^= bits >> 31;
    *fx_fixed_cell(chip, FX_NOISE_1) = (int32_t)(bits >> 32) >> 1;
    *fx_fixed_cell(chip, FX_NOISE_2) = (int32_t)bits >> 1;
}

static void begin_sample(Fx8010 *chip) {
    const Converter *converter = &chip->core.converter;
    SoundFormat format = {FX_SAMPLE_RATE, chip->core.board->input_channels};
    if (converter->supply != NULL) {
        int32_t frame[FX_MOST_INPUTS];
        memset(frame, 0, format.channels * sizeof *frame);
        converter->supply(converter->context, format, frame);
        for (unsigned i = 0; i < format.channels; i++) {
            chip->cells[chip->map->inputs.first + i] = frame[i];
        }
    }
    chip->has_inputs = true;
}

static void end_sample(Fx8010 *chip) {
    const FxMap *map = chip->map;
    int32_t dbac = tram_move(chip->tram, &chip->cells[map->tap_data.first], &chip->cells[map->tap_addresses.first]);
    *fx_fixed_cell(chip, FX_DBAC) = dbac;
    if (fx_has_fixed(map, FX_EXTERNAL_DBAC)) {
        *fx_fixed_cell(chip, FX_EXTERNAL_DBAC) = dbac;
    }
    fx_core_draw_noise(chip);
    chip->pc = 0;
    chip->skip_end = 0;
    chip->has_inputs = false;
    const Converter *converter = &chip->core.converter;
    if (converter->consume != NULL) {
        SoundFormat format = {FX_SAMPLE_RATE, chip->core.board->channels};
        int32_t frame[FX_MOST_OUTPUTS];
        for (unsigned i = 0; i < format.channels; i++) {
            frame[i] = fx_word_in(chip->cells[CELL_OUTPUTS + i]);
        }
        converter->consume(converter->context, format, frame);
    }
}

/* Runs so many slots, or up to the end of the sample. */
static void advance(Fx8010 *chip, uint64_t clocks) {
    Core *core = &chip->core;
    if (!chip->has_inputs) {
        begin_sample(chip);
    }
    if (!chip->knows_the_rows) {
        fx_core_find_rows(chip);
    }
    uint32_t start = chip->pc;
    uint32_t end = run_slots(chip, start + (uint32_t)earlier(clocks, chip->map->instruction_count - start));
    uint32_t used = (uint32_t)(chip->facts[end].used_before - chip->facts[start].used_before);
    core->clocks += end - start;
    core->instructions += end - start;
    core->idle_clocks += end - start - used;
    core->last_address = end - 1;
    chip->pc = end;
    if (end == chip->map->instruction_count) {
        end_sample(chip);
    }
}

Stop fx_core_run(Core *core, uint64_t until) {
    while (core->clocks < until && !core->has_faulted && !core->wants_pause) {
        advance((Fx8010 *)core, until - core->clocks);
    }
    Stop stop = core->wants_pause ? STOP_ASKED : STOP_PAUSED;
    stop = core->has_faulted ? STOP_FAULTED : stop;
    core->has_faulted = false;
    core->wants_pause = false;
    return stop;
}

Stop fx_core_step(Core *core, uint64_t until) {
    (void)until;
    return fx_core_run(core, core->clocks + 1);
}
