/* What memory costs is the first touch of each page. This asks the system to spare the faults, where it can. */
#ifndef SUPPORT_PAGES_H
#define SUPPORT_PAGES_H

#include <stddef.h>

enum { HUGE_PAGE = 2 * 1024 * 1024 };

/* As malloc(), for a block that will soon be used from end to end. One of HUGE_PAGE bytes may be a single page. */
void *pages_new(size_t size);

/* Passes on a block (or NULL) that malloc() has given, and that fills from its start. It may get huge pages, if it is
 * large enough to waste little. */
void *pages_advised(void *block, size_t size);

/* For a program's start. Makes malloc() keep what small blocks give back, and take each very large block fresh from the
 * system: that is a chip's memory, of which little is used, and which would otherwise have to be cleared. */
void pages_tune_malloc(void);

#endif
