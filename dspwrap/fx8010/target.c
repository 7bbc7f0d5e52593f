/* An effect is a whole program, and a unit generator an INLINE function. Only an effect has host code. */
#include "dspwrap/fx8010/target.h"

#include "dspwrap/fx8010/audition.h"
#include "dspwrap/fx8010/calls.h"
#include "dspwrap/fx8010/check.h"
#include "dspwrap/fx8010/costs.h"
#include "dspwrap/fx8010/effect_c.h"
#include "dspwrap/fx8010/program.h"
#include "support/held.h"

static MeasuredText measure(const WrapJob *job) {
    HeldMessages *held = held_begin(job->arena, (Diagnostics){.program = ""});
    WrapJob quiet = *job;
    quiet.diagnostics = &held->diagnostics;
    FxProgram program = fx_program_compile(&quiet);
    held_end(held);
    if (program.effect == NULL) {
        bool is_effect = macro_file_is_effect(job->file);
        return (MeasuredText){.failure = is_effect ? "it does not compile" : "it has no template that compiles"};
    }
    return fx_costs_text(job->arena, job->file, program.effect);
}

static void write_host_code(const WrapJob *job, const HostCodeOptions *options, Product *product) {
    (void)options; /* they are for array functions */
    if (!macro_file_is_effect(job->file)) {
        return;
    }
    FxProgram program = fx_program_compile(job);
    if (program.effect == NULL) {
        return;
    }
    VECTOR_EACH (const char *const, path, program.inputs) {
        strings_add_once(job->arena, &product->inputs, *path);
    }
    fx_effect_c_write(job, &program, &product->files);
}

#define TARGET_FOR(descriptor)                                                                                         \
    {                                                                                                                  \
        .chip = &(descriptor), .suffix = ".fx", .comment_mark = "//", .other_family = &macro_families[FAMILY_FX],      \
        .signatures = fx_inline_functions, .measure = measure, .audition = fx_audition, .check = fx_check,             \
        .write_host_code = write_host_code, .host_code_needs_libelf = true,                                            \
    }

const WrapTarget emu10k1_target = TARGET_FOR(emu10k1_chip);
const WrapTarget emu10k2_target = TARGET_FOR(emu10k2_chip);
