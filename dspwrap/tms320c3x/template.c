/* It starts at its entry point, or else at the start of .text, and may run off the end of that. */
#include "dspwrap/tms320c3x/template.h"

#include "asmc3x/asmc3x.h"
#include "dspwrap/common_checks.h"

Machine *routine_template_load(const WrapJob *job, const HeaderField *field, AsmOptions options) {
    Arena *arena = job->arena;
    Text source = text_of(arena_printf(arena, "%.*s\n .text\n B $\n", TEXT_ARGS(template_source(arena, field))));
    options.source = field->place.file;
    options.source_text = &source;
    const Object *object = asmc3x_assemble(arena, job->diagnostics, &options).object;
    Object *image = object != NULL ? template_link(arena, job->diagnostics, field->place.file, object) : NULL;
    if (image == NULL) {
        return NULL;
    }
    for (size_t i = 0; image->entry.count == 0 && i < image->sections.count; i++) {
        if (strcmp(image->sections.items[i].name, ".text") == 0) {
            object_set_entry(arena, image, image->sections.items[i].run.address);
        }
    }
    return machine_new(arena, job->diagnostics, image->chip, board_usual(image->chip), image);
}
