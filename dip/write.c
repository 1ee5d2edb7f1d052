#include "poly.h"

void dpl_poly_write(dpl_text *text, const dipol_poly *poly) {
    const dipol_ring *ring = poly->ring;
    DPL_COEFF(negated, ring->domain);
    if (!poly->length)
        dpl_text_append(text, "0");
    for (size_t i = 0; i < poly->length; i++) {
        const dpl_coeff *coeff = &poly->coeffs[i];
        if (dpl_coeff_is_negative(coeff, ring->domain)) {
            dpl_text_append(text, i ? " - " : "-");
            dpl_coeff_neg(negated, coeff, ring->domain);
            coeff = negated;
        } else if (i) {
            dpl_text_append(text, " + ");
        }
        size_t start = text->length;
        if (!dpl_coeff_is_one(coeff, ring->domain))
            dpl_coeff_write(text, coeff, ring->domain);
        const uint32_t *monomial = dpl_poly_monomial(poly, i);
        for (size_t v = 0; v < ring->variables; v++)
            if (monomial[v])
                dpl_text_append_power(text, start, ring->names[v], monomial[v]);
        if (text->length == start)
            dpl_text_append(text, "1");
    }
}

char *dipol_poly_to_string(const dipol_poly *poly) {
    DPL_LOCAL(dpl_text, text);
    dpl_poly_write(text, poly);
    return dpl_text_take(text);
}
