/* Functional decomposition (Kozen and Landau 1989).
 *
 * Input: f in one variable. Output: simple polynomials whose composition is f.
 * If f = g(h) with g of degree r, then h^r and f agree in their first deg h terms, which determines
 * h without factoring unless the characteristic divides r. In that case h is sought among the
 * divisors of f - f(0). An inner polynomial of the least degree is simple. */
#include "buchberger/reducer.h"
#include "ideal.h"

#include <flint/ulong_extras.h>

typedef struct {
    size_t variable;
    dipol_context *context;
} setting;

static uint32_t degree_of(const dipol_poly *poly) {
    return (uint32_t)DPL_MAX(dipol_poly_degree(poly), 0);
}

/* The terms of `poly` with a power k of the variable in [low, high), which becomes offset + sign k.
 */
static dipol_poly *window(const dipol_poly *poly, uint32_t low, uint32_t high, long offset,
                          long sign, const setting *in) {
    dipol_poly *result = dipol_poly_new(poly->ring);
    for (size_t i = 0; i < poly->length; i++) {
        uint32_t power = dpl_poly_monomial(poly, i)[in->variable];
        if (power < low || power >= high)
            continue;
        dpl_coeff_set(dpl_poly_push(result, NULL), &poly->coeffs[i], poly->ring->domain);
        dpl_poly_monomial(result, result->length - 1)[in->variable] =
            (uint32_t)(offset + sign * power);
    }
    dpl_poly_normalise(result);
    return result;
}

/* Power series are cut off before the power `precision`. */
static dipol_status series_multiply(dipol_poly *product, const dipol_poly *factor,
                                    uint32_t precision, const setting *in) {
    DPL_TRY(dipol_poly_mul(product, product, factor, in->context));
    DPL_OWNED(dipol_poly) cut = window(product, 0, precision, 0, 1, in);
    dpl_poly_swap(product, cut);
    return DIPOL_OK;
}

static dipol_status series_multiply_by_power(dipol_poly *product, const dipol_poly *base,
                                             uint32_t exponent, uint32_t precision,
                                             const setting *in) {
    DPL_OWNED(dipol_poly) square = dipol_poly_copy(base);
    for (; exponent; exponent /= 2) {
        if (exponent % 2)
            DPL_TRY(series_multiply(product, square, precision, in));
        if (exponent > 1)
            DPL_TRY(series_multiply(square, square, precision, in));
    }
    return DIPOL_OK;
}

/* The only candidate for h. Reversed, it is the r-th root of the reversed f; Newton's iteration
 * gives the inverse of that root, and divides by nothing but r. */
static dipol_status approximate_root(dipol_poly **inner, const dipol_poly *monic, uint32_t degree,
                                     const setting *in) {
    const dipol_domain *domain = monic->ring->domain;
    uint32_t total = degree_of(monic), r = total / degree;
    DPL_OWNED(dipol_poly) series = window(monic, total - degree + 1, total + 1, total, -1, in);
    DPL_OWNED(dipol_poly) inverse = dpl_poly_new_si(monic->ring, 1);
    DPL_COEFF(reciprocal, domain);
    dpl_coeff_set_si(reciprocal, r, domain);
    dpl_coeff_div(reciprocal, inverse->coeffs, reciprocal, domain);
    for (uint32_t precision = 1; precision < degree;) {
        precision = DPL_MIN(2 * precision, degree);
        DPL_OWNED(dipol_poly) error = dipol_poly_copy(series);
        DPL_TRY(series_multiply_by_power(error, inverse, r, precision, in));
        DPL_OWNED(dipol_poly) step = window(error, 1, precision, 0, 1, in);
        DPL_TRY(series_multiply(step, inverse, precision, in));
        dpl_poly_scale(step, reciprocal);
        dpl_poly_sub(inverse, inverse, step);
    }
    DPL_TRY(series_multiply_by_power(series, inverse, r - 1, degree, in));
    *inner = window(series, 0, degree, degree, -1, in);
    return DIPOL_OK;
}

/* The g with poly = g(inner), or NULL, from the leading term down. */
static dipol_status find_outer(dipol_poly **outer, const dipol_poly *poly, const dipol_poly *inner,
                               const setting *in) {
    DPL_OWNED(dipol_poly) rest = dipol_poly_copy(poly);
    DPL_OWNED(dipol_poly) result = dipol_poly_new(poly->ring);
    DPL_OWNED(dipol_poly) power = dipol_poly_new(poly->ring);
    uint32_t step = degree_of(inner);
    while (rest->length) {
        if (degree_of(rest) % step)
            return DIPOL_OK;
        uint32_t exponent = degree_of(rest) / step;
        DPL_TRY(degree_of(power) == (exponent + 1) * step
                    ? dipol_poly_divexact(power, power, inner, in->context)
                    : dipol_poly_pow(power, inner, exponent, in->context));
        dpl_coeff_set(dpl_poly_push(result, NULL), rest->coeffs, poly->ring->domain);
        dpl_poly_monomial(result, result->length - 1)[in->variable] = exponent;
        DPL_OWNED(dipol_poly) term = dipol_poly_copy(power);
        dpl_poly_scale(term, rest->coeffs);
        dpl_poly_sub(rest, rest, term);
        DPL_TRY(dpl_poll(in->context));
    }
    *outer = DPL_TAKE(result);
    return DIPOL_OK;
}

typedef struct {
    const dipol_poly *poly;
    uint32_t degree; /* of the inner polynomial */
    dipol_poly *outer, *inner;
} attempt;

static void attempt_clear(attempt *found) {
    dipol_poly_free(found->outer);
    dipol_poly_free(found->inner);
}

static dipol_status try_inner(attempt *found, const dipol_poly *candidate, const setting *in) {
    if (!dpl_poly_monomial(candidate, candidate->length - 1)[in->variable])
        return DIPOL_OK;
    dipol_poly_free(found->inner);
    found->inner = dipol_poly_copy(candidate);
    dipol_poly_monic(found->inner, found->inner);
    return find_outer(&found->outer, found->poly, found->inner, in);
}

/* Tries the multiples of `divisor` by the factors from `index` on. */
static dipol_status try_divisors(attempt *found, const dipol_poly *divisor,
                                 const dipol_factors *factors, size_t index, const setting *in) {
    DPL_TRY(dpl_poll(in->context));
    if (degree_of(divisor) == found->degree)
        return try_inner(found, divisor, in);
    if (index == factors->bases->count)
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) multiple = dipol_poly_copy(divisor);
    for (uint32_t k = 0;
         k <= factors->exponents[index] && degree_of(multiple) <= found->degree && !found->outer;
         k++) {
        DPL_TRY(try_divisors(found, multiple, factors, index + 1, in));
        DPL_TRY(dipol_poly_mul(multiple, multiple, factors->bases->items[index], in->context));
    }
    return DIPOL_OK;
}

static dipol_status try_degree(attempt *found, const setting *in) {
    const dipol_ring *ring = found->poly->ring;
    const fmpz *characteristic = ring->domain->characteristic;
    uint32_t total = degree_of(found->poly), r = total / found->degree;
    DPL_OWNED(dipol_poly) monic = window(found->poly, 1, total + 1, 0, 1, in);
    dipol_poly_monic(monic, monic);
    if (fmpz_is_zero(characteristic) || fmpz_cmp_ui(characteristic, r) > 0 ||
        r % fmpz_get_ui(characteristic)) {
        DPL_OWNED(dipol_poly) root = NULL;
        DPL_TRY(approximate_root(&root, monic, found->degree, in));
        return try_inner(found, root, in);
    }
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_OWNED(dipol_poly) one = dpl_poly_new_si(ring, 1);
    DPL_TRY(dipol_poly_factor(&factors, monic, in->context));
    return try_divisors(found, one, factors, 0, in);
}

static dipol_status append_parts(dipol_polys *parts, const dipol_poly *poly, const setting *in) {
    DPL_CLEANUP(attempt_clear) attempt found = {.poly = poly};
    uint32_t total = degree_of(poly);
    /* The divisors up to the square root, and then their cofactors. */
    uint32_t root = (uint32_t)n_sqrt(total);
    for (uint32_t k = 2; !found.outer && k < 2 * root; k++) {
        uint32_t divisor = k <= root ? k : 2 * root + 1 - k;
        found.degree = k <= root ? divisor : total / divisor;
        if (found.degree > 1 && total % divisor == 0)
            DPL_TRY(try_degree(&found, in));
    }
    if (found.outer)
        DPL_TRY(append_parts(parts, found.outer, in));
    dpl_polys_push(parts, dipol_poly_copy(found.outer ? found.inner : poly));
    return DIPOL_OK;
}

dipol_status dipol_poly_decompose(dipol_polys **parts, const dipol_poly *poly,
                                  dipol_context *context) {
    *parts = NULL;
    setting in = {.context = context};
    size_t occurring = 0;
    for (size_t v = 0; v < poly->ring->variables; v++)
        if (dipol_poly_degree_in(poly, v) > 0) {
            in.variable = v;
            occurring++;
        }
    if (occurring != 1)
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "functional decomposition needs a polynomial in one variable, not in %zu",
                        occurring);
    DPL_OWNED(dipol_polys) given = dipol_polys_new(poly->ring);
    dpl_polys_push(given, dipol_poly_copy(poly));
    DPL_OWNED(dipol_polys) over_field = dpl_polys_over_field(given);
    DPL_OWNED(dipol_polys) result = dipol_polys_new(over_field->ring);
    DPL_TRY(append_parts(result, over_field->items[0], &in));
    *parts = DPL_TAKE(result);
    return DIPOL_OK;
}
