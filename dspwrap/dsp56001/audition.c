/* A unit generator's template is an orchestra, which is listened to. An array macro's runs once. */
#include "dspwrap/dsp56001/audition.h"

#include "asm56k/asm56k.h"
#include "dspwrap/audition_sound.h"
#include "dspwrap/audition_template.h"
#include "dspwrap/dsp56001/template_arrays.h"

static Audition run_template(Arena *arena, const WrapJob *job) {
    TemplateCall call = template_call(job);
    if (call.field == NULL) {
        return (Audition){.failure = NO_TEMPLATE};
    }
    AsmOptions where = measure_search_options(job->arena, job->options, job->file);
    where.is_absolute = true;
    const Object *image = template_assemble(job->arena, job->diagnostics, call.field, asm56k_assemble, where);
    if (image == NULL) {
        return (Audition){.failure = TEMPLATE_DOES_NOT_ASSEMBLE};
    }
    const Chip *chip = job->file->target->chip;
    Machine *machine = machine_new(job->arena, job->diagnostics, chip, board_usual(chip), image);
    if (machine == NULL) {
        return (Audition){.failure = TEMPLATE_DOES_NOT_FIT};
    }
    if (macro_file_is_array(job->file)) {
        CallSite site = call_site_of(machine, &call);
        ArrayViews arrays = template_arrays(job, machine, &call);
        return audition_arrays(arena, &site, &arrays);
    }
    return audition_sound(arena, &(Performer){machine, .subject = "template", .seconds = USUAL_SECONDS});
}

Audition audition_macro(const WrapJob *job) {
    return audition_quietly(job, run_template);
}
