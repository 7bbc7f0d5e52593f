/* A core with a program in it. On a board of several cards, each card is a Machine. */
#ifndef SIM_MACHINE_H
#define SIM_MACHINE_H

#include "image/memory.h"
#include "sim/core.h"

typedef struct Machine Machine;

/* A word that takes the place of the image's. */
typedef struct {
    Address address;
    uint64_t word;
} Preset;

/* A word that a user can set by name. */
typedef struct {
    const char *name; /* "program.register" */
    Address address;
    bool is_control;   /* otherwise it is another register that keeps its value */
    const void *scale; /* its unit and its range, which only the core's PanelClass can read */
} Knob;

/* What an image tells its user beyond its words. For most chips it is empty. */
typedef struct {
    unsigned input_count; /* of the chip's inputs and outputs, from the first to the last that is used */
    unsigned output_count;
    VECTOR(Knob) knobs;
} Panel;

struct Machine {
    Arena *arena;
    Diagnostics *diagnostics;
    Core *core;
    const Object *image; /* empty, not NULL, if there is no program */
    Memory memory;
    unsigned resets; /* lets what watches the machine know that it must start again */
    Panel panel;     /* the image's, where its user has read it */
    VECTOR(Preset) presets;

    unsigned card; /* counts from 1, at the converter's input */
    Machine *first;
    Machine *next; /* NULL for the last card */
};

/* Makes a core, and loads the image into it. Returns NULL after an error, such as words that the board has no memory
 * for. The image must be linked, and may be NULL. */
Machine *machine_new(Arena *arena, Diagnostics *diagnostics, const Chip *chip, const Board *board, const Object *image);

/* The same with one image for each of the board's cards, or one for all. It returns the first card. */
Machine *machine_new_cards(Arena *arena, Diagnostics *diagnostics, const Chip *chip, const Board *board,
                           const Object *const *images, size_t image_count);

/* As machine_new(), but with a core that has served before. It is reset, which takes less time than to make one. */
Machine *machine_of_core(Arena *arena, Diagnostics *diagnostics, Core *core, const Object *image);

unsigned machine_card_count(const Machine *machine);
Machine *machine_card(const Machine *machine, unsigned card);

/* The power-on state of every card, with its image loaded again and the entry point in the program counter. */
void machine_reset(Machine *machine);

/* Whether it is a card whose image does not say where to start. */
bool machine_waits_for_host(const Machine *machine);

/* Any space will do, a pair too. False where there is no such memory. */
bool machine_peek(const Machine *machine, Address address, uint64_t *word);
bool machine_poke(Machine *machine, Address address, uint64_t word);

/* Pokes the word now, and after each reset. */
bool machine_preset(Machine *machine, Preset preset);

/* "p:$1f", in the chip's own notation. */
const char *machine_address_text(const Machine *machine, Address address);

/* How well what a user typed fits a name such as "echo.time", from the worst to the best. */
typedef enum { NAME_DIFFERS, NAME_FITS_BARE, NAME_FITS_IGNORING_CASE, NAME_FITS_EXACTLY } NameFit;
NameFit name_fit(Text typed, const char *name);

/* The first global symbol of that name, else the first local one, else NULL. */
const Symbol *machine_symbol(const Machine *machine, Text name);

/* The section that has a word to run at an address, or NULL. Of overlays, the one whose word is there now is taken. */
const Section *machine_section_at(const Machine *machine, Address address);

/* The line of the instruction that runs at an address. */
SourceRef machine_source_at(const Machine *machine, uint32_t address);

/* Reports the fault that ended this core's run as an error, with its card, its address and its source line. */
void machine_report_fault(Machine *machine);

#endif
