/* Buchberger's algorithm (1965).
 *
 * Input: generators of an ideal, over any domain. Output: its reduced Gröbner basis.
 * Each generator and each necessary S-polynomial is reduced, in the order of the strategy, and
 * joins the basis unless it is 0. The sugar is that of Giovini, Mora, Niesi, Robbiano and Traverso
 * (1991). */
#include "buchberger.h"
#include "divisors.h"
#include "selection.h"

typedef struct {
    dpl_divisors *basis;
    dipol_pairs *pairs;
    dpl_terms **generators; /* those that wait, from the worst to the best */
    size_t generator_count;
    bool has_unit, swollen;
    uint64_t pairs_reduced, zero_reductions, largest_degree;
} completion;

static int worst_generator_first(const void *a, const void *b, const void *pairs) {
    const dpl_terms *f = *(dpl_terms *const *)a, *g = *(dpl_terms *const *)b;
    return dpl_selection_compare(pairs, &(dpl_pair){.lcm = dpl_terms_lead(g), .sugar = g->sugar},
                                 &(dpl_pair){.lcm = dpl_terms_lead(f), .sugar = f->sugar});
}

static completion *completion_new(const dipol_polys *generators,
                                  const dipol_groebner_options *options) {
    completion *work = DPL_NEW(completion, 1);
    work->basis = dpl_divisors_new(generators->ring, options->mode);
    dpl_monomials *table = work->basis->engine->table;
    work->pairs = dpl_selection_new(table, options);
    work->generators = DPL_NEW(dpl_terms *, generators->count);
    for (size_t i = generators->count; i-- > 0;)
        if (generators->items[i]->length)
            work->generators[work->generator_count++] =
                dpl_terms_from_poly(generators->items[i], options->mode, table);
    dpl_sort(work->generators, work->generator_count, sizeof(dpl_terms *), worst_generator_first,
             work->pairs);
    return work;
}

static void completion_free(completion *work) {
    for (size_t i = 0; i < work->generator_count; i++)
        dpl_terms_free(work->generators[i]);
    dpl_free(work->generators);
    dpl_selection_free(work->pairs);
    dpl_divisors_free(work->basis);
    dpl_free(work);
}
DPL_DEFINE_OWNED(completion)

/* Shorter tails make later reductions shorter. Only elements whose sugar covers that of the new one
 * take part: reducing the others spoils the strategy, and their coefficients swell. */
static dipol_status clear_from_tails(completion *work, dipol_context *context) {
    dpl_divisors *basis = work->basis;
    dpl_terms *added = basis->items[basis->count - 1];
    for (size_t i = 0; i + 1 < basis->count; i++)
        if (!work->pairs->set->elements[i].redundant && basis->items[i]->sugar >= added->sugar)
            DPL_TRY(dpl_engine_clear_from_tail(basis->items + i, basis->engine, added, context));
    return DIPOL_OK;
}

/* Reduces what the engine holds, and adds the result to the basis. */
static dipol_status reduce_and_add(completion *work, dipol_context *context) {
    dpl_divisors *basis = work->basis;
    DPL_OWNED(dpl_terms) reduced = NULL;
    DPL_TRY(dpl_engine_reduce(&reduced, basis->engine, dpl_divisors_search(basis), DPL_REDUCE_FULL,
                              context));
    if (!reduced->length) {
        work->zero_reductions++;
        return DIPOL_OK;
    }
    dpl_monomial lead = dpl_terms_lead(reduced);
    size_t limit = work->pairs->options->swell_limit;
    work->swollen = limit && reduced->words > limit;
    dpl_selection_add(work->pairs, lead, reduced->sugar);
    dpl_divisors_add(basis, DPL_TAKE(reduced));
    work->has_unit = lead == DPL_MONOMIAL_ONE;
    DPL_TRY(dpl_monomials_poll(basis->engine->table, context));
    return clear_from_tails(work, context);
}

static void note_degree(completion *work, dpl_monomial m) {
    uint32_t degree = dpl_monomial_degree(work->basis->engine->table, m);
    work->largest_degree = DPL_MAX(work->largest_degree, degree);
}

static dipol_status treat_generator(completion *work, dipol_context *context) {
    DPL_OWNED(dpl_terms) generator = work->generators[--work->generator_count];
    note_degree(work, dpl_terms_lead(generator));
    dpl_engine_load(work->basis->engine, generator, DPL_MONOMIAL_ONE);
    return reduce_and_add(work, context);
}

static dipol_status treat_pair(completion *work, dipol_context *context) {
    dpl_pair pair;
    bool needed;
    DPL_TRY(dpl_selection_take(&pair, &needed, work->pairs, context));
    if (!needed)
        return dpl_poll(context);
    work->pairs_reduced++;
    dpl_progress(context, work->pairs_reduced, work->pairs_reduced + work->pairs->set->count);
    note_degree(work, pair.lcm);
    dpl_terms **items = work->basis->items;
    dpl_engine_load_pair(work->basis->engine, items[pair.first], items[pair.second], pair.lcm);
    return reduce_and_add(work, context);
}

static bool generator_is_next(completion *work) {
    if (!work->generator_count)
        return false;
    const dpl_terms *best = work->generators[work->generator_count - 1];
    return dpl_selection_prefers(work->pairs, dpl_terms_lead(best), best->sugar);
}

static dipol_status complete(dipol_polys **basis, completion *work, dipol_context *context) {
    while (!work->has_unit && !work->swollen && (work->generator_count || work->pairs->set->count))
        DPL_TRY(generator_is_next(work) ? treat_generator(work, context)
                                        : treat_pair(work, context));
    return work->swollen ? DIPOL_OK : dpl_divisors_reduced_basis(basis, work->basis, context);
}

dipol_status dpl_buchberger(dipol_polys **basis, const dipol_polys *generators,
                            const dipol_groebner_options *options, dipol_context *context) {
    *basis = NULL;
    dpl_phase(context, "buchberger");
    DPL_OWNED(completion) work = completion_new(generators, options);
    dipol_status status = complete(basis, work, context);
    dpl_count(context, "pairs_reduced", work->pairs_reduced);
    dpl_count(context, "zero_reductions", work->zero_reductions);
    dpl_count(context, "reduction_steps", work->basis->engine->steps);
    dpl_count(context, "product_criterion", work->pairs->set->product_criterion);
    dpl_count(context, "chain_criterion", work->pairs->set->chain_criterion);
    dpl_count_maximum(context, "largest_degree", work->largest_degree);
    return status;
}
