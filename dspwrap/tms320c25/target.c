/* The unit generators of a MULTIC25 voice, in either of TI's macro languages. */
#include "dspwrap/tms320c25/target.h"

#include "dspwrap/ti_source.h"
#include "dspwrap/tms320c25/audition.h"
#include "dspwrap/tms320c25/check.h"
#include "dspwrap/tms320c25/generator_c.h"
#include "dspwrap/tms320c25/loadable.h"
#include "dspwrap/tms320c25/measured_table.h"
#include "isa/tms320c25/chip.h"

static MeasuredText measure(const WrapJob *job) {
    VoiceArguments arguments;
    if (!voice_arguments_read(job->arena, job->diagnostics, job->file, &arguments)) {
        return (MeasuredText){0};
    }
    VoiceMeasurements measured = voice_measure(job, &arguments);
    return voice_measured_text(job->arena, job->file, &measured);
}

static void write_host_code(const WrapJob *job, const HostCodeOptions *options, Product *product) {
    (void)options; /* they are for array functions */
    DspkitVoiceMacro macro;
    if (voice_macro_assemble(job, &macro, &product->inputs)) {
        voice_c_write(job->arena, job->file, &macro, &product->files);
    }
}

const WrapTarget tms320c25_target = {
    .chip = &tms320c25_chip,
    .comment_mark = ";;",
    .roles = ROLE_BIT(ROLE_CONSTANT) | ROLE_BIT(ROLE_INPUT) | ROLE_BIT(ROLE_OUTPUT) | ROLE_BIT(ROLE_ADDRESS) |
             ROLE_BIT(ROLE_TABLE) | ROLE_BIT(ROLE_BUFFER),
    .signatures = ti_signatures,
    .measure = measure,
    .audition = voice_audition,
    .check = voice_check,
    .write_host_code = write_host_code,
};
