/* Growable arrays in an arena. A zeroed vector is empty. Growth moves the items, so keep indexes, not pointers. */
#ifndef SUPPORT_VECTOR_H
#define SUPPORT_VECTOR_H

#include <string.h>

#include "support/arena.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): a type or a declared name cannot stand in parentheses */
#define VECTOR(Type)                                                                                                   \
    struct {                                                                                                           \
        Type *items;                                                                                                   \
        size_t count;                                                                                                  \
        size_t capacity;                                                                                               \
    }

/* Loops with a pointer to each item: VECTOR_EACH (const Section, section, object->sections) { ... } */
#define VECTOR_EACH(Type, item, vector)                                                                                \
    for (Type *item = (vector).items; (vector).count != 0 && item < (vector).items + (vector).count; item++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* Makes room for `wanted` items in all. */
#define VECTOR_RESERVE(arena, vector, wanted)                                                                          \
    ((vector).items = vector_reserve((arena), (vector).items, &(vector).capacity, (wanted), sizeof *(vector).items))

/* Appends a value, which may be a compound literal. It must not read the vector's own count. */
#define VECTOR_PUSH(arena, vector, ...)                                                                                \
    (VECTOR_RESERVE(arena, vector, (vector).count + 1), (void)((vector).items[(vector).count++] = (__VA_ARGS__)))

/* Empties a vector that has done its work, and lets what follows have its memory. */
#define VECTOR_RELEASE(vector)                                                                                         \
    (arena_release((vector).items, (vector).capacity * sizeof *(vector).items), memset(&(vector), 0, sizeof(vector)))

#define VECTOR_LAST(vector) ((vector).items[(vector).count - 1])

/* Sorts with a qsort() comparison. */
#define VECTOR_SORT(vector, compare) vector_sort((vector).items, (vector).count, sizeof *(vector).items, (compare))

typedef VECTOR(const char *) Strings;

__attribute__((returns_nonnull)) void *vector_grow(Arena *arena, void *items, size_t *capacity, size_t wanted,
                                                   size_t item_size);
void vector_sort(void *items, size_t count, size_t item_size, int (*compare)(const void *, const void *));

static inline void *vector_reserve(Arena *arena, void *items, size_t *capacity, size_t wanted, size_t item_size) {
    return items != NULL && wanted <= *capacity ? items : vector_grow(arena, items, capacity, wanted, item_size);
}

#endif
