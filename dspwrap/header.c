/* Finds the header among a file's comments, and makes its text printable once, so that no writer meets a tab, a
 * control character or a byte that is not UTF-8. */
#include "dspwrap/header.h"

#include "support/encoding.h"

enum { HEADING_INDENT = 2, TAB_STOP = 8 };

typedef struct {
    const char *heading;
    FieldStyle style;
} KnownField;

/* A heading may go on after its name here, as in "EXECUTION TIME PER SAMPLE". Any other heading starts prose. */
static const KnownField known_fields[] = {
    {HEADING_NAME, FIELD_HIDDEN}, /* the page has its own form of it */
    {HEADING_CHIP, FIELD_PROSE},
    {HEADING_SYNOPSIS, FIELD_LAID_OUT},
    {HEADING_MACRO_ARGUMENTS, FIELD_LAID_OUT},
    {HEADING_MEMORY_ARGUMENTS, FIELD_LAID_OUT},
    {HEADING_PORTS, FIELD_LAID_OUT},
    {HEADING_CONTROLS, FIELD_LAID_OUT},
    {HEADING_SETTINGS, FIELD_LAID_OUT},
    {HEADING_RESOURCES, FIELD_LAID_OUT},
    {HEADING_DESCRIPTION, FIELD_PROSE},
    {"PSEUDO-C NOTATION", FIELD_LAID_OUT},
    {HEADING_ARGUMENT_INFO, FIELD_HIDDEN},
    {HEADING_EXTENTS, FIELD_HIDDEN},
    {HEADING_C_SYNTAX, FIELD_LAID_OUT},
    {"MEMORY USE", FIELD_LAID_OUT},
    {"EXECUTION TIME", FIELD_LAID_OUT},
    {"MAXIMUM EXECUTION TIME", FIELD_PROSE},
    {"MINIMUM EXECUTION TIME", FIELD_HIDDEN},
    {HEADING_TEMPLATE, FIELD_LAID_OUT},
    {"CALLING DSP PROGRAM TEMPLATE", FIELD_LAID_OUT},
    {"TEST PROGRAM", FIELD_HIDDEN},
    {"REGISTER USE", FIELD_HIDDEN},
    {"ALU REGISTER USE", FIELD_HIDDEN},
    {"SOURCE", FIELD_LAID_OUT},
    {HEADING_SEE_ALSO, FIELD_LAID_OUT},
};

static const KnownField *known_field(Text heading) {
    for (size_t i = 0; i < COUNT_OF(known_fields); i++) {
        size_t length = strlen(known_fields[i].heading);
        if (text_starts_with(heading, known_fields[i].heading) &&
            (heading.length == length || heading.start[length] == ' ')) {
            return &known_fields[i];
        }
    }
    return NULL;
}

static bool is_capital(char c) {
    return c >= 'A' && c <= 'Z';
}

/* What follows the mark, or empty text if the line has none. */
static Text behind_mark(Text line, const char *mark) {
    return text_starts_with(line, mark) ? text_after(line, HEADER_MARK_LENGTH) : text_of("");
}

/* The heading that a line is, or empty text. */
static Text heading_of(Text line, const char *mark) {
    Text rest = behind_mark(line, mark);
    if (header_indent(rest) != HEADING_INDENT || rest.length == HEADING_INDENT ||
        !is_capital(rest.start[HEADING_INDENT])) {
        return text_of("");
    }
    Text heading = text_trim(rest);
    for (size_t i = 0; i < heading.length; i++) {
        char c = heading.start[i];
        if (!is_capital(c) && !is_digit(c) && (c == '\0' || strchr(" -/()", c) == NULL)) {
            return text_of("");
        }
    }
    return heading;
}

/* Lines marked for omission, and the rows of dashes that frame a header. */
static bool is_dropped(Text rest) {
    return text_starts_with(rest, "<omit") || text_starts_with(rest, "---");
}

/* Appends the character that starts `text`. Returns the number of bytes that it took. */
static size_t add_printable(Buffer *out, Text text) {
    uint32_t code = 0;
    size_t length = utf8_decode(text, &code);
    if (length == 0) {
        code = (unsigned char)text.start[0];
    }
    if (code < ' ' || (code >= 0x7f && code < 0xa0)) {
        buffer_printf(out, "<%02X>", (unsigned)code);
    } else if (length == 0) { /* Latin-1 */
        buffer_add_char(out, (char)(0xc0 | code >> 6));
        buffer_add_char(out, (char)(0x80 | (code & 0x3f)));
    } else {
        buffer_add(out, (Text){text.start, length});
    }
    return length == 0 ? 1 : length;
}

static Text printable_text(Arena *arena, Text line) {
    Buffer out = buffer_new(arena);
    Text rest = text_after(text_trim(line), HEADER_MARK_LENGTH);
    for (size_t column = HEADER_MARK_LENGTH; rest.length > 0; column++) {
        if (rest.start[0] != '\t') {
            rest = text_after(rest, add_printable(&out, rest));
            continue;
        }
        buffer_add_char(&out, ' ');
        if ((column + 1) % TAB_STOP == 0) {
            rest = text_after(rest, 1);
        }
    }
    return buffer_text(&out);
}

size_t header_indent(Text line) {
    size_t indent = 0;
    while (indent < line.length && line.start[indent] == ' ') {
        indent++;
    }
    return indent;
}

static void trim_field(HeaderField *field) {
    while (field->lines.count > 0 && VECTOR_LAST(field->lines).text.length == 0) {
        field->lines.count--;
    }
    size_t common = SIZE_MAX;
    VECTOR_EACH (const HeaderLine, line, field->lines) {
        if (line->text.length > 0 && header_indent(line->text) < common) {
            common = header_indent(line->text);
        }
    }
    VECTOR_EACH (HeaderLine, line, field->lines) {
        if (line->text.length > 0) {
            line->text = text_after(line->text, common);
        }
    }
}

static void add_line(Arena *arena, Header *header, Place place, const char *mark) {
    Text heading = heading_of(place.text, mark);
    const KnownField *known = known_field(heading);
    /* The change log above the fields may have headings of its own. */
    if (known != NULL || (heading.length > 0 && header->count > 0)) {
        FieldStyle style = known != NULL ? known->style : FIELD_PROSE;
        VECTOR_PUSH(arena, *header, (HeaderField){place_at(place, heading.start), heading, style, {0}});
        return;
    }
    if (header->count == 0 || is_dropped(behind_mark(place.text, mark))) {
        return;
    }
    HeaderField *field = &VECTOR_LAST(*header);
    Text text = printable_text(arena, place.text);
    if (text.length > 0 || field->lines.count > 0) {
        const char *first = text_trim(text_after(place.text, HEADER_MARK_LENGTH)).start;
        VECTOR_PUSH(arena, field->lines, (HeaderLine){place_at(place, first), text});
    }
}

/* Any line without the mark ends a comment, except blank lines that a heading follows. */
static bool continues_comment(Text line, const char *mark, bool after_blank_line) {
    return after_blank_line ? heading_of(line, mark).length > 0 : text_starts_with(line, mark);
}

/* A stray line in the midst of a header would otherwise take the later fields away in silence. */
static void warn_of_lost_field(Diagnostics *diagnostics, Place end, Text rest, const char *mark) {
    Place place = end;
    while (known_field(heading_of(place.text, mark)) == NULL) {
        if (!text_next_line(&rest, &place.text)) {
            return;
        }
        place.line++;
    }
    report_warning(diagnostics, &place, "this field is not read, since the header has ended");
    report_note(diagnostics, &end, "the header ends before this line; start each of its lines with '%s'", mark);
}

/* Text is indented further than a heading, so a known one that is nearly in place was meant to start a field. */
static void warn_of_misplaced_heading(Diagnostics *diagnostics, Place place, const char *mark) {
    Text rest = behind_mark(place.text, mark);
    Text heading = text_trim(rest);
    size_t indent = (size_t)(heading.start - rest.start);
    const KnownField *known = known_field(heading);
    bool is_near = indent != HEADING_INDENT && indent <= HEADING_INDENT + 1 && header_indent(rest) == indent;
    if (known != NULL && text_is(heading, known->heading) && is_near) {
        Place at = place_at(place, heading.start);
        report_warning(diagnostics, &at, "this is read as text; a heading has exactly two blanks behind its '%s'",
                       mark);
    }
}

bool header_read(Arena *arena, Diagnostics *diagnostics, const char *path, Text source, const char *mark,
                 Header *header) {
    *header = (Header){0};
    Place place = {.file = path, .column = 1};
    Place expected_at = {.file = path, .line = 1, .column = 1};
    bool after_blank_line = false;
    while (text_next_line(&source, &place.text)) {
        place.line++;
        bool is_blank_line = text_trim(place.text).length == 0;
        if (!is_blank_line && !continues_comment(place.text, mark, after_blank_line)) {
            if (header_field(header, HEADING_NAME) != NULL) {
                warn_of_lost_field(diagnostics, place, source, mark);
                break;
            }
            header->count = 0;
        }
        if (text_starts_with(place.text, mark)) {
            if (header->count > 0) {
                warn_of_misplaced_heading(diagnostics, place, mark);
            }
            add_line(arena, header, place, mark);
        }
        if (header->count > 0 && expected_at.text.length == 0) {
            expected_at = header->items[0].place;
        }
        after_blank_line = is_blank_line;
    }
    if (header_field(header, HEADING_NAME) == NULL) {
        report_error(diagnostics, &expected_at,
                     "the header has no NAME field; its heading is the line '%s  NAME', with exactly two blanks", mark);
        return false;
    }
    VECTOR_EACH (HeaderField, field, *header) {
        trim_field(field);
    }
    return true;
}

const HeaderField *header_field(const Header *header, const char *heading) {
    VECTOR_EACH (const HeaderField, field, *header) {
        if (text_is(field->heading, heading)) {
            return field;
        }
    }
    return NULL;
}

size_t header_first_paragraph(const HeaderField *field) {
    size_t count = 0;
    while (count < field->lines.count && field->lines.items[count].text.length > 0) {
        count++;
    }
    return count;
}
