#include "sample/tidy.h"

/* Each point is tried against this many of the simpler ones, for so much work in all. */
enum { MOST_PARTNERS = 24, CONNECTING_WORK = 20000 };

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

/* `poly` on the segment from the rational `start` to the point of its variables, as a polynomial of
 * `ring`, whose last variable runs along it from 0 to 1. */
static dipol_status along_segment(dipol_poly *along, const dipol_poly *poly,
                                  const dpl_real_point *start, const dipol_ring *ring,
                                  dipol_context *context) {
    DPL_OWNED(dipol_poly) share = dpl_poly_new_variable(ring, start->variables);
    DPL_LOCAL(fmpq, value);
    DPL_TRY(dipol_poly_convert(along, poly, ring, context));
    for (size_t v = 0; v < start->variables; v++) {
        double degree = (double)dipol_poly_degree_in(along, v);
        if (degree <= 0)
            continue;
        dpl_spend(context, (double)along->length * degree * degree);
        DPL_TRY(dpl_poll(context));
        dpl_real_point_rational(value, start, v);
        DPL_OWNED(dipol_poly) from = dpl_poly_new_rational(ring, value);
        DPL_OWNED(dipol_poly) place = dpl_poly_new_variable(ring, v);
        dpl_poly_sub(place, place, from);
        DPL_TRY(dipol_poly_mul(place, place, share, context));
        dpl_poly_add(place, place, from);
        DPL_TRY(dipol_poly_substitute(along, along, v, place, context));
    }
    return DIPOL_OK;
}

/* Whether a polynomial has these signs between 0 and 1, and no root unless it is 0. */
static dipol_status keeps_sign(bool *keeps, dpl_real_poly *poly, unsigned signs,
                               dipol_context *context) {
    DPL_LOCAL(fmpq, place);
    DPL_OWNED(dpl_real_root) zero = dpl_real_root_new_rational(place);
    fmpq_one(place);
    DPL_OWNED(dpl_real_root) one = dpl_real_root_new_rational(place);
    fmpq_div_2exp(place, place, 1);
    *keeps = signs & dpl_sign_bit(poly->length ? dpl_real_poly_sign_at(poly, place, context) : 0);
    DPL_CLEANUP(dpl_real_roots_clear) dpl_real_roots roots = {0};
    DPL_TRY(dpl_poll(context));
    if (*keeps)
        DPL_TRY(dpl_real_roots_add(&roots, poly, context));
    for (size_t i = 0; i < roots.count && *keeps; i++) {
        int above, below;
        DPL_TRY(dpl_real_root_compare(&above, roots.items[i], zero, context));
        DPL_TRY(dpl_real_root_compare(&below, roots.items[i], one, context));
        *keeps = above <= 0 || below >= 0;
    }
    return dpl_poll(context);
}

static dipol_status holds_on_segment(bool *holds, const dpl_set *set, const dpl_real_point *start,
                                     const dpl_real_point *end, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_extended(set->ring, "share", false, DIPOL_LEX);
    DPL_OWNED(dpl_real_point) point = dpl_real_point_select(end, NULL, ring->variables);
    DPL_OWNED(dpl_set) moved = dpl_set_new(ring);
    *holds = true;
    for (size_t k = 0; k < set->count && *holds; k++) {
        DPL_OWNED(dipol_poly) along = dipol_poly_new(ring);
        DPL_TRY(along_segment(along, set->items[k].poly, start, ring, context));
        dpl_set_push(moved, DPL_TAKE(along), set->items[k].signs);
        DPL_OWNED(dpl_real_poly)
        poly = dpl_real_point_restrict(point, moved->items[k].poly, end->variables, context);
        DPL_TRY(keeps_sign(holds, poly, moved->items[k].signs, context));
    }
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
    bool inside;
    DPL_TRY(
        holds_on_segment(&inside, job->set, job->points->items[j], job->points->items[i], context));
    if (inside)
        job->leaders[DPL_MAX(a, b)] = DPL_MIN(a, b);
    return DIPOL_OK;
}

static dipol_status connect_all(void *data, dipol_context *context) {
    connecting *job = data;
    for (size_t i = 0; i < job->points->count; i++)
        for (size_t j = 0; j < DPL_MIN(i, MOST_PARTNERS) && is_rational(job->points->items[j]); j++)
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
