#include "total_degree.h"

enum { MOST_VARIABLES = 22, OPERATIONS_PER_STEP = 8 };

size_t dpl_total_degree(const dipol_polys *system) {
    size_t product = 1;
    for (size_t i = 0; i < system->count; i++)
        if (__builtin_mul_overflow(product, (size_t)dipol_poly_degree(system->items[i]), &product))
            return SIZE_MAX;
    return product;
}

static uint32_t variables_of(const uint32_t *exponents, size_t n) {
    uint32_t set = 0;
    for (size_t v = 0; v < n; v++)
        set |= (uint32_t)(exponents[v] != 0) << v;
    return set;
}

/* At a point at infinity some set of variables is not 0. Generic forms exclude such points exactly
 * if as many of them as there are variables in the set have a term in those alone. */
bool dpl_total_degree_is_generic(const dipol_polys *system, double effort) {
    size_t n = system->count;
    if (n > MOST_VARIABLES || (double)(OPERATIONS_PER_STEP * n << n) > effort)
        return false;
    uint32_t sets = (uint32_t)1 << n;
    DPL_SCRATCH uint32_t *equations = DPL_NEW(uint32_t, sets);
    for (size_t i = 0; i < n; i++) {
        const dipol_poly *poly = system->items[i];
        long degree = dipol_poly_degree(poly);
        for (size_t k = 0; k < poly->length && degree > 0; k++)
            if (dpl_exponents_degree(dpl_poly_monomial(poly, k), n) == (uint64_t)degree)
                equations[variables_of(dpl_poly_monomial(poly, k), n)] |= (uint32_t)1 << i;
    }
    for (uint32_t set = 1; set < sets; set++) {
        for (uint32_t rest = set; rest; rest &= rest - 1)
            equations[set] |= equations[set ^ (rest & -rest)];
        if (__builtin_popcount(equations[set]) < __builtin_popcount(set))
            return false;
    }
    return true;
}
