/* DIRGZD (Böge, Gebauer, Kredel 1986): factor the univariate polynomial of a variable, adjoin each
 * irreducible factor to the ideal, and go on with the next higher variable. */
#include "operations/operations.h"
#include "zerodim/decomposition.h"
#include "zerodim/splitting.h"

/* The first `open` variables remain to be treated. */
static dipol_status decompose(dpl_pieces *pieces, const dipol_polys *basis, size_t open,
                              dpl_session *session) {
    DPL_OWNED(dipol_quotient) quotient = NULL;
    DPL_TRY(dipol_quotient_new(&quotient, basis, session->context));
    for (; open && quotient->degree > 1; open--) {
        DPL_OWNED(dpl_splitting) splitting = NULL;
        DPL_TRY(dpl_splitting_by_variable(&splitting, quotient, open - 1, session));
        if (dpl_splitting_is_trivial(splitting)) {
            /* In a field every minimal polynomial is irreducible. */
            if (dpl_splitting_factor_degree(splitting, 0) == quotient->degree)
                break;
            continue;
        }
        for (size_t i = 0; i < splitting->factors->bases->count; i++) {
            DPL_OWNED(dipol_polys) branch = NULL;
            size_t degree;
            DPL_TRY(dpl_splitting_branch(&branch, splitting, i, session));
            DPL_TRY(dpl_basis_degree(&degree, branch, session->context));
            bool is_field = degree == dpl_splitting_factor_degree(splitting, i);
            DPL_TRY(decompose(pieces, branch, is_field ? 0 : open - 1, session));
        }
        return DIPOL_OK;
    }
    if (quotient->degree)
        dpl_pieces_push(pieces, dipol_polys_copy(basis), quotient->degree);
    return DIPOL_OK;
}

/* Intersects prime number `first` and the later ones with the same univariate polynomials, whose
 * bases it takes. `univariate` lists those polynomials for each prime in turn. */
static dipol_status merge_primes(dpl_pieces *pieces, dpl_pieces *primes, size_t first,
                                 const dipol_polys *univariate, dpl_session *session) {
    size_t variables = univariate->ring->variables, degree = 0;
    DPL_OWNED(dipol_components) group = dpl_components_new();
    for (size_t i = first; i < primes->count; i++) {
        bool same = true;
        for (size_t v = 0; v < variables && same; v++)
            same = dipol_poly_equal(univariate->items[first * variables + v],
                                    univariate->items[i * variables + v]);
        if (!same)
            continue;
        dpl_components_push(group, DPL_TAKE(primes->items[i].basis), 0, primes->items[i].degree);
        degree += primes->items[i].degree;
    }
    dipol_polys *merged;
    DPL_TRY(dpl_intersect_all(&merged, group, univariate->ring, session));
    dpl_pieces_push(pieces, merged, degree);
    return DIPOL_OK;
}

/* The same ideals as from all variables, where the primes are cheaper than the whole algebra. */
static dipol_status from_primes(dpl_pieces *pieces, const dipol_polys *generators,
                                const dipol_polys *basis, dpl_session *session) {
    DPL_OWNED(dpl_pieces) primes = NULL;
    DPL_OWNED(dipol_polys) univariate = dipol_polys_new(basis->ring);
    DPL_TRY(dpl_primes_above(&primes, generators, basis, session));
    pieces->certainty = primes->certainty;
    for (size_t i = 0; i < primes->count; i++)
        DPL_TRY(dpl_append_minimal_polynomials(univariate, primes->items[i].basis, session));
    for (size_t i = 0; i < primes->count; i++)
        if (primes->items[i].basis)
            DPL_TRY(merge_primes(pieces, primes, i, univariate, session));
    return DIPOL_OK;
}

dipol_status dipol_bgk_dirgzd(dipol_components **components, size_t k,
                              const dipol_polys *generators, const dipol_groebner_options *options,
                              dipol_context *context) {
    *components = NULL;
    size_t variables = generators->ring->variables;
    if (k < 1 || k > variables)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "DIRGZD needs an index from 1 to %zu, not %zu",
                        variables, k);
    dpl_session session = dpl_session_start(options, context);
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_session_working_basis(&basis, generators, &session));
    dpl_phase(context, "dirgzd");
    DPL_OWNED(dpl_pieces) pieces = dpl_pieces_new();
    /* Inseparable primes can be out of reach, while DIRGZD never is. */
    bool separable = fmpz_is_zero(basis->ring->domain->characteristic);
    DPL_TRY(k == 1 && separable && dpl_factors_first(basis->ring, &session)
                ? from_primes(pieces, generators, basis, &session)
                : decompose(pieces, basis, variables + 1 - k, &session));
    return dpl_pieces_publish(components, pieces, generators->ring, &session);
}
