#include "terms.h"

dpl_terms *dpl_terms_new(const dipol_domain *domain, size_t length) {
    dpl_terms *terms = DPL_NEW(dpl_terms, 1);
    terms->domain = domain;
    terms->length = length;
    terms->monomials = DPL_NEW(dpl_monomial, length);
    terms->coeffs = DPL_NEW(dpl_coeff, length);
    return terms;
}

void dpl_terms_free(dpl_terms *terms) {
    if (!terms)
        return;
    dpl_free(terms->monomials);
    dpl_coeffs_free(terms->coeffs, terms->length, terms->domain);
    dpl_free(terms);
}

static void make_monic(dpl_terms *terms) {
    const dipol_domain *domain = terms->domain;
    if (dpl_coeff_is_one(terms->coeffs, domain))
        return;
    DPL_COEFF(inverse, domain);
    dpl_coeff_set_si(inverse, 1, domain);
    dpl_coeff_div(inverse, inverse, terms->coeffs, domain);
    domain->ops->scale_row(terms->coeffs, NULL, terms->length, inverse, domain);
}

void dpl_terms_normalise(dpl_terms *terms, dipol_mode mode) {
    if (!terms->length)
        return;
    if (mode == DIPOL_MODE_FIELD)
        make_monic(terms);
    else
        dpl_coeffs_make_primitive(terms->coeffs, terms->length, terms->domain);
    terms->words = 0;
    for (size_t i = 0; i < terms->length; i++)
        terms->words += dpl_coeff_size(terms->coeffs + i, terms->domain);
}

dpl_terms *dpl_terms_from_poly(const dipol_poly *poly, dipol_mode mode, dpl_monomials *table) {
    dpl_terms *terms = dpl_terms_new(table->ring->domain, poly->length);
    for (size_t i = 0; i < poly->length; i++) {
        terms->monomials[i] = dpl_monomial_intern(table, dpl_poly_monomial(poly, i));
        terms->sugar = DPL_MAX(terms->sugar, dpl_monomial_degree(table, terms->monomials[i]));
        dpl_coeff_set(terms->coeffs + i, poly->coeffs + i, terms->domain);
    }
    dpl_terms_normalise(terms, mode);
    return terms;
}

dipol_poly *dpl_terms_to_poly(const dpl_terms *terms, const dpl_monomials *table) {
    dipol_poly *poly = dipol_poly_new(table->ring);
    dpl_poly_reserve(poly, terms->length);
    for (size_t i = 0; i < terms->length; i++) {
        dpl_coeff_set(dpl_poly_push(poly, NULL), terms->coeffs + i, terms->domain);
        dpl_monomial_unpack(dpl_poly_monomial(poly, i), table, terms->monomials[i]);
    }
    return poly;
}

dipol_poly *dpl_terms_to_primitive(const dpl_terms *terms, const dpl_monomials *table) {
    dipol_poly *poly = dpl_terms_to_poly(terms, table);
    if (poly->length)
        dpl_coeffs_make_primitive(poly->coeffs, poly->length, terms->domain);
    return poly;
}
