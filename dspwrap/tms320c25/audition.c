/* The template is a voice. It is linked with the library's kernel, as voice_macros(7) shows, and listened to. */
#include "dspwrap/tms320c25/audition.h"

#include "asmc25/asmc25.h"
#include "dspwrap/audition_sound.h"
#include "dspwrap/audition_template.h"
#include "linker/link.h"
#include "support/file.h"

/* Returns NULL after an error. */
static const Object *link_with_kernel(const WrapJob *job, const Object *voice) {
    Arena *arena = job->arena;
    AsmOptions kernel = {.own_library = job->options->where.own_library};
    if (kernel.own_library == NULL) {
        return NULL;
    }
    kernel.source = path_join(arena, kernel.own_library, "tms320c25/kernels/multic25.asm");
    const char *script_path = path_join(arena, kernel.own_library, "tms320c25/kernels/multic25.cmd");
    const Object *object = asmc25_assemble(arena, job->diagnostics, &kernel).object;
    Script script = {0};
    Text text;
    if (object == NULL || !file_read_text(arena, job->diagnostics, NULL, script_path, &text) ||
        !script_parse(arena, job->diagnostics, &script, script_path, text)) {
        return NULL;
    }
    LinkRequest request = {.script = &script};
    VECTOR_PUSH(arena, request.inputs, (LinkInput){.path = kernel.source, .object = object});
    VECTOR_PUSH(arena, request.inputs, (LinkInput){.path = job->file->name_place.file, .object = voice});
    return link_objects(arena, job->diagnostics, &request);
}

static Audition run_template(Arena *arena, const WrapJob *job) {
    TemplateCall call = template_call(job);
    if (call.field == NULL) {
        return (Audition){.failure = NO_TEMPLATE};
    }
    AsmOptions where = measure_search_options(job->arena, job->options, job->file);
    const Object *object = template_assemble(job->arena, job->diagnostics, call.field, asmc25_assemble, where);
    if (object == NULL) {
        return (Audition){.failure = TEMPLATE_DOES_NOT_ASSEMBLE};
    }
    const Object *image = link_with_kernel(job, object);
    if (image == NULL) {
        return (Audition){.failure = "the template does not link with the MULTIC25's kernel"};
    }
    Machine *machine = machine_new(job->arena, job->diagnostics, image->chip, board_usual(image->chip), image);
    if (machine == NULL) {
        return (Audition){.failure = TEMPLATE_DOES_NOT_FIT};
    }
    return audition_sound(arena, &(Performer){machine, .subject = "template", .seconds = USUAL_SECONDS});
}

Audition voice_audition(const WrapJob *job) {
    return audition_quietly(job, run_template);
}
