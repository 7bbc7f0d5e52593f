/* A virtual object has no sections to place, since a loader of its chip's own gives it all its addresses. */
#ifndef LINKER_LOADERS_H
#define LINKER_LOADERS_H

#include "linker/state.h"

typedef struct {
    bool (*takes)(const Object *object);

    /* The whole link. Returns the image, or NULL after reporting all the errors. */
    Object *(*link)(Linker *linker);
} Loader;

/* NULL for an object that is not virtual. */
const Loader *loader_of(const Object *object);

#endif
