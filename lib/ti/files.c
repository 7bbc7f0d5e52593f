/* A file is sought beside the one that asks for it, in the current folder, on the include path, and last in dspkit's
 * own library. */
#include "ti/files.h"

#include "asm/search.h"
#include "object/archive.h"
#include "support/encoding.h"
#include "support/file.h"
#include "ti/constants.h"
#include "ti/expansion.h"
#include "ti/macros.h"
#include "ti/operands.h"
#include "ti/parser.h"
#include "ti/symbols.h"

/* The context of a file's frame. The main file has none. */
typedef struct {
    bool is_listed;
    const Site *waiting_call; /* NULL unless the file is read for the sake of a macro */
    Scope *callers_block;
} OpenFile;

typedef struct {
    const char *name; /* for messages: library(member) */
    Text text;
} LibraryMember;

static OpenFile *open_file(Ti *ti, bool is_listed, const Site *waiting_call) {
    OpenFile file = {is_listed, waiting_call, waiting_call != NULL ? ti->block : NULL};
    ti->as->listing.hidden += !is_listed;
    ti_end_block(ti);
    return arena_copy(ti->arena, &file, sizeof file);
}

void ti_leave_file(Ti *ti) {
    Assembly *as = ti->as;
    const OpenFile *file = source_top(as)->context;
    const char *path = source_top(as)->file->path;
    source_pop(as);
    if (file == NULL) {
        return;
    }
    as->listing.hidden -= !file->is_listed;
    ti->block = file->callers_block;
    if (file->waiting_call != NULL) {
        asm_return_to(as, file->waiting_call);
        TiStatement call = ti_split_statement(ti, as->line.place.text);
        Name *name = ti_name(ti, call.operation);
        if (ti_is_defined_macro(name)) {
            ti_call_macro(ti, name, &call);
        } else {
            asm_error(as, call.operation.start, "'%s' does not define the macro '%s'", path, name->text.start);
        }
    }
}

void ti_push_definitions(Ti *ti) {
    Buffer lines = buffer_new(ti->arena);
    VECTOR_EACH (const char *const, definition, ti->as->options->definitions) {
        Text name;
        Text value = asm_split_definition(*definition, &name);
        buffer_printf(&lines, "%.*s .set %.*s\n", TEXT_ARGS(name), TEXT_ARGS(value));
    }
    if (lines.bytes.count > 0) {
        source_push_text(ti->as, "<command line>", buffer_text(&lines), NULL, open_file(ti, false, NULL));
        source_top(ti->as)->caller = NULL;
    }
}

static const char *find_file(Ti *ti, const char *name) {
    Assembly *as = ti->as;
    const char *path = search_folder(as, search_present_folder(as), name);
    path = path != NULL ? path : search_folder(as, "", name);
    path = path != NULL ? path : search_folders(as, &as->options->include_folders, name);
    return path != NULL ? path : search_own_library(as, name);
}

/* NULL after an error. */
static const char *read_file_name(Ti *ti, const TiStatement *statement) {
    const Texts *operands = ti_operands(ti, statement, 1, 1);
    return operands != NULL ? text_to_string(ti->arena, ti_without_quotes(ti, operands->items[0])) : NULL;
}

static void refuse_missing_file(Ti *ti, const TiStatement *statement, const char *name) {
    asm_abandon(ti->as, statement->operands.start, "cannot find '%s' beside this file or on the include path", name);
}

static void include(Ti *ti, const TiStatement *statement, bool is_listed) {
    const char *name = read_file_name(ti, statement);
    const char *path = name != NULL ? find_file(ti, name) : NULL;
    if (path != NULL) {
        source_include(ti->as, path, statement->operands.start, open_file(ti, is_listed, NULL));
    } else if (name != NULL) {
        refuse_missing_file(ti, statement, name);
    }
}

void ti_directive_copy(Ti *ti, const TiStatement *statement) {
    include(ti, statement, true);
}

/* DSKA has no .copy, and lists what it includes. */
void ti_directive_include(Ti *ti, const TiStatement *statement) {
    include(ti, statement, ti->dialect == TI_DSKA);
}

/* A member that is no text is no macro. */
static void add_member(Ti *ti, const ArchiveMember *member) {
    LibraryMember entry = {member->path, normalize_text(ti->arena, member->bytes)};
    Name *name = name_intern(ti->arena, &ti->as->names, text_of(path_stem(ti->arena, member->name)));
    Text key = name_in_lower_case(ti->arena, &ti->as->names, name)->text;
    if (memchr(entry.text.start, '\0', entry.text.length) == NULL) {
        table_enter(ti->arena, &ti->library_members, key)->value = arena_copy(ti->arena, &entry, sizeof entry);
    }
}

static void read_library(Ti *ti, const char *path, const char *at) {
    Assembly *as = ti->as;
    Place place = asm_place(as, at);
    size_t errors = as->diagnostics->errors;
    Text bytes = {0};
    ArchiveMembers members = {0};
    if (file_read_bytes(ti->arena, as->diagnostics, &place, path, &bytes) && archive_recognize(bytes)) {
        members = archive_read(ti->arena, as->diagnostics, path, bytes);
    }
    if (as->diagnostics->errors > errors || !archive_recognize(bytes)) {
        asm_abandon(as, at, "'%s' cannot be read as a library of macros; make one with ar(1)", path);
    }
    strings_add_once(ti->arena, &as->sources.paths, path);
    WORK_ADD(as, PRICE_OF_SEARCH + bytes.length);
    VECTOR_EACH (const ArchiveMember, member, members) {
        add_member(ti, member);
    }
}

/* A library is an archive, or a folder as it was for XASM. */
void ti_directive_mlib(Ti *ti, const TiStatement *statement) {
    const char *name = read_file_name(ti, statement);
    if (name == NULL) {
        return;
    }
    const char *folder = folder_find(ti->arena, search_present_folder(ti->as), name);
    const char *path = folder == NULL ? find_file(ti, name) : NULL;
    if (folder != NULL) {
        strings_add_once(ti->arena, &ti->macro_folders, folder);
    } else if (path != NULL) {
        read_library(ti, path, statement->operands.start);
    } else {
        refuse_missing_file(ti, statement, name);
    }
}

static const LibraryMember *library_member(Ti *ti, Name *name) {
    return table_get(&ti->library_members, name_in_lower_case(ti->arena, &ti->as->names, name)->text);
}

bool ti_library_has(Ti *ti, Name *name) {
    return library_member(ti, name) != NULL;
}

bool ti_load_macro(Ti *ti, const TiStatement *statement) {
    Assembly *as = ti->as;
    const char *at = statement->operation.start;
    Name *name = name_intern(ti->arena, &as->names, statement->operation);
    const LibraryMember *member = library_member(ti, name);
    if (member != NULL) {
        source_push_text(as, member->name, member->text, at, open_file(ti, false, asm_keep_line(as)));
        return true;
    }
    const char *path =
        ti_is_name(name->text) ? search_macro(as, name, &ti->macro_folders, ti->target->macro_parts) : NULL;
    if (path != NULL) {
        source_include(as, path, at, open_file(ti, false, asm_keep_line(as)));
    }
    return path != NULL;
}

/* Only the file that it stands in ends, so an included one cannot cut short the file that includes it. */
static void end_file(Ti *ti) {
    while (source_top(ti->as)->body != NULL) {
        ti_leave_expansion(ti);
    }
    conditionals_leave_frame(ti->as, true);
    source_top(ti->as)->rest.length = 0;
}

void ti_directive_end(Ti *ti, const TiStatement *statement) {
    ti_operands(ti, statement, 0, 0);
    end_file(ti);
}

void ti_directive_xasm_end(Ti *ti, const TiStatement *statement) {
    const Texts *operands = text_starts_with(statement->operands, "*") ? NULL : ti_operands(ti, statement, 0, 1);
    if (operands != NULL && operands->count > 0) {
        asm_set_entry(ti->as, ti_expression(ti, operands->items[0]));
    }
    end_file(ti);
}
