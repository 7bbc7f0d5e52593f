/* The work that assembles and runs macros. Each function shares the files among the threads that the options allow. */
#ifndef DSPWRAP_PRODUCT_H
#define DSPWRAP_PRODUCT_H

#include "dspwrap/wrap.h"

/* Checks the macros, or prints their measurements, or both. */
void macros_examine(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options, MacroFiles files);

/* The host code and the pages, in memory. */
Product product_make(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options, MacroFiles files);

#endif
