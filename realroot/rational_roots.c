/* Rational roots by p-adic lifting (Loos 1983). Each one reduces to a root modulo any prime that
 * does not divide the leading coefficient. Small ones show after a few Newton steps, and a prime
 * without roots proves that no more are left; only otherwise is a root lifted to full height. */
#include "isolation.h"

#include <flint/nmod_poly_factor.h>

enum {
    SHORT_LIFT_BITS = 110,
    SPARE_BITS = 6,
    FIRST_PRIME = 100,
    LARGE_PRIME = 1 << 28,
    MOST_PRIMES = 32
};

DPL_DEFINE_LOCAL(nmod_poly_factor)

/* The roots modulo `prime`, as linear factors. False unless all are simple. */
static bool simple_roots_modulo(nmod_poly_factor_t linear, const fmpz_poly_t poly, ulong prime) {
    DPL_LOCAL_WITH(nmod_poly, image, prime);
    fmpz_poly_get_nmod_poly(image, poly);
    if (image->length != poly->length)
        return false;
    if (image->length < 2)
        return true;
    nmod_poly_roots(linear, image, 0);
    nmod_poly_derivative(image, image);
    for (slong i = 0; i < linear->num; i++)
        if (!nmod_poly_evaluate_nmod(image, nmod_neg(linear->p[i].coeffs[0], image->mod)))
            return false;
    return true;
}

/* Divides `poly` by the factor of `root` and lists that, if it is a root. */
static bool take_root(dipol_roots *roots, fmpz_poly_t poly, const fmpq_t root) {
    if (!fmpz_divisible(fmpz_poly_lead(poly), fmpq_denref(root)) || fmpq_is_zero(root) ||
        !fmpz_divisible(poly->coeffs, fmpq_numref(root)))
        return false;
    DPL_LOCAL(fmpz_poly, linear);
    DPL_LOCAL(fmpz_poly, quotient);
    dpl_dense_set_linear(linear, root);
    if (!dpl_dense_divides(quotient, poly, linear))
        return false;
    fmpz_poly_swap(poly, quotient);
    dpl_roots_push(roots, dpl_algebraic_new_rational(root));
    return true;
}

/* A root times the leading coefficient is an integer of under half the size of this many bits. */
static slong full_height(const fmpz_poly_t poly) {
    return (slong)fmpz_bits(fmpz_poly_lead(poly)) + DPL_MAX(dpl_log_root_bound(poly), 0) + 2;
}

static bool take_small_root(dipol_roots *roots, fmpz_poly_t poly, const fmpz_t residue,
                            const fmpz_t modulus) {
    DPL_LOCAL(fmpq, root);
    fmpz_smod(fmpq_numref(root), residue, modulus);
    if (fmpz_bits(fmpq_numref(root)) + SPARE_BITS < fmpz_bits(modulus) &&
        take_root(roots, poly, root))
        return true;
    return fmpq_reconstruct_fmpz(root, residue, modulus) &&
           fmpz_bits(fmpq_numref(root)) + fmpz_bits(fmpq_denref(root)) + SPARE_BITS <
               fmpz_bits(modulus) &&
           take_root(roots, poly, root);
}

/* A polynomial and its derivative modulo prime^exponent. */
typedef struct {
    ulong prime, exponent;
    fmpz_poly_struct *poly, *derivative;
    dipol_context *context;
} truncation;

static void newton_step(fmpz_t residue, fmpz_t modulus, ulong exponent, const truncation *padic) {
    DPL_LOCAL(fmpz, inverse);
    DPL_LOCAL(fmpz, value);
    dpl_dense_evaluate_modulo(inverse, padic->derivative, residue, modulus);
    fmpz_invmod(inverse, inverse, modulus);
    fmpz_set_ui(modulus, padic->prime);
    fmpz_pow_ui(modulus, modulus, exponent);
    dpl_dense_evaluate_modulo(value, padic->poly, residue, modulus);
    fmpz_submul(residue, value, inverse);
    fmpz_mod(residue, residue, modulus);
}

/* Lifts a root as far as `padic` allows. Returns whether that settled if it is rational. */
static bool lift_root(dipol_roots *roots, fmpz_poly_t poly, ulong root, slong height,
                      const truncation *padic) {
    DPL_LOCAL(fmpz, residue);
    DPL_LOCAL(fmpz, modulus);
    fmpz_set_ui(residue, root);
    fmpz_set_ui(modulus, padic->prime);
    for (slong halvings = dpl_bit_count((slong)padic->exponent - 1);; halvings--) {
        if (take_small_root(roots, poly, residue, modulus))
            return true;
        if (!halvings || dpl_should_stop(padic->context))
            break;
        newton_step(residue, modulus, ((padic->exponent - 1) >> (halvings - 1)) + 1, padic);
    }
    if ((slong)fmpz_bits(modulus) <= height)
        return false;
    DPL_LOCAL(fmpq, candidate);
    fmpz_mul(residue, residue, fmpz_poly_lead(poly));
    fmpz_smod(residue, residue, modulus);
    fmpq_set_fmpz_frac(candidate, residue, fmpz_poly_lead(poly));
    take_root(roots, poly, candidate);
    return true;
}

/* Lifts by at most about `bits`. Returns how many of the roots are still unsettled. */
static slong lift_roots(dipol_roots *roots, fmpz_poly_t poly, const nmod_poly_factor_t linear,
                        slong bits, dipol_context *context) {
    if (!linear->num)
        return 0;
    nmod_t field = linear->p->mod;
    slong height = full_height(poly), open = 0;
    ulong exponent = (ulong)((double)DPL_MIN(bits, height) / log2((double)field.n) + 1.01);
    DPL_LOCAL(fmpz, modulus);
    DPL_LOCAL(fmpz_poly, reduced);
    DPL_LOCAL(fmpz_poly, derivative);
    fmpz_set_ui(modulus, field.n);
    fmpz_pow_ui(modulus, modulus, exponent);
    fmpz_poly_scalar_smod_fmpz(reduced, poly, modulus);
    fmpz_poly_derivative(derivative, reduced);
    truncation padic = {field.n, exponent, reduced, derivative, context};
    for (slong i = 0; i < linear->num && !dpl_should_stop(context); i++)
        open += !lift_root(roots, poly, nmod_neg(linear->p[i].coeffs[0], field), height, &padic);
    return open;
}

dipol_status dpl_take_rational_roots(dipol_roots *roots, fmpz_poly_t poly, dipol_context *context) {
    if (fmpz_is_zero(poly->coeffs)) {
        DPL_LOCAL(fmpq, zero);
        dpl_roots_push(roots, dpl_algebraic_new_rational(zero));
        fmpz_poly_shift_right(poly, poly, 1);
    }
    ulong prime = FIRST_PRIME, best = 0;
    slong fewest = poly->length - 1;
    for (int tried = 0; fewest && (tried < MOST_PRIMES || !best); tried++) {
        DPL_TRY(dpl_poll(context));
        DPL_LOCAL(nmod_poly_factor, linear);
        prime = n_nextprime(prime, 1);
        if (!simple_roots_modulo(linear, poly, prime)) {
            /* Small primes are cheap, but many roots can only be simple modulo a larger one. */
            prime += !best && prime < LARGE_PRIME ? prime / 2 : 0;
            continue;
        }
        if (!best || linear->num < fewest) {
            fewest = lift_roots(roots, poly, linear, SHORT_LIFT_BITS, context);
            best = prime;
        }
    }
    DPL_LOCAL(nmod_poly_factor, linear);
    if (fewest && simple_roots_modulo(linear, poly, best))
        lift_roots(roots, poly, linear, WORD_MAX, context);
    return dpl_poll(context);
}
