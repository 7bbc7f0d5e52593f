/* Reads the NAME field, "name (UG macro) - summary", and finds the chip and the macro that it speaks of. */
#include "dspwrap/macro_file.h"

#include <strings.h>

#include "dspwrap/target.h"
#include "support/file.h"
#include "support/prose.h"

const MacroFamily macro_families[FAMILY_COUNT] = {
    [FAMILY_UG] = {"UG", "macro", "Unit generators"},
    [FAMILY_AP] = {"AP", "macro", "Array-processing macros"},
    [FAMILY_FX] = {"FX", "program", "Effects"},
};

/* The field's words, with one blank between each two. */
static Text joined_words(Arena *arena, const HeaderField *field) {
    Buffer joined = buffer_new(arena);
    VECTOR_EACH (const HeaderLine, line, field->lines) {
        Text rest = line->text;
        for (Text word = text_next_word(&rest); word.length > 0; word = text_next_word(&rest)) {
            buffer_add_string(&joined, joined.bytes.count > 0 ? " " : "");
            buffer_add(&joined, word);
        }
    }
    return buffer_text(&joined);
}

static bool is_symbol_name(Text text) {
    for (size_t i = 0; i < text.length; i++) {
        if (!is_name_part(text.start[i])) {
            return false;
        }
    }
    return text.length > 0 && is_letter(text.start[0]);
}

/* Removes a tag from the start of *rest. With no tag, a macro is a unit generator. */
static const MacroFamily *take_tag(Arena *arena, Text *rest) {
    for (size_t i = 0; i < FAMILY_COUNT; i++) {
        const char *tag = arena_printf(arena, "(%s %s)", macro_families[i].tag, macro_families[i].noun);
        if (strncasecmp(rest->start, tag, strlen(tag)) == 0) {
            *rest = text_trim(text_after(*rest, strlen(tag)));
            return &macro_families[i];
        }
    }
    return &macro_families[FAMILY_UG];
}

static Text without_dash(Text summary) {
    static const char *const dashes[] = {"--", "-", "\u2013", "\u2014"};
    for (size_t i = 0; i < COUNT_OF(dashes); i++) {
        if (text_starts_with(summary, dashes[i])) {
            return text_trim(text_after(summary, strlen(dashes[i])));
        }
    }
    return summary;
}

static bool read_name(Arena *arena, Diagnostics *diagnostics, MacroFile *file) {
    static const char form[] =
        "NAME must read 'name (UG macro) - summary', or the same with (AP macro) or (FX program)";
    const HeaderField *field = header_field(&file->header, HEADING_NAME);
    if (field->lines.count == 0) {
        report_error(diagnostics, &field->place, "the field is empty; %s", form);
        return false;
    }
    file->name_place = field->lines.items[0].place;
    Text words = joined_words(arena, field);
    Text name = {words.start, strcspn(words.start, " (")};
    if (!is_symbol_name(name)) {
        report_error(diagnostics, &file->name_place, "'%.*s' cannot be a macro's name; %s", TEXT_ARGS(name), form);
        return false;
    }
    Text rest = text_trim(text_after(words, name.length));
    file->name = text_to_string(arena, name);
    file->family = take_tag(arena, &rest);
    file->summary = without_dash(rest);
    return true;
}

/* `given` is the command line's, or NULL. */
static bool settle_family(Diagnostics *diagnostics, const MacroFamily *given, MacroFile *file) {
    file->family = given != NULL ? given : file->family;
    if (file->family != &macro_families[FAMILY_UG] && file->family != file->target->other_family) {
        const char *plural = file->family->plural;
        report_error(diagnostics, &file->name_place, "the %s has no %c%s", file->target->chip->name,
                     to_lower(plural[0]), plural + 1);
        return false;
    }
    return true;
}

/* An effect is its whole file, so it has no definition to find. */
static bool find_signature(Diagnostics *diagnostics, Signatures signatures, MacroFile *file) {
    if (macro_file_is_effect(file)) {
        file->signature = (Signature){.place = file->name_place, .name = file->name};
        return true;
    }
    VECTOR_EACH (const Signature, signature, signatures) {
        if (strcmp(signature->name, file->name) == 0) {
            file->signature = *signature;
            return true;
        }
    }
    report_error(diagnostics, &file->name_place, "NAME says '%s', but the file defines no macro of that name",
                 file->name);
    if (signatures.count > 0) {
        report_note(diagnostics, &signatures.items[0].place, "it defines '%s'", signatures.items[0].name);
    }
    if (file->target->other_family == &macro_families[FAMILY_FX]) {
        report_note(diagnostics, &file->name_place, "for a whole effect, write '%s (FX program)'", file->name);
    }
    return false;
}

/* linecond.asm and linesat.asm may each hold a version of the macro "line". Each needs documents of its own. */
static void name_version(Arena *arena, Diagnostics *diagnostics, const char *path, MacroFile *file) {
    const char *stem = path_stem(arena, path);
    if (is_symbol_name(text_of(stem)) && text_starts_with(text_of(stem), file->name) && strcmp(stem, file->name) != 0) {
        report_warning(diagnostics, &file->name_place, "this version of '%s' is documented as '%s', after its file",
                       file->name, stem);
        file->name = stem;
    }
}

/* A second such field would be passed over by every writer. */
static bool has_single_fields(Diagnostics *diagnostics, const Header *header) {
    static const char *const single[] = {HEADING_NAME, HEADING_CHIP, HEADING_ARGUMENT_INFO};
    size_t earlier_errors = diagnostics->errors;
    for (size_t i = 0; i < COUNT_OF(single); i++) {
        const HeaderField *first = header_field(header, single[i]);
        VECTOR_EACH (const HeaderField, field, *header) {
            if (field != first && text_is(field->heading, single[i])) {
                report_error(diagnostics, &field->place, "a second %s field; a file documents one macro", single[i]);
            }
        }
    }
    return diagnostics->errors == earlier_errors;
}

/* The field starts with the chip's name. */
static void read_chip(Arena *arena, Diagnostics *diagnostics, MacroFile *file) {
    const HeaderField *field = header_field(&file->header, HEADING_CHIP);
    if (field == NULL) {
        return;
    }
    Text words = joined_words(arena, field);
    const char *refusal = wrap_target_named(arena, text_to_string(arena, text_next_word(&words)), &file->target);
    if (refusal != NULL) {
        report_error(diagnostics, field->lines.count > 0 ? &field->lines.items[0].place : &field->place, "%s", refusal);
    }
}

/* The header can be found only by its comment mark, so the source's language gives a first guess at the chip. */
static bool read_header(Arena *arena, Diagnostics *diagnostics, const char *path, Text source, MacroFile *file) {
    size_t earlier_errors = diagnostics->errors;
    bool is_chip_given = file->target != NULL;
    if (!is_chip_given) {
        file->target = wrap_target_of_source(arena, path, source);
    }
    if (header_read(arena, diagnostics, path, source, file->target->comment_mark, &file->header) &&
        has_single_fields(diagnostics, &file->header) && !is_chip_given) {
        read_chip(arena, diagnostics, file);
    }
    return diagnostics->errors == earlier_errors;
}

bool macro_file_read(Arena *arena, Diagnostics *diagnostics, const char *path, MacroKind kind, MacroFile *file) {
    *file = (MacroFile){.target = kind.target};
    Text source;
    if (!file_read_text(arena, diagnostics, NULL, path, &source) ||
        !read_header(arena, diagnostics, path, prose_as_utf8(arena, source), file)) {
        return false;
    }
    const WrapTarget *target = file->target;
    bool has_macro = read_name(arena, diagnostics, file) && settle_family(diagnostics, kind.family, file) &&
                     find_signature(diagnostics, target->signatures(arena, path, source), file);
    file->arguments.place = file->name_place;
    const HeaderField *list = header_field(&file->header, HEADING_ARGUMENT_INFO);
    bool is_list_sound = list == NULL || argument_info_read(arena, diagnostics, list, target->roles, &file->arguments);
    if (!has_macro || !is_list_sound) {
        return false;
    }
    name_version(arena, diagnostics, path, file);
    return list == NULL || argument_info_fit(diagnostics, &file->signature, &file->arguments);
}
