/* A number with a declared range is tried at both its ends, and must work there. Any other is tried with a few values,
 * of which one that does not assemble is passed over as long as another does. */
#include "dspwrap/tms320c25/measure.h"

#include "support/held.h"

static const int32_t plain_constants[] = {1, 2, 8};
static const int32_t plain_data[] = {0, 0x2000, INT16_MAX, INT16_MIN};

typedef struct {
    const WrapJob *job;
    const VoiceArguments *arguments;
    VoiceMeasurements result;
    bool is_refusal_final; /* the header has promised that every value which is tried will do */
} Measurer;

static int32_t within_range(const DspkitVoiceArgument *argument, int32_t value) {
    if (!voice_argument_has_range(argument)) {
        return value;
    }
    return value < argument->lowest ? argument->lowest : value > argument->highest ? argument->highest : value;
}

static int32_t constant_for(const DspkitVoiceArgument *argument, size_t choice) {
    const int32_t in_range[COUNT_OF(plain_constants)] = {INT32_MIN, 8, INT32_MAX};
    return within_range(argument, voice_argument_has_range(argument) ? in_range[choice] : plain_constants[choice]);
}

typedef enum { CALL_RAN, CALL_REFUSED, CALL_BROKE_A_RULE } Outcome;

static Outcome run_call(Measurer *measurer, Arena *scratch, VoiceTrial *trial) {
    VoiceCall call = voice_call_assemble(scratch, measurer->job, measurer->arguments, trial->values);
    VoiceProbe *probe = NULL;
    const char *failure = "it does not assemble";
    if (call.object != NULL) {
        HeldMessages *held = held_begin(scratch, (Diagnostics){.program = "dspwrap"});
        probe = voice_probe_new(scratch, &held->diagnostics, &call, measurer->arguments, trial->values);
        call.messages = held_end(held);
        failure =
            probe != NULL ? voice_exercise(scratch, probe, measurer->arguments, trial->cycles) : "it cannot be loaded";
    }
    for (size_t part = 0; probe != NULL && part < DSPKIT_VOICE_PARTS; part++) {
        trial->words[part] =
            probe->parts[part].count > trial->words[part] ? probe->parts[part].count : trial->words[part];
    }
    if (failure == NULL) {
        return CALL_RAN;
    }
    measurer->result.failure = arena_printf(measurer->job->arena, "%s (called as '%s')", failure, call.text);
    measurer->result.messages = arena_strdup(measurer->job->arena, probe == NULL ? call.messages : "");
    return probe == NULL ? CALL_REFUSED : CALL_BROKE_A_RULE;
}

/* Runs one choice of constants with each choice of data. Returns false if measuring must stop. */
static bool run_trial(Measurer *measurer, int32_t *values, const char *constants) {
    VoiceTrial trial = {values, constants, .cycles = {{UINT64_MAX, 0}, {UINT64_MAX, 0}}};
    bool has_run = false;
    for (size_t choice = 0; choice < COUNT_OF(plain_data); choice++) {
        bool has_data = false;
        for (size_t i = 0; i < measurer->arguments->count; i++) {
            if (measurer->arguments->items[i].kind == DSPKIT_VOICE_DATUM) {
                values[i] = within_range(&measurer->arguments->items[i], plain_data[choice]);
                has_data = true;
            }
        }
        if (choice > 0 && !has_data) {
            break;
        }
        Arena *scratch = arena_new_within(measurer->job->arena);
        Outcome outcome = run_call(measurer, scratch, &trial);
        arena_free(scratch);
        if (outcome == CALL_BROKE_A_RULE || (outcome == CALL_REFUSED && measurer->is_refusal_final)) {
            return false;
        }
        has_run |= outcome == CALL_RAN;
    }
    if (has_run) {
        VECTOR_PUSH(measurer->job->arena, measurer->result.trials, trial);
    }
    return true;
}

static const char *choose_constants(const Measurer *measurer, size_t choice, int32_t *values) {
    Buffer text = buffer_new(measurer->job->arena);
    for (size_t i = 0; i < measurer->arguments->count; i++) {
        const DspkitVoiceArgument *argument = &measurer->arguments->items[i];
        if (argument->kind == DSPKIT_VOICE_CONSTANT) {
            values[i] = constant_for(argument, choice);
            buffer_printf(&text, "%s%s=%d", text.bytes.count > 0 ? "," : "", argument->name, values[i]);
        }
    }
    return buffer_string(&text);
}

static bool has_only_declared_constants(const VoiceArguments *arguments) {
    size_t constants = 0;
    size_t declared = 0;
    VECTOR_EACH (const DspkitVoiceArgument, argument, *arguments) {
        constants += argument->kind == DSPKIT_VOICE_CONSTANT;
        declared += argument->kind == DSPKIT_VOICE_CONSTANT && voice_argument_has_range(argument);
    }
    return constants > 0 && declared == constants;
}

VoiceMeasurements voice_measure(const WrapJob *job, const VoiceArguments *arguments) {
    Measurer measurer = {job, arguments, {.messages = ""}, has_only_declared_constants(arguments)};
    const char *last_constants = NULL;
    bool can_be_called = job->file->arguments.macro.length > 0;
    for (size_t choice = 0; can_be_called && choice < COUNT_OF(plain_constants); choice++) {
        int32_t *values = ARENA_ARRAY(job->arena, int32_t, arguments->count);
        const char *constants = choose_constants(&measurer, choice, values);
        bool is_new = last_constants == NULL || strcmp(constants, last_constants) != 0;
        if (is_new && !run_trial(&measurer, values, constants)) {
            return measurer.result;
        }
        last_constants = constants;
    }
    if (measurer.result.trials.count > 0) {
        measurer.result.failure = NULL;
    }
    return measurer.result;
}
