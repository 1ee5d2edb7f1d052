/* An independent set u of the prime is not one of any larger prime. So the extension to K(u) loses
 * just the embedded components, and its contraction is the saturation of any of its bases by the
 * leading coefficients (Gianni, Trager and Zacharias 1988). */
#include "primary/primary.h"

enum { SETS_TO_COMPARE = 64 };

/* The elements whose leading monomials have a variable of the set. With none, the quotient is a
 * free module over K[u], and nothing is embedded. */
static size_t count_obstacles(const dipol_polys *basis, const uint32_t *set) {
    size_t count = 0;
    for (size_t i = 0; i < basis->count; i++) {
        size_t v = 0;
        while (v < basis->ring->variables && !(set[v] && basis->items[i]->exponents[v]))
            v++;
        count += v < basis->ring->variables;
    }
    return count;
}

/* A largest independent set of the ideal is one of its only prime. */
static dipol_status choose_set(dpl_rank *ranks, size_t *obstacles, const dipol_polys *ideal,
                               dipol_context *context) {
    DPL_OWNED(dipol_polys) sets = NULL;
    DPL_TRY(dipol_basis_independent_sets(&sets, NULL, ideal, SETS_TO_COMPARE, context));
    *obstacles = SIZE_MAX;
    for (size_t i = 0; i < sets->count; i++) {
        const uint32_t *set = sets->items[i]->exponents;
        if (dipol_poly_degree(sets->items[i]) < dipol_poly_degree(sets->items[0]) ||
            count_obstacles(ideal, set) >= *obstacles)
            continue;
        *obstacles = count_obstacles(ideal, set);
        for (size_t v = 0; v < ideal->ring->variables; v++)
            ranks[v] = set[v] ? DPL_LOW : DPL_HIGH;
    }
    return DIPOL_OK;
}

dipol_status dpl_primary_hull(dipol_polys **primary, const dipol_polys *ideal,
                              const dpl_component *prime, dpl_session *session) {
    *primary = NULL;
    dipol_context *context = session->context;
    DPL_LOCAL(mpz, degree);
    DPL_LOCAL(fmpz, own);
    DPL_TRY(dipol_basis_degree(degree, ideal, context));
    fmpz_set_mpz(own, degree);
    if (fmpz_equal(own, prime->degree)) {
        *primary = dipol_polys_copy(prime->basis);
        return DIPOL_OK;
    }
    DPL_SCRATCH dpl_rank *ranks = DPL_NEW(dpl_rank, ideal->ring->variables);
    size_t obstacles;
    DPL_TRY(choose_set(ranks, &obstacles, ideal, context));
    if (!obstacles) {
        *primary = dipol_polys_copy(ideal);
        return DIPOL_OK;
    }
    DPL_OWNED(dipol_polys) extended = NULL;
    DPL_OWNED(dipol_polys) divisors = dipol_polys_new(ideal->ring);
    dpl_count(context, "field_extensions", 1);
    DPL_TRY(dpl_extend_field(&extended, ideal, ranks, session));
    DPL_TRY(dpl_add_leading_factors(divisors, extended, context));
    return dpl_saturate(primary, ideal, divisors, session);
}
