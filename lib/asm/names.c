/* Bindings in inner scopes share one hash table, so ten thousand scopes may bind one name at no extra cost. */
#include "asm/names.h"

typedef struct {
    const Name *name;
    const Scope *scope;
    uintptr_t kind;
} BindingKey;

Name *name_add(Arena *arena, Names *names, Text text) {
    TableEntry *entry = table_enter(arena, &names->by_text, text);
    Name *name = entry->value = ARENA_NEW(arena, Name);
    name->text = entry->key;
    name->reserved = names->reserved_number != NULL ? names->reserved_number(text) : 0;
    return name;
}

static Name *name_in_case(Arena *arena, Names *names, Name *name, char (*convert)(char)) {
    char *converted = NULL;
    for (size_t i = 0; i < name->text.length; i++) {
        if (convert(name->text.start[i]) != name->text.start[i]) {
            converted = converted != NULL ? converted : text_to_string(arena, name->text);
            converted[i] = convert(converted[i]);
        }
    }
    return converted != NULL ? name_intern(arena, names, (Text){converted, name->text.length}) : name;
}

Name *name_in_lower_case(Arena *arena, Names *names, Name *name) {
    return name_in_case(arena, names, name, to_lower);
}

Name *name_in_upper_case(Arena *arena, Names *names, Name *name) {
    return name_in_case(arena, names, name, to_upper);
}

void *binding_in(const Names *names, const Name *name, BindingKind kind, const Scope *scope) {
    if (scope == NULL) {
        return name->outermost[kind];
    }
    BindingKey key = {name, scope, kind};
    return (name->scoped_kinds >> kind & 1) != 0 ? table_get(&names->bindings, TABLE_KEY(key)) : NULL;
}

void binding_set(Arena *arena, Names *names, Name *name, BindingKind kind, const Scope *scope, void *meaning) {
    if (scope == NULL) {
        name->outermost[kind] = meaning;
        return;
    }
    BindingKey key = {name, scope, kind};
    table_enter(arena, &names->bindings, TABLE_KEY(key))->value = meaning;
    name->scoped_kinds |= (uint8_t)(1U << kind);
}

const Scope *binding_scope(const Names *names, const Name *name, BindingKind kind, const Scope *scope) {
    if ((name->scoped_kinds >> kind & 1) == 0) {
        return NULL;
    }
    while (scope != NULL && binding_in(names, name, kind, scope) == NULL) {
        scope = scope->outer;
    }
    return scope;
}

bool binding_remove(Arena *arena, Names *names, Name *name, BindingKind kind, const Scope *scope) {
    const Scope *owner = binding_scope(names, name, kind, scope);
    bool was_bound = binding_in(names, name, kind, owner) != NULL;
    binding_set(arena, names, name, kind, owner, NULL);
    return was_bound;
}
