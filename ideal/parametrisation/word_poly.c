#include "word_poly.h"

void dpl_word_field_init(dpl_word_field *field, uint32_t prime, size_t capacity,
                         const dipol_context *context) {
    dpl_moduli_init_one(&field->moduli, prime);
    nmod_init(&field->modulus, prime);
    field->kernels = context->kernels;
    field->capacity = capacity;
}

void dpl_word_poly_init(dpl_word_poly *poly, const dpl_word_field *field) {
    uint32_t *padded = dpl_alloc_aligned(field->capacity + 3 * (size_t)DPL_LANES, sizeof *padded);
    *poly = (dpl_word_poly){field, padded + DPL_LANES, 0};
}

void dpl_word_poly_clear(dpl_word_poly *poly) {
    dpl_free_aligned(poly->coeffs - DPL_LANES);
}

/* Ends the polynomial after at most `length` coefficients, of the `written` that may be non-zero.
 */
static void settle(dpl_word_poly *poly, size_t length, size_t written) {
    if (written > length)
        memset(poly->coeffs + length, 0, (written - length) * sizeof(uint32_t));
    while (length && !poly->coeffs[length - 1])
        length--;
    poly->length = length;
}

static void swap(dpl_word_poly *a, dpl_word_poly *b) {
    dpl_word_poly held = *a;
    *a = *b;
    *b = held;
}

void dpl_word_poly_set(dpl_word_poly *poly, const uint32_t *coeffs, size_t count) {
    if (count)
        memmove(poly->coeffs, coeffs, count * sizeof *coeffs);
    settle(poly, count, poly->length);
}

void dpl_word_poly_from_flint(dpl_word_poly *poly, const nmod_poly_t source) {
    for (slong i = 0; i < source->length; i++)
        poly->coeffs[i] = (uint32_t)source->coeffs[i];
    settle(poly, (size_t)source->length, poly->length);
}

void dpl_word_poly_to_flint(nmod_poly_t out, const dpl_word_poly *poly) {
    nmod_poly_zero(out);
    for (size_t i = poly->length; i--;)
        nmod_poly_set_coeff_ui(out, (slong)i, poly->coeffs[i]);
}

bool dpl_word_poly_equal(const dpl_word_poly *a, const dpl_word_poly *b) {
    return a->length == b->length &&
           memcmp(a->coeffs, b->coeffs, a->length * sizeof(uint32_t)) == 0;
}

void dpl_word_poly_add_multiple(dpl_word_poly *poly, const dpl_word_poly *other, uint32_t factor,
                                size_t shift) {
    /* Aligned stores: a load that straddles two recent stores stalls. `other` has zeros before it.
     */
    size_t lead_in = shift % DPL_LANES;
    poly->field->kernels->add_multiple(poly->coeffs + shift - lead_in, other->coeffs - lead_in,
                                       other->length + lead_in, factor, &poly->field->moduli);
    settle(poly, DPL_MAX(poly->length, other->length + shift), 0);
}

static void scale(dpl_word_poly *poly, uint32_t factor) {
    dpl_lanes factors = dpl_lanes_all(factor);
    poly->field->kernels->scale((dpl_lanes *)poly->coeffs,
                                (poly->length + DPL_LANES - 1) / DPL_LANES, &factors,
                                &poly->field->moduli);
}

static uint32_t inverse_of_lead(const dpl_word_poly *poly) {
    return (uint32_t)n_invmod(poly->coeffs[poly->length - 1], poly->field->modulus.n);
}

void dpl_word_poly_derivative(dpl_word_poly *out, const dpl_word_poly *poly) {
    for (size_t i = 1; i < poly->length; i++)
        out->coeffs[i - 1] = (uint32_t)(poly->coeffs[i] * i % poly->field->modulus.n);
    settle(out, poly->length ? poly->length - 1 : 0, out->length);
}

/* Coefficients `start` to `start` + 15 of a correlation. */
static void correlate_chunk(dpl_lanes *chunk, const uint32_t *scalars, size_t scalar_count,
                            const dpl_word_poly *poly, ptrdiff_t start) {
    ptrdiff_t first = DPL_MAX(1 - DPL_LANES - start, 0);
    ptrdiff_t end = DPL_MIN((ptrdiff_t)poly->length - start, (ptrdiff_t)scalar_count);
    if (first < end)
        poly->field->kernels->correlate(chunk, scalars + first, poly->coeffs + (start + first),
                                        (size_t)(end - first), &poly->field->moduli);
    else
        *chunk = dpl_lanes_all(0);
}

void dpl_word_poly_correlate(dpl_word_poly *out, size_t count, const uint32_t *scalars,
                             size_t scalar_count, const dpl_word_poly *poly, ptrdiff_t offset) {
    size_t k = 0;
    for (; k < count; k += DPL_LANES)
        correlate_chunk((dpl_lanes *)(out->coeffs + k), scalars, scalar_count, poly,
                        (ptrdiff_t)k + offset);
    settle(out, count, DPL_MAX(k, out->length));
}

/* Long division by chunks from the top. Each first gains all that the quotient so far adds to it,
 * in one correlation. */
void dpl_word_poly_reduce(dpl_word_poly *poly, const dpl_word_poly *modulus) {
    const dpl_word_field *field = poly->field;
    size_t degree = modulus->length - 1, known = 0;
    if (poly->length <= degree)
        return;
    size_t steps = poly->length - degree;
    uint32_t prime = (uint32_t)field->modulus.n;
    DPL_SCRATCH uint32_t *minus_quotient = DPL_NEW(uint32_t, steps); /* from the top */
    for (size_t chunk = (poly->length + DPL_LANES - 1) / DPL_LANES; chunk--;) {
        size_t start = chunk * DPL_LANES;
        uint32_t *coeffs = poly->coeffs + start;
        dpl_lanes gain;
        correlate_chunk(&gain, minus_quotient, known, modulus,
                        (ptrdiff_t)start + 1 - (ptrdiff_t)steps);
        field->kernels->add_multiple(coeffs, gain.lane, DPL_LANES, 1, &field->moduli);
        while (known < steps && poly->length - known > start) {
            size_t place = poly->length - 1 - known - start;
            minus_quotient[known] = coeffs[place] ? prime - coeffs[place] : 0;
            field->kernels->add_multiple(coeffs, modulus->coeffs + degree - place, DPL_LANES,
                                         minus_quotient[known++], &field->moduli);
        }
    }
    settle(poly, degree, 0);
}

void dpl_word_poly_mulmod(dpl_word_poly *out, const dpl_word_poly *a, const dpl_word_poly *b,
                          const dpl_word_poly *modulus) {
    DPL_LOCAL_WITH(dpl_word_poly, product, a->field);
    DPL_SCRATCH uint32_t *reversed = DPL_NEW(uint32_t, a->length);
    for (size_t i = 0; i < a->length; i++)
        reversed[i] = a->coeffs[a->length - 1 - i];
    if (a->length && b->length)
        dpl_word_poly_correlate(product, a->length + b->length - 1, reversed, a->length, b,
                                1 - (ptrdiff_t)a->length);
    dpl_word_poly_reduce(product, modulus);
    swap(out, product);
}

void dpl_word_poly_numerator(dpl_word_poly *numerator, const uint32_t *sequence,
                             const dpl_word_poly *minimal) {
    dpl_word_poly_correlate(numerator, minimal->length - 1, sequence, minimal->length - 1, minimal,
                            1);
}

/* Euclid's algorithm on T^(2 * bound) and the sequence, stopped half way. The last cofactor is the
 * minimal polynomial, and the one before it is a multiple of the inverse. */
void dpl_word_poly_recurrence(dpl_word_poly *minimal, dpl_word_poly *inverse,
                              const uint32_t *sequence, size_t bound) {
    const dpl_word_field *field = minimal->field;
    DPL_LOCAL_WITH(dpl_word_poly, dividend, field);
    DPL_LOCAL_WITH(dpl_word_poly, divisor, field);
    dividend->coeffs[2 * bound] = 1;
    dividend->length = 2 * bound + 1;
    for (size_t k = 0; k < 2 * bound; k++)
        divisor->coeffs[2 * bound - 1 - k] = sequence[k];
    settle(divisor, 2 * bound, 0);
    dpl_word_poly_set(minimal, &(uint32_t){1}, 1);
    dpl_word_poly_set(inverse, NULL, 0);
    while (divisor->length > bound) {
        ulong minus_inverse = field->modulus.n - inverse_of_lead(divisor);
        while (dividend->length >= divisor->length) {
            size_t shift = dividend->length - divisor->length;
            uint32_t factor = (uint32_t)nmod_mul(dividend->coeffs[dividend->length - 1],
                                                 minus_inverse, field->modulus);
            dpl_word_poly_add_multiple(dividend, divisor, factor, shift);
            dpl_word_poly_add_multiple(inverse, minimal, factor, shift);
        }
        swap(dividend, divisor);
        swap(inverse, minimal);
    }
    scale(minimal, inverse_of_lead(minimal));
    dpl_word_poly *constant = dividend;
    dpl_word_poly_numerator(constant, sequence, minimal);
    dpl_word_poly_mulmod(constant, constant, inverse, minimal);
    if (constant->length)
        scale(inverse, inverse_of_lead(constant));
}
