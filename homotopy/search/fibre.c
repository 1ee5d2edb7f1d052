#include "fibre.h"

#include <math.h>

/* Points are the same within so many radii: far above the errors, and below DPL_ISOLATION. */
static const double SAME = DPL_ISOLATION / 10.0;
/* The projections of two such points differ by less. */
static const double CELL = 0x1p-17;

void dpl_fibre_clear(dpl_fibre *fibre) {
    for (size_t k = 0; k < fibre->count; k++)
        dpl_free(fibre->kept[k].values);
    dpl_free(fibre->kept);
    dpl_free(fibre->buckets);
}

static double arbitrary_weight(size_t index) {
    return (double)(dpl_hash(1, index) >> 11) * 0x1p-52 - 1;
}

/* Each coordinate is pressed into the unit disc, so that a huge one does not hide the others. */
static int64_t cell_of(const double *point, size_t n) {
    double sum = 0;
    for (size_t j = 0; j < n; j++) {
        double re = point[2 * j], im = fabs(point[2 * j + 1]);
        sum +=
            (arbitrary_weight(2 * j) * re + arbitrary_weight(2 * j + 1) * im) / (1 + fabs(re) + im);
    }
    return llround(sum / CELL);
}

static size_t *bucket_of(const dpl_fibre *fibre, int64_t cell) {
    return &fibre->buckets[(uint64_t)cell & (fibre->bucket_count - 1)];
}

static void link_point(dpl_fibre *fibre, size_t k) {
    size_t *bucket = bucket_of(fibre, fibre->kept[k].cell);
    fibre->kept[k].next = *bucket;
    *bucket = k + 1;
}

static void make_room(dpl_fibre *fibre) {
    DPL_RESERVE(fibre->kept, fibre->capacity, fibre->count + 1);
    if (4 * fibre->count < fibre->bucket_count)
        return;
    dpl_free(fibre->buckets);
    fibre->bucket_count = DPL_MAX(4 * fibre->bucket_count, (size_t)64);
    fibre->buckets = DPL_NEW(size_t, fibre->bucket_count);
    for (size_t k = 0; k < fibre->count; k++)
        link_point(fibre, k);
}

/* Whether a is b, or with a `sign` of -1 its conjugate. */
static bool coincide(const double *a, const double *b, bool tails, double sign, size_t n) {
    for (size_t j = 0; j < n; j++) {
        double re = a[2 * j] - b[2 * j], im = a[2 * j + 1] - sign * b[2 * j + 1];
        if (tails) {
            re += a[3 * n + 2 * j] - b[3 * n + 2 * j];
            im += a[3 * n + 2 * j + 1] - sign * b[3 * n + 2 * j + 1];
        }
        if (fabs(re) + fabs(im) > SAME * (a[2 * n + j] + b[2 * n + j]))
            return false;
    }
    return true;
}

static bool find(size_t *number, const dpl_fibre *fibre, const double *point, bool precise,
                 int64_t cell) {
    for (size_t k = *bucket_of(fibre, cell); k; k = fibre->kept[k - 1].next) {
        const dpl_kept_point *kept = &fibre->kept[k - 1];
        if (kept->cell != cell || (kept->dropped && precise && !kept->precise))
            continue;
        for (size_t conjugate = 0; conjugate < 2; conjugate++)
            if (coincide(point, kept->values, precise && kept->precise, conjugate ? -1 : 1,
                         fibre->variables)) {
                *number = 2 * (k - 1) + conjugate;
                return true;
            }
    }
    return false;
}

static void scale_imaginary_parts(double *point, bool precise, double factor, size_t n) {
    for (size_t j = 0; j < n; j++) {
        point[2 * j + 1] = factor * point[2 * j + 1] + 0.0; /* never -0 */
        if (precise)
            point[3 * n + 2 * j + 1] = factor * point[3 * n + 2 * j + 1] + 0.0;
    }
}

bool dpl_fibre_add(size_t *number, dpl_fibre *fibre, const double *point, bool precise) {
    size_t n = fibre->variables;
    make_room(fibre);
    int64_t cell = cell_of(point, n);
    for (int64_t near = cell - 1; near <= cell + 1; near++)
        if (find(number, fibre, point, precise, near))
            return false;
    dpl_kept_point *kept = &fibre->kept[fibre->count];
    *kept = (dpl_kept_point){.values =
                                 dpl_duplicate(point, dpl_point_length(n, precise), sizeof(double)),
                             .cell = cell,
                             .precise = precise,
                             .real = coincide(point, point, precise, -1, n)};
    if (kept->real)
        scale_imaginary_parts(kept->values, precise, 0, n);
    link_point(fibre, fibre->count);
    *number = 2 * fibre->count++;
    return true;
}

void dpl_fibre_get(double *point, bool precise, const dpl_fibre *fibre, size_t number) {
    size_t n = fibre->variables;
    const dpl_kept_point *kept = &fibre->kept[number / 2];
    memset(point, 0, dpl_point_length(n, precise) * sizeof(double));
    memcpy(point, kept->values, dpl_point_length(n, precise && kept->precise) * sizeof(double));
    if (number % 2)
        scale_imaginary_parts(point, precise, -1, n);
}
