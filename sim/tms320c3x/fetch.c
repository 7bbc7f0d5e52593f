/* A window is as large as a segment of the cache, so the choice of a segment is made only when the window moves, and a
 * hit costs at most the test of one bit. An instruction's own word stands for the one that the chip fetches
 * while it reads, two words on. */
#include "sim/tms320c3x/fetch.h"

#include "sim/tms320c3x/chain.h"

/* ---- Lines */

/* Bit 20 tells the strobes apart, and so keeps code in one bank from evicting that in the other. */
ALWAYS_INLINE Line *external_line(C32 *chip, uint32_t address) {
    uint32_t index = address / SEGMENT_WORDS ^ (address >> 20 & 1) * (EXTERNAL_LINES / 2);
    return &chip->external_lines[index % EXTERNAL_LINES];
}

ALWAYS_INLINE Line *block_line(C32 *chip, uint32_t address) {
    return &chip->block_lines[address / SEGMENT_WORDS % BLOCK_LINES];
}

ALWAYS_INLINE void cut_links(Line *line) {
    for (; line->linked != 0; line->linked &= line->linked - 1) {
        c32_cut_link(&line->ops[__builtin_ctz(line->linked)]);
    }
}

/* ---- The window */

/* A word leaves the cache only while the window is elsewhere, so this is the place to see that its link is stale. */
ALWAYS_INLINE void open_window(C32 *chip, Window window) {
    Line *line = window.line;
    chip->window = window;
    if (RARELY(line->base != window.base || (line->linked & ~window.ready) != 0)) {
        cut_links(line);
        line->base = window.base;
    }
}

ALWAYS_INLINE void open_on_segment(C32 *chip, const Segment *segment) {
    open_window(chip, (Window){segment->base, segment->present, segment->words, external_line(chip, segment->base)});
}

/* NULL where a frozen cache has none. */
static Segment *choose_segment(Cache *cache, uint32_t base, bool is_frozen) {
    unsigned index = cache->segments[cache->recent].base == base ? cache->recent : 1 - cache->recent;
    Segment *segment = &cache->segments[index];
    if (is_frozen) {
        return segment->base == base ? segment : NULL;
    }
    if (segment->base != base) {
        segment->base = base;
        segment->present = 0;
    }
    cache->recent = index;
    cache->filling = segment;
    return segment;
}

NEVER_INLINE static bool move_off_chip(C32 *chip, uint32_t base) {
    if (!c32_is_on_bus(chip, base) && c32_ram_at(chip, base) == NULL) {
        c32_fault(chip, "the program goes on at m:0x%x, where there is no memory for code", (unsigned)chip->pc);
        return false;
    }
    c32_close_window(chip);
    const Segment *segment =
        c32_is_set(chip, ST_CE) ? choose_segment(&chip->cache, base, c32_is_set(chip, ST_CF)) : NULL;
    if (segment != NULL) {
        open_on_segment(chip, segment);
    } else {
        open_window(chip, (Window){base, 0, NULL, external_line(chip, base)});
    }
    return true;
}

bool c32_move_window(C32 *chip) {
    chip->pc &= ADDRESS_MASK;
    uint32_t base = chip->pc - chip->pc % SEGMENT_WORDS;
    Cache *cache = &chip->cache;
    Segment *other = &cache->segments[cache->recent ^ 1];
    if (cache->filling != NULL && other->base == base) {
        /* A loop that lies in both segments does this twice at each turn. */
        cache->recent ^= 1;
        cache->filling = other;
        open_on_segment(chip, other);
    } else if (c32_is_in_block(base)) {
        cache->filling = NULL;
        chip->shared_page = base / PAGE_WORDS;
        chip->free_blocks = (Span){(chip->shared_page ^ 1) * PAGE_WORDS, PAGE_WORDS};
        open_window(chip, (Window){base, UINT32_MAX, &chip->memory.words[base], block_line(chip, base)});
    } else {
        return move_off_chip(chip, base);
    }
    return true;
}

uint32_t c32_fetch_by_bus(C32 *chip, uint32_t offset) {
    uint32_t address = chip->window.base + offset;
    if (c32_is_on_bus(chip, address)) {
        chip->core.clocks = c32_time_fetch(chip, chip->core.clocks);
    } else {
        c32_claim_bus(chip, chip->core.clocks, address, false);
        chip->core.clocks = chip->bus_free_at - 1;
    }
    return c32_take_word(chip, offset);
}

void c32_hold_word(C32 *chip, uint32_t word) {
    uint32_t offset = chip->pc % SEGMENT_WORDS;
    uint32_t base = chip->pc - offset;
    chip->cache.held[offset] = word;
    c32_close_window(chip);
    open_window(chip, (Window){base, 1U << offset, chip->cache.held, &chip->held_line});
    cut_links(&chip->held_line);
}

/* ---- Changes */

void c32_clear_cache(C32 *chip) {
    chip->cache.segments[0].present = 0;
    chip->cache.segments[1].present = 0;
}

void c32_drop_code(C32 *chip, uint32_t address) {
    Op *op = &block_line(chip, address)->ops[address % SEGMENT_WORDS];
    c32_cut_link(op);
    op->pace.history = NO_HISTORY;
    chip->memory.is_code[address] = false;
    c32_attend(chip);
}

void c32_patch_cache(C32 *chip, uint32_t address, uint32_t word) {
    for (size_t i = 0; i < COUNT_OF(chip->cache.segments); i++) {
        Segment *segment = &chip->cache.segments[i];
        if (address - segment->base < SEGMENT_WORDS) {
            segment->words[address % SEGMENT_WORDS] = word;
            cut_links(external_line(chip, address));
        }
    }
}
