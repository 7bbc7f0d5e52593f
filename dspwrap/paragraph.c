/* A header has no markup, so pages follow the look of the text: running prose is filled to the reader's width, and
 * from the first line of a paragraph that looks like a table, a list or code, the author's layout is kept. */
#include "dspwrap/paragraph.h"

/* A line of prose that would still be shorter than this with the next word was ended on purpose. */
enum { SHORT_LINE = 50 };

/* Two blanks after a sentence are prose; any other run of blanks makes columns. */
static bool has_columns(Text line) {
    for (size_t i = 1; i + 2 < line.length; i++) {
        if (line.start[i] == ' ' && line.start[i + 1] == ' ' &&
            (line.start[i + 2] == ' ' || strchr(".:?!)\"", line.start[i - 1]) == NULL)) {
            return true;
        }
    }
    return false;
}

static bool is_list_item(Text line) {
    Text mark = text_next_word(&line);
    size_t digits = 0;
    while (digits < mark.length && is_digit(mark.start[digits])) {
        digits++;
    }
    mark = text_after(mark, digits);
    return digits > 0 ? text_is(mark, ".") || text_is(mark, ")") : text_is(mark, "-") || text_is(mark, "*");
}

static bool is_code(Text line) {
    char last = text_end(line)[-1];
    bool is_statement = last == ';' && memchr(line.start, '=', line.length) != NULL;
    text_next_word(&line);
    return is_statement || last == '{' || last == '}' || text_is(text_next_word(&line), "=");
}

bool paragraph_line_is_prose(Text line) {
    return !has_columns(text_trim(line)) && !is_list_item(line) && !is_code(line);
}

static Paragraph paragraph_of(const HeaderLine *lines, size_t count, size_t margin) {
    size_t prose = 0;
    while (prose < count && header_indent(lines[prose].text) <= margin && paragraph_line_is_prose(lines[prose].text)) {
        prose++;
    }
    return (Paragraph){lines, count, prose};
}

Paragraphs paragraphs_of(Arena *arena, const HeaderField *field) {
    Paragraphs paragraphs = {0};
    const HeaderLine *lines = field->lines.items;
    if (field->style != FIELD_PROSE) {
        VECTOR_PUSH(arena, paragraphs, (Paragraph){lines, field->lines.count, 0});
        return paragraphs;
    }
    for (size_t start = 0, end = 0; start < field->lines.count; start = end + 1) {
        end = start;
        while (end < field->lines.count && lines[end].text.length > 0) {
            end++;
        }
        if (end > start) {
            VECTOR_PUSH(arena, paragraphs, paragraph_of(lines + start, end - start, header_indent(lines[0].text)));
        }
    }
    return paragraphs;
}

bool paragraph_breaks_before(const Paragraph *paragraph, size_t line) {
    Text rest = paragraph->lines[line].text;
    return line > 0 && paragraph->lines[line - 1].text.length + text_next_word(&rest).length < SHORT_LINE;
}
