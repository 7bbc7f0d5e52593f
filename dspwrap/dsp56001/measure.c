/* A header does not say which values a macro can take, so it is tried with a few. One that it refuses is passed over,
 * as long as another works. */
#include "dspwrap/dsp56001/measure.h"

#include <dspkit/orchestra.h>
#include <stdlib.h>

#include "support/held.h"

enum { TICKS = 4, ARRAY_STAGGER = 8, L_POINTER = 4, LARGEST_MATRIX = 8 };

static const uint32_t generator_data[] = {0, 8};
static const uint32_t array_counts[] = {1, 2, 7, 8, 64};

/* What the caller of a macro relies on, with a value that a macro would not write by chance. */
static const struct {
    const char *name;
    uint32_t value;
} kept_registers[] = {
    {"m0", 0xffff}, {"m1", 0xffff}, {"m2", 0xffff}, {"m3", 0x01ff}, {"m4", 0xffff}, {"m5", 0xffff},
    {"m6", 0xffff}, {"m7", 0x03ff}, {"r3", 0x3c21}, {"r7", 0x3843}, {"sp", 0},      {"mr", 0x03},
};

typedef struct {
    Arena *arena;
    const MacroFile *file;
    bool is_array;
    AsmOptions where;
    Core *core;
    Measurements *result;
} Job;

/* NeXT's names for them are iinp, iout and so on. */
static bool is_stride(const Job *job, size_t index) {
    const ArgumentInfo *info = &job->file->arguments;
    return job->is_array && index > 0 && argument_is_address(info, index - 1) &&
           to_lower(info->items.items[index].name.start[0]) == 'i';
}

const char *argument_fixed_text(Arena *arena, const MacroFile *file, const ArgumentItem *item, const char **letters) {
    switch (item->role) {
    case ROLE_SPACE:
        return arena_printf(arena, "%c", *(*letters)++);
    case ROLE_LITERAL:
        return arena_printf(arena, "%c", to_lower(item->name.start[0]));
    case ROLE_PREFIX:
        return macro_file_is_array(file) ? "ap" : "orch";
    case ROLE_INSTANCE:
        return "1";
    default:
        return NULL;
    }
}

static const char *call_text(const Job *job, const char *letters, uint32_t datum) {
    const ArgumentInfo *info = &job->file->arguments;
    uint32_t room = PROBE_ON_CHIP_END - PROBE_ON_CHIP;
    uint32_t offset = 0;
    Buffer call = buffer_new(job->arena);
    for (size_t i = 0; i < info->items.count; i++) {
        const char *fixed = argument_fixed_text(job->arena, job->file, &info->items.items[i], &letters);
        buffer_add_string(&call, i > 0 ? "," : "");
        if (argument_is_address(info, i)) {
            buffer_printf(&call, "%u", PROBE_ON_CHIP + offset % room);
            offset += job->is_array ? ARRAY_STAGGER : DSPKIT_TICK;
        } else if (fixed != NULL) {
            buffer_add_string(&call, fixed);
        } else {
            buffer_printf(&call, "%u", is_stride(job, i) ? 1 : datum);
        }
    }
    return buffer_string(&call);
}

/* An FFT has a power of two for its points, and large matrices do not fit the chip. */
static bool suits(const Job *job, uint32_t count) {
    size_t dimensions = 0;
    VECTOR_EACH (const ArgumentItem, item, job->file->arguments.items) {
        if (text_is_ignoring_case(item->name, "points") && (count < 8 || (count & (count - 1)) != 0)) {
            return false;
        }
        Text ending = text_after(item->name, item->name.length > 4 ? item->name.length - 4 : 0);
        dimensions += text_is_ignoring_case(ending, "rows") || text_is_ignoring_case(ending, "cols");
    }
    return dimensions == 0 || count <= LARGEST_MATRIX;
}

PRINTF_LIKE(3, 4) static void add_breach(const Job *job, Variant *variant, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *breach = arena_vprintf(job->arena, format, arguments);
    va_end(arguments);
    strings_add_once(job->arena, &variant->breaches, breach);
}

static void check_pointer(const Job *job, Variant *variant, const char *name, uint64_t found, uint32_t wanted) {
    if (found != wanted) {
        long long distance = (long long)found - wanted;
        add_breach(job, variant, "leaves %s %lld word%s %s the end of its arguments", name, llabs(distance),
                   llabs(distance) == 1 ? "" : "s", distance < 0 ? "short of" : "past");
    }
}

/* Older unit generators keep the L pointer in r2, and later ones in memory. An array macro has neither. */
static void check_long_pointer(const Job *job, Variant *variant, const Probe *probe, uint64_t before) {
    uint64_t in_memory = 0;
    machine_peek(probe->machine, (Address){D56_X, L_POINTER}, &in_memory);
    uint64_t in_register = probe_get(probe, "r2");
    bool uses_register = in_memory == before && in_register == probe->past_arguments[D56_L];
    if (!uses_register) {
        check_pointer(job, variant, "x:LARGS", in_memory, probe->past_arguments[D56_L]);
    }
    if (!uses_register && in_register != before) {
        add_breach(job, variant, "leaves r2 changed, which is the monitor's");
    }
}

static void check_registers(const Job *job, Variant *variant, const Probe *probe, uint64_t long_pointer) {
    check_pointer(job, variant, "R_X", probe_get(probe, "r0"), probe->past_arguments[D56_X]);
    if (!job->is_array) {
        check_pointer(job, variant, "R_Y", probe_get(probe, "r4"), probe->past_arguments[D56_Y]);
        check_long_pointer(job, variant, probe, long_pointer);
    }
    for (size_t i = 0; i < COUNT_OF(kept_registers); i++) {
        if (probe_get(probe, kept_registers[i].name) != kept_registers[i].value) {
            add_breach(job, variant, "leaves %s changed", kept_registers[i].name);
        }
    }
}

/* Returns NULL, or why a run did not end. */
static const char *time_runs(const Job *job, Variant *variant, Probe *probe, uint32_t datum) {
    Timing timing = {datum, UINT64_MAX, 0};
    uint32_t seed = datum;
    for (int run = 0; run < (job->is_array ? 1 : TICKS); run++) {
        for (size_t i = 0; i < COUNT_OF(kept_registers); i++) {
            probe_set(probe, kept_registers[i].name, kept_registers[i].value);
        }
        probe_enter(probe);
        probe_fill_with_noise(probe, PROBE_ON_CHIP, &seed);
        uint64_t long_pointer = probe_get(probe, "r2");
        uint64_t clocks = 0;
        const char *trouble = probe_run(probe, &clocks);
        if (trouble != NULL) {
            return arena_printf(job->arena, "cannot be run: %s", trouble);
        }
        check_registers(job, variant, probe, long_pointer);
        timing.fewest = clocks < timing.fewest ? clocks : timing.fewest;
        timing.most = clocks > timing.most ? clocks : timing.most;
    }
    VECTOR_PUSH(job->arena, variant->timings, timing);
    return NULL;
}

static void keep_layout(const Job *job, Variant *variant, const Probe *probe) {
    variant->words = probe->words > variant->words ? probe->words : variant->words;
    variant->arguments.count = 0;
    VECTOR_EACH (const MemoryArgument, argument, probe->arguments) {
        VECTOR_PUSH(job->arena, variant->arguments,
                    (MemoryArgument){.name = arena_strdup(job->arena, argument->name), .address = argument->address});
    }
}

static void try_datum(const Job *job, Variant *variant, uint32_t datum) {
    Arena *arena = arena_new_within(job->arena);
    HeldMessages *held = held_begin(arena, (Diagnostics){.program = "dspwrap"});
    ProbeRequest request = {job->where, job->is_array, job->where.macro_name, call_text(job, variant->letters, datum)};
    Probe *probe = probe_on_core(arena, &held->diagnostics, &request, job->core);
    const char *messages = held_end(held);
    const char *failure = probe != NULL ? time_runs(job, variant, probe, datum) : "does not assemble";
    if (failure == NULL) {
        keep_layout(job, variant, probe);
    } else {
        job->result->failure =
            arena_printf(job->arena, "%s %s (called as '%s %s')", variant_title(job->arena, variant->letters), failure,
                         request.macro, request.arguments);
        job->result->messages = arena_strdup(job->arena, probe == NULL ? messages : "");
    }
    arena_free(arena);
}

static bool measure_variant(const Job *job, const char *letters) {
    Variant variant = {.letters = letters};
    const uint32_t *data = job->is_array ? array_counts : generator_data;
    for (size_t i = 0; i < (job->is_array ? COUNT_OF(array_counts) : COUNT_OF(generator_data)); i++) {
        if (!job->is_array || suits(job, data[i])) {
            try_datum(job, &variant, data[i]);
        }
    }
    if (variant.timings.count > 0) {
        job->result->failure = NULL;
        VECTOR_PUSH(job->arena, job->result->variants, variant);
    }
    return variant.timings.count > 0;
}

bool macro_can_be_called(const MacroFile *file) {
    return file->arguments.macro.length > 0 && strcmp(file->signature.name, "orchloopbegin") != 0 &&
           strcmp(file->signature.name, "orchloopend") != 0;
}

const char *variant_names(Arena *arena, const MacroFile *file, bool is_x_only, Strings *names) {
    size_t spaces = 0;
    VECTOR_EACH (const ArgumentItem, item, file->arguments.items) {
        spaces += item->role == ROLE_SPACE;
    }
    if (spaces > MAX_SPACE_ITEMS && !is_x_only) {
        return arena_printf(arena, "%zu spaces make too many variants, past the limit of %d spaces; use -xonly", spaces,
                            MAX_SPACE_ITEMS);
    }
    for (uint32_t number = 0; number < (is_x_only ? 1U : 1U << spaces); number++) {
        char *letters = ARENA_ARRAY(arena, char, spaces + 1);
        for (size_t i = 0; i < spaces; i++) {
            letters[spaces - 1 - i] = number > 0 && (number >> i & 1) != 0 ? 'y' : 'x';
        }
        VECTOR_PUSH(arena, *names, letters);
    }
    return NULL;
}

Measurements measure_macro(Arena *arena, const MeasureOptions *options, const MacroFile *file) {
    Strings variants = {0};
    Measurements result = {.failure = variant_names(arena, file, options->is_x_only, &variants), .messages = ""};
    Arena *scratch = arena_new_within(arena);
    Job job = {
        arena,  file, macro_file_is_array(file), measure_search_options(arena, options, file), probe_core_new(scratch),
        &result};
    bool goes_on = macro_can_be_called(file);
    for (size_t i = 0; goes_on && i < variants.count; i++) {
        goes_on = measure_variant(&job, variants.items[i]);
    }
    arena_free(scratch);
    return result;
}

Timing variant_extremes(const Variant *variant) {
    Timing extremes = {0, UINT64_MAX, 0};
    VECTOR_EACH (const Timing, timing, variant->timings) {
        extremes.fewest = timing->fewest < extremes.fewest ? timing->fewest : extremes.fewest;
        extremes.most = timing->most > extremes.most ? timing->most : extremes.most;
    }
    return extremes;
}

const char *variant_title(Arena *arena, const char *letters) {
    return letters[0] != '\0' ? arena_printf(arena, "variant %s", letters) : "the macro";
}
