/* Let m(g) define the field K over k. For an order that compares the x first, the reduced basis of
 * an ideal and m in k[x, g] is m and the ideal's monic reduced basis in K[x], because a leading
 * coefficient in g would be a unit. So the modular algorithms and their proofs serve K too. */
#include "parametric/extension_basis.h"

/* The flat matrices grow with the degree in both directions. */
enum { LARGEST_MODULAR_DEGREE = 8 };

bool dpl_extension_suits_flat_basis(const dipol_domain *domain) {
    if (!domain->extension || domain->parameter_count)
        return false;
    return fmpz_is_zero(domain->characteristic) ||
           (domain->is_symbolic && domain->extension->degree <= LARGEST_MODULAR_DEGREE);
}

/* In the last variable of `flat`. */
static dipol_poly *modulus_in(const dipol_ring *flat, const dpl_extension *extension) {
    DPL_LOCAL(fmpz_poly, modulus);
    DPL_LOCAL(fmpz_poly, root);
    fmpz_poly_set_coeff_fmpz(root, 1, extension->scale);
    fmpz_poly_compose(modulus, extension->minimal, root);
    return dpl_poly_from_dense(flat, flat->variables - 1, modulus);
}

dipol_status dpl_extension_flatten(dipol_polys **system, const dipol_polys *list,
                                   dipol_context *context) {
    *system = NULL;
    const dipol_domain *field = list->ring->domain;
    DPL_OWNED(dipol_domain) prime_field = dpl_domain_new_prime(field->characteristic);
    DPL_OWNED(dipol_ring) flat = NULL;
    DPL_OWNED(dipol_polys) images = NULL;
    DPL_TRY(dpl_ring_with_symbols(&flat, list->ring, prime_field, 1, context));
    DPL_TRY(dipol_polys_convert(&images, list, flat, context));
    dpl_polys_push(images, modulus_in(flat, field->extension));
    *system = dpl_polys_primitive(images);
    dpl_polys_sort(*system);
    return DIPOL_OK;
}

dipol_status dpl_extension_restore(dipol_polys **basis, const dipol_polys *flat,
                                   const dipol_ring *ring, dipol_context *context) {
    *basis = NULL;
    DPL_OWNED(dipol_polys) elements = dipol_polys_new(flat->ring);
    DPL_OWNED(dipol_polys) images = NULL;
    for (size_t i = 0; i < flat->count; i++)
        if (!flat->items[i]->exponents[ring->variables])
            dpl_polys_push(elements, dipol_poly_copy(flat->items[i]));
    DPL_TRY(dipol_polys_convert(&images, elements, ring, context));
    *basis = dpl_polys_primitive(images);
    return DIPOL_OK;
}

dipol_status dpl_extension_basis(dipol_polys **basis, dipol_certainty *certainty,
                                 const dipol_polys *generators,
                                 const dipol_groebner_options *options, bool leads_only,
                                 dipol_context *context) {
    DPL_OWNED(dipol_polys) system = NULL;
    DPL_OWNED(dipol_polys) flat = NULL;
    DPL_TRY(dpl_extension_flatten(&system, generators, context));
    DPL_TRY((leads_only ? dipol_groebner_leading_monomials
                        : dipol_groebner_basis)(&flat, certainty, system, options, context));
    return dpl_extension_restore(basis, flat, generators->ring, context);
}
