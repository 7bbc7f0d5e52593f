/* How a field of a header falls into prose and laid-out text, for every writer of pages. */
#ifndef DSPWRAP_PARAGRAPH_H
#define DSPWRAP_PARAGRAPH_H

#include "dspwrap/header.h"

/* The first `prose` lines may be filled to the reader's width, and the rest keep their layout. */
typedef struct {
    const HeaderLine *lines;
    size_t count;
    size_t prose;
} Paragraph;

typedef VECTOR(Paragraph) Paragraphs;

/* The field must have a line. One whose style is laid out is a single paragraph, with its empty lines. */
Paragraphs paragraphs_of(Arena *arena, const HeaderField *field);

/* Whether the author ended the line of prose before this one on purpose. */
bool paragraph_breaks_before(const Paragraph *paragraph, size_t line);

/* Whether a line, whatever its indent, looks like prose and not like a table, a list or code. */
bool paragraph_line_is_prose(Text line);

#endif
