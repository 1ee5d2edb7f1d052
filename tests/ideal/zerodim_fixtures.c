#include "ideal/zerodim_fixtures.h"

#include "zerodim/quotient_algebra.h"

const dipol_groebner_options historical_options = {.algorithm = DIPOL_GROEBNER_BUCHBERGER};

dipol_polys *exact_basis(const dipol_polys *generators, dipol_context *context) {
    dipol_polys *basis = NULL;
    REQUIRE_OK(dipol_groebner_basis(&basis, NULL, generators, &historical_options, context));
    return basis;
}

dipol_polys *basis_of_text(const char *domain, const char *variables, const char *text,
                           dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring(domain, variables, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) generators = make_polys(ring, text);
    return exact_basis(generators, context);
}

size_t zero_count(const dipol_polys *basis, dipol_context *context) {
    size_t degree = 0;
    REQUIRE_OK(dpl_basis_degree(&degree, basis, context));
    return degree;
}

bool ideal_has(const dipol_polys *basis, const dipol_poly *poly, dipol_context *context) {
    DPL_OWNED(dipol_poly) remainder = dipol_poly_new(basis->ring);
    REQUIRE_OK(dipol_poly_normal_form(remainder, poly, basis, context));
    return !remainder->length;
}

bool ideal_has_all(const dipol_polys *basis, const dipol_polys *list, dipol_context *context) {
    for (size_t i = 0; i < list->count; i++)
        if (!ideal_has(basis, list->items[i], context))
            return false;
    return true;
}

bool are_comaximal(const dipol_polys *a, const dipol_polys *b, dipol_context *context) {
    DPL_OWNED(dipol_polys) both = dipol_polys_copy(a);
    dpl_polys_extend(both, b);
    DPL_OWNED(dipol_polys) basis = exact_basis(both, context);
    return dpl_polys_has_unit(basis);
}

/* variable^degree plus terms of lower degree. */
static dipol_poly *random_factor(const dipol_ring *ring, size_t variable, dpl_random *random) {
    uint32_t degree = 1 + (dpl_random_below(random, 3) == 0);
    dipol_poly *factor = random_poly(ring, 2, degree - 1, random);
    dpl_coeff_set_si(dpl_poly_push(factor, NULL), 1, ring->domain);
    dpl_poly_monomial(factor, factor->length - 1)[variable] = degree;
    if (variable + 1 < ring->variables && dpl_random_below(random, 2)) {
        random_coeff(dpl_poly_push(factor, NULL), ring->domain, random);
        dpl_poly_monomial(factor, factor->length - 1)[variable + 1] = 1;
    }
    dpl_poly_normalise(factor);
    return factor;
}

dipol_polys *random_reducible_system(const dipol_ring *ring, size_t factors, dpl_random *random,
                                     dipol_context *context) {
    dipol_polys *system = dipol_polys_new(ring);
    for (size_t v = 0; v < ring->variables; v++) {
        dipol_poly *product = dpl_poly_new_si(ring, 1);
        DPL_OWNED(dipol_poly) factor = NULL;
        for (size_t i = 0; i < factors; i++) {
            if (!factor || dpl_random_below(random, 4)) {
                dipol_poly_free(factor);
                factor = random_factor(ring, v, random);
            }
            REQUIRE_OK(dipol_poly_mul(product, product, factor, context));
        }
        dpl_polys_push(system, product);
    }
    return system;
}
