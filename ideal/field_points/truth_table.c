/* The values of a Boolean polynomial are the Möbius transform of its coefficients. Each bit of a
 * word carries one polynomial, so 64 of any degree cost n 2^n / 2 operations together. */
#include "field_points/field_points.h"

static void transform(uint64_t *table, size_t size) {
    for (size_t half = 1; half < size; half *= 2)
        for (size_t start = 0; start < size; start += 2 * half)
            for (size_t k = start; k < start + half; k++)
                table[k + half] ^= table[k];
}

static uint64_t *values_from(const dipol_polys *polys, size_t first, const size_t *variables,
                             size_t count) {
    uint64_t *table = DPL_NEW(uint64_t, (size_t)1 << count);
    for (size_t bit = 0; bit < 64 && first + bit < polys->count; bit++) {
        const dipol_poly *poly = polys->items[first + bit];
        for (size_t term = 0; term < poly->length; term++) {
            size_t place = 0;
            for (size_t i = 0; i < count; i++)
                place |= (size_t)(dpl_poly_monomial(poly, term)[variables[i]] != 0) << i;
            table[place] ^= (uint64_t)1 << bit;
        }
    }
    transform(table, (size_t)1 << count);
    return table;
}

uint64_t *dpl_truth_table(const dipol_polys *polys, const size_t *variables, size_t count) {
    uint64_t *table = values_from(polys, 0, variables, count);
    for (size_t first = 64; first < polys->count; first += 64) {
        DPL_SCRATCH uint64_t *more = values_from(polys, first, variables, count);
        for (size_t k = 0; k < (size_t)1 << count; k++)
            table[k] |= more[k];
    }
    return table;
}
