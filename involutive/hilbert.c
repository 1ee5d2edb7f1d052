/* The Hilbert series from involutive cones. They are disjoint, and a cone of degree d with k
 * multiplicative variables has the series t^d / (1 - t)^k, so the monomials outside them have
 * 1 / (1 - t)^n minus the sum of those. */
#include "cones.h"

#include <flint/fmpq_poly.h>

/* The numerator is dense. */
enum { LARGEST_DEGREE = 10 * 1000 * 1000 };

DPL_DEFINE_LOCAL(fmpq_poly)

struct dipol_involutive_hilbert {
    fmpz_poly_t series; /* the numerator */
    long dimension;
    dipol_poly *numerator, *polynomial;
};

DPL_DEFINE_OWNED(dipol_involutive_hilbert)

/* Under a continuous division it is enough that every prolongation lies in a cone. */
static dipol_status check_cones(dpl_cones *cones, dipol_context *context) {
    bool covered = !dpl_cones_nested(cones);
    for (size_t i = 0; i < cones->count && covered; i++) {
        const dpl_cone *cone = cones->members[i];
        if (dpl_monomial_degree(cones->table, cone->lead) > LARGEST_DEGREE)
            return dpl_fail(context, DIPOL_ERROR_LIMIT,
                            "a Hilbert series takes leading monomials up to degree %d",
                            LARGEST_DEGREE);
        for (size_t v = 0; v < cones->variables && covered; v++)
            covered = cone->multiplicative[v] ||
                      dpl_cones_divisor(cones, dpl_cones_prolong(cones, cone, v));
        DPL_TRY(dpl_poll(context));
    }
    if (!covered)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "the leading monomials are not those of a %s basis", cones->division->name);
    return DIPOL_OK;
}

static void multiply_by_one_minus_t(fmpz_poly_t series) {
    DPL_LOCAL(fmpz_poly, shifted);
    fmpz_poly_shift_left(shifted, series, 1);
    fmpz_poly_sub(series, series, shifted);
}

/* Partial sums divide by 1 - t; false if the last, the value at 1, is not 0. */
static bool divide_by_one_minus_t(fmpz_poly_t series) {
    DPL_LOCAL(fmpz_poly, sums);
    fmpz_poly_set(sums, series);
    for (slong i = 1; i < sums->length; i++)
        fmpz_add(sums->coeffs + i, sums->coeffs + i, sums->coeffs + i - 1);
    if (!fmpz_is_zero(sums->coeffs + sums->length - 1))
        return false;
    fmpz_poly_truncate(sums, sums->length - 1);
    fmpz_poly_swap(series, sums);
    return true;
}

/* The numerator over (1 - t)^n, by Horner's rule in 1 - t. */
static dipol_status sum_cones(fmpz_poly_t series, const dpl_cones *cones, dipol_context *context) {
    DPL_SCRATCH size_t *dimensions = DPL_NEW(size_t, cones->count);
    for (size_t i = 0; i < cones->count; i++)
        for (size_t v = 0; v < cones->variables; v++)
            dimensions[i] += cones->members[i]->multiplicative[v];
    DPL_LOCAL(fmpz, coefficient);
    for (size_t k = 0; k <= cones->variables; k++) {
        DPL_TRY(dpl_poll(context));
        multiply_by_one_minus_t(series);
        for (size_t i = 0; i < cones->count; i++) {
            if (dimensions[i] != k)
                continue;
            slong degree = dpl_monomial_degree(cones->table, cones->members[i]->lead);
            fmpz_poly_get_coeff_fmpz(coefficient, series, degree);
            fmpz_sub_ui(coefficient, coefficient, 1);
            fmpz_poly_set_coeff_fmpz(series, degree, coefficient);
        }
    }
    fmpz_poly_get_coeff_fmpz(coefficient, series, 0);
    fmpz_add_ui(coefficient, coefficient, 1);
    fmpz_poly_set_coeff_fmpz(series, 0, coefficient);
    return DIPOL_OK;
}

/* The sum of c_i binomial(t - i + m, m), for the numerator's coefficients c_i and m one less than
 * the dimension. Each product (t - i + 1) ... (t - i + m) comes from the one before. */
static dipol_status sum_binomials(fmpq_poly_t polynomial, const dipol_involutive_hilbert *hilbert,
                                  dipol_context *context) {
    slong m = hilbert->dimension - 1;
    if (m < 0)
        return DIPOL_OK;
    DPL_LOCAL(fmpz_poly, product);
    DPL_LOCAL(fmpz_poly, factor);
    DPL_LOCAL(fmpz_poly, sum);
    fmpz_poly_one(product);
    fmpz_poly_set_coeff_si(factor, 1, 1);
    for (slong j = 1; j <= m; j++) {
        fmpz_poly_set_coeff_si(factor, 0, j);
        fmpz_poly_mul(product, product, factor);
    }
    for (slong i = 0; i < hilbert->series->length; i++) {
        DPL_TRY(dpl_poll(context));
        fmpz_poly_scalar_addmul_fmpz(sum, product, hilbert->series->coeffs + i);
        fmpz_poly_set_coeff_si(factor, 0, -i);
        fmpz_poly_mul(product, product, factor);
        fmpz_poly_set_coeff_si(factor, 0, m - i);
        fmpz_poly_div(product, product, factor);
    }
    DPL_LOCAL(fmpz, factorial);
    fmpz_fac_ui(factorial, (ulong)m);
    fmpq_poly_set_fmpz_poly(polynomial, sum);
    fmpq_poly_scalar_div_fmpz(polynomial, polynomial, factorial);
    return DIPOL_OK;
}

static dipol_status write_polynomials(dipol_involutive_hilbert *hilbert, dipol_context *context) {
    DPL_OWNED(dipol_domain) rationals = dipol_domain_new_rationals();
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(dipol_ring_new(&ring, rationals, (const char *[]){"t"}, 1, DIPOL_LEX, context));
    hilbert->numerator = dpl_poly_from_dense(ring, 0, hilbert->series);

    DPL_LOCAL(fmpq_poly, polynomial);
    DPL_LOCAL(fmpz_poly, integral);
    DPL_TRY(sum_binomials(polynomial, hilbert, context));
    fmpq_poly_get_numerator(integral, polynomial);
    hilbert->polynomial = dpl_poly_from_dense(ring, 0, integral);
    DPL_COEFF(denominator, rationals);
    dpl_coeff_set_fmpz(denominator, fmpq_poly_denref(polynomial), rationals);
    for (size_t i = 0; i < hilbert->polynomial->length; i++)
        dpl_coeff_div(hilbert->polynomial->coeffs + i, hilbert->polynomial->coeffs + i, denominator,
                      rationals);
    return DIPOL_OK;
}

dipol_status dipol_involutive_hilbert_new(dipol_involutive_hilbert **hilbert,
                                          const dipol_polys *basis, const dipol_division *division,
                                          dipol_context *context) {
    *hilbert = NULL;
    DPL_OWNED(dipol_polys) leads = dpl_polys_leading_monomials(basis);
    DPL_OWNED(dpl_cones) cones = dpl_cones_from_polys(leads, division);
    DPL_TRY(check_cones(cones, context));
    DPL_OWNED(dipol_involutive_hilbert) result = DPL_NEW(dipol_involutive_hilbert, 1);
    fmpz_poly_init(result->series);
    DPL_TRY(sum_cones(result->series, cones, context));
    result->dimension = fmpz_poly_is_zero(result->series) ? -1 : (long)cones->variables;
    while (result->dimension > 0 && divide_by_one_minus_t(result->series))
        result->dimension--;
    DPL_TRY(write_polynomials(result, context));
    *hilbert = DPL_TAKE(result);
    return DIPOL_OK;
}

void dipol_involutive_hilbert_free(dipol_involutive_hilbert *hilbert) {
    if (!hilbert)
        return;
    fmpz_poly_clear(hilbert->series);
    dipol_poly_free(hilbert->numerator);
    dipol_poly_free(hilbert->polynomial);
    dpl_free(hilbert);
}

void dipol_involutive_hilbert_function(mpz_t value, const dipol_involutive_hilbert *hilbert,
                                       uint32_t degree) {
    DPL_LOCAL(fmpz, sum);
    DPL_LOCAL(fmpz, binomial);
    if (hilbert->dimension <= 0) {
        fmpz_poly_get_coeff_fmpz(sum, hilbert->series, degree);
    } else {
        ulong m = (ulong)hilbert->dimension - 1;
        for (ulong i = 0; i <= degree && i < (ulong)hilbert->series->length; i++) {
            fmpz_bin_uiui(binomial, degree - i + m, m);
            fmpz_addmul(sum, binomial, hilbert->series->coeffs + i);
        }
    }
    fmpz_get_mpz(value, sum);
}

const dipol_poly *dipol_involutive_hilbert_numerator(const dipol_involutive_hilbert *hilbert) {
    return hilbert->numerator;
}

long dipol_involutive_hilbert_dimension(const dipol_involutive_hilbert *hilbert) {
    return hilbert->dimension;
}

const dipol_poly *dipol_involutive_hilbert_polynomial(const dipol_involutive_hilbert *hilbert) {
    return hilbert->polynomial;
}

uint32_t dipol_involutive_hilbert_regularity(const dipol_involutive_hilbert *hilbert) {
    return hilbert->dimension < 0
               ? 0
               : (uint32_t)DPL_MAX(hilbert->series->length - hilbert->dimension, 0);
}
