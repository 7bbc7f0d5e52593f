/* The plots that show an audition. */
#ifndef DSPWRAP_HTML_PLOTS_H
#define DSPWRAP_HTML_PLOTS_H

#include "dspwrap/audition.h"

/* Adds each as an element of its own. The audition must not have failed. */
void plots_add(Buffer *out, const Audition *audition);

#endif
