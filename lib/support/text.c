/* Comparing, cutting and building text. */
#include "support/text.h"

#include <stdio.h>

const CharacterChart name_characters = "                                "
                                       "                0123456789      "
                                       " ABCDEFGHIJKLMNOPQRSTUVWXYZ    _"
                                       " abcdefghijklmnopqrstuvwxyz     ";

bool text_next_line(Text *rest, Text *line) {
    if (rest->length == 0) {
        return false;
    }
    const char *newline = memchr(rest->start, '\n', rest->length);
    *line = newline != NULL ? text_between(rest->start, newline) : *rest;
    *rest = text_after(*rest, line->length + (newline != NULL));
    return true;
}

static bool separates_words(char c) {
    return is_blank(c) || c == '\n';
}

Text text_next_word(Text *rest) {
    while (rest->length > 0 && separates_words(rest->start[0])) {
        *rest = text_after(*rest, 1);
    }
    Text word = {rest->start, 0};
    while (rest->length > 0 && !separates_words(rest->start[0])) {
        *rest = text_after(*rest, 1);
        word.length++;
    }
    return word;
}

bool text_to_unsigned(Text text, unsigned base, uint64_t *value) {
    uint64_t sum = 0;
    for (size_t i = 0; i < text.length; i++) {
        unsigned digit = digit_value(text.start[i]);
        if (digit >= base || __builtin_mul_overflow(sum, base, &sum) || __builtin_add_overflow(sum, digit, &sum)) {
            return false;
        }
    }
    *value = sum;
    return text.length > 0;
}

char *text_to_string(Arena *arena, Text text) {
    char *string = arena_alloc(arena, 1, text.length + 1);
    return text.length == 0 ? string : memcpy(string, text.start, text.length);
}

void buffer_add(Buffer *buffer, Text text) {
    if (text.length > 0) {
        VECTOR_RESERVE(buffer->arena, buffer->bytes, buffer->bytes.count + text.length);
        memcpy(buffer->bytes.items + buffer->bytes.count, text.start, text.length);
        buffer->bytes.count += text.length;
    }
}

void buffer_add_string(Buffer *buffer, const char *string) {
    buffer_add(buffer, text_of(string));
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length <= 0) {
        return;
    }
    VECTOR_RESERVE(buffer->arena, buffer->bytes, buffer->bytes.count + (size_t)length + 1);
    va_start(arguments, format);
    vsnprintf(buffer->bytes.items + buffer->bytes.count, (size_t)length + 1, format, arguments);
    va_end(arguments);
    buffer->bytes.count += (size_t)length;
}

const char *buffer_string(Buffer *buffer) {
    VECTOR_RESERVE(buffer->arena, buffer->bytes, buffer->bytes.count + 1);
    buffer->bytes.items[buffer->bytes.count] = '\0';
    return buffer->bytes.items;
}

Text buffer_text(Buffer *buffer) {
    const char *start = buffer_string(buffer);
    return (Text){start, buffer->bytes.count};
}

void strings_add_once(Arena *arena, Strings *strings, const char *string) {
    VECTOR_EACH (const char *const, known, *strings) {
        if (strcmp(*known, string) == 0) {
            return;
        }
    }
    VECTOR_PUSH(arena, *strings, arena_strdup(arena, string));
}
