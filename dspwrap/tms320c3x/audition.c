/* The header's extents, with the call's own numbers, say how long each array is. A routine that turns one block into
 * another and keeps a state is a filter, so its call is repeated on the blocks of a sound. */
#include "dspwrap/tms320c3x/audition.h"

#include <math.h>

#include "dspwrap/audition_arrays.h"
#include "dspwrap/audition_sound.h"
#include "dspwrap/tms320c3x/arguments.h"
#include "dspwrap/tms320c3x/template.h"
#include "isa/tms320c3x/chip.h"

/* ---- The call's arguments */

static int32_t symbol_or_number(const Machine *machine, Text word, bool *is_known) {
    const Symbol *symbol = machine_symbol(machine, word);
    if (symbol != NULL) {
        return (int32_t)object_symbol_value(machine->image, symbol).integer;
    }
    bool is_hex = word.length > 1 && to_lower(text_end(word)[-1]) == 'h';
    uint64_t number = 0;
    *is_known &= text_to_unsigned((Text){word.start, word.length - is_hex}, is_hex ? 16 : 10, &number);
    return (int32_t)(number & INT32_MAX);
}

/* An argument is read as an extent is, once its symbols have become numbers. */
static bool evaluate(const Machine *machine, const char *argument, int32_t *value) {
    Buffer sum = buffer_new(machine->arena);
    bool is_known = true;
    for (bool goes_on = true; goes_on; argument++) {
        Text word = {argument, strcspn(argument, "+*/")};
        argument += word.length;
        goes_on = *argument != '\0';
        buffer_printf(&sum, "%d%.1s", (int)symbol_or_number(machine, text_trim(word), &is_known), argument);
    }
    int64_t total = 0;
    is_known = is_known && routine_extent(&(DspkitRoutine){0}, NULL, buffer_string(&sum), &total);
    *value = (int32_t)(total & INT32_MAX);
    return is_known;
}

static bool has_values(const Machine *machine, const ArrayView *array) {
    bool has_any = false;
    for (uint32_t i = 0; i < array->count; i++) {
        has_any |= memory_word(&machine->memory, C3X_M, array->first.address + i) != NULL;
    }
    return has_any;
}

static bool lies_in_memory(const Machine *machine, uint32_t first, int64_t count) {
    bool is_there = true;
    for (int64_t i = 0; is_there && i < count; i++) {
        is_there = machine_peek(machine, (Address){C3X_M, first + (uint32_t)i}, &(uint64_t){0});
    }
    return is_there;
}

/* Returns NULL, or the argument that cannot be made out. */
static const char *find_arrays(const Machine *machine, const DspkitRoutine *routine, Strings texts, ArrayViews *views) {
    DspkitRoutineValue *values = ARENA_ARRAY(machine->arena, DspkitRoutineValue, routine->argument_count);
    for (size_t i = 0; i < routine->argument_count; i++) {
        DspkitRoutineRole role = routine->arguments[i].role;
        bool is_needed = routine_is_integer(role) || routine_is_given(role) || routine_is_result(role);
        if (is_needed && (i >= texts.count || !evaluate(machine, texts.items[i], &values[i].integer))) {
            return routine->arguments[i].name;
        }
    }
    for (size_t i = 0; i < routine->argument_count; i++) {
        const DspkitRoutineArgument *argument = &routine->arguments[i];
        ArrayView array = {argument->name,
                           {C3X_M, (uint32_t)values[i].integer},
                           .stride = 1,
                           .kind = (argument->flags & DSPKIT_ROUTINE_INTEGERS) != 0 ? ITEMS_INTEGERS : ITEMS_FLOATS,
                           .is_given = routine_is_given(argument->role),
                           .is_result = routine_is_result(argument->role)};
        if (!array.is_given && !array.is_result) {
            continue;
        }
        int64_t count = 0;
        if (!routine_extent(routine, values, argument->extent, &count) || count < 0 ||
            !lies_in_memory(machine, array.first.address, count)) {
            return argument->name;
        }
        array.count = (uint32_t)count;
        array.wants_data = array.is_given && !has_values(machine, &array);
        VECTOR_PUSH(machine->arena, *views, array);
    }
    return NULL;
}

/* ---- Filters */

typedef struct {
    CallSite site;
    const ArrayView *input;
    const ArrayView *output;
} Filter;

/* It has one output, a state, and a first input as long as the output, which the template leaves to be filled. */
static bool find_filter(const ArrayViews *arrays, Filter *filter) {
    size_t outputs = 0;
    bool has_state = false;
    VECTOR_EACH (const ArrayView, array, *arrays) {
        has_state |= array->is_given && array->is_result;
        if (!array->is_given) {
            filter->output = array;
            outputs++;
        } else if (!array->is_result && filter->input == NULL) {
            filter->input = array;
        } else if (!array->is_result && array->wants_data) {
            return false;
        }
    }
    return outputs == 1 && has_state && filter->input != NULL && filter->input->wants_data &&
           filter->input->count == filter->output->count && filter->input->count > 0 &&
           filter->input->kind == ITEMS_FLOATS && filter->output->kind == ITEMS_FLOATS;
}

/* As a converter would, it clips the output at full scale. */
static const char *filter_block(const Filter *filter, Trace input, Take *take) {
    Machine *machine = filter->site.machine;
    for (uint32_t i = 0; i < filter->input->count; i++) {
        array_put(machine, filter->input, i, take->count + i < input.count ? input.values[take->count + i] : 0);
    }
    const char *failure = call_site_run(&filter->site);
    for (uint32_t i = 0; i < filter->output->count && take->count < input.count; i++) {
        take->channels[0][take->count++] = (float)fmax(-1, fmin(array_item(machine, filter->output, i), 1));
    }
    return failure;
}

static Take record_filter(const Performer *performer, Trace input) {
    const Filter *filter = performer->context;
    Machine *machine = performer->machine;
    Core *core = machine->core;
    Take take = {.format = {core->board->sample_rate, 1},
                 .channels = {ARENA_ARRAY(machine->arena, float, input.count)},
                 .has_listened = true};
    machine_reset(machine);
    take.failure = call_site_enter(&filter->site);
    uint64_t start = core->class->get_register(core, CORE_PC);
    while (take.failure == NULL && take.count < input.count) {
        core->class->set_register(core, CORE_PC, start);
        take.failure = filter_block(filter, input, &take);
    }
    return take;
}

/* ---- The whole */

static Audition run_call(Arena *arena, Machine *machine, const TemplateCall *call, const ArrayViews *arrays) {
    Filter filter = {.site = call_site_of(machine, call)};
    if (find_filter(arrays, &filter)) {
        Performer performer = {machine, "template's call, repeated block by block,", USUAL_SECONDS,
                               .record = record_filter, .context = &filter};
        Audition sound = audition_sound(arena, &performer);
        if (sound.failure == NULL) {
            return sound;
        }
        /* It may only be too slow to be run on. One call will tell. */
        machine_reset(machine);
    }
    return audition_arrays(arena, &filter.site, arrays);
}

static Audition run_template(Arena *arena, const WrapJob *job) {
    TemplateCall call = template_call(job);
    RoutineHeader header;
    if (call.field == NULL) {
        return (Audition){.failure = NO_TEMPLATE};
    }
    if (header_field(&job->file->header, HEADING_ARGUMENT_INFO) == NULL || !routine_header_read(job, &header)) {
        return (Audition){.failure = "the header does not say what the macro's arrays are"};
    }
    Machine *machine =
        routine_template_load(job, call.field, measure_search_options(job->arena, job->options, job->file));
    if (machine == NULL) {
        return (Audition){.failure = "the template does not assemble and link for the board"};
    }
    ArrayViews arrays = {0};
    const char *unknown = find_arrays(machine, &header.routine, call.arguments, &arrays);
    if (unknown != NULL) {
        const char *advice = "must be a sum of products of numbers and symbols, and any array must lie in memory";
        return (Audition){.failure = arena_printf(arena, "in the template's call '%s' %s", unknown, advice)};
    }
    return run_call(arena, machine, &call, &arrays);
}

Audition routine_audition(const WrapJob *job) {
    return audition_quietly(job, run_template);
}
