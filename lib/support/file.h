/* Reading files, and finding them by the names that other systems' sources give them. */
#ifndef SUPPORT_FILE_H
#define SUPPORT_FILE_H

#include "support/diagnostics.h"

/* Reads a whole file, with a NUL behind it. A failure is reported at `wanted_at`, which may be NULL. */
bool file_read_bytes(Arena *arena, Diagnostics *diagnostics, const Place *wanted_at, const char *path, Text *bytes);

/* The same, through normalize_text(). Every text input is read with this. */
bool file_read_text(Arena *arena, Diagnostics *diagnostics, const Place *wanted_at, const char *path, Text *text);

/* The path of the file `name` in a folder ("" is the current one), or NULL. If no file has that very name, backslashes
 * are taken as slashes and case is ignored, as on the disks that old sources come from. */
const char *file_find(Arena *arena, const char *folder, const char *name);

/* The same for a folder. */
const char *folder_find(Arena *arena, const char *folder, const char *name);

/* Whether something other than a folder has that very path. */
bool file_exists(const char *path);

/* The folders that a variable of the environment lists. Semicolons part them, as under DOS, or colons, or blanks that
 * are not part of a folder's name. */
Strings folders_of_variable(Arena *arena, const char *variable);

/* To DOS, "e:main.obj" lay in the current folder of a drive. Gives the name without such a drive. */
const char *path_without_drive(const char *path);

/* Whether two paths lead to one file. */
bool file_is_same(const char *a, const char *b);

const char *path_join(Arena *arena, const char *folder, const char *name);

/* The parts of "folder/stem.suffix". The folder is "" if the path names none; the suffix has its dot, or is "". */
const char *path_folder(Arena *arena, const char *path);
const char *path_name(const char *path);
const char *path_suffix(const char *path);
const char *path_stem(Arena *arena, const char *path);

/* In any case. */
bool path_has_suffix(const char *path, const char *suffix);

#endif
