#include "extension/algebraic_mpoly.h"

#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mod_mpoly_factor.h>

void dpl_mpoly_ring_init(dpl_mpoly_ring *ring, size_t variables, const fmpz_t modulus) {
    fmpz_mpoly_ctx_init(ring->flint, (slong)variables, ORD_LEX);
    fmpz_init_set(ring->modulus, modulus);
    ring->variables = variables;
    ring->minimal = NULL;
}

void dpl_mpoly_ring_init_extended(dpl_mpoly_ring *ring, size_t variables, const fmpz_t modulus,
                                  const fmpz_poly_t minimal) {
    dpl_mpoly_ring_init(ring, variables + 1, modulus);
    ring->variables = variables;
    ring->minimal = dpl_mpoly_new(ring);
    dpl_mpoly_set_number(ring->minimal, minimal, ring);
}

void dpl_mpoly_ring_clear(dpl_mpoly_ring *ring) {
    dpl_mpoly_free(ring->minimal, ring);
    fmpz_mpoly_ctx_clear(ring->flint);
    fmpz_clear(ring->modulus);
}

fmpz_mpoly_struct *dpl_mpoly_new(const dpl_mpoly_ring *ring) {
    fmpz_mpoly_struct *poly = DPL_NEW(fmpz_mpoly_struct, 1);
    fmpz_mpoly_init(poly, ring->flint);
    return poly;
}

void dpl_mpoly_free(fmpz_mpoly_struct *poly, const dpl_mpoly_ring *ring) {
    if (poly)
        fmpz_mpoly_clear(poly, ring->flint);
    dpl_free(poly);
}

static bool has_high_power_of_root(const fmpz_mpoly_t poly, const dpl_mpoly_ring *ring) {
    ulong degree = dpl_root_exponent(ring->minimal, 0, ring);
    for (slong i = 0; i < poly->length; i++)
        if (dpl_root_exponent(poly, i, ring) >= degree)
            return true;
    return false;
}

void dpl_mpoly_reduce(fmpz_mpoly_t poly, const dpl_mpoly_ring *ring) {
    if (ring->minimal && has_high_power_of_root(poly, ring)) {
        DPL_MPOLY(quotient, ring);
        fmpz_mpoly_divrem(quotient, poly, poly, ring->minimal, ring->flint);
    }
    if (fmpz_is_zero(ring->modulus))
        return;
    _fmpz_vec_scalar_mod_fmpz(poly->coeffs, poly->coeffs, poly->length, ring->modulus);
    fmpz_mpoly_combine_like_terms(poly, ring->flint); /* drops the zeros */
}

void dpl_mpoly_mul(fmpz_mpoly_t product, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                   const dpl_mpoly_ring *ring) {
    fmpz_mpoly_mul(product, a, b, ring->flint);
    dpl_mpoly_reduce(product, ring);
}

/* Two operands and a result in FLINT's modular type, which packs exponents in the same way. */
typedef struct {
    fmpz_mod_mpoly_ctx_t flint;
    fmpz_mod_mpoly_t a, b, result;
} modular_call;
typedef modular_call modular_call_t[1];

static void to_modular(fmpz_mod_mpoly_t out, const fmpz_mpoly_t poly,
                       const fmpz_mod_mpoly_ctx_t flint) {
    fmpz_mod_mpoly_init3(out, poly->length, poly->bits, flint);
    _fmpz_vec_set(out->coeffs, poly->coeffs, poly->length);
    mpoly_copy_monomials(out->exps, poly->exps, poly->length,
                         mpoly_words_per_exp(poly->bits, flint->minfo));
    out->length = poly->length;
}

static void from_modular(fmpz_mpoly_t out, const fmpz_mod_mpoly_t poly,
                         const fmpz_mpoly_ctx_t flint) {
    fmpz_mpoly_fit_length_reset_bits(out, poly->length, poly->bits, flint);
    _fmpz_vec_set(out->coeffs, poly->coeffs, poly->length);
    mpoly_copy_monomials(out->exps, poly->exps, poly->length,
                         mpoly_words_per_exp(poly->bits, flint->minfo));
    _fmpz_mpoly_set_length(out, poly->length, flint);
}

static void modular_call_init(modular_call *call, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                              const dpl_mpoly_ring *ring) {
    fmpz_mod_mpoly_ctx_init(call->flint, ring->flint->minfo->nvars, ORD_LEX, ring->modulus);
    to_modular(call->a, a, call->flint);
    to_modular(call->b, b, call->flint);
    fmpz_mod_mpoly_init(call->result, call->flint);
}

static void modular_call_clear(modular_call *call) {
    fmpz_mod_mpoly_clear(call->a, call->flint);
    fmpz_mod_mpoly_clear(call->b, call->flint);
    fmpz_mod_mpoly_clear(call->result, call->flint);
    fmpz_mod_mpoly_ctx_clear(call->flint);
}
DPL_DEFINE_LOCAL(modular_call)

static bool divides_modular(fmpz_mpoly_t quotient, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                            const dpl_mpoly_ring *ring) {
    DPL_LOCAL_WITH(modular_call, call, a, b, ring);
    fmpz_mod_mpoly_t minimal, unused, remainder;
    to_modular(minimal, ring->minimal, call->flint);
    fmpz_mod_mpoly_init(unused, call->flint);
    fmpz_mod_mpoly_init(remainder, call->flint);
    fmpz_mod_mpoly_divrem_ideal((fmpz_mod_mpoly_struct *[]){unused, call->result}, remainder,
                                call->a, (fmpz_mod_mpoly_struct *[]){minimal, call->b}, 2,
                                call->flint);
    from_modular(quotient, call->result, ring->flint);
    bool divides = !remainder->length;
    fmpz_mod_mpoly_clear(minimal, call->flint);
    fmpz_mod_mpoly_clear(unused, call->flint);
    fmpz_mod_mpoly_clear(remainder, call->flint);
    return divides;
}

/* Once the leading term of b is free of the root, b and the minimal polynomial are a Gröbner basis,
 * so the division algorithm decides. */
bool dpl_algebraic_divides(fmpz_mpoly_t quotient, fmpz_t scale, const fmpz_mpoly_t a,
                           const fmpz_mpoly_t b, const dpl_mpoly_ring *ring) {
    DPL_MPOLY(dividend, ring);
    DPL_MPOLY(divisor, ring);
    fmpz_mpoly_set(dividend, a, ring->flint);
    fmpz_mpoly_set(divisor, b, ring->flint);
    dpl_algebraic_rationalise(divisor, dividend, ring);
    fmpz_one(scale);
    if (!fmpz_is_zero(ring->modulus))
        return divides_modular(quotient, dividend, divisor, ring);
    DPL_MPOLY(unused, ring);
    DPL_MPOLY(remainder, ring);
    fmpz_mpoly_quasidivrem_ideal(scale, (fmpz_mpoly_struct *[]){unused, quotient}, remainder,
                                 dividend, (fmpz_mpoly_struct *[]){ring->minimal, divisor}, 2,
                                 ring->flint);
    return !remainder->length;
}

bool dpl_mpoly_divides(fmpz_mpoly_t quotient, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                       const dpl_mpoly_ring *ring) {
    if (ring->minimal) {
        DPL_LOCAL(fmpz, scale);
        return dpl_algebraic_divides(quotient, scale, a, b, ring);
    }
    if (fmpz_is_zero(ring->modulus))
        return fmpz_mpoly_divides(quotient, a, b, ring->flint);
    DPL_LOCAL_WITH(modular_call, call, a, b, ring);
    bool divides = fmpz_mod_mpoly_divides(call->result, call->a, call->b, call->flint);
    from_modular(quotient, call->result, ring->flint);
    return divides;
}

/* FLINT's gcd gives up only on exponents past a word; 1 is then still a common divisor. */
void dpl_mpoly_gcd(fmpz_mpoly_t gcd, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                   const dpl_mpoly_ring *ring) {
    bool found;
    if (ring->minimal) {
        found = dpl_algebraic_gcd(gcd, a, b, ring);
    } else if (fmpz_is_zero(ring->modulus)) {
        found = fmpz_mpoly_gcd(gcd, a, b, ring->flint);
    } else {
        DPL_LOCAL_WITH(modular_call, call, a, b, ring);
        found = fmpz_mod_mpoly_gcd(call->result, call->a, call->b, call->flint);
        from_modular(gcd, call->result, ring->flint);
    }
    if (!found)
        fmpz_mpoly_one(gcd, ring->flint);
}

bool dpl_mpoly_factor(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t poly, bool irreducible,
                      const dpl_mpoly_ring *ring) {
    if (ring->minimal)
        return dpl_algebraic_factor(factors, poly, irreducible, ring);
    if (fmpz_is_zero(ring->modulus))
        return irreducible ? fmpz_mpoly_factor(factors, poly, ring->flint)
                           : fmpz_mpoly_factor_squarefree(factors, poly, ring->flint);
    DPL_LOCAL_WITH(modular_call, call, poly, poly, ring);
    fmpz_mod_mpoly_factor_t found;
    fmpz_mod_mpoly_factor_init(found, call->flint);
    bool done = irreducible ? fmpz_mod_mpoly_factor(found, call->a, call->flint)
                            : fmpz_mod_mpoly_factor_squarefree(found, call->a, call->flint);
    fmpz_mpoly_factor_fit_length(factors, found->num, ring->flint);
    factors->num = done ? found->num : 0;
    for (slong i = 0; i < factors->num; i++) {
        from_modular(factors->poly + i, found->poly + i, ring->flint);
        fmpz_set(factors->exp + i, found->exp + i);
    }
    fmpz_mod_mpoly_factor_clear(found, call->flint);
    return done;
}
