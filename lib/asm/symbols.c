/* Defining, declaring and looking up symbols. */
#include "asm/assembly.h"

/* Each round doubles the length of the chains of definitions that have been followed. */
enum { MAX_SETTLING_ROUNDS = 24 };

struct AsmSymbol {
    Name *name;
    const Scope *scope; /* NULL for a public symbol */
    Value value;
    const Site *site;
    uint32_t section; /* of a label */
    Definition definition;
    bool is_defined;
    bool is_used; /* since its definition */
    bool is_declared_global;
    bool needs_import;
    bool is_external; /* `value` is the linker's */
};

static bool is_local_range(const Scope *scope) {
    return scope != NULL && scope->name == NULL;
}

static AsmSymbol *symbol_in(const Assembly *as, const Name *name, const Scope *scope) {
    return binding_in(&as->names, name, BINDING_SYMBOL, scope);
}

static AsmSymbol *make_symbol(Assembly *as, Name *name, const Scope *scope) {
    AsmSymbol *symbol = symbol_in(as, name, scope);
    if (symbol == NULL) {
        WORK_ADD(as, PRICE_OF_NEW_NAME);
        symbol = ARENA_NEW(as->arena, AsmSymbol);
        *symbol = (AsmSymbol){.name = name, .scope = scope};
        binding_set(as->arena, &as->names, name, BINDING_SYMBOL, scope, symbol);
    }
    return symbol;
}

/* Scopes are made anew in each pass, so a forecast goes by their names. */
static Text forecast_key(Assembly *as, const Name *name, const Scope *scope) {
    return text_of(arena_printf(as->arena, "%s %s", scope->name->text.start, name->text.start));
}

static void report_redefinition(Assembly *as, const AsmSymbol *symbol, Definition definition, const char *at) {
    bool are_alike = (symbol->definition == DEFINED_AS_VARIABLE) == (definition == DEFINED_AS_VARIABLE);
    SourceRef first = symbol->site->source;
    const char *advice = are_alike ? "" : "; only a symbol that was made by SET can be set again";
    if (first.file == as->line.source.file && first.line == as->line.source.line &&
        first.call != as->line.source.call) {
        advice = arena_printf(as->arena, " by an earlier call; give the calls different arguments, or %s",
                              as->wording->how_to_be_local);
    }
    asm_error(as, at, "'%s' is already defined%s", symbol->name->text.start, advice);
    asm_note_first_definition(as, symbol->site);
}

void symbol_define(Assembly *as, Name *name, const Scope *scope, Definition definition, Value value, const char *at) {
    AsmSymbol *symbol = make_symbol(as, name, scope);
    if (symbol->is_defined) {
        if (definition == DEFINED_AS_VARIABLE && symbol->definition == DEFINED_AS_VARIABLE) {
            symbol->value = value;
        } else {
            report_redefinition(as, symbol, definition, at);
        }
        return;
    }
    WORK_ADD(as, value_work(value));
    symbol->is_defined = true;
    symbol->definition = definition;
    symbol->value = value;
    symbol->site = asm_keep_line(as);
    symbol->section = definition == DEFINED_AS_LABEL ? emit_section(as) : NO_SECTION;
    if (value.refers_forward) {
        VECTOR_PUSH(as->arena, as->symbols.unsettled, symbol);
    }
    if (is_local_range(scope)) {
        return;
    }
    VECTOR_PUSH(as->arena, as->symbols.defined, symbol);
    if (symbol->scope != NULL && binding_in(&as->names, name, BINDING_BORROWED, symbol->scope) != NULL) {
        VECTOR_PUSH(as->arena, as->symbols.hiders, symbol);
    }
}

void symbol_declare(Assembly *as, Name *name, const Scope *scope, Declaration declaration, const char *at) {
    const Scope *owner = declaration == DECLARED_PRIVATE ? scope : NULL;
    AsmSymbol *symbol = make_symbol(as, name, declaration == DECLARED_OUTER ? scope->outer : owner);
    const AsmSymbol *present = symbol_in(as, name, scope);
    if (present != NULL && present != symbol) {
        asm_error(as, at, "'%s' is already private to this section; declare it above its definition", name->text.start);
        return;
    }
    binding_set(as->arena, &as->names, name, BINDING_SYMBOL, scope, symbol);
    symbol->is_declared_global |= declaration == DECLARED_GLOBAL;
    symbol->needs_import |= declaration == DECLARED_EXPORT && !symbol->is_defined;
}

bool symbol_is_declared(const Assembly *as, const Name *name, const Scope *scope) {
    return symbol_in(as, name, scope) != NULL;
}

bool symbol_is_declared_global(const Assembly *as, const Name *name) {
    const AsmSymbol *symbol = symbol_in(as, name, NULL);
    return symbol != NULL && symbol->is_declared_global;
}

static AsmSymbol *visible_symbol(const Assembly *as, const Name *name, const Scope *scope) {
    if (is_local_range(scope)) {
        return symbol_in(as, name, scope);
    }
    const Scope *owner = binding_scope(&as->names, name, BINDING_SYMBOL, scope);
    AsmSymbol *symbol = symbol_in(as, name, owner);
    bool is_hidden = owner == NULL && symbol != NULL && symbol->needs_import && !as->symbols.exports_are_visible;
    return is_hidden ? NULL : symbol;
}

bool symbol_is_defined(const Assembly *as, const Name *name, const Scope *scope) {
    const AsmSymbol *symbol = visible_symbol(as, name, scope);
    return symbol != NULL && symbol->is_defined;
}

bool symbol_is_used(const Assembly *as, const Name *name, const Scope *scope) {
    const AsmSymbol *symbol = visible_symbol(as, name, scope);
    return symbol != NULL && symbol->is_used;
}

/* Notes that the scopes between `scope` and the symbol's have used it. Returns the forecast of the innermost one that
 * is going to hide it, or NULL. */
static const Value *borrow(Assembly *as, Name *name, const Scope *scope) {
    for (; scope != NULL && symbol_in(as, name, scope) == NULL; scope = scope->outer) {
        WORK_ADD(as, PRICE_OF_SCOPE);
        binding_set(as->arena, &as->names, name, BINDING_BORROWED, scope, name);
        const Table *forecasts = as->symbols.forecasts;
        const Value *forecast = forecasts->count > 0 ? table_get(forecasts, forecast_key(as, name, scope)) : NULL;
        if (forecast != NULL) {
            return forecast;
        }
    }
    return NULL;
}

Value symbol_value(Assembly *as, Name *name, const Scope *scope, const char *at) {
    AsmSymbol *symbol = visible_symbol(as, name, scope);
    if (symbol == NULL || !symbol->is_defined) {
        return value_forward(as, name, scope, at);
    }
    symbol->is_used = true;
    const Value *forecast = borrow(as, name, scope);
    if (forecast == NULL) {
        return symbol->value;
    }
    return value_is_constant(*forecast) ? *forecast : value_forward(as, name, scope, at);
}

static bool reaches_linker(const Assembly *as, const AsmSymbol *symbol) {
    return !as->symbols.needs_declarations || (symbol != NULL && symbol->is_declared_global);
}

static Value leave_to_linker(Assembly *as, Name *name) {
    AsmSymbol *symbol = make_symbol(as, name, NULL);
    if (!symbol->is_external) {
        symbol->is_external = true;
        symbol->value = value_external(as, (uint32_t)as->object->symbols.count, NO_SPACE);
        VECTOR_PUSH(as->arena, as->object->symbols,
                    (Symbol){name->text.start, SYMBOL_UNDEFINED, true, NO_SPACE, .source = as->line.source});
    }
    return symbol->value;
}

Value symbol_final_value(Assembly *as, Name *name, const Scope *scope, const char *at) {
    const AsmSymbol *symbol = visible_symbol(as, name, scope);
    const AsmSymbol *public = symbol_in(as, name, NULL);
    if (symbol != NULL && symbol->is_defined) {
        return symbol->value;
    }
    if (is_local_range(scope)) {
        return value_fault(as, at, "'%s' is not defined here; a local label is seen only %s", name->text.start,
                           as->wording->local_label_reach);
    }
    if (public != NULL && public->is_defined) {
        return value_fault(as, at, "'%s' is exported by another section, but not imported by this one",
                           name->text.start);
    }
    if (as->object->is_image || !(reaches_linker(as, public) || as->options->imports_undefined)) {
        return value_fault(as, at, "'%s' is not defined%s", name->text.start, as->wording->undefined_advice);
    }
    return leave_to_linker(as, name);
}

static Symbol object_symbol(Assembly *as, const AsmSymbol *symbol) {
    Value value = symbol->value;
    Symbol result = {.name = symbol->name->text.start,
                     .is_global = symbol->scope == NULL && symbol->definition != DEFINED_AS_VARIABLE &&
                                  reaches_linker(as, symbol),
                     .space = value.space,
                     .source = symbol->site->source};
    if (value.kind == VALUE_INTEGER && symbol->section != NO_SECTION) {
        value.kind = VALUE_RELATIVE;
        value.section = symbol->section;
        value.integer -= as->object->sections.items[symbol->section].run.address;
    }
    if (value.kind == VALUE_RELATIVE) {
        result.kind = SYMBOL_IN_SECTION;
        result.section = value.section;
        result.value = number_integer(value.integer);
    } else if (value_is_constant(value)) {
        result.kind = SYMBOL_CONSTANT;
        result.value = value_number(value);
    } else {
        result.kind = SYMBOL_COMPUTED;
        result.expression = value_for_linker(as, value);
    }
    return result;
}

static void settle_definition(Assembly *as, AsmSymbol *symbol, bool is_last_round) {
    asm_return_to(as, symbol->site);
    if (symbol->value.refers_forward) {
        work_spend(as, value_work(symbol->value));
    }
    Value value = value_settle(as, symbol->value);
    if (value.refers_forward && is_last_round) {
        value =
            value_fault(as, NULL, "'%s' has no value: its definition goes round in a circle", symbol->name->text.start);
    }
    symbol->value = value_require_valid(as, value) ? value : value_reported();
}

static void settle_definitions(Assembly *as) {
    for (unsigned round = 1; round <= MAX_SETTLING_ROUNDS; round++) {
        for (size_t i = as->symbols.unsettled.count; i > 0 && !as->was_abandoned; i--) {
            settle_definition(as, as->symbols.unsettled.items[i - 1], round == MAX_SETTLING_ROUNDS);
        }
    }
}

void symbols_export(Assembly *as) {
    settle_definitions(as);
    VECTOR_RESERVE(as->arena, as->object->symbols, as->symbols.defined.count);
    VECTOR_EACH (AsmSymbol *const, symbol, as->symbols.defined) {
        if ((*symbol)->value.kind != VALUE_FAULT) {
            VECTOR_PUSH(as->arena, as->object->symbols, object_symbol(as, *symbol));
        }
    }
}

/* A variable's forecast is its last value of the first pass, as in Motorola's two-pass assembler. */
static bool came_true(const Value *forecast, const AsmSymbol *symbol) {
    if (forecast == NULL || symbol->definition == DEFINED_AS_VARIABLE || !value_is_constant(*forecast)) {
        return forecast != NULL;
    }
    return forecast->kind == symbol->value.kind && forecast->integer == symbol->value.integer;
}

bool symbols_stand_still(Assembly *as, bool must) {
    bool stand_still = true;
    VECTOR_EACH (AsmSymbol *const, hider, as->symbols.hiders) {
        const AsmSymbol *symbol = *hider;
        TableEntry *entry =
            table_enter(as->arena, as->symbols.forecasts, forecast_key(as, symbol->name, symbol->scope));
        if (came_true(entry->value, symbol)) {
            continue;
        }
        stand_still = false;
        entry->value = arena_copy(as->arena, &symbol->value, sizeof symbol->value);
        if (must) {
            asm_return_to(as, symbol->site);
            asm_error(as, NULL, "'%s' hides an outer symbol that its own value depends on; rename one of them",
                      symbol->name->text.start);
        }
    }
    return stand_still;
}
