/* The two DMA channels, which share one bus and so take turns, a read or a write at a time. A channel that yields to
 * the CPU cannot know whether a cycle will be free, so it takes one that has just gone by unused. */
#include "sim/tms320c3x/memory.h"
#include "sim/tms320c3x/peripherals.h"

enum { CONTROL = 0, SOURCE = 4, DESTINATION = 6, COUNT = 8 };

enum {
    START = 3,
    START_RESET = 0,
    START_FINISH = 2,
    START_RUN = 3,
    STATUS_HALFWAY = 1 << 2,
    STATUS_BUSY = 3 << 2,
    SOURCE_STEP_SHIFT = 4,
    DESTINATION_STEP_SHIFT = 6,
    READ_WAITS = 1 << 8,
    WRITE_WAITS = 1 << 9,
    STOPS_AT_ZERO = 1 << 10,
    INTERRUPTS_AT_ZERO = 1 << 11,
    PRIORITY = 3 << 12,
    CHANNELS_ROTATE = 1 << 14,
    WRITABLE = 0x3ff3
};

/* ---- Events */

/* Runs of bits in IE's upper half, and the bits of IF that they give to a channel. */
static const struct {
    uint8_t unit;
    uint8_t enable_bit;
    uint8_t bits;
    uint16_t first_event;
} event_runs[] = {
    {0, 16, 5, INT0},       {1, 21, 1, RINT},  {1, 22, 2, TINT0}, {0, 24, 2, TINT0},
    {0, 26, 1, DINT0 << 1}, {1, 27, 1, DINT0}, {1, 28, 4, INT0},
};

static uint32_t events_of(const C32 *chip, unsigned unit) {
    uint32_t enables = chip->registers[C3X_IE].bits;
    uint32_t events = 0;
    for (size_t i = 0; i < COUNT_OF(event_runs); i++) {
        if (event_runs[i].unit == unit) {
            uint32_t run = enables >> event_runs[i].enable_bit & ((1U << event_runs[i].bits) - 1);
            events |= run * event_runs[i].first_event;
        }
    }
    return events;
}

static bool listens(const Channel *channel) {
    return (channel->control & START) != START_RESET && (channel->control & (READ_WAITS | WRITE_WAITS)) != 0;
}

uint32_t c32_dma_events(const C32 *chip) {
    uint32_t events = 0;
    for (unsigned unit = 0; unit < COUNT_OF(chip->dma.channels); unit++) {
        events |= listens(&chip->dma.channels[unit]) ? events_of(chip, unit) : 0;
    }
    return events;
}

/* Events are seen only at a fetch, so not during an RPTS. */
static uint32_t latch_events(C32 *chip) {
    uint32_t *requests = &chip->registers[C3X_IF].bits;
    uint32_t taken = 0;
    if ((*requests & INTERRUPTS) == 0 || chip->repeats_single) {
        return 0;
    }
    for (unsigned unit = 0; unit < COUNT_OF(chip->dma.channels); unit++) {
        Channel *channel = &chip->dma.channels[unit];
        uint32_t events = listens(channel) && !channel->has_event ? *requests & events_of(chip, unit) : 0;
        if (events != 0) {
            channel->has_event = true;
            channel->ready_at = chip->core.clocks;
            taken |= 1U << __builtin_ctz(events);
        }
    }
    *requests &= ~taken;
    return taken;
}

/* ---- Transfers */

static bool is_started(const Channel *channel) {
    uint32_t start = channel->control & START;
    bool is_done = (channel->control & STOPS_AT_ZERO) != 0 && channel->count == 0;
    return channel->has_word ? start >= START_FINISH : start == START_RUN && !is_done;
}

static bool needs_event(const Channel *channel) {
    return (channel->control & (channel->has_word ? WRITE_WAITS : READ_WAITS)) != 0;
}

static uint32_t next_address(const Channel *channel) {
    return channel->has_word ? channel->destination : channel->source;
}

static uint64_t earliest_start(const C32 *chip, const Channel *channel) {
    return later(channel->ready_at, chip->dma.free_at);
}

/* Against the CPU, a channel has the external bus at once, or a cycle late if the two alternate, or when it is free. */
static uint64_t access_due(const C32 *chip, const Channel *channel) {
    if (!is_started(channel) || (needs_event(channel) && !channel->has_event)) {
        return NEVER;
    }
    uint64_t start = earliest_start(chip, channel);
    uint32_t priority = channel->control & PRIORITY;
    if (c32_is_external(next_address(channel)) && priority == 0) {
        return later(start, chip->bus_free_at) + 1;
    }
    return c32_is_external(next_address(channel)) && priority == PRIORITY ? start : start + 1;
}

static uint32_t stepped(uint32_t address, uint32_t control, unsigned shift) {
    return (address + (control >> shift & 1) - (control >> (shift + 1) & 1)) & ADDRESS_MASK;
}

static void read_word(C32 *chip, unsigned unit) {
    Channel *channel = &chip->dma.channels[unit];
    if (!c32_load(chip, channel->source, false, &channel->word) && !chip->core.board->allows_stray_reads) {
        c32_fault(chip, "DMA channel %u reads m:0x%x, where there is no memory", unit, (unsigned)channel->source);
    }
    channel->source = stepped(channel->source, channel->control, SOURCE_STEP_SHIFT);
    channel->has_word = true;
}

static void write_word(C32 *chip, unsigned unit) {
    Channel *channel = &chip->dma.channels[unit];
    uint32_t address = channel->destination;
    channel->destination = stepped(address, channel->control, DESTINATION_STEP_SHIFT);
    channel->has_word = false;
    channel->count = (channel->count - 1) & ADDRESS_MASK;
    if (channel->count == 0 && (channel->control & INTERRUPTS_AT_ZERO) != 0) {
        c32_request(chip, (uint32_t)DINT0 << unit);
    }
    if (!c32_store(chip, address, false, channel->word)) {
        c32_fault(chip, "DMA channel %u writes m:0x%x, where there is no memory to write", unit, (unsigned)address);
    }
}

/* A word that is read from the external bus takes one more cycle to reach the channel. */
static void make_access(C32 *chip, unsigned unit) {
    Channel *channel = &chip->dma.channels[unit];
    uint64_t start = earliest_start(chip, channel);
    chip->dma.free_at = start + 1;
    if (c32_is_external(next_address(channel))) {
        c32_claim_bus(chip, start, next_address(channel), channel->has_word);
        chip->dma.free_at = chip->bus_free_at + !channel->has_word;
    }
    channel->has_event &= !needs_event(channel);
    chip->dma.favoured = (chip->dma.channels[0].control & CHANNELS_ROTATE) != 0 ? 1 - unit : 0;
    (channel->has_word ? write_word : read_word)(chip, unit);
}

uint64_t c32_dma_due(const C32 *chip) {
    return earlier(access_due(chip, &chip->dma.channels[0]), access_due(chip, &chip->dma.channels[1]));
}

uint32_t c32_advance_dma(C32 *chip) {
    uint32_t taken = latch_events(chip);
    while (c32_dma_due(chip) <= chip->core.clocks && !chip->core.has_faulted) {
        unsigned unit = chip->dma.favoured;
        bool is_first = access_due(chip, &chip->dma.channels[unit]) <= access_due(chip, &chip->dma.channels[1 - unit]);
        make_access(chip, is_first ? unit : 1 - unit);
        taken |= latch_events(chip);
    }
    return taken;
}

/* ---- Registers */

static uint32_t *register_at(Channel *channel, unsigned offset) {
    switch (offset) {
    case CONTROL:
        return &channel->control;
    case SOURCE:
        return &channel->source;
    case DESTINATION:
        return &channel->destination;
    case COUNT:
        return &channel->count;
    default:
        return NULL;
    }
}

bool c32_dma_peek(C32 *chip, unsigned unit, unsigned offset, uint32_t *word) {
    Channel *channel = &chip->dma.channels[unit];
    const uint32_t *value = register_at(channel, offset);
    if (value == NULL) {
        return false;
    }
    *word = *value;
    if (offset == CONTROL) {
        *word |= (is_started(channel) ? STATUS_BUSY : 0) | (channel->has_word ? STATUS_HALFWAY : 0);
    }
    return true;
}

bool c32_dma_write(C32 *chip, unsigned unit, unsigned offset, uint32_t word) {
    Channel *channel = &chip->dma.channels[unit];
    uint32_t *value = register_at(channel, offset);
    if (value == NULL) {
        return false;
    }
    uint32_t control_bits = unit == 0 ? WRITABLE | CHANNELS_ROTATE : WRITABLE;
    *value = word & (offset == CONTROL ? control_bits : ADDRESS_MASK);
    channel->ready_at = chip->core.clocks;
    if ((channel->control & START) == START_RESET) {
        channel->has_word = false;
        channel->has_event = false;
    }
    return true;
}
