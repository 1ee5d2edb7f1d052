/* Chooses the route to a basis over K(a, ...).
 *
 * Buchberger's algorithm over the rational functions is the quickest as long as the coefficients
 * stay small, and never sees the components that exist only for special parameters. Once they
 * swell, modular F4 with the parameters as variables takes over. Orders other than grevlex are
 * reached from grevlex, by FGLM where there are finitely many zeros and otherwise through the
 * homogenised ideal. */
#include "parametric/parametric.h"

#include "buchberger/buchberger.h"
#include "f4_routes.h"
#include "staircase.h"

/* In words, for the coefficients of one polynomial. */
enum { SWOLLEN = 4000 };

/* NULL if the coefficients swell beyond the input's by more than `allowance`. */
static dipol_status try_buchberger(dipol_polys **basis, const dipol_polys *generators,
                                   size_t allowance, const dipol_groebner_options *options,
                                   dipol_context *context) {
    size_t largest = 0;
    for (size_t i = 0; i < generators->count; i++) {
        size_t size = 0;
        for (size_t term = 0; term < generators->items[i]->length; term++)
            size += dpl_coeff_size(&generators->items[i]->coeffs[term], generators->ring->domain);
        largest = DPL_MAX(largest, size);
    }
    dipol_groebner_options limited = *options;
    limited.swell_limit = 4 * largest + allowance;
    return dpl_buchberger(basis, generators, &limited, context);
}

static dipol_status by_flat_basis(dipol_polys **basis, dipol_certainty *certainty,
                                  const dipol_polys *generators,
                                  const dipol_groebner_options *options, dipol_context *context) {
    DPL_OWNED(dipol_polys) flat = NULL;
    dipol_certainty found;
    DPL_TRY(dpl_flat_basis(&flat, &found, generators, options, context));
    *certainty = DPL_MIN(*certainty, found);
    return dpl_basis_from_flat(basis, flat, generators->ring, context);
}

dipol_status dpl_parametric_basis(dipol_polys **basis, dipol_certainty *certainty,
                                  const dipol_polys *generators,
                                  const dipol_groebner_options *options, dipol_context *context) {
    const dipol_ring *ring = generators->ring;
    bool is_grevlex = dpl_ring_has_order(ring, DIPOL_GREVLEX);
    *certainty = DIPOL_PROVED;
    DPL_TRY(
        try_buchberger(basis, generators, is_grevlex ? SWOLLEN : SWOLLEN / 10, options, context));
    if (*basis)
        return DIPOL_OK;
    if (is_grevlex)
        return by_flat_basis(basis, certainty, generators, options, context);

    DPL_OWNED(dipol_ring) grevlex = dipol_ring_new_ordered(ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(generators, grevlex);
    DPL_OWNED(dipol_polys) graded = NULL;
    DPL_TRY(dpl_parametric_basis(&graded, certainty, reordered, options, context));
    if (dpl_staircase_is_finite(graded))
        return dipol_groebner_change_order(basis, graded, ring, context);
    DPL_OWNED(dipol_polys) unscaled = dpl_polys_reordered(graded, ring);
    DPL_OWNED(dipol_polys) start = dpl_polys_primitive(unscaled);
    dipol_certainty exact;
    return dpl_f4_basis(basis, &exact, start, (dpl_f4_route){.exact = true}, context);
}
