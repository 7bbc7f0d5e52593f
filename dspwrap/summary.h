/* The files that sum up a family of macros: one line for each, the calling sequence of each, and for array macros the
 * description of each function. */
#ifndef DSPWRAP_SUMMARY_H
#define DSPWRAP_SUMMARY_H

#include "dspwrap/macro_file.h"
#include "support/output.h"

/* Writes the summaries of each family that has a macro among `files`. Other macros keep the entries that the
 * summaries in the folder have now. */
void summaries_write(Arena *arena, Diagnostics *diagnostics, Outputs *outputs, const char *folder, MacroFiles files);

#endif
