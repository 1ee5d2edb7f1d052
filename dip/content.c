/* Contents, primitive parts and monic multiples. */
#include "extension/extension.h"
#include "poly.h"

static void make_monic(dpl_coeff *coeffs, size_t count, const dipol_domain *domain) {
    if (!count || dpl_coeff_is_one(coeffs, domain))
        return;
    DPL_COEFF(inverse, domain);
    dpl_coeff_invert(inverse, coeffs, domain);
    domain->ops->scale_row(coeffs, NULL, count, inverse, domain);
}

static void clear_denominators(dpl_coeff *coeffs, size_t count, const dipol_domain *domain) {
    DPL_COEFF(multiple, domain);
    DPL_COEFF(denominator, domain);
    DPL_COEFF(common, domain);
    for (size_t i = 0; i < count; i++) {
        if (!dpl_coeff_has_denominator(&coeffs[i]))
            continue;
        if (dpl_coeff_is_zero(multiple))
            dpl_coeff_set_si(multiple, 1, domain);
        dpl_coeff_denominator(denominator, &coeffs[i], domain);
        dpl_coeff_gcd(common, multiple, denominator, domain);
        dpl_coeff_divexact(denominator, denominator, common, domain);
        dpl_coeff_mul(multiple, multiple, denominator, domain);
    }
    if (!dpl_coeff_is_zero(multiple))
        domain->ops->scale_row(coeffs, NULL, count, multiple, domain);
}

/* Starting from the smallest coefficient keeps the gcds cheap and reaches 1 soonest. */
static void common_divisor(dpl_coeff *divisor, const dpl_coeff *coeffs, size_t count,
                           const dipol_domain *domain) {
    size_t smallest = 0, smallest_size = dpl_coeff_size(coeffs, domain);
    for (size_t i = 1; i < count; i++) {
        size_t size = dpl_coeff_size(&coeffs[i], domain);
        if (size && size < smallest_size) {
            smallest = i;
            smallest_size = size;
        }
    }
    dpl_coeff_gcd(divisor, &coeffs[smallest], &(dpl_coeff){0}, domain);
    for (size_t i = 0; i < count && !dpl_coeff_is_one(divisor, domain); i++)
        if (i != smallest)
            dpl_coeff_gcd(divisor, divisor, &coeffs[i], domain);
}

/* Over an extension every number is a unit, so the first one is made 1, and then the least positive
 * integer that leaves no denominator. */
static void fix_algebraic_unit(dpl_coeff *coeffs, size_t count, const dipol_domain *domain) {
    DPL_COEFF(unit, domain);
    dpl_coeff_leading_number(unit, coeffs, domain);
    if (!dpl_coeff_is_one(unit, domain)) {
        dpl_coeff_invert(unit, unit, domain);
        domain->ops->scale_row(coeffs, NULL, count, unit, domain);
    }
    clear_denominators(coeffs, count, domain);
}

void dpl_coeffs_make_primitive(dpl_coeff *coeffs, size_t count, const dipol_domain *domain) {
    if (!count || dpl_domain_is_galois_field(domain)) {
        make_monic(coeffs, count, domain);
        return;
    }
    clear_denominators(coeffs, count, domain);
    DPL_COEFF(divisor, domain);
    common_divisor(divisor, coeffs, count, domain);
    if (domain->extension) {
        for (size_t i = 0; i < count && !dpl_coeff_is_one(divisor, domain); i++)
            dpl_coeff_divexact(&coeffs[i], &coeffs[i], divisor, domain);
        fix_algebraic_unit(coeffs, count, domain);
        return;
    }
    /* The unit that fixes the result: a sign, or modulo p the first residue of the first term. */
    if (!fmpz_is_zero(domain->characteristic)) {
        DPL_COEFF(unit, domain);
        dpl_coeff_set_fmpz(unit, coeffs->top->coeffs, domain);
        dpl_coeff_mul(divisor, divisor, unit, domain);
    } else if (dpl_coeff_is_negative(coeffs, domain)) {
        dpl_coeff_neg(divisor, divisor, domain);
    }
    if (!dpl_coeff_is_one(divisor, domain))
        for (size_t i = 0; i < count; i++)
            dpl_coeff_divexact(&coeffs[i], &coeffs[i], divisor, domain);
}

void dipol_poly_primitive(dipol_poly *primitive, const dipol_poly *poly) {
    dpl_poly_set(primitive, poly);
    dpl_coeffs_make_primitive(primitive->coeffs, primitive->length, primitive->ring->domain);
}

void dipol_poly_content(dipol_poly *content, const dipol_poly *poly) {
    DPL_OWNED(dipol_poly) primitive = dipol_poly_new(poly->ring);
    DPL_OWNED(dipol_poly) result = dipol_poly_new(poly->ring);
    dipol_poly_primitive(primitive, poly);
    if (poly->length)
        dpl_coeff_div(dpl_poly_push(result, NULL), poly->coeffs, primitive->coeffs,
                      poly->ring->domain);
    dpl_poly_swap(content, result);
}

void dipol_poly_monic(dipol_poly *monic, const dipol_poly *poly) {
    dpl_poly_set(monic, poly);
    if (monic->ring->domain->is_field)
        make_monic(monic->coeffs, monic->length, monic->ring->domain);
    else
        dipol_poly_primitive(monic, monic);
}
