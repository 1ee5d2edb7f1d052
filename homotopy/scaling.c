#include "scaling.h"

#include <math.h>

/* Keeps a direction in which all equations are homogeneous at exponent 0. */
static const double RIDGE = 1e-6;
/* A coefficient that scaling has lengthened by more bits could not have been a double. */
static const double LONGEST_SHIFT = 1e8;

enum { MOST_FITS = 60 };
/* Bits by which a term may differ from the others of its equation before its weight falls. A term
 * that is too small does little harm, so it soon stops pulling the fit. */
static const double SLACK_ABOVE = 8, SLACK_BELOW = 2;

/* For each term of the system in turn. */
typedef struct {
    double size, weight;
} term;

static double binary_size(const dipol_poly *poly, size_t k) {
    DPL_LOCAL(fmpq, value);
    (void)dpl_coeff_get_fmpq(value, &poly->coeffs[k], poly->ring->domain);
    return (double)fmpz_bits(fmpq_numref(value)) - (double)fmpz_bits(fmpq_denref(value));
}

static double shift_of(const dipol_poly *poly, size_t k, const double *exponents) {
    double shift = 0;
    for (size_t v = 0; v < poly->ring->variables; v++)
        shift += exponents[v] * dpl_poly_monomial(poly, k)[v];
    return shift;
}

/* Rows have n + 1 entries, the last for the right side. Centring the terms of an equation
 * eliminates its own factor from the problem. */
static void add_normal_equations(double *matrix, const dipol_poly *poly, const term *terms) {
    size_t n = poly->ring->variables;
    DPL_SCRATCH double *sums = DPL_NEW(double, n + 1);
    double total = 0;
    for (size_t k = 0; k < poly->length; k++) {
        const uint32_t *exponents = dpl_poly_monomial(poly, k);
        total += terms[k].weight;
        sums[n] -= terms[k].weight * terms[k].size;
        for (size_t i = 0; i < n; i++) {
            double weighted = terms[k].weight * exponents[i];
            sums[i] += weighted;
            for (size_t j = 0; j <= n && exponents[i]; j++)
                matrix[i * (n + 1) + j] += weighted * (j < n ? exponents[j] : -terms[k].size);
        }
    }
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= n && sums[i] != 0; j++)
            matrix[i * (n + 1) + j] -= sums[i] * sums[j] / total;
}

/* The matrix is positive definite, so it needs no pivoting. */
static dipol_status solve(double *exponents, double *matrix, size_t n, dipol_context *context) {
    for (size_t k = 0; k < n; k++) {
        DPL_TRY(dpl_poll(context));
        double *pivot_row = matrix + k * (n + 1);
        pivot_row[k] += RIDGE;
        for (size_t i = k + 1; i < n; i++) {
            double *row = matrix + i * (n + 1), factor = row[k] / pivot_row[k];
            for (size_t j = k; j <= n && factor != 0; j++)
                row[j] -= factor * pivot_row[j];
        }
    }
    for (size_t k = n; k-- > 0;) {
        const double *row = matrix + k * (n + 1);
        double sum = row[n];
        for (size_t j = k + 1; j < n; j++)
            sum -= row[j] * exponents[j];
        exponents[k] = fabs(sum / row[k]) < LONGEST_SHIFT ? sum / row[k] : 0;
    }
    return DIPOL_OK;
}

/* Returns the largest factor by which a weight has changed. */
static double reweigh(term *terms, const dipol_poly *poly, const double *exponents) {
    double sum = 0, total = 0, change = 1;
    for (size_t k = 0; k < poly->length; k++) {
        sum += terms[k].weight * (terms[k].size + shift_of(poly, k, exponents));
        total += terms[k].weight;
    }
    for (size_t k = 0; k < poly->length; k++) {
        double excess = terms[k].size + shift_of(poly, k, exponents) - sum / total;
        double weight = 1 / fmax(1, fmax(excess / SLACK_ABOVE, -excess / SLACK_BELOW));
        change = fmax(change, fmax(weight / terms[k].weight, terms[k].weight / weight));
        terms[k].weight = weight;
    }
    return change;
}

static dipol_status fit(double *exponents, const dipol_polys *system, dipol_context *context) {
    size_t n = system->count;
    DPL_SCRATCH size_t *starts = DPL_NEW(size_t, n + 1);
    for (size_t i = 0; i < n; i++)
        starts[i + 1] = starts[i] + system->items[i]->length;
    DPL_SCRATCH term *terms = DPL_NEW(term, starts[n]);
    for (size_t i = 0; i < n; i++)
        for (size_t k = 0; k < system->items[i]->length; k++)
            terms[starts[i] + k] = (term){binary_size(system->items[i], k), 1};
    double change = HUGE_VAL;
    for (int round = 0; round < MOST_FITS && change > 1.02; round++) {
        DPL_SCRATCH double *matrix = DPL_NEW(double, (n + 1) * n);
        for (size_t i = 0; i < n; i++)
            add_normal_equations(matrix, system->items[i], terms + starts[i]);
        DPL_TRY(solve(exponents, matrix, n, context));
        change = 1;
        for (size_t i = 0; i < n; i++)
            change = fmax(change, reweigh(terms + starts[i], system->items[i], exponents));
    }
    return DIPOL_OK;
}

static dipol_status scale(dipol_poly *poly, const double *exponents, dipol_context *context) {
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
    DPL_SCRATCH double *fitted = DPL_NEW(double, n);
    DPL_TRY(fit(fitted, system, context));
    for (size_t v = 0; v < n; v++) {
        exponents[v] = lround(fitted[v]);
        fitted[v] = (double)exponents[v];
    }
    DPL_OWNED(dipol_domain) rationals = dipol_domain_new_rationals();
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_over(system->ring, rationals);
    DPL_OWNED(dipol_polys) result = NULL;
    DPL_TRY(dipol_polys_convert(&result, system, ring, context));
    for (size_t i = 0; i < result->count; i++)
        DPL_TRY(scale(result->items[i], fitted, context));
    *scaled = DPL_TAKE(result);
    return DIPOL_OK;
}
