/* The table of views. A single view is shown bare, for other programs to read; several get a heading each. */
#include "objtools/dump.h"

#include "object/archive.h"
#include "objtools/view.h"
#include "support/file.h"

/* A virtual object has all its words, but is no image. */
typedef enum { NEEDS_NOTHING, NEEDS_WORDS, NEEDS_IMAGE } Demand;

static const struct {
    const char *heading;
    void (*show)(const View *view);
    Demand demand;
} views[VIEW_COUNT] = {
    [VIEW_SECTIONS] = {"Sections", show_sections, NEEDS_NOTHING},
    [VIEW_SYMBOLS] = {"Symbols", show_symbols, NEEDS_NOTHING},
    [VIEW_RELOCATIONS] = {"Relocations", show_relocations, NEEDS_NOTHING},
    [VIEW_DISASSEMBLY] = {"Disassembly", show_disassembly, NEEDS_NOTHING},
    [VIEW_SOURCE] = {"Source", show_source, NEEDS_IMAGE},
    [VIEW_WORDS] = {"Words", show_words, NEEDS_WORDS},
};

static bool prepare(View *view, Diagnostics *diagnostics, Demand demand, const char *path) {
    if (object_is_virtual(view->object) && demand != NEEDS_IMAGE) {
        view->declarations = declarations_text(view, diagnostics, path);
        return view->declarations != NULL;
    }
    return demand == NEEDS_NOTHING || image_require_linked(diagnostics, view->object, path);
}

static void dump_bytes(Arena *arena, Diagnostics *diagnostics, const DumpOptions *options, const char *path, Text bytes,
                       FILE *stream) {
    View view = {arena, image_read(arena, diagnostics, &options->read, path, bytes), .stream = stream};
    size_t count = 0;
    Demand demand = NEEDS_NOTHING;
    for (ViewId id = 0; id < VIEW_COUNT; id++) {
        count += options->views[id];
        demand = options->views[id] && views[id].demand > demand ? views[id].demand : demand;
    }
    if (view.object == NULL || !prepare(&view, diagnostics, demand, path)) {
        return;
    }
    if (options->names_files) {
        fprintf(stream, "\n%s:\n", printable(view.arena, path));
    }
    const char *gap = "";
    for (ViewId id = 0; id < VIEW_COUNT; id++) {
        if (options->views[id]) {
            if (count > 1) {
                fprintf(stream, "%s%s:\n", gap, views[id].heading);
            }
            views[id].show(&view);
            gap = "\n";
        }
    }
}

static void dump_archive(Arena *arena, Diagnostics *diagnostics, DumpOptions options, const char *path, Text bytes,
                         FILE *stream) {
    options.names_files = true;
    ArchiveMembers members = archive_read(arena, diagnostics, path, bytes);
    VECTOR_EACH (const ArchiveMember, member, members) {
        dump_bytes(arena, diagnostics, &options, member->path, member->bytes, stream);
    }
}

void dump_file(Arena *arena, Diagnostics *diagnostics, const DumpOptions *options, const char *path, FILE *stream) {
    Text bytes;
    if (!file_read_bytes(arena, diagnostics, NULL, path, &bytes)) {
        return;
    }
    if (options->read.format == NULL && archive_recognize(bytes)) {
        dump_archive(arena, diagnostics, *options, path, bytes, stream);
    } else {
        dump_bytes(arena, diagnostics, options, path, bytes, stream);
    }
}
