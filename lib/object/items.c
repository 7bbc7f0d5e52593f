/* Writing and reading the items of a table. */
#include "object/items.h"

#include "support/hints.h"

enum { LONGEST_NUMBER = 10 };

void item_put_long_unsigned(Buffer *out, uint64_t value) {
    VECTOR_RESERVE(out->arena, out->bytes, out->bytes.count + LONGEST_NUMBER);
    char *next = out->bytes.items + out->bytes.count;
    for (; value >= 0x80; value >>= 7) {
        *next++ = (char)(value | 0x80);
    }
    *next++ = (char)value;
    out->bytes.count = (size_t)(next - out->bytes.items);
}

/* The sign goes into the lowest bit. */
void item_put_signed(Buffer *out, int64_t value) {
    uint64_t doubled = (uint64_t)value << 1;
    item_put_unsigned(out, value < 0 ? ~doubled : doubled);
}

void item_put_string(Buffer *out, const char *string) {
    buffer_add(out, (Text){string, strlen(string) + 1});
}

void item_put_source(Buffer *out, SourceRef source) {
    item_put_unsigned(out, source.line);
    if (source.line != 0) {
        item_put_unsigned(out, source.file);
        item_put_unsigned(out, source.call);
    }
}

void item_require(ItemReader *in, bool holds, const char *fault) {
    if (!holds && in->fault == NULL) {
        in->fault = fault;
        in->rest.length = 0;
    }
}

NEVER_INLINE static uint64_t get_long_unsigned(ItemReader *in) {
    uint64_t value = 0;
    for (unsigned shift = 0; in->rest.length > 0; shift += 7) {
        uint8_t byte = (uint8_t)in->rest.start[0];
        in->rest = text_after(in->rest, 1);
        item_require(in, shift < 63 || byte <= 1, "a number has more than 64 bits");
        value |= (uint64_t)(byte & 0x7f) << shift;
        if (byte < 0x80 && in->fault == NULL) {
            return value;
        }
    }
    item_require(in, false, "the table ends too soon");
    return 0;
}

uint64_t item_get_unsigned(ItemReader *in) {
    if (in->rest.length == 0 || (uint8_t)in->rest.start[0] >= 0x80) {
        return get_long_unsigned(in);
    }
    uint8_t value = (uint8_t)in->rest.start[0];
    in->rest = text_after(in->rest, 1);
    return value;
}

int64_t item_get_signed(ItemReader *in) {
    uint64_t value = item_get_unsigned(in);
    return (int64_t)((value & 1) != 0 ? ~(value >> 1) : value >> 1);
}

uint32_t item_get_below(ItemReader *in, uint64_t limit, const char *fault) {
    uint64_t value = item_get_unsigned(in);
    item_require(in, value < limit && value <= UINT32_MAX, fault);
    return in->fault == NULL ? (uint32_t)value : 0;
}

uint32_t item_get_uint32(ItemReader *in) {
    return item_get_below(in, UINT64_MAX, "a number has more than 32 bits");
}

int32_t item_get_int32(ItemReader *in) {
    int64_t value = item_get_signed(in);
    item_require(in, value >= INT32_MIN && value <= INT32_MAX, "a number has more than 32 bits");
    return in->fault == NULL ? (int32_t)value : 0;
}

bool item_get_flag(ItemReader *in) {
    return item_get_below(in, 2, "a flag is neither 0 nor 1") != 0;
}

/* Every item takes a byte at least, which keeps a false count from asking for much memory. */
uint32_t item_get_count(ItemReader *in) {
    return item_get_below(in, in->rest.length, "a count is larger than the table");
}

const char *item_get_string(ItemReader *in) {
    const char *start = in->rest.start;
    const char *end = in->rest.length > 0 ? memchr(start, '\0', in->rest.length) : NULL;
    if (end == NULL) {
        item_require(in, false, "a string has no end");
        return "";
    }
    in->rest = text_between(end + 1, text_end(in->rest));
    return start;
}

/* While the calls themselves are read, the object holds only the earlier ones; so no chain of calls is a loop. */
void item_check_source(ItemReader *in, const Object *object, SourceRef source) {
    if (source.line != 0) {
        item_require(in, source.file < object->files.count, "a line lies in a file that is not listed");
        item_require(in, source.call <= object->calls.count,
                     "a line lies in a macro call that is not listed before it");
    }
}

SourceRef item_get_source(ItemReader *in, const Object *object) {
    SourceRef source = {.line = item_get_uint32(in)};
    if (source.line != 0) {
        source.file = item_get_uint32(in);
        source.call = item_get_uint32(in);
    }
    item_check_source(in, object, source);
    return source;
}
