/* The macros of a catalogue, in the index's order, and the names that lead from page to page. */
#ifndef DSPWRAP_HTML_ENTRY_H
#define DSPWRAP_HTML_ENTRY_H

#include "dspwrap/target.h"
#include "support/table.h"

typedef struct Entry {
    const MacroFile *file;
    const char *stem;             /* of its files; it needs no escape in a URL or in HTML */
    const struct Entry *namesake; /* the next of the same name, or NULL */
    const char *declarations;     /* of its host code in C, or NULL */
    const char *cost;             /* its measurements in a few words, or NULL */
    bool has_sound;
} Entry;

typedef struct {
    Entry *items; /* by chip, kind and name */
    size_t count;
    Table by_name;
} Entries;

Entries entries_new(Arena *arena, MacroFiles files);

/* The macro that a name means on the page of `from`: one of its chip, or else the only one. NULL if there is none. */
const Entry *entries_find(const Entries *entries, const Entry *from, Text name);

/* CHIP-KIND-NAME. No two macros that a catalogue can hold have the same, even where case is ignored. */
const char *entry_stem(Arena *arena, const MacroFile *file);

/* CHIP-KIND, which is also the anchor of that part of the index. */
const char *entry_group(Arena *arena, const MacroFile *file);

/* Such as "TMS320C3x unit generators". */
const char *entry_group_title(Arena *arena, const MacroFile *file);

#endif
