/* The items that the tables of an ELF file are made of: numbers, strings and places in the source. Numbers are LEB128,
 * so the common small ones take one byte.
 *
 * A reader trusts nothing. Its first fault is kept and empties the input, after which every number reads as 0; so a
 * caller need look for a fault only before it uses a number as an index. */
#ifndef OBJECT_ITEMS_H
#define OBJECT_ITEMS_H

#include "object/object.h"

void item_put_long_unsigned(Buffer *out, uint64_t value);

static inline void item_put_unsigned(Buffer *out, uint64_t value) {
    if (value < 0x80 && out->bytes.count < out->bytes.capacity) {
        out->bytes.items[out->bytes.count++] = (char)value;
    } else {
        item_put_long_unsigned(out, value);
    }
}

void item_put_signed(Buffer *out, int64_t value);
void item_put_string(Buffer *out, const char *string);
void item_put_source(Buffer *out, SourceRef source);

typedef struct {
    Text rest;
    const char *fault;
} ItemReader;

void item_require(ItemReader *in, bool holds, const char *fault);

uint64_t item_get_unsigned(ItemReader *in);
int64_t item_get_signed(ItemReader *in);
uint32_t item_get_below(ItemReader *in, uint64_t limit, const char *fault);
uint32_t item_get_uint32(ItemReader *in);
int32_t item_get_int32(ItemReader *in);
bool item_get_flag(ItemReader *in);

/* Of the records that follow. */
uint32_t item_get_count(ItemReader *in);

/* It points into the input. */
const char *item_get_string(ItemReader *in);

/* Both hold the source to the files and calls that the object has so far. */
SourceRef item_get_source(ItemReader *in, const Object *object);
void item_check_source(ItemReader *in, const Object *object, SourceRef source);

#endif
