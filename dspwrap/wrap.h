/* dspwrap as a function: from macros' source files to their documents and their host code. */
#ifndef DSPWRAP_WRAP_H
#define DSPWRAP_WRAP_H

#include "dspwrap/target.h"

typedef struct {
    Strings sources;
    const char *folder;    /* for the outputs, or NULL for the current one; it is made if need be */
    const char *catalogue; /* NULL, or the folder for a catalogue, which is then the only output */
    const char *date;      /* of the manual pages: YYYY-MM-DD */
    const char *depfile;   /* or NULL */
    MacroKind kind;
    bool writes_documents;
    bool writes_host_code;
    bool assembles;     /* for host code, and for the measurements in the pages */
    bool checks;        /* with this or the next, no file is written */
    FILE *measurements; /* where to print them, or NULL */
    FILE *trace;        /* where to name each file, or NULL */
    unsigned threads;   /* the most that work at once; 0 for one for each processor */
    MeasureOptions measuring;
    HostCodeOptions host_code;
} WrapOptions;

/* Writes every output or, after an error, none. Returns which. */
bool wrap_macros(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options);

#endif
