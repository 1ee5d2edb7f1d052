/* Equations that a scaling of the variables about some point leaves alone. If every variable takes
 * part in a scaling, each other solution moves along a curve, so that point is the only one of
 * finitely many. */
#include "asys/asys.h"
#include "buchberger/buchberger.h"
#include "parts/parts.h"

static dipol_status scales_every_variable(bool *scales, const dipol_polys *equations,
                                          dipol_context *context) {
    size_t variables = equations->ring->variables;
    *scales = true;
    for (size_t i = 0; *scales && i < equations->count; i++) {
        const dipol_poly *poly = equations->items[i];
        *scales = dpl_exponents_degree(dpl_poly_monomial(poly, poly->length - 1), variables) > 0;
    }
    DPL_OWNED(dipol_homogeneity) found = NULL;
    if (*scales)
        DPL_TRY(dipol_asys_scaletest(&found, equations, context));
    for (size_t v = 0; *scales && v < variables; v++) {
        *scales = false;
        for (size_t i = 0; i < found->degree; i++)
            *scales |= !fmpq_is_zero(fmpq_mat_entry(found->weights, (slong)i, (slong)v));
    }
    return DIPOL_OK;
}

/* The derivatives of order d - 1 of a polynomial of degree d, by the monomials that give those of
 * its terms of degree d. They vanish wherever it is homogeneous. */
static void add_last_derivatives(dipol_polys *linear, const dipol_poly *poly) {
    const dipol_ring *ring = poly->ring;
    uint64_t degree = (uint64_t)dipol_poly_degree(poly);
    DPL_SCRATCH uint32_t *monomial = DPL_NEW(uint32_t, ring->variables);
    DPL_COEFF(factor, ring->domain);
    for (size_t v = 0; v < ring->variables; v++) {
        size_t top = 0;
        while (top < poly->length && !dpl_poly_monomial(poly, top)[v])
            top++;
        if (top == poly->length ||
            dpl_exponents_degree(dpl_poly_monomial(poly, top), ring->variables) < degree)
            continue;
        memcpy(monomial, dpl_poly_monomial(poly, top), ring->variables * sizeof *monomial);
        monomial[v]--;
        dipol_poly *derivative = dipol_poly_new(ring);
        for (size_t term = 0; term < poly->length; term++) {
            const uint32_t *exponents = dpl_poly_monomial(poly, term);
            if (!dpl_exponents_divide(monomial, exponents, ring->variables))
                continue;
            dpl_coeff *coeff = dpl_poly_push(derivative, NULL);
            dpl_coeff_set_si(factor, 1, ring->domain);
            for (size_t w = 0; w < ring->variables; w++)
                if (exponents[w] > monomial[w]) {
                    dpl_poly_monomial(derivative, derivative->length - 1)[w] = 1;
                    dpl_coeff_set_si(factor, exponents[w], ring->domain);
                }
            dpl_coeff_mul(coeff, factor, &poly->coeffs[term], ring->domain);
        }
        dpl_polys_push(linear, derivative);
    }
}

/* The equations x - c of the one point about which all might be homogeneous, or NULL. */
static dipol_status guess_centre(dipol_polys **centre, const dipol_polys *equations,
                                 dipol_context *context) {
    DPL_OWNED(dipol_polys) linear = dipol_polys_new(equations->ring);
    for (size_t i = 0; i < equations->count; i++) {
        DPL_OWNED(dipol_polys) more = DPL_TAKE(linear);
        add_last_derivatives(more, equations->items[i]);
        DPL_TRY(dpl_buchberger(&linear, more, &(dipol_groebner_options){0}, context));
        if (dpl_polys_has_unit(linear))
            return DIPOL_OK;
    }
    if (linear->count == equations->ring->variables)
        *centre = DPL_TAKE(linear);
    return DIPOL_OK;
}

static dipol_status move_to_origin(dipol_polys *equations, const dipol_polys *centre,
                                   dipol_context *context) {
    DPL_OWNED(dipol_poly) image = dipol_poly_new(centre->ring);
    for (size_t k = 0; k < centre->count; k++) {
        dipol_poly_monic(image, centre->items[k]);
        if (image->length == 1)
            continue;
        dpl_coeff_neg(&image->coeffs[1], &image->coeffs[1], centre->ring->domain);
        for (size_t i = 0; i < equations->count; i++)
            DPL_TRY(dipol_poly_substitute(equations->items[i], equations->items[i],
                                          centre->count - 1 - k, image, context));
    }
    return DIPOL_OK;
}

dipol_status dpl_find_apex(dipol_polys **apex, dipol_polys **centred, const dipol_polys *equations,
                           dipol_context *context) {
    *apex = *centred = NULL;
    DPL_OWNED(dipol_polys) moved = dipol_polys_copy(equations);
    DPL_OWNED(dipol_polys) centre = NULL;
    bool scales;
    DPL_TRY(scales_every_variable(&scales, equations, context));
    if (scales) {
        centre = dipol_polys_new(equations->ring);
        for (size_t v = equations->ring->variables; v--;)
            dpl_polys_push(centre, dpl_poly_new_variable(equations->ring, v));
    } else {
        DPL_TRY(guess_centre(&centre, equations, context));
        if (!centre)
            return DIPOL_OK;
        DPL_TRY(move_to_origin(moved, centre, context));
        DPL_TRY(scales_every_variable(&scales, moved, context));
    }
    if (scales) {
        *apex = DPL_TAKE(centre);
        *centred = DPL_TAKE(moved);
    }
    return DIPOL_OK;
}
