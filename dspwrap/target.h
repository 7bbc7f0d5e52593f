/* All that dspwrap's shared code knows about a chip. Each folder here fills in one WrapTarget. */
#ifndef DSPWRAP_TARGET_H
#define DSPWRAP_TARGET_H

#include "asm/assembly.h"
#include "dspwrap/audition.h"
#include "dspwrap/macro_file.h"

/* How messages name the few lines that dspwrap puts round a call. */
#define CALL_SOURCE "(a call)"

/* What the command line says about assembling a macro. */
typedef struct {
    AsmOptions where;
    bool is_x_only;
} MeasureOptions;

typedef struct {
    const char *array_prefix; /* of an array function's name */
    bool is_stackable;        /* an array function loads its macro without starting it */
} HostCodeOptions;

/* The work on one macro. */
typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const MeasureOptions *options;
    const MacroFile *file;
} WrapJob;

/* Measurements as text. It is all empty if there are none. */
typedef struct {
    const char *failure; /* NULL, or why some could not be made */
    Text legend;         /* lines of prose that say what the table holds */
    Text table;          /* headings, then rows; blanks part the cells, and a row may add one for its constants */
    Text rows;           /* for a program, parted by tabs */
    const char *gist;    /* for an index, such as "11 words, 80-84 clocks a tick"; or NULL */
} MeasuredText;

typedef struct {
    const char *name;
    Text text;
    bool is_for_editing; /* it is the user's once it exists, and is never written again */
} HostFile;

typedef VECTOR(HostFile) HostFiles;

typedef struct {
    HostFiles files;
    Strings inputs; /* every file that they were made from */
} Product;

struct WrapTarget {
    const Chip *chip;
    const char *suffix;              /* of its sources; NULL if other chips' have it too */
    const char *comment_mark;        /* starts each line of a header; it has HEADER_MARK_LENGTH characters */
    ArgumentRoles roles;             /* that DSPWRAP ARGUMENT INFO may give; none if the code says it all */
    const MacroFamily *other_family; /* that it has besides unit generators, or NULL */

    /* What a source defines. None means that it is not in this chip's language. */
    Signatures (*signatures)(Arena *arena, const char *path, Text source);

    MeasuredText (*measure)(const WrapJob *job);

    /* Runs the header's template, or an effect itself. It reports nothing, and the same file gives the same numbers. */
    Audition (*audition)(const WrapJob *job);

    /* Holds the header to the code. Each finding is an error at the header's line. */
    void (*check)(const WrapJob *job);

    /* Adds to the product, and touches no disk. The header has a DSPWRAP ARGUMENT INFO, if there are roles. */
    void (*write_host_code)(const WrapJob *job, const HostCodeOptions *options, Product *product);
    bool host_code_needs_libelf;
};

/* The options with which a source finds this very file's macro. Assemblies that share them read each file once. */
AsmOptions measure_search_options(Arena *arena, const MeasureOptions *options, const MacroFile *file);

/* The chip that has the suffix, else the first in whose language the source defines something, else the DSP56001. */
const WrapTarget *wrap_target_of_source(Arena *arena, const char *path, Text source);

/* Returns NULL, or a message that lists the chips. */
const char *wrap_target_named(Arena *arena, const char *name, const WrapTarget **target);

#endif
