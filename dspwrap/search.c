/* Where every chip looks for macros: in the folders of the command line, and then beside the file itself. */
#include "dspwrap/target.h"
#include "support/file.h"

AsmOptions measure_search_options(Arena *arena, const MeasureOptions *options, const MacroFile *file) {
    AsmOptions where = options->where;
    where.cache = source_cache_new(arena);
    where.macro_name = file->signature.name;
    where.macro_path = file->name_place.file;
    where.macro_folders = (Strings){0};
    VECTOR_EACH (const char *const, folder, options->where.macro_folders) {
        VECTOR_PUSH(arena, where.macro_folders, *folder);
    }
    VECTOR_PUSH(arena, where.macro_folders, path_folder(arena, where.macro_path));
    return where;
}
