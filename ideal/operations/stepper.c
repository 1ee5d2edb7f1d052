#include "operations/stepper.h"

#include "buchberger/divisors.h"
#include "buchberger/selection.h"

/* The work is counted in reduction steps times the words of the last element. Once coefficients
 * swell, a single reduction can cost more than a whole basis modulo primes. */
enum {
    AFFORDABLE_WORK = 2000000,
    AFFORDABLE_COEFFICIENT_WORDS = 24,
    AFFORDABLE_FUNCTION_WORDS = 1000,
    BEARABLE_FUNCTION_WORDS = 40000
};

struct dpl_stepper {
    dpl_divisors *basis;
    dipol_pairs *pairs;
    dipol_polys *generators; /* increasing */
    size_t treated;
    uint32_t sugar; /* of the last remainder */
    uint64_t work, words;
    size_t generator_words; /* of the largest */
    size_t function_words;  /* by which an element over K(a) may outgrow them */
    bool has_unit, swollen;
};

dpl_stepper *dpl_stepper_new(const dipol_polys *generators, const dipol_groebner_options *options) {
    dpl_stepper *stepper = DPL_NEW(dpl_stepper, 1);
    stepper->generators = dpl_polys_primitive(generators);
    dpl_polys_sort(stepper->generators);
    stepper->basis = dpl_divisors_new(stepper->generators->ring, DIPOL_MODE_RING);
    stepper->function_words = AFFORDABLE_FUNCTION_WORDS;
    stepper->pairs = dpl_selection_new(stepper->basis->engine->table, options);
    for (size_t i = 0; i < stepper->generators->count; i++) {
        const dipol_poly *poly = stepper->generators->items[i];
        size_t words = 0;
        for (size_t term = 0; term < poly->length; term++)
            words += dpl_coeff_size(&poly->coeffs[term], poly->ring->domain);
        stepper->generator_words = DPL_MAX(stepper->generator_words, words);
    }
    return stepper;
}

void dpl_stepper_free(dpl_stepper *stepper) {
    if (!stepper)
        return;
    dpl_selection_free(stepper->pairs);
    dpl_divisors_free(stepper->basis);
    dipol_polys_free(stepper->generators);
    dpl_free(stepper);
}

const dipol_poly *dpl_stepper_generator(const dpl_stepper *stepper) {
    return dipol_polys_get(stepper->generators, stepper->treated);
}

bool dpl_stepper_is_done(const dpl_stepper *stepper) {
    return stepper->has_unit || (!dpl_stepper_generator(stepper) && !stepper->pairs->set->count);
}

void dpl_stepper_bear_swell(dpl_stepper *stepper) {
    stepper->function_words = BEARABLE_FUNCTION_WORDS;
}

bool dpl_stepper_is_outgrown(const dpl_stepper *stepper) {
    return stepper->pairs->options->algorithm != DIPOL_GROEBNER_BUCHBERGER &&
           (stepper->swollen || stepper->work > AFFORDABLE_WORK);
}

static dipol_status finish_reduction(dipol_poly **remainder, dpl_stepper *stepper, uint32_t *sugar,
                                     dipol_context *context) {
    dpl_engine *engine = stepper->basis->engine;
    DPL_OWNED(dpl_terms) reduced = NULL;
    DPL_TRY(dpl_engine_reduce(&reduced, engine, dpl_divisors_search(stepper->basis),
                              DPL_REDUCE_FULL, context));
    DPL_TRY(dpl_monomials_poll(engine->table, context));
    *sugar = reduced->sugar;
    *remainder = dpl_terms_to_poly(reduced, engine->table);
    return DIPOL_OK;
}

static dpl_terms *load(dpl_stepper *stepper, const dipol_poly *poly) {
    dpl_engine *engine = stepper->basis->engine;
    dpl_terms *terms = dpl_terms_from_poly(poly, DIPOL_MODE_RING, engine->table);
    dpl_engine_load(engine, terms, DPL_MONOMIAL_ONE);
    return terms;
}

dipol_status dpl_stepper_step(dipol_poly **remainder, dpl_stepper *stepper,
                              dipol_context *context) {
    *remainder = NULL;
    dpl_engine *engine = stepper->basis->engine;
    DPL_OWNED(dpl_terms) generator = NULL;
    if (dpl_stepper_generator(stepper)) {
        generator = load(stepper, stepper->generators->items[stepper->treated++]);
    } else {
        dpl_pair pair;
        bool needed;
        DPL_TRY(dpl_selection_take(&pair, &needed, stepper->pairs, context));
        if (!needed)
            return DIPOL_OK;
        dpl_terms **items = stepper->basis->items;
        dpl_engine_load_pair(engine, items[pair.first], items[pair.second], pair.lcm);
        dpl_count(context, "pairs_reduced", 1);
    }
    uint64_t before = engine->steps;
    DPL_TRY(finish_reduction(remainder, stepper, &stepper->sugar, context));
    stepper->work += (engine->steps - before) * stepper->words;
    if (!(*remainder)->length)
        dipol_poly_free(DPL_TAKE(*remainder));
    return DIPOL_OK;
}

static bool is_swollen(const dpl_terms *terms, const dpl_stepper *stepper) {
    if (terms->domain->parameter_count)
        return terms->words > 4 * stepper->generator_words + stepper->function_words;
    return fmpz_is_zero(terms->domain->characteristic) &&
           terms->words > AFFORDABLE_COEFFICIENT_WORDS * terms->length;
}

dipol_status dpl_stepper_add(dpl_stepper *stepper, const dipol_poly *poly, dipol_context *context) {
    dpl_divisors *basis = stepper->basis;
    dpl_engine *engine = basis->engine;
    dpl_terms *terms = dpl_terms_from_poly(poly, DIPOL_MODE_RING, engine->table);
    dpl_monomial lead = dpl_terms_lead(terms);
    terms->sugar = DPL_MAX(terms->sugar, stepper->sugar);
    stepper->words = terms->words;
    stepper->swollen |= is_swollen(terms, stepper);
    stepper->has_unit = lead == DPL_MONOMIAL_ONE;
    dpl_selection_add(stepper->pairs, lead, terms->sugar);
    dpl_divisors_add(basis, terms);
    uint64_t before = engine->steps;
    for (size_t i = 0; i < basis->count; i++) {
        bool above = dpl_monomial_compare(engine->table, basis->leads[i], lead) > 0;
        if (above && !stepper->pairs->set->elements[i].redundant)
            DPL_TRY(dpl_engine_reduce_tail(basis->items + i, engine, dpl_divisors_search(basis),
                                           context));
    }
    stepper->work += (engine->steps - before) * stepper->words;
    return dpl_monomials_poll(engine->table, context);
}

dipol_status dpl_stepper_reduce(dipol_poly **remainder, dpl_stepper *stepper,
                                const dipol_poly *poly, dipol_context *context) {
    *remainder = NULL;
    DPL_OWNED(dpl_terms) terms = load(stepper, poly);
    return finish_reduction(remainder, stepper, &(uint32_t){0}, context);
}

dipol_status dpl_stepper_contains(bool *contained, dpl_stepper *stepper, const dipol_polys *list,
                                  dipol_context *context) {
    *contained = true;
    for (size_t i = 0; *contained && i < list->count; i++) {
        DPL_OWNED(dpl_terms) terms = load(stepper, list->items[i]);
        DPL_TRY(dpl_engine_vanishes(contained, stepper->basis->engine,
                                    dpl_divisors_search(stepper->basis), context));
    }
    return dpl_monomials_poll(stepper->basis->engine->table, context);
}

/* A redundant element is needed until all its pairs are treated. */
dipol_polys *dpl_stepper_ideal(const dpl_stepper *stepper) {
    const dpl_pairs *pairs = stepper->pairs->set;
    DPL_SCRATCH bool *paired = DPL_NEW(bool, pairs->element_count);
    for (size_t i = 0; i < pairs->count; i++)
        paired[pairs->items[i].first] = paired[pairs->items[i].second] = true;
    dipol_polys *ideal = dipol_polys_new(stepper->generators->ring);
    for (size_t i = 0; i < pairs->element_count; i++)
        if (paired[i] || !pairs->elements[i].redundant)
            dpl_polys_push(ideal, dpl_terms_to_poly(stepper->basis->items[i], pairs->table));
    for (size_t i = stepper->treated; i < stepper->generators->count; i++)
        dpl_polys_push(ideal, dipol_poly_copy(stepper->generators->items[i]));
    return ideal;
}

dipol_status dpl_stepper_basis(dipol_polys **basis, dpl_stepper *stepper, dipol_context *context) {
    return dpl_divisors_reduced_basis(basis, stepper->basis, context);
}

void dpl_stepper_start_from(dpl_stepper *stepper, const dipol_polys *known) {
    for (size_t i = 0; i < known->count; i++) {
        dpl_terms *terms =
            dpl_terms_from_poly(known->items[i], DIPOL_MODE_RING, stepper->basis->engine->table);
        stepper->generator_words = DPL_MAX(stepper->generator_words, terms->words);
        stepper->words = DPL_MAX(stepper->words, terms->words);
        stepper->has_unit = dpl_terms_lead(terms) == DPL_MONOMIAL_ONE;
        dpl_selection_add_known(stepper->pairs, dpl_terms_lead(terms), terms->sugar);
        dpl_divisors_add(stepper->basis, terms);
    }
}
