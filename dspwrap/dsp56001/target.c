/* NeXT's unit generators and array-processing macros, in Motorola's macro language. */
#include "dspwrap/dsp56001/target.h"

#include "dspwrap/dsp56001/audition.h"
#include "dspwrap/dsp56001/check.h"
#include "dspwrap/dsp56001/host_code.h"
#include "dspwrap/dsp56001/measured_table.h"

static Signatures signatures(Arena *arena, const char *path, Text source) {
    static const MacroSyntax motorola = {.directives = {"macro"}, .joins_lines = true};
    return signatures_read(arena, &motorola, path, source);
}

static MeasuredText measure(const WrapJob *job) {
    Measurements measured = measure_macro(job->arena, job->options, job->file);
    return measured_text(job->arena, job->file, &measured);
}

static void write_host_code(const WrapJob *job, const HostCodeOptions *options, Product *product) {
    Leaves leaves;
    if (!macro_can_be_called(job->file) ||
        !leaves_assemble(job->arena, job->diagnostics, job->options, job->file, &leaves)) {
        return;
    }
    VECTOR_EACH (const char *const, input, leaves.inputs) {
        strings_add_once(job->arena, &product->inputs, *input);
    }
    HostJob host_job = {job->arena, job->diagnostics, options, job->file, &leaves, &product->files};
    if (macro_file_is_array(job->file)) {
        array_c_write(&host_job);
    } else {
        generator_c_write(&host_job);
        generator_objc_write(&host_job);
    }
}

const WrapTarget dsp56001_target = {
    .chip = &dsp56001_chip,
    .comment_mark = ";;",
    .roles = ROLE_BIT(ROLE_PREFIX) | ROLE_BIT(ROLE_INSTANCE) | ROLE_BIT(ROLE_SPACE) | ROLE_BIT(ROLE_LITERAL) |
             ROLE_BIT(ROLE_INPUT) | ROLE_BIT(ROLE_OUTPUT) | ROLE_BIT(ROLE_ADDRESS) | ROLE_BIT(ROLE_X_ADDRESS) |
             ROLE_BIT(ROLE_Y_ADDRESS),
    .other_family = &macro_families[FAMILY_AP],
    .signatures = signatures,
    .measure = measure,
    .audition = audition_macro,
    .check = check_macro,
    .write_host_code = write_host_code,
};
