#include "extension/extension.h"

static void write_term(dpl_text *text, const fmpz_mpoly_t poly, slong term,
                       const dipol_domain *domain) {
    DPL_LOCAL(fmpz, magnitude);
    fmpz_abs(magnitude, poly->coeffs + term);
    bool negative = fmpz_sgn(poly->coeffs + term) < 0;
    dpl_text_append(text, term ? (negative ? " - " : " + ") : (negative ? "-" : ""));
    size_t start = text->length;
    if (!fmpz_is_one(magnitude))
        dpl_text_append_integer(text, magnitude);
    for (size_t v = 0; v < dpl_domain_symbol_count(domain); v++)
        dpl_text_append_power(
            text, start, domain->parameters[v],
            fmpz_mpoly_get_term_var_exp_ui(poly, term, (slong)v, domain->functions.flint));
    if (text->length == start)
        dpl_text_append(text, "1");
}

void dpl_mpoly_write(dpl_text *text, const fmpz_mpoly_t poly, const dipol_domain *domain) {
    for (slong i = 0; i < poly->length; i++)
        write_term(text, poly, i, domain);
}

static void write_part(dpl_text *text, const fmpz_mpoly_t poly, bool is_denominator,
                       const dipol_domain *domain) {
    DPL_LOCAL(dpl_text, terms);
    dpl_mpoly_write(terms, poly, domain);
    bool enclosed = poly->length > 1 || (is_denominator && strchr(terms->chars, '*'));
    dpl_text_format(text, enclosed ? "(%s)" : "%s", terms->chars);
}

static void write_symbolic(dpl_text *text, const dpl_coeff *a, const dipol_domain *domain) {
    const dpl_mpoly_ring *ring = &domain->functions;
    DPL_MPOLY(top, ring);
    DPL_MPOLY(bottom, ring);
    dpl_coeff_get_mpoly(top, a, domain);
    if (dpl_coeff_has_denominator(a))
        fmpz_mpoly_set(bottom, a->bottom, ring->flint);
    else
        fmpz_mpoly_one(bottom, ring->flint);
    if (domain->extension && !fmpz_is_one(domain->extension->scale)) {
        dpl_mpoly_to_generator(top, domain);
        dpl_mpoly_to_generator(bottom, domain);
        dpl_mpoly_cancel_content(top, bottom, ring);
    }
    write_part(text, top, false, domain);
    if (fmpz_mpoly_is_one(bottom, ring->flint))
        return;
    dpl_text_append(text, "/");
    write_part(text, bottom, true, domain);
}

void dpl_coeff_write(dpl_text *text, const dpl_coeff *a, const dipol_domain *domain) {
    if (dpl_domain_symbol_count(domain) && !dpl_coeff_is_zero(a)) {
        write_symbolic(text, a, domain);
        return;
    }
    dpl_text_append_integer(text, &a->num);
    if (!dpl_coeff_has_denominator(a))
        return;
    dpl_text_append(text, "/");
    dpl_text_append_integer(text, &a->den);
}

void dpl_coeff_write_alone(dpl_text *text, const dpl_coeff *a, const dipol_domain *domain) {
    DPL_LOCAL(dpl_text, factor);
    dpl_coeff_write(factor, a, domain);
    size_t bracket = factor->chars[0] == '(' && !strchr(factor->chars, '/');
    dpl_text_append_bytes(text, factor->chars + bracket, factor->length - 2 * bracket);
}
