#include "critical/zeros.h"
#include "numbers/resultant.h"
#include "solve/solutions.h"
#include "solve/substitution.h"

static dipol_status count_zeros(long *dimension, double *degree, const dipol_polys *equations,
                                dipol_context *context) {
    DPL_OWNED(dipol_polys) leading = NULL;
    DPL_LOCAL(mpz, exact);
    dipol_certainty certainty;
    dpl_spend(context, 200);
    DPL_TRY(dipol_groebner_leading_monomials(&leading, &certainty, equations, NULL, context));
    DPL_TRY(dipol_basis_dimension(dimension, leading, context));
    if (*dimension == 0)
        DPL_TRY(dipol_basis_degree(exact, leading, context));
    *degree = mpz_get_d(exact);
    return DIPOL_OK;
}

dipol_status dpl_zeros_dimension(long *dimension, const dipol_polys *equations,
                                 dipol_context *context) {
    double degree;
    return count_zeros(dimension, &degree, equations, context);
}

static double lifting_cost(double degree, const dipol_polys *equations) {
    slong bits = 8;
    for (size_t i = 0; i < equations->count; i++)
        bits = DPL_MAX(bits, dpl_poly_bits(equations->items[i]));
    double square = degree * degree;
    return 500 + square * (double)bits * ((double)equations->ring->variables / 60 + square / 4e5);
}

/* The zeros are sought in a ring that has the wanted variables last, since the parametrisation is
 * in the very last if that can be, and the objective then needs no further work. */
static dipol_status rotate(dipol_polys **rotated, const dipol_polys *equations, size_t wanted,
                           dipol_context *context) {
    const dipol_ring *given = equations->ring;
    DPL_SCRATCH const char **names = DPL_NEW(const char *, given->variables);
    DPL_OWNED(dipol_ring) ring = NULL;
    for (size_t v = 0; v < given->variables; v++)
        names[v] = given->names[(v + wanted) % given->variables];
    DPL_TRY(dipol_ring_new(&ring, given->domain, names, given->variables, DIPOL_GREVLEX, context));
    return dipol_polys_convert(rotated, equations, ring, context);
}

static void set_rational_zero(dpl_real_point *point, const dpl_rur *rur, const fmpz_poly_t slope,
                              const fmpq_t root) {
    DPL_LOCAL(fmpq, value);
    DPL_LOCAL(fmpq, bottom);
    fmpz_poly_evaluate_fmpq(bottom, slope, root);
    for (size_t v = 0, own = rur->variables - point->variables; v < point->variables; v++, own++) {
        fmpz_poly_evaluate_fmpq(value, rur->numerators + own, root);
        fmpq_div(value, value, bottom);
        fmpq_div_fmpz(value, value, rur->denominators + own);
        dpl_real_point_set_rational(point, v, value);
    }
}

static dipol_status add_zero(dpl_real_points *points, size_t variables, const dpl_rur *rur,
                             dipol_algebraic **root, dipol_context *context) {
    DPL_OWNED(dpl_real_point) point = dpl_real_point_new(variables);
    DPL_LOCAL(fmpz_poly, slope);
    fmpz_poly_derivative(slope, rur->eliminant);
    if ((*root)->defining)
        point->field = dpl_real_field_new(DPL_TAKE(*root));
    else
        set_rational_zero(point, rur, slope, (*root)->value);
    for (size_t v = 0, own = rur->variables - variables; v < variables && point->field;
         v++, own++) {
        if (dpl_rur_form_is(rur, own)) {
            fmpz_poly_set_coeff_ui(point->coordinates[v].top, 1, 1);
            continue;
        }
        DPL_OWNED(dpl_real_poly) linear = dpl_real_poly_new(point->field, 2);
        fmpz_poly_neg(linear->coeffs, rur->numerators + own);
        fmpz_poly_scalar_mul_fmpz(linear->coeffs + 1, slope, rur->denominators + own);
        dpl_real_poly_settle(linear);
        DPL_TRY(dpl_real_point_solve(point, v, linear, context));
    }
    dpl_real_points_push(points, DPL_TAKE(point));
    return DIPOL_OK;
}

static dipol_status add_zeros(dpl_real_points *points, size_t variables, const dpl_rur *rur,
                              const fmpz_poly_t part, dipol_context *context) {
    DPL_OWNED(dipol_roots) roots = DPL_NEW(dipol_roots, 1);
    DPL_TRY(dpl_roots_add(roots, part, 1, DIPOL_ROOTS_AUTO, false, context));
    DPL_LOCAL(fmpz_poly_factor, factors);
    if (roots->count)
        DPL_TRY(dpl_dense_factor(factors, part, context));
    if (factors->num > 1) {
        dipol_roots_free(roots);
        roots = DPL_NEW(dipol_roots, 1);
        for (slong k = 0; k < factors->num; k++)
            DPL_TRY(dpl_roots_add(roots, factors->p + k, 1, DIPOL_ROOTS_AUTO, false, context));
    }
    for (size_t i = 0; i < roots->count; i++)
        DPL_TRY(add_zero(points, variables, rur, &roots->items[i].number, context));
    return DIPOL_OK;
}

dipol_status dpl_real_zeros(long *dimension, dpl_real_points *points, size_t variables,
                            const dipol_polys *given, dpl_quest *quest, dipol_context *context) {
    DPL_OWNED(dipol_polys) equations = NULL;
    double degree;
    DPL_TRY(rotate(&equations, given, variables, context));
    DPL_TRY(count_zeros(dimension, &degree, equations, context));
    if (*dimension > 0 || (*dimension < 0 && !quest->certify)) {
        quest->probable |= *dimension < 0;
        return DIPOL_OK;
    }
    dpl_spend(context, lifting_cost(degree, equations));
    DPL_TRY(dpl_poll(context));
    dpl_count(context, "critical_systems", 1);
    DPL_OWNED(dipol_solutions) solutions = dpl_solutions_new(equations->ring);
    DPL_OWNED(dipol_polys) nonzero = dipol_polys_new(equations->ring);
    DPL_OWNED(dpl_finite_points) unused = NULL;
    DPL_TRY(dpl_solve_algebra(solutions, &unused, equations, nonzero,
                              &(dipol_solve_options){.certify = quest->certify}, context));
    *dimension = solutions->dimension;
    quest->probable |= solutions->certainty != DIPOL_PROVED;
    const dpl_rur *rur = *dimension == 0 ? solutions->origin->rur : NULL;
    for (size_t k = 0; rur && k < rur->part_count; k++)
        DPL_TRY(add_zeros(points, variables, rur, rur->parts + k, context));
    return DIPOL_OK;
}

dipol_status dpl_keep_members(dpl_real_points *points, dpl_real_points *candidates,
                              const dpl_set *set, const dpl_quest *quest, dipol_context *context) {
    for (size_t i = 0; i < candidates->count && !dpl_quest_is_over(quest, points); i++)
        if (dpl_set_contains(set, candidates->items[i], context))
            dpl_real_points_push(points, DPL_TAKE(candidates->items[i]));
    dpl_real_points_clear(candidates);
    return dpl_poll(context);
}
