/* The advice is Linux's. Where it is unknown or refused, the memory is as good, only slower. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): for madvise() */

#include "support/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#if defined(MADV_HUGEPAGE) && defined(MADV_POPULATE_WRITE)
enum { USE_HUGE_PAGES = MADV_HUGEPAGE, MAP_NOW = MADV_POPULATE_WRITE };
#else
enum { USE_HUGE_PAGES = MADV_NORMAL, MAP_NOW = MADV_NORMAL };
#endif

/* It covers the whole of the block's first page, or the mapping would be split and realloc() could not move it. */
static void *advise(char *block, size_t size, int advice) {
    if (block != NULL) {
        size_t lead = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
        madvise(block - lead, size + lead, advice);
    }
    return block;
}

void *pages_new(size_t size) {
    if (size == HUGE_PAGE) {
        return advise(aligned_alloc(HUGE_PAGE, size), size, USE_HUGE_PAGES);
    }
    return advise(malloc(size), size, MAP_NOW);
}

void *pages_advised(void *block, size_t size) {
    return size > (size_t)4 * HUGE_PAGE ? advise(block, size, USE_HUGE_PAGES) : block;
}

void pages_tune_malloc(void) {
#ifdef __GLIBC__
    enum { VERY_LARGE_BLOCK = 512 * 1024, KEPT_BYTES = 32 * 1024 * 1024 };
    mallopt(M_MMAP_THRESHOLD, VERY_LARGE_BLOCK);
    mallopt(M_TRIM_THRESHOLD, KEPT_BYTES);
#endif
}
