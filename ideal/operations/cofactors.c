/* Members as combinations of the generators.
 *
 * Buchberger's algorithm runs until the members reduce to 0, and notes how each polynomial came
 * from earlier ones. Substituting backwards from a member then touches only what it needs, whereas
 * carrying cofactors along would pay for every element. */
#include "buchberger/divisors.h"
#include "buchberger/reducer.h"
#include "buchberger/selection.h"
#include "operations/derivation.h"
#include "operations/operations.h"

typedef struct {
    const dipol_ring *ring;
    dpl_node *nodes;
    size_t count, capacity;
    dpl_divisors *basis;
    size_t *basis_nodes, basis_capacity;
    dipol_pairs *pairs;
    /* While the engine reduces: */
    dpl_node *current;
    const dpl_coeff *lead; /* the content that the engine has taken out */
    dpl_terms *forced;     /* the reducer of the first term, or NULL */
} record;

static void record_clear(record *work) {
    for (size_t i = 0; i < work->count; i++)
        dpl_node_clear(&work->nodes[i]);
    dpl_free(work->nodes);
    dpl_free(work->basis_nodes);
    dpl_selection_free(work->pairs);
    dpl_divisors_free(work->basis);
}

/* Takes `value`. */
static dpl_node *push_node(record *work, dipol_poly *value) {
    DPL_RESERVE(work->nodes, work->capacity, work->count + 1);
    work->nodes[work->count] = (dpl_node){.value = value};
    return &work->nodes[work->count++];
}

/* Takes `factor`. */
static dipol_poly *push_summand(dpl_node *item, size_t source, dipol_poly *factor) {
    DPL_RESERVE(item->summands, item->capacity, item->count + 1);
    item->summands[item->count++] = (dpl_summand){source, factor};
    return factor;
}

/* Also notes the step that the engine is about to take. */
static dpl_terms *find_and_note(void *data, dpl_monomial m) {
    record *work = data;
    dpl_engine *engine = work->basis->engine;
    dpl_divisor_search search = dpl_divisors_search(work->basis);
    dpl_terms *reducer = work->forced ? DPL_TAKE(work->forced) : search.find(search.data, m);
    if (!reducer)
        return NULL;
    size_t index = 0, place = 0;
    while (work->basis->items[index] != reducer)
        index++;
    dpl_node *item = work->current;
    size_t source = work->basis_nodes[index];
    while (place < item->count && item->summands[place].source != source)
        place++;
    dipol_poly *factor = place < item->count
                             ? item->summands[place].factor
                             : push_summand(item, source, dipol_poly_new(work->ring));
    dpl_coeff *coeff = dpl_poly_push(factor, NULL);
    dpl_coeff_mul(coeff, &engine->scale, reducer->coeffs, engine->domain);
    dpl_coeff_div(coeff, engine->sums + m, coeff, engine->domain);
    dpl_coeff_mul(coeff, coeff, work->lead, engine->domain);
    dpl_coeff_neg(coeff, coeff, engine->domain);
    dpl_monomial_unpack(dpl_poly_monomial(factor, factor->length - 1), engine->table,
                        dpl_monomial_quotient(engine->table, m, dpl_terms_lead(reducer)));
    return reducer;
}

/* Replaces the value by its remainder, and appends the summands that this adds. */
static dipol_status reduce(record *work, dpl_node *item, dipol_context *context) {
    if (!item->value->length)
        return DIPOL_OK;
    DPL_OWNED(dipol_poly) content = dipol_poly_new(work->ring);
    dipol_poly_content(content, item->value);
    work->current = item;
    work->lead = content->coeffs;
    DPL_TRY(dpl_engine_normal_form(item->value, work->basis->engine, item->value,
                                   (dpl_divisor_search){find_and_note, work}, context));
    for (size_t i = 0; i < item->count; i++)
        dpl_poly_normalise(item->summands[i].factor);
    return DIPOL_OK;
}

/* Reduces a multiple of a node, and adds what remains to the basis. */
static dipol_status extend(record *work, size_t source, dpl_monomial multiplier, uint32_t sugar,
                           dipol_context *context) {
    dpl_engine *engine = work->basis->engine;
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, work->ring->variables);
    dpl_monomial_unpack(exponents, engine->table, multiplier);
    dpl_node *item = push_node(work, dipol_poly_copy(work->nodes[source].value));
    push_summand(item, source, dpl_poly_new_monomial(work->ring, exponents));
    DPL_TRY(dpl_poly_shift(item->value, exponents, context));
    DPL_TRY(reduce(work, item, context));
    if (!item->value->length) {
        dpl_node_clear(&work->nodes[--work->count]);
        return DIPOL_OK;
    }
    dpl_terms *terms = dpl_terms_from_poly(item->value, DIPOL_MODE_RING, engine->table);
    DPL_COEFF(scale, engine->domain);
    dpl_coeff_div(scale, terms->coeffs, item->value->coeffs, engine->domain);
    dpl_poly_scale(item->value, scale);
    for (size_t i = 0; i < item->count; i++)
        dpl_poly_scale(item->summands[i].factor, scale);
    terms->sugar = DPL_MAX(sugar, engine->sugar);
    DPL_RESERVE(work->basis_nodes, work->basis_capacity, work->basis->count + 1);
    work->basis_nodes[work->basis->count] = work->count - 1;
    dpl_selection_add(work->pairs, dpl_terms_lead(terms), terms->sugar);
    dpl_divisors_add(work->basis, terms);
    return dpl_monomials_poll(engine->table, context);
}

static dipol_status treat_pair(record *work, dipol_context *context) {
    dpl_pair pair;
    bool needed;
    DPL_TRY(dpl_selection_take(&pair, &needed, work->pairs, context));
    if (!needed)
        return DIPOL_OK;
    dpl_count(context, "pairs_reduced", 1);
    work->forced = work->basis->items[pair.second];
    dpl_monomial multiplier =
        dpl_monomial_quotient(work->basis->engine->table, pair.lcm, work->basis->leads[pair.first]);
    return extend(work, work->basis_nodes[pair.first], multiplier, pair.sugar, context);
}

static int lower_first(const void *a, const void *b, const void *generators) {
    dipol_poly *const *items = ((const dipol_polys *)generators)->items;
    return dpl_poly_compare(items[*(const size_t *)a], items[*(const size_t *)b]);
}

/* Until the basis is complete, or the values of all `targets` are 0. */
static dipol_status complete(record *work, const dipol_polys *generators, dpl_node *targets,
                             size_t count, dipol_context *context) {
    if (!generators->count)
        return DIPOL_OK;
    DPL_RESERVE(work->basis_nodes, work->basis_capacity, generators->count);
    DPL_SCRATCH size_t *sequence = DPL_NEW(size_t, generators->count);
    for (size_t i = 0; i < generators->count; i++)
        push_node(work, dipol_poly_copy(generators->items[sequence[i] = i]));
    dpl_sort(sequence, generators->count, sizeof *sequence, lower_first, generators);
    for (size_t treated = 0, open = 0;;) {
        while (open < count && !targets[open].value->length)
            open++;
        size_t before = work->basis->count;
        if (open == count || (treated == generators->count && !work->pairs->set->count))
            return DIPOL_OK;
        DPL_TRY(treated < generators->count
                    ? extend(work, sequence[treated++], DPL_MONOMIAL_ONE, 0, context)
                    : treat_pair(work, context));
        for (size_t i = open; i < count && work->basis->count > before; i++)
            DPL_TRY(reduce(work, &targets[i], context));
    }
}

typedef struct {
    dpl_node *items;
    dipol_polys **cofactors;
    size_t count;
} goals;

static void goals_clear(goals *wanted) {
    for (size_t i = 0; i < wanted->count; i++) {
        dpl_node_clear(&wanted->items[i]);
        dipol_polys_free(wanted->cofactors[i]);
    }
    dpl_free(wanted->items);
    dpl_free(wanted->cofactors);
}

dipol_status dpl_cofactors(dipol_polys **cofactors, const dipol_polys *generators,
                           const dipol_polys *members, dpl_session *session) {
    size_t count = members->count;
    dipol_context *context = session->context;
    dpl_phase(context, "cofactors");
    DPL_OWNED(dipol_ring) ring = dpl_working_ring(generators->ring);
    DPL_OWNED(dipol_polys) given = dpl_polys_reordered(generators, ring);
    DPL_OWNED(dipol_polys) over_field = dpl_polys_over_field(generators);
    DPL_CLEANUP(goals_clear)
    goals wanted = {DPL_NEW(dpl_node, count), DPL_NEW(dipol_polys *, count), count};
    for (size_t i = 0; i < count; i++)
        wanted.items[i].value = dpl_poly_reordered(members->items[i], ring);
    DPL_CLEANUP(record_clear)
    record work = {ring, .basis = dpl_divisors_new(ring, DIPOL_MODE_RING)};
    work.pairs = dpl_selection_new(work.basis->engine->table, &session->options);
    DPL_TRY(complete(&work, given, wanted.items, count, context));
    for (size_t i = 0; i < count; i++) {
        DPL_OWNED(dipol_polys) found = NULL;
        if (wanted.items[i].value->length)
            continue;
        DPL_TRY(dpl_substitute_back(&found, &wanted.items[i], work.nodes, work.count, given->count,
                                    context));
        wanted.cofactors[i] = dpl_polys_reordered(found, over_field->ring);
    }
    for (size_t i = 0; i < count; i++)
        cofactors[i] = DPL_TAKE(wanted.cofactors[i]);
    return DIPOL_OK;
}

/* A basis modulo primes tells the members apart first, since any other would make the completion
 * run to its end. */
dipol_status dipol_ideal_cofactors(dipol_polys **cofactors, dipol_certainty *certainty,
                                   const dipol_polys *generators, const dipol_polys *polys,
                                   const dipol_groebner_options *options, dipol_context *context) {
    for (size_t i = 0; i < polys->count; i++)
        cofactors[i] = NULL;
    dpl_session session = dpl_session_start(options, context);
    DPL_SCRATCH bool *is_member = DPL_NEW(bool, polys->count);
    DPL_TRY(dpl_test_members(is_member, false, generators, polys, &session));
    DPL_OWNED(dipol_polys) members = dipol_polys_new(polys->ring);
    for (size_t i = 0; i < polys->count; i++)
        if (is_member[i])
            dpl_polys_push(members, dipol_poly_copy(polys->items[i]));
    DPL_SCRATCH dipol_polys **found = DPL_NEW(dipol_polys *, members->count);
    DPL_TRY(dpl_cofactors(found, generators, members, &session));
    for (size_t i = 0, next = 0; i < polys->count; i++)
        cofactors[i] = is_member[i] ? found[next++] : NULL;
    if (members->count == polys->count)
        session.certainty = DIPOL_PROVED;
    dpl_report_certainty(certainty, &session);
    return DIPOL_OK;
}
