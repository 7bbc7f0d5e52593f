/* Guesses the code page of old comments, and has iconv() convert them. */
#include "support/prose.h"

#include <iconv.h>

#include "support/encoding.h"

enum { MOST_UTF8_FOR_A_BYTE = 3 };

/* A line with a byte that the code page lacks comes back as it is. */
static Text to_utf8(Arena *arena, Text line, const char *code_page) {
    iconv_t converter = iconv_open("UTF-8", code_page);
    if ((intptr_t)converter == -1) {
        return line;
    }
    char *in = text_to_string(arena, line);
    size_t in_left = line.length;
    size_t out_left = line.length * MOST_UTF8_FOR_A_BYTE;
    char *start = arena_alloc(arena, 1, out_left + 1);
    char *out = start;
    bool is_converted = iconv(converter, &in, &in_left, &out, &out_left) != (size_t)-1;
    iconv_close(converter);
    return is_converted ? text_between(start, out) : line;
}

static bool is_utf8(Text text) {
    uint32_t code = 0;
    for (size_t length = 0; (length = utf8_decode(text, &code)) > 0;) {
        text = text_after(text, length);
    }
    return text.length == 0;
}

/* CP437 has its accented letters where Latin-1 has nothing and Windows has a few marks, and it draws rules. */
static bool starts_like_cp437(Text text) {
    static const char windows_marks[] = "\x80\x85\x91\x92\x93\x94\x95\x96\x97\x99";
    unsigned char byte = (unsigned char)text.start[0];
    bool is_o_umlaut = byte == 0x94 && text.length > 1 && is_letter(text.start[1]); /* not a closing quote */
    bool is_letter_of_dos = byte >= 0x80 && byte < 0xa0 && strchr(windows_marks, byte) == NULL;
    return is_o_umlaut || is_letter_of_dos || text_starts_with(text, "\xc4\xc4") || text_starts_with(text, "\xcd\xcd");
}

static const char *code_page_of(Text text) {
    for (Text line; text_next_line(&text, &line);) {
        for (Text rest = is_utf8(line) ? (Text){0} : line; rest.length > 0; rest = text_after(rest, 1)) {
            if (starts_like_cp437(rest)) {
                return "CP437";
            }
        }
    }
    return "CP1252";
}

Text prose_as_utf8(Arena *arena, Text text) {
    if (is_utf8(text)) {
        return text;
    }
    const char *code_page = code_page_of(text);
    Buffer out = buffer_new(arena);
    for (Text line; text_next_line(&text, &line);) {
        buffer_add(&out, is_utf8(line) ? line : to_utf8(arena, line, code_page));
        buffer_add_char(&out, '\n');
    }
    return buffer_text(&out);
}
