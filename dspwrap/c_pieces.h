/* Pieces of C and Objective-C that all the writers of host code need. */
#ifndef DSPWRAP_C_PIECES_H
#define DSPWRAP_C_PIECES_H

#include "dspwrap/macro_file.h"

/* One line of a user's text, changed just enough that it cannot end a comment or draw a warning in one. */
void c_add_comment_text(Buffer *out, Text text);

/* The comment that opens a file: the macro's name and summary, and then `remark`, a sentence about the file. */
void c_add_opening(Buffer *out, const MacroFile *file, const char *remark);

/* A comment that holds the fields which tell a caller what the macro does. */
void c_add_header_text(Buffer *out, const MacroFile *file);

/* The name, with an underscore behind it if C, C++ or Objective-C has a use for it, or if it is `taken`. */
const char *c_parameter_name(Arena *arena, const char *name, const char *taken);

/* "Add2" for add2. */
const char *c_capitalized(Arena *arena, const char *name);

/* "C25Osc" for c25_osc. */
const char *c_camel_case(Arena *arena, const char *name);
const char *c_upper_case(Arena *arena, const char *name);

/* The start of a header, up to its declarations, and its end. The guard is made from the file's name. */
void c_add_header_start(Buffer *out, const char *file_name, const char *included);
void c_add_header_end(Buffer *out);

/* What lies between those two in a macro's C header, less c_add_header_text(). Empty for any other file. */
Text c_header_declarations(Arena *arena, const MacroFile *file, Text header);

/* `head`(parameters)`tail` and a newline, with the parameters aligned on further lines if need be. */
void c_add_call(Buffer *out, const char *head, Strings parameters, const char *tail);

/* The elements of an array, eight to a line, each line indented. */
void c_add_words(Buffer *out, const uint32_t *words, size_t count, int digits, int indent);

#endif
