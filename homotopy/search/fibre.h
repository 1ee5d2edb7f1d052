/* The known solutions of one real system, without duplicates. Only one of two conjugates is kept:
 * point 2k is the k-th that was kept, and point 2k + 1 its conjugate, unless it is real. */
#ifndef DPL_FIBRE_H
#define DPL_FIBRE_H

#include "tracker/tracker.h"

typedef struct {
    double *values; /* laid out as in tracker.h */
    int64_t cell;   /* of a projection to a line, which conjugates share */
    size_t next;    /* in the same bucket: an index plus 1, or 0 */
    bool precise, real;
    bool dropped; /* so that only a more precise point may take its place */
} dpl_kept_point;

typedef struct {
    size_t variables;
    dpl_kept_point *kept;
    size_t count, capacity;
    size_t *buckets, bucket_count;
} dpl_fibre;

void dpl_fibre_clear(dpl_fibre *fibre);

/* Finds the number of a point, in constant time on average. True if it is new. */
bool dpl_fibre_add(size_t *number, dpl_fibre *fibre, const double *point, bool precise);
void dpl_fibre_get(double *point, bool precise, const dpl_fibre *fibre, size_t number);

/* Whether a number below 2 * count stands for a point that paths may start from. */
static inline bool dpl_fibre_has(const dpl_fibre *fibre, size_t number) {
    const dpl_kept_point *kept = &fibre->kept[number / 2];
    return !kept->dropped && !(kept->real && number % 2);
}

#endif
