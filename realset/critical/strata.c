/* Where the gradients of a variety become dependent it has a smaller one, which is walked in turn
 * (Aubry, Rouillier and Safey El Din 2002). */
#include "critical/strata.h"
#include "critical/jacobian.h"
#include "groebner_options.h"

enum { MOST_CENTRES = 12 };

static inline void free_components(dipol_components **components) {
    dipol_components_free(*components);
}

static dipol_status append_converted(dipol_polys *list, const dipol_poly *poly,
                                     dipol_context *context) {
    dpl_polys_push(list, dipol_poly_new(list->ring));
    return dipol_poly_convert(list->items[list->count - 1], poly, list->ring, context);
}

dipol_status dpl_set_equations(dipol_polys **equations, const dpl_set *set, bool closed,
                               dipol_context *context) {
    bool strict = false;
    for (size_t i = 0; i < set->count; i++)
        strict |= closed && dpl_constraint_is_strict(set->items + i);
    DPL_OWNED(dipol_ring)
    ring = strict ? dpl_ring_new_extended(set->ring, "inverse", false, DIPOL_GREVLEX)
                  : dipol_ring_new_ordered(set->ring, DIPOL_GREVLEX);
    *equations = dipol_polys_new(ring);
    for (size_t i = 0; i < set->count; i++)
        if (set->items[i].signs == DIPOL_EQUAL)
            DPL_TRY(append_converted(*equations, set->items[i].poly, context));
    if (!strict)
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) product = dpl_poly_new_variable(ring, ring->variables - 1);
    DPL_OWNED(dipol_poly) factor = dipol_poly_new(ring);
    for (size_t i = 0; i < set->count; i++) {
        if (!dpl_constraint_is_strict(set->items + i))
            continue;
        DPL_TRY(dipol_poly_convert(factor, set->items[i].poly, ring, context));
        dpl_spend(context, (double)product->length * (double)factor->length);
        DPL_TRY(dpl_poll(context));
        DPL_TRY(dipol_poly_mul(product, product, factor, context));
    }
    dpl_coeff_set_si(dpl_poly_push(product, NULL), -1, ring->domain);
    dpl_polys_push(*equations, DPL_TAKE(product));
    return DIPOL_OK;
}

static bool is_over(const dpl_strata *strata) {
    return dpl_quest_is_over(strata->quest, strata->points);
}

static dipol_status walk_variety(long *dimension, dpl_strata *strata, const dipol_polys *variety);

/* `*done` is false if the normals are dependent on a whole component. `prime` may be NULL. */
static dipol_status walk_smooth(bool *done, dpl_strata *strata, const dipol_polys *variety,
                                long dimension, const dipol_polys *prime) {
    DPL_OWNED(dipol_polys) normals = NULL;
    DPL_OWNED(dipol_polys) singular = NULL;
    long lower = dimension - 1;
    DPL_TRY(dpl_choose_normals(&normals, &singular, variety,
                               variety->ring->variables - (size_t)dimension, prime,
                               strata->context));
    if (singular)
        dpl_polys_extend(singular, variety);
    if (singular && !prime)
        DPL_TRY(dpl_zeros_dimension(&lower, singular, strata->context));
    *done = singular && lower < dimension;
    if (!*done)
        return DIPOL_OK;
    DPL_TRY(strata->visit(strata, variety, normals));
    return walk_variety(&lower, strata, singular);
}

static dipol_status walk_components(dpl_strata *strata, const dipol_polys *variety) {
    DPL_CLEANUP(free_components) dipol_components *primes = NULL;
    dipol_groebner_options options = {.certify = strata->quest->certify};
    DPL_TRY(dipol_ideal_primes(&primes, variety, NULL, &options, strata->context));
    strata->quest->probable |= dipol_components_certainty(primes) != DIPOL_PROVED;
    for (size_t i = 0; i < dipol_components_count(primes) && !is_over(strata); i++) {
        const dipol_polys *prime = dipol_components_basis(primes, i);
        long dimension = dipol_components_dimension(primes, i);
        bool done = true;
        if (dimension)
            DPL_TRY(walk_smooth(&done, strata, prime, dimension, prime));
        else
            DPL_TRY(strata->visit(strata, prime, NULL));
        if (!done)
            return dpl_fail(strata->context, DIPOL_ERROR_INTERNAL,
                            "a prime component is singular everywhere");
    }
    return DIPOL_OK;
}

static dipol_status walk_variety(long *dimension, dpl_strata *strata, const dipol_polys *variety) {
    *dimension = -1;
    if (is_over(strata) || dpl_polys_has_unit(variety))
        return DIPOL_OK;
    DPL_TRY(dpl_zeros_dimension(dimension, variety, strata->context));
    if (*dimension <= 0)
        return strata->visit(strata, variety, NULL);
    bool done = false;
    if (variety->count + (size_t)*dimension == variety->ring->variables)
        DPL_TRY(walk_smooth(&done, strata, variety, *dimension, NULL));
    return done ? DIPOL_OK : walk_components(strata, variety);
}

/* The weak inequalities from `first` on may be added. */
static dipol_status walk_faces(dpl_strata *strata, const dipol_polys *equations, size_t first) {
    long dimension;
    strata->real = false;
    DPL_TRY(walk_variety(&dimension, strata, equations));
    bool real = strata->real;
    for (size_t i = first; i < strata->set->count && real && dimension > 0; i++) {
        const dpl_constraint *constraint = strata->set->items + i;
        if (constraint->signs == DIPOL_EQUAL || dpl_constraint_is_strict(constraint))
            continue;
        DPL_OWNED(dipol_polys) face = dipol_polys_copy(equations);
        DPL_TRY(append_converted(face, constraint->poly, strata->context));
        DPL_TRY(walk_faces(strata, face, i + 1));
    }
    strata->real = real;
    return DIPOL_OK;
}

dipol_status dpl_walk_strata(dpl_strata *strata, const dipol_polys *equations) {
    strata->random.state = dpl_polys_hash(strata->context->seed, equations);
    return walk_faces(strata, equations, 0);
}

/* The derivative in one variable of the function whose extremes are sought. */
static dipol_poly *slope_of(dpl_extremes kind, const dipol_ring *ring, size_t variable,
                            size_t attempt, dpl_strata *strata) {
    if (kind == DPL_STATIONARY)
        return dpl_poly_new_si(ring, variable + 1 == strata->set->ring->variables);
    uint64_t reach = (uint64_t)7 << 2 * attempt;
    DPL_OWNED(dipol_poly)
    centre = dpl_poly_new_si(ring, (slong)dpl_random_below(&strata->random, 2 * reach + 1) -
                                       (slong)reach);
    dipol_poly *slope = dpl_poly_new_variable(ring, variable);
    dpl_poly_sub(slope, slope, centre);
    return slope;
}

dipol_status dpl_lagrange_system(dipol_polys **system, dpl_extremes kind,
                                 const dipol_polys *variety, const dipol_polys *normals,
                                 size_t attempt, dpl_strata *strata) {
    dipol_context *context = strata->context;
    if (attempt == MOST_CENTRES)
        return dpl_fail(context, DIPOL_ERROR_INTERNAL, "no centre has few enough critical points");
    size_t variables = variety->ring->variables;
    DPL_OWNED(dipol_ring) ring = dpl_ring_retain(variety->ring);
    for (size_t i = 0; i < normals->count; i++) {
        DPL_OWNED(dipol_ring) smaller = DPL_TAKE(ring);
        ring = dpl_ring_new_extended(smaller, "multiplier", false, DIPOL_GREVLEX);
    }
    DPL_OWNED(dipol_polys) lifted = NULL;
    DPL_OWNED(dipol_poly) term = dipol_poly_new(ring);
    DPL_TRY(dipol_polys_convert(&lifted, normals, ring, context));
    DPL_TRY(dipol_polys_convert(system, variety, ring, context));
    for (size_t v = 0; v < variables; v++) {
        if (kind == DPL_NEAREST_ON_LEVEL && v + 1 == strata->set->ring->variables)
            continue;
        dipol_poly *equation = slope_of(kind, ring, v, attempt, strata);
        dpl_polys_push(*system, equation);
        for (size_t i = 0; i < lifted->count; i++) {
            DPL_OWNED(dipol_poly) multiplier = dpl_poly_new_variable(ring, variables + i);
            DPL_TRY(dipol_poly_derivative(term, lifted->items[i], v, context));
            DPL_TRY(dipol_poly_mul(term, term, multiplier, context));
            dpl_poly_sub(equation, equation, term);
        }
    }
    return DIPOL_OK;
}
