/* FLINT's gcds and factors over GF(p^n). */
#include "extension/algebraic_mpoly.h"

#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mpoly.h>
#include <flint/fq_nmod_mpoly_factor.h>

typedef struct {
    const dpl_mpoly_ring *ring;
    const nmod_poly_struct *modulus;
    fq_nmod_mpoly_ctx_t flint;
    fq_nmod_mpoly_t a, b, result;
    ulong *exponents;
} galois_call;
typedef galois_call galois_call_t[1];

static void galois_call_init(galois_call *call, const nmod_poly_t modulus,
                             const dpl_mpoly_ring *ring) {
    call->ring = ring;
    call->modulus = modulus;
    call->exponents = DPL_NEW(ulong, ring->variables + 1);
    fq_nmod_ctx_t field;
    fq_nmod_ctx_init_modulus(field, modulus, "g");
    fq_nmod_mpoly_ctx_init(call->flint, (slong)ring->variables, ORD_LEX, field);
    fq_nmod_ctx_clear(field);
    fq_nmod_mpoly_init(call->a, call->flint);
    fq_nmod_mpoly_init(call->b, call->flint);
    fq_nmod_mpoly_init(call->result, call->flint);
}

static void galois_call_clear(galois_call *call) {
    fq_nmod_mpoly_clear(call->a, call->flint);
    fq_nmod_mpoly_clear(call->b, call->flint);
    fq_nmod_mpoly_clear(call->result, call->flint);
    fq_nmod_mpoly_ctx_clear(call->flint);
    dpl_free(call->exponents);
}
DPL_DEFINE_LOCAL(galois_call)

static void to_galois(fq_nmod_mpoly_t out, const fmpz_mpoly_t poly, galois_call *call) {
    DPL_LOCAL(fmpz_poly, number);
    DPL_LOCAL_WITH(nmod_poly, element, call->modulus->mod.n);
    for (slong term = 0; term < poly->length;) {
        fmpz_mpoly_get_term_exp_ui(call->exponents, poly, term, call->ring->flint);
        term = dpl_mpoly_get_number(number, poly, term, call->ring);
        fmpz_poly_get_nmod_poly(element, number);
        nmod_poly_rem(element, element, call->modulus);
        if (element->length)
            fq_nmod_mpoly_push_term_fq_nmod_ui(out, element, call->exponents, call->flint);
    }
}

static void from_galois(fmpz_mpoly_t out, const fq_nmod_mpoly_t poly, galois_call *call) {
    const dpl_mpoly_ring *ring = call->ring;
    DPL_LOCAL_WITH(nmod_poly, element, call->modulus->mod.n);
    fmpz_mpoly_zero(out, ring->flint);
    for (slong term = 0; term < poly->length; term++) {
        fq_nmod_mpoly_get_term_exp_ui(call->exponents, poly, term, call->flint);
        fq_nmod_mpoly_get_term_coeff_fq_nmod(element, poly, term, call->flint);
        for (slong power = element->length; power--;) {
            call->exponents[ring->variables] = (ulong)power;
            if (element->coeffs[power])
                fmpz_mpoly_push_term_ui_ui(out, element->coeffs[power], call->exponents,
                                           ring->flint);
        }
    }
}

bool dpl_galois_gcd(fmpz_mpoly_t gcd, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                    const nmod_poly_t modulus, const dpl_mpoly_ring *ring) {
    DPL_LOCAL_WITH(galois_call, call, modulus, ring);
    to_galois(call->a, a, call);
    to_galois(call->b, b, call);
    bool found = fq_nmod_mpoly_gcd(call->result, call->a, call->b, call->flint);
    from_galois(gcd, call->result, call);
    return found;
}

bool dpl_galois_factor(fmpz_mpoly_factor_t factors, const fmpz_mpoly_t poly, bool irreducible,
                       const nmod_poly_t modulus, const dpl_mpoly_ring *ring) {
    DPL_LOCAL_WITH(galois_call, call, modulus, ring);
    DPL_MPOLY(base, ring);
    to_galois(call->a, poly, call);
    fq_nmod_mpoly_factor_t found;
    fq_nmod_mpoly_factor_init(found, call->flint);
    bool done = irreducible ? fq_nmod_mpoly_factor(found, call->a, call->flint)
                            : fq_nmod_mpoly_factor_squarefree(found, call->a, call->flint);
    for (slong i = 0; done && i < found->num; i++) {
        from_galois(base, found->poly + i, call);
        dpl_mpoly_push_factor(factors, base, fmpz_get_ui(found->exp + i), ring);
    }
    fq_nmod_mpoly_factor_clear(found, call->flint);
    return done;
}
