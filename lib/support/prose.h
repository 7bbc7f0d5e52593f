/* Comments as people are to read them, whatever machine they were typed on. */
#ifndef SUPPORT_PROSE_H
#define SUPPORT_PROSE_H

#include "support/text.h"

/* For showing comments to people, never for making words. Lines that are not UTF-8 are converted from CP437 if any has
 * that code page's accents or rules, and else from Windows' superset of Latin-1. The text is normalize_text()'s. */
Text prose_as_utf8(Arena *arena, Text text);

#endif
