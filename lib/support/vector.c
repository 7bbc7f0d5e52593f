/* The parts of a vector that need no knowledge of its type. */
#include "support/vector.h"

#include <stdint.h>
#include <stdlib.h>

/* Many vectors never get a second item. One of small items starts with more room, which costs little. */
static size_t first_capacity(size_t item_size) {
    enum { FOR_TEXT = 32, FOR_SMALL_ITEMS = 4, LARGEST_SMALL_ITEM = 32 };
    if (item_size == sizeof(char)) {
        return FOR_TEXT;
    }
    return item_size <= LARGEST_SMALL_ITEM ? FOR_SMALL_ITEMS : 1;
}

void *vector_grow(Arena *arena, void *items, size_t *capacity, size_t wanted, size_t item_size) {
    size_t larger = *capacity == 0 ? first_capacity(item_size) : *capacity * 2;
    if (larger < wanted) {
        larger = wanted;
    }
    size_t bytes = larger > SIZE_MAX / item_size ? SIZE_MAX : larger * item_size;
    items = arena_grow(arena, items, *capacity * item_size, bytes);
    *capacity = larger;
    return items;
}

void vector_sort(void *items, size_t count, size_t item_size, int (*compare)(const void *, const void *)) {
    if (count > 1) {
        qsort(items, count, item_size, compare);
    }
}
