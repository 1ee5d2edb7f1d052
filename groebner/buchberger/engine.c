#include "engine.h"

#include "row_work.h"

enum { MOST_CACHED_MONOMIALS = 1 << 24, LEAST_SWOLLEN_SIZE = 8 };

dpl_engine *dpl_engine_new(const dipol_ring *ring, dipol_mode mode) {
    dpl_engine *engine = DPL_NEW(dpl_engine, 1);
    engine->heap.table = engine->table = dpl_monomials_new(ring);
    engine->domain = ring->domain;
    engine->mode = mode;
    return engine;
}

static void forget_rows(dpl_engine *engine) {
    for (size_t m = 0; m < engine->capacity; m++) {
        dpl_free(engine->rows[m].monomials);
        engine->rows[m] = (dpl_cached_row){0};
    }
    engine->cached_monomials = 0;
}

void dpl_engine_free(dpl_engine *engine) {
    if (!engine)
        return;
    forget_rows(engine);
    dpl_free(engine->rows);
    dpl_coeffs_free(engine->sums, engine->capacity, engine->domain);
    dpl_coeff_clear(&engine->scale, engine->domain);
    dpl_heap_clear(&engine->heap);
    dpl_free(engine->stayed);
    dpl_monomials_free(engine->table);
    dpl_free(engine);
}

static void *grow_zeroed(void *array, size_t count, size_t new_count, size_t size) {
    char *grown = dpl_realloc(array, new_count, size);
    memset(grown + count * size, 0, (new_count - count) * size);
    return grown;
}

/* Makes the arrays cover every monomial of the table. */
static void follow_table(dpl_engine *engine) {
    size_t old = engine->capacity, needed = engine->table->count;
    if (needed <= old)
        return;
    size_t capacity = engine->capacity = needed + needed / 2;
    engine->sums = grow_zeroed(engine->sums, old, capacity, sizeof *engine->sums);
    engine->rows = grow_zeroed(engine->rows, old, capacity, sizeof *engine->rows);
    dpl_heap_grow(&engine->heap, old, capacity);
    engine->stayed = dpl_realloc(engine->stayed, capacity, sizeof *engine->stayed);
}

/* The monomials of the multiple of `reducer` that starts with m. */
static const dpl_monomial *multiplied_row(dpl_engine *engine, dpl_terms *reducer, dpl_monomial m) {
    if (m == dpl_terms_lead(reducer))
        return reducer->monomials;
    if (!reducer->serial)
        reducer->serial = ++engine->last_serial;
    if (engine->rows[m].serial == reducer->serial)
        return engine->rows[m].monomials;
    if (engine->cached_monomials > MOST_CACHED_MONOMIALS)
        forget_rows(engine);
    dpl_monomial *row = dpl_realloc(engine->rows[m].monomials, reducer->length, sizeof *row);
    dpl_monomials_multiply(row, engine->table, reducer->monomials, reducer->length,
                           dpl_monomial_quotient(engine->table, m, dpl_terms_lead(reducer)));
    engine->rows[m] = (dpl_cached_row){reducer->serial, row};
    engine->cached_monomials += reducer->length;
    follow_table(engine);
    return row;
}

static void scale_all(dpl_engine *engine, const dpl_coeff *factor) {
    const dipol_domain *domain = engine->domain;
    domain->ops->scale_row(engine->sums, engine->heap.items, engine->heap.count, factor, domain);
    domain->ops->scale_row(engine->sums, engine->stayed, engine->stayed_count, factor, domain);
    dpl_coeff_mul(&engine->scale, &engine->scale, factor, domain);
}

static void gather_gcd(dpl_coeff *gcd, const dpl_engine *engine, const dpl_monomial *places,
                       size_t count) {
    for (size_t i = 0; i < count && !dpl_coeff_is_one(gcd, engine->domain); i++)
        if (!dpl_coeff_is_zero(engine->sums + places[i]))
            dpl_coeff_gcd(gcd, gcd, engine->sums + places[i], engine->domain);
}

static void divide_places(dpl_engine *engine, const dpl_monomial *places, size_t count,
                          const dpl_coeff *divisor) {
    for (size_t i = 0; i < count; i++) {
        dpl_coeff *sum = engine->sums + places[i];
        if (!dpl_coeff_is_zero(sum))
            dpl_coeff_divexact(sum, sum, divisor, engine->domain);
    }
}

/* A gcd costs several steps, so the content goes only when the coefficients have doubled. `top`
 * is the coefficient that has left the heap. */
static void remove_content_if_swollen(dpl_engine *engine, dpl_coeff *top) {
    const dipol_domain *domain = engine->domain;
    if (dpl_coeff_size(top, domain) <= engine->swollen_size)
        return;
    DPL_COEFF(content, domain);
    dpl_coeff_set(content, top, domain);
    gather_gcd(content, engine, engine->stayed, engine->stayed_count);
    gather_gcd(content, engine, engine->heap.items, engine->heap.count);
    if (!dpl_coeff_is_one(content, domain)) {
        dpl_coeff_divexact(top, top, content, domain);
        divide_places(engine, engine->stayed, engine->stayed_count, content);
        divide_places(engine, engine->heap.items, engine->heap.count, content);
        dpl_coeff_div(&engine->scale, &engine->scale, content, domain);
    }
    engine->swollen_size = 2 * dpl_coeff_size(top, domain) + LEAST_SWOLLEN_SIZE;
}

/* Scales the polynomial so that `lead` divides `top`, and replaces `top` by the quotient. */
static void make_divisible(dpl_engine *engine, dpl_coeff *top, const dpl_coeff *lead) {
    const dipol_domain *domain = engine->domain;
    remove_content_if_swollen(engine, top);
    DPL_COEFF(factor, domain);
    dpl_coeff_gcd(factor, top, lead, domain);
    dpl_coeff_divexact(top, top, factor, domain);
    dpl_coeff_divexact(factor, lead, factor, domain);
    if (!dpl_coeff_is_one(factor, domain))
        scale_all(engine, factor);
}

static void raise_sugar(dpl_engine *engine, const dpl_terms *terms, uint32_t multiplier_degree) {
    uint64_t sugar = DPL_MIN((uint64_t)terms->sugar + multiplier_degree, DIPOL_DEGREE_MAX);
    engine->sugar = DPL_MAX(engine->sugar, (uint32_t)sugar);
}

/* One reduction step, on the term at m, which has left the heap. */
static void cancel_term(dpl_engine *engine, dpl_monomial m, dpl_terms *reducer) {
    const dipol_domain *domain = engine->domain;
    const dpl_monomial *row = multiplied_row(engine, reducer, m);
    if (engine->table->overflow)
        return;
    DPL_COEFF(top, domain);
    dpl_coeff_swap(top, engine->sums + m);
    if (!dpl_coeff_is_one(reducer->coeffs, domain))
        make_divisible(engine, top, reducer->coeffs);
    domain->ops->submul_row(engine->sums, row + 1, reducer->coeffs + 1, reducer->length - 1, top,
                            domain);
    dpl_heap_add(&engine->heap, row + 1, reducer->length - 1);
    raise_sugar(engine, reducer,
                dpl_monomial_degree(engine->table, m) -
                    dpl_monomial_degree(engine->table, dpl_terms_lead(reducer)));
    engine->steps++;
}

void dpl_engine_load(dpl_engine *engine, const dpl_terms *terms, dpl_monomial multiplier) {
    DPL_SCRATCH dpl_monomial *row = DPL_NEW(dpl_monomial, terms->length);
    dpl_monomials_multiply(row, engine->table, terms->monomials, terms->length, multiplier);
    follow_table(engine);
    for (size_t i = 0; i < terms->length; i++)
        dpl_coeff_set(engine->sums + row[i], terms->coeffs + i, engine->domain);
    dpl_heap_add(&engine->heap, row, terms->length);
    engine->sugar = 0;
    raise_sugar(engine, terms, dpl_monomial_degree(engine->table, multiplier));
    engine->swollen_size = 4 * terms->words / DPL_MAX(terms->length, 1) + LEAST_SWOLLEN_SIZE;
    dpl_coeff_clear(&engine->scale, engine->domain);
}

void dpl_engine_load_pair(dpl_engine *engine, const dpl_terms *first, dpl_terms *second,
                          dpl_monomial lcm) {
    if (engine->table->overflow)
        return;
    dpl_engine_load(engine, first,
                    dpl_monomial_quotient(engine->table, lcm, dpl_terms_lead(first)));
    if (!engine->table->overflow)
        cancel_term(engine, dpl_heap_pop(&engine->heap), second);
}

void dpl_engine_keep_lead(dpl_engine *engine) {
    engine->stayed[engine->stayed_count++] = dpl_heap_pop(&engine->heap);
}

static void discard(dpl_engine *engine) {
    for (size_t i = 0; i < engine->heap.count; i++)
        dpl_coeff_clear(engine->sums + engine->heap.items[i], engine->domain);
    dpl_heap_empty(&engine->heap);
    for (size_t i = 0; i < engine->stayed_count; i++)
        dpl_coeff_clear(engine->sums + engine->stayed[i], engine->domain);
    engine->stayed_count = 0;
}

/* Gcds in several parameters cost far more than the step that they precede. */
static void spend_on_content(const dpl_engine *engine, const dpl_coeff *top,
                             dipol_context *context) {
    size_t size = engine->domain->parameter_count > 2 ? dpl_coeff_size(top, engine->domain) : 0;
    if (size > engine->swollen_size)
        dpl_spend(context, (double)size * (double)(engine->heap.count + engine->stayed_count));
}

/* Goes down the terms until none is left or `most_stayed` have stayed. */
static dipol_status cancel_terms(dpl_engine *engine, dpl_divisor_search search, size_t most_stayed,
                                 dipol_context *context) {
    dipol_status status = dpl_monomials_poll(engine->table, context);
    while (status == DIPOL_OK && engine->heap.count && engine->stayed_count < most_stayed) {
        dpl_monomial m = dpl_heap_pop(&engine->heap);
        if (dpl_coeff_is_zero(engine->sums + m))
            continue;
        dpl_terms *reducer = search.find(search.data, m);
        if (reducer) {
            dpl_spend_on_row(context, reducer->coeffs, reducer->length, engine->sums + m,
                             engine->domain);
            spend_on_content(engine, engine->sums + m, context);
            cancel_term(engine, m, reducer);
            status = dpl_monomials_poll(engine->table, context);
        } else {
            engine->stayed[engine->stayed_count++] = m;
        }
    }
    if (status != DIPOL_OK)
        discard(engine);
    return status;
}

static dpl_terms *take_result(dpl_engine *engine) {
    while (engine->heap.count) {
        dpl_monomial m = dpl_heap_pop(&engine->heap);
        if (!dpl_coeff_is_zero(engine->sums + m))
            engine->stayed[engine->stayed_count++] = m;
    }
    dpl_terms *result = dpl_terms_new(engine->domain, engine->stayed_count);
    for (size_t i = 0; i < result->length; i++) {
        result->monomials[i] = engine->stayed[i];
        dpl_coeff_swap(result->coeffs + i, engine->sums + engine->stayed[i]);
    }
    result->sugar = engine->sugar;
    engine->stayed_count = 0;
    return result;
}

dipol_status dpl_engine_reduce(dpl_terms **result, dpl_engine *engine, dpl_divisor_search search,
                               dpl_depth depth, dipol_context *context) {
    *result = NULL;
    DPL_TRY(cancel_terms(engine, search, depth == DPL_REDUCE_HEAD ? 1 : SIZE_MAX, context));
    *result = take_result(engine);
    dpl_terms_normalise(*result, engine->mode);
    return DIPOL_OK;
}

dipol_status dpl_engine_vanishes(bool *vanishes, dpl_engine *engine, dpl_divisor_search search,
                                 dipol_context *context) {
    DPL_TRY(cancel_terms(engine, search, 1, context));
    *vanishes = !engine->stayed_count;
    discard(engine);
    return DIPOL_OK;
}

dipol_status dpl_engine_reduce_tail(dpl_terms **terms, dpl_engine *engine,
                                    dpl_divisor_search search, dipol_context *context) {
    dpl_terms *old = *terms, *reduced;
    size_t irreducible = 1;
    while (irreducible < old->length && !search.find(search.data, old->monomials[irreducible]))
        irreducible++;
    if (irreducible >= old->length)
        return dpl_poll(context);
    dpl_engine_load(engine, old, DPL_MONOMIAL_ONE);
    dpl_engine_keep_lead(engine);
    DPL_TRY(dpl_engine_reduce(&reduced, engine, search, DPL_REDUCE_FULL, context));
    reduced->sugar = old->sugar;
    dpl_terms_free(old);
    *terms = reduced;
    return DIPOL_OK;
}

static dpl_terms *match_lead(void *reducer, dpl_monomial m) {
    return m == dpl_terms_lead(reducer) ? reducer : NULL;
}

dipol_status dpl_engine_clear_from_tail(dpl_terms **terms, dpl_engine *engine, dpl_terms *reducer,
                                        dipol_context *context) {
    for (size_t i = 1; i < (*terms)->length; i++)
        if ((*terms)->monomials[i] == dpl_terms_lead(reducer))
            return dpl_engine_reduce_tail(terms, engine, (dpl_divisor_search){match_lead, reducer},
                                          context);
    return DIPOL_OK;
}

dipol_status dpl_engine_normal_form(dipol_poly *remainder, dpl_engine *engine,
                                    const dipol_poly *poly, dpl_divisor_search search,
                                    dipol_context *context) {
    const dipol_domain *domain = engine->domain;
    DPL_OWNED(dpl_terms) terms = dpl_terms_from_poly(poly, engine->mode, engine->table);
    dpl_engine_load(engine, terms, DPL_MONOMIAL_ONE);
    dpl_coeff_set_si(&engine->scale, 1, domain);
    DPL_TRY(cancel_terms(engine, search, SIZE_MAX, context));
    DPL_OWNED(dpl_terms) reduced = take_result(engine);
    if (reduced->length) {
        DPL_COEFF(factor, domain);
        dpl_coeff_mul(factor, &engine->scale, terms->coeffs, domain);
        dpl_coeff_div(factor, poly->coeffs, factor, domain);
        domain->ops->scale_row(reduced->coeffs, NULL, reduced->length, factor, domain);
    }
    DPL_OWNED(dipol_poly) result = dpl_terms_to_poly(reduced, engine->table);
    dpl_poly_swap(remainder, result);
    return DIPOL_OK;
}
