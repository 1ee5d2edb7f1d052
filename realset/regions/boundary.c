/* Where the number of real solutions can change (Lazard and Rouillier 2007).
 *
 * Where the generic basis specialises, the solutions move continuously and none escapes. Where its
 * trace form is regular too, no two meet, so real ones stay real. A polynomial keeps its sign at
 * each of them until one more of its values is 0, as the last term of its minimal polynomial shows.
 */
#include "regions/regions.h"

#include "generic/assumptions.h"
#include "staircase.h"
#include "zerodim/discriminant.h"

static dipol_status assume_coefficient(dipol_polys *boundary, const dipol_ring *ring,
                                       const dpl_coeff *value, dipol_context *context) {
    DPL_OWNED(dipol_poly) constant = dpl_poly_new_constant(ring, value);
    return dpl_assume(boundary, constant, context);
}

/* `*quotient` is that of the radical, whose basis it has. */
static dipol_status assume_distinct(dipol_quotient **quotient, dipol_polys *boundary,
                                    const dipol_polys *basis, dpl_session *session) {
    dipol_context *context = session->context;
    DPL_COEFF(discriminant, basis->ring->domain);
    DPL_TRY(dipol_quotient_new(quotient, basis, context));
    DPL_TRY(dpl_quotient_discriminant(discriminant, *quotient, context));
    if (dpl_coeff_is_zero(discriminant)) {
        DPL_OWNED(dipol_polys) radical = NULL;
        dipol_certainty certainty;
        dipol_quotient_free(DPL_TAKE(*quotient));
        DPL_TRY(dipol_zerodim_radical(&radical, &certainty, basis, &session->options, context));
        session->certainty = DPL_MIN(session->certainty, certainty);
        DPL_TRY(dpl_assume_leading(boundary, radical, context));
        DPL_TRY(dipol_quotient_new(quotient, radical, context));
        DPL_TRY(dpl_quotient_discriminant(discriminant, *quotient, context));
    }
    return assume_coefficient(boundary, basis->ring, discriminant, context);
}

static dipol_status assume_sign(dipol_polys *boundary, dipol_quotient *quotient,
                                const dipol_poly *poly, dipol_context *context) {
    DPL_OWNED(dipol_poly) minimal = NULL;
    DPL_TRY(dipol_quotient_minimal_polynomial(&minimal, quotient, poly, 0, context));
    return assume_coefficient(boundary, poly->ring, &minimal->coeffs[minimal->length - 1], context);
}

dipol_status dpl_regions_boundary(dipol_polys **boundary, dipol_polys **basis,
                                  const dipol_polys *equations, const dipol_polys *denominators,
                                  const dipol_conditions *conditions, dpl_session *session) {
    dipol_context *context = session->context;
    dipol_certainty of_basis, of_conditions;
    DPL_OWNED(dipol_polys) generic = NULL;
    DPL_TRY(dipol_ideal_exclude(&generic, &of_basis, equations, denominators, &session->options,
                                context));
    if (!dpl_polys_has_unit(generic) && !dpl_staircase_is_finite(generic))
        return dpl_fail(context, DIPOL_ERROR_INFINITE,
                        "real solutions are counted only if there are finitely many complex ones "
                        "for generic parameters, and this system has infinitely many");
    DPL_TRY(dipol_generic_conditions(boundary, &of_conditions, equations, denominators,
                                     &session->options, context));
    session->certainty = DPL_MIN(session->certainty, DPL_MIN(of_basis, of_conditions));
    DPL_TRY(dpl_assume_defined(*boundary, conditions->polys, context));
    if (dpl_polys_has_unit(generic)) {
        *basis = DPL_TAKE(generic);
        return DIPOL_OK;
    }
    DPL_OWNED(dipol_quotient) quotient = NULL;
    dpl_phase(context, "discriminant");
    DPL_TRY(assume_distinct(&quotient, *boundary, generic, session));
    for (size_t i = 0; i < conditions->polys->count; i++)
        DPL_TRY(assume_sign(*boundary, quotient, conditions->polys->items[i], context));
    *basis = dipol_polys_copy(quotient->basis);
    return DIPOL_OK;
}
