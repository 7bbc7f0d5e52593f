/* One row for each chip that has virtual objects. */
#include "effect/object_form.h"
#include "objtools/fx8010/effect.h"

static const struct {
    bool (*takes)(const Object *object);
    const char *(*text)(const View *view, Diagnostics *diagnostics, const char *path);
} readers[] = {
    {fx_object_is_effect, effect_declarations_text},
};

const char *declarations_text(const View *view, Diagnostics *diagnostics, const char *path) {
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        if (readers[i].takes(view->object)) {
            return readers[i].text(view, diagnostics, path);
        }
    }
    return "";
}
