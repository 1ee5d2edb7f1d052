/* A region is cut into several cells. Two samples lie in one region if no boundary polynomial
 * vanishes on the segment between them. Only near ones are tried, so some regions keep several. */
#include "regions/regions.h"

#include <flint/fmpq_poly.h>
#include <math.h>

enum { NEIGHBOURS = 12 };

DPL_DEFINE_LOCAL(fmpq_poly)

/* poly(from + t (to - from)) */
static void restrict_to_line(fmpq_poly_t sum, const dipol_poly *poly, const fmpq *from,
                             const fmpq *to) {
    DPL_LOCAL(fmpq_poly, term);
    DPL_LOCAL(fmpq_poly, line);
    DPL_LOCAL(fmpq, slope);
    for (size_t i = 0; i < poly->length; i++) {
        fmpq_poly_set_fmpz(term, &poly->coeffs[i].num);
        for (size_t v = 0; v < poly->ring->variables; v++) {
            fmpq_sub(slope, to + v, from + v);
            fmpq_poly_set_fmpq(line, from + v);
            fmpq_poly_set_coeff_fmpq(line, 1, slope);
            fmpq_poly_pow(line, line, dpl_poly_monomial(poly, i)[v]);
            fmpq_poly_mul(term, term, line);
        }
        fmpq_poly_add(sum, sum, term);
    }
}

/* The roots in (0, 1) are the positive ones of the polynomial in s = 1/t - 1. */
static dipol_status crosses(bool *crossed, const dipol_poly *poly, const fmpq *from, const fmpq *to,
                            dipol_context *context) {
    DPL_LOCAL(fmpq_poly, restricted);
    DPL_LOCAL(fmpz_poly, moved);
    DPL_LOCAL(fmpz, one);
    fmpz_one(one);
    restrict_to_line(restricted, poly, from, to);
    fmpq_poly_get_numerator(moved, restricted);
    fmpz_poly_reverse(moved, moved, moved->length);
    fmpz_poly_taylor_shift(moved, moved, one);
    *crossed = false;
    for (slong i = 1; i < moved->length; i++)
        *crossed |= fmpz_sgn(moved->coeffs + i) == -fmpz_sgn(moved->coeffs);
    if (!*crossed)
        return dpl_poll(context);
    DPL_OWNED(dipol_poly) univariate = dpl_poly_from_dense(poly->ring, 0, moved);
    DPL_OWNED(dipol_poly) variable = dpl_poly_new_variable(poly->ring, 0);
    dipol_roots *roots = NULL;
    DPL_TRY(dipol_roots_real(&roots, univariate, DIPOL_ROOTS_AUTO, context));
    size_t count = dipol_roots_count(roots);
    int sign = -1;
    dipol_status status =
        count ? dipol_algebraic_sign_at(&sign, variable, dipol_roots_get(roots, count - 1), context)
              : DIPOL_OK;
    dipol_roots_free(roots);
    *crossed = sign > 0;
    return status;
}

static size_t height(const dpl_region *region, size_t parameters) {
    size_t bits = 0;
    for (size_t v = 0; v < parameters; v++)
        bits += fmpz_bits(fmpq_numref(region->sample + v)) +
                2 * fmpz_bits(fmpq_denref(region->sample + v));
    return bits;
}

static int by_signs_then_height(const void *a, const void *b, const void *data) {
    const dpl_region *first = a, *second = b;
    const dipol_polys *boundary = data;
    for (size_t i = 0; i < boundary->count; i++)
        if (first->signs[i] != second->signs[i])
            return first->signs[i] - second->signs[i];
    size_t left = height(first, boundary->ring->variables);
    size_t right = height(second, boundary->ring->variables);
    return (left > right) - (left < right);
}

/* The samples with the same signs. Each has a leader, the first one of its region. */
typedef struct {
    const dpl_region *items;
    size_t count, *leaders;
    const dipol_polys *boundary;
} group;

static size_t leader_of(const group *alike, size_t index) {
    while (alike->leaders[index] != index)
        index = alike->leaders[index] = alike->leaders[alike->leaders[index]];
    return index;
}

static int nearer_first(const void *a, const void *b, const void *distances) {
    double first = ((const double *)distances)[*(const size_t *)a];
    double second = ((const double *)distances)[*(const size_t *)b];
    return (first > second) - (first < second);
}

static dipol_status join_neighbours(const group *alike, size_t index, dipol_context *context) {
    const fmpq *from = alike->items[index].sample;
    DPL_SCRATCH double *distances = DPL_NEW(double, alike->count);
    DPL_SCRATCH size_t *others = DPL_NEW(size_t, alike->count);
    size_t count = 0, own = leader_of(alike, index);
    for (size_t k = 0; k < alike->count; k++) {
        if (leader_of(alike, k) == own)
            continue;
        others[count++] = k;
        for (size_t v = 0; v < alike->boundary->ring->variables; v++)
            distances[k] += fabs(fmpq_get_d(from + v) - fmpq_get_d(alike->items[k].sample + v));
    }
    dpl_sort(others, count, sizeof *others, nearer_first, distances);
    for (size_t k = 0; k < DPL_MIN(count, NEIGHBOURS); k++) {
        size_t first = leader_of(alike, index), second = leader_of(alike, others[k]);
        bool apart = first == second;
        for (size_t i = 0; !apart && i < alike->boundary->count; i++)
            DPL_TRY(crosses(&apart, alike->boundary->items[i], from, alike->items[others[k]].sample,
                            context));
        if (!apart)
            alike->leaders[DPL_MAX(first, second)] = DPL_MIN(first, second);
    }
    return DIPOL_OK;
}

dipol_status dpl_regions_join(dipol_regions *regions, dipol_context *context) {
    const dipol_polys *boundary = regions->boundary;
    dpl_region *items = regions->items;
    dpl_sort(items, regions->count, sizeof *items, by_signs_then_height, boundary);
    DPL_SCRATCH size_t *leaders = DPL_NEW(size_t, regions->count);
    DPL_SCRATCH bool *kept = DPL_NEW(bool, regions->count);
    for (size_t start = 0, end = 0; start < regions->count; start = end) {
        for (; end < regions->count &&
               !memcmp(items[end].signs, items[start].signs, boundary->count * sizeof(int));
             end++)
            leaders[end - start] = end - start;
        group alike = {items + start, end - start, leaders, boundary};
        for (size_t i = 0; i < alike.count; i++)
            DPL_TRY(join_neighbours(&alike, i, context));
        for (size_t i = 0; i < alike.count; i++)
            kept[start + i] = leaders[i] == i;
    }
    size_t count = 0;
    for (size_t i = 0; i < regions->count; i++)
        if (kept[i])
            items[count++] = items[i];
        else
            dpl_region_clear(&items[i], regions);
    regions->count = count;
    return DIPOL_OK;
}
