#include "sample/pivot.h"
#include "numbers/resultant.h"
#include "sample/normalise.h"

/* A slope that may vanish costs a second case, and one that is not constant raises degrees. */
static const double MOST_TERMS = 1e5, UNKNOWN_SIGN_PENALTY = 8, SLOPE_PENALTY = 2, LINEAR_BONUS = 8;

/* How many terms of each constraint have each power of one variable. */
typedef struct {
    const dpl_set *set;
    size_t variable, variables_left;
    const long *total_degrees;
    long *degrees;
    size_t **terms;
} census;
typedef census census_t[1];

static void census_init(census *self, const dpl_set *set, size_t variable, size_t variables_left,
                        const long *total_degrees) {
    *self = (census){set,
                     variable,
                     variables_left,
                     total_degrees,
                     DPL_NEW(long, set->count),
                     DPL_NEW(size_t *, set->count)};
    for (size_t i = 0; i < set->count; i++) {
        const dipol_poly *poly = set->items[i].poly;
        self->degrees[i] = dipol_poly_degree_in(poly, variable);
        if (self->degrees[i] > 0)
            self->terms[i] = DPL_NEW(size_t, (size_t)self->degrees[i] + 1);
        for (size_t k = 0; self->terms[i] && k < poly->length; k++)
            self->terms[i][dpl_poly_monomial(poly, k)[variable]]++;
    }
}

static void census_clear(census *self) {
    for (size_t i = 0; i < self->set->count; i++)
        dpl_free(self->terms[i]);
    dpl_free(self->terms);
    dpl_free(self->degrees);
}
DPL_DEFINE_LOCAL(census)

/* About the number of terms in the constraints that a pivot in this equation changes. */
static double growth(const census *self, size_t equation) {
    size_t rest = DPL_MAX(self->terms[equation][0], 1), slope = self->terms[equation][1];
    double total = 0, gain = (double)self->total_degrees[equation] - 1;
    for (size_t i = 0; i < self->set->count; i++) {
        long degree = self->degrees[i];
        if (i == equation || degree <= 0)
            continue;
        double terms = 0;
        for (long power = 0; power <= degree; power++)
            if (self->terms[i][power])
                terms += (double)self->terms[i][power] *
                         dpl_monomial_count(rest - 1, (size_t)power) *
                         dpl_monomial_count(slope - 1, (size_t)(degree - power));
        double total_degree = (double)self->total_degrees[i] + (double)degree * gain;
        double dense = dpl_monomial_count(self->variables_left, (size_t)total_degree);
        total += DPL_MIN(terms, dense) + total_degree;
    }
    return self->total_degrees[equation] == 1 ? total / LINEAR_BONUS : total;
}

/* The signs of a slope that need not be primitive. */
static unsigned slope_signs(const dpl_set *set, const dipol_poly *slope) {
    DPL_OWNED(dipol_poly) primitive = dipol_poly_new(set->ring);
    dipol_poly_primitive(primitive, slope);
    unsigned signs = dpl_set_signs_of(set, primitive);
    return fmpz_sgn(&slope->coeffs->num) < 0 ? dpl_signs_negated(signs) : signs;
}

static void consider(dpl_pivot *best, double *least, const census *counts, size_t equation,
                     bool constant_only) {
    double cost = growth(counts, equation);
    if (cost >= *least || (constant_only && counts->terms[equation][1] > 1))
        return;
    DPL_OWNED(dipol_poly)
    slope = dpl_poly_coefficient_of(counts->set->items[equation].poly, counts->variable, 1);
    bool constant = dpl_poly_is_constant(slope);
    if (!constant && constant_only)
        return;
    if (!constant)
        cost = (cost + 1) * (slope_signs(counts->set, slope) & DIPOL_EQUAL ? UNKNOWN_SIGN_PENALTY
                                                                           : SLOPE_PENALTY);
    if (cost < *least) {
        *least = cost;
        *best = (dpl_pivot){equation, counts->variable};
    }
}

bool dpl_find_pivot(dpl_pivot *pivot, const dpl_set *set, size_t kept, bool constant_only,
                    dipol_context *context) {
    if (!dpl_set_equation_count(set))
        return false;
    size_t variables = dpl_set_variables_used(set);
    DPL_SCRATCH long *degrees = DPL_NEW(long, set->count);
    for (size_t i = 0; i < set->count; i++) {
        degrees[i] = dipol_poly_degree(set->items[i].poly);
        dpl_spend(context, (double)(set->items[i].poly->length * set->ring->variables) / 50);
    }
    double least = MOST_TERMS;
    for (size_t v = 0; v < set->ring->variables; v++) {
        DPL_LOCAL_WITH(census, counts, set, v, variables - 1, degrees);
        for (size_t i = 0; i < set->count && v != kept; i++)
            if (set->items[i].signs == DIPOL_EQUAL && counts->degrees[i] == 1)
                consider(pivot, &least, counts, i, constant_only);
    }
    return least < MOST_TERMS;
}

static dipol_status multiply(dipol_poly *poly, const dipol_poly *factor, dipol_context *context) {
    double words = 1 + (double)(dpl_poly_bits(poly) + dpl_poly_bits(factor)) / 500;
    dpl_spend(context, (double)poly->length * (double)factor->length * words / 6);
    DPL_TRY(dpl_poll(context));
    return dipol_poly_mul(poly, poly, factor, context);
}

/* poly at x = top / bottom, times bottom^degree. */
static dipol_status substitute(dipol_poly *value, const dipol_poly *poly, size_t variable,
                               uint32_t degree, const dipol_poly *top, const dipol_poly *bottom,
                               dipol_context *context) {
    DPL_OWNED(dipol_poly) scale = dpl_poly_new_si(poly->ring, 1);
    for (uint32_t power = degree + 1; power--;) {
        DPL_OWNED(dipol_poly) coefficient = dpl_poly_coefficient_of(poly, variable, power);
        DPL_TRY(multiply(value, top, context));
        DPL_TRY(multiply(coefficient, scale, context));
        dpl_poly_add(value, value, coefficient);
        if (power)
            DPL_TRY(multiply(scale, bottom, context));
    }
    return DIPOL_OK;
}

dipol_status dpl_pivot_split(dpl_set **regular, dpl_set **special, const dpl_set *set,
                             const dpl_pivot *pivot, dipol_context *context) {
    const dipol_poly *equation = set->items[pivot->constraint].poly;
    DPL_OWNED(dipol_poly) slope = dpl_poly_coefficient_of(equation, pivot->variable, 1);
    DPL_OWNED(dipol_poly) top = dpl_poly_coefficient_of(equation, pivot->variable, 0);
    dipol_poly_neg(top, top);
    unsigned signs = slope_signs(set, slope), nonzero = signs & DIPOL_NOT_EQUAL;
    *regular = dpl_set_copy(set);
    dpl_set_remove(*regular, pivot->constraint);
    if (signs & DIPOL_EQUAL) {
        *special = dpl_set_copy(*regular);
        dpl_set_push(*special, dipol_poly_copy(slope), DIPOL_EQUAL);
        dpl_set_push(*special, dipol_poly_copy(top), DIPOL_EQUAL);
    }
    (*regular)->eliminated++;
    for (size_t i = (*regular)->count; i--;) {
        const dpl_constraint *old = (*regular)->items + i;
        long degree = dipol_poly_degree_in(old->poly, pivot->variable);
        if (degree <= 0)
            continue;
        unsigned wanted = old->signs;
        bool flips = degree % 2 && wanted != dpl_signs_negated(wanted);
        DPL_OWNED(dipol_poly) value = dipol_poly_new(set->ring);
        DPL_TRY(substitute(value, old->poly, pivot->variable,
                           (uint32_t)degree + (flips && nonzero == DIPOL_NOT_EQUAL), top, slope,
                           context));
        dpl_set_remove(*regular, i);
        dpl_set_push(*regular, DPL_TAKE(value),
                     flips && nonzero == DIPOL_LESS ? dpl_signs_negated(wanted) : wanted);
    }
    dpl_set_push(*regular, DPL_TAKE(slope), nonzero);
    return DIPOL_OK;
}

dipol_status dpl_pivot_complete(dpl_real_point *point, const dpl_set *set, const dpl_pivot *pivot,
                                dipol_context *context) {
    DPL_OWNED(dpl_real_poly)
    linear = dpl_real_point_restrict(point, set->items[pivot->constraint].poly, pivot->variable,
                                     context);
    DPL_TRY(dpl_poll(context));
    if (linear->length != 2)
        return dpl_fail(context, DIPOL_ERROR_INTERNAL, "the slope of a pivot vanishes at a point");
    return dpl_real_point_solve(point, pivot->variable, linear, context);
}
