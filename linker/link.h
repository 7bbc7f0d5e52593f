/* The linker as a function from objects to an image. It reads no file and changes none of its inputs. */
#ifndef LINKER_LINK_H
#define LINKER_LINK_H

#include "linker/counters.h"
#include "linker/script.h"

typedef struct {
    const char *path;   /* of the object or its archive; names it in messages, in the map and for a script */
    const char *member; /* NULL, or its name in an archive, and then it is linked only if something needs it */
    const Object *object;
} LinkInput;

typedef VECTOR(LinkInput) LinkInputs;

typedef struct {
    LinkInputs inputs;
    const Script *script; /* or NULL; the files that it names are for the caller to read and write */
    bool gc_sections;
    Buffer *map;             /* NULL, or where the map is appended */
    const CounterPlan *plan; /* NULL, or what places the sections; the script then has no MEMORY or SECTIONS */
} LinkRequest;

/* An image, or with -r an object. Returns NULL after reporting all the errors. */
Object *link_objects(Arena *arena, Diagnostics *diagnostics, const LinkRequest *request);

/* Whether a library counts where it stands among the inputs, as it does to TI's linker. */
static inline bool link_searches_in_order(const Chip *chip) {
    return chip->coff.target != 0;
}

/* Whether a file name in a script, which may hold wildcards, means any of the inputs. */
bool link_inputs_include(const LinkInputs *inputs, const char *pattern);

#endif
