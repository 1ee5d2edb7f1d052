#include "modular/images.h"

enum { PRIME_BITS = 61 };

/* The monic images so far, combined into residues over Q with the same terms. */
typedef struct {
    dipol_polys *residues, *guess;
    fmpz_t modulus;
    size_t primes, dissenters, next_guess;
} lifting;

static void lifting_clear(lifting *state) {
    dipol_polys_free(state->residues);
    dipol_polys_free(state->guess);
    fmpz_clear(state->modulus);
}

static dipol_poly *poly_image(const dipol_poly *poly, const dipol_ring *ring) {
    dipol_poly *image = dipol_poly_new(ring);
    dpl_poly_reserve(image, poly->length);
    for (size_t term = 0; term < poly->length; term++) {
        dpl_coeff *coeff = dpl_poly_push(image, dpl_poly_monomial(poly, term));
        dpl_coeff_set_fmpz(coeff, &poly->coeffs[term].num, ring->domain);
        image->length -= dpl_coeff_is_zero(coeff);
    }
    return image;
}

dipol_polys *dpl_polys_image(const dipol_polys *list, const dipol_ring *ring) {
    DPL_OWNED(dipol_polys) images = dipol_polys_new(ring);
    for (size_t i = 0; i < list->count; i++) {
        const dipol_poly *poly = list->items[i];
        if (poly->length && fmpz_divisible(&poly->coeffs->num, ring->domain->characteristic))
            return NULL;
        dpl_polys_push(images, poly_image(poly, ring));
    }
    return DPL_TAKE(images);
}

static bool same_terms(const dipol_polys *a, const dipol_polys *b) {
    if (a->count != b->count)
        return false;
    for (size_t i = 0; i < a->count; i++) {
        size_t length = a->items[i]->length;
        if (length != b->items[i]->length ||
            (length && memcmp(a->items[i]->exponents, b->items[i]->exponents,
                              length * a->ring->variables * sizeof(uint32_t)) != 0))
            return false;
    }
    return true;
}

static void restart(lifting *state, const dipol_polys *images, const dipol_ring *ring) {
    lifting_clear(state);
    *state = (lifting){.residues = dipol_polys_new(ring), .primes = 1};
    fmpz_set(state->modulus, images->ring->domain->characteristic);
    for (size_t i = 0; i < images->count; i++)
        dpl_polys_push(state->residues, poly_image(images->items[i], ring));
}

static void combine(lifting *state, const dipol_polys *images) {
    nmod_t field = images->ring->domain->word;
    ulong inverse = nmod_inv(fmpz_fdiv_ui(state->modulus, field.n), field);
    for (size_t i = 0; i < images->count; i++)
        for (size_t term = 0; term < images->items[i]->length; term++) {
            fmpz *residue = &state->residues->items[i]->coeffs[term].num;
            ulong error = nmod_sub((ulong)images->items[i]->coeffs[term].num,
                                   fmpz_fdiv_ui(residue, field.n), field);
            fmpz_addmul_ui(residue, state->modulus, nmod_mul(error, inverse, field));
        }
    fmpz_mul_ui(state->modulus, state->modulus, field.n);
    state->primes++;
}

/* Coefficients share most of their denominator, so each is first multiplied by that of the earlier
 * ones. A fraction counts only if it leaves 20 bits of the modulus unused. */
static bool reconstruct(dipol_poly *poly, const fmpz_t modulus) {
    const dipol_domain *domain = poly->ring->domain;
    DPL_LOCAL(fmpz, denominator);
    DPL_LOCAL(fmpz, bound);
    DPL_LOCAL(fmpz, residue);
    DPL_LOCAL(fmpq, value);
    fmpz_one(denominator);
    fmpz_fdiv_q_2exp(bound, modulus, 20);
    fmpz_sqrt(bound, bound);
    for (size_t term = poly->length; term--;) {
        fmpz_mul(residue, &poly->coeffs[term].num, denominator);
        fmpz_mod(residue, residue, modulus);
        if (!fmpq_reconstruct_fmpz_2(value, residue, modulus, bound, bound))
            return false;
        fmpz_mul(denominator, denominator, fmpq_denref(value));
        fmpq_set_fmpz_frac(value, fmpq_numref(value), denominator);
        if (!dpl_coeff_set_fmpq(&poly->coeffs[term], value, domain))
            return false;
    }
    dipol_poly_primitive(poly, poly);
    return true;
}

/* The last polynomial is usually the largest, so a guess that comes too early fails at once. */
static dipol_status guess(lifting *state, dipol_context *context) {
    state->next_guess = state->primes + 1 + state->primes / 6;
    DPL_OWNED(dipol_polys) list = dipol_polys_new(state->residues->ring);
    for (size_t i = state->residues->count; i--;) {
        DPL_TRY(dpl_poll(context));
        dpl_polys_push(list, dipol_poly_copy(state->residues->items[i]));
        if (!reconstruct(list->items[list->count - 1], state->modulus))
            return DIPOL_OK;
    }
    for (size_t i = 0; i < list->count / 2; i++)
        dpl_poly_swap(list->items[i], list->items[list->count - 1 - i]);
    state->guess = DPL_TAKE(list);
    return DIPOL_OK;
}

static void make_monic(dipol_polys *list) {
    for (size_t i = 0; i < list->count; i++)
        dipol_poly_monic(list->items[i], list->items[i]);
}

static bool agrees(const dipol_polys *guessed, const dipol_polys *images) {
    DPL_OWNED(dipol_polys) expected = dpl_polys_image(guessed, images->ring);
    if (!expected)
        return false;
    make_monic(expected);
    return dipol_polys_equal(expected, images);
}

static dipol_ring *next_ring(const dipol_ring *ring, dpl_random *random) {
    ulong start = (dpl_random_next(random) >> (64 - PRIME_BITS)) | UWORD(1) << (PRIME_BITS - 1);
    while (!n_is_prime(start))
        start++;
    DPL_LOCAL(fmpz, prime);
    fmpz_set_ui(prime, start);
    DPL_OWNED(dipol_domain) field = dpl_domain_new_prime(prime);
    return dpl_ring_new_over(ring, field);
}

dipol_status dpl_lift_images(dipol_polys **lifted, const dipol_ring *ring,
                             dpl_image_function *image, const void *data, uint64_t hash,
                             dipol_context *context) {
    *lifted = NULL;
    dpl_random random = {dpl_hash(hash, context->seed)};
    DPL_CLEANUP(lifting_clear) lifting state = {0};
    for (;;) {
        DPL_TRY(dpl_poll(context));
        DPL_OWNED(dipol_ring) modular = next_ring(ring, &random);
        DPL_OWNED(dipol_polys) images = NULL;
        if (state.primes && fmpz_divisible(state.modulus, modular->domain->characteristic))
            continue;
        DPL_TRY(image(&images, modular, data, context));
        dpl_count(context, "lifting_primes", 1);
        if (!images)
            continue;
        make_monic(images);
        if (state.guess && agrees(state.guess, images)) {
            *lifted = DPL_TAKE(state.guess);
            return DIPOL_OK;
        }
        dipol_polys_free(DPL_TAKE(state.guess));
        /* An unlucky prime gives other terms, and is outvoted. */
        if (state.residues && same_terms(state.residues, images))
            combine(&state, images);
        else if (++state.dissenters > state.primes)
            restart(&state, images, ring);
        if (state.primes >= state.next_guess)
            DPL_TRY(guess(&state, context));
    }
}
