#include "solve/sizes.h"

static int compare_descending(const void *left, const void *right, DPL_UNUSED const void *data) {
    double a = *(const double *)left, b = *(const double *)right;
    return (a < b) - (a > b);
}

/* The height is the arithmetic Bézout bound (D'Andrea, Krick and Sombra 2013). */
dpl_sizes dpl_sizes_of(const dipol_polys *equations) {
    DPL_OWNED(dipol_polys) integral = dpl_polys_primitive(equations);
    DPL_SCRATCH double *degrees = DPL_NEW(double, integral->count);
    DPL_SCRATCH double *shares = DPL_NEW(double, integral->count);
    dpl_sizes sizes = {.bezout = 1};
    DPL_LOCAL(fmpz, norm);
    for (size_t i = 0; i < integral->count; i++) {
        const dipol_poly *poly = integral->items[i];
        fmpz_zero(norm);
        for (size_t term = 0; term < poly->length; term++) {
            const fmpz *coefficient = &poly->coeffs[term].num;
            (fmpz_sgn(coefficient) < 0 ? fmpz_sub : fmpz_add)(norm, norm, coefficient);
            sizes.bits = DPL_MAX(sizes.bits, (double)fmpz_bits(coefficient));
        }
        degrees[i] = (double)DPL_MAX(dipol_poly_degree(poly), 1);
        shares[i] = (double)fmpz_bits(norm) / degrees[i];
        sizes.degree = DPL_MAX(sizes.degree, degrees[i]);
        sizes.terms += (double)poly->length;
    }
    dpl_sort(degrees, integral->count, sizeof *degrees, compare_descending, NULL);
    dpl_sort(shares, integral->count, sizeof *shares, compare_descending, NULL);
    for (size_t i = 0; i < DPL_MIN(integral->count, equations->ring->variables); i++) {
        sizes.bezout = DPL_MIN(sizes.bezout * degrees[i], 0x1p200);
        sizes.height += shares[i];
    }
    sizes.height *= sizes.bezout;
    return sizes;
}
