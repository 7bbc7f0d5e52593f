/* The constants are tried all at their lowest, all typical and all at their highest, and the macro must work each time.
 * One with no range stays typical. */
#include "dspwrap/tms320c3x/measure.h"

#include <inttypes.h>

#include "support/held.h"

typedef enum { CHOOSE_LOWEST, CHOOSE_ONE, CHOOSE_TYPICAL, CHOOSE_HIGHEST } Choice;

static const struct {
    Choice constants;
    Choice counts;
} plans[] = {
    {CHOOSE_LOWEST, CHOOSE_ONE},
    {CHOOSE_TYPICAL, CHOOSE_LOWEST},
    {CHOOSE_TYPICAL, CHOOSE_TYPICAL},
    {CHOOSE_HIGHEST, CHOOSE_TYPICAL},
};

static const double trial_real = 0.25;

static int32_t choose(const DspkitRoutineArgument *argument, int32_t typical, Choice choice) {
    switch (argument->highest == INT32_MAX ? CHOOSE_TYPICAL : choice) {
    case CHOOSE_LOWEST:
        return argument->lowest;
    case CHOOSE_ONE:
        return argument->lowest <= 1 && argument->highest >= 1 ? 1 : argument->lowest;
    case CHOOSE_HIGHEST:
        return argument->highest;
    default:
        return typical;
    }
}

static RoutineTrial plan_trial(Arena *arena, const RoutineHeader *header, size_t plan) {
    const DspkitRoutine *routine = &header->routine;
    DspkitRoutineValue *values = ARENA_ARRAY(arena, DspkitRoutineValue, routine->argument_count);
    Buffer numbers = buffer_new(arena);
    for (size_t i = 0; i < routine->argument_count; i++) {
        const DspkitRoutineArgument *argument = &routine->arguments[i];
        if (routine_is_integer(argument->role)) {
            Choice choice = argument->role == DSPKIT_ROUTINE_COUNT ? plans[plan].counts : plans[plan].constants;
            values[i].integer = choose(argument, header->typical[i], choice);
            buffer_printf(&numbers, "%s%s=%" PRId32, numbers.bytes.count > 0 ? "," : "", argument->name,
                          values[i].integer);
        } else {
            values[i].real = trial_real;
        }
    }
    return (RoutineTrial){values, .numbers = buffer_string(&numbers)};
}

RoutineTrials routine_trials(const WrapJob *job, const RoutineHeader *header) {
    RoutineTrials trials = {0};
    for (size_t plan = 0; job->file->arguments.macro.length > 0 && plan < COUNT_OF(plans); plan++) {
        RoutineTrial trial = plan_trial(job->arena, header, plan);
        bool is_new = true;
        VECTOR_EACH (const RoutineTrial, earlier, trials) {
            is_new &= strcmp(earlier->numbers, trial.numbers) != 0;
        }
        if (is_new) {
            VECTOR_PUSH(job->arena, trials, trial);
        }
    }
    return trials;
}

const char *routine_prepare(Arena *arena, Diagnostics *diagnostics, RoutineCall *call, AsmOptions where) {
    const char *fault = NULL;
    if (routine_lay_out(arena, call, &fault) != DSPKIT_OK) {
        return fault;
    }
    return routine_build(arena, diagnostics, call, where) ? NULL : "it does not assemble";
}

static void run_trial(const WrapJob *job, const RoutineHeader *header, RoutineTrial trial, RoutineTable *table,
                      RoutineMeasurements *measured) {
    Arena *scratch = arena_new_within(job->arena);
    HeldMessages *held = held_begin(scratch, (Diagnostics){.program = "dspwrap", .colour = job->diagnostics->colour});
    RoutineCall call = {&header->routine, .values = trial.values, .table = table};
    AsmOptions where = measure_search_options(scratch, job->options, job->file);
    const char *failure = routine_prepare(scratch, &held->diagnostics, &call, where);
    if (failure == NULL) {
        trial.words = routine_label(&call, ROUTINE_END) - routine_label(&call, ROUTINE_BEGIN);
        failure = routine_probe(scratch, &held->diagnostics, &call, &trial.probed);
    }
    const char *messages = held_end(held);
    if (failure == NULL) {
        VECTOR_PUSH(job->arena, measured->trials, trial);
    } else {
        measured->failure = trial.numbers[0] != '\0' ? arena_printf(job->arena, "%s (with %s)", failure, trial.numbers)
                                                     : arena_strdup(job->arena, failure);
        measured->messages = arena_strdup(job->arena, messages);
    }
    arena_free(scratch);
}

RoutineMeasurements routine_measure(const WrapJob *job, const RoutineHeader *header) {
    RoutineMeasurements measured = {.messages = ""};
    RoutineTrials planned = routine_trials(job, header);
    RoutineTable table = {.arena = job->arena};
    for (size_t i = 0; i < planned.count && measured.failure == NULL; i++) {
        run_trial(job, header, planned.items[i], &table, &measured);
    }
    return measured;
}
