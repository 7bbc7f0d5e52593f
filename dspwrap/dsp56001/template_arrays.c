/* An array reaches from its label to the next one, or to the end of its section. So it is shown whole, with any items
 * that a stride passes over. */
#include "dspwrap/dsp56001/template_arrays.h"

#include "dspwrap/dsp56001/extents.h"
#include "isa/dsp56001/chip.h"

/* Of a label, or of the label that an expression such as "data+7" starts with. NULL if there is none. */
static const Symbol *label_in(const Machine *machine, const char *argument) {
    Text rest = text_of(argument);
    const Symbol *symbol = machine_symbol(machine, header_next_name(&rest));
    return symbol != NULL && symbol->kind == SYMBOL_IN_SECTION ? symbol : NULL;
}

static uint32_t words_at(const Object *image, const Symbol *label) {
    int64_t end = image->sections.items[label->section].size;
    VECTOR_EACH (const Symbol, other, image->symbols) {
        if (other->kind == SYMBOL_IN_SECTION && other->section == label->section &&
            other->value.integer > label->value.integer && other->value.integer < end) {
            end = other->value.integer;
        }
    }
    return end > label->value.integer ? (uint32_t)(end - label->value.integer) : 0;
}

/* For each of the macro's parameters, whether DSPWRAP EXTENTS calls it complex. */
static const bool *find_complex(const WrapJob *job) {
    const ArgumentInfo *info = &job->file->arguments;
    bool *is_complex = ARENA_ARRAY(job->arena, bool, info->items.count);
    Leaves leaves;
    if (!macro_can_be_called(job->file) ||
        !leaves_assemble(job->arena, job->diagnostics, job->options, job->file, &leaves)) {
        return is_complex;
    }
    const DspkitExtent *extents = extents_find(job->arena, job->diagnostics, job->file, &leaves);
    for (size_t i = 0; extents != NULL && i < leaves.macro.argument_count; i++) {
        if (leaves.origins[i].item != NULL && (extents[i].traits & DSPKIT_COMPLEX) != 0) {
            is_complex[leaves.origins[i].item - info->items.items] = true;
        }
    }
    return is_complex;
}

/* One value throughout would hide what most macros do. One or two items are a scalar, whose value is meant. */
static bool is_dull(const Machine *machine, const ArrayView *array) {
    uint32_t same = 1;
    while (same < array->count && array_item(machine, array, same) == array_item(machine, array, 0)) {
        same++;
    }
    return array->count > 2 && same == array->count;
}

static void add_halves(Arena *arena, ArrayViews *views, ArrayView whole, Address second, const char *const names[2]) {
    for (size_t i = 0; i < 2; i++) {
        ArrayView half = whole;
        half.label = arena_printf(arena, "%s, %s", whole.label, names[i]);
        half.first = i == 0 ? whole.first : second;
        VECTOR_PUSH(arena, *views, half);
    }
}

static void add_array(const Machine *machine, ArrayViews *views, ArrayView array, bool is_complex) {
    static const char *const spaces[] = {"x", "y"};
    static const char *const parts[] = {"real", "imaginary"};
    Address first = array.first;
    array.wants_data = array.is_given && is_dull(machine, &array);
    if (first.space == D56_L) {
        array.first.space = D56_X;
        add_halves(machine->arena, views, array, (Address){D56_Y, first.address}, spaces);
    } else if (is_complex && array.count % 2 == 0) {
        array.count /= 2;
        array.stride = 2;
        add_halves(machine->arena, views, array, (Address){first.space, first.address + 1}, parts);
    } else {
        VECTOR_PUSH(machine->arena, *views, array);
    }
}

/* The label of each parameter that is an address; NULL for any other. With no roles, any label in data memory is. */
static const Symbol **labels_of(const WrapJob *job, const Machine *machine, const TemplateCall *call) {
    const ArgumentInfo *info = &job->file->arguments;
    const Symbol **labels = ARENA_ARRAY(job->arena, const Symbol *, call->arguments.count);
    for (size_t i = 0; i < call->arguments.count; i++) {
        ArgumentRole role = i < info->items.count ? info->items.items[i].role : ROLE_DATUM;
        if (role == ROLE_DATUM || role >= ROLE_INPUT) {
            labels[i] = label_in(machine, call->arguments.items[i]);
        }
    }
    return labels;
}

ArrayViews template_arrays(const WrapJob *job, const Machine *machine, const TemplateCall *call) {
    const ArgumentInfo *info = &job->file->arguments;
    const bool *is_complex = find_complex(job);
    const Symbol **labels = labels_of(job, machine, call);
    ArrayViews views = {0};
    for (size_t i = 0; i < call->arguments.count; i++) {
        const Symbol *label = labels[i];
        if (label == NULL) {
            continue;
        }
        Address first = {label->space, (uint32_t)object_symbol_value(machine->image, label).integer};
        ArrayView array = {label->name, first, words_at(machine->image, label), .stride = 1};
        /* An array that is passed twice is shown once, with both its roles. */
        for (size_t use = i; use < call->arguments.count; use++) {
            if (labels[use] == label) {
                bool is_output = use < info->items.count && info->items.items[use].role == ROLE_OUTPUT;
                array.is_result |= is_output;
                array.is_given |= !is_output;
                labels[use] = NULL;
            }
        }
        add_array(machine, &views, array, i < info->items.count && is_complex[i]);
    }
    return views;
}
