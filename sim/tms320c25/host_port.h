/* A chain of Leonard cards as their host sees it. Only c25_chain_run() makes time pass, so a host that has to wait runs
 * the chain and tries again. The EPROM's monitor is described in macros/tms320c25/kernels/eprom.asm.
 *
 * Every 504 cycles from the chain's creation, each card's DXR goes to the next card's DRR, the last to the D/A, and the
 * A/D's sample to the first. The Converter is left alone until some card has used DRR or DXR, or unmasked RINT or XINT.
 * While its is_ready() says no, frames pass with no transfer and no interrupt.
 *
 * A card's missed samples are its Core's `underruns`: the frames that found no new word in DXR, though the program has
 * begun to answer RINT or XINT with words and still has one of them unmasked. */
#ifndef SIM_TMS320C25_HOST_PORT_H
#define SIM_TMS320C25_HOST_PORT_H

#include "sim/core.h"

enum { C25_MAX_CARDS = MAX_CARDS };

typedef struct C25Chain C25Chain;

/* The board is "leonard" or "multic25". Each card starts in its EPROM, with all RAM zero. */
C25Chain *c25_chain_new(Arena *arena, const Board *board, size_t cards, Converter converter);

/* Counts from 0, at the A/D. To run or step this Core takes the other cards along. */
Core *c25_chain_card(C25Chain *chain, size_t index);

/* Runs all the cards for that many cycles, or until a card's wants_pause is set. It gives STOP_IDLE, early, if the
 * converter is not in use and every card is in an IDLE or a jump to itself that only the host can end. After
 * STOP_FAULTED, `culprit` is the card whose `fault` and `last_address` say why. */
Stop c25_chain_run(C25Chain *chain, uint64_t cycles, Core **culprit);

/* ---- One card */

/* The reset pin. The card starts again in its EPROM with an empty port; memory and the count of cycles are kept. */
void c25_host_reset(Core *card);

typedef enum { C25_INT0, C25_INT1, C25_INT2 } C25Pin;

/* These three return false, having done nothing, while the card is not ready: it has not taken the last interrupt at
 * that pin, has not read the last word from port 5, or has written no new word there. BIO is low while a word waits. */
bool c25_host_interrupt(Core *card, C25Pin pin);
bool c25_host_send(Core *card, uint16_t word);
bool c25_host_receive(Core *card, uint16_t *word);

typedef struct {
    bool word_waits;    /* that the host has sent, and the card has not read */
    bool has_word;      /* for c25_host_receive() */
    bool is_requesting; /* the card has written to port 7 */
    unsigned pending;   /* a bit for each C25Pin whose interrupt has not been taken */
} C25HostStatus;

C25HostStatus c25_host_status(const Core *card);
void c25_host_clear_request(Core *card);

#endif
