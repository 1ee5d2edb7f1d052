/* The leading monomials of a prime ideal give a transcendence basis greedily, because their
 * independent sets all extend to the full dimension (Kalkbrener, Sturmfels 1995). Variables are
 * then exchanged while that helps, as judged by the number of points in a fibre modulo a prime. */
#include "generic/free_variables.h"

#include "modular/images.h"
#include "staircase.h"
#include "zerodim/quotient_algebra.h"
#include "zerodim/specialise.h"

/* Below SMALL_FIELD a random fibre is too often a special one. */
enum { FIBRE_PRIME = 1073741789, SMALL_FIELD = 10000 };

static bool is_independent(const bool *is_free, const dipol_polys *basis) {
    for (size_t i = 0; i < basis->count; i++) {
        size_t v = 0;
        while (v < basis->ring->variables && (is_free[v] || !basis->items[i]->exponents[v]))
            v++;
        if (v == basis->ring->variables)
            return false;
    }
    return true;
}

static dipol_polys *modular_image(const dipol_polys *prime, dpl_random *random) {
    const dipol_domain *domain = prime->ring->domain;
    DPL_LOCAL(fmpz, characteristic);
    fmpz_set(characteristic, domain->characteristic);
    if (fmpz_is_zero(characteristic))
        fmpz_set_ui(characteristic, FIBRE_PRIME);
    if (fmpz_cmp_ui(characteristic, SMALL_FIELD) < 0 || domain->extension)
        return NULL;
    DPL_OWNED(dipol_domain) field = dpl_domain_new_prime(characteristic);
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_over(prime->ring, field);
    DPL_OWNED(dipol_ring) graded = dipol_ring_new_ordered(ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) whole = dpl_polys_primitive(prime);
    DPL_OWNED(dipol_polys) image = domain->parameter_count
                                       ? dpl_specialise_randomly(whole, FIBRE_PRIME, random, ring)
                                       : dpl_polys_image(whole, ring);
    return image ? dpl_polys_reordered(image, graded) : NULL;
}

/* SIZE_MAX unless the fibre is finite and not empty. */
static dipol_status fibre_degree(size_t *degree, const bool *is_free, const dipol_polys *image,
                                 dpl_random *random, dipol_context *context) {
    DPL_OWNED(dipol_polys) fibre = dipol_polys_copy(image);
    for (size_t v = 0; v < image->ring->variables; v++) {
        if (!is_free[v])
            continue;
        DPL_OWNED(dipol_poly) value =
            dpl_poly_new_si(image->ring, (slong)dpl_random_below(random, FIBRE_PRIME));
        for (size_t i = 0; i < fibre->count; i++)
            DPL_TRY(dipol_poly_substitute(fibre->items[i], fibre->items[i], v, value, context));
        dpl_polys_push(fibre, dpl_poly_new_variable(image->ring, v));
    }
    DPL_OWNED(dipol_polys) leading = NULL;
    DPL_TRY(dipol_groebner_leading_monomials(&leading, NULL, fibre, NULL, context));
    *degree = SIZE_MAX;
    if (dpl_polys_has_unit(leading) || !dpl_staircase_is_finite(leading))
        return DIPOL_OK;
    return dpl_basis_degree(degree, leading, context);
}

static dipol_status exchange(bool *is_free, const dipol_polys *image, dpl_random *random,
                             dipol_context *context) {
    size_t variables = image->ring->variables, best, degree;
    DPL_TRY(fibre_degree(&best, is_free, image, random, context));
    for (bool improved = best != SIZE_MAX; improved;) {
        improved = false;
        for (size_t enters = variables; enters--;)
            for (size_t leaves = 0; leaves < variables && !is_free[enters]; leaves++) {
                if (!is_free[leaves] || (best == 1 && leaves > enters))
                    continue;
                is_free[leaves] = false;
                is_free[enters] = true;
                DPL_TRY(fibre_degree(&degree, is_free, image, random, context));
                if (degree < best || (degree == best && leaves < enters)) {
                    improved = true;
                    best = degree;
                } else {
                    is_free[leaves] = true;
                    is_free[enters] = false;
                }
            }
    }
    return DIPOL_OK;
}

dipol_status dpl_choose_free_variables(bool *is_free, const dipol_polys *prime,
                                       dipol_context *context) {
    bool any = false;
    memset(is_free, 0, prime->ring->variables * sizeof *is_free);
    for (size_t v = prime->ring->variables; v--;) {
        is_free[v] = true;
        is_free[v] = is_independent(is_free, prime);
        any |= is_free[v];
    }
    dpl_random random = {dpl_polys_hash(0, prime)};
    DPL_OWNED(dipol_polys) image = any ? modular_image(prime, &random) : NULL;
    return image ? exchange(is_free, image, &random, context) : DIPOL_OK;
}
