/* What all pages of a catalogue share: their start, their end and their style sheet. */
#ifndef DSPWRAP_HTML_FRAME_H
#define DSPWRAP_HTML_FRAME_H

#include "support/text.h"

#define INDEX_FILE "index.html"
#define STYLE_FILE "catalogue.css"
#define CATALOGUE_TITLE "Catalogue of macros"

/* Up to the start of the body. The title is plain text. */
Buffer frame_begin(Arena *arena, const char *title);
Text frame_end(Buffer *page);

Text frame_style(void);

#endif
