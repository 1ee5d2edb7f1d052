/* The order is graded, so the difference of the two Hilbert series is that of a module with the
 * dimension and the degree of larger / smaller. */
#include "primary/primary.h"

/* The Hilbert series times (1 - t)^dimension. */
static dipol_status series_of(fmpz_poly_t series, long *dimension, const dipol_polys *basis,
                              dipol_context *context) {
    DPL_OWNED(dipol_poly) numerator = NULL;
    DPL_TRY(dipol_basis_dimension(dimension, basis, context));
    DPL_TRY(dipol_basis_hilbert_numerator(&numerator, basis, context));
    for (size_t i = 0; i < numerator->length; i++)
        fmpz_poly_set_coeff_fmpz(series, numerator->exponents[i], &numerator->coeffs[i].num);
    return DIPOL_OK;
}

dipol_status dpl_excess_of(dpl_excess *excess, const dipol_polys *larger,
                           const dipol_polys *smaller, dipol_context *context) {
    DPL_LOCAL(fmpz_poly, difference);
    DPL_LOCAL(fmpz_poly, subtracted);
    DPL_LOCAL(fmpz_poly, pole);
    long lower;
    DPL_TRY(series_of(difference, &excess->dimension, smaller, context));
    DPL_TRY(series_of(subtracted, &lower, larger, context));
    fmpz_poly_set_coeff_si(pole, 0, 1);
    fmpz_poly_set_coeff_si(pole, 1, -1);
    for (; lower < excess->dimension; lower++)
        fmpz_poly_mul(subtracted, subtracted, pole);
    fmpz_poly_sub(difference, difference, subtracted);
    fmpz_zero(excess->degree);
    if (fmpz_poly_is_zero(difference))
        excess->dimension = -1;
    while (excess->dimension >= 0) {
        /* Partial sums divide by 1 - t, and the last of them is the value at 1. */
        for (slong i = 1; i < difference->length; i++)
            fmpz_add(difference->coeffs + i, difference->coeffs + i, difference->coeffs + i - 1);
        fmpz_set(excess->degree, difference->coeffs + difference->length - 1);
        if (!fmpz_is_zero(excess->degree))
            break;
        _fmpz_poly_normalise(difference);
        excess->dimension--;
    }
    return DIPOL_OK;
}
