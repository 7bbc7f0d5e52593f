/* Open addressing with linear probing, at most half full. A slot keeps its key's signature, so a miss reads no key;
 * nor does a hit on a short key, which most names are, since that is its own signature. */
#include "support/table.h"

#include "support/hints.h"

enum { FIRST_CAPACITY = 16, LONGEST_SHORT_KEY = 7, LENGTH_SHIFT = 56 };

struct TableSlot {
    uint64_t signature;
    TableEntry *entry;
};

/* A product carries a change only upwards, and only the low bits choose a slot, so the high half is folded in. */
static inline uint64_t mix(uint64_t hash) {
    hash *= 0x9e3779b97f4a7c15U;
    return hash ^ hash >> 32;
}

/* Takes every byte, some of them twice, and the length. */
static inline uint64_t short_signature(Text key) {
    const unsigned char *bytes = (const unsigned char *)key.start;
    size_t length = key.length;
    uint64_t signature = (uint64_t)length << LENGTH_SHIFT;
    if (length >= sizeof(uint32_t)) {
        uint32_t head = 0;
        memcpy(&head, bytes, sizeof head);
        signature |= (uint64_t)head << 24;
        bytes += length - 3;
        length = 3;
    }
    return length == 0 ? 0
                       : signature | bytes[0] | (uint32_t)bytes[length / 2] << 8 | (uint32_t)bytes[length - 1] << 16;
}

/* Hashes eight bytes at a time, of which the last eight may overlap those before. No short key has the top bit. */
static uint64_t long_signature(Text key) {
    uint64_t hash = key.length;
    uint64_t word = 0;
    for (size_t i = 0; i + sizeof word < key.length; i += sizeof word) {
        memcpy(&word, key.start + i, sizeof word);
        hash = mix(hash ^ word);
    }
    memcpy(&word, text_end(key) - sizeof word, sizeof word);
    return mix(hash ^ word) | UINT64_C(1) << 63;
}

/* It takes two rounds for a change in the top byte, as from "name_001" to "name_002", to reach all the low bits. */
static inline size_t first_index(uint64_t signature) {
    return (size_t)mix(mix(signature));
}

/* The slot that holds the key, or the empty one where it belongs. */
ALWAYS_INLINE TableSlot *probe(const Table *table, Text key, uint64_t signature) {
    for (size_t i = first_index(signature);; i++) {
        TableSlot *slot = &table->slots[i & (table->capacity - 1)];
        if (slot->entry == NULL ||
            (slot->signature == signature && (key.length <= LONGEST_SHORT_KEY || text_equal(slot->entry->key, key)))) {
            return slot;
        }
    }
}

static TableSlot *empty_slot(const Table *table, uint64_t signature) {
    size_t i = first_index(signature);
    while (table->slots[i & (table->capacity - 1)].entry != NULL) {
        i++;
    }
    return &table->slots[i & (table->capacity - 1)];
}

static void grow(Arena *arena, Table *table) {
    Table old = *table;
    table->capacity = old.capacity == 0 ? FIRST_CAPACITY : old.capacity * 2;
    table->slots = ARENA_ARRAY(arena, TableSlot, table->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        if (old.slots[i].entry != NULL) {
            *empty_slot(table, old.slots[i].signature) = old.slots[i];
        }
    }
    arena_release(old.slots, old.capacity * sizeof(TableSlot));
}

NEVER_INLINE static TableEntry *find_long(const Table *table, Text key) {
    return probe(table, key, long_signature(key))->entry;
}

static inline TableEntry *find(const Table *table, Text key) {
    if (table->count == 0) {
        return NULL;
    }
    return key.length <= LONGEST_SHORT_KEY ? probe(table, key, short_signature(key))->entry : find_long(table, key);
}

void *table_get(const Table *table, Text key) {
    const TableEntry *entry = find(table, key);
    return entry != NULL ? entry->value : NULL;
}

NEVER_INLINE static TableEntry *add(Arena *arena, Table *table, Text key) {
    if (table->count * 2 >= table->capacity) {
        grow(arena, table);
    }
    TableEntry *entry = ARENA_NEW(arena, TableEntry);
    entry->key = (Text){text_to_string(arena, key), key.length};
    uint64_t signature = key.length <= LONGEST_SHORT_KEY ? short_signature(key) : long_signature(key);
    *empty_slot(table, signature) = (TableSlot){signature, entry};
    table->count++;
    return entry;
}

TableEntry *table_enter(Arena *arena, Table *table, Text key) {
    TableEntry *entry = find(table, key);
    return entry != NULL ? entry : add(arena, table, key);
}
