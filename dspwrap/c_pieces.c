/* Comments, names and declarations. A header's text is any UTF-8, and must stay text. */
#include "dspwrap/c_pieces.h"

enum { LINE_WIDTH = 100, WORDS_IN_A_LINE = 8 };

static const char *const described_fields[] = {"DESCRIPTION",        "PSEUDO-C NOTATION", HEADING_MEMORY_ARGUMENTS,
                                               "USAGE RESTRICTIONS", "RESTRICTIONS",      "BUGS",
                                               HEADING_PORTS,        HEADING_CONTROLS};

/* Keywords, and the lower-case macros and types that generated code has in scope. */
static const char reserved_names[] =
    " alignas alignof and asm auto bitand bitor bool break bycopy byref case catch char class compl const constexpr"
    " continue default delete do double else enum errno explicit export extern false float for friend goto id if in"
    " inline inout int linux long mutable namespace new nil not nullptr oneway operator or out private protected public"
    " register restrict return self short signed sizeof static struct super switch template this throw true try typedef"
    " typeid typename typeof union unix unsigned using virtual void volatile while xor NULL Class Nil SEL YES NO ";

/* The marks that turn the direction of text round, which compilers warn of. */
static bool is_direction_mark(Text text) {
    const uint8_t *c = (const uint8_t *)text.start;
    return text.length >= 3 && c[0] == 0xe2 &&
           ((c[1] == 0x80 && c[2] >= 0xaa && c[2] <= 0xae) || (c[1] == 0x81 && c[2] >= 0xa6 && c[2] <= 0xa9));
}

/* A blank parts the two characters of a comment's start or end, and of a trigraph's start. A backslash that ends the
 * line would join the next to it, so it gets a full stop. */
void c_add_comment_text(Buffer *out, Text text) {
    for (Text rest = text; rest.length > 0; rest = text_after(rest, is_direction_mark(rest) ? 3 : 1)) {
        buffer_add(out, is_direction_mark(rest) ? text_of(" ") : (Text){rest.start, 1});
        if (text_starts_with(rest, "*/") || text_starts_with(rest, "/*") || text_starts_with(rest, "?\?/")) {
            buffer_add_char(out, ' ');
        }
    }
    if (text.length > 0 && text_end(text)[-1] == '\\') {
        buffer_add_string(out, " .");
    }
}

void c_add_opening(Buffer *out, const MacroFile *file, const char *remark) {
    buffer_printf(out, "/* %s - ", file->name);
    c_add_comment_text(out, file->summary);
    buffer_printf(out, "\n *\n * %s */\n", remark);
}

void c_add_header_text(Buffer *out, const MacroFile *file) {
    const char *start = "/*";
    for (size_t i = 0; i < COUNT_OF(described_fields); i++) {
        const HeaderField *field = header_field(&file->header, described_fields[i]);
        if (field == NULL || field->lines.count == 0) {
            continue;
        }
        buffer_printf(out, "%s %s\n", start, described_fields[i]);
        VECTOR_EACH (const HeaderLine, line, field->lines) {
            buffer_add_string(out, line->text.length > 0 ? " *     " : " *");
            c_add_comment_text(out, line->text);
            buffer_add_char(out, '\n');
        }
        start = " *\n *";
    }
    buffer_add_string(out, start[0] == ' ' ? " */\n" : "");
}

const char *c_parameter_name(Arena *arena, const char *name, const char *taken) {
    if (!is_letter(name[0])) {
        return arena_printf(arena, "argument_%s", name);
    }
    bool is_reserved = strstr(reserved_names, arena_printf(arena, " %s ", name)) != NULL;
    return is_reserved || (taken != NULL && strcmp(name, taken) == 0) ? arena_printf(arena, "%s_", name) : name;
}

const char *c_capitalized(Arena *arena, const char *name) {
    char *copy = arena_strdup(arena, name);
    copy[0] = to_upper(copy[0]);
    return copy;
}

const char *c_camel_case(Arena *arena, const char *name) {
    Buffer out = buffer_new(arena);
    for (const char *c = name; *c != '\0'; c++) {
        if (*c != '_') {
            buffer_add_char(&out, (char)(c == name || c[-1] == '_' ? to_upper(*c) : *c));
        }
    }
    return buffer_string(&out);
}

const char *c_upper_case(Arena *arena, const char *name) {
    char *copy = arena_strdup(arena, name);
    for (char *c = copy; *c != '\0'; c++) {
        *c = (char)(is_name_part(*c) ? to_upper(*c) : '_');
    }
    return copy;
}

static const char before_declarations[] = "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n";
static const char after_declarations[] = "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n";

void c_add_header_start(Buffer *out, const char *file_name, const char *included) {
    const char *guard = c_upper_case(out->arena, file_name);
    buffer_printf(out, "#ifndef DSPWRAP_%s\n#define DSPWRAP_%s\n\n", guard, guard);
    if (included != NULL) {
        buffer_printf(out, "#include <%s>\n\n", included);
    }
    buffer_add_string(out, before_declarations);
}

void c_add_header_end(Buffer *out) {
    buffer_add_string(out, after_declarations);
}

Text c_header_declarations(Arena *arena, const MacroFile *file, Text header) {
    Buffer before = buffer_new(arena);
    buffer_add_string(&before, before_declarations);
    c_add_header_text(&before, file);
    const char *start = strstr(text_to_string(arena, header), buffer_string(&before));
    const char *end = start != NULL ? strstr(start, after_declarations) : NULL;
    if (end == NULL) {
        return text_of("");
    }
    start += before.bytes.count;
    return text_between(start + strspn(start, "\n"), end);
}

void c_add_call(Buffer *out, const char *head, Strings parameters, const char *tail) {
    size_t margin = strlen(head) + 1;
    size_t column = margin;
    buffer_printf(out, "%s(", head);
    for (size_t i = 0; i < parameters.count; i++) {
        size_t width = strlen(parameters.items[i]) + strlen(", ");
        if (i > 0 && column + width > LINE_WIDTH) {
            buffer_printf(out, ",\n%*s", (int)margin, "");
            column = margin;
        } else if (i > 0) {
            buffer_add_string(out, ", ");
        }
        buffer_add_string(out, parameters.items[i]);
        column += width;
    }
    buffer_printf(out, ")%s\n", tail);
}

void c_add_words(Buffer *out, const uint32_t *words, size_t count, int digits, int indent) {
    for (size_t i = 0; i < count; i++) {
        bool ends_line = (i + 1) % WORDS_IN_A_LINE == 0 || i + 1 == count;
        buffer_printf(out, "%*s0x%0*x,%s", i % WORDS_IN_A_LINE == 0 ? indent : 1, "", digits, words[i],
                      ends_line ? "\n" : "");
    }
}
