/* The likeliest cause comes first: the line's layout, then a file that was not looked in, then a slip of the finger. */
#include "asm56k/advice.h"

#include "asm/search.h"
#include "asm56k/directives.h"
#include "asm56k/includes.h"
#include "asm56k/macros.h"

/* Trying every slip takes a while, and behind a few errors nobody reads on. */
enum { LONGEST_RESPELT = 24, ERRORS_WITH_GUESSES = 10 };

bool is_unindented_operation(Asm56k *a, const Statement *statement) {
    if (statement->label.length == 0 || *text_end(statement->label) == ':') {
        return false;
    }
    Name *label = name_intern(a->arena, &a->as->names, statement->label);
    const Keyword *keyword = keyword_of(a, label);
    return keyword->is_instruction || keyword->directive != NULL || macro_is_defined(a, label) ||
           find_macro_file(a, label) != NULL;
}

static bool is_in_another_file(Asm56k *a, Text macro) {
    const char *path = find_macro_file(a, name_intern(a->arena, &a->as->names, macro));
    return path != NULL && strcmp(path, a->as->line.place.file) != 0;
}

bool is_indented_definition(Asm56k *a, const Statement *statement) {
    static const char *const definers[] = {"macro", "equ", "set", "gset"};
    Text rest = statement->operands;
    Text word = text_next_word(&rest);
    for (size_t i = 0; statement->label.length == 0 && i < COUNT_OF(definers); i++) {
        if (text_is_ignoring_case(word, definers[i])) {
            return !is_in_another_file(a, statement->operation); /* or the word is a macro's argument */
        }
    }
    return false;
}

static bool seems_from_package(Asm56k *a, Text name) {
    static const char *const prefixes[] = {"beg_", "end_", "new_"};
    Name *basic = name_find(&a->as->names, text_of("new_xarg"));
    bool has_package = basic != NULL && macro_is_defined(a, basic);
    for (size_t i = 0; !has_package && i < COUNT_OF(prefixes); i++) {
        if (text_starts_with(name, prefixes[i])) {
            return true;
        }
    }
    return false;
}

/* ---- Slips */

typedef struct {
    Asm56k *a;
    Table library; /* the names of its files */
    const char *found;
    bool is_ambiguous;
} Respelling;

static bool is_operation(const Respelling *respelling, Text text) {
    Name *name = name_find(&respelling->a->as->names, text);
    D56Mnemonic mnemonic;
    return (name != NULL && macro_is_defined(respelling->a, name)) || table_get(&respelling->library, text) != NULL ||
           directive_named(text) != NULL || d56_mnemonic_named(text, &mnemonic);
}

/* Tries the name with `removed` characters at `at` replaced by some others. */
static void try_edit(Respelling *respelling, Text name, size_t at, size_t removed, Text added) {
    char edited[LONGEST_RESPELT + 2];
    if (at + removed > name.length) {
        return;
    }
    memcpy(edited, name.start, at);
    memcpy(edited + at, added.start, added.length);
    memcpy(edited + at + added.length, name.start + at + removed, name.length - at - removed);
    Text candidate = {edited, name.length - removed + added.length};
    if (candidate.length > 0 && !text_equal(candidate, name) && is_operation(respelling, candidate)) {
        respelling->is_ambiguous |= respelling->found != NULL && !text_is(candidate, respelling->found);
        respelling->found = text_to_string(respelling->a->arena, candidate);
    }
}

/* The one operation that is a character away from the name, or NULL. */
static const char *respell(Asm56k *a, Text name) {
    static const char characters[] = "abcdefghijklmnopqrstuvwxyz0123456789_";
    Respelling respelling = {a, library_macro_names(a), NULL, false};
    for (size_t at = 0; at <= name.length; at++) {
        try_edit(&respelling, name, at, 1, text_of(""));
        if (at + 1 < name.length) {
            try_edit(&respelling, name, at, 2, (Text){(const char[]){name.start[at + 1], name.start[at]}, 2});
        }
        for (const char *c = characters; *c != '\0'; c++) {
            try_edit(&respelling, name, at, 0, (Text){c, 1});
            try_edit(&respelling, name, at, 1, (Text){c, 1});
        }
    }
    return respelling.is_ambiguous ? NULL : respelling.found;
}

const char *advice_on_operation(Asm56k *a, const Statement *statement) {
    Text name = statement->operation;
    if (is_unindented_operation(a, statement)) {
        return "; the word before it is a label, since it starts in column 1";
    }
    if (a->as->diagnostics->errors >= ERRORS_WITH_GUESSES) {
        return "";
    }
    const char *folder = search_present_folder(a->as);
    const char *file = search_folder(a->as, folder, arena_printf(a->arena, "%.*s.asm", TEXT_ARGS(name)));
    if (file != NULL) {
        return arena_printf(a->arena, "; if '%s' defines it, include that file, or give --maclib %s", file,
                            folder[0] != '\0' ? folder : ".");
    }
    if (seems_from_package(a, name)) {
        return "; if it is the macro package's, include 'music_macros' or 'ap_macros' first";
    }
    const char *meant = name.length <= LONGEST_RESPELT ? respell(a, name) : NULL;
    return meant != NULL ? arena_printf(a->arena, "; did you mean '%s'?", meant) : "";
}
