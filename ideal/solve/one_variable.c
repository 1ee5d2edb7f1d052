/* In one variable the ideal is principal, and the square-free parts of its generator are a
 * parametrisation. */
#include "solve/solutions.h"

static dipol_status remove_zeros_of(dipol_poly *part, const dipol_polys *nonzero,
                                    dipol_context *context) {
    DPL_OWNED(dipol_poly) common = dipol_poly_new(part->ring);
    for (size_t i = 0; i < nonzero->count; i++) {
        DPL_TRY(dipol_poly_gcd(common, part, nonzero->items[i], context));
        DPL_TRY(dipol_poly_divexact(part, part, common, context));
    }
    return DIPOL_OK;
}

static dipol_status squarefree_parts(fmpz_poly_factor_t parts, const dipol_poly *poly,
                                     const dipol_polys *nonzero, dipol_context *context) {
    DPL_LOCAL(fmpz_poly, dense);
    if (!nonzero->count && dpl_domain_is_rational(poly->ring->domain)) {
        dpl_poly_to_dense(dense, poly, 0);
        return dpl_dense_squarefree(parts, dense, context);
    }
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dipol_poly_factor_squarefree(&factors, poly, context));
    for (size_t k = 0; k < factors->bases->count; k++) {
        dipol_poly *part = factors->bases->items[k];
        DPL_TRY(remove_zeros_of(part, nonzero, context));
        dpl_poly_to_dense(dense, part, 0);
        if (dense->length > 1)
            fmpz_poly_factor_insert(parts, dense, factors->exponents[k]);
    }
    return DIPOL_OK;
}

/* t = (t f' - n f) / f' at the roots of f. */
static dpl_rur *rur_of_parts(const fmpz_poly_factor_t parts, const dipol_ring *ring) {
    dpl_rur *rur = dpl_rur_new(ring->variables, (size_t)parts->num);
    const fmpz *characteristic = ring->domain->characteristic;
    fmpz_poly_one(rur->eliminant);
    for (slong k = 0; k < parts->num; k++) {
        fmpz_poly_set(rur->parts + k, parts->p + k);
        rur->multiplicities[k] = (size_t)parts->exp[k];
        rur->degree += (size_t)(parts->exp[k] * fmpz_poly_degree(parts->p + k));
        fmpz_poly_mul(rur->eliminant, rur->eliminant, parts->p + k);
        if (!fmpz_is_zero(characteristic))
            fmpz_poly_scalar_mod_fmpz(rur->eliminant, rur->eliminant, characteristic);
    }
    if (!ring->variables)
        return rur;
    fmpz_one(rur->form);
    fmpz_one(rur->denominators);
    slong degree = fmpz_poly_degree(rur->eliminant);
    fmpz_poly_set(rur->numerators, rur->eliminant);
    for (slong k = 0; k <= degree; k++)
        fmpz_mul_si(rur->numerators->coeffs + k, rur->eliminant->coeffs + k, k - degree);
    _fmpz_poly_normalise(rur->numerators);
    if (!fmpz_is_zero(characteristic))
        fmpz_poly_scalar_mod_fmpz(rur->numerators, rur->numerators, characteristic);
    return rur;
}

static dipol_status common_divisor(dipol_poly *divisor, const dipol_polys *equations,
                                   dipol_context *context) {
    for (size_t i = 0; i < equations->count; i++) {
        long degree = dipol_poly_degree(equations->items[i]);
        if (degree > DIPOL_ROOTS_DEGREE_MAX)
            return dpl_fail(context, DIPOL_ERROR_LIMIT,
                            "the degree %ld is past the limit of %d for finding roots", degree,
                            DIPOL_ROOTS_DEGREE_MAX);
        if (divisor->length)
            DPL_TRY(dipol_poly_gcd(divisor, divisor, equations->items[i], context));
        else
            dipol_poly_primitive(divisor, equations->items[i]);
    }
    return DIPOL_OK;
}

dipol_status dpl_solve_one_variable(dipol_solutions *solutions, const dipol_polys *equations,
                                    const dipol_polys *nonzero, dipol_context *context) {
    solutions->certainty = DIPOL_PROVED;
    solutions->dimension = -1;
    for (size_t i = 0; i < nonzero->count; i++)
        if (!nonzero->items[i]->length)
            return DIPOL_OK;
    if (dpl_polys_has_unit(equations))
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) divisor = dipol_poly_new(equations->ring);
    DPL_TRY(common_divisor(divisor, equations, context));
    DPL_LOCAL(fmpz_poly_factor, parts);
    if (!equations->ring->variables) {
        /* The one point of a space without coordinates. */
        DPL_LOCAL(fmpz_poly, origin);
        fmpz_poly_set_coeff_ui(origin, 1, 1);
        fmpz_poly_factor_insert(parts, origin, 1);
    } else if (divisor->length) {
        DPL_TRY(squarefree_parts(parts, divisor, nonzero, context));
    } else {
        solutions->dimension = 1;
    }
    if (parts->num) {
        solutions->dimension = 0;
        solutions->origin = dpl_origin_new(rur_of_parts(parts, equations->ring), true);
    }
    return DIPOL_OK;
}
