/* The work that assembles and runs macros. Each function shares the files among the threads that the options allow. */
#ifndef DSPWRAP_PRODUCT_H
#define DSPWRAP_PRODUCT_H

#include "dspwrap/wrap.h"

/* Checks the macros, or prints their measurements, or both. */
void macros_examine(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options, MacroFiles files);

/* The host code and the pages, in memory. */
Product product_make(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options, MacroFiles files);

/* Adds copies of a part's files and inputs. */
void product_add(Arena *arena, Product *product, const Product *part);

/* These two are for one macro. One that cannot be measured still gets its page, so a failure is only a warning. */
const Product *product_host_code(const WrapJob *job, const HostCodeOptions *options);
MeasuredText product_measurements(const WrapJob *job);

#endif
