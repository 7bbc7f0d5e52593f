/* Registers, constants and controls. A name whose declaration is wrong is still entered, to spare later errors. */
#include <inttypes.h>
#include <math.h>

#include "effect/quantity.h"
#include "fxasm/fx/expander.h"

enum { LONGEST_ARRAY = 1 << 16, WORK_OF_ELEMENT = 4 };

typedef struct {
    const char *description;
    FxRegisterKind kind;
    bool is_outermost;
    bool takes_value;
} StorageForm;

static const StorageForm forms[] = {
    [STORAGE_INPUT] = {"an input", FX_INPUT, .is_outermost = true},
    [STORAGE_OUTPUT] = {"an output", FX_OUTPUT, .is_outermost = true},
    [STORAGE_GPR] = {"a GPR", FX_STATIC, .takes_value = true},
    [STORAGE_TEMP] = {"a TEMP GPR", FX_TEMPORARY, .takes_value = true},
    [STORAGE_CONST] = {"a constant", FX_CONSTANT, .takes_value = true},
    [STORAGE_CONTROL] = {"a control", FX_CONTROL, .is_outermost = true, .takes_value = true},
    [STORAGE_MIX] = {"a mix register", FX_MIX, .is_outermost = true},
    [STORAGE_DELAY] = {"a delay line", FX_TAP_DATA, .is_outermost = false},
    [STORAGE_TABLE] = {"a table", FX_TAP_DATA, .takes_value = true},
};

/* NULL, or the rest of a message that starts with the description. */
static const char *objection_to(const Expander *e, Storage storage, const Declarator *declarator) {
    const StorageForm *form = &forms[storage];
    const Initializer *initializer = &declarator->initializer;
    if (form->is_outermost && !names_are_outermost(e)) {
        return "must be declared outside any block";
    }
    if (storage != STORAGE_CONTROL && (declarator->range.count > 0 || declarator->scale != NULL)) {
        return "has no RANGE or SCALE; only a control does";
    }
    if (storage != STORAGE_TABLE && declarator->counter.text.length > 0) {
        return "has no counter in parentheses; only a table does";
    }
    if (initializer->values.count > 0 ? !form->takes_value : storage == STORAGE_CONST) {
        return form->takes_value ? "needs a value" : "cannot be given a value";
    }
    if (form->kind == FX_TAP_DATA) {
        return declarator->size == NULL ? "needs its length, in brackets" : NULL;
    }
    if (initializer->values.count > 0 && initializer->is_list != (declarator->size != NULL)) {
        return initializer->is_list ? "that is no array takes its value without braces"
                                    : "that is an array takes its values in braces";
    }
    return NULL;
}

/* ---- Controls */

typedef struct {
    FxScale scale;
    bool is_scaled;
} Control;

static int32_t control_word(Expander *e, const Control *control, Operand number) {
    if (control->is_scaled) {
        double limit = 1 << control->scale.headroom;
        if (fabs(operand_real(number)) > limit) {
            expand_error(e, number.spot, "%g lies beyond this control's SCALE", operand_real(number));
            return 0;
        }
        return operand_constant_word(e, operand_of_number(number.spot, number_real(operand_real(number) / limit)));
    }
    if (control->scale.unit != FX_INTEGER && number.is_integer && fabs(operand_real(number)) == 1) {
        expand_warning(e, number.spot, "for a fraction, 1 is the least step; full scale is 1.0");
    }
    return operand_constant_word(e, number);
}

static void read_headroom(Expander *e, Control *control, const Expression *scale) {
    int64_t factor = 1;
    if (control->scale.unit == FX_INTEGER) {
        expand_error(e, scale->spot, "an INT CONTROL has no SCALE");
    } else if (operand_integer_within(e, expand_expression(e, scale), "a SCALE", (Span){1, 1 << FX_MOST_HEADROOM},
                                      &factor)) {
        if ((factor & (factor - 1)) != 0) {
            expand_error(e, scale->spot, "a SCALE must be a power of two, not %" PRId64, factor);
        }
        control->scale.headroom = (uint8_t)ceil(log2((double)factor));
    } else {
        control->scale.headroom = FX_MOST_HEADROOM;
    }
    control->is_scaled = control->scale.unit != FX_INTEGER;
}

static void adopt_unit(Control *control, Operand number) {
    if (control->scale.unit == FX_FRACTION && number.kind == OPERAND_CONSTANT) {
        control->scale.unit = number.constant.unit;
    }
}

static void read_range(Expander *e, Control *control, const Expressions *range) {
    int32_t ends[2] = {INT32_MIN, INT32_MAX};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        Operand end = expand_expression(e, range->items[i]);
        adopt_unit(control, end);
        ends[i] = operand_require_constant(e, end, "a RANGE") ? control_word(e, control, end) : ends[i];
    }
    if (ends[0] > ends[1]) {
        expand_error(e, range->items[1]->spot, "a RANGE names its least value first");
        return;
    }
    control->scale.least = ends[0];
    control->scale.most = ends[1];
}

static Control read_control(Expander *e, const Declarator *declarator, bool is_integer, const Operand *values) {
    Control control = {fx_full_scale(is_integer ? FX_INTEGER : FX_FRACTION), false};
    for (size_t i = 0; i < declarator->initializer.values.count; i++) {
        adopt_unit(&control, values[i]);
    }
    if (declarator->scale != NULL) {
        read_headroom(e, &control, declarator->scale);
    }
    if (declarator->range.count > 0) {
        read_range(e, &control, &declarator->range);
    } else if (!is_integer) {
        control.scale.least = 0;
        control.scale.most = control_word(e, &control, operand_of_number(declarator->name.spot, number_real(1)));
    }
    return control;
}

/* `given` may be NULL. */
static int32_t control_start(Expander *e, const Control *control, const Operand *given) {
    FxScale scale = control->scale;
    if (given == NULL || given->kind == OPERAND_FAULT) {
        return scale.least <= 0 && scale.most >= 0 ? 0 : scale.least;
    }
    int32_t word = control_word(e, control, *given);
    if (word < scale.least || word > scale.most) {
        expand_error(e, given->spot, "this lies outside the control's range, which is %s to %s",
                     fx_word_text(e->arena, scale, scale.least), fx_word_text(e->arena, scale, scale.most));
    }
    return word;
}

/* ---- Registers and constants */

/* One for each element; those that are not written are the integer 0. */
static Operand *read_values(Expander *e, Storage storage, const Declarator *declarator, uint32_t count) {
    const Expressions *written = &declarator->initializer.values;
    Operand *values = ARENA_ARRAY(e->arena, Operand, count);
    for (size_t i = 0; i < count; i++) {
        values[i] = i < written->count ? operand_settled(e, expand_expression(e, written->items[i]))
                                       : operand_of_number(declarator->name.spot, number_integer(0));
        const char *purpose = storage == STORAGE_CONST ? "the value of a CONST" : "a register's first value";
        if (storage != STORAGE_TEMP && !operand_require_constant(e, values[i], purpose)) {
            values[i].kind = OPERAND_FAULT;
        }
    }
    return values;
}

static Variable *make_variables(Expander *e, Specifier specifier, const Declarator *declarator, const Meaning *list) {
    size_t given = declarator->initializer.values.count;
    bool is_control = specifier.storage == STORAGE_CONTROL;
    Control control = {fx_full_scale(specifier.is_integer ? FX_INTEGER : FX_FRACTION), false};
    control = is_control ? read_control(e, declarator, specifier.is_integer, list->values) : control;
    const char *name = specifier.storage != STORAGE_TEMP ? names_outward(e, declarator->name.text) : NULL;
    Variable *variables = ARENA_ARRAY(e->arena, Variable, list->count);
    expand_at(e, declarator->name.spot);
    for (uint32_t i = 0; i < list->count; i++) {
        variables[i].is_integer = specifier.is_integer;
        if (name == NULL) {
            variables[i].value = given > 0 ? operand_word(e, list->values[i]) : NULL;
            continue;
        }
        const char *element = list->is_array ? arena_printf(e->arena, "%s[%" PRIu32 "]", name, i) : name;
        FxRegister reg = fx_register(forms[specifier.storage].kind, element, (SourceRef){0});
        reg.scale = control.scale;
        reg.value = is_control ? control_start(e, &control, i < given ? &list->values[i] : NULL)
                               : node_word(operand_word(e, list->values[i]));
        variable_start(e, &variables[i], graph_add_cell(e->graph, reg));
        variables[i].cell->is_observed = names_are_outermost(e);
    }
    return variables;
}

static Meaning meaning_of(Expander *e, Specifier specifier, const Declarator *declarator) {
    const Meaning fault = {.kind = MEANS_FAULT};
    int64_t count = 1;
    if (declarator->size != NULL && !operand_integer_within(e, expand_expression(e, declarator->size),
                                                            "an array's size", (Span){1, LONGEST_ARRAY}, &count)) {
        return fault;
    }
    const Expressions *written = &declarator->initializer.values;
    if (written->count > (size_t)count) {
        expand_error(e, written->items[count]->spot, "the array has only %" PRId64 " elements", count);
        return fault;
    }
    if (!expand_spend(e, declarator->name.spot,
                      (uint64_t)count * (WORK_OF_ELEMENT + declarator->name.text.length / 8))) {
        return fault;
    }
    Meaning meaning = {MEANS_VALUES, .is_array = declarator->size != NULL, .count = (uint32_t)count};
    meaning.values = read_values(e, specifier.storage, declarator, meaning.count);
    if (specifier.storage != STORAGE_CONST) {
        meaning.variables = make_variables(e, specifier, declarator, &meaning);
        meaning.kind = MEANS_REGISTERS;
    }
    return meaning;
}

static bool is_overridden(Expander *e, Storage storage, const Declarator *declarator) {
    const Meaning *known = names_find_outermost(e, declarator->name.text);
    return storage == STORAGE_CONST && names_are_outermost(e) && declarator->size == NULL && known != NULL &&
           known->name.spot.file == NULL;
}

void expand_declaration(Expander *e, const Statement *declaration) {
    Storage storage = declaration->specifier.storage;
    VECTOR_EACH (const Declarator, declarator, declaration->declarators) {
        const char *objection = objection_to(e, storage, declarator);
        if (objection != NULL) {
            expand_error(e, declarator->name.spot, "%s %s", forms[storage].description, objection);
            names_declare(e, declarator->name, (Meaning){.kind = MEANS_FAULT});
        } else if (storage == STORAGE_DELAY) {
            memory_declare_line(e, declarator);
        } else if (storage == STORAGE_TABLE) {
            memory_declare_table(e, declarator);
        } else if (!is_overridden(e, storage, declarator)) {
            names_declare(e, declarator->name, meaning_of(e, declaration->specifier, declarator));
        }
    }
}

/* Of two definitions of one name, the later counts. */
void expand_definitions(Expander *e) {
    const Strings *definitions = &e->job->options->definitions;
    for (size_t i = definitions->count; i-- > 0;) {
        Identifier name = {0};
        Text written = asm_split_definition(definitions->items[i], &name.text);
        Constant constant = {0};
        const char *fault = syntax_read_number(e->arena, written, &constant);
        if (fault != NULL) {
            report_error(e->job->diagnostics, NULL, "-D %s: %s", definitions->items[i], fault);
        }
        if (names_find_outermost(e, name.text) == NULL) {
            const Operand value = {OPERAND_CONSTANT, .is_integer = !constant.number.is_real, .constant = constant};
            names_declare(e, name,
                          (Meaning){fault == NULL ? MEANS_VALUES : MEANS_FAULT, .count = 1,
                                    .values = arena_copy(e->arena, &value, sizeof value)});
        }
    }
}
