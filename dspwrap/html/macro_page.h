/* A macro's page in the catalogue. */
#ifndef DSPWRAP_HTML_MACRO_PAGE_H
#define DSPWRAP_HTML_MACRO_PAGE_H

#include "dspwrap/html/entry.h"

/* The audition is NULL if nothing was run. The page plays the entry's WAV file if wav_is_wanted(). */
Text macro_page(Arena *arena, const Entries *entries, const Entry *entry, const MeasuredText *measured,
                const Audition *audition);

#endif
