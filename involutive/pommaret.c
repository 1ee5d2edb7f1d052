/* Whether an ideal has a finite Pommaret basis, and a change of variables that gives it one.
 *
 * It has one if and only if its leading ideal is quasi-stable (Seiler 2009): a minimal generator
 * without its lowest variable, times a large power of any higher variable, is in the ideal. */
#include "groebner_options.h"
#include "involutive_options.h"
#include "monomial_completion.h"

/* Marks the variable, if there is just one, in which `other` exceeds the part of `monomial` before
 * `lowest`. */
static void mark_only_excess(bool *reached, const uint32_t *other, const uint32_t *monomial,
                             size_t lowest, size_t variables) {
    size_t excess = variables;
    for (size_t v = variables; v-- > 0;) {
        if (other[v] <= (v < lowest ? monomial[v] : 0))
            continue;
        if (excess < variables)
            return;
        excess = v;
    }
    if (excess < variables)
        reached[excess] = true;
}

dipol_status dpl_find_obstruction(dpl_obstruction *obstruction, const dipol_polys *list,
                                  dipol_context *context) {
    *obstruction = (dpl_obstruction){0};
    size_t count, variables = list->ring->variables;
    DPL_SCRATCH const dipol_poly **generators = dpl_minimal_elements(&count, list);
    for (size_t i = 0; i < count && !dpl_poly_is_constant(generators[i]); i++) {
        DPL_TRY(dpl_poll(context));
        const uint32_t *monomial = generators[i]->exponents;
        size_t lowest = variables - 1;
        while (!monomial[lowest])
            lowest--;
        DPL_SCRATCH bool *reached = DPL_NEW(bool, variables);
        for (size_t k = 0; k < count; k++)
            mark_only_excess(reached, generators[k]->exponents, monomial, lowest, variables);
        for (size_t v = 0; v < lowest; v++)
            if (!reached[v]) {
                *obstruction = (dpl_obstruction){generators[i], lowest, v};
                return DIPOL_OK;
            }
    }
    return DIPOL_OK;
}

dipol_status dpl_check_pommaret(const dipol_polys *list, dipol_certainty certainty,
                                dipol_context *context) {
    dpl_obstruction obstruction;
    DPL_TRY(dpl_find_obstruction(&obstruction, list, context));
    if (!obstruction.element)
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) lead = dpl_poly_new_monomial(list->ring, obstruction.element->exponents);
    DPL_SCRATCH char *text = dipol_poly_to_string(lead);
    return dpl_fail(context, DIPOL_ERROR_INFINITE,
                    "the ideal has no finite Pommaret basis in these variables%s: each product of "
                    "the leading monomial %s and a power of %s would need an element of its own",
                    certainty == DIPOL_PROVED ? "" : " (probable)", text,
                    list->ring->names[obstruction.higher]);
}

/* Replaces the variable `moved` by moved + factor * added, in place. */
static dipol_status shear(dipol_polys *list, size_t moved, size_t added, slong factor,
                          dipol_context *context) {
    const dipol_ring *ring = list->ring;
    DPL_OWNED(dipol_poly) image = dpl_poly_new_variable(ring, moved);
    DPL_OWNED(dipol_poly) term = dpl_poly_new_variable(ring, added);
    DPL_COEFF(coefficient, ring->domain);
    dpl_coeff_set_si(coefficient, factor, ring->domain);
    dpl_poly_scale(term, coefficient);
    dpl_poly_add(image, image, term);
    for (size_t i = 0; i < list->count; i++)
        DPL_TRY(dipol_poly_substitute(list->items[i], list->items[i], moved, image, context));
    return DIPOL_OK;
}

typedef struct {
    dipol_polys *generators, *images;
    dpl_random random;
    size_t stalls; /* how many shears have left the leading ideal as it was */
} change;

/* Adding the higher variable to the lowest removes an obstruction for all but finitely many factors
 * (Hashemi, Schweinfurter and Seiler 2018). A small field may lack those, so after repeated stalls
 * a shear between any two variables is mixed in. */
static dipol_status remove_obstruction(change *work, dpl_obstruction obstruction,
                                       dipol_context *context) {
    size_t moved = obstruction.lowest, added = obstruction.higher;
    size_t variables = work->images->count;
    bool modular = !fmpz_is_zero(work->images->ring->domain->characteristic);
    if (modular && variables > 1 && work->stalls > 4 && dpl_random_below(&work->random, 2)) {
        moved = dpl_random_below(&work->random, variables);
        added = (moved + 1 + dpl_random_below(&work->random, variables - 1)) % variables;
    }
    slong factor = 1 + (slong)dpl_random_below(&work->random, work->stalls + 1);
    DPL_TRY(shear(work->generators, moved, added, factor, context));
    return shear(work->images, moved, added, factor, context);
}

static dipol_status search_change(change *work, bool certify, dipol_context *context) {
    size_t variables = work->images->count, most_attempts = 100 + 10 * variables * variables;
    dipol_groebner_options options = {.certify = certify};
    DPL_OWNED(dipol_polys) previous = NULL;
    for (size_t attempt = 0; attempt < most_attempts; attempt++) {
        DPL_OWNED(dipol_polys) leads = NULL;
        DPL_TRY(
            dipol_groebner_leading_monomials(&leads, NULL, work->generators, &options, context));
        dpl_obstruction obstruction;
        DPL_TRY(dpl_find_obstruction(&obstruction, leads, context));
        if (!obstruction.element)
            return DIPOL_OK;
        work->stalls +=
            attempt > variables * variables || (previous && dipol_polys_equal(previous, leads));
        DPL_TRY(remove_obstruction(work, obstruction, context));
        dipol_polys_free(previous);
        previous = DPL_TAKE(leads);
    }
    return dpl_fail(context, DIPOL_ERROR_LIMIT,
                    "none of %zu linear changes of variables gave a finite Pommaret basis; over a "
                    "small field there may be none",
                    most_attempts);
}

dipol_status dipol_involutive_change_variables(dipol_polys **changed, dipol_polys **images,
                                               const dipol_polys *generators,
                                               const dipol_involutive_options *options,
                                               dipol_context *context) {
    *changed = *images = NULL;
    DPL_OWNED(dipol_polys) moved = dipol_polys_copy(generators);
    DPL_OWNED(dipol_polys) forms = dipol_polys_new(generators->ring);
    for (size_t v = 0; v < generators->ring->variables; v++)
        dpl_polys_push(forms, dpl_poly_new_variable(generators->ring, v));
    change work = {moved, forms, {dpl_polys_hash(context->seed, generators)}, 0};
    DPL_TRY(search_change(&work, options && options->certify, context));
    *changed = DPL_TAKE(moved);
    *images = DPL_TAKE(forms);
    return DIPOL_OK;
}
