/* The primary component of I at a maximal ideal P is I + P^k for large k. Squaring the generators
 * reaches it: once that changes nothing, they generate an ideal of K[x]/I that is its own square,
 * and such an ideal is 0 in the local ring at P. */
#include "zerodim/maximal_ideals.h"

#include "zerodim/quotient_algebra.h"

static dipol_status square_generators(dpl_finite_ideal *piece, const dipol_polys *whole,
                                      dpl_session *session) {
    DPL_OWNED(dipol_polys) generators = dipol_polys_copy(piece->basis);
    for (size_t i = 0; i < generators->count; i++) {
        dipol_poly *poly = generators->items[i];
        DPL_TRY(dipol_poly_mul(poly, poly, poly, session->context));
    }
    dpl_polys_extend(generators, whole);
    dipol_polys_free(piece->basis);
    DPL_TRY(dpl_session_basis(&piece->basis, generators, session));
    return dpl_basis_degree(&piece->degree, piece->basis, session->context);
}

dipol_status dpl_primary_ideals(dpl_pieces **primaries, const dpl_pieces *primes,
                                const dipol_polys *generators, const dipol_polys *basis,
                                dpl_session *session) {
    *primaries = NULL;
    /* Over K(a) the basis has far larger coefficients than the generators. */
    const dipol_polys *whole = basis->ring->domain->parameter_count ? generators : basis;
    /* The part of the degree that no component accounts for yet. */
    size_t excess;
    DPL_TRY(dpl_basis_degree(&excess, basis, session->context));
    DPL_OWNED(dpl_pieces) result = dpl_pieces_new();
    if (primes->count == 1)
        dpl_pieces_push(result, dipol_polys_copy(basis), excess);
    for (size_t i = 0; i < primes->count; i++)
        excess -= primes->items[i].degree;
    for (size_t i = result->count; i < primes->count; i++) {
        const dpl_finite_ideal *prime = &primes->items[i];
        dpl_pieces_push(result, dipol_polys_copy(prime->basis), prime->degree);
        dpl_finite_ideal *piece = &result->items[i];
        for (size_t before = 0; piece->degree > before && excess >= prime->degree;) {
            before = piece->degree;
            DPL_TRY(square_generators(piece, whole, session));
            excess -= piece->degree - before;
        }
    }
    result->certainty = DPL_MIN(primes->certainty, session->certainty);
    *primaries = DPL_TAKE(result);
    return DIPOL_OK;
}
