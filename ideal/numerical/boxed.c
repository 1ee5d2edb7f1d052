#include "numerical/boxed.h"
#include "numerical/squaring.h"
#include "solve/sizes.h"
#include "solve/solutions.h"

/* Algebra on so few solutions is quick, and finds rational points of any size. */
enum { TINY_SLICE = 8 };

typedef struct dpl_slice {
    dipol_polys *polys;      /* that were added to the equations */
    dipol_polys *collapsed;  /* all of them together */
    dpl_prover *prover;      /* if those are square */
    dipol_solutions *listed; /* by algebra, on demand */
    bool lists_all;
} slice;

dpl_boxed *dpl_boxed_new(const dipol_polys *equations, const dipol_polys *nonzero,
                         dpl_zeros *zeros) {
    dpl_boxed *boxed = DPL_NEW(dpl_boxed, 1);
    boxed->equations = dipol_polys_copy(equations);
    boxed->nonzero = dpl_polys_reordered(nonzero, equations->ring);
    boxed->zeros = zeros;
    boxed->coefficient_bits = dpl_sizes_of(equations).bits;
    return boxed;
}

void dpl_boxed_free(dpl_boxed *boxed) {
    if (!boxed)
        return;
    for (size_t i = 0; i < boxed->slice_count; i++) {
        slice *self = boxed->slices[i];
        dipol_polys_free(self->polys);
        dipol_polys_free(self->collapsed);
        dpl_prover_free(self->prover);
        dipol_solutions_free(self->listed);
        dpl_free(self);
    }
    dpl_free(boxed->slices);
    dipol_polys_free(boxed->equations);
    dipol_polys_free(boxed->nonzero);
    dpl_zeros_free(boxed->zeros);
    dpl_free(boxed);
}

static const dpl_zero *zero_of(const dpl_point *point) {
    return point->origin->boxed->zeros->items + point->zero;
}

void dpl_point_set_zero(dpl_point *point, dpl_origin *origin, size_t zero) {
    point->origin = dpl_origin_retain(origin);
    point->zero = zero;
    point->real = dpl_zero_is_real(zero_of(point), point->ring->variables);
    point->bits = zero_of(point)->precision;
    for (size_t v = 0; v < point->ring->variables; v++)
        acb_set(point->coordinates[v].box, zero_of(point)->box + v);
}

/* The boxes as they enclose the zero itself, also if the point is its conjugate. */
static void gather_boxes(acb_ptr box, const dpl_point *point) {
    for (size_t v = 0; v < point->ring->variables; v++)
        (point->conjugate ? acb_conj : acb_set)(box + v, point->coordinates[v].box);
}

bool dpl_enclose_zero(dpl_point *point, dipol_context *context) {
    size_t n = point->ring->variables;
    bool irrational = false;
    for (size_t v = 0; v < n; v++)
        irrational |= !point->coordinates[v].rational;
    DPL_BALLS(box, n);
    gather_boxes(box, point);
    if (irrational && !dpl_zero_narrow(box, zero_of(point), point->origin->boxed->zeros->prover,
                                       point->bits, context))
        return false;
    for (size_t v = 0; v < n; v++)
        if (!point->coordinates[v].rational)
            (point->conjugate ? acb_conj : acb_set)(point->coordinates[v].box, box + v);
    return true;
}

/* `polys` and the equations of the point's rational coordinates, primitive and sorted. */
static dipol_polys *with_known_coordinates(const dipol_polys *polys, const dpl_point *point) {
    const dipol_ring *ring = point->origin->boxed->equations->ring;
    DPL_OWNED(dipol_polys) list = polys ? dpl_polys_reordered(polys, ring) : dipol_polys_new(ring);
    DPL_LOCAL(fmpz_poly, linear);
    for (size_t v = 0; v < ring->variables; v++)
        if (point->coordinates[v].rational) {
            dpl_dense_set_linear(linear, point->coordinates[v].value);
            dpl_polys_push(list, dpl_poly_from_dense(ring, v, linear));
        }
    dipol_polys *primitive = dpl_polys_primitive(list);
    dpl_polys_sort(primitive);
    return primitive;
}

static dipol_status find_slice(slice **found, const dpl_point *point, const dipol_polys *polys,
                               dipol_context *context) {
    dpl_boxed *boxed = point->origin->boxed;
    DPL_OWNED(dipol_polys) key = with_known_coordinates(polys, point);
    for (size_t i = boxed->slice_count; i--;)
        if (dipol_polys_equal(boxed->slices[i]->polys, key)) {
            *found = boxed->slices[i];
            return DIPOL_OK;
        }
    DPL_OWNED(dipol_polys) both = dipol_polys_copy(key);
    DPL_OWNED(dipol_polys) collapsed = NULL;
    DPL_OWNED(dpl_prover) prover = NULL;
    dpl_polys_extend(both, boxed->equations);
    DPL_TRY(dpl_collapse(&collapsed, both, context));
    if (collapsed->count == key->ring->variables && dpl_sizes_of(collapsed).bezout > TINY_SLICE)
        DPL_TRY(dpl_prover_new(&prover, collapsed, boxed->zeros->prover->exponents, context));
    DPL_RESERVE(boxed->slices, boxed->slice_capacity, boxed->slice_count + 1);
    *found = boxed->slices[boxed->slice_count++] = DPL_NEW(slice, 1);
    **found = (slice){DPL_TAKE(key), DPL_TAKE(collapsed), DPL_TAKE(prover), NULL, false};
    dpl_count(context, "slices", 1);
    return DIPOL_OK;
}

/* Whether a zero of the square slice is proved near the point, and is the point. */
static bool meets_slice(const dpl_point *point, const slice *self, dipol_context *context) {
    size_t n = point->ring->variables;
    DPL_BALLS(box, n);
    gather_boxes(box, point);
    dpl_zero zero;
    dpl_zero_init(&zero, n);
    dpl_zero_relation relation = DPL_OTHER_ZERO;
    if (dpl_zero_prove(&zero, self->prover, box, point->bits, context)) {
        _acb_vec_set(box, zero.box, (slong)n);
        slong bits = zero.precision;
        do
            relation = dpl_zero_locate(zero_of(point), box, n);
        while (relation == DPL_UNDECIDED_ZERO &&
               dpl_zero_narrow(box, &zero, self->prover, bits *= 2, context));
    }
    dpl_zero_clear(&zero, n);
    return relation == DPL_SAME_ZERO;
}

static dipol_status list_slice(slice *self, const dpl_point *point, dipol_context *context) {
    const dipol_solve_options options = {.digits = DPL_DEFAULT_DIGITS, .all = !point->real};
    if (self->listed && (self->lists_all || !options.all))
        return DIPOL_OK;
    const dipol_polys *nonzero = point->origin->boxed->nonzero;
    DPL_OWNED(dipol_polys) none = dipol_polys_new(nonzero->ring);
    DPL_OWNED(dipol_solutions) listed = dpl_solutions_new(nonzero->ring);
    DPL_OWNED(dpl_finite_points) unused = NULL;
    if (self->listed) {
        listed->dimension = self->listed->dimension;
        listed->origin = dpl_origin_retain(self->listed->origin);
    } else {
        DPL_TRY(dpl_solve_algebra(listed, &unused, self->collapsed, none, &options, context));
        if (listed->dimension > 0)
            DPL_TRY(
                dpl_solve_algebra(listed, &unused, self->collapsed, nonzero, &options, context));
    }
    if (listed->dimension == 0)
        DPL_TRY(dpl_list_points(listed, &options, context));
    dipol_solutions_free(self->listed);
    self->listed = DPL_TAKE(listed);
    self->lists_all = options.all;
    return DIPOL_OK;
}

static bool is_twin(dpl_point *candidate, const dpl_point *point, dipol_context *context) {
    size_t n = point->ring->variables;
    if (!acb_overlaps(candidate->coordinates[n - 1].box, zero_of(point)->box + n - 1))
        return false;
    DPL_BALLS(box, n);
    dpl_zero_relation relation;
    do {
        gather_boxes(box, candidate);
        relation = dpl_zero_locate(zero_of(point), box, n);
    } while (relation == DPL_UNDECIDED_ZERO &&
             dpl_point_sharpen(candidate, 2 * candidate->bits, context));
    return relation == DPL_SAME_ZERO;
}

/* Modular algebra only proposes the twin. Substitution shows that it is a solution, and then it is
 * the one that the proof of the point has found to be alone. */
static dipol_status find_twin(dpl_point **twin, slice *self, const dpl_point *point,
                              dipol_context *context) {
    *twin = NULL;
    DPL_TRY(list_slice(self, point, context));
    dpl_point *candidate = self->listed->points, *end = candidate + self->listed->count;
    while (candidate < end && !is_twin(candidate, point, context))
        candidate++;
    if (candidate == end)
        return dpl_poll(context);
    int sign = 0;
    if (point->origin->proved && self->listed->certainty != DIPOL_PROVED)
        for (size_t i = 0; i < self->collapsed->count && !sign; i++)
            DPL_TRY(dpl_point_sign(&sign, candidate, self->collapsed->items[i], context));
    candidate->origin->proved |= point->origin->proved;
    *twin = sign ? NULL : candidate;
    return DIPOL_OK;
}

bool dpl_boxes_refute(const dpl_point *point, const dipol_polys *polys) {
    for (size_t i = 0; i < polys->count; i++)
        if (dpl_point_sign_on_boxes(point, polys->items[i]))
            return true;
    return false;
}

dipol_status dpl_zero_try_fractions(bool *equal, dpl_point *point, const fmpq *values,
                                    dipol_context *context) {
    const dipol_polys *equations = point->origin->boxed->equations;
    size_t n = point->ring->variables;
    DPL_CLEANUP(dpl_point_clear) dpl_point guess;
    dpl_point_init(&guess, equations->ring, 1, 0);
    for (size_t v = 0; v < n; v++)
        dpl_coordinate_set_rational(&guess.coordinates[v], values + v, point->bits);
    guess.bits = point->bits;
    int sign = !is_twin(&guess, point, context);
    for (size_t i = 0; i < equations->count && !sign; i++)
        DPL_TRY(dpl_point_sign(&sign, &guess, equations->items[i], context));
    *equal = !sign;
    return dpl_poll(context);
}

/* Only boxes ever show that a polynomial does not vanish, so that rests on no prime. */
dipol_status dpl_zero_solves(bool *solves, dpl_point *point, const dipol_polys *polys,
                             dipol_context *context) {
    *solves = false;
    slice *self = NULL;
    dpl_point *twin = NULL;
    while (!*solves && !dpl_boxes_refute(point, polys)) {
        if (!self)
            DPL_TRY(find_slice(&self, point, polys, context));
        if (!self->prover)
            DPL_TRY(find_twin(&twin, self, point, context));
        *solves = self->prover ? meets_slice(point, self, context) : twin != NULL;
        if (!*solves)
            dpl_point_sharpen(point, 2 * point->bits, context);
        DPL_TRY(dpl_poll(context));
    }
    for (size_t v = 0; twin && !twin->root->defining && v < point->ring->variables; v++)
        dpl_coordinate_set_rational(&point->coordinates[v], twin->coordinates[v].value,
                                    point->bits);
    return DIPOL_OK;
}

dipol_status dpl_zero_vanishes(bool *vanishes, dpl_point *point, const dipol_poly *poly,
                               dipol_context *context) {
    DPL_OWNED(dipol_polys) single = dipol_polys_new(poly->ring);
    dpl_polys_push(single, dipol_poly_copy(poly));
    double bits = DPL_MAX(dpl_sizes_of(single).bits, point->origin->boxed->coefficient_bits);
    dpl_point_sharpen(point, dpl_suspicion_bits(bits), context);
    DPL_TRY(dpl_poll(context));
    *vanishes = false;
    if (dpl_boxes_refute(point, single))
        return DIPOL_OK;
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dipol_poly_factor(&factors, poly, context));
    for (size_t k = 0; k < factors->bases->count && !*vanishes; k++) {
        dpl_poly_set(single->items[0], factors->bases->items[k]);
        DPL_TRY(dpl_zero_solves(vanishes, point, single, context));
    }
    return DIPOL_OK;
}

dipol_status dpl_zero_twin(dpl_point **twin, dpl_point *point, dipol_context *context) {
    slice *self;
    DPL_TRY(find_slice(&self, point, NULL, context));
    DPL_TRY(find_twin(twin, self, point, context));
    if (!*twin)
        return dpl_fail(context, DIPOL_ERROR_INTERNAL, "the algebra lacks a proved solution");
    return DIPOL_OK;
}
