/* A title, the header's fields in their order, and the measurements. */
#include "dspwrap/manual_page.h"

#include "dspwrap/paragraph.h"
#include "dspwrap/roff.h"

static void add_line(Buffer *out, Text text) {
    roff_add_text(out, text);
    buffer_add_char(out, '\n');
}

static void add_filled(Buffer *out, const Paragraph *paragraph) {
    for (size_t i = 0; i < paragraph->prose; i++) {
        buffer_add_string(out, paragraph_breaks_before(paragraph, i) ? ".br\n" : "");
        add_line(out, text_trim(paragraph->lines[i].text));
    }
}

static void add_laid_out(Buffer *out, const HeaderLine *lines, size_t count) {
    if (count == 0) {
        return;
    }
    buffer_add_string(out, ".nf\n");
    for (size_t i = 0; i < count; i++) {
        add_line(out, lines[i].text);
    }
    buffer_add_string(out, ".fi\n");
}

static void add_field(Buffer *out, const HeaderField *field) {
    if (field->style == FIELD_HIDDEN || field->lines.count == 0) {
        return;
    }
    buffer_add_string(out, ".SH ");
    add_line(out, field->heading);
    const Paragraphs paragraphs = paragraphs_of(out->arena, field);
    VECTOR_EACH (const Paragraph, paragraph, paragraphs) {
        buffer_add_string(out, paragraph > paragraphs.items ? ".PP\n" : "");
        add_filled(out, paragraph);
        add_laid_out(out, paragraph->lines + paragraph->prose, paragraph->count - paragraph->prose);
    }
}

static void add_title(Buffer *out, const MacroFile *file, const char *date) {
    buffer_add_string(out,
                      ".\\\" Written by dspwrap from the header of the macro's source. Edit that, not this.\n.TH ");
    for (const char *letter = file->name; *letter != '\0'; letter++) {
        buffer_add_char(out, to_upper(*letter));
    }
    buffer_printf(out, " " MANUAL_SECTION " %s dspkit \"%s\"\n", date, file->family->plural);
    buffer_add_string(out, ".nh\n.ad l\n"); /* a name or an operand must not be hyphenated */
    buffer_printf(out, ".SH NAME\n%s \\- ", file->name);
    add_line(out, file->summary.length > 0 ? file->summary : text_of("a macro"));
}

static void add_measurements(Buffer *out, const MeasuredText *measured) {
    buffer_printf(out, ".SH MEASURED\n%.*s.PP\n.nf\n", TEXT_ARGS(measured->legend));
    Text rest = measured->table;
    for (Text line; text_next_line(&rest, &line);) {
        add_line(out, line);
    }
    buffer_add_string(out, ".fi\n");
}

Text manual_page(Arena *arena, const MacroFile *file, const MeasuredText *measured, const char *date) {
    Buffer out = buffer_new(arena);
    add_title(&out, file, date);
    VECTOR_EACH (const HeaderField, field, file->header) {
        add_field(&out, field);
    }
    if (measured->table.length > 0) {
        add_measurements(&out, measured);
    }
    return buffer_text(&out);
}
