/* What the macro does comes first, as a picture, a sound and its description; then how it is called, the rest of
 * the header, and what it costs. */
#include "dspwrap/html/macro_page.h"

#include "dspwrap/html/fields.h"
#include "dspwrap/html/frame.h"
#include "dspwrap/html/measurements.h"
#include "dspwrap/html/plots.h"
#include "dspwrap/html/wav.h"
#include "support/markup.h"

static void add_title(Buffer *out, const MacroFile *file) {
    buffer_printf(out, "<nav aria-label=\"Catalogue\"><a href=\"" INDEX_FILE "\">Catalogue</a> / ");
    buffer_printf(out, "<a href=\"" INDEX_FILE "#%s\">%s</a></nav>\n", entry_group(out->arena, file),
                  entry_group_title(out->arena, file));
    buffer_printf(out, "<main>\n<h1 class=\"name\">%s</h1>\n<p class=\"summary\">", file->name);
    markup_add_text(out, file->summary);
    buffer_add_string(out, "</p>\n");
}

static void add_sound(Buffer *out, const Entry *entry) {
    buffer_printf(out, "<audio controls preload=\"none\" src=\"%s.wav\" aria-label=\"The sound of %s\">", entry->stem,
                  entry->file->name);
    buffer_printf(out, "<a href=\"%s.wav\">The sound</a></audio>\n", entry->stem);
}

static void add_audition(Buffer *out, const Entry *entry, const Audition *audition) {
    if (audition->failure != NULL) {
        buffer_add_string(out, "<p class=\"note\">There is no plot, since ");
        markup_add_string(out, audition->failure);
        buffer_add_string(out, ".</p>\n");
        return;
    }
    buffer_add_string(out, "<h2>What it does</h2>\n<figure>\n<div class=\"panels\">\n");
    plots_add(out, audition);
    buffer_add_string(out, "</div>\n<figcaption>");
    markup_add_string(out, audition->method != NULL ? audition->method : "");
    buffer_add_string(out, "</figcaption>\n</figure>\n");
    if (wav_is_wanted(audition)) {
        add_sound(out, entry);
    }
}

static void add_code(Buffer *out, const char *code) {
    buffer_add_string(out, OPEN_LAID_OUT);
    Text rest = text_of(code);
    for (Text line; text_next_line(&rest, &line);) {
        markup_add_text(out, line);
        buffer_add_string(out, rest.length > 0 ? "\n" : "");
    }
    buffer_add_string(out, "</pre>\n");
}

/* The first field under a heading, if it has any text. */
static const HeaderField *filled_field(const MacroFile *file, const char *heading) {
    const HeaderField *field = header_field(&file->header, heading);
    return field != NULL && field->lines.count > 0 ? field : NULL;
}

static bool has_line_ending_in(const HeaderField *field, const char *ending) {
    size_t length = strlen(ending);
    VECTOR_EACH (const HeaderLine, line, field->lines) {
        if (line->text.length >= length && text_is(text_after(line->text, line->text.length - length), ending)) {
            return true;
        }
    }
    return false;
}

/* A SYNOPSIS is not always in step with the definition, so it stands alone only if it has the very same call. */
static void add_source_call(Page *page) {
    const MacroFile *file = page->entry->file;
    const HeaderField *synopsis = filled_field(file, HEADING_SYNOPSIS);
    const char *call = signature_call(page->out.arena, &file->signature);
    if (!macro_file_is_effect(file) && (synopsis == NULL || !has_line_ending_in(synopsis, call))) {
        buffer_add_string(&page->out, "<h3>In a program for the chip</h3>\n");
        add_code(&page->out, call);
        buffer_add_string(&page->out, synopsis != NULL ? "<h3>As the header has it</h3>\n" : "");
    } else if (synopsis != NULL) {
        buffer_add_string(&page->out, "<h3>In a program for the chip</h3>\n");
    }
    if (synopsis != NULL) {
        field_add(page, synopsis);
    }
}

static void add_calls(Page *page) {
    const Entry *entry = page->entry;
    const HeaderField *c_syntax = filled_field(entry->file, HEADING_C_SYNTAX);
    bool has_c = c_syntax != NULL || entry->declarations != NULL;
    if (has_c || !macro_file_is_effect(entry->file) || filled_field(entry->file, HEADING_SYNOPSIS) != NULL) {
        buffer_add_string(&page->out, "<h2>Calling sequences</h2>\n");
    }
    add_source_call(page);
    buffer_add_string(&page->out, has_c ? "<h3>From C</h3>\n" : "");
    if (c_syntax != NULL) {
        field_add(page, c_syntax);
    }
    if (entry->declarations != NULL) {
        add_code(&page->out, entry->declarations);
    }
}

static bool is_shown_above(const MacroFile *file, const HeaderField *field) {
    if (text_is(field->heading, HEADING_CHIP)) {
        return field->lines.count == 1 && text_is_ignoring_case(field->lines.items[0].text, file->target->chip->name);
    }
    return field == header_field(&file->header, HEADING_DESCRIPTION) ||
           field == header_field(&file->header, HEADING_SYNOPSIS) ||
           field == header_field(&file->header, HEADING_C_SYNTAX);
}

static void add_section(Page *page, const HeaderField *field) {
    if (field != NULL && field->style != FIELD_HIDDEN && field->lines.count > 0) {
        buffer_add_string(&page->out, "<h2>");
        markup_add_text(&page->out, field->heading);
        buffer_add_string(&page->out, "</h2>\n");
        field_add(page, field);
    }
}

Text macro_page(Arena *arena, const Entries *entries, const Entry *entry, const MeasuredText *measured,
                const Audition *audition) {
    const char *title = arena_printf(arena, "%s \u2013 %s", entry->file->name, entry_group_title(arena, entry->file));
    Page page = {frame_begin(arena, title), entries, entry};
    add_title(&page.out, entry->file);
    if (audition != NULL) {
        add_audition(&page.out, entry, audition);
    }
    add_section(&page, header_field(&entry->file->header, HEADING_DESCRIPTION));
    add_calls(&page);
    VECTOR_EACH (const HeaderField, field, entry->file->header) {
        if (!is_shown_above(entry->file, field)) {
            add_section(&page, field);
        }
    }
    measurements_add(&page.out, measured);
    buffer_add_string(&page.out, "</main>\n");
    return frame_end(&page.out);
}
