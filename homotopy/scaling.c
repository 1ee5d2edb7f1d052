#include "scaling.h"

#include <math.h>

/* Keeps a direction in which all equations are homogeneous at exponent 0. */
static const double RIDGE = 1e-6;
/* A coefficient that scaling has lengthened by more bits could not have been a double. */
static const double LONGEST_SHIFT = 1e8;

static double binary_size(const dipol_poly *poly, size_t term) {
    DPL_LOCAL(fmpq, value);
    (void)dpl_coeff_get_fmpq(value, &poly->coeffs[term], poly->ring->domain);
    return (double)fmpz_bits(fmpq_numref(value)) - (double)fmpz_bits(fmpq_denref(value));
}

/* Rows have n + 1 entries, the last for the right side. Centring the terms of an equation
 * eliminates its own factor from the problem. */
static void add_normal_equations(double *matrix, const dipol_poly *poly) {
    size_t n = poly->ring->variables;
    DPL_SCRATCH double *sums = DPL_NEW(double, n + 1);
    for (size_t k = 0; k < poly->length; k++) {
        const uint32_t *exponents = dpl_poly_monomial(poly, k);
        double size = binary_size(poly, k);
        sums[n] -= size;
        for (size_t i = 0; i < n; i++) {
            if (!exponents[i])
                continue;
            sums[i] += exponents[i];
            for (size_t j = 0; j <= n; j++)
                matrix[i * (n + 1) + j] += exponents[i] * (j < n ? exponents[j] : -size);
        }
    }
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= n && sums[i] != 0; j++)
            matrix[i * (n + 1) + j] -= sums[i] * sums[j] / (double)poly->length;
}

/* The matrix is positive definite, so it needs no pivoting. */
static dipol_status solve(slong *exponents, double *matrix, size_t n, dipol_context *context) {
    for (size_t k = 0; k < n; k++) {
        DPL_TRY(dpl_poll(context));
        const double *pivot_row = matrix + k * (n + 1);
        for (size_t i = 0; i < n; i++) {
            double *row = matrix + i * (n + 1), factor = row[k] / pivot_row[k];
            for (size_t j = k; j <= n && i != k; j++)
                row[j] -= factor * pivot_row[j];
        }
    }
    for (size_t k = 0; k < n; k++) {
        double exponent = matrix[k * (n + 1) + n] / matrix[k * (n + 1) + k];
        exponents[k] = fabs(exponent) < LONGEST_SHIFT ? lround(exponent) : 0;
    }
    return DIPOL_OK;
}

static double shift_of(const dipol_poly *poly, size_t term, const slong *exponents) {
    double shift = 0;
    for (size_t v = 0; v < poly->ring->variables; v++)
        shift += (double)exponents[v] * dpl_poly_monomial(poly, term)[v];
    return shift;
}

static dipol_status scale(dipol_poly *poly, const slong *exponents, dipol_context *context) {
    double largest = -HUGE_VAL;
    for (size_t k = 0; k < poly->length; k++)
        largest = fmax(largest, binary_size(poly, k) + shift_of(poly, k, exponents));
    DPL_LOCAL(fmpq, value);
    for (size_t k = 0; k < poly->length; k++) {
        double shift = shift_of(poly, k, exponents) - largest;
        if (fabs(shift) > LONGEST_SHIFT)
            return dpl_fail(context, DIPOL_ERROR_LIMIT,
                            "the coefficients differ too much in size for path tracking");
        (void)dpl_coeff_get_fmpq(value, &poly->coeffs[k], poly->ring->domain);
        (shift < 0 ? fmpq_div_2exp : fmpq_mul_2exp)(value, value, (ulong)fabs(shift));
        if (!dpl_coeff_set_fmpq(&poly->coeffs[k], value, poly->ring->domain))
            return dpl_fail(context, DIPOL_ERROR_INTERNAL, "a scaled system is not over Q");
    }
    return DIPOL_OK;
}

dipol_status dpl_scale_system(dipol_polys **scaled, slong *exponents, const dipol_polys *system,
                              dipol_context *context) {
    *scaled = NULL;
    size_t n = system->ring->variables;
    DPL_SCRATCH double *matrix = DPL_NEW(double, (n + 1) * n);
    for (size_t i = 0; i < system->count; i++)
        add_normal_equations(matrix, system->items[i]);
    for (size_t i = 0; i < n; i++)
        matrix[i * (n + 1) + i] += RIDGE;
    DPL_TRY(solve(exponents, matrix, n, context));
    DPL_OWNED(dipol_domain) rationals = dipol_domain_new_rationals();
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_over(system->ring, rationals);
    DPL_OWNED(dipol_polys) result = NULL;
    DPL_TRY(dipol_polys_convert(&result, system, ring, context));
    for (size_t i = 0; i < result->count; i++)
        DPL_TRY(scale(result->items[i], exponents, context));
    *scaled = DPL_TAKE(result);
    return DIPOL_OK;
}
