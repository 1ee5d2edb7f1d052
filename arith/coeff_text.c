#include "domain.h"

static void write_term(dpl_text *text, const fmpz_mpoly_t poly, slong term,
                       const dipol_domain *domain) {
    DPL_LOCAL(fmpz, magnitude);
    fmpz_abs(magnitude, poly->coeffs + term);
    bool negative = fmpz_sgn(poly->coeffs + term) < 0;
    dpl_text_append(text, term ? (negative ? " - " : " + ") : (negative ? "-" : ""));
    size_t start = text->length;
    if (!fmpz_is_one(magnitude))
        dpl_text_append_integer(text, magnitude);
    for (size_t v = 0; v < domain->parameter_count; v++)
        dpl_text_append_power(
            text, start, domain->parameters[v],
            fmpz_mpoly_get_term_var_exp_ui(poly, term, (slong)v, domain->functions.flint));
    if (text->length == start)
        dpl_text_append(text, "1");
}

static void write_part(dpl_text *text, const fmpz_mpoly_t poly, bool is_denominator,
                       const dipol_domain *domain) {
    DPL_LOCAL(dpl_text, terms);
    for (slong i = 0; i < poly->length; i++)
        write_term(terms, poly, i, domain);
    bool enclosed = poly->length > 1 || (is_denominator && strchr(terms->chars, '*'));
    dpl_text_format(text, enclosed ? "(%s)" : "%s", terms->chars);
}

void dpl_coeff_write(dpl_text *text, const dpl_coeff *a, const dipol_domain *domain) {
    bool parametric = domain->parameter_count && a->top;
    if (parametric)
        write_part(text, a->top, false, domain);
    else
        dpl_text_append_integer(text, &a->num);
    if (!dpl_coeff_has_denominator(a))
        return;
    dpl_text_append(text, "/");
    if (parametric)
        write_part(text, a->bottom, true, domain);
    else
        dpl_text_append_integer(text, &a->den);
}
