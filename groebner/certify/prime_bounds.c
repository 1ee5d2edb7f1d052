/* What one prime proves about an ideal over Q. Ranks can only fall modulo a prime, so in each
 * degree a homogeneous ideal leaves at least as many standard monomials there as over Q. Without
 * zeros at infinity modulo p, Z_(p)[x]/I is a finite module, and the same holds for the total
 * number. */
#include "certify/certify.h"
#include "staircase.h"

enum { PRIME_BITS = 29 };

static dipol_ring *ring_modulo_prime(const dipol_polys *generators, const dipol_context *context) {
    uint64_t half = UINT64_C(1) << (PRIME_BITS - 1);
    DPL_LOCAL(fmpz, prime);
    fmpz_set_ui(prime,
                n_nextprime(half + dpl_polys_hash(context->seed, generators) % (half / 2), 1));
    DPL_OWNED(dipol_domain) field = dpl_domain_new_prime(prime);
    return dpl_ring_new_over(generators->ring, field);
}

static dipol_status leading_monomials_in(dipol_polys **monomials, const dipol_polys *integral,
                                         const dipol_ring *modular, dipol_context *context) {
    DPL_OWNED(dipol_polys) images = NULL;
    DPL_TRY(dipol_polys_convert(&images, integral, modular, context));
    return dipol_groebner_leading_monomials(monomials, NULL, images, NULL, context);
}

dipol_status dpl_leading_monomials_modulo_prime(dipol_polys **monomials,
                                                const dipol_polys *generators,
                                                dipol_context *context) {
    *monomials = NULL;
    DPL_OWNED(dipol_polys) integral = dpl_polys_primitive(generators);
    DPL_OWNED(dipol_ring) modular = ring_modulo_prime(integral, context);
    return leading_monomials_in(monomials, integral, modular, context);
}

dipol_status dpl_count_standard_monomials(size_t *count, const dipol_polys *basis,
                                          dipol_context *context) {
    *count = dpl_polys_has_unit(basis) ? 0 : SIZE_MAX;
    if (!*count || !dpl_staircase_is_finite(basis))
        return DIPOL_OK;
    DPL_OWNED(dpl_staircase) staircase = NULL;
    DPL_TRY(dpl_staircase_new(&staircase, basis, context));
    *count = staircase->count;
    return DIPOL_OK;
}

static dipol_status count_modulo(size_t *count, const dipol_polys *integral,
                                 const dipol_ring *modular, dipol_context *context) {
    DPL_OWNED(dipol_polys) monomials = NULL;
    DPL_TRY(leading_monomials_in(&monomials, integral, modular, context));
    return dpl_count_standard_monomials(count, monomials, context);
}

/* The terms of highest degree, which in a graded order come first. */
static dipol_polys *top_forms(const dipol_polys *list) {
    const dipol_ring *ring = list->ring;
    dipol_polys *forms = dipol_polys_new(ring);
    for (size_t i = 0; i < list->count; i++) {
        const dipol_poly *poly = list->items[i];
        dipol_poly *form = dipol_poly_new(ring);
        uint64_t degree = dpl_exponents_degree(poly->exponents, ring->variables);
        for (size_t term = 0; term < poly->length; term++) {
            const uint32_t *exponents = dpl_poly_monomial(poly, term);
            if (dpl_exponents_degree(exponents, ring->variables) == degree)
                dpl_coeff_set(dpl_poly_push(form, exponents), poly->coeffs + term, ring->domain);
        }
        dpl_polys_push(forms, form);
    }
    return forms;
}

/* A variable of which no form has a pure power gives a zero at infinity. Seeing that spares the
 * basis of the forms, which can cost far more than that of the generators. */
static bool vanish_on_an_axis(const dipol_polys *forms) {
    size_t variables = forms->ring->variables, axes_left = variables;
    DPL_SCRATCH bool *has_power = DPL_NEW(bool, variables);
    for (size_t i = 0; i < forms->count; i++)
        for (size_t term = 0; term < forms->items[i]->length; term++) {
            const uint32_t *exponents = dpl_poly_monomial(forms->items[i], term);
            uint64_t degree = dpl_exponents_degree(exponents, variables);
            for (size_t v = 0; v < variables; v++)
                if (exponents[v] == degree && !has_power[v]) {
                    has_power[v] = true;
                    axes_left--;
                }
        }
    return axes_left > 0;
}

dipol_status dpl_bound_degree_modulo_prime(bool *bounded, size_t degree,
                                           const dipol_polys *generators, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(generators->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(generators, ring);
    DPL_OWNED(dipol_polys) integral = dpl_polys_primitive(reordered);
    DPL_OWNED(dipol_polys) forms = top_forms(integral);
    DPL_OWNED(dipol_ring) modular = ring_modulo_prime(integral, context);
    size_t count = SIZE_MAX;
    if (!vanish_on_an_axis(forms))
        DPL_TRY(count_modulo(&count, forms, modular, context));
    if (count != SIZE_MAX && count > degree)
        DPL_TRY(count_modulo(&count, integral, modular, context));
    *bounded = count != SIZE_MAX && count <= degree;
    return DIPOL_OK;
}
