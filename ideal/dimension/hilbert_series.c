/* The Hilbert series of a monomial ideal, by pivots (Bigatti 1997).
 *
 * Over (1 - t)^n its numerator obeys N(I) = N(I + (p)) + t^deg(p) N(I : p), and is a product over
 * groups of generators without common variables. The degree obeys the same rules without t, and
 * needs only the branches that keep the dimension, which makes it far cheaper. */
#include "dimension/monomial_ideal.h"

enum {
    MEMORY_SLOTS = 1 << 16,
    WORTH_REMEMBERING = 8,   /* generators */
    LARGEST_DEGREE = 1 << 22 /* of a numerator in lowest terms, which is dense */
};

typedef struct {
    dpl_monomial_ideal *ideal;
    dipol_poly *value;
} remembered;

typedef struct {
    bool degree_only;
    dipol_ring *ring;   /* Q[t] */
    remembered *memory; /* a later ideal displaces an earlier one with the same slot */
    size_t slots;
    dipol_context *context;
} recursion;

static void recursion_clear(recursion *work) {
    for (size_t i = 0; i < work->slots; i++) {
        dpl_monomial_ideal_free(work->memory[i].ideal);
        dipol_poly_free(work->memory[i].value);
    }
    dpl_free(work->memory);
    dipol_ring_free(work->ring);
}

static dipol_status evaluate(dipol_poly *value, const dpl_monomial_ideal *ideal, recursion *work);

static dipol_status evaluate_principal(dipol_poly *value, const dpl_sparse_monomial *generator,
                                       recursion *work) {
    uint32_t degree = 0;
    for (size_t k = 0; k < generator->length; k++)
        degree += generator->powers[k].exponent;
    dpl_poly_set_zero(value);
    if (!work->degree_only)
        dpl_coeff_set_si(dpl_poly_push(value, &degree), -1, work->ring->domain);
    dpl_coeff_set_si(dpl_poly_push(value, NULL), work->degree_only ? degree : 1,
                     work->ring->domain);
    return DIPOL_OK;
}

static dipol_status evaluate_by_pivot(dipol_poly *value, const dpl_monomial_ideal *ideal,
                                      recursion *work) {
    dpl_pure_power pivot = dpl_monomial_ideal_pivot(ideal);
    DPL_OWNED(dpl_monomial_ideal) sum = dpl_monomial_ideal_sum(ideal, pivot);
    DPL_OWNED(dpl_monomial_ideal) quotient = dpl_monomial_ideal_quotient(ideal, pivot);
    size_t sum_height = 0, quotient_height = 0;
    if (work->degree_only) {
        DPL_TRY(dpl_monomial_ideal_height(&sum_height, sum, ideal->variables, work->context));
        DPL_TRY(
            dpl_monomial_ideal_height(&quotient_height, quotient, sum_height + 1, work->context));
    }
    DPL_OWNED(dipol_poly) second = dipol_poly_new(work->ring);
    dpl_poly_set_zero(value);
    if (sum_height <= quotient_height)
        DPL_TRY(evaluate(value, sum, work));
    if (quotient_height <= sum_height)
        DPL_TRY(evaluate(second, quotient, work));
    if (!work->degree_only)
        DPL_TRY(dpl_poly_shift(second, &pivot.exponent, work->context));
    dpl_poly_add(value, value, second);
    return DIPOL_OK;
}

static dipol_status evaluate_connected(dipol_poly *value, const dpl_monomial_ideal *ideal,
                                       recursion *work) {
    if (ideal->count == 1)
        return evaluate_principal(value, ideal->generators, work);
    DPL_TRY(dpl_poll(work->context));
    if (ideal->count < WORTH_REMEMBERING)
        return evaluate_by_pivot(value, ideal, work);
    remembered *slot = &work->memory[dpl_monomial_ideal_hash(ideal) % work->slots];
    if (!slot->ideal || !dpl_monomial_ideal_equal(slot->ideal, ideal)) {
        DPL_TRY(evaluate_by_pivot(value, ideal, work));
        dpl_monomial_ideal_free(slot->ideal);
        dipol_poly_free(slot->value);
        *slot = (remembered){dpl_monomial_ideal_copy(ideal), dipol_poly_copy(value)};
    }
    dpl_poly_set(value, slot->value);
    return DIPOL_OK;
}

static dipol_status evaluate(dipol_poly *value, const dpl_monomial_ideal *ideal, recursion *work) {
    DPL_OWNED(dpl_monomial_parts) parts = dpl_monomial_parts_new(ideal);
    DPL_OWNED(dipol_poly) product = dpl_poly_new_si(work->ring, 1);
    for (size_t i = 0; i < parts->count; i++) {
        DPL_TRY(evaluate_connected(value, parts->items[i], work));
        DPL_TRY(dipol_poly_mul(product, product, value, work->context));
    }
    dpl_poly_swap(value, product);
    return DIPOL_OK;
}

static dipol_status evaluate_basis(dipol_poly **value, const dipol_polys *basis, bool degree_only,
                                   dipol_context *context) {
    DPL_OWNED(dipol_domain) rationals = dipol_domain_new_rationals();
    DPL_CLEANUP(recursion_clear) recursion work = {.degree_only = degree_only, .context = context};
    DPL_TRY(dipol_ring_new(&work.ring, rationals, (const char *[]){"t"}, 1, DIPOL_LEX, context));
    work.slots = DPL_MIN(MEMORY_SLOTS, 1 + basis->count * basis->ring->variables * 8);
    work.memory = DPL_NEW(remembered, work.slots);
    *value = dipol_poly_new(work.ring);
    if (dpl_polys_has_unit(basis))
        return DIPOL_OK;
    DPL_OWNED(dpl_monomial_ideal) ideal = dpl_monomial_ideal_new(basis);
    return evaluate(*value, ideal, &work);
}

dipol_status dipol_basis_degree(mpz_t degree, const dipol_polys *basis, dipol_context *context) {
    DPL_OWNED(dipol_poly) value = NULL;
    DPL_TRY(evaluate_basis(&value, basis, true, context));
    if (value->length)
        fmpz_get_mpz(degree, &value->coeffs[0].num);
    else
        mpz_set_ui(degree, 0);
    return DIPOL_OK;
}

/* Partial sums divide by 1 - t, and the last of them is the remainder. */
static dipol_status cancel_poles(fmpz_poly_t series, dipol_context *context) {
    DPL_LOCAL(fmpz, at_one);
    while (series->length) {
        DPL_TRY(dpl_poll(context));
        fmpz_zero(at_one);
        for (slong i = 0; i < series->length; i++)
            fmpz_add(at_one, at_one, series->coeffs + i);
        if (!fmpz_is_zero(at_one))
            break;
        for (slong i = 1; i < series->length; i++)
            fmpz_add(series->coeffs + i, series->coeffs + i, series->coeffs + i - 1);
        _fmpz_poly_normalise(series);
    }
    return DIPOL_OK;
}

dipol_status dipol_basis_hilbert_numerator(dipol_poly **numerator, const dipol_polys *basis,
                                           dipol_context *context) {
    *numerator = NULL;
    DPL_OWNED(dipol_poly) value = NULL;
    DPL_TRY(evaluate_basis(&value, basis, false, context));
    if (dipol_poly_degree(value) > LARGEST_DEGREE)
        return dpl_fail(context, DIPOL_ERROR_LIMIT,
                        "the numerator of a Hilbert series may have degree %d at most",
                        LARGEST_DEGREE);
    DPL_LOCAL(fmpz_poly, series);
    for (size_t i = 0; i < value->length; i++)
        fmpz_poly_set_coeff_fmpz(series, value->exponents[i], &value->coeffs[i].num);
    DPL_TRY(cancel_poles(series, context));
    *numerator = dpl_poly_from_dense(value->ring, 0, series);
    return DIPOL_OK;
}
