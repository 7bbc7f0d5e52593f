/* Prose is filled and layout is kept, as in the manual pages. A name becomes a link only where it cannot be a plain
 * word, since macros have names such as "delay" and "constant". */
#include "dspwrap/html/fields.h"

#include "dspwrap/manual_page.h"
#include "dspwrap/paragraph.h"
#include "support/markup.h"

/* ---- Links */

/* Whether a word stands alone between commas, or before a dash and a remark, or is a source's name. */
static bool is_listed(Text before, Text after) {
    if (text_starts_with(after, ".asm") || text_starts_with(after, ".fx")) {
        return true;
    }
    before = text_trim(before);
    bool starts_item = before.length == 0 || text_end(before)[-1] == ',';
    return starts_item && (after.length == 0 || text_is(after, ".") || after.start[0] == ',' ||
                           text_starts_with(after, "  ") || text_starts_with(text_trim(after), "- "));
}

/* The macro that a word of a line refers to, or NULL. */
static const Entry *referent(const Page *page, const HeaderField *field, Text line, Text word) {
    Text after = text_between(text_end(word), text_end(line));
    bool is_reference = text_starts_with(after, "(" MANUAL_SECTION ")");
    if (text_is(field->heading, HEADING_SEE_ALSO)) {
        is_reference |= is_listed(text_between(line.start, word.start), after);
    } else if (field->style == FIELD_PROSE) {
        is_reference |= memchr(word.start, '_', word.length) != NULL && !text_starts_with(after, "(");
    }
    const Entry *entry = is_reference ? entries_find(page->entries, page->entry, word) : NULL;
    return entry != page->entry ? entry : NULL;
}

static void add_line(Page *page, const HeaderField *field, Text line) {
    for (Text rest = line; rest.length > 0;) {
        bool is_word = is_name_part(rest.start[0]);
        Text run = {rest.start, 0};
        while (run.length < rest.length && is_name_part(rest.start[run.length]) == is_word) {
            run.length++;
        }
        const Entry *entry = is_word ? referent(page, field, line, run) : NULL;
        if (entry != NULL) {
            buffer_printf(&page->out, "<a href=\"%s.html\">%s</a>", entry->stem, entry->file->name);
        } else {
            markup_add_text(&page->out, run);
        }
        rest = text_after(rest, run.length);
    }
}

/* ---- Paragraphs */

static void add_filled(Page *page, const HeaderField *field, const Paragraph *paragraph) {
    for (size_t i = 0; i < paragraph->prose; i++) {
        buffer_add_string(&page->out, i == 0 ? "<p>" : "");
        buffer_add_string(&page->out, paragraph_breaks_before(paragraph, i) ? "<br>" : "");
        add_line(page, field, text_trim(paragraph->lines[i].text));
        buffer_add_string(&page->out, i + 1 == paragraph->prose ? "</p>\n" : "\n");
    }
}

static void add_laid_out(Page *page, const HeaderField *field, const Paragraph *paragraph) {
    for (size_t i = paragraph->prose; i < paragraph->count; i++) {
        buffer_add_string(&page->out, i == paragraph->prose ? OPEN_LAID_OUT : "");
        add_line(page, field, paragraph->lines[i].text);
        buffer_add_string(&page->out, i + 1 == paragraph->count ? "</pre>\n" : "\n");
    }
}

/* Laid-out text that goes on after an empty line, as code does, stays one block. */
static Paragraphs blocks_of(Arena *arena, const HeaderField *field) {
    const Paragraphs paragraphs = paragraphs_of(arena, field);
    Paragraphs blocks = {0};
    VECTOR_EACH (const Paragraph, paragraph, paragraphs) {
        Paragraph *last = blocks.count > 0 ? &VECTOR_LAST(blocks) : NULL;
        if (last != NULL && last->prose < last->count && paragraph->prose == 0) {
            last->count = (size_t)(paragraph->lines - last->lines) + paragraph->count;
        } else {
            VECTOR_PUSH(arena, blocks, *paragraph);
        }
    }
    return blocks;
}

/* ---- Arguments */

/* Splits "name = meaning". */
static bool is_definition(Text line, Text *name, Text *meaning) {
    *name = text_next_word(&line);
    bool has_sign = text_is(text_next_word(&line), "=");
    *meaning = text_trim(line);
    return has_sign && meaning->length > 0;
}

/* A list can be filled to a narrow screen, but only if it has no layout that would be lost. */
static bool is_list_of_definitions(const HeaderField *field) {
    VECTOR_EACH (const HeaderLine, line, field->lines) {
        Text name;
        Text words = line->text;
        bool goes_on = header_indent(line->text) > 0 && line > field->lines.items;
        bool is_item = header_indent(line->text) == 0 && is_definition(line->text, &name, &words);
        if (!(goes_on || is_item) || !paragraph_line_is_prose(words)) {
            return false;
        }
    }
    return true;
}

static void add_definitions(Page *page, const HeaderField *field) {
    buffer_add_string(&page->out, "<dl>\n");
    VECTOR_EACH (const HeaderLine, line, field->lines) {
        Text name;
        Text words = line->text;
        if (header_indent(line->text) == 0 && is_definition(line->text, &name, &words)) {
            buffer_add_string(&page->out, line > field->lines.items ? "</dd>\n<dt>" : "<dt>");
            markup_add_text(&page->out, name);
            buffer_add_string(&page->out, "</dt><dd>");
        } else {
            buffer_add_char(&page->out, '\n');
        }
        add_line(page, field, text_trim(words));
    }
    buffer_add_string(&page->out, "</dd>\n</dl>\n");
}

void field_add(Page *page, const HeaderField *field) {
    if (text_is(field->heading, HEADING_MACRO_ARGUMENTS) && is_list_of_definitions(field)) {
        add_definitions(page, field);
        return;
    }
    const Paragraphs paragraphs = blocks_of(page->out.arena, field);
    VECTOR_EACH (const Paragraph, paragraph, paragraphs) {
        add_filled(page, field, paragraph);
        add_laid_out(page, field, paragraph);
    }
}
