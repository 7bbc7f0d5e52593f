/* The link of FX8010 effects. They have no sections to place and no symbols to resolve: lib/rack gives them their
 * addresses, and a script's assignments patch and set them. */
#ifndef LINKER_FX8010_RACK_H
#define LINKER_FX8010_RACK_H

#include "linker/state.h"
#include "rack/rack.h"

typedef struct {
    const char *name;
    const Module *module;
    FxProgram *program;
} Racked;

typedef struct {
    Linker *linker;
    FxRack *rack;
    VECTOR(Racked) programs; /* in the order of the link, and later in that of the chip */
} RackLink;

/* rack.c: returns the image, or NULL after reporting all the errors. */
Object *link_rack(Linker *linker);

/* script.c: notes the patches and the first values. */
void patch_and_set(RackLink *link);

/* Whether a name such as "echo.time" starts with a program's. */
bool is_name_within(const char *name, const char *program);

/* order.c */
void order_programs(RackLink *link);

/* image.c */
Object *build_rack_image(const RackLink *link);

/* map.c */
void write_rack_map(const RackLink *link, const Object *image, Buffer *out);

#endif
