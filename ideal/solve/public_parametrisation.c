/* The rational parametrisation as polynomials of the public interface. */
#include "certify/rur_proof.h"
#include "numerical/boxed.h"
#include "solve/solutions.h"

static dipol_status new_parameter_ring(dipol_ring **ring, const dipol_ring *base,
                                       dipol_context *context) {
    DPL_OWNED(dipol_ring) extended = dpl_ring_new_extended(base, "t", true, DIPOL_LEX);
    DPL_OWNED(dipol_domain) field = dpl_domain_new_prime(base->domain->characteristic);
    const char *name = extended->names[0];
    return dipol_ring_new(ring, field, &name, 1, DIPOL_LEX, context);
}

static dipol_poly *linear_form(const dpl_rur *rur, const dipol_ring *ring) {
    dipol_poly *form = dipol_poly_new(ring);
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, ring->variables);
    for (size_t v = 0; v < ring->variables; v++) {
        exponents[v] = 1;
        dpl_coeff_set_fmpz(dpl_poly_push(form, exponents), rur->form + v, ring->domain);
        exponents[v] = 0;
    }
    dpl_poly_normalise(form);
    return form;
}

/* Where the count is proved already, substitution is all that the proof still needs. */
static dipol_status solve_again(dipol_solutions *again, const dipol_solutions *solutions,
                                dipol_context *context) {
    const dpl_boxed *boxed = solutions->origin->boxed;
    dipol_solve_options options = {.digits = DPL_DEFAULT_DIGITS};
    DPL_OWNED(dpl_finite_points) unused = NULL;
    DPL_TRY(dpl_solve_algebra(again, &unused, boxed->equations, boxed->nonzero, &options, context));
    const dpl_rur *rur = again->origin ? again->origin->rur : NULL;
    bool right = rur && rur->degree == solutions->degree &&
                 (size_t)fmpz_poly_degree(rur->eliminant) == solutions->distinct;
    if (right && solutions->certainty == DIPOL_PROVED && again->certainty != DIPOL_PROVED) {
        DPL_TRY(dpl_points_are_zeros(&right, rur, boxed->equations, context));
        for (size_t i = 0; right && i < boxed->nonzero->count; i++) {
            const dpl_split *split;
            DPL_TRY(dpl_origin_split(&split, again->origin, boxed->nonzero->items[i], context));
            right = split->common->length == 1;
        }
    }
    if (!right)
        return dpl_fail(context, DIPOL_ERROR_INTERNAL,
                        "the parametrisation contradicts the solutions; try another seed");
    return DIPOL_OK;
}

static dipol_status publish(dipol_poly **form, dipol_polys **parametrisation,
                            const dipol_solutions *solutions, dipol_context *context) {
    const dpl_rur *rur = solutions->origin ? solutions->origin->rur : NULL;
    if (solutions->dimension > 0)
        return dpl_fail(context, DIPOL_ERROR_INFINITE,
                        "infinitely many solutions have no rational parametrisation");
    if (!rur && solutions->dimension == 0)
        return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED,
                        "the solutions over this field were found without a parametrisation");
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(new_parameter_ring(&ring, solutions->ring, context));
    dipol_polys *list = *parametrisation = dipol_polys_new(ring);
    if (!rur) {
        *form = dipol_poly_new(solutions->ring);
        for (size_t i = 0; i < solutions->ring->variables + 2; i++)
            dpl_polys_push(list, dpl_poly_new_si(ring, i == 0));
        return DIPOL_OK;
    }
    *form = linear_form(rur, solutions->ring);
    dpl_polys_push(list, dpl_poly_from_dense(ring, 0, rur->eliminant));
    dpl_polys_push(list, dpl_poly_from_dense(ring, 0, solutions->origin->slope));
    DPL_COEFF(factor, ring->domain);
    DPL_COEFF(one, ring->domain);
    dpl_coeff_set_si(one, 1, ring->domain);
    for (size_t v = 0; v < rur->variables; v++) {
        dipol_poly *numerator = dpl_poly_from_dense(ring, 0, rur->numerators + v);
        dpl_coeff_set_fmpz(factor, rur->denominators + v, ring->domain);
        dpl_coeff_div(factor, one, factor, ring->domain);
        dpl_poly_scale(numerator, factor);
        dpl_polys_push(list, numerator);
    }
    return DIPOL_OK;
}

dipol_status dipol_solutions_parametrisation(dipol_poly **form, dipol_polys **parametrisation,
                                             const dipol_solutions *solutions,
                                             dipol_context *context) {
    *form = NULL;
    *parametrisation = NULL;
    if (!solutions->origin || !solutions->origin->boxed)
        return publish(form, parametrisation, solutions, context);
    DPL_OWNED(dipol_solutions) again = dpl_solutions_new(solutions->ring);
    DPL_TRY(solve_again(again, solutions, context));
    return publish(form, parametrisation, again, context);
}
