/* Memory, ownership and error propagation for every layer. Internal names start with dpl_. */
#ifndef DPL_BASE_H
#define DPL_BASE_H

#include "arith.h"
#include "flint_compat.h"

#include <stdlib.h>
#include <string.h>

/* These allocate through FLINT, so that one policy covers running out of memory. They never
 * return NULL. dpl_alloc zeroes; dpl_realloc does not. */
void *dpl_alloc(size_t count, size_t size);
void *dpl_realloc(void *memory, size_t count, size_t size);
void *dpl_duplicate(const void *memory, size_t count, size_t size);
void dpl_free(void *memory);
char *dpl_string_copy(const char *text);

/* Zeroed and aligned to a cache line; freed by dpl_free_aligned. */
void *dpl_alloc_aligned(size_t count, size_t size);
/* The same, not zeroed. */
void *dpl_alloc_aligned_raw(size_t count, size_t size);
void dpl_free_aligned(void *memory);

/* NOLINTBEGIN(bugprone-macro-parentheses,bugprone-sizeof-expression): the arguments are types. */
#define DPL_NEW(type, count) ((type *)dpl_alloc((count), sizeof(type)))

/* Makes room for `needed` items in `array`, whose size_t `capacity` grows geometrically. */
#define DPL_RESERVE(array, capacity, needed)                                                       \
    ((array) = dpl_reserve((array), &(capacity), (needed), sizeof *(array)))

static inline void *dpl_reserve(void *array, size_t *capacity, size_t needed, size_t size) {
    if (needed <= *capacity)
        return array;
    *capacity = needed > 2 * *capacity ? needed : 2 * *capacity;
    return dpl_realloc(array, *capacity, size);
}

/* Returns a failed status to the caller. The macros below free the locals on the way out. */
#define DPL_TRY(call)                                                                              \
    do {                                                                                           \
        dipol_status try_status = (call);                                                          \
        if (try_status != DIPOL_OK)                                                                \
            return try_status;                                                                     \
    } while (0)

/* Runs `release(&variable)` when the variable leaves its scope. */
#define DPL_CLEANUP(release) __attribute__((cleanup(release), unused))

/* `DPL_OWNED(dipol_poly) p = ...;` is a pointer that dipol_poly_free gets at the end of the
 * scope, unless DPL_TAKE(p) has moved it out. DPL_DEFINE_OWNED enables this for a type. */
#define DPL_OWNED(type) DPL_CLEANUP(dpl_release_##type) type *
#define DPL_DEFINE_OWNED(type)                                                                     \
    __attribute__((unused)) static inline void dpl_release_##type(type **owner) {                  \
        type##_free(*owner);                                                                       \
    }
#define DPL_TAKE(owner) ((__typeof__(owner))dpl_take(&(owner)))

static inline void *dpl_take(void *owner) {
    void *object;
    memcpy(&object, owner, sizeof object);
    memset(owner, 0, sizeof object);
    return object;
}

/* `DPL_SCRATCH int *a = DPL_NEW(int, n);` is freed at the end of the scope. */
#define DPL_SCRATCH DPL_CLEANUP(dpl_release_memory)
static inline void dpl_release_memory(void *owner) {
    dpl_free(dpl_take(owner));
}

#define DPL_SCRATCH_ALIGNED DPL_CLEANUP(dpl_release_aligned)
static inline void dpl_release_aligned(void *owner) {
    dpl_free_aligned(dpl_take(owner));
}

/* `DPL_LOCAL(fmpz_poly, f);` declares and initialises a GMP or FLINT value and clears it at the
 * end of the scope. DPL_LOCAL_WITH passes more arguments to the initialiser. */
#define DPL_LOCAL(type, name)                                                                      \
    DPL_CLEANUP(dpl_clear_##type) type##_t name;                                                   \
    type##_init(name)
#define DPL_LOCAL_WITH(type, name, ...)                                                            \
    DPL_CLEANUP(dpl_clear_##type) type##_t name;                                                   \
    type##_init(name, __VA_ARGS__)
#define DPL_DEFINE_LOCAL(type)                                                                     \
    __attribute__((unused)) static inline void dpl_clear_##type(type##_t *value) {                 \
        type##_clear(*value);                                                                      \
    }
/* NOLINTEND(bugprone-macro-parentheses,bugprone-sizeof-expression) */

DPL_DEFINE_LOCAL(mpz)
DPL_DEFINE_LOCAL(mpq)
DPL_DEFINE_LOCAL(fmpz)
DPL_DEFINE_LOCAL(fmpq)
DPL_DEFINE_LOCAL(fmpz_poly)
DPL_DEFINE_LOCAL(nmod_poly)
DPL_DEFINE_OWNED(dipol_context)
DPL_DEFINE_OWNED(dipol_domain)

#if defined(__SANITIZE_ADDRESS__)
#define DPL_ADDRESSES_ARE_CHECKED 1
#elif defined(__has_feature)
#define DPL_ADDRESSES_ARE_CHECKED __has_feature(address_sanitizer)
#else
#define DPL_ADDRESSES_ARE_CHECKED 0
#endif

#define DPL_UNUSED __attribute__((unused))
#define DPL_MIN(a, b) ((a) < (b) ? (a) : (b))
#define DPL_MAX(a, b) ((a) > (b) ? (a) : (b))
#define DPL_LENGTH(array) (sizeof(array) / sizeof *(array))

/* A stable sort whose comparison takes a third argument. */
typedef int dpl_comparison(const void *a, const void *b, const void *data);
void dpl_sort(void *items, size_t count, size_t size, dpl_comparison *compare, const void *data);

/* Mixes `value` into the running `hash` (the finaliser of SplitMix64). */
static inline uint64_t dpl_hash(uint64_t hash, uint64_t value) {
    uint64_t x = (hash ^ value) + 0x9e3779b97f4a7c15U;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
    return x ^ (x >> 31);
}

/* A repeatable random stream: `dpl_random random = {seed};`. */
typedef struct {
    uint64_t state;
} dpl_random;

static inline uint64_t dpl_random_next(dpl_random *random) {
    random->state += 0x9e3779b97f4a7c15U;
    return dpl_hash(random->state, 0);
}

static inline uint64_t dpl_random_below(dpl_random *random, uint64_t bound) {
    return dpl_random_next(random) % bound;
}

#endif
