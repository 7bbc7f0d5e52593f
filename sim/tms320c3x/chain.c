/* The way into a chain, along it where it has no link, and out of it. */
#include "sim/tms320c3x/chain.h"

#include "sim/tms320c3x/control.h"
#include "sim/tms320c3x/fetch.h"
#include "sim/tms320c3x/translate.h"

ALWAYS_INLINE bool is_ready(const Window *window, uint32_t offset) {
    return (window->ready >> offset & 1) != 0;
}

ALWAYS_INLINE bool fits(const Op *op, uint32_t word, uint32_t history) {
    return op->word == word && op->pace.history == history;
}

/* Fetches a word of the window, and makes its Op fit. */
ALWAYS_INLINE Op *prepare(C32 *chip, uint32_t offset, uint32_t history) {
    const Window *window = &chip->window;
    Op *op = &window->line->ops[offset];
    uint32_t word = is_ready(window, offset) ? window->words[offset] : c32_fetch_by_bus(chip, offset);
    if (RARELY(!fits(op, word, history))) {
        c32_translate(chip, offset, word, history);
    }
    return op;
}

/* ---- Along */

NEVER_INLINE static const Op *fall_into(C32 *chip, const Op *op, uint64_t clocks) {
    uint32_t offset = op[-1].offset + 1U;
    bool needs_no_bus = is_ready(&chip->window, offset);
    chip->core.clocks = clocks;
    prepare(chip, offset, op[-1].pace.next_history);
    if (needs_no_bus) {
        chip->window.line->ops[offset].link = (Link){op->start, op->pace.cycles};
        chip->window.line->linked |= 1U << offset;
    }
    return op->start(chip, op, chip->core.clocks + op->pace.cycles);
}

/* The link from the end of a repeat to its start, which lasts only as long as the chain. */
static const Op *go_round(C32 *chip, const Op *behind_last, uint64_t clocks) {
    uint32_t *counter = &chip->registers[C3X_RC].bits;
    if (RARELY((int32_t)*counter <= 0)) {
        return c32_end_chain(chip, behind_last - 1, clocks);
    }
    --*counter;
    chip->core.instructions += chip->stretch.length;
    const Op *first = chip->stretch.again;
    return first->start(chip, first, clocks + first->pace.cycles);
}

const Op *c32_follow(C32 *chip, const Op *op, uint64_t clocks) {
    const Op *previous = op - 1;
    if (op == chip->stretch.end) {
        const Op *first = chip->stretch.again;
        if (first == NULL || first->pace.history != previous->pace.next_history) {
            return c32_end_chain(chip, previous, clocks);
        }
        chip->window.line->ops[previous->offset + 1].link.step = go_round;
        return go_round(chip, op, clocks);
    }
    /* Code that misses the cache, or runs without it, comes this way for each word. */
    uint32_t offset = previous->offset + 1U;
    uint32_t address = chip->window.base + offset;
    if (is_ready(&chip->window, offset) || !c32_is_on_bus(chip, address) ||
        !fits(op, chip->memory.words[address], previous->pace.next_history)) {
        return fall_into(chip, op, clocks);
    }
    c32_take_word(chip, offset);
    return op->start(chip, op, c32_time_fetch(chip, clocks) + op->pace.cycles);
}

/* ---- In and out */

ALWAYS_INLINE bool starts_repeat(const C32 *chip) {
    return !chip->is_in_delay && chip->pc == chip->registers[C3X_RS].bits &&
           (!chip->repeats_single || chip->window.words == chip->cache.held);
}

ALWAYS_INLINE void bound_stretch(C32 *chip, Op *first, uint32_t offset) {
    uint32_t to_last_word = chip->last_word - chip->pc;
    if (to_last_word < SEGMENT_WORDS - offset) {
        bool goes_round = starts_repeat(chip) && is_ready(&chip->window, offset);
        c32_cut_link(first + to_last_word + 1);
        chip->stretch = (Stretch){first + to_last_word + 1, goes_round ? first : NULL, to_last_word + 1};
    } else {
        chip->stretch.end = chip->window.line->ops + SEGMENT_WORDS;
        chip->stretch.again = NULL;
    }
}

ALWAYS_INLINE void retire(C32 *chip, const Op *op, uint32_t passed) {
    chip->core.instructions += passed + 1;
    chip->core.last_address = chip->pc + passed;
    chip->pc += passed + 1;
    chip->history = op->pace.next_history;
    if (op->steer != NULL) {
        op->steer(chip, op);
    }
    if (chip->core.last_address == chip->last_word) {
        c32_turn(chip, op->word);
    }
}

void c32_run_chains(C32 *chip) {
    do {
        if (chip->pc - chip->window.base >= SEGMENT_WORDS && !c32_move_window(chip)) {
            return;
        }
        uint32_t offset = chip->pc % SEGMENT_WORDS;
        Op *first = prepare(chip, offset, chip->history);
        bound_stretch(chip, first, offset);
        const Op *last = first->start(chip, first, chip->core.clocks + first->pace.cycles);
        if (chip->stretch.again != NULL) {
            c32_cut_link(first + chip->stretch.length);
        }
        retire(chip, last, last->offset - offset);
    } while (chip->core.clocks < chip->deadline);
}
