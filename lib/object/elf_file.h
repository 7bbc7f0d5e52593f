/* An object's ELF form, which dspkit-elf(5) specifies. */
#ifndef OBJECT_ELF_FILE_H
#define OBJECT_ELF_FILE_H

#include "object/object.h"

bool elf_file_recognize(Text bytes);

/* Returns NULL after an error that names `path`. Every index, offset, size and expression of the result has been
 * checked, so its user need not: a damaged file is refused here. */
Object *elf_file_read(Arena *arena, Diagnostics *diagnostics, ChipList chips, const char *path, Text bytes);

/* The stream must be a file's, as outputs_open() gives it. A failure is reported under the name `path`. */
bool elf_file_write(Arena *arena, Diagnostics *diagnostics, const Object *object, const char *path, FILE *stream);

#endif
