/* A proof that an unmixed ideal, such as a complete intersection, is prime, from linear sections.
 *
 * Cut it with as many hyperplanes as its dimension. If the section has as
 * many distinct points as the ideal has degree, then every component is reduced and meets the
 * section in as many points as its own degree. That degree is then a sum of degrees of the
 * section's primes, and if the sections allow no proper sum, there is one component.
 * Parameters get values that keep the leading monomials, and so the degrees of the components. */
#include "components/search.h"
#include "zerodim/maximal_ideals.h"
#include "zerodim/specialise.h"

/* Over Q most sections of a prime are prime; over GF(p) they only narrow down the sums. */
enum { RATIONAL_SECTIONS = 2, MODULAR_SECTIONS = 16, LARGEST_DEGREE = 4096, PARAMETER_BOUND = 100 };

static dipol_poly *random_hyperplane(const dipol_ring *ring, dpl_random *random) {
    uint64_t range = fmpz_is_zero(ring->domain->characteristic) ? 21 : 1U << 20;
    dipol_poly *plane = dipol_poly_new(ring);
    for (size_t v = 0; v <= ring->variables; v++) {
        dpl_coeff_set_si(dpl_poly_push(plane, NULL), (slong)dpl_random_below(random, range) - 10,
                         ring->domain);
        if (v < ring->variables)
            dpl_poly_monomial(plane, v)[v] = 1;
    }
    dpl_poly_normalise(plane);
    return plane;
}

/* Clears possible[k] for each k that the section rules out as the degree of a component. */
static dipol_status rule_out(bool *possible, size_t degree, const dipol_polys *section,
                             dpl_session *session) {
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dpl_pieces) pieces = NULL;
    long dimension;
    DPL_TRY(dpl_quick_basis(&basis, section, session));
    DPL_TRY(dipol_basis_dimension(&dimension, basis, session->context));
    if (dimension != 0)
        return DIPOL_OK;
    DPL_TRY(dpl_maximal_ideals(&pieces, basis, &session->options, session->context));
    session->certainty = DPL_MIN(session->certainty, pieces->certainty);
    DPL_SCRATCH bool *is_sum = DPL_NEW(bool, degree + 1);
    is_sum[0] = true;
    for (size_t i = 0; i < pieces->count; i++)
        for (size_t k = degree; k >= pieces->items[i].degree; k--)
            is_sum[k] |= is_sum[k - pieces->items[i].degree];
    for (size_t k = 1; is_sum[degree] && k < degree; k++)
        possible[k] &= is_sum[k];
    possible[0] &= !is_sum[degree];
    return DIPOL_OK;
}

dipol_status dpl_sections_prove_prime(bool *prime, const dipol_polys *basis, dpl_session *session) {
    *prime = false;
    DPL_OWNED(dipol_domain) field = dpl_domain_constants(basis->ring->domain);
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_over(basis->ring, field);
    DPL_LOCAL(mpz, full_degree);
    DPL_TRY(dipol_basis_degree(full_degree, basis, session->context));
    if (mpz_cmp_ui(full_degree, LARGEST_DEGREE) > 0)
        return DIPOL_OK;
    long dimension;
    DPL_TRY(dipol_basis_dimension(&dimension, basis, session->context));
    size_t degree = mpz_get_ui(full_degree);
    /* Entry 0 stands for a multiple component. */
    DPL_SCRATCH bool *possible = DPL_NEW(bool, degree);
    memset(possible, true, degree);
    dpl_random random = {dpl_polys_hash(session->context->seed, basis)};
    int tries = dpl_domain_is_galois_field(ring->domain) ? MODULAR_SECTIONS : RATIONAL_SECTIONS;
    while (!*prime && tries--) {
        DPL_OWNED(dipol_polys) section =
            basis->ring->domain->parameter_count
                ? dpl_specialise_randomly(basis, PARAMETER_BOUND, &random, ring)
                : dipol_polys_copy(basis);
        if (!section)
            continue;
        for (long i = 0; i < dimension; i++)
            dpl_polys_push(section, random_hyperplane(ring, &random));
        dpl_count(session->context, "sections", 1);
        DPL_TRY(rule_out(possible, degree, section, session));
        *prime = !memchr(possible, true, degree);
    }
    return DIPOL_OK;
}
