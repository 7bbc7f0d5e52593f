/* Users' text in HTML and SVG, where it must stay text. */
#ifndef SUPPORT_MARKUP_H
#define SUPPORT_MARKUP_H

#include "support/text.h"

/* Adds one line as ASCII that is fit for an element, or for an attribute in double quotes. */
void markup_add_text(Buffer *out, Text text);
void markup_add_string(Buffer *out, const char *string);

#endif
