/* A board is what lies round a chip: its clock, its memory and its converter. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include "support/chip.h"

/* Addresses at which the board's RAM answers. Address a is word `offset + a % size` of it, so windows may show the same
 * words. All the bounds are multiples of 256. */
typedef struct {
    SpaceId space;
    uint32_t first;
    uint32_t end; /* just past the last */
    uint32_t offset;
    uint32_t size;
} RamWindow;

enum { MAX_WINDOWS = 5, MAX_CARDS = 8 };

typedef struct {
    const char *name; /* NULL for a bare chip, which has RAM everywhere */
    const char *chip;
    const char *description;
    uint32_t clock_rate; /* in hertz, of the clocks that a core counts */
    uint32_t ram_size;   /* in words */
    RamWindow windows[MAX_WINDOWS];
    uint32_t sample_rate; /* of the converter, where it supplies the serial port's clock */
    unsigned channels;
    unsigned sample_bits;    /* of the converter, where the program cannot choose */
    unsigned most_cards;     /* 0 unless it is made of cards, each a chip with that memory and a host port */
    unsigned cards;          /* that are plugged in */
    unsigned host_bits;      /* of the host port's words; 0 where the debugger has none */
    bool allows_stray_reads; /* a read where there is no memory gives 0, and is no fault */

    /* The program runs once a sample, at `sample_rate` alone, and has inputs apart from its `channels` outputs. */
    bool is_sample_locked;
    unsigned input_channels;
} Board;

/* A chip's boards, which its core's folder supplies. The first is its usual one, and one is bare. */
typedef struct {
    const Board *items;
    size_t count;
} BoardList;

/* NULL for a name that is not there. */
const Board *board_named(const char *name);
const Board *board_usual(const Chip *chip);
const Board *board_bare(const Chip *chip);

/* The chip's first board that takes so many cards, or NULL. For 0 it is the usual one. */
const Board *board_for_cards(const Chip *chip, unsigned cards);

/* "next falcon ...", for messages. With no chip it names all. */
const char *board_names(Arena *arena, const Chip *chip);

#endif
