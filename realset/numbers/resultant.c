#include "numbers/resultant.h"
#include "numbers/real_field.h"

static slong longest(const fmpz_poly_struct *coeffs, slong length) {
    slong most = 0;
    for (slong k = 0; k < length; k++)
        most = DPL_MAX(most, coeffs[k].length);
    return most;
}

/* The most bits of the sum of the moduli of all coefficients. */
static slong log_norm(const fmpz_poly_struct *coeffs, slong length) {
    DPL_LOCAL(fmpz, sum);
    DPL_LOCAL(fmpz, modulus);
    for (slong k = 0; k < length; k++)
        for (slong j = 0; j < coeffs[k].length; j++) {
            fmpz_abs(modulus, coeffs[k].coeffs + j);
            fmpz_add(sum, sum, modulus);
        }
    return (slong)fmpz_bits(sum);
}

static slong total_degree(const fmpz_poly_struct *coeffs, slong length) {
    slong most = 0;
    for (slong k = 0; k < length; k++)
        if (coeffs[k].length)
            most = DPL_MAX(most, k + coeffs[k].length - 1);
    return most;
}

/* Row i of `values` gets the coefficients at places[i]. */
static void evaluate_all(ulong *values, const fmpz_poly_struct *coeffs, slong length,
                         const ulong *places, slong count, nmod_t field) {
    DPL_LOCAL_WITH(nmod_poly, image, field.n);
    for (slong k = 0; k < length; k++) {
        fmpz_poly_get_nmod_poly(image, coeffs + k);
        for (slong i = 0; i < count; i++)
            values[i * length + k] = nmod_poly_evaluate_nmod(image, places[i]);
    }
}

/* False if a leading coefficient vanishes at one of the places. */
static bool resultant_image(nmod_poly_t image, const fmpz_poly_struct *a, slong a_length,
                            const fmpz_poly_struct *b, slong b_length, slong count) {
    DPL_SCRATCH ulong *places = DPL_NEW(ulong, (size_t)(count * (2 + a_length + b_length)));
    ulong *values = places + count, *a_at = values + count, *b_at = a_at + count * a_length;
    for (slong i = 0; i < count; i++)
        places[i] = dpl_hash(image->mod.n, 0) % (image->mod.n / 2) + (ulong)i;
    evaluate_all(a_at, a, a_length, places, count, image->mod);
    evaluate_all(b_at, b, b_length, places, count, image->mod);
    for (slong i = 0; i < count; i++, a_at += a_length, b_at += b_length) {
        if (!a_at[a_length - 1] || !b_at[b_length - 1])
            return false;
        values[i] = _nmod_poly_resultant(a_at, a_length, b_at, b_length, image->mod);
    }
    nmod_poly_interpolate_nmod_vec(image, places, values, count);
    return true;
}

/* By evaluation and interpolation modulo enough primes for a bound on the determinant. */
dipol_status dpl_plane_resultant(fmpz_poly_t resultant, const fmpz_poly_struct *a, slong a_length,
                                 const fmpz_poly_struct *b, slong b_length,
                                 dipol_context *context) {
    if (a_length < b_length)
        return dpl_plane_resultant(resultant, b, b_length, a, a_length, context);
    slong a_other = longest(a, a_length), b_other = longest(b, b_length);
    slong count = 1 + DPL_MIN((a_length - 1) * (b_other - 1) + (b_length - 1) * (a_other - 1),
                              total_degree(a, a_length) * total_degree(b, b_length));
    slong bits =
        (a_length - 1) * log_norm(b, b_length) + (b_length - 1) * log_norm(a, a_length) + 2;
    double primes = 1 + (double)bits / 62;
    double each = (double)(a_length * (a_other + b_length) + b_length * b_other) / 200 +
                  (double)b_length / 4 + sqrt((double)count) / 8 + primes / 200;
    dpl_spend(context, primes * (5 + (double)count * each));
    DPL_LOCAL(fmpz, modulus);
    fmpz_one(modulus);
    fmpz_poly_zero(resultant);
    for (ulong prime = UWORD(1) << 62; (slong)fmpz_bits(modulus) <= bits;) {
        DPL_TRY(dpl_poll(context));
        prime = n_nextprime(prime, 1);
        DPL_LOCAL_WITH(nmod_poly, image, prime);
        if (!resultant_image(image, a, a_length, b, b_length, count))
            continue;
        if (fmpz_is_one(modulus))
            fmpz_poly_set_nmod_poly(resultant, image);
        else
            fmpz_poly_CRT_ui(resultant, resultant, modulus, image, 1);
        fmpz_mul_ui(modulus, modulus, prime);
    }
    return DIPOL_OK;
}

slong dpl_poly_bits(const dipol_poly *poly) {
    slong bits = 0;
    for (size_t i = 0; i < poly->length; i++)
        bits = DPL_MAX(bits, (slong)fmpz_bits(&poly->coeffs[i].num));
    return bits;
}

static dpl_real_poly *to_plane(const dipol_poly *poly, size_t variable, size_t other) {
    dpl_real_poly *plane = dpl_real_poly_new(NULL, dipol_poly_degree_in(poly, variable) + 1);
    for (size_t i = 0; i < poly->length; i++) {
        const uint32_t *monomial = dpl_poly_monomial(poly, i);
        fmpz_poly_set_coeff_fmpz(plane->coeffs + monomial[variable], monomial[other],
                                 &poly->coeffs[i].num);
    }
    return plane;
}

static dipol_status in_the_plane(dipol_poly **resultant, const dipol_poly *a, const dipol_poly *b,
                                 size_t variable, size_t other, dipol_context *context) {
    DPL_OWNED(dpl_real_poly) first = to_plane(a, variable, other);
    DPL_OWNED(dpl_real_poly)
    second = b ? to_plane(b, variable, other) : dpl_real_poly_derivative(first);
    DPL_LOCAL(fmpz_poly, dense);
    DPL_TRY(dpl_plane_resultant(dense, first->coeffs, first->length, second->coeffs, second->length,
                                context));
    if (!b)
        fmpz_poly_div(dense, dense, first->coeffs + first->length - 1);
    *resultant = dpl_poly_from_dense(a->ring, other, dense);
    return DIPOL_OK;
}

static void flatten(fmpz_mpoly_t flat, const dipol_poly *poly, const dpl_mpoly_ring *ring) {
    DPL_SCRATCH ulong *exponents = DPL_NEW(ulong, poly->ring->variables);
    fmpz_mpoly_init(flat, ring->flint);
    for (size_t i = 0; i < poly->length; i++) {
        for (size_t v = 0; v < poly->ring->variables; v++)
            exponents[v] = dpl_poly_monomial(poly, i)[v];
        fmpz_mpoly_push_term_fmpz_ui(flat, &poly->coeffs[i].num, exponents, ring->flint);
    }
    fmpz_mpoly_sort_terms(flat, ring->flint);
}

static dipol_poly *unflatten(const fmpz_mpoly_t flat, const dpl_mpoly_ring *flat_ring,
                             const dipol_ring *ring) {
    DPL_SCRATCH ulong *exponents = DPL_NEW(ulong, ring->variables);
    dipol_poly *poly = dipol_poly_new(ring);
    for (slong i = 0; i < flat->length; i++) {
        fmpz_mpoly_get_term_exp_ui(exponents, flat, i, flat_ring->flint);
        dpl_coeff_set_fmpz(dpl_poly_push(poly, NULL), flat->coeffs + i, ring->domain);
        for (size_t v = 0; v < ring->variables; v++)
            dpl_poly_monomial(poly, (size_t)i)[v] = (uint32_t)exponents[v];
    }
    dpl_poly_normalise(poly);
    return poly;
}

double dpl_monomial_count(size_t variables, size_t degree) {
    double count = 1;
    for (size_t i = 1; i <= DPL_MIN(variables, degree) && count < 1e18; i++)
        count *= (double)(DPL_MAX(variables, degree) + i) / (double)i;
    return count;
}

/* Subresultants cost about the square of the size of the result. */
static double sparse_cost(const dipol_poly *a, const dipol_poly *b, size_t variable) {
    double m = (double)dipol_poly_degree_in(a, variable);
    double n = (double)dipol_poly_degree_in(b, variable) - (a == b);
    double box = 1, others = 0;
    for (size_t v = 0; v < a->ring->variables; v++) {
        double degree =
            m * (double)dipol_poly_degree_in(b, v) + n * (double)dipol_poly_degree_in(a, v);
        box *= v == variable ? 1 : degree + 1;
        others += v != variable && degree > 0;
    }
    double simplex =
        dpl_monomial_count((size_t)others, (size_t)(dipol_poly_degree(a) * dipol_poly_degree(b)));
    double sparse =
        dpl_monomial_count(a->length - 1, (size_t)n) * dpl_monomial_count(b->length - 1, (size_t)m);
    double terms = DPL_MIN(DPL_MIN(box, simplex), sparse);
    double words = 1 + (m * (double)dpl_poly_bits(b) + n * (double)dpl_poly_bits(a)) / 128;
    double product =
        DPL_MIN(terms * terms / 2000, (double)(a->length + b->length) * terms * m * n / 20);
    return 20 + (terms / 2 + product) * words;
}

dipol_status dpl_resultant(dipol_poly **resultant, const dipol_poly *a, const dipol_poly *b,
                           size_t variable, dipol_context *context) {
    size_t others = 0, other = 0;
    for (size_t v = 0; v < a->ring->variables; v++)
        if (v != variable &&
            (dipol_poly_degree_in(a, v) > 0 || (b && dipol_poly_degree_in(b, v) > 0))) {
            others++;
            other = v;
        }
    dpl_count(context, "resultants", 1);
    if (others == 1 && dipol_poly_degree_in(a, variable) > 2 &&
        (!b || dipol_poly_degree_in(b, variable) > 2))
        return in_the_plane(resultant, a, b, variable, other, context);
    dpl_spend(context, sparse_cost(a, b ? b : a, variable));
    DPL_TRY(dpl_poll(context));
    DPL_LOCAL(fmpz, zero);
    DPL_LOCAL_WITH(dpl_mpoly_ring, ring, a->ring->variables, zero);
    fmpz_mpoly_t first, second, result;
    flatten(first, a, ring);
    flatten(second, b ? b : a, ring);
    fmpz_mpoly_init(result, ring->flint);
    bool done = b ? fmpz_mpoly_resultant(result, first, second, (slong)variable, ring->flint)
                  : fmpz_mpoly_discriminant(result, first, (slong)variable, ring->flint);
    done = done && fmpz_mpoly_total_degree_si(result, ring->flint) <= DIPOL_DEGREE_MAX;
    *resultant = done ? unflatten(result, ring, a->ring) : NULL;
    fmpz_mpoly_clear(first, ring->flint);
    fmpz_mpoly_clear(second, ring->flint);
    fmpz_mpoly_clear(result, ring->flint);
    return done ? DIPOL_OK : dpl_fail(context, DIPOL_ERROR_LIMIT, "a resultant is too large");
}

static double factoring_cost(double degree, double terms, double bits) {
    return 20 + (degree * degree * (1 + degree / 100) + terms * degree / 2) * (1 + bits / 2000);
}

dipol_status dpl_dense_factor(fmpz_poly_factor_t factors, const fmpz_poly_t poly,
                              dipol_context *context) {
    dpl_spend(context, factoring_cost((double)poly->length, 0, (double)dpl_dense_bits(poly)));
    DPL_TRY(dpl_poll(context));
    fmpz_poly_factor(factors, poly);
    return DIPOL_OK;
}

dipol_status dpl_counted_factor(dipol_factors **factors, const dipol_poly *poly,
                                dipol_context *context) {
    dpl_spend(context, factoring_cost((double)dipol_poly_degree(poly), (double)poly->length,
                                      (double)dpl_poly_bits(poly)));
    DPL_TRY(dpl_poll(context));
    return dipol_poly_factor(factors, poly, context);
}
