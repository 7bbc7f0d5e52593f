/* All that the writers know about one source file: its header, held to the macro that it documents. */
#ifndef DSPWRAP_MACRO_FILE_H
#define DSPWRAP_MACRO_FILE_H

#include "dspwrap/argument_info.h"

typedef struct {
    const char *tag;    /* in NAME, and at the start of the summaries' file names */
    const char *noun;   /* behind the tag, in NAME */
    const char *plural; /* for titles */
} MacroFamily;

enum { FAMILY_UG, FAMILY_AP, FAMILY_FX, FAMILY_COUNT };
extern const MacroFamily macro_families[FAMILY_COUNT];

typedef struct WrapTarget WrapTarget;

typedef struct {
    const WrapTarget *target;
    const char *name; /* of its documents: letters, digits and underscores only */
    Place name_place;
    const MacroFamily *family;
    Text summary; /* one line */
    Header header;
    Signature signature;
    ArgumentInfo arguments; /* if the header has none, it is empty and at the name's place */
} MacroFile;

typedef VECTOR(MacroFile) MacroFiles;

static inline bool macro_file_is_array(const MacroFile *file) {
    return file->family == &macro_families[FAMILY_AP];
}

static inline bool macro_file_is_effect(const MacroFile *file) {
    return file->family == &macro_families[FAMILY_FX];
}

/* What the command line says for all files. A member that is NULL leaves it to each file. */
typedef struct {
    const WrapTarget *target;
    const MacroFamily *family;
} MacroKind;

/* Returns false after an error. */
bool macro_file_read(Arena *arena, Diagnostics *diagnostics, const char *path, MacroKind kind, MacroFile *file);

#endif
