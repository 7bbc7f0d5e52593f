/* dspwrap --html: a static catalogue of macros, which a browser reads straight from the disk. */
#ifndef DSPWRAP_HTML_CATALOGUE_H
#define DSPWRAP_HTML_CATALOGUE_H

#include "dspwrap/wrap.h"

/* All its files, in memory. The work is shared among the threads that the options allow. */
Product catalogue_make(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options, MacroFiles files);

#endif
