/* What a macro's definition says: the macro's name and its parameters. */
#ifndef DSPWRAP_SIGNATURE_H
#define DSPWRAP_SIGNATURE_H

#include "support/diagnostics.h"

typedef struct {
    Place place;
    const char *name;
    Strings parameters;
    bool has_parentheses; /* round the arguments of a call */
} Signature;

typedef VECTOR(Signature) Signatures;

/* How a language defines a macro: its name, one of these directives, and its parameters. */
typedef struct {
    const char *directives[2]; /* the second may be NULL */
    bool joins_lines;          /* a backslash at the end of a line does */
} MacroSyntax;

/* The items of a list that commas part. */
Strings signature_parameters(Arena *arena, Text list);

/* Every definition of a source, in order. */
Signatures signatures_read(Arena *arena, const MacroSyntax *syntax, const char *path, Text source);

/* A call as it is written, with the parameters for arguments. */
const char *signature_call(Arena *arena, const Signature *signature);

#endif
