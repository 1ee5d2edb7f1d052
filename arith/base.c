#include "base.h"

enum { CACHE_LINE = 64 };

const char *dipol_version(void) {
    return DIPOL_VERSION;
}

/* An overflowing size becomes one that no allocator grants, never a small one. */
static size_t byte_count(size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX)
        return PTRDIFF_MAX;
    return bytes ? bytes : 1;
}

void *dpl_alloc(size_t count, size_t size) {
    return flint_calloc(byte_count(count, size), 1);
}

void *dpl_realloc(void *memory, size_t count, size_t size) {
    return flint_realloc(memory, byte_count(count, size));
}

void *dpl_duplicate(const void *memory, size_t count, size_t size) {
    void *copy = dpl_realloc(NULL, count, size);
    return count ? memcpy(copy, memory, count * size) : copy;
}

void dpl_free(void *memory) {
    if (memory)
        flint_free(memory);
}

void dipol_string_free(char *text) {
    dpl_free(text);
}

char *dpl_string_copy(const char *text) {
    return dpl_duplicate(text, strlen(text) + 1, 1);
}

/* The byte before the aligned block holds its distance from the start of the allocation. */
static void *align(unsigned char *start) {
    unsigned char *aligned = start + CACHE_LINE - (uintptr_t)start % CACHE_LINE;
    aligned[-1] = (unsigned char)(aligned - start);
    return aligned;
}

void *dpl_alloc_aligned(size_t count, size_t size) {
    return align(dpl_alloc(byte_count(count, size) + CACHE_LINE, 1));
}

void *dpl_alloc_aligned_raw(size_t count, size_t size) {
    return align(dpl_realloc(NULL, byte_count(count, size) + CACHE_LINE, 1));
}

void dpl_free_aligned(void *memory) {
    unsigned char *aligned = memory;
    if (aligned)
        dpl_free(aligned - aligned[-1]);
}

typedef struct {
    size_t size;
    dpl_comparison *compare;
    const void *data;
    char *spare;
} sorter;

/* The constant sizes let the compiler replace the call by a move. */
static inline void copy_item(char *to, const char *from, size_t size) {
    if (size == sizeof(uint32_t))
        memcpy(to, from, sizeof(uint32_t));
    else if (size == sizeof(uint64_t))
        memcpy(to, from, sizeof(uint64_t));
    else
        memcpy(to, from, size);
}

static void merge_sort(const sorter *s, char *items, size_t count) {
    if (count < 2)
        return;
    size_t size = s->size, half = count / 2;
    char *right = items + half * size, *end = items + count * size;
    merge_sort(s, items, half);
    merge_sort(s, right, count - half);
    if (s->compare(right - size, right, s->data) <= 0)
        return;
    char *left = memcpy(s->spare, items, half * size), *left_end = left + half * size;
    for (; left < left_end && right < end; items += size) {
        char **next = s->compare(left, right, s->data) <= 0 ? &left : &right;
        copy_item(items, *next, size);
        *next += size;
    }
    memcpy(items, left, (size_t)(left_end - left));
}

void dpl_sort(void *items, size_t count, size_t size, dpl_comparison *compare, const void *data) {
    if (count < 2)
        return;
    DPL_SCRATCH char *spare = dpl_realloc(NULL, count / 2, size);
    merge_sort(&(sorter){size, compare, data, spare}, items, count);
}
