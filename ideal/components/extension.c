/* Reduction to dimension zero (Gianni, Trager and Zacharias 1988).
 *
 * For a largest independent set u, the primes that hold no polynomial in u alone are the maximal
 * ideals over K(u), saturated by their leading coefficients. Every other prime contains a leading
 * coefficient of the ideal's own basis over K(u). */
#include "buchberger/buchberger.h"
#include "components/search.h"
#include "zerodim/maximal_ideals.h"

/* In characteristic p the extension may be inseparable for one set but not for another. */
enum { SETS_TO_TRY = 16 };
/* Larger leading coefficients make costly branches. Then the smallest prime is divided out. */
enum { SMALL_DEGREE = 2 };

static dipol_status maximal_ideals(dpl_pieces **pieces, const dipol_polys *basis,
                                   dpl_session *session) {
    DPL_TRY(dpl_maximal_ideals(pieces, basis, &session->options, session->context));
    session->certainty = DPL_MIN(session->certainty, (*pieces)->certainty);
    return DIPOL_OK;
}

static dipol_status contract(dipol_polys **prime, dpl_search *search, const dpl_leaf *leaf,
                             const dipol_polys *maximal) {
    DPL_OWNED(dipol_polys) divisors = dipol_polys_new(leaf->core->ring);
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(dpl_add_leading_factors(divisors, maximal, search->session->context));
    DPL_TRY(dipol_polys_convert(&generators, maximal, divisors->ring, search->session->context));
    return dpl_leaf_record(prime, search, leaf, generators, divisors);
}

static long largest_degree(const dipol_polys *list) {
    long degree = 0;
    for (size_t i = 0; i < list->count; i++)
        degree = DPL_MAX(degree, dipol_poly_degree(list->items[i]));
    return degree;
}

static dipol_status decompose_over(dpl_search *search, const dpl_leaf *leaf,
                                   const dpl_rank *ranks) {
    dpl_session *session = search->session;
    DPL_OWNED(dipol_polys) extended = NULL;
    DPL_OWNED(dipol_polys) reduced = NULL;
    DPL_OWNED(dpl_pieces) pieces = NULL;
    DPL_OWNED(dipol_polys) divisors = dipol_polys_new(leaf->core->ring);
    dpl_count(session->context, "field_extensions", 1);
    DPL_TRY(dpl_extend_field(&extended, leaf->core, ranks, session));
    DPL_TRY(dpl_add_leading_factors(divisors, extended, session->context));
    DPL_TRY(dpl_reduce_basis(&reduced, extended, session->context));
    DPL_TRY(maximal_ideals(&pieces, reduced, session));
    bool whole = pieces->count == 1 && dipol_polys_equal(pieces->items[0].basis, reduced);
    bool by_divisors = largest_degree(divisors) <= SMALL_DEGREE;
    DPL_OWNED(dipol_polys) nothing = dipol_polys_new(divisors->ring);
    for (size_t i = 0; i < pieces->count; i++) {
        DPL_OWNED(dipol_polys) prime = NULL;
        DPL_TRY(whole ? dpl_leaf_record(&prime, search, leaf, nothing, divisors)
                      : contract(&prime, search, leaf, pieces->items[i].basis));
        if (!by_divisors)
            return dpl_search_remove(search, leaf->branch, prime);
    }
    return dpl_leaf_remainder(search, leaf, divisors);
}

/* `basis` has finitely many zeros in the variables that occur in it. The linear elements of the
 * branch complete each of its primes to a Gröbner basis. */
static dipol_status decompose_finite(dpl_search *search, const dpl_leaf *leaf,
                                     const dpl_rank *ranks) {
    dipol_context *context = search->session->context;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dpl_pieces) pieces = NULL;
    DPL_TRY(dpl_ring_by_ranks(&ring, leaf->core->ring, ranks, false, context));
    DPL_TRY(dipol_polys_convert(&basis, leaf->core, ring, context));
    bool linear = true;
    for (size_t i = 0; i < leaf->solved->count; i++)
        linear = linear && dipol_poly_degree(leaf->solved->items[i]) == 1;
    if (!linear) {
        DPL_OWNED(dipol_polys) generators = DPL_TAKE(basis);
        DPL_TRY(dpl_quick_basis(&basis, generators, search->session));
    }
    DPL_TRY(maximal_ideals(&pieces, basis, search->session));
    for (size_t i = 0; i < pieces->count; i++) {
        DPL_OWNED(dipol_polys) generators = NULL;
        DPL_OWNED(dipol_polys) prime = NULL;
        DPL_TRY(
            dipol_polys_convert(&generators, pieces->items[i].basis, leaf->core->ring, context));
        dpl_polys_extend(generators, leaf->solved);
        DPL_TRY(linear ? dpl_reduce_basis(&prime, generators, context)
                       : dpl_quick_basis(&prime, generators, search->session));
        DPL_TRY(dpl_search_record(search, leaf->branch, prime));
    }
    return DIPOL_OK;
}

/* Whether some variable that occurs is in the set. */
static bool assign_ranks(dpl_rank *ranks, const dipol_poly *set, const size_t *uses) {
    bool any = false;
    for (size_t v = 0; v < set->ring->variables; v++) {
        ranks[v] = !uses[v] ? DPL_ABSENT : set->exponents[v] ? DPL_LOW : DPL_HIGH;
        any |= ranks[v] == DPL_LOW;
    }
    return any;
}

dipol_status dpl_leaf_extend_field(dpl_search *search, const dpl_leaf *leaf) {
    dipol_context *context = search->session->context;
    DPL_OWNED(dipol_polys) sets = NULL;
    DPL_TRY(dipol_basis_independent_sets(&sets, NULL, leaf->core, SETS_TO_TRY, context));
    DPL_SCRATCH size_t *uses = dpl_polys_count_uses(leaf->core);
    DPL_SCRATCH dpl_rank *ranks = DPL_NEW(dpl_rank, sets->ring->variables);
    dipol_status status = DIPOL_ERROR_UNSUPPORTED;
    for (size_t i = sets->count; status == DIPOL_ERROR_UNSUPPORTED && i--;) {
        if (dipol_poly_degree(sets->items[i]) < dipol_poly_degree(sets->items[0]))
            continue;
        status = assign_ranks(ranks, sets->items[i], uses) ? decompose_over(search, leaf, ranks)
                                                           : decompose_finite(search, leaf, ranks);
    }
    if (status != DIPOL_ERROR_UNSUPPORTED)
        return status;
    return dpl_fail(context, status,
                    "prime decomposition is not valid here: in this characteristic a component is "
                    "inseparable over its free variables");
}
