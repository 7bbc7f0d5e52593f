/* A summary is a title line, then entries sorted by name. An entry starts with its macro's name in column 1 and goes
 * on over indented lines, which is all that is needed to read it back and replace it. */
#include "dspwrap/summary.h"

#include <unistd.h>

#include "support/file.h"
#include "support/table.h"

#define TITLE_START "# dspwrap summary, format "
#define THIS_FORMAT TITLE_START "1: "
#define INDENT "    "

typedef struct {
    const char *file_suffix;
    const char *contents;  /* for the title */
    const char *separator; /* before each entry */
    void (*add_entry)(Buffer *out, const MacroFile *file);
    bool is_for_arrays;
} SummaryKind;

typedef struct {
    Arena *arena;
    Table by_name; /* of Buffer */
    VECTOR(TableEntry *) entries;
} Summary;

static void add_one_line(Buffer *out, const MacroFile *file) {
    buffer_printf(out, "%s%s%.*s\n", file->name, file->summary.length > 0 ? " - " : "", TEXT_ARGS(file->summary));
}

static void add_field(Buffer *out, const HeaderField *field) {
    VECTOR_EACH (const HeaderLine, line, field->lines) {
        if (line->text.length > 0) {
            buffer_printf(out, INDENT "%.*s\n", TEXT_ARGS(line->text));
        }
    }
}

/* The call comes from the MACRO directive, since a SYNOPSIS is not always in step with it. */
static void add_calling_sequence(Buffer *out, const MacroFile *file) {
    static const char *const headings[] = {HEADING_C_SYNTAX, HEADING_PORTS, HEADING_CONTROLS};
    add_one_line(out, file);
    if (!macro_file_is_effect(file)) {
        buffer_printf(out, INDENT "%s\n", signature_call(out->arena, &file->signature));
    }
    for (size_t i = 0; i < COUNT_OF(headings); i++) {
        const HeaderField *field = header_field(&file->header, headings[i]);
        if (field != NULL) {
            add_field(out, field);
        }
    }
}

static void add_function_text(Buffer *out, const MacroFile *file) {
    static const char *const headings[] = {HEADING_C_SYNTAX, "DESCRIPTION", "PSEUDO-C NOTATION"};
    add_one_line(out, file);
    for (size_t i = 0; i < COUNT_OF(headings); i++) {
        const HeaderField *field = header_field(&file->header, headings[i]);
        if (field != NULL) {
            buffer_printf(out, "  %s\n", headings[i]);
            add_field(out, field);
        }
    }
}

static const SummaryKind summary_kinds[] = {
    {"_MACROS_SUMMARY", "one a line", "", add_one_line, false},
    {"_CALL_SUMMARY", "with their calling sequences", "\n", add_calling_sequence, false},
    {"_FUNCTION_DOC", "as functions of <dsp/arrayproc.h>, with int arguments", "\n", add_function_text, true},
};

static Buffer *entry_named(Summary *summary, Text name) {
    TableEntry *entry = table_enter(summary->arena, &summary->by_name, name);
    if (entry->value == NULL) {
        Buffer text = buffer_new(summary->arena);
        entry->value = arena_copy(summary->arena, &text, sizeof text);
        VECTOR_PUSH(summary->arena, summary->entries, entry);
    }
    return entry->value;
}

static void read_entries(Summary *summary, Diagnostics *diagnostics, const char *path) {
    Text rest;
    if (access(path, F_OK) != 0 || !file_read_text(summary->arena, diagnostics, NULL, path, &rest)) {
        return;
    }
    Place place = {.file = path};
    Text name = text_of("");
    while (text_next_line(&rest, &place.text)) {
        place.line++;
        Text line = place.text;
        if (text_starts_with(line, THIS_FORMAT) || text_trim(line).length == 0) {
            continue;
        }
        if (text_starts_with(line, TITLE_START)) {
            report_error(diagnostics, &place, "this summary has a format that is not known; remove it to start anew");
            return;
        }
        if (!is_blank(line.start[0])) {
            name = text_next_word(&line);
        }
        Buffer *entry = entry_named(summary, name);
        buffer_add(entry, place.text);
        buffer_add_char(entry, '\n');
    }
}

static int compare_names(const void *a, const void *b) {
    return strcmp((*(TableEntry *const *)a)->key.start, (*(TableEntry *const *)b)->key.start);
}

static Text summary_text(Summary *summary, const SummaryKind *kind, const MacroFamily *family) {
    Buffer out = buffer_new(summary->arena);
    buffer_printf(&out, THIS_FORMAT "%s, %s\n", family->plural, kind->contents);
    VECTOR_SORT(summary->entries, compare_names);
    VECTOR_EACH (TableEntry *const, entry, summary->entries) {
        buffer_add_string(&out, kind->separator);
        buffer_add(&out, buffer_text((*entry)->value));
    }
    return buffer_text(&out);
}

static MacroFiles members_of(Arena *arena, const MacroFamily *family, MacroFiles files) {
    MacroFiles members = {0};
    VECTOR_EACH (const MacroFile, file, files) {
        if (file->family == family) {
            VECTOR_PUSH(arena, members, *file);
        }
    }
    return members;
}

void summaries_write(Arena *arena, Diagnostics *diagnostics, Outputs *outputs, const char *folder, MacroFiles files) {
    for (const MacroFamily *family = macro_families; family < macro_families + FAMILY_COUNT; family++) {
        MacroFiles members = members_of(arena, family, files);
        for (size_t i = 0; i < COUNT_OF(summary_kinds) && members.count > 0; i++) {
            const SummaryKind *kind = &summary_kinds[i];
            if (kind->is_for_arrays && !macro_file_is_array(members.items)) {
                continue;
            }
            const char *path = path_join(arena, folder, arena_printf(arena, "%s%s", family->tag, kind->file_suffix));
            Summary summary = {.arena = arena};
            read_entries(&summary, diagnostics, path);
            VECTOR_EACH (const MacroFile, file, members) {
                Buffer *entry = entry_named(&summary, text_of(file->name));
                buffer_clear(entry);
                kind->add_entry(entry, file);
            }
            outputs_update(outputs, path, summary_text(&summary, kind, family));
        }
    }
}
