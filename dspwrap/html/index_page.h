/* The catalogue's first page: every macro, by chip and kind. */
#ifndef DSPWRAP_HTML_INDEX_PAGE_H
#define DSPWRAP_HTML_INDEX_PAGE_H

#include "dspwrap/html/entry.h"

Text index_page(Arena *arena, const Entries *entries);

#endif
