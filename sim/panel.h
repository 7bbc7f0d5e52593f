/* What dspsim does with an image's panel: it gives the board its channels, and sets controls by name. */
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#include "sim/machine.h"

/* The chip's part: where its images keep a panel, and how its values are written, as in 250msec. */
struct PanelClass {
    /* What is wrong with the panel is an error about `path`. */
    Panel (*read)(Arena *arena, Diagnostics *diagnostics, const Object *image, const char *path);

    /* "is 250msec, and goes from 0msec to 500msec" */
    const char *(*describe)(Arena *arena, const Knob *knob, uint64_t word);

    /* Whether the text is a number with a unit, such as the word at that address could take. */
    bool (*has_unit)(Arena *arena, Address address, Text value);

    /* The word for a value. With no knob, the whole range of its unit will do. Returns NULL, or what is wrong. */
    const char *(*convert)(Arena *arena, const Knob *knob, Text value, uint64_t *word);
};

Panel panel_of_image(Arena *arena, Diagnostics *diagnostics, const Object *image, const char *path);

/* For a sample-locked board. `input` is the format of the sound at `path`, or all zero. */
void panel_fit_board(Diagnostics *diagnostics, const Panel *panel, SoundFormat input, const char *path, Board *board);

/* Takes NAME=VALUE, for now and after every reset, or reports why not. */
void panel_set(Machine *machine, const char *setting);

/* NULL if there is none. */
const Knob *panel_knob_at(const Panel *panel, Address address);

#endif
