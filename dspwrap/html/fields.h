/* The fields of a header as HTML, with links to the macros that they name. */
#ifndef DSPWRAP_HTML_FIELDS_H
#define DSPWRAP_HTML_FIELDS_H

#include "dspwrap/html/entry.h"

/* A macro's page in the making. */
typedef struct {
    Buffer out;
    const Entries *entries;
    const Entry *entry;
} Page;

/* It may be scrolled, so it takes the keyboard's focus. */
#define OPEN_LAID_OUT "<pre tabindex=\"0\">"

/* The field's text, without its heading. It must have a line. */
void field_add(Page *page, const HeaderField *field);

#endif
