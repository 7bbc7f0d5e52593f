/* The chain runs only while the host waits, so a program gives the same sound on every run. */
#include "host/multic25/simulated.h"

#include <inttypes.h>
#include <stdlib.h>

#include "host/failure.h"
#include "host/multic25/loader.h"
#include "sim/tms320c25/host_port.h"

enum {
    CYCLES_A_WORD = 24, /* about what the monitor takes to store one */
    HOST_PHASE = 24,    /* how long after a frame the host acts; it covers the rounding to whole microseconds */
};

typedef struct {
    DspkitPort port;
    SimulatedChain *chain;
    Core *core;
} SimulatedCard;

struct SimulatedChain {
    Arena *arena;
    C25Chain *hardware;
    SimulatedCard cards[DSPKIT_CHAIN_CARDS];
    size_t card_count;
    size_t first_number;
    uint64_t due; /* the cycle that the host has waited for; the last instruction may have passed it */
    bool is_released;
    LastingFailure failure;
    SoundBlock sound;
    uint64_t frames;
    void (*watch)(void *context, Core *core);
    void *watcher;
};

static SimulatedCard *card_of(DspkitPort *port) {
    return (SimulatedCard *)port;
}

/* ---- The converters */

static bool is_released(void *context) {
    return ((const SimulatedChain *)context)->is_released;
}

static void supply(void *context, SoundFormat format, int32_t *frame) {
    (void)format;
    SoundBlock *sound = &((SimulatedChain *)context)->sound;
    *frame = sound->input[sound->supplied++ % BLOCK_SAMPLES];
}

static void consume(void *context, SoundFormat format, const int32_t *frame) {
    (void)format;
    SimulatedChain *chain = context;
    chain->sound.output[chain->sound.consumed++ % BLOCK_SAMPLES] = *frame;
    for (size_t i = 0; i < chain->card_count && chain->watch == NULL; i++) {
        if (chain->cards[i].core->underruns > 0 && chain->failure.status == DSPKIT_OK) {
            failure_note(&chain->failure,
                         dspkit_fail(DSPKIT_NO_DSP_TIME, "card %zu has missed sample %" PRIu64 ", at p:%04Xh",
                                     chain->first_number + i, chain->frames, chain->cards[i].core->last_address));
        }
    }
    chain->frames++;
}

/* ---- Running */

static void note_fault(SimulatedChain *chain, const Core *culprit) {
    size_t index = 0;
    while (index + 1 < chain->card_count && chain->cards[index].core != culprit) {
        index++;
    }
    failure_note(&chain->failure, dspkit_fail(DSPKIT_DEVICE_FAILED, "card %zu failed at p:%04Xh: %s",
                                              chain->first_number + index, culprit->last_address, culprit->fault));
}

static void run_for(SimulatedChain *chain, uint64_t cycles) {
    Core *first = chain->cards[0].core;
    Core *culprit = first;
    Stop stop = STOP_PAUSED;
    chain->due += cycles;
    while (stop == STOP_PAUSED && first->clocks < chain->due && chain->failure.status == DSPKIT_OK) {
        if (chain->watch != NULL) {
            stop = first->class->step(first, chain->due);
            chain->watch(chain->watcher, first);
        } else {
            stop = c25_chain_run(chain->hardware, chain->due - first->clocks, &culprit);
        }
    }
    if (stop == STOP_FAULTED) {
        note_fault(chain, culprit);
    } else if (stop == STOP_IDLE) {
        chain->due = first->clocks;
    }
}

DspkitStatus simulated_release(SimulatedChain *chain) {
    run_for(chain, (uint64_t)2 * CYCLES_A_SAMPLE - chain->due % CYCLES_A_SAMPLE + HOST_PHASE);
    chain->is_released = true;
    return failure_repeat(&chain->failure);
}

/* ---- A card's port */

static DspkitStatus reset_card(DspkitPort *port, const uint32_t *words, size_t count) {
    (void)words;
    (void)count;
    c25_host_reset(card_of(port)->core);
    return DSPKIT_OK;
}

/* Until the sound starts, time is free, and the card gets a moment to take each word. */
static size_t send_words(DspkitPort *port, const uint32_t *words, size_t count) {
    const SimulatedCard *card = card_of(port);
    for (size_t sent = 0; sent < count; sent++) {
        if (!card->chain->is_released && c25_host_status(card->core).word_waits) {
            run_for(card->chain, CYCLES_A_WORD);
        }
        if (!c25_host_send(card->core, (uint16_t)words[sent])) {
            return sent;
        }
    }
    return count;
}

static bool raise_interrupt(DspkitPort *port, uint32_t vector) {
    return c25_host_interrupt(card_of(port)->core, vector == MONITOR_VECTOR ? C25_INT0 : C25_INT1);
}

static unsigned take_request(DspkitPort *port) {
    Core *core = card_of(port)->core;
    bool is_requesting = c25_host_status(core).is_requesting;
    c25_host_clear_request(core);
    return is_requesting ? DSPKIT_REQUEST : 0;
}

static DspkitStatus wait_whole_time(DspkitPort *port, uint32_t microseconds) {
    SimulatedChain *chain = card_of(port)->chain;
    run_for(chain, (uint64_t)microseconds * CYCLES_A_MICROSECOND);
    return failure_repeat(&chain->failure);
}

/* ---- Opening */

static DspkitStatus build(void *context) {
    SimulatedChain *chain = context;
    const Board *board = board_named("multic25");
    Converter converter = {.context = chain, .is_ready = is_released, .supply = supply, .consume = consume};
    chain->hardware = c25_chain_new(chain->arena, board, chain->card_count, converter);
    const DspkitPort port = {
        .version = DSPKIT_PORT_VERSION,
        .chip = board->chip,
        .clock_rate = board->clock_rate,
        .boot = reset_card,
        .send = send_words,
        .command = raise_interrupt,
        .get_flags = take_request,
        .wait = wait_whole_time,
    };
    for (size_t i = 0; i < chain->card_count; i++) {
        chain->cards[i] = (SimulatedCard){port, chain, c25_chain_card(chain->hardware, i)};
    }
    return DSPKIT_OK;
}

SimulatedChain *simulated_open(size_t cards, size_t first_number) {
    static const char what[] = "a simulated chain";
    SimulatedChain *chain = calloc(1, sizeof *chain);
    if (chain == NULL) {
        refuse_for_memory(what);
        return NULL;
    }
    chain->arena = arena_try_new();
    chain->card_count = cards;
    chain->first_number = first_number;
    if (run_in_arena(chain->arena, build, chain, what) != DSPKIT_OK) {
        simulated_close(chain);
        return NULL;
    }
    return chain;
}

void simulated_close(SimulatedChain *chain) {
    if (chain != NULL) {
        arena_free(chain->arena);
        free(chain);
    }
}

DspkitPort *simulated_port(SimulatedChain *chain, size_t index) {
    return &chain->cards[index].port;
}

SoundBlock *simulated_sound(SimulatedChain *chain) {
    return &chain->sound;
}

Core *simulated_watch(SimulatedChain *chain, void (*watch)(void *context, Core *core), void *context) {
    chain->watch = watch;
    chain->watcher = context;
    return chain->cards[0].core;
}
