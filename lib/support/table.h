/* A hash table from text to a pointer. A zeroed table is empty. It keeps a copy of each key, which is what interns a
 * name: equal keys give the same entry, and an entry never moves. Like a vector, a copy is dead once the other grows.
 */
#ifndef SUPPORT_TABLE_H
#define SUPPORT_TABLE_H

#include "support/text.h"

typedef struct {
    Text key; /* followed by a NUL */
    void *value;
} TableEntry;

typedef struct TableSlot TableSlot;

typedef struct {
    TableSlot *slots;
    size_t count;
    size_t capacity; /* a power of two, or 0 */
} Table;

/* The value under a key, or NULL. */
void *table_get(const Table *table, Text key);

/* The entry under a key, added with a NULL value if there was none. */
TableEntry *table_enter(Arena *arena, Table *table, Text key);

/* Lets the bytes of a variable with no padding serve as a key. */
#define TABLE_KEY(variable) ((Text){(const char *)&(variable), sizeof(variable)})

#endif
