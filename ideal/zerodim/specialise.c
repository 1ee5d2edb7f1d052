#include "zerodim/specialise.h"

#include "extension/extension.h"

/* The sum is a polynomial in the root of the extension, if there is one. */
static void evaluate(fmpz_poly_t sum, const fmpz_mpoly_t poly, const fmpz *values,
                     const dipol_domain *from, const fmpz_t modulus) {
    DPL_SCRATCH ulong *exponents = DPL_NEW(ulong, from->parameter_count + 1);
    DPL_LOCAL(fmpz, term);
    DPL_LOCAL(fmpz, power);
    fmpz_poly_zero(sum);
    for (slong k = 0; k < poly->length; k++) {
        fmpz_mpoly_get_term_exp_ui(exponents, poly, k, from->functions.flint);
        fmpz_set(term, poly->coeffs + k);
        for (size_t i = 0; i < from->parameter_count; i++) {
            if (!exponents[i])
                continue;
            if (fmpz_is_zero(modulus))
                fmpz_pow_ui(power, values + i, exponents[i]);
            else
                fmpz_powm_ui(power, values + i, exponents[i], modulus);
            fmpz_mul(term, term, power);
        }
        slong place = (slong)exponents[from->parameter_count];
        fmpz_poly_get_coeff_fmpz(power, sum, place);
        fmpz_add(term, term, power);
        fmpz_poly_set_coeff_fmpz(sum, place, term);
    }
}

static void set_number(dpl_coeff *out, const fmpz_poly_t number, const dipol_domain *field) {
    if (field->extension) {
        DPL_MPOLY(sparse, &field->functions);
        dpl_mpoly_set_number(sparse, number, &field->functions);
        dpl_coeff_set_mpoly(out, sparse, field);
    } else if (number->length) {
        dpl_coeff_set_fmpz(out, number->coeffs, field);
    }
}

dipol_polys *dpl_specialise(const dipol_polys *list, const fmpz *values, const dipol_ring *ring) {
    DPL_OWNED(dipol_polys) images = dipol_polys_new(ring);
    DPL_LOCAL(fmpz_poly, value);
    for (size_t i = 0; i < list->count; i++) {
        const dipol_poly *poly = list->items[i];
        dipol_poly *image = dipol_poly_new(ring);
        dpl_polys_push(images, image);
        for (size_t term = 0; term < poly->length; term++) {
            evaluate(value, poly->coeffs[term].top, values, list->ring->domain,
                     ring->domain->characteristic);
            dpl_coeff *coeff = dpl_poly_push(image, dpl_poly_monomial(poly, term));
            set_number(coeff, value, ring->domain);
            image->length -= dpl_coeff_is_zero(coeff);
            if (!image->length)
                return NULL;
        }
    }
    return DPL_TAKE(images);
}

dipol_polys *dpl_specialise_randomly(const dipol_polys *list, uint64_t bound, dpl_random *random,
                                     const dipol_ring *ring) {
    size_t count = list->ring->domain->parameter_count;
    fmpz *values = _fmpz_vec_init((slong)count);
    for (size_t i = 0; i < count; i++)
        fmpz_set_ui(values + i, 2 + dpl_random_below(random, bound - 2));
    dipol_polys *images = dpl_specialise(list, values, ring);
    _fmpz_vec_clear(values, (slong)count);
    return images;
}
