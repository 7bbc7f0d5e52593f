/* The search paths. Motorola's places come first, so a source finds what it always found; then come the folder of the
 * file that asks, and dspkit's own library. */
#include "asm56k/includes.h"

#include "asm/search.h"
#include "asm56k/directives.h"
#include "support/file.h"

static const char *const own_parts[] = {"ug", "ap", "parts", NULL};

const char *find_macro_file(Asm56k *a, const Name *name) {
    return search_macro(a->as, name, &a->macro_folders, own_parts);
}

Table library_macro_names(Asm56k *a) {
    return search_own_macro_names(a->as, own_parts);
}

static bool is_in_own_library(const Asm56k *a) {
    const char *library = a->as->options->own_library;
    return library != NULL && text_starts_with(text_of(a->as->line.place.file), library);
}

/* The library's files find each other first, whatever a user's files are called. */
static const char *find_include(Asm56k *a, const char *name, bool looks_here) {
    const char *path = is_in_own_library(a) ? search_folder(a->as, search_present_folder(a->as), name) : NULL;
    path = path != NULL || !looks_here ? path : search_folder(a->as, "", name);
    path = path != NULL ? path : search_folders(a->as, &a->as->options->include_folders, name);
    if (a->settings.includes_from_libraries) {
        path = path != NULL ? path : search_folders(a->as, &a->as->options->macro_folders, name);
        path = path != NULL ? path : search_folders(a->as, &a->macro_folders, name);
    }
    const char *present = search_present_folder(a->as);
    path = path != NULL || !looks_here || present[0] == '\0' ? path : search_folder(a->as, present, name);
    return path != NULL ? path : search_own_library(a->as, name);
}

static bool read_file_name(Asm56k *a, const Statement *statement, Text *name) {
    Text operands = statement->operands;
    const char *close =
        operands.length > 0 && operands.start[0] == '<' ? memchr(operands.start, '>', operands.length) : NULL;
    if (close != NULL) {
        Statement rest = {.operation = statement->operation,
                          .operands = text_trim(text_between(close + 1, text_end(operands)))};
        *name = text_between(operands.start + 1, close);
        read_operands(a, &rest, 0, 0);
        return true;
    }
    const Term *term = read_operands(a, statement, 1, 1);
    return term != NULL && term_string(a, term, "a file's name", name);
}

/* What follows a DOS drive or a VMS device, as in 'dsplib:sincos'. */
static const char *without_device(const char *name) {
    const char *colon = strrchr(name, ':');
    return colon != NULL ? colon + 1 : name;
}

void directive_include(Asm56k *a, const Statement *statement) {
    Text text;
    if (!read_file_name(a, statement, &text)) {
        return;
    }
    const char *name = text_to_string(a->arena, text);
    const char *backslash = strrchr(name, '\\');
    if (path_suffix(backslash != NULL ? backslash + 1 : name)[0] == '\0') {
        name = arena_printf(a->arena, "%s.asm", name);
    }
    const char *at = statement->operands.start;
    const char *path = find_include(a, name, *at != '<');
    if (path == NULL && without_device(name) != name) {
        path = find_include(a, without_device(name), *at != '<');
    }
    if (path == NULL) {
        asm_abandon(a->as, at, "cannot find '%s' in the current folder or on the include path", name);
    } else {
        source_include(a->as, path, at, NULL);
    }
}

/* A folder that is not there is no fault: old sources name the folders of the machines that they were written on. */
void directive_maclib(Asm56k *a, const Statement *statement) {
    const Term *term = read_operands(a, statement, 1, 1);
    Text text;
    if (term == NULL || !term_string(a, term, "a folder's name", &text)) {
        return;
    }
    const char *folder = text_to_string(a->arena, text);
    WORK_ADD(a->as, PRICE_OF_SEARCH);
    const char *found = folder_find(a->arena, "", folder);
    found = found != NULL ? found : folder_find(a->arena, search_present_folder(a->as), folder);
    VECTOR_EACH (const char *const, known, a->macro_folders) {
        found = found != NULL && strcmp(*known, found) == 0 ? NULL : found;
    }
    if (found != NULL) {
        VECTOR_PUSH(a->arena, a->macro_folders, found);
    }
}
