/* The "optimal" variable order of Böge, Gebauer and Kredel (1986), section 2. */
#include "ideal.h"
#include "poly.h"

static dipol_poly *reduced_polynomial(const dipol_ring *over_z, const dipol_polys *polys,
                                      size_t variable) {
    dipol_poly *reduced = dipol_poly_new(over_z);
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, over_z->variables);
    for (size_t i = 0; i < polys->count; i++)
        for (size_t term = 0; term < polys->items[i]->length; term++) {
            exponents[variable] = dpl_poly_monomial(polys->items[i], term)[variable];
            dpl_coeff_set_si(dpl_poly_push(reduced, exponents), 1, over_z->domain);
        }
    dpl_poly_normalise(reduced);
    return reduced;
}

dipol_polys *dipol_bgk_reduced_polynomials(const dipol_polys *polys) {
    DPL_OWNED(dipol_domain) integers = dipol_domain_new_integers();
    DPL_OWNED(dipol_ring) over_z = dpl_ring_new_over(polys->ring, integers);
    dipol_polys *reduced = dipol_polys_new(over_z);
    for (size_t v = 0; v < over_z->variables; v++)
        dpl_polys_push(reduced, reduced_polynomial(over_z, polys, v));
    return reduced;
}

/* The sign of the leading coefficient of the difference. Both polynomials count all the terms, so
 * neither is a proper beginning of the other. */
static int compare_variables(const void *first, const void *second, const void *data) {
    const dipol_polys *reduced = data;
    size_t u = *(const size_t *)first, v = *(const size_t *)second;
    const dipol_poly *a = reduced->items[u], *b = reduced->items[v];
    for (size_t term = 0; term < DPL_MIN(a->length, b->length); term++) {
        uint32_t power_a = dpl_poly_monomial(a, term)[u], power_b = dpl_poly_monomial(b, term)[v];
        if (power_a != power_b)
            return power_a < power_b ? -1 : 1;
        int sign = fmpz_cmp(&a->coeffs[term].num, &b->coeffs[term].num);
        if (sign)
            return sign;
    }
    return 0;
}

dipol_status dipol_bgk_optimise_variables(dipol_polys **reordered, const dipol_polys *polys,
                                          dipol_context *context) {
    *reordered = NULL;
    const dipol_ring *ring = polys->ring;
    dipol_order order = ring->blocks[0].order;
    if (!dpl_ring_has_order(ring, order))
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the variables of a block order or a weighted order cannot be reordered");
    DPL_OWNED(dipol_polys) reduced = dipol_bgk_reduced_polynomials(polys);
    DPL_SCRATCH size_t *sequence = DPL_NEW(size_t, ring->variables);
    for (size_t v = 0; v < ring->variables; v++)
        sequence[v] = v;
    dpl_sort(sequence, ring->variables, sizeof *sequence, compare_variables, reduced);

    DPL_SCRATCH const char **names = DPL_NEW(const char *, ring->variables);
    for (size_t v = 0; v < ring->variables; v++)
        names[v] = ring->names[sequence[v]];
    DPL_OWNED(dipol_ring) optimal = NULL;
    DPL_TRY(dipol_ring_new(&optimal, ring->domain, names, ring->variables, order, context));
    return dipol_polys_convert(reordered, polys, optimal, context);
}
