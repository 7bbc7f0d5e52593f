/* Interned names, and what they are bound to. A name has a separate meaning of each kind in each scope. The outermost
 * scope is NULL, and its bindings lie in the name itself, so that most look-ups cost one load. */
#ifndef ASM_NAMES_H
#define ASM_NAMES_H

#include "support/table.h"

typedef enum {
    BINDING_SYMBOL,
    BINDING_BORROWED, /* the scope has used an outer symbol of this name */
    BINDING_MACRO,
    BINDING_TEXT, /* the name is replaced before a line is read */
    BINDING_SECTION,
    BINDING_KINDS
} BindingKind;

typedef struct {
    Text text; /* followed by a NUL */
    void *outermost[BINDING_KINDS];
    uint8_t scoped_kinds; /* a bit for each kind that some inner scope has bound */
    uint8_t reserved;     /* 0, or the dialect's number for a word that cannot be bound, such as a register */
    void *keyword;        /* the dialect's note of what the name means as an operation */
} Name;

typedef struct Scope {
    const struct Scope *outer;
    const Name *name; /* NULL for a range of local labels, from which no outer symbol can be seen */
} Scope;

typedef struct {
    Table by_text;
    Table bindings;
    uint8_t (*reserved_number)(Text text); /* may be NULL */
} Names;

/* The name if it has ever been interned, else NULL. */
static inline Name *name_find(const Names *names, Text text) {
    return table_get(&names->by_text, text);
}

/* For name_intern() alone: the text must be new. */
Name *name_add(Arena *arena, Names *names, Text text);

static inline Name *name_intern(Arena *arena, Names *names, Text text) {
    Name *name = name_find(names, text);
    return name != NULL ? name : name_add(arena, names, text);
}

Name *name_in_lower_case(Arena *arena, Names *names, Name *name);
Name *name_in_upper_case(Arena *arena, Names *names, Name *name);

/* The binding in this very scope, or NULL. */
void *binding_in(const Names *names, const Name *name, BindingKind kind, const Scope *scope);
void binding_set(Arena *arena, Names *names, Name *name, BindingKind kind, const Scope *scope, void *meaning);

/* The innermost scope, from `scope` outwards, that binds the name; NULL also if none does. */
const Scope *binding_scope(const Names *names, const Name *name, BindingKind kind, const Scope *scope);

/* Removes the binding that is seen from a scope. Returns whether there was one. */
bool binding_remove(Arena *arena, Names *names, Name *name, BindingKind kind, const Scope *scope);

/* The binding as seen from a scope, or NULL. */
static inline void *binding_seen(const Names *names, const Name *name, BindingKind kind, const Scope *scope) {
    if ((name->scoped_kinds >> kind & 1) == 0) {
        return name->outermost[kind];
    }
    return binding_in(names, name, kind, binding_scope(names, name, kind, scope));
}

#endif
