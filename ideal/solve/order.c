/* Parts count as equal if their bounds at DPL_ORDER_DIGITS or more overlap. Those bounds depend on
 * the exact values alone, so the order does too. */
#include "solve/order.h"
#include "solve/decimals.h"

typedef struct {
    dpl_point *point;
    dpl_interval *finer; /* for each side, unless the point's own are fine enough */
    int sign;            /* of the first imaginary part that shows one */
} key;

typedef struct {
    key *items;
    size_t count, sides;
    dipol_context *context;
} keys;

static void keys_clear(keys *list) {
    for (size_t i = 0; i < list->count; i++) {
        for (size_t side = 0; list->items[i].finer && side < list->sides; side++) {
            fmpz_clear(list->items[i].finer[side].lower);
            fmpz_clear(list->items[i].finer[side].upper);
            fmpz_clear(list->items[i].finer[side].denominator);
        }
        dpl_free(list->items[i].finer);
    }
    dpl_free(list->items);
}

static const dpl_interval *interval_of(const key *self, size_t side) {
    return self->finer ? self->finer + side
                       : &self->point->coordinates[side / 2].sides[side % 2].bounds;
}

static int sign_of(const dpl_interval *interval) {
    return (fmpz_sgn(interval->lower) >= 0) - (fmpz_sgn(interval->upper) <= 0);
}

static void make_key(size_t index, DPL_UNUSED int worker, void *data) {
    const keys *list = data;
    key *self = list->items + index;
    dpl_point *point = self->point;
    if (point->digits < DPL_ORDER_DIGITS)
        self->finer = DPL_NEW(dpl_interval, list->sides);
    for (size_t v = 0; v < list->sides / 2; v++) {
        while (self->finer && !dpl_coordinate_bound(self->finer + 2 * v, &point->coordinates[v],
                                                    DPL_ORDER_DIGITS, point->bits))
            if (!dpl_point_sharpen(point, 2 * point->bits, list->context))
                return;
        if (!self->sign)
            self->sign = sign_of(interval_of(self, 2 * v + 1));
    }
}

/* Compares the lower end of s * a with the lower or upper end of t * b, for signs s and t. */
static int compare_ends(const dpl_interval *a, int s, const dpl_interval *b, int t, bool upper) {
    const fmpz *left = s < 0 ? a->upper : a->lower, *right = (t < 0) != upper ? b->upper : b->lower;
    DPL_LOCAL(fmpz, negative);
    if ((s < 0) != (t < 0)) {
        fmpz_neg(negative, right);
        right = negative;
    }
    int order = dpl_quotients_compare(left, a->denominator, right, b->denominator);
    return s < 0 ? -order : order;
}

/* An inexact value lies strictly inside its bounds, so those that only touch are apart. */
static int compare_parts(const dpl_interval *a, int s, const dpl_interval *b, int t, bool strict) {
    if (strict)
        return compare_ends(a, s, b, t, false);
    return (compare_ends(a, s, b, t, true) >= 0) - (compare_ends(b, t, a, s, true) >= 0);
}

static int compare_keys(const void *left, const void *right, const void *strictly) {
    const key *a = left, *b = right;
    size_t sides = 2 * a->point->ring->variables;
    bool strict = *(const bool *)strictly;
    int order = b->point->real - a->point->real;
    for (size_t side = 0; side < sides && !order; side += 2)
        order = compare_parts(interval_of(a, side), 1, interval_of(b, side), 1, strict);
    for (size_t side = 1; side < sides && !order; side += 2) {
        const dpl_interval *x = interval_of(a, side), *y = interval_of(b, side);
        order = compare_parts(x, sign_of(x), y, sign_of(y), strict);
    }
    for (size_t side = 1; side < sides && !order; side += 2)
        order = compare_parts(interval_of(a, side), a->sign, interval_of(b, side), b->sign, strict);
    order = order ? order : a->sign - b->sign;
    for (size_t side = 0; side < sides && !order; side++)
        order = dpl_intervals_compare(&a->point->coordinates[side / 2].sides[side % 2].bounds,
                                      &b->point->coordinates[side / 2].sides[side % 2].bounds);
    return order;
}

dipol_status dpl_sort_points(dipol_solutions *solutions, dipol_context *context) {
    size_t count = solutions->count;
    DPL_CLEANUP(keys_clear)
    keys list = {DPL_NEW(key, count), count, 2 * solutions->ring->variables, context};
    for (size_t i = 0; i < count; i++)
        list.items[i].point = &solutions->points[i];
    DPL_TRY(dpl_parallel(count, make_key, &list, context));
    /* Overlapping is not transitive, so the second sort must not see the order of discovery. */
    dpl_sort(list.items, count, sizeof *list.items, compare_keys, &(bool){true});
    dpl_sort(list.items, count, sizeof *list.items, compare_keys, &(bool){false});
    DPL_SCRATCH dpl_point *sorted = DPL_NEW(dpl_point, count);
    for (size_t i = 0; i < count; i++)
        sorted[i] = *list.items[i].point;
    memcpy(solutions->points, sorted, count * sizeof *sorted);
    return DIPOL_OK;
}
