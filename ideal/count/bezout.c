/* For variables in groups, of which group g has k_g and equation i the degree d_ig in it, the bound
 * is the coefficient of prod t_g^k_g in prod_i (sum_g d_ig t_g) (Morgan and Sommese 1987). */
#include "count/bezout.h"

/* Whole numbers up to LARGEST are exact in doubles, and larger sums stay larger. */
static const double LARGEST = 0x1p52, MOST_STATES = 1 << 16;

typedef struct {
    size_t count, variables;
    size_t *group_of, *sizes;
} partition;

/* The degree of `poly` in the variables of group `first` or `second`. */
static uint64_t degree_in(const dipol_poly *poly, const partition *groups, size_t first,
                          size_t second) {
    uint64_t degree = 0;
    for (size_t term = 0; term < poly->length; term++) {
        uint64_t sum = 0;
        for (size_t v = 0; v < groups->variables; v++)
            if (groups->group_of[v] == first || groups->group_of[v] == second)
                sum += dpl_poly_monomial(poly, term)[v];
        degree = DPL_MAX(degree, sum);
    }
    return degree;
}

/* Whether joining two groups raises no degree, or if not `strictly`, none that is positive. */
static bool may_join(const dipol_polys *system, const partition *groups, size_t first,
                     size_t second, bool strictly) {
    for (size_t i = 0; i < system->count; i++) {
        uint64_t a = degree_in(system->items[i], groups, first, first);
        uint64_t b = degree_in(system->items[i], groups, second, second);
        if ((strictly && a != b) ||
            degree_in(system->items[i], groups, first, second) != DPL_MAX(a, b))
            return false;
    }
    return true;
}

static void group_variables(partition *groups, const dipol_polys *system, bool strictly) {
    groups->count = 0;
    for (size_t v = 0; v < groups->variables; v++) {
        groups->group_of[v] = SIZE_MAX;
        groups->sizes[v] = 0;
    }
    for (size_t v = 0; v < groups->variables; v++) {
        size_t own = groups->group_of[v] = groups->count, group = 0;
        while (group < own && !may_join(system, groups, group, own, strictly))
            group++;
        groups->group_of[v] = group;
        groups->sizes[group]++;
        groups->count += group == own;
    }
}

/* A state counts the equations given to each group, in mixed radix; they are given in sequence. */
static double bound_for(const dipol_polys *system, const partition *groups) {
    double states = 1;
    for (size_t g = 0; g < groups->count; g++)
        states = DPL_MIN(states * (double)(groups->sizes[g] + 1), 2 * MOST_STATES);
    if (states > MOST_STATES)
        return LARGEST;
    DPL_SCRATCH double *degrees = DPL_NEW(double, system->count * groups->count);
    for (size_t k = 0; k < system->count * groups->count; k++)
        degrees[k] = (double)degree_in(system->items[k / groups->count], groups, k % groups->count,
                                       k % groups->count);
    DPL_SCRATCH double *ways = DPL_NEW(double, (size_t)states);
    DPL_SCRATCH size_t *given = DPL_NEW(size_t, groups->count);
    ways[0] = 1;
    for (size_t state = 0, equation = 0; state + 1 < (size_t)states; state++) {
        for (size_t g = 0, stride = 1; g < groups->count; stride *= groups->sizes[g++] + 1)
            if (given[g] < groups->sizes[g])
                ways[state + stride] +=
                    DPL_MIN(ways[state], LARGEST) * degrees[equation * groups->count + g];
        size_t g = 0;
        for (; given[g] == groups->sizes[g]; given[g++] = 0)
            equation -= given[g];
        given[g]++;
        equation++;
    }
    return ways[(size_t)states - 1];
}

size_t dpl_bezout_bound(const dipol_polys *system) {
    size_t n = system->ring->variables;
    DPL_SCRATCH size_t *group_of = DPL_NEW(size_t, n);
    DPL_SCRATCH size_t *sizes = DPL_NEW(size_t, n);
    partition groups = {1, n, group_of, sizes};
    sizes[0] = n;
    double bound = bound_for(system, &groups);
    for (int strictly = 0; strictly < 2 && n < 64; strictly++) {
        group_variables(&groups, system, strictly);
        double other = bound_for(system, &groups);
        bound = DPL_MIN(bound, other);
    }
    return bound < LARGEST ? (size_t)bound : SIZE_MAX;
}

/* Marks, for u <= v, whether a term of highest degree has just the variables u and v. */
static void mark_top_terms(bool *marks, const dipol_poly *poly) {
    size_t n = poly->ring->variables;
    uint64_t degree = (uint64_t)dipol_poly_degree(poly);
    memset(marks, 0, n * n * sizeof *marks);
    for (size_t term = 0; degree && term < poly->length; term++) {
        const uint32_t *exponents = dpl_poly_monomial(poly, term);
        size_t u = 0, v = n - 1;
        while (u < v && !exponents[u])
            u++;
        while (u < v && !exponents[v])
            v--;
        marks[u * n + v] |= exponents[u] + (u < v ? exponents[v] : 0) == degree;
    }
}

bool dpl_may_reach_total_degree(const dipol_polys *system) {
    size_t n = system->ring->variables;
    DPL_SCRATCH bool *marks = DPL_NEW(bool, n *n);
    DPL_SCRATCH size_t *survivors = DPL_NEW(size_t, n * n);
    for (size_t i = 0; i < system->count; i++) {
        mark_top_terms(marks, system->items[i]);
        for (size_t u = 0; u < n; u++)
            for (size_t v = u; v < n; v++)
                survivors[u * n + v] += marks[u * n + v] || marks[u * n + u] || marks[v * n + v];
    }
    for (size_t u = 0; u < n; u++)
        for (size_t v = u; v < n; v++)
            if (survivors[u * n + v] < (u < v ? 2 : 1))
                return false;
    return true;
}
