/* Documents must be written for sources that do not assemble, so the directive is found by its fields alone. */
#include "dspwrap/signature.h"

/* Removes a statement from *rest, with the lines that a closing backslash joins to it. */
static Text next_statement(const MacroSyntax *syntax, Buffer *joined, Text *rest, uint32_t *lines_read) {
    buffer_clear(joined);
    Text line;
    bool goes_on = true;
    while (goes_on && text_next_line(rest, &line)) {
        ++*lines_read;
        goes_on = syntax->joins_lines && line.length > 0 && line.start[line.length - 1] == '\\';
        buffer_add(joined, (Text){line.start, line.length - goes_on});
    }
    Text statement = buffer_text(joined);
    const char *comment = memchr(statement.start, ';', statement.length);
    return comment != NULL ? text_between(statement.start, comment) : statement;
}

Strings signature_parameters(Arena *arena, Text list) {
    Strings parameters = {0};
    while (list.length > 0) {
        const char *comma = memchr(list.start, ',', list.length);
        Text parameter = comma != NULL ? text_between(list.start, comma) : list;
        VECTOR_PUSH(arena, parameters, text_to_string(arena, text_trim(parameter)));
        list = text_after(list, parameter.length + (comma != NULL));
    }
    return parameters;
}

static bool is_directive(const MacroSyntax *syntax, Text word) {
    return text_is_ignoring_case(word, syntax->directives[0]) ||
           (syntax->directives[1] != NULL && text_is_ignoring_case(word, syntax->directives[1]));
}

Signatures signatures_read(Arena *arena, const MacroSyntax *syntax, const char *path, Text source) {
    Signatures signatures = {0};
    Buffer joined = buffer_new(arena);
    uint32_t lines_read = 0;
    while (source.length > 0) {
        Place place = {.file = path, .line = lines_read + 1, .column = 1};
        Text ahead = source;
        text_next_line(&ahead, &place.text);
        Text statement = next_statement(syntax, &joined, &source, &lines_read);
        Text label = text_next_word(&statement);
        if (!is_directive(syntax, text_next_word(&statement)) || label.start[0] == '*') {
            continue;
        }
        label.length -= label.start[label.length - 1] == ':';
        Signature signature = {place, text_to_string(arena, label), signature_parameters(arena, text_trim(statement)),
                               .has_parentheses = false};
        VECTOR_PUSH(arena, signatures, signature);
    }
    return signatures;
}

const char *signature_call(Arena *arena, const Signature *signature) {
    const char *first = signature->has_parentheses ? "" : " ";
    const char *between = signature->has_parentheses ? ", " : ",";
    Buffer out = buffer_new(arena);
    buffer_printf(&out, "%s%s", signature->name, signature->has_parentheses ? "(" : "");
    for (size_t i = 0; i < signature->parameters.count; i++) {
        buffer_printf(&out, "%s%s", i == 0 ? first : between, signature->parameters.items[i]);
    }
    buffer_add_string(&out, signature->has_parentheses ? ")" : "");
    return buffer_string(&out);
}
