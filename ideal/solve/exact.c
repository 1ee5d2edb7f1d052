/* Names each coordinate as a root of its minimal polynomial. The points of one irreducible factor
 * of the eliminant are conjugate, so they share these polynomials. */
#include "solve/closed_form.h"
#include "solve/conjugates.h"
#include "solve/solutions.h"
#include "solve/substitution.h"

/* The size in bits of the largest substitution that is made without being asked to certify. */
static const double QUICK_PROOF_BITS = 0x1p26;

typedef struct {
    dipol_solutions *solutions;
    const fmpz_poly_struct *factor;
    const size_t *members; /* the points that belong to it */
    size_t member_count;
    bool certify;
    dipol_context *context;
} family;

static void name_rational(dpl_coordinate *coordinate, size_t variable, const dipol_ring *ring) {
    DPL_LOCAL(fmpz_poly, linear);
    dpl_dense_set_linear(linear, coordinate->value);
    coordinate->minimal = dpl_poly_from_dense(ring, variable, linear);
    coordinate->root_number = 1;
    coordinate->closed_form = fmpq_get_str(NULL, 10, coordinate->value);
}

static dipol_status verify(const fmpz_poly_t minimal, size_t variable, const family *job) {
    dipol_solutions *solutions = job->solutions;
    const fmpz_poly_struct *eliminant = solutions->origin->rur->eliminant;
    double size = (double)minimal->length * (double)minimal->length * (double)eliminant->length *
                  (double)FLINT_ABS(fmpz_poly_max_bits(eliminant));
    if (!job->certify && size > QUICK_PROOF_BITS)
        solutions->certainty = DIPOL_PROBABLE;
    if (solutions->certainty != DIPOL_PROVED)
        return DIPOL_OK;
    /* Its degree is that of a square-free image, which the true one cannot be below. */
    return dpl_prove_coordinate_polynomial(minimal, solutions->origin->rur, solutions->ring,
                                           variable, job->factor, job->context);
}

/* The coordinate is one of the `roots`: narrows everything until only one can be it. */
static dipol_status identify(size_t *found, dipol_roots *roots, dpl_point *point, size_t variable,
                             const family *job) {
    acb_srcptr box = point->coordinates[variable].box;
    for (;;) {
        size_t candidates = 0;
        for (size_t i = 0; i < roots->count; i++)
            if (acb_overlaps(roots->items[i].number->box, box)) {
                dpl_algebraic_sharpen(roots->items[i].number, point->bits, job->context);
                candidates++;
                *found = i;
            }
        DPL_TRY(dpl_poll(job->context));
        if (candidates == 1)
            return DIPOL_OK;
        if (!candidates)
            return dpl_fail(job->context, DIPOL_ERROR_INTERNAL,
                            "a coordinate is not a root of its minimal polynomial");
        dpl_point_sharpen(point, 2 * point->bits, job->context);
    }
}

static dipol_status name_irrational(const fmpz_poly_t minimal, size_t variable, const family *job) {
    dipol_solutions *solutions = job->solutions;
    bool all = false;
    for (size_t i = 0; i < job->member_count; i++)
        all |= !solutions->points[job->members[i]].real;
    DPL_OWNED(dipol_roots) roots = DPL_NEW(dipol_roots, 1);
    DPL_TRY(dpl_roots_add(roots, minimal, 1, DIPOL_ROOTS_AUTO, all, job->context));
    DPL_TRY(dpl_roots_arrange(roots, job->context));
    for (size_t i = 0; i < roots->count; i++)
        if (!roots->items[i].number->defining)
            return dpl_fail(job->context, DIPOL_ERROR_INTERNAL,
                            "a minimal polynomial has a factor");
    for (size_t i = 0; i < job->member_count; i++) {
        dpl_point *point = &solutions->points[job->members[i]];
        dpl_coordinate *coordinate = &point->coordinates[variable];
        size_t found = 0;
        DPL_TRY(identify(&found, roots, point, variable, job));
        coordinate->minimal = dpl_poly_from_dense(solutions->ring, variable, minimal);
        coordinate->root_number = found + 1;
        if (fmpz_poly_degree(minimal) == 2)
            coordinate->closed_form = dpl_quadratic_root_text(minimal, found);
        if (dipol_algebraic_is_real(roots->items[found].number))
            arb_zero(acb_imagref(coordinate->box));
    }
    return DIPOL_OK;
}

static dipol_status name_variable(size_t variable, const family *job) {
    dipol_solutions *solutions = job->solutions;
    const dpl_coordinate *first = &solutions->points[job->members[0]].coordinates[variable];
    DPL_LOCAL(fmpz_poly, minimal);
    dpl_phase(job->context, "minimal_polynomials");
    if (first->rational) {
        dpl_dense_set_linear(minimal, first->value);
    } else if (dpl_rur_form_is(solutions->origin->rur, variable)) {
        fmpz_poly_primitive_part(minimal, job->factor);
    } else {
        DPL_TRY(dpl_coordinate_polynomial(minimal, solutions->origin->rur, variable, job->factor,
                                          job->context));
        DPL_TRY(verify(minimal, variable, job));
    }
    if (minimal->length > 2)
        return name_irrational(minimal, variable, job);
    DPL_LOCAL(fmpq, value);
    fmpq_set_fmpz_frac(value, minimal->coeffs, minimal->coeffs + 1);
    fmpq_neg(value, value);
    for (size_t i = 0; i < job->member_count; i++) {
        dpl_point *point = &solutions->points[job->members[i]];
        dpl_coordinate_set_rational(&point->coordinates[variable], value, point->bits);
        name_rational(&point->coordinates[variable], variable, solutions->ring);
    }
    return DIPOL_OK;
}

/* Names the coordinates of all points whose roots share the polynomial `defining`. */
static dipol_status name_families(dipol_solutions *solutions, const dpl_defining *defining,
                                  bool certify, dipol_context *context) {
    DPL_LOCAL(fmpz_poly_factor, factors);
    dpl_phase(context, "factoring");
    fmpz_poly_factor(factors, defining->poly);
    DPL_SCRATCH slong *owners = DPL_NEW(slong, solutions->count);
    DPL_SCRATCH size_t *members = DPL_NEW(size_t, solutions->count);
    for (size_t i = 0; i < solutions->count; i++) {
        owners[i] = -1;
        if (solutions->points[i].root->defining == defining)
            DPL_TRY(
                dpl_algebraic_find_factor(owners + i, factors, solutions->points[i].root, context));
    }
    for (slong k = 0; k < factors->num; k++) {
        family job = {solutions, factors->p + k, members, 0, certify, context};
        for (size_t i = 0; i < solutions->count; i++)
            if (owners[i] == k)
                members[job.member_count++] = i;
        for (size_t v = 0; job.member_count && v < solutions->ring->variables; v++)
            DPL_TRY(name_variable(v, &job));
    }
    return DIPOL_OK;
}

dipol_status dpl_name_coordinates(dipol_solutions *solutions, bool certify,
                                  dipol_context *context) {
    size_t variables = solutions->ring->variables;
    for (size_t i = 0; i < solutions->count && variables; i++) {
        dpl_point *point = &solutions->points[i];
        if (!point->root->defining)
            for (size_t v = 0; v < variables; v++)
                name_rational(&point->coordinates[v], v, solutions->ring);
        else if (!point->coordinates[0].minimal)
            DPL_TRY(name_families(solutions, point->root->defining, certify, context));
    }
    return DIPOL_OK;
}
