/* Elimination of a variable x from an element a x + b.
 *
 * Where a does not vanish, x = -b/a is an isomorphism, so the primes without a are those of a
 * system with one variable less, saturated by a. The others lie in branches with a = 0. */
#include "components/search.h"

/* A substitution may let a system grow to this size, and a larger one by half. */
enum { FEW_TERMS = 1000 };

typedef struct {
    size_t variable;
    dipol_poly *numerator, *denominator;
} substitution;

static void substitution_clear(substitution *value) {
    dipol_poly_free(value->numerator);
    dipol_poly_free(value->denominator);
}

/* An estimate of how much the system grows, and of the work that a = 0 leaves. */
static double cost_of(const dipol_poly *poly, const dipol_poly *coefficient, long power) {
    double growth = (double)power * (double)(poly->length + (size_t)dipol_poly_degree(poly));
    return growth *
           (double)(coefficient->length * (1 + 4 * (size_t)dipol_poly_degree(coefficient)));
}

static bool choose(substitution *best, const dipol_polys *list, double least, size_t most_uses) {
    DPL_SCRATCH size_t *uses = dpl_polys_count_uses(list);
    for (size_t v = 0; v < list->ring->variables; v++) {
        if (uses[v] > most_uses)
            continue;
        long power = 0;
        for (size_t i = 0; i < list->count; i++)
            power = DPL_MAX(power, dipol_poly_degree_in(list->items[i], v));
        for (size_t i = 0; i < list->count; i++) {
            if (dipol_poly_degree_in(list->items[i], v) != 1)
                continue;
            DPL_OWNED(dipol_poly) coefficient = dpl_poly_coefficient_of(list->items[i], v, 1);
            double cost = cost_of(list->items[i], coefficient, power);
            if (cost >= least)
                continue;
            least = cost;
            substitution_clear(best);
            *best = (substitution){v, dpl_poly_coefficient_of(list->items[i], v, 0),
                                   DPL_TAKE(coefficient)};
            dipol_poly_neg(best->numerator, best->numerator);
        }
    }
    return best->numerator != NULL;
}

/* The primitive numerator of the result, by Horner's rule. */
static dipol_status substitute(dipol_poly **result, const dipol_poly *poly,
                               const substitution *value, dipol_context *context) {
    uint32_t degree = (uint32_t)dipol_poly_degree_in(poly, value->variable);
    DPL_OWNED(dipol_poly) power = dpl_poly_new_si(poly->ring, 1);
    *result = dpl_poly_coefficient_of(poly, value->variable, degree);
    while (degree--) {
        DPL_OWNED(dipol_poly) term = dpl_poly_coefficient_of(poly, value->variable, degree);
        DPL_TRY(dipol_poly_mul(power, power, value->denominator, context));
        DPL_TRY(dipol_poly_mul(term, term, power, context));
        DPL_TRY(dipol_poly_mul(*result, *result, value->numerator, context));
        dpl_poly_add(*result, *result, term);
    }
    dipol_poly_primitive(*result, *result);
    return DIPOL_OK;
}

/* `*possible` is false if one of the branch's conditions becomes 0. */
static dipol_status substitute_conditions(bool *possible, dipol_polys *nonzero,
                                          const dpl_branch *branch, const substitution *value,
                                          dpl_search *search) {
    dipol_context *context = search->session->context;
    for (size_t i = 0; i < branch->nonzero->count; i++) {
        DPL_OWNED(dipol_poly) image = NULL;
        DPL_OWNED(dipol_polys) factors = NULL;
        DPL_TRY(substitute(&image, branch->nonzero->items[i], value, context));
        *possible = image->length > 0;
        if (!*possible)
            break;
        DPL_TRY(dpl_new_factors(&factors, image, nonzero, search->cache, context));
        dpl_polys_extend(nonzero, factors);
    }
    return DIPOL_OK;
}

/* With a constant a, the branch's other equations follow, and would only be long to reduce. */
static dipol_status record_graph(dpl_search *search, const dpl_leaf *leaf,
                                 const substitution *value, const dipol_polys *prime) {
    DPL_OWNED(dipol_poly) relation = dpl_poly_new_variable(prime->ring, value->variable);
    dpl_poly_scale(relation, value->denominator->coeffs);
    dpl_poly_sub(relation, relation, value->numerator);
    DPL_OWNED(dipol_polys) generators = dipol_polys_copy(prime);
    DPL_OWNED(dipol_polys) basis = NULL;
    dpl_polys_push(generators, DPL_TAKE(relation));
    dpl_polys_extend(generators, leaf->solved);
    DPL_TRY(dpl_quick_basis(&basis, generators, search->session));
    return dpl_search_record(search, leaf->branch, basis);
}

static dipol_status record_primes(dpl_search *search, const dpl_leaf *leaf,
                                  const substitution *value, const dipol_polys *equations,
                                  const dipol_polys *divisors) {
    DPL_OWNED(dipol_polys) nonzero = dipol_polys_copy(divisors);
    bool possible = true;
    DPL_TRY(substitute_conditions(&possible, nonzero, leaf->branch, value, search));
    if (!possible)
        return DIPOL_OK;
    DPL_OWNED(dipol_components) primes = NULL;
    DPL_TRY(dpl_search_run(&primes, equations, nonzero,
                           leaf->branch->height_limit - leaf->solved->count - 1, search));
    for (size_t i = 0; i < primes->count; i++) {
        DPL_OWNED(dipol_polys) prime = NULL;
        DPL_TRY(divisors->count
                    ? dpl_leaf_record(&prime, search, leaf, primes->items[i].basis, divisors)
                    : record_graph(search, leaf, value, primes->items[i].basis));
    }
    return DIPOL_OK;
}

dipol_status dpl_leaf_eliminate_linear(bool *applies, dpl_search *search, const dpl_leaf *leaf,
                                       double largest_cost, size_t most_uses) {
    DPL_CLEANUP(substitution_clear) substitution value = {0};
    *applies = choose(&value, leaf->core, largest_cost, most_uses);
    if (!*applies)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) equations = dipol_polys_new(leaf->core->ring);
    size_t before = 0, after = 0;
    for (size_t i = 0; i < leaf->core->count; i++)
        before += leaf->core->items[i]->length;
    for (size_t i = 0; i < leaf->core->count; i++) {
        DPL_OWNED(dipol_poly) image = NULL;
        DPL_TRY(substitute(&image, leaf->core->items[i], &value, search->session->context));
        after += image->length;
        *applies = after <= DPL_MAX(FEW_TERMS, before + before / 2);
        if (!*applies)
            return DIPOL_OK;
        dpl_polys_push(equations, DPL_TAKE(image));
    }
    dpl_count(search->session->context, "linear_eliminations", 1);
    DPL_OWNED(dipol_polys) divisors = dipol_polys_new(leaf->core->ring);
    DPL_TRY(dpl_polys_add_factors(divisors, value.denominator, search->session->context));
    DPL_TRY(record_primes(search, leaf, &value, equations, divisors));
    return dpl_leaf_remainder(search, leaf, divisors);
}
