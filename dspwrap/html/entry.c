/* A file's name comes from its macro alone, so that a link to a page holds whatever else the catalogue has. */
#include "dspwrap/html/entry.h"

#include <strings.h>

const char *entry_group(Arena *arena, const MacroFile *file) {
    Buffer group = buffer_new(arena);
    buffer_printf(&group, "%s-", file->target->chip->name);
    for (const char *letter = file->family->tag; *letter != '\0'; letter++) {
        buffer_add_char(&group, to_lower(*letter));
    }
    return buffer_string(&group);
}

/* A name has no hyphen of its own, so one can stand for "the next letter is a capital". */
const char *entry_stem(Arena *arena, const MacroFile *file) {
    Buffer stem = buffer_new(arena);
    buffer_printf(&stem, "%s-", entry_group(arena, file));
    for (const char *letter = file->name; *letter != '\0'; letter++) {
        buffer_printf(&stem, "%s%c", to_lower(*letter) != *letter ? "-" : "", to_lower(*letter));
    }
    return buffer_string(&stem);
}

const char *entry_group_title(Arena *arena, const MacroFile *file) {
    char *title = arena_strdup(arena, file->target->chip->name);
    for (char *letter = title; *letter != '\0'; letter++) {
        if (strcmp(letter, "x") != 0) { /* which stands for any member of a family */
            *letter = to_upper(*letter);
        }
    }
    const char *kind = file->family->plural;
    return arena_printf(arena, "%s %c%s", title, to_lower(kind[0]), kind + 1);
}

static int compare_entries(const void *first, const void *second) {
    const MacroFile *a = ((const Entry *)first)->file;
    const MacroFile *b = ((const Entry *)second)->file;
    if (a->target != b->target) {
        return strcmp(a->target->chip->name, b->target->chip->name);
    }
    if (a->family != b->family) {
        return a->family < b->family ? -1 : 1;
    }
    int order = strcasecmp(a->name, b->name);
    return order != 0 ? order : strcmp(a->name, b->name);
}

Entries entries_new(Arena *arena, MacroFiles files) {
    Entries entries = {.items = ARENA_ARRAY(arena, Entry, files.count), .count = files.count};
    for (size_t i = 0; i < files.count; i++) {
        entries.items[i] = (Entry){.file = &files.items[i], .stem = entry_stem(arena, &files.items[i])};
    }
    VECTOR_SORT(entries, compare_entries);
    VECTOR_EACH (Entry, entry, entries) {
        TableEntry *named = table_enter(arena, &entries.by_name, text_of(entry->file->name));
        entry->namesake = named->value;
        named->value = entry;
    }
    return entries;
}

const Entry *entries_find(const Entries *entries, const Entry *from, Text name) {
    const Entry *first = table_get(&entries->by_name, name);
    const Entry *found = first != NULL && first->namesake == NULL ? first : NULL;
    for (const Entry *entry = first; entry != NULL; entry = entry->namesake) {
        if (entry->file->target == from->file->target) {
            if (entry->file->family == from->file->family) {
                return entry;
            }
            found = entry;
        }
    }
    return found;
}
