/* Text is a view of characters that someone else owns; a Buffer builds new text. Classes of characters are ASCII's,
 * whatever the locale. */
#ifndef SUPPORT_TEXT_H
#define SUPPORT_TEXT_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "support/vector.h"

typedef struct {
    const char *start;
    size_t length;
} Text;

typedef VECTOR(Text) Texts;

/* The two arguments of "%.*s". */
#define TEXT_ARGS(text) (int)(text).length, (text).start

static inline bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline char to_lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline char to_upper(char c) {
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

static inline bool is_letter(char c) {
    return (unsigned)((c | 0x20) - 'a') < 26;
}

/* A set of characters, as a chart of ASCII in which all the others are blank. */
typedef char CharacterChart[UINT8_MAX + 1];

static inline bool chart_has(const CharacterChart chart, char c) {
    return chart[(uint8_t)c] > ' ';
}

extern const CharacterChart name_characters;

static inline bool is_name_start(char c) {
    return name_characters[(uint8_t)c] >= 'A';
}

static inline bool is_name_part(char c) {
    return chart_has(name_characters, c);
}

/* The value of a digit in any base up to 36, or 36 for another character. */
static inline unsigned digit_value(char c) {
    if (is_digit(c)) {
        return (unsigned)(c - '0');
    }
    return is_letter(c) ? (unsigned)(to_lower(c) - 'a' + 10) : 36;
}

static inline Text text_of(const char *string) {
    return (Text){string, strlen(string)};
}

static inline Text text_between(const char *start, const char *end) {
    return (Text){start, (size_t)(end - start)};
}

static inline const char *text_end(Text text) {
    return text.start + text.length;
}

/* The text without its first `count` characters, which it must have. */
static inline Text text_after(Text text, size_t count) {
    return (Text){text.start + count, text.length - count};
}

static inline bool text_equal(Text a, Text b) {
    return a.length == b.length && (a.length == 0 || memcmp(a.start, b.start, a.length) == 0);
}

/* These are inline so that the length of a literal is known, and a search of a table mostly ends at a first letter. */
static inline bool text_is(Text text, const char *string) {
    return text_equal(text, text_of(string));
}

static inline bool text_is_ignoring_case(Text text, const char *string) {
    for (size_t i = 0; i < text.length; i++) {
        char c = text.start[i];
        if (string[i] == '\0' || (c != string[i] && ((c ^ string[i]) != 'a' - 'A' || !is_letter(c)))) {
            return false;
        }
    }
    return string[text.length] == '\0';
}

static inline bool text_starts_with(Text text, const char *prefix) {
    size_t length = strlen(prefix);
    return text.length >= length && text_is((Text){text.start, length}, prefix);
}

static inline Text text_trim(Text text) {
    while (text.length > 0 && is_blank(text.start[0])) {
        text = text_after(text, 1);
    }
    while (text.length > 0 && is_blank(text.start[text.length - 1])) {
        text.length--;
    }
    return text;
}

/* Removes the first line from *rest, and gives it without its newline. False when nothing is left. */
bool text_next_line(Text *rest, Text *line);

/* Removes the first run of characters other than blanks and newlines from *rest. It is empty when none is left. */
Text text_next_word(Text *rest);

/* Reads the whole text as digits. False if it is empty, holds anything else or passes 64 bits. */
bool text_to_unsigned(Text text, unsigned base, uint64_t *value);

/* Adds a copy of the string, unless the list has it. */
void strings_add_once(Arena *arena, Strings *strings, const char *string);

/* A copy with a closing NUL. */
char *text_to_string(Arena *arena, Text text);

typedef struct {
    Arena *arena;
    VECTOR(char) bytes;
} Buffer;

static inline Buffer buffer_new(Arena *arena) {
    return (Buffer){.arena = arena};
}

static inline void buffer_add_char(Buffer *buffer, char c) {
    VECTOR_PUSH(buffer->arena, buffer->bytes, c);
}

static inline void buffer_clear(Buffer *buffer) {
    buffer->bytes.count = 0;
}

void buffer_add(Buffer *buffer, Text text);
void buffer_add_string(Buffer *buffer, const char *string);
PRINTF_LIKE(2, 3) void buffer_printf(Buffer *buffer, const char *format, ...);

/* Both views last until the buffer next changes. */
Text buffer_text(Buffer *buffer);
const char *buffer_string(Buffer *buffer);

#endif
