/* By default glibc maps each large block anew and returns it when it is freed, so every matrix pays
 * a page fault for each 4 kB again. That was a fifth of the time of F4. */
#include "system/heap.h"

#include <stdint.h>
#include <stdlib.h>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>

enum { HUGE_PAGE = 2 << 20, LARGEST_HEAP_BLOCK = 32 << 20, RESERVED = 512 << 20 };

void cli_tune_heap(void) {
    struct rlimit space;
    mallopt(M_MMAP_THRESHOLD, LARGEST_HEAP_BLOCK);
    mallopt(M_TRIM_THRESHOLD, 2 * RESERVED);
    if (getrlimit(RLIMIT_AS, &space) != 0 || space.rlim_cur != RLIM_INFINITY)
        return;
    /* Extends the heap by addresses, which cost nothing until they are used, and asks for huge
     * pages in all but their start, which is all that a small system touches. */
    mallopt(M_TOP_PAD, RESERVED);
    char *block = malloc(HUGE_PAGE);
    mallopt(M_TOP_PAD, HUGE_PAGE);
    if (block)
        madvise(block + (HUGE_PAGE - (uintptr_t)block % HUGE_PAGE), RESERVED, MADV_HUGEPAGE);
    free(block);
}
#else
void cli_tune_heap(void) {}
#endif
