/* One row for each chip that has virtual objects. */
#include "linker/loaders.h"

#include "effect/object_form.h"
#include "linker/fx8010/rack.h"

static const Loader loaders[] = {
    {fx_object_is_effect, link_rack},
};

const Loader *loader_of(const Object *object) {
    for (size_t i = 0; i < COUNT_OF(loaders); i++) {
        if (loaders[i].takes(object)) {
            return &loaders[i];
        }
    }
    return NULL;
}
