/* Cards meet only at the converter's frames, so each runs by itself from one frame to the next. The card that is asked
 * to run leads, and the others are brought up to its clock. A lone chip is a chain of one. */
#include "sim/tms320c25/card_chain.h"

#include "sim/tms320c25/peripherals.h"
#include "sim/tms320c25/run.h"

static void clock_frame(C25Chain *chain) {
    const Core *first = &chain->cards[0]->core;
    Converter converter = c25_uses_converter(chain) ? first->converter : (Converter){0};
    if (converter.is_ready != NULL && !converter.is_ready(converter.context)) {
        return;
    }
    SoundFormat format = {first->board->sample_rate, first->board->channels};
    uint16_t converted_bits = (uint16_t)~low_bits(C25_WORD_BITS - first->board->sample_bits);
    int32_t sample = 0;
    if (converter.supply != NULL) {
        converter.supply(converter.context, format, &sample);
    }
    uint16_t word = (uint16_t)((uint32_t)sample >> C25_WORD_BITS) & converted_bits;
    for (size_t i = 0; i < chain->count; i++) {
        word = c25_exchange_frame(chain->cards[i], word);
    }
    sample = (int32_t)((uint32_t)(word & converted_bits) << C25_WORD_BITS);
    if (converter.consume != NULL) {
        converter.consume(converter.context, format, &sample);
    }
}

static bool take_pause(C25Chain *chain) {
    bool wants_pause = false;
    for (size_t i = 0; i < chain->count; i++) {
        wants_pause |= chain->cards[i]->core.wants_pause;
        chain->cards[i]->core.wants_pause = false;
    }
    return wants_pause;
}

/* No further than the next frame. */
static Stop run_cards(C25 *lead, uint64_t until, uint64_t instructions) {
    C25Chain *chain = lead->chain;
    Stop stop = c25_run_card(lead, earlier(until, chain->next_frame), instructions);
    lead->core.culprit = &lead->core;
    for (size_t i = 0; i < chain->count && stop == STOP_PAUSED; i++) {
        if (chain->cards[i] != lead) {
            stop = c25_run_card(chain->cards[i], earlier(lead->core.clocks, chain->next_frame), NEVER);
            lead->core.culprit = &chain->cards[i]->core;
        }
    }
    return stop;
}

/* After a frame the cards go round once more, so that a stop finds the frame's interrupts taken. */
static Stop go(C25 *lead, uint64_t until, uint64_t instructions) {
    C25Chain *chain = lead->chain;
    for (size_t i = 0; i < chain->count; i++) {
        chain->cards[i]->spin_cycles = 0; /* the host or the debugger may have changed what the branch tests */
    }
    for (;;) {
        Stop stop = run_cards(lead, until, instructions);
        if (stop != STOP_PAUSED || lead->core.clocks < chain->next_frame) {
            return stop == STOP_PAUSED && take_pause(chain) ? STOP_ASKED : stop;
        }
        chain->next_frame += chain->frame_cycles;
        clock_frame(chain);
        if (take_pause(chain)) {
            return STOP_ASKED;
        }
    }
}

Stop c25_run(Core *core, uint64_t until) {
    return go((C25 *)core, until, NEVER);
}

Stop c25_step(Core *core, uint64_t until) {
    return go((C25 *)core, until, core->instructions + 1);
}

Core *c25_chain_card(C25Chain *chain, size_t index) {
    return &chain->cards[index]->core;
}

Stop c25_chain_run(C25Chain *chain, uint64_t cycles, Core **culprit) {
    Core *first = c25_chain_card(chain, 0);
    Stop stop = c25_run(first, first->clocks + earlier(cycles, NEVER - first->clocks));
    *culprit = first->culprit;
    return stop;
}
