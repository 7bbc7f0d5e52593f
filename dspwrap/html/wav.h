/* An audition's sound as a file that every browser plays. */
#ifndef DSPWRAP_HTML_WAV_H
#define DSPWRAP_HTML_WAV_H

#include "dspwrap/audition.h"

bool wav_is_wanted(const Audition *audition);

/* The bytes of a WAV file with 16-bit samples. */
Text wav_of(Arena *arena, const Audition *audition);

#endif
