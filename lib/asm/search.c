/* Looking for a file in lists of folders. */
#include "asm/search.h"

#include <dirent.h>

#include "support/file.h"

const char *search_present_folder(Assembly *as) {
    return path_folder(as->arena, as->line.place.file);
}

static TableEntry *past_search(Assembly *as, Text key) {
    return table_enter(as->sources.cache->arena, &as->sources.cache->searches, key);
}

static const char *outcome_of(const TableEntry *search) {
    const char *path = search->value;
    return path[0] != '\0' ? path : NULL;
}

static void note_outcome(Assembly *as, TableEntry *search, const char *path) {
    search->value = arena_strdup(as->sources.cache->arena, path != NULL ? path : "");
}

/* A search that fails reads the whole folder, so none is made twice. */
const char *search_folder(Assembly *as, const char *folder, const char *name) {
    Buffer key = buffer_new(as->arena);
    buffer_add(&key, (Text){folder, strlen(folder) + 1});
    buffer_add_string(&key, name);
    TableEntry *search = past_search(as, buffer_text(&key));
    if (search->value == NULL) {
        note_outcome(as, search, file_find(as->arena, folder, name));
    }
    return outcome_of(search);
}

static bool is_a_file(Assembly *as, const char *path) {
    TableEntry *search = past_search(as, text_of(path));
    if (search->value == NULL) {
        note_outcome(as, search, file_exists(path) ? path : NULL);
    }
    return outcome_of(search) != NULL;
}

const char *search_folders(Assembly *as, const Strings *folders, const char *name) {
    const char *path = NULL;
    for (size_t i = 0; path == NULL && i < folders->count; i++) {
        path = search_folder(as, folders->items[i], name);
    }
    return path;
}

static const char *own_folder(Assembly *as) {
    return path_join(as->arena, as->options->own_library, as->chip->name);
}

const char *search_own_library(Assembly *as, const char *name) {
    return as->options->own_library != NULL ? search_folder(as, own_folder(as), name) : NULL;
}

/* The name is tried as it is in each part first, since to try it in other cases is to read whole folders. */
static const char *search_own_parts(Assembly *as, const char *const *parts, const char *name) {
    if (as->options->own_library == NULL) {
        return NULL;
    }
    Strings folders = {0};
    for (const char *library = own_folder(as); *parts != NULL; parts++) {
        const char *folder = path_join(as->arena, library, *parts);
        const char *path = path_join(as->arena, folder, name);
        if (is_a_file(as, path)) {
            return path;
        }
        VECTOR_PUSH(as->arena, folders, folder);
    }
    return search_folders(as, &folders, name);
}

const char *search_macro(Assembly *as, const Name *name, const Strings *folders, const char *const *own_parts) {
    const AsmOptions *options = as->options;
    if (options->macro_name != NULL && text_is(name->text, options->macro_name)) {
        return options->macro_path;
    }
    const char *file = arena_printf(as->arena, "%s.asm", name->text.start);
    const char *path = search_folders(as, &options->macro_folders, file);
    path = path != NULL ? path : search_folders(as, folders, file);
    return path != NULL ? path : search_own_parts(as, own_parts, file);
}

static void add_macro_names(Assembly *as, const char *folder, Table *names) {
    DIR *listing = opendir(folder);
    if (listing == NULL) {
        return;
    }
    for (const struct dirent *entry = readdir(listing); entry != NULL; entry = readdir(listing)) {
        if (path_has_suffix(entry->d_name, ".asm")) {
            TableEntry *name = table_enter(as->arena, names, text_between(entry->d_name, path_suffix(entry->d_name)));
            name->value = name;
        }
    }
    closedir(listing);
}

Table search_own_macro_names(Assembly *as, const char *const *own_parts) {
    Table names = {0};
    for (; as->options->own_library != NULL && *own_parts != NULL; own_parts++) {
        add_macro_names(as, path_join(as->arena, own_folder(as), *own_parts), &names);
    }
    return names;
}
