#include "matrix.h"
#include "modular/trace.h"

static const uint32_t NONE = UINT32_MAX;
/* Larger workspaces make room for the next symbolic preprocessing. */
enum { LARGEST_KEPT_SPACE = 16 << 20 };

/* A term stays one even if the prime divides it, for the sake of a trace. */
static void import_poly(dpl_f4 *f4, const dipol_poly *source) {
    dpl_f4_poly *poly = dpl_store_add_full(&f4->store, DPL_NO_LEAD, source->length);
    dpl_monomial *monomials = dpl_store_monomials(&f4->store, poly);
    for (size_t i = 0; i < source->length; i++) {
        monomials[i] = dpl_monomial_intern(f4->table, dpl_poly_monomial(source, i));
        if (f4->prime)
            dpl_entry_set(poly->entries, i,
                          (uint32_t)fmpz_fdiv_ui(&source->coeffs[i].num, f4->prime),
                          f4->store.field);
        else
            dpl_coeff_set(&poly->coeffs[i], &source->coeffs[i], f4->ring->domain);
    }
}

dpl_f4 *dpl_f4_new(const dipol_polys *generators, uint32_t prime, uint64_t seed,
                   const dipol_context *context) {
    ulong own_prime = generators->ring->domain->word.n;
    dpl_f4 *f4 = DPL_NEW(dpl_f4, 1);
    f4->ring = dpl_ring_retain(generators->ring);
    f4->table = dpl_monomials_new(f4->ring);
    f4->pairs = dpl_pairs_new(f4->table);
    f4->prime = prime || own_prime >> DPL_KERNEL_PRIME_BITS ? prime : (uint32_t)own_prime;
    f4->store.domain = f4->ring->domain;
    f4->store.field = f4->prime ? dpl_band_field_new(f4->prime, context->kernels) : NULL;
    f4->random.state = seed;
    f4->generator_count = generators->count;
    f4->waiting_degrees = DPL_NEW(uint32_t, generators->count);
    DPL_OWNED(dipol_poly) one = dpl_poly_new_si(f4->ring, 1);
    import_poly(f4, one);
    for (size_t i = 0; i < generators->count; i++) {
        const dipol_poly *generator = generators->items[i];
        import_poly(f4, generator);
        f4->waiting_degrees[i] = generator->length ? (uint32_t)dipol_poly_degree(generator) : NONE;
    }
    return f4;
}

static void free_spaces(dpl_f4 *f4) {
    for (size_t i = 0; i < 2 * f4->space_count; i++)
        dpl_workspace_clear(&f4->spaces[i]);
    dpl_free_aligned(DPL_TAKE(f4->spaces));
    f4->space_count = 0;
}

dipol_status dpl_f4_prepare_spaces(dpl_f4 *f4, size_t width, dipol_context *context) {
    const dpl_band_field *field = f4->store.field;
    size_t threads = (size_t)context->threads,
           size = width * (field->twins ? field->twins : field)->sum_size;
    if (f4->space_count < threads) {
        free_spaces(f4);
        f4->spaces = dpl_alloc_aligned(2 * threads, sizeof *f4->spaces);
        f4->small_spaces = f4->spaces + threads;
        f4->space_count = threads;
    }
    return dpl_poll_allocation(context, (size - DPL_MIN(size, f4->spaces->size)) * threads);
}

void dpl_f4_free(dpl_f4 *f4) {
    if (!f4)
        return;
    dpl_store_clear(&f4->store);
    free_spaces(f4);
    dpl_matrix_free(f4->last_matrix);
    dpl_free(f4->waiting_degrees);
    dpl_free(f4->minimal);
    dpl_divisor_index_clear(&f4->leads);
    dpl_pairs_free(f4->pairs);
    dpl_monomials_free(f4->table);
    dipol_ring_free(f4->ring);
    dpl_free(f4);
}

static uint32_t poly_of_element(const dpl_f4 *f4, size_t element) {
    return (uint32_t)(1 + f4->generator_count + element);
}

static int compare_lengths(const void *a, const void *b, const void *data) {
    const dpl_f4_poly *polys = data;
    uint32_t x = polys[*(const uint32_t *)a].length, y = polys[*(const uint32_t *)b].length;
    return (x > y) - (x < y);
}

static void list_minimal(dpl_f4 *f4) {
    size_t elements = f4->pairs->element_count, count = 0;
    f4->minimal = dpl_realloc(f4->minimal, elements, sizeof *f4->minimal);
    for (size_t i = 0; i < elements; i++)
        if (!f4->pairs->elements[i].redundant)
            f4->minimal[count++] = poly_of_element(f4, i);
    if (f4->thin_bands)
        dpl_sort(f4->minimal, count, sizeof *f4->minimal, compare_lengths, f4->store.polys);
    dpl_monomial *leads = DPL_NEW(dpl_monomial, count);
    for (size_t i = 0; i < count; i++)
        leads[i] = f4->store.polys[f4->minimal[i]].lead;
    dpl_divisor_index_set(&f4->leads, leads, f4->minimal_count = count, f4->table);
}

/* The normal strategy suits graded orders, and sugar the others. */
static uint32_t pair_degree(const dpl_f4 *f4, const dpl_pair *pair) {
    return dpl_ring_is_graded(f4->ring) ? dpl_monomial_degree(f4->table, pair->lcm) : pair->sugar;
}

static uint32_t lowest_degree(const dpl_f4 *f4) {
    uint32_t degree = NONE;
    for (size_t i = 0; i < f4->generator_count; i++)
        degree = DPL_MIN(degree, f4->waiting_degrees[i]);
    for (size_t i = 0; i < f4->pairs->count; i++)
        degree = DPL_MIN(degree, pair_degree(f4, &f4->pairs->items[i]));
    return degree;
}

/* One half of a pair. */
typedef struct {
    dpl_monomial lcm;
    uint32_t poly;
} multiple;

static int compare_multiples(const void *a, const void *b, DPL_UNUSED const void *data) {
    const multiple *x = a, *y = b;
    if (x->lcm != y->lcm)
        return x->lcm < y->lcm ? -1 : 1;
    return (x->poly > y->poly) - (x->poly < y->poly);
}

/* Moves the pairs of a degree into the matrix and returns their number. */
static size_t select_pairs(dpl_matrix *matrix, dpl_f4 *f4, uint32_t degree) {
    dpl_pairs *pairs = f4->pairs;
    DPL_SCRATCH multiple *multiples = dpl_realloc(NULL, 2 * pairs->count, sizeof *multiples);
    size_t count = 0, kept = 0;
    for (size_t i = 0; i < pairs->count; i++) {
        dpl_pair pair = pairs->items[i];
        if (pair_degree(f4, &pair) != degree) {
            pairs->items[kept++] = pair;
            continue;
        }
        multiples[count++] = (multiple){pair.lcm, poly_of_element(f4, pair.first)};
        multiples[count++] = (multiple){pair.lcm, poly_of_element(f4, pair.second)};
    }
    pairs->count = kept;
    dpl_sort(multiples, count, sizeof *multiples, compare_multiples, NULL);
    for (size_t i = 0; i < count; i++)
        if (i == 0 || compare_multiples(&multiples[i - 1], &multiples[i], NULL) != 0)
            dpl_matrix_add_multiple(matrix, multiples[i].poly, multiples[i].lcm);
    return count / 2;
}

static void select_generators(dpl_matrix *matrix, dpl_f4 *f4, uint32_t degree) {
    for (size_t i = 0; i < f4->generator_count; i++)
        if (f4->waiting_degrees[i] == degree) {
            f4->waiting_degrees[i] = NONE;
            dpl_matrix_add_target(matrix, (uint32_t)(1 + i), DPL_MONOMIAL_ONE);
        }
}

/* Rows that share a shift share its products. Where few do, finding those is most of a step. */
static uint64_t closing_work(const dpl_matrix *matrix) {
    return 10000 + 2 * matrix->entries + 8 * dpl_matrix_places(matrix) + 500 * matrix->width;
}

/* Takes over the matrix. */
static dipol_status reduce_matrix(dpl_matrix *taken, bool echelon, dipol_context *context) {
    DPL_OWNED(dpl_matrix) matrix = taken;
    dpl_f4 *f4 = matrix->f4;
    size_t first_result = f4->store.count;
    DPL_TRY(dpl_matrix_close(matrix, context));
    dpl_f4_spend(context, closing_work(matrix));
    DPL_TRY(f4->prime ? dpl_eliminate_residues(matrix, echelon, context)
                      : dpl_eliminate_coeffs(matrix, echelon, context));
    if (f4->trace && f4->store.count > first_result)
        dpl_trace_record(f4->trace, matrix, echelon, first_result);
    dpl_matrix_retire(DPL_TAKE(matrix));
    if (f4->spaces && f4->spaces->size > LARGEST_KEPT_SPACE)
        free_spaces(f4);
    return DIPOL_OK;
}

static dipol_status step(dpl_f4 *f4, uint32_t degree, dipol_context *context) {
    size_t first_new = f4->store.count;
    dpl_matrix *matrix = dpl_matrix_new(f4);
    dpl_count(context, "pairs_reduced", select_pairs(matrix, f4, degree));
    dpl_count_maximum(context, "largest_degree", degree);
    select_generators(matrix, f4, degree);
    DPL_TRY(reduce_matrix(matrix, true, context));
    /* By decreasing leading monomial, so that a new element is marked if another divides it. */
    size_t first_element = f4->pairs->element_count;
    for (size_t i = first_new; i < f4->store.count; i++)
        dpl_pairs_add_element(f4->pairs, f4->store.polys[i].lead, degree);
    DPL_TRY(dpl_pairs_update_from(f4->pairs, first_element, context));
    DPL_TRY(dpl_monomials_poll(f4->table, context));
    list_minimal(f4);
    return DIPOL_OK;
}

static bool has_unit(const dpl_f4 *f4) {
    return f4->minimal_count == 1 && f4->leads.monomials[0] == DPL_MONOMIAL_ONE;
}

dipol_status dpl_f4_complete(dpl_f4 *f4, dipol_context *context) {
    for (uint32_t degree; !has_unit(f4) && (degree = lowest_degree(f4)) != NONE;) {
        dpl_progress(context, f4->minimal_count, 0);
        DPL_TRY(step(f4, degree, context));
    }
    f4->guessed &= !has_unit(f4); /* 1 was really derived, whatever was left out */
    dpl_count(context, "product_criterion", f4->pairs->product_criterion);
    dpl_count(context, "chain_criterion", f4->pairs->chain_criterion);
    return DIPOL_OK;
}

void dpl_f4_dehomogenise(dpl_f4 *f4) {
    dpl_monomials *table = f4->table;
    dpl_matrix_free(DPL_TAKE(f4->last_matrix));
    size_t last = f4->ring->variables - 1, known = table->count;
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, last + 1);
    DPL_SCRATCH dpl_monomial *images = DPL_NEW(dpl_monomial, known);
    for (size_t m = 0; m < known; m++) {
        dpl_monomial_unpack(exponents, table, (dpl_monomial)m);
        exponents[last] = 0;
        images[m] = dpl_monomial_intern(table, exponents);
    }
    for (size_t s = 0; s < f4->store.support_count; s++) {
        const dpl_support *support = &f4->store.supports[s];
        for (size_t k = 0; k < support->width; k++)
            support->monomials[k] = images[support->monomials[k]];
    }
    dpl_pair_element *elements = f4->pairs->elements;
    size_t count = f4->pairs->element_count;
    for (size_t i = 0; i < count; i++)
        f4->store.polys[poly_of_element(f4, i)].lead = elements[i].lead = images[elements[i].lead];
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < count && !elements[i].redundant; j++)
            elements[j].redundant |=
                j != i && dpl_monomial_divides(table, elements[i].lead, elements[j].lead);
    list_minimal(f4);
}

dipol_status dpl_f4_append_normal_forms(dpl_f4 *f4, const dpl_monomial *monomials, size_t count,
                                        dipol_context *context) {
    if (count == 0)
        return DIPOL_OK;
    dpl_matrix *matrix = dpl_matrix_new(f4);
    for (size_t i = 0; i < count; i++)
        dpl_matrix_add_target(matrix, 0, monomials[i]);
    return reduce_matrix(matrix, false, context);
}

dpl_monomial *dpl_f4_leads(const dpl_f4 *f4) {
    dpl_monomial *leads = dpl_duplicate(f4->leads.monomials, f4->minimal_count, sizeof *leads);
    dpl_monomials_sort_increasing(leads, f4->minimal_count, f4->table);
    return leads;
}

dipol_polys *dpl_f4_leading_monomials(const dpl_f4 *f4, const dipol_ring *ring) {
    DPL_SCRATCH dpl_monomial *leads = dpl_f4_leads(f4);
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, f4->ring->variables);
    dipol_polys *list = dipol_polys_new(ring);
    for (size_t i = 0; i < f4->minimal_count; i++) {
        dpl_monomial_unpack(exponents, f4->table, leads[i]);
        dpl_polys_push(list, dpl_poly_new_monomial(ring, exponents));
    }
    return list;
}
