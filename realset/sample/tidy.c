#include "sample/tidy.h"

/* Each point is tried against this many of the simpler ones, for so much work in all. */
enum { MOST_PARTNERS = 24, CONNECTING_WORK = 200000 };

static bool is_rational(const dpl_real_point *point) {
    DPL_LOCAL(fmpq, value);
    for (size_t v = 0; v < point->variables; v++)
        if (!dpl_real_point_rational(value, point, v))
            return false;
    return true;
}

static bool box_is_inside(const dpl_set *set, arb_srcptr box, slong precision) {
    DPL_LOCAL(arb, value);
    for (size_t i = 0; i < set->count; i++) {
        dpl_poly_enclose(value, set->items[i].poly, box, precision);
        if (arb_contains_zero(value))
            return false;
    }
    return true;
}

static dipol_status round_point(dpl_real_point *point, const dpl_set *set, dipol_context *context) {
    for (size_t i = 0; i < set->count; i++)
        if (!dpl_real_point_sign(point, set->items[i].poly, context))
            return dpl_poll(context);
    DPL_LOCAL(arb_poly, box);
    arb_poly_fit_length(box, (slong)point->variables);
    slong bits = 0;
    do {
        bits += 1 + bits / 4;
        for (size_t v = 0; v < point->variables; v++) {
            dpl_real_point_enclose(box->coeffs + v, point, v, bits + 8, context);
            DPL_LOCAL(mag, radius);
            arb_get_mag(radius, box->coeffs + v);
            mag_mul_2exp_si(radius, radius, -bits);
            arb_add_error_mag(box->coeffs + v, radius);
        }
        DPL_TRY(dpl_poll(context));
    } while (!box_is_inside(set, box->coeffs, 2 * bits + 64));
    DPL_LOCAL(fmpq, lower);
    DPL_LOCAL(fmpq, upper);
    DPL_LOCAL(fmpq, value);
    for (size_t v = 0; v < point->variables; v++) {
        if (arb_is_zero(box->coeffs + v))
            continue;
        dpl_ball_bounds(lower, upper, box->coeffs + v);
        dpl_simplest_between(value, lower, upper);
        dpl_real_point_set_rational(point, v, value);
    }
    return DIPOL_OK;
}

dipol_status dpl_round_inner_points(dpl_real_points *points, const dpl_set *set,
                                    dipol_context *context) {
    for (size_t i = 0; i < points->count && !dpl_set_equation_count(set); i++)
        if (!is_rational(points->items[i]))
            DPL_TRY(round_point(points->items[i], set, context));
    return DIPOL_OK;
}

/* The point (a + s b) / (1 + s), with s in the place of a generator. */
static dpl_real_point *segment_between(const dpl_real_point *a, const dpl_real_point *b) {
    dpl_real_point *segment = dpl_real_point_new(a->variables);
    DPL_LOCAL(fmpz_poly, part);
    for (size_t v = 0; v < a->variables; v++) {
        const dpl_real_number *from = a->coordinates + v, *to = b->coordinates + v;
        dpl_real_number *own = segment->coordinates + v;
        fmpz_poly_mul(own->top, to->top, from->bottom);
        fmpz_poly_shift_left(own->top, own->top, 1);
        fmpz_poly_mul(part, from->top, to->bottom);
        fmpz_poly_add(own->top, own->top, part);
        fmpz_poly_mul(own->bottom, from->bottom, to->bottom);
        fmpz_poly_shift_left(part, own->bottom, 1);
        fmpz_poly_add(own->bottom, own->bottom, part);
    }
    return segment;
}

/* Errs towards false where a weak inequality touches the segment. */
static dipol_status holds_on_segment(bool *holds, const dpl_constraint *constraint,
                                     const dpl_real_point *segment, dipol_context *context) {
    DPL_LOCAL(fmpz_poly, along);
    dpl_real_point_value(along, segment, constraint->poly, context);
    DPL_TRY(dpl_poll(context));
    *holds = constraint->signs & dpl_sign_bit(along->length ? fmpz_sgn(fmpz_poly_lead(along)) : 0);
    bool changes = false;
    for (slong k = 0; k < along->length; k++)
        changes |= fmpz_sgn(along->coeffs + k) == -fmpz_sgn(fmpz_poly_lead(along));
    if (!*holds || !changes)
        return DIPOL_OK;
    DPL_OWNED(dpl_real_poly) poly = dpl_real_poly_from_dense(NULL, along);
    DPL_CLEANUP(dpl_real_roots_clear) dpl_real_roots roots = {0};
    DPL_TRY(dpl_real_roots_add(&roots, poly, context));
    for (size_t i = 0; i < roots.count; i++)
        *holds &= fmpq_sgn(roots.items[i]->upper) <= 0;
    return DIPOL_OK;
}

static uint64_t complexity(const dpl_real_point *point) {
    uint64_t sum = is_rational(point) ? 0 : UINT64_MAX / 2;
    for (size_t v = 0; v < point->variables; v++) {
        const dpl_real_number *number = point->coordinates + v;
        sum += (uint64_t)(2 * dpl_dense_bits(number->top) + 4 * dpl_dense_bits(number->bottom)) +
               (number->top->length && fmpz_sgn(number->top->coeffs) < 0);
    }
    return sum;
}

static int compare_points(const void *left, const void *right, DPL_UNUSED const void *data) {
    uint64_t a = complexity(*(dpl_real_point *const *)left);
    uint64_t b = complexity(*(dpl_real_point *const *)right);
    return (a > b) - (a < b);
}

typedef struct {
    const dpl_real_points *points;
    const dpl_set *set;
    size_t *leaders; /* of each point a simpler one in its component, or itself */
} connecting;

static size_t leader_of(const connecting *job, size_t index) {
    while (job->leaders[index] != index)
        index = job->leaders[index];
    return index;
}

static dipol_status connect_pair(connecting *job, size_t i, size_t j, dipol_context *context) {
    size_t a = leader_of(job, i), b = leader_of(job, j);
    if (a == b)
        return DIPOL_OK;
    DPL_OWNED(dpl_real_point)
    segment = segment_between(job->points->items[i], job->points->items[j]);
    bool inside = true;
    for (size_t k = 0; k < job->set->count && inside; k++)
        DPL_TRY(holds_on_segment(&inside, job->set->items + k, segment, context));
    if (inside)
        job->leaders[DPL_MAX(a, b)] = DPL_MIN(a, b);
    return DIPOL_OK;
}

static dipol_status connect_all(void *data, dipol_context *context) {
    connecting *job = data;
    for (size_t i = 0; i < job->points->count && is_rational(job->points->items[i]); i++)
        for (size_t j = 0; j < DPL_MIN(i, MOST_PARTNERS); j++)
            DPL_TRY(connect_pair(job, i, j, context));
    return DIPOL_OK;
}

dipol_status dpl_drop_connected_points(dpl_real_points *points, const dpl_set *set,
                                       dipol_context *context) {
    dpl_sort(points->items, points->count, sizeof *points->items, compare_points, NULL);
    DPL_SCRATCH size_t *leaders = DPL_NEW(size_t, points->count);
    for (size_t i = 0; i < points->count; i++)
        leaders[i] = i;
    bool finished;
    DPL_TRY(dpl_try_within(&finished, CONNECTING_WORK, connect_all,
                           &(connecting){points, set, leaders}, context));
    size_t kept = 0;
    for (size_t i = 0; i < points->count; i++)
        if (leaders[i] == i)
            points->items[kept++] = points->items[i];
        else
            dpl_real_point_free(points->items[i]);
    points->count = kept;
    return DIPOL_OK;
}
