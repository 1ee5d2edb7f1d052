/* Polynomials as functions on a finite field. */
#include "field_points/field_points.h"

dipol_polys *dpl_polys_with_value(const dipol_polys *list, size_t variable,
                                  const dpl_coeff *value) {
    const dipol_domain *field = list->ring->domain;
    dipol_polys *images = dipol_polys_copy(list);
    DPL_COEFF(power, field);
    for (size_t i = 0; i < images->count; i++) {
        dipol_poly *poly = images->items[i];
        bool occurs = false;
        for (size_t term = 0; term < poly->length; term++) {
            uint32_t *exponent = &dpl_poly_monomial(poly, term)[variable];
            if (!*exponent)
                continue;
            dpl_coeff_pow(power, value, *exponent, field);
            dpl_coeff_mul(&poly->coeffs[term], &poly->coeffs[term], power, field);
            *exponent = 0;
            occurs = true;
        }
        if (occurs)
            dpl_poly_normalise(poly);
    }
    return images;
}

dipol_poly *dpl_field_equation(const dipol_ring *ring, size_t variable, ulong size) {
    dipol_poly *power = dpl_poly_new_variable(ring, variable);
    DPL_OWNED(dipol_poly) itself = dipol_poly_copy(power);
    power->exponents[variable] = (uint32_t)size;
    dpl_poly_sub(power, power, itself);
    return power;
}

dipol_polys *dpl_polys_as_functions(const dipol_polys *list, ulong size) {
    dipol_polys *result = dipol_polys_copy(list);
    for (size_t i = 0; i < result->count; i++) {
        dipol_poly *poly = result->items[i];
        for (size_t k = 0; k < poly->length * list->ring->variables; k++)
            if (poly->exponents[k] >= size)
                poly->exponents[k] = (uint32_t)((poly->exponents[k] - 1) % (size - 1) + 1);
        dpl_poly_normalise(poly);
    }
    return result;
}
