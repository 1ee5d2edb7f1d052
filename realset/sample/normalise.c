#include "sample/normalise.h"
#include "numbers/resultant.h"

bool dpl_constraint_is_bound(size_t *variable, fmpq_t value, const dpl_constraint *constraint) {
    const dipol_poly *poly = constraint->poly;
    size_t variables = poly->ring->variables;
    if (!poly->length || poly->length > 2 ||
        dpl_exponents_degree(poly->exponents, variables) != 1 ||
        (poly->length == 2 && dpl_exponents_degree(dpl_poly_monomial(poly, 1), variables)))
        return false;
    for (*variable = 0; !poly->exponents[*variable];)
        ++*variable;
    fmpq_zero(value);
    if (poly->length == 2)
        fmpq_set_fmpz_frac(value, &poly->coeffs[1].num, &poly->coeffs[0].num);
    fmpq_neg(value, value);
    return true;
}

/* The signs that the bounds leave to each variable. */
static unsigned *variable_signs(const dpl_set *set) {
    unsigned *signs = DPL_NEW(unsigned, set->ring->variables);
    DPL_LOCAL(fmpq, value);
    for (size_t v = 0; v < set->ring->variables; v++)
        signs[v] = DPL_ANY_SIGN;
    for (size_t i = 0, v; i < set->count; i++) {
        if (!dpl_constraint_is_bound(&v, value, set->items + i))
            continue;
        unsigned side = dpl_sign_bit(fmpq_sgn(value));
        if (side == DIPOL_EQUAL)
            signs[v] &= set->items[i].signs;
        else if (!(set->items[i].signs & dpl_signs_negated(side)))
            signs[v] &= side;
    }
    return signs;
}

static unsigned signs_of_terms(const dipol_poly *poly, const unsigned *variables) {
    unsigned nonzero = 0;
    bool may_vanish = true;
    for (size_t i = 0; i < poly->length && nonzero != DIPOL_NOT_EQUAL; i++) {
        unsigned term = dpl_sign_bit(fmpz_sgn(&poly->coeffs[i].num));
        for (size_t v = 0; v < poly->ring->variables; v++) {
            uint32_t power = dpl_poly_monomial(poly, i)[v];
            if (power)
                term = dpl_signs_product(term, power % 2 ? variables[v]
                                                         : dpl_signs_squared(variables[v]));
        }
        nonzero |= term & DIPOL_NOT_EQUAL;
        may_vanish &= (term & DIPOL_EQUAL) != 0;
    }
    may_vanish |= nonzero == DIPOL_NOT_EQUAL && poly->length > 1;
    return nonzero | (may_vanish ? DIPOL_EQUAL : 0);
}

static dpl_constraint *find(const dpl_set *set, const dipol_poly *poly) {
    for (size_t i = 0; i < set->count; i++)
        if (set->items[i].factored && set->items[i].poly->length == poly->length &&
            !dpl_poly_compare(set->items[i].poly, poly))
            return set->items + i;
    return NULL;
}

unsigned dpl_set_signs_of(const dpl_set *set, const dipol_poly *poly) {
    DPL_SCRATCH unsigned *variables = variable_signs(set);
    const dpl_constraint *same = find(set, poly);
    return signs_of_terms(poly, variables) & (same ? same->signs : DPL_ANY_SIGN);
}

/* For a primitive polynomial that needs no more factoring. */
static void settle(dpl_set *set, const dipol_poly *poly, unsigned signs, bool reducible) {
    dpl_constraint *same = find(set, poly);
    if (!same) {
        dpl_set_push(set, dipol_poly_copy(poly), signs);
        same = set->items + set->count - 1;
    }
    same->signs &= signs;
    same->factored = true;
    same->reducible = reducible;
}

/* The exponent with which a factor of these signs has to stay in the product, whose own `signs` may
 * change. One that leaves may become a constraint itself. */
static uint32_t needed_exponent(unsigned *signs, dpl_set *set, const dipol_poly *factor,
                                uint32_t exponent) {
    unsigned own = dpl_set_signs_of(set, factor);
    unsigned power = exponent % 2 ? own : dpl_signs_squared(own);
    bool symmetric = *signs == dpl_signs_negated(*signs);
    bool one_sided = (power & DIPOL_NOT_EQUAL) != DIPOL_NOT_EQUAL;
    if (!symmetric && !one_sided)
        return 1;
    if (own & DIPOL_EQUAL) {
        if (*signs & DIPOL_EQUAL)
            return symmetric || exponent % 2 ? 1 : 2;
        settle(set, factor, DIPOL_NOT_EQUAL, false);
    }
    if (power & DIPOL_LESS)
        *signs = dpl_signs_negated(*signs);
    return 0;
}

static dipol_status factor_constraint(dpl_set *set, size_t index, dipol_context *context) {
    DPL_OWNED(dipol_poly) poly = DPL_TAKE(set->items[index].poly);
    unsigned signs = set->items[index].signs;
    dpl_set_remove(set, index);
    if (dipol_poly_degree(poly) <= 1) {
        settle(set, poly, signs, false);
        return DIPOL_OK;
    }
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dpl_counted_factor(&factors, poly, context));
    bool square = true;
    for (size_t i = 0; i < factors->bases->count; i++)
        square &= factors->exponents[i] % 2 == 0;
    if (square && (signs & DIPOL_GREATER_EQUAL) == DIPOL_GREATER_EQUAL)
        return DIPOL_OK;
    if (square && signs & DIPOL_EQUAL)
        signs = DIPOL_EQUAL;
    DPL_OWNED(dipol_poly) product = dpl_poly_new_si(set->ring, 1);
    size_t kept = 0;
    for (size_t i = 0; i < factors->bases->count; i++) {
        const dipol_poly *factor = factors->bases->items[i];
        for (uint32_t k = needed_exponent(&signs, set, factor, factors->exponents[i]); k--; kept++)
            DPL_TRY(dipol_poly_mul(product, product, factor, context));
    }
    settle(set, product, signs, kept > 1);
    return DIPOL_OK;
}

/* Terms of one sign add up to 0 only if each is 0. */
static void annul_terms(dpl_set *set, size_t index) {
    const dipol_poly *poly = set->items[index].poly;
    for (size_t i = 0; i < poly->length; i++)
        dpl_set_push(set, dpl_poly_new_monomial(set->ring, dpl_poly_monomial(poly, i)),
                     DIPOL_EQUAL);
    dpl_set_remove(set, index);
}

/* False if the set is empty. The bounds that give the variables their signs all stay. */
static bool compare_with_terms(dpl_set *set) {
    DPL_SCRATCH unsigned *variables = variable_signs(set);
    for (size_t v = 0; v < set->ring->variables; v++)
        if (!variables[v])
            return false;
    for (size_t i = set->count; i--;) {
        dpl_constraint *constraint = set->items + i;
        const dipol_poly *poly = constraint->poly;
        if (poly->length == 1 && dipol_poly_degree(poly) == 1)
            continue;
        unsigned possible = signs_of_terms(poly, variables), allowed = possible & constraint->signs;
        if (!allowed)
            return false;
        if (allowed == possible)
            dpl_set_remove(set, i);
        else if (allowed == DIPOL_EQUAL && possible != DPL_ANY_SIGN && poly->length > 1)
            annul_terms(set, i);
        else
            constraint->signs = allowed;
    }
    return true;
}

/* Equations wait, since the others may show that some of their factors are not 0. */
static size_t next_to_factor(const dpl_set *set) {
    size_t best = set->count;
    for (size_t i = 0; i < set->count; i++) {
        const dpl_constraint *own = set->items + i, *other = set->items + best;
        if (own->factored)
            continue;
        if (best == set->count || ((own->signs == DIPOL_EQUAL) != (other->signs == DIPOL_EQUAL)
                                       ? other->signs == DIPOL_EQUAL
                                       : own->poly->length < other->poly->length))
            best = i;
    }
    return best;
}

dipol_status dpl_set_normalise(bool *empty, dpl_set *set, dipol_context *context) {
    for (;;) {
        dpl_spend(context, (double)(set->count * set->ring->variables) / 4);
        DPL_TRY(dpl_poll(context));
        *empty = !compare_with_terms(set);
        if (*empty || next_to_factor(set) == set->count)
            return DIPOL_OK;
        for (size_t next; (next = next_to_factor(set)) < set->count;)
            DPL_TRY(factor_constraint(set, next, context));
    }
}
