/* dspcopy as a function: reads a program in one format and writes it in another. */
#ifndef OBJTOOLS_COPY_H
#define OBJTOOLS_COPY_H

#include "image/image.h"

/* Several inputs, or several outputs, are the byte lanes of one memory, the most significant first. */
typedef struct {
    ImageReadOptions read;
    ImageWriteOptions write; /* without its paths */
    Strings inputs;
    Strings outputs;
} Copy;

/* After an error, the files that were there before are as they were. */
bool copy_files(Arena *arena, Diagnostics *diagnostics, const Copy *copy);

#endif
