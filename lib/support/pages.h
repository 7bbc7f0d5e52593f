/* Asks the system for huge pages, where it has them. Each spares 512 faults, and as many misses in the TLB. */
#ifndef SUPPORT_PAGES_H
#define SUPPORT_PAGES_H

#include <stddef.h>

enum { HUGE_PAGE = 2 * 1024 * 1024 };

/* As malloc(HUGE_PAGE). */
void *pages_new_huge(void);

/* Passes on a block (or NULL) that malloc() has given, with the advice if it is large enough to waste little. */
void *pages_advised(void *block, size_t size);

#endif
