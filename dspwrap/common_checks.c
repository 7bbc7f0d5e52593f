/* SYNOPSIS against the macro's definition, and the calling template against the assembler. */
#include "dspwrap/common_checks.h"

#include <strings.h>

#include "linker/link.h"
#include "support/held.h"

Text header_next_name(Text *rest) {
    while (rest->length > 0 && !is_name_part(rest->start[0])) {
        *rest = text_after(*rest, 1);
    }
    Text name = {rest->start, 0};
    for (; rest->length > 0 && is_name_part(rest->start[0]); name.length++) {
        *rest = text_after(*rest, 1);
    }
    return name;
}

static Text without_comment(Text line) {
    const char *comment = memchr(line.start, ';', line.length);
    return text_trim(comment != NULL ? text_between(line.start, comment) : line);
}

bool name_stands_for(Text word, const char *name) {
    static const char *const endings[] = {"", "0", "0h", "0l"};
    size_t length = strlen(name);
    for (size_t i = 0; word.length >= length && i < COUNT_OF(endings); i++) {
        if (strncasecmp(word.start, name, length) == 0 && text_is_ignoring_case(text_after(word, length), endings[i])) {
            return true;
        }
    }
    return false;
}

/* ---- SYNOPSIS */

/* The line that shows the call: the first that is no INCLUDE and has a list, or is the macro's name alone. */
static const HeaderLine *call_line(const HeaderField *field, const char *macro) {
    VECTOR_EACH (const HeaderLine, line, field->lines) {
        Text rest = without_comment(line->text);
        Text first = text_next_word(&rest);
        Text second = text_next_word(&rest);
        if (text_is(first, macro) || (second.length > 0 && memchr(second.start, ',', second.length - 1) != NULL)) {
            return line;
        }
    }
    return NULL;
}

static void check_parameter(Diagnostics *diagnostics, const HeaderLine *line, Text shown, size_t index,
                            const char *parameter, Arena *arena) {
    bool is_space = text_is_ignoring_case(shown, "x") || text_is_ignoring_case(shown, "y");
    if (!is_space && !name_stands_for(shown, parameter) &&
        !name_stands_for(text_of(parameter), text_to_string(arena, shown))) {
        report_error(diagnostics, &line->place, "SYNOPSIS has '%.*s' where the macro has '%s', its parameter %zu",
                     TEXT_ARGS(shown), parameter, index + 1);
    }
}

static void check_synopsis(Arena *arena, Diagnostics *diagnostics, const MacroFile *file) {
    const Signature *signature = &file->signature;
    const HeaderField *field = header_field(&file->header, HEADING_SYNOPSIS);
    const HeaderLine *first = field != NULL ? call_line(field, signature->name) : NULL;
    if (first == NULL) {
        return;
    }
    Texts names = {0};
    bool goes_on = true;
    for (const HeaderLine *line = first; goes_on && line <= &VECTOR_LAST(field->lines); line++) {
        Text rest = without_comment(line->text);
        goes_on = rest.length > 0 && strchr(",\\", text_end(rest)[-1]) != NULL;
        for (Text name = header_next_name(&rest); name.length > 0; name = header_next_name(&rest)) {
            VECTOR_PUSH(arena, names, name);
        }
    }
    if (names.count == 0 || !text_is(names.items[0], signature->name)) {
        report_error(diagnostics, &first->place, "SYNOPSIS does not call '%s'", signature->name);
    } else if (names.count - 1 != signature->parameters.count) {
        report_error(diagnostics, &first->place, "SYNOPSIS shows %zu parameters, but '%s' has %zu", names.count - 1,
                     signature->name, signature->parameters.count);
    } else {
        for (size_t i = 0, errors = diagnostics->errors; i + 1 < names.count && diagnostics->errors == errors; i++) {
            check_parameter(diagnostics, first, names.items[i + 1], i, signature->parameters.items[i], arena);
        }
    }
}

void check_call(const WrapJob *job) {
    check_synopsis(job->arena, job->diagnostics, job->file);
    if (header_field(&job->file->header, HEADING_ARGUMENT_INFO) == NULL) {
        report_warning(job->diagnostics, &job->file->name_place,
                       "with no " HEADING_ARGUMENT_INFO ", the macro cannot be run");
    }
}

/* ---- The template */

/* A label stands straight behind the mark, and a line of dots stands for something left out. */
Text template_source(Arena *arena, const HeaderField *field) {
    Buffer source = buffer_new(arena);
    uint32_t number = 1;
    VECTOR_EACH (const HeaderLine, line, field->lines) {
        for (; number < line->place.line; number++) {
            buffer_add_char(&source, '\n');
        }
        Text text = text_after(line->place.text, HEADER_MARK_LENGTH);
        if (!text_starts_with(text_trim(text), "...")) {
            buffer_add_string(&source, text.length > 0 && is_blank(text.start[0]) ? "  " : "");
            buffer_add(&source, text);
        }
    }
    return buffer_text(&source);
}

/* A field that only says where to look claims nothing. */
bool field_is_template(const HeaderField *field, const char *macro) {
    if (!text_is(field->heading, HEADING_TEMPLATE) && !text_is(field->heading, "CALLING DSP PROGRAM TEMPLATE")) {
        return false;
    }
    VECTOR_EACH (const HeaderLine, line, field->lines) {
        Text rest = line->text;
        Text first = text_next_word(&rest);
        if (text_is(first, macro) || text_is_ignoring_case(first, "include") ||
            text_is_ignoring_case(first, ".include") || text_starts_with(first, "beg_")) {
            return true;
        }
    }
    return false;
}

Object *template_assemble(Arena *arena, Diagnostics *diagnostics, const HeaderField *field, Assembler *assemble,
                          AsmOptions options) {
    Text source = template_source(arena, field);
    options.source = field->place.file;
    options.source_text = &source;
    return assemble(arena, diagnostics, &options).object;
}

Object *template_link(Arena *arena, Diagnostics *diagnostics, const char *path, const Object *object) {
    LinkRequest request = {0};
    VECTOR_PUSH(arena, request.inputs, (LinkInput){.path = path, .object = object});
    return link_objects(arena, diagnostics, &request);
}

bool check_template(const WrapJob *job, const HeaderField *field, Assembler *assemble, AsmOptions options) {
    if (!field_is_template(field, job->file->signature.name)) {
        return false;
    }
    Arena *arena = arena_new_within(job->arena);
    HeldMessages *held = held_begin(arena, *job->diagnostics);
    held->diagnostics.errors = 0;
    bool assembles = template_assemble(arena, &held->diagnostics, field, assemble, options) != NULL;
    const char *messages = held_end(held);
    if (!assembles) {
        report_error(job->diagnostics, &field->place, "the template does not assemble");
        fputs(messages, job->diagnostics->stream);
    }
    arena_free(arena);
    return assembles;
}
