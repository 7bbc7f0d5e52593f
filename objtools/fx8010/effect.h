/* What an FX8010 effect declares beyond its words: its ports, controls, lines and taps. */
#ifndef OBJTOOLS_FX8010_EFFECT_H
#define OBJTOOLS_FX8010_EFFECT_H

#include "objtools/view.h"

/* As declarations_text(). */
const char *effect_declarations_text(const View *view, Diagnostics *diagnostics, const char *path);

#endif
