/* The advice is Linux's. Where it is unknown or refused, the memory is as good, only slower. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): for madvise() */

#include "support/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

/* It covers the whole of the block's first page, or the mapping would be split and realloc() could not move it. */
static void advise(char *block, size_t size) {
#ifdef MADV_HUGEPAGE
    size_t lead = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    madvise(block - lead, size + lead, MADV_HUGEPAGE);
#else
    (void)block;
    (void)size;
#endif
}

void *pages_new_huge(void) {
    char *block = aligned_alloc(HUGE_PAGE, HUGE_PAGE);
    if (block != NULL) {
        advise(block, HUGE_PAGE);
    }
    return block;
}

void *pages_advised(void *block, size_t size) {
    if (block != NULL && size > (size_t)2 * HUGE_PAGE) {
        advise(block, size);
    }
    return block;
}
