/* Exact substitution shows that the points of a parametrisation are distinct solutions, which
 * bounds the number of solutions from below. A bound from above that meets it shows that none is
 * missing. */
#include "certify/rur_proof.h"
#include "certify/certify.h"
#include "dense/dense_factors.h"
#include "ideal.h"
#include "solve/substitution.h"
#include "zerodim/exact_rur.h"

#include <flint/fmpq_poly.h>

DPL_DEFINE_LOCAL(fmpq_poly)

/* The points are distinct if f is square-free and the form gives back t at each. */
static dipol_status points_are_distinct(bool *distinct, const dpl_rur *rur,
                                        dipol_context *context) {
    DPL_LOCAL(fmpz_poly, slope);
    DPL_LOCAL(fmpz_poly, common);
    DPL_LOCAL(fmpz_poly, rest);
    fmpz_poly_derivative(slope, rur->eliminant);
    DPL_TRY(dpl_dense_split(common, rest, rur->eliminant, slope, context));
    DPL_LOCAL(fmpq_poly, difference);
    DPL_LOCAL(fmpq_poly, term);
    fmpq_poly_set_fmpz_poly(difference, slope);
    fmpq_poly_shift_left(difference, difference, 1);
    for (size_t v = 0; v < rur->variables; v++) {
        fmpq_poly_set_fmpz_poly(term, rur->numerators + v);
        fmpq_poly_scalar_mul_fmpz(term, term, rur->form + v);
        fmpq_poly_scalar_div_fmpz(term, term, rur->denominators + v);
        fmpq_poly_sub(difference, difference, term);
    }
    fmpq_poly_get_numerator(slope, difference);
    *distinct = common->length == 1 && dpl_dense_divides(common, slope, rest);
    return DIPOL_OK;
}

dipol_status dpl_points_are_zeros(bool *zeros, const dpl_rur *rur, const dipol_polys *generators,
                                  dipol_context *context) {
    dpl_phase(context, "substitution");
    DPL_TRY(points_are_distinct(zeros, rur, context));
    DPL_LOCAL(fmpz_poly, primitive);
    DPL_LOCAL(fmpz_poly, value);
    DPL_LOCAL(fmpz_poly, quotient);
    fmpz_poly_primitive_part(primitive, rur->eliminant);
    for (size_t i = 0; i < generators->count && *zeros; i++) {
        dpl_progress(context, i, generators->count);
        DPL_TRY(dpl_rur_substitute(value, rur, generators->items[i], context));
        *zeros = dpl_dense_divides(quotient, value, primitive);
    }
    return DIPOL_OK;
}

/* Whether there are at most `count` zeros with multiplicity. */
static dipol_status at_most(bool *bounded, dipol_polys **basis, size_t count,
                            const dipol_polys *generators, dipol_context *context) {
    DPL_TRY(dpl_bound_degree_modulo_prime(bounded, count, generators, context));
    if (!*bounded)
        DPL_TRY(dpl_bound_degree_by_witnesses(bounded, count, generators, context));
    if (*bounded)
        return DIPOL_OK;
    DPL_TRY(dpl_proved_grevlex_basis(basis, generators, context));
    size_t degree;
    DPL_TRY(dpl_count_standard_monomials(&degree, *basis, context));
    *bounded = degree <= count;
    return DIPOL_OK;
}

dipol_status dpl_prove_simple_zeros(bool *proved, dipol_polys **basis, const dpl_rur *rur,
                                    const dipol_polys *generators, dipol_context *context) {
    *basis = NULL;
    size_t count = (size_t)fmpz_poly_degree(rur->eliminant);
    *proved = rur->degree == count;
    if (*proved)
        DPL_TRY(dpl_points_are_zeros(proved, rur, generators, context));
    if (*proved)
        DPL_TRY(at_most(proved, basis, count, generators, context));
    return DIPOL_OK;
}

static void to_fmpq_poly(fmpq_poly_t dense, const dipol_poly *poly) {
    DPL_LOCAL(fmpq, coefficient);
    fmpq_poly_zero(dense);
    for (size_t term = 0; term < poly->length; term++) {
        dpl_coeff_get_fmpq(coefficient, poly->coeffs + term, poly->ring->domain);
        fmpq_poly_set_coeff_fmpq(dense, dpl_poly_monomial(poly, term)[0], coefficient);
    }
}

static dipol_status check_shape(const dipol_poly *form, const dipol_polys *list,
                                const dipol_ring *ring, dipol_context *context) {
    DPL_TRY(dpl_check_same_ring(form->ring, ring, context));
    if (!dpl_domain_is_rational(ring->domain) || !dpl_domain_is_rational(list->ring->domain))
        return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED,
                        "only a parametrisation over Q can be certified");
    if (list->ring->variables != 1 || list->count != ring->variables + 2 || !list->items[0]->length)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "a parametrisation is f != 0, f' and %zu numerators, in one variable",
                        ring->variables);
    for (size_t i = 0; i < list->count; i++)
        if (dipol_poly_degree(list->items[i]) > DIPOL_ROOTS_DEGREE_MAX)
            return dpl_fail(context, DIPOL_ERROR_LIMIT, "a parametrisation has a degree past %d",
                            DIPOL_ROOTS_DEGREE_MAX);
    for (size_t term = 0; term < form->length; term++)
        if (dpl_exponents_degree(dpl_poly_monomial(form, term), ring->variables) != 1 ||
            dpl_coeff_has_denominator(form->coeffs + term))
            return dpl_fail(context, DIPOL_ERROR_INPUT,
                            "the form must be linear and homogeneous, with integer coefficients");
    return DIPOL_OK;
}

/* NULL if the second polynomial is not the derivative of the first. */
static dpl_rur *rur_from_polys(const dipol_poly *form, const dipol_polys *list) {
    DPL_OWNED(dpl_rur) rur = dpl_rur_new(form->ring->variables, 0);
    DPL_LOCAL(fmpq_poly, eliminant);
    DPL_LOCAL(fmpq_poly, dense);
    to_fmpq_poly(eliminant, list->items[0]);
    fmpq_poly_get_numerator(rur->eliminant, eliminant);
    for (size_t v = 0; v < rur->variables; v++) {
        to_fmpq_poly(dense, list->items[v + 2]);
        fmpq_poly_scalar_mul_fmpz(dense, dense, fmpq_poly_denref(eliminant));
        fmpq_poly_get_numerator(rur->numerators + v, dense);
        fmpz_set(rur->denominators + v, fmpq_poly_denref(dense));
        for (size_t term = 0; term < form->length; term++)
            if (dpl_poly_monomial(form, term)[v])
                fmpz_set(rur->form + v, &form->coeffs[term].num);
    }
    to_fmpq_poly(dense, list->items[1]);
    fmpq_poly_derivative(eliminant, eliminant);
    return fmpq_poly_equal(dense, eliminant) ? DPL_TAKE(rur) : NULL;
}

dipol_status dipol_parametrisation_certify(bool *valid, const dipol_poly *form,
                                           const dipol_polys *parametrisation,
                                           const dipol_polys *equations, dipol_context *context) {
    *valid = false;
    DPL_TRY(check_shape(form, parametrisation, equations->ring, context));
    DPL_OWNED(dpl_rur) rur = rur_from_polys(form, parametrisation);
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(equations->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) generators = dpl_polys_reordered(equations, ring);
    bool zeros = false;
    if (rur)
        DPL_TRY(dpl_points_are_zeros(&zeros, rur, generators, context));
    if (!zeros)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) basis = NULL;
    slong count = fmpz_poly_degree(rur->eliminant);
    DPL_TRY(at_most(valid, &basis, (size_t)count, generators, context));
    long dimension = -1;
    if (!*valid)
        DPL_TRY(dipol_basis_dimension(&dimension, basis, context));
    if (dimension != 0)
        return DIPOL_OK;
    /* The excess may be multiplicity. */
    DPL_OWNED(dpl_rur) exact = NULL;
    DPL_TRY(dpl_exact_rur(&exact, basis, context));
    *valid = fmpz_poly_degree(exact->eliminant) == count;
    return DIPOL_OK;
}
