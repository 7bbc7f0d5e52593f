/* The stated times and sizes, and the template. A claim's formula is an expression of the assembler in the macro's
 * constants, and a figure of cycles is for the part of the code that its line names. */
#include "dspwrap/tms320c25/check.h"

#include "asmc25/asmc25.h"
#include "dspwrap/claims.h"
#include "dspwrap/ti_source.h"
#include "dspwrap/tms320c25/measure.h"

enum { SAMPLE = 1 << DSPKIT_SAMPLE_CODE, CONTROL = 1 << DSPKIT_CONTROL_CODE, OWN = 1 << DSPKIT_OWN_VARIABLES };

typedef struct {
    const char *name; /* for messages */
    ClaimUnit units[2];
    unsigned parts; /* that it is the sum over */
    bool is_time;
} Quantity;

static const Quantity quantities[] = {
    {"cycles a sample", {{"cycle", 1}}, SAMPLE, true},
    {"cycles a millisecond", {{"cycle", 1}}, CONTROL, true},
    {"cycles", {{"cycle", 1}}, SAMPLE | CONTROL, true},
    {"program words", {{"program word", 1}}, SAMPLE | CONTROL, false},
    {"own variables", {{"own variable", 1}}, OWN, false},
};

typedef struct {
    const Quantity *quantity;
    const VoiceArguments *arguments;
    const VoiceTrial *trial;
} Subject;

static bool applies(const ClaimLine *line) {
    const Quantity *quantity = ((const Subject *)line->reader->context)->quantity;
    unsigned named = (claim_says(line, "sample") ? SAMPLE : 0) | (claim_says(line, "millisecond") ? CONTROL : 0);
    if (!quantity->is_time) {
        return true;
    }
    return quantity->parts == (SAMPLE | CONTROL) ? named == 0 : (named & quantity->parts) != 0;
}

static bool evaluate(const ClaimLine *line, Text formula, double *value) {
    const Subject *subject = line->reader->context;
    Buffer source = buffer_new(line->arena);
    for (size_t i = 0; i < subject->arguments->count; i++) {
        if (subject->arguments->items[i].kind == DSPKIT_VOICE_CONSTANT) {
            ti_add_constant(&source, subject->arguments->items[i].name, subject->trial->values[i]);
        }
    }
    return ti_evaluate(&source, asmc25_assemble, formula, value);
}

static CostRange amount_of(const Quantity *quantity, const VoiceTrial *trial) {
    CostRange sum = {0, 0};
    for (size_t part = 0; part < (quantity->is_time ? PROBE_CODE_PARTS : DSPKIT_VOICE_PARTS); part++) {
        if ((quantity->parts >> part & 1) != 0) {
            sum.fewest += quantity->is_time ? trial->cycles[part].fewest : trial->words[part];
            sum.most += quantity->is_time ? trial->cycles[part].most : trial->words[part];
        }
    }
    return sum;
}

static bool figure_holds(const WrapJob *job, const HeaderField *field, Bound bound, const Subject *subject) {
    const ClaimReader reader = {subject->quantity->units, applies, evaluate, subject, .count = 1};
    Claim claim = claim_read(job->arena, field, &reader);
    CostRange amount = amount_of(subject->quantity, subject->trial);
    const char *constants = subject->trial->constants;
    return claim_holds(job->diagnostics, &claim, bound,
                       (Finding){"the macro", amount.fewest, amount.most,
                                 arena_printf(job->arena, "%s%s%s", subject->quantity->name,
                                              constants[0] != '\0' ? " with " : "", constants)});
}

static void check_figures(const WrapJob *job, const HeaderField *field, const VoiceArguments *arguments,
                          const VoiceMeasurements *measured) {
    for (const Quantity *quantity = quantities; quantity < quantities + COUNT_OF(quantities); quantity++) {
        Bound bound = quantity->is_time ? claim_bound_on_time(field) : claim_bound_on_size(field);
        bool goes_on = bound != BOUND_NONE;
        for (size_t i = 0; goes_on && i < measured->trials.count; i++) {
            goes_on = figure_holds(job, field, bound, &(Subject){quantity, arguments, &measured->trials.items[i]});
        }
    }
}

void voice_check(const WrapJob *job) {
    check_call(job);
    VoiceArguments arguments;
    if (!voice_arguments_read(job->arena, job->diagnostics, job->file, &arguments)) {
        return;
    }
    VoiceMeasurements measured = voice_measure(job, &arguments);
    if (measured.failure != NULL) {
        report_error(job->diagnostics, &job->file->arguments.place, "%s", measured.failure);
        fputs(measured.messages, job->diagnostics->stream);
        return;
    }
    VECTOR_EACH (const HeaderField, field, job->file->header) {
        check_figures(job, field, &arguments, &measured);
        check_template(job, field, asmc25_assemble, measure_search_options(job->arena, job->options, job->file));
    }
}
