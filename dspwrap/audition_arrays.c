/* The call's code is known by its source line. So the arrays are seen just before and just after it, whatever else the
 * template does. */
#include "dspwrap/audition_arrays.h"

#include <float.h>
#include <math.h>

#include "dspwrap/audition_signals.h"

enum { MOST_CLOCKS = 10 * 1000 * 1000 };

/* ---- The call */

static bool is_from_line(const Object *image, SourceRef source, uint32_t line) {
    while (source.call != 0) {
        source = image->calls.items[source.call - 1].site;
    }
    return source.file == 0 && source.line == line;
}

CallSite call_site_of(Machine *machine, const TemplateCall *call) {
    const Object *image = machine->image;
    VECTOR(uint32_t) addresses = {0};
    uint32_t first = UINT32_MAX;
    uint32_t last = 0;
    VECTOR_EACH (const Section, section, image->sections) {
        for (uint32_t i = 0; section->run.space == chip_code_space(image->chip) && i < section->words.count; i++) {
            if (is_from_line(image, section_source_at(section, i), call->line)) {
                VECTOR_PUSH(machine->arena, addresses, section->run.address + i);
                first = (uint32_t)earlier(first, VECTOR_LAST(addresses));
                last = (uint32_t)later(last, VECTOR_LAST(addresses));
            }
        }
    }
    CallSite site = {machine, first, .count = addresses.count > 0 ? last - first + 1 : 0, .most_clocks = MOST_CLOCKS};
    site.is_inside = ARENA_ARRAY(machine->arena, bool, site.count);
    VECTOR_EACH (const uint32_t, address, addresses) {
        site.is_inside[*address - first] = true;
    }
    return site;
}

static bool is_inside(const CallSite *site) {
    Core *core = site->machine->core;
    uint64_t offset = core->class->get_register(core, CORE_PC) - site->first;
    return offset < site->count && site->is_inside[offset];
}

/* Returns NULL, or a fault, or `if_stuck`. */
static const char *step(const CallSite *site, const char *if_stuck) {
    Core *core = site->machine->core;
    Stop stop = core->class->step(core, site->most_clocks);
    if (stop == STOP_FAULTED) {
        return arena_printf(site->machine->arena, "the template faults: %s", core->fault);
    }
    return stop != STOP_PAUSED || core->clocks >= site->most_clocks ? if_stuck : NULL;
}

const char *call_site_enter(const CallSite *site) {
    const char *failure = site->count == 0 ? "the template's call makes no code" : NULL;
    while (failure == NULL && !is_inside(site)) {
        failure = step(site, "the template does not come to its call of the macro");
    }
    return failure;
}

/* Code elsewhere that the macro calls is a part of it. */
const char *call_site_run(const CallSite *site) {
    Core *core = site->machine->core;
    unsigned depth = core->class->depth(core);
    const char *failure = NULL;
    while (failure == NULL && (is_inside(site) || core->class->depth(core) > depth)) {
        failure = step(site, "the macro does not come to its end");
    }
    return failure;
}

/* ---- Items */

static Address address_of(const ArrayView *array, uint32_t index) {
    return (Address){array->first.space, array->first.address + index * array->stride};
}

static int word_bits(const Machine *machine, const ArrayView *array) {
    return (int)machine->image->chip->spaces[array->first.space].word_bits;
}

double array_item(const Machine *machine, const ArrayView *array, uint32_t index) {
    int bits = word_bits(machine, array);
    uint64_t word = 0;
    machine_peek(machine, address_of(array, index), &word);
    if (array->kind == ITEMS_FLOATS) {
        return machine->core->class->floats.to_real(word, (unsigned)bits);
    }
    double integer = (double)word - (word >> (bits - 1) != 0 ? ldexp(1, bits) : 0);
    return array->kind == ITEMS_INTEGERS ? integer : ldexp(integer, 1 - bits);
}

void array_put(Machine *machine, const ArrayView *array, uint32_t index, double value) {
    int bits = word_bits(machine, array);
    uint64_t word = 0;
    if (array->kind == ITEMS_FLOATS) {
        machine->core->class->floats.from_real(value, (unsigned)bits, &word);
    } else {
        word = (uint64_t)llround(array->kind == ITEMS_INTEGERS ? value : ldexp(value, bits - 1));
    }
    machine_poke(machine, address_of(array, index), word);
}

/* ---- The whole */

static Trace *snapshot(const Machine *machine, const ArrayViews *arrays) {
    Trace *traces = ARENA_ARRAY(machine->arena, Trace, arrays->count);
    for (size_t i = 0; i < arrays->count; i++) {
        const ArrayView *array = &arrays->items[i];
        float *values = ARENA_ARRAY(machine->arena, float, array->count);
        for (uint32_t index = 0; index < array->count; index++) {
            /* The most negative of a TMS320C3x's floats is just beyond ours. */
            values[index] = (float)fmax(array_item(machine, array, index), -FLT_MAX);
        }
        traces[i] = (Trace){array->label, values, array->count};
    }
    return traces;
}

static void put_data(Machine *machine, const ArrayViews *arrays) {
    enum { INTEGER_SCALE = 1000 };
    unsigned kind = 0;
    VECTOR_EACH (const ArrayView, array, *arrays) {
        double scale = array->kind == ITEMS_INTEGERS ? INTEGER_SCALE : 1;
        for (uint32_t i = 0; array->wants_data && i < array->count; i++) {
            array_put(machine, array, i, scale * signal_pattern(kind, i, array->count));
        }
        kind += array->wants_data;
    }
}

/* The data go in before the template starts, so whatever it writes itself takes their place. */
static const char *describe(Arena *arena, const ArrayViews *arrays, const Trace *loaded, const Trace *before) {
    Buffer method = buffer_new(arena);
    buffer_add_string(&method, "The template ran on the simulator.");
    if (arrays->count > 0 && arrays->items[0].kind == ITEMS_FRACTIONS) {
        buffer_add_string(&method, " Each word is shown as a fraction of full scale.");
    }
    const char *lead = " Test data were first put into";
    bool has_any = false;
    for (size_t i = 0; i < arrays->count; i++) {
        if (arrays->items[i].wants_data && traces_are_equal(loaded[i], before[i])) {
            buffer_printf(&method, "%s '%s'", has_any ? "," : lead, arrays->items[i].label);
            has_any = true;
        }
    }
    buffer_add_string(&method, has_any ? "." : "");
    return buffer_string(&method);
}

Audition audition_arrays(Arena *arena, const CallSite *site, const ArrayViews *arrays) {
    put_data(site->machine, arrays);
    const Trace *loaded = snapshot(site->machine, arrays);
    const char *failure = call_site_enter(site);
    const Trace *before = snapshot(site->machine, arrays);
    failure = failure != NULL ? failure : call_site_run(site);
    if (failure != NULL) {
        return (Audition){.failure = arena_strdup(arena, failure)};
    }
    const Trace *after = snapshot(site->machine, arrays);
    Audition audition = {.method = describe(arena, arrays, loaded, before)};
    for (size_t i = 0; i < arrays->count; i++) {
        if (arrays->items[i].is_given && before[i].count > 0) {
            VECTOR_PUSH(arena, audition.inputs, trace_copy(arena, before[i]));
        }
        if ((arrays->items[i].is_result && after[i].count > 0) || !traces_are_equal(before[i], after[i])) {
            VECTOR_PUSH(arena, audition.outputs, trace_copy(arena, after[i]));
        }
    }
    if (audition.outputs.count == 0) {
        return (Audition){.failure = "the macro writes to no array that the template's call names"};
    }
    return audition;
}
