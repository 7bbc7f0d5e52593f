/* The stated cycles, words and changes, and the template. A figure's formula is an expression of the assembler in the
 * macro's integers, and a line that says "size=1024" is about such calls alone. */
#include "dspwrap/tms320c3x/check.h"

#include "asmc3x/asmc3x.h"
#include "dspwrap/claims.h"
#include "dspwrap/common_checks.h"
#include "dspwrap/ti_source.h"
#include "dspwrap/tms320c3x/measure.h"
#include "dspwrap/tms320c3x/template.h"
#include "isa/tms320c3x/chip.h"
#include "sim/machine.h"

enum { TEMPLATE_CYCLES = 2500 * 1000 };

/* ---- Figures */

typedef struct {
    const DspkitRoutine *routine;
    const RoutineTrial *trial;
} Subject;

static bool applies(const ClaimLine *line) {
    const Subject *subject = line->reader->context;
    Text rest = text_of(line->text);
    for (Text name = header_next_name(&rest); name.length > 0; name = header_next_name(&rest)) {
        uint64_t stated = 0;
        Text behind = rest;
        if (!text_starts_with(rest, "=") || !text_to_unsigned(header_next_name(&behind), 10, &stated)) {
            continue;
        }
        for (size_t i = 0; i < subject->routine->argument_count; i++) {
            const DspkitRoutineArgument *argument = &subject->routine->arguments[i];
            if (routine_is_integer(argument->role) && text_is_ignoring_case(name, argument->name) &&
                stated != (uint64_t)subject->trial->values[i].integer) {
                return false;
            }
        }
    }
    return true;
}

static bool evaluate(const ClaimLine *line, Text formula, double *value) {
    const Subject *subject = line->reader->context;
    Buffer source = buffer_new(line->arena);
    for (size_t i = 0; i < subject->routine->argument_count; i++) {
        if (routine_is_integer(subject->routine->arguments[i].role)) {
            ti_add_constant(&source, subject->routine->arguments[i].name, subject->trial->values[i].integer);
        }
    }
    return ti_evaluate(&source, asmc3x_assemble, formula, value);
}

static bool figure_holds(const WrapJob *job, const HeaderField *field, const Subject *subject) {
    static const ClaimUnit cycles[] = {{"cycle", 1}, {0}};
    static const ClaimUnit words[] = {{"program word", 1}, {0}};
    const RoutineTrial *trial = subject->trial;
    bool is_time = claim_bound_on_time(field) != BOUND_NONE;
    const ClaimReader reader = {is_time ? cycles : words, applies, evaluate, subject, .count = 1};
    Claim claim = claim_read(job->arena, field, &reader);
    uint64_t amount = is_time ? trial->probed.cycles : trial->words;
    const char *unit = arena_printf(job->arena, "%s%s%s", is_time ? "cycles" : "program words",
                                    trial->numbers[0] != '\0' ? " with " : "", trial->numbers);
    return claim_holds(job->diagnostics, &claim, is_time ? claim_bound_on_time(field) : claim_bound_on_size(field),
                       (Finding){"the macro", amount, amount, unit});
}

static void check_figures(const WrapJob *job, const HeaderField *field, const DspkitRoutine *routine,
                          const RoutineTrials *trials) {
    bool goes_on = claim_bound_on_time(field) != BOUND_NONE || claim_bound_on_size(field) != BOUND_NONE;
    for (size_t i = 0; goes_on && i < trials->count; i++) {
        goes_on = figure_holds(job, field, &(Subject){routine, &trials->items[i]});
    }
}

/* ---- Registers */

static const HeaderLine *line_naming(const HeaderField *field, const char *wanted) {
    for (size_t i = 0; field != NULL && i < field->lines.count; i++) {
        Text rest = field->lines.items[i].text;
        for (Text name = header_next_name(&rest); name.length > 0; name = header_next_name(&rest)) {
            if (text_is(name, wanted)) {
                return &field->lines.items[i];
            }
        }
    }
    return NULL;
}

static void check_changes(const WrapJob *job, const RoutineTrials *trials) {
    unsigned changed = 0;
    VECTOR_EACH (const RoutineTrial, trial, *trials) {
        changed |= trial->probed.changed;
    }
    const HeaderField *field = header_field(&job->file->header, HEADING_CHANGES);
    for (size_t i = 0; i < KEPT_STATES && trials->count > 0; i++) {
        const char *name = routine_kept_states[i].name;
        const HeaderLine *line = line_naming(field, name);
        if (line == NULL && (changed >> i & 1) != 0) {
            report_error(job->diagnostics, field != NULL ? &field->place : &job->file->name_place,
                         "the macro leaves %s changed; restore it, or name it under " HEADING_CHANGES, name);
        } else if (line != NULL && (changed >> i & 1) == 0) {
            report_warning(job->diagnostics, &line->place, "no call that was tried changed %s", name);
        }
    }
}

/* ---- The template */

static void run_template(const WrapJob *job, const HeaderField *field, AsmOptions options) {
    Machine *machine = routine_template_load(job, field, options);
    if (machine != NULL && machine->core->class->run(machine->core, TEMPLATE_CYCLES) == STOP_FAULTED) {
        report_error(job->diagnostics, &field->place, "the template does not run");
        machine_report_fault(machine);
    }
}

void routine_check(const WrapJob *job) {
    check_call(job);
    RoutineHeader header;
    if (!routine_header_read(job, &header)) {
        return;
    }
    RoutineMeasurements measured = routine_measure(job, &header);
    if (measured.failure != NULL) {
        report_error(job->diagnostics, &job->file->arguments.place, "%s", measured.failure);
        fputs(measured.messages, job->diagnostics->stream);
        return;
    }
    check_changes(job, &measured.trials);
    AsmOptions where = measure_search_options(job->arena, job->options, job->file);
    VECTOR_EACH (const HeaderField, field, job->file->header) {
        check_figures(job, field, &header.routine, &measured.trials);
        if (check_template(job, field, asmc3x_assemble, where)) {
            run_template(job, field, where);
        }
    }
}
