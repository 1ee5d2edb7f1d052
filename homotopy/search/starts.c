#include "starts.h"
#include "ties.h"

#include <math.h>

/* Of a monomial at a seed, so that the constants stay far inside the range of doubles. */
static const double MOST_BITS = 100;

static double uniform(dpl_random *random) {
    return (double)(dpl_random_next(random) >> 11) * 0x1p-53;
}

/* Plus or minus 2^e, with e between -spread and spread. */
static double random_size(double spread, dpl_random *random) {
    double size = exp2(spread * (2 * uniform(random) - 1));
    return dpl_random_below(random, 2) ? size : -size;
}

/* Appends `coefficient` times `exact`, or times 1 if that is NULL. It rounds the first to a few
 * bits, so that the last bit of a mathematical library seldom matters. */
static void push_term(dipol_poly *poly, const uint32_t *exponents, double coefficient,
                      const dpl_coeff *exact) {
    int exponent = 0;
    double fraction = frexp(coefficient, &exponent);
    DPL_LOCAL(fmpq, value);
    fmpq_set_si(value, lround(fraction * 0x1p30), (ulong)1 << 30);
    (exponent < 0 ? fmpq_div_2exp : fmpq_mul_2exp)(value, value, (ulong)abs(exponent));
    dpl_coeff *pushed = dpl_poly_push(poly, exponents);
    if (dpl_coeff_set_fmpq(pushed, value, poly->ring->domain) && exact)
        dpl_coeff_mul(pushed, pushed, exact, poly->ring->domain);
}

static double coefficient_of(const dipol_poly *poly, size_t term) {
    DPL_LOCAL(fmpq, value);
    (void)dpl_coeff_get_fmpq(value, &poly->coeffs[term], poly->ring->domain);
    return fmpq_get_d(value);
}

static double value_at(const dipol_poly *poly, const double *seed) {
    double sum = 0;
    for (size_t k = 0; k < poly->length; k++) {
        const uint32_t *exponents = dpl_poly_monomial(poly, k);
        double term = coefficient_of(poly, k);
        for (size_t v = 0; v < poly->ring->variables; v++)
            term *= exponents[v] ? pow(seed[2 * v], exponents[v]) : 1;
        sum += term;
    }
    return sum;
}

static void choose_seed(double *seed, const dipol_polys *system, unsigned reach,
                        dpl_random *random) {
    double degree = 1;
    for (size_t i = 0; i < system->count; i++)
        degree = fmax(degree, (double)dipol_poly_degree(system->items[i]));
    double bits = fmin(2.0 * reach, MOST_BITS / degree / 2);
    double common = exp2(bits * (0.5 + uniform(random) / 2));
    for (size_t v = 0; v < system->count; v++) {
        seed[2 * v] = common * random_size(fmin(0.7, 4 / degree) + bits / 4, random);
        seed[2 * v + 1] = 0;
    }
}

static void push_total_degree(dipol_poly *start, const dipol_poly *poly, size_t variable) {
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, poly->ring->variables);
    exponents[variable] = (uint32_t)dipol_poly_degree(poly);
    push_term(start, exponents, 1, NULL);
    push_term(start, NULL, -1, NULL);
}

static int compare_keys(const void *a, const void *b, const void *data) {
    const uint64_t *keys = data;
    uint64_t first = keys[*(const size_t *)a], second = keys[*(const size_t *)b];
    return (first > second) - (first < second);
}

/* Terms with one key get one random factor. Even variants tie terms, and every other pair of
 * variants keeps the sizes of the coefficients. */
static void push_random_terms(dipol_poly *start, const dipol_poly *poly, const uint64_t *keys,
                              unsigned variant, dpl_random *random) {
    DPL_SCRATCH size_t *order = DPL_NEW(size_t, poly->length);
    for (size_t k = 0; k < poly->length; k++)
        order[k] = k;
    dpl_sort(order, poly->length, sizeof *order, compare_keys, keys);
    for (size_t first = 0, end = 0; first < poly->length; first = end) {
        double largest = 0;
        do
            largest = fmax(largest, fabs(coefficient_of(poly, order[end++])));
        while (variant % 2 == 0 && end < poly->length && keys[order[end]] == keys[order[first]]);
        double factor = random_size(1, random) * (variant / 2 % 2 ? 1 : 0.5 / largest);
        for (size_t k = first; k < end; k++)
            push_term(start, dpl_poly_monomial(poly, order[k]), factor, &poly->coeffs[order[k]]);
    }
}

dipol_polys *dpl_start_system(double *seed, dpl_start_kind kind, const dipol_polys *system,
                              unsigned variant, dpl_random *random) {
    dipol_polys *starts = dipol_polys_new(system->ring);
    choose_seed(seed, system, kind == DPL_CONSTANTS ? variant : 0, random);
    DPL_SCRATCH uint64_t *keys = kind == DPL_COEFFICIENTS ? dpl_tie_keys(system) : NULL;
    for (size_t i = 0, terms = 0; i < system->count; terms += system->items[i++]->length) {
        dipol_poly *start = dipol_poly_new(system->ring);
        if (kind == DPL_TOTAL_DEGREE)
            push_total_degree(start, system->items[i], i);
        if (kind == DPL_COEFFICIENTS)
            push_random_terms(start, system->items[i], keys + terms, variant, random);
        if (kind != DPL_TOTAL_DEGREE)
            push_term(start, NULL,
                      -value_at(kind == DPL_CONSTANTS ? system->items[i] : start, seed), NULL);
        dpl_poly_normalise(start);
        dpl_polys_push(starts, start);
    }
    return starts;
}

void dpl_total_degree_point(double *point, const uint32_t *degrees, size_t variables,
                            size_t index) {
    for (size_t v = 0; v < variables; v++) {
        double angle = 2 * M_PI * (double)(index % degrees[v]) / degrees[v];
        point[2 * v] = cos(angle);
        point[2 * v + 1] = sin(angle);
        index /= degrees[v];
    }
}
