/* The ideal of the polynomials that annihilate an element w of a quotient algebra. It is the walk
 * of FGLM from w instead of 1: the products of w with increasing monomials are either independent,
 * and the monomial is standard, or their relation belongs to the reduced basis. */
#include "zerodim/quotient.h"

typedef struct {
    dpl_monomial monomial;
    size_t parent, variable; /* it is this standard monomial times this variable */
} candidate;

typedef struct {
    dpl_monomial monomial;
    dpl_element *product;
} standard;

typedef struct {
    dpl_monomials *table;
    dpl_echelon *echelon;
    dipol_polys *basis;
    dpl_monomial *leads;
    standard *found;
    candidate *waiting; /* decreasing */
    size_t lead_capacity, found_count, waiting_count, waiting_capacity;
} walk;

static void walk_clear(walk *state) {
    for (size_t i = 0; i < state->found_count; i++)
        dpl_element_free(state->found[i].product);
    dpl_free(state->found);
    dpl_free(state->waiting);
    dpl_free(state->leads);
    dpl_echelon_free(state->echelon);
    dpl_monomials_free(state->table);
    dipol_polys_free(state->basis);
}

/* Of two ways to reach a monomial the later one stays: it uses a lower variable, whose rows are the
 * cheapest. */
static void add_candidate(walk *state, candidate next) {
    size_t low = 0, high = state->waiting_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (dpl_monomial_compare(state->table, state->waiting[middle].monomial, next.monomial) > 0)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == state->waiting_count || state->waiting[low].monomial != next.monomial) {
        DPL_RESERVE(state->waiting, state->waiting_capacity, state->waiting_count + 1);
        memmove(state->waiting + low + 1, state->waiting + low,
                (state->waiting_count++ - low) * sizeof next);
    }
    state->waiting[low] = next;
}

static void add_standard(walk *state, dpl_monomial monomial, dpl_element *product) {
    for (size_t v = 0; v < state->table->ring->variables; v++) {
        dpl_monomial variable = dpl_monomial_variable(state->table, v);
        add_candidate(state, (candidate){dpl_monomial_product(state->table, monomial, variable),
                                         state->found_count, v});
    }
    state->found[state->found_count++] = (standard){monomial, product};
}

static dpl_coeff *push_term(dipol_poly *poly, const dpl_monomials *table, dpl_monomial monomial) {
    dpl_coeff *coeff = dpl_poly_push(poly, NULL);
    dpl_monomial_unpack(dpl_poly_monomial(poly, poly->length - 1), table, monomial);
    return coeff;
}

static void add_relation(walk *state, dpl_monomial lead, const dpl_element *product,
                         const dpl_coeff *relation) {
    dipol_poly *poly = dipol_poly_new(state->basis->ring);
    dpl_coeff_set(push_term(poly, state->table, lead), &product->denominator, product->domain);
    for (size_t i = state->found_count; i--;)
        if (!dpl_coeff_is_zero(&relation[i]))
            dpl_coeff_mul(push_term(poly, state->table, state->found[i].monomial), &relation[i],
                          &state->found[i].product->denominator, product->domain);
    dipol_poly_primitive(poly, poly);
    DPL_RESERVE(state->leads, state->lead_capacity, state->basis->count + 1);
    state->leads[state->basis->count] = lead;
    dpl_polys_push(state->basis, poly);
}

static bool is_multiple_of_lead(const walk *state, dpl_monomial monomial) {
    for (size_t i = 0; i < state->basis->count; i++)
        if (dpl_monomial_divides(state->table, state->leads[i], monomial))
            return true;
    return false;
}

/* Takes over `product`. */
static dipol_status classify(walk *state, dpl_monomial monomial, dpl_element *product,
                             size_t length, dipol_context *context) {
    DPL_OWNED(dpl_element) owned = product;
    const dpl_coeff *relation;
    DPL_TRY(dpl_element_eliminate(&relation, state->echelon, product, length, context));
    if (relation)
        add_relation(state, monomial, product, relation);
    else
        add_standard(state, monomial, DPL_TAKE(owned));
    return DIPOL_OK;
}

dipol_status dpl_annihilator(dipol_polys **basis, dipol_quotient *quotient,
                             const dpl_element *element, const dipol_ring *ring,
                             dipol_context *context) {
    *basis = NULL;
    size_t length = quotient->degree;
    DPL_CLEANUP(walk_clear)
    walk state = {.table = dpl_monomials_new(ring),
                  .echelon = dpl_echelon_new(length, ring->domain),
                  .basis = dipol_polys_new(ring),
                  .found = DPL_NEW(standard, length)};
    DPL_TRY(classify(&state, DPL_MONOMIAL_ONE, dpl_element_copy(element), length, context));
    while (state.waiting_count) {
        candidate next = state.waiting[--state.waiting_count];
        if (is_multiple_of_lead(&state, next.monomial))
            continue;
        dpl_element *product;
        DPL_TRY(dpl_quotient_times_variable(&product, quotient, next.variable,
                                            state.found[next.parent].product, context));
        DPL_TRY(classify(&state, next.monomial, product, length, context));
    }
    *basis = DPL_TAKE(state.basis);
    return DIPOL_OK;
}
