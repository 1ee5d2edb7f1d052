#include "span.h"
#include "kernels/kernels.h"

/* Here the lanes hold 16 consecutive coordinates, a chunk. A row of the echelon form is `chunks`
 * for a vector, then as many for the multiples of the elements that make it up. */
struct dpl_span {
    dpl_moduli moduli;
    const dpl_kernels *kernels;
    const dpl_modular_quotient *quotient;
    const uint32_t *const *values;
    size_t chunks, rank;
    uint32_t *identity; /* the kernels take a list of columns */
    dpl_sums *sums;
    dpl_lanes *work; /* one row; the candidate is its first half */
    dpl_lanes **elements, **rows;
    size_t *pivots;
    dpl_lanes **dense_forms; /* the long rows of the quotient, once they have been used */
    size_t dense_capacity;
};

dpl_span *dpl_span_new(const dpl_modular_quotient *quotient, const uint32_t *const *values,
                       uint32_t prime, const dipol_context *context) {
    dpl_span *span = dpl_alloc_aligned(1, sizeof *span);
    size_t chunks = span->chunks = (quotient->dimension + DPL_LANES - 1) / DPL_LANES;
    dpl_moduli_init_one(&span->moduli, prime);
    span->kernels = context->kernels;
    span->quotient = quotient;
    span->values = values;
    span->identity = DPL_NEW(uint32_t, 2 * chunks);
    for (size_t k = 0; k < 2 * chunks; k++)
        span->identity[k] = (uint32_t)k;
    span->sums = dpl_alloc_aligned(2 * chunks, sizeof(dpl_sums));
    span->work = dpl_alloc_aligned(2 * chunks, sizeof(dpl_lanes));
    span->elements = DPL_NEW(dpl_lanes *, quotient->dimension);
    span->rows = DPL_NEW(dpl_lanes *, quotient->dimension);
    span->pivots = DPL_NEW(size_t, quotient->dimension);
    return span;
}

void dpl_span_free(dpl_span *span) {
    if (!span)
        return;
    for (size_t i = 0; i < span->rank; i++) {
        dpl_free_aligned(span->elements[i]);
        dpl_free_aligned(span->rows[i]);
    }
    for (size_t i = 0; i < span->dense_capacity; i++)
        dpl_free_aligned(span->dense_forms[i]);
    dpl_free(span->dense_forms);
    dpl_free(span->identity);
    dpl_free_aligned(span->sums);
    dpl_free_aligned(span->work);
    dpl_free(span->elements);
    dpl_free(span->rows);
    dpl_free(span->pivots);
    dpl_free_aligned(span);
}

size_t dpl_span_rank(const dpl_span *span) {
    return span->rank;
}

static uint32_t *coordinates(dpl_lanes *chunks) {
    return (uint32_t *)chunks;
}

const uint32_t *dpl_span_element(const dpl_span *span, size_t index) {
    return coordinates(span->elements[index]);
}

static uint64_t *sum_at(const dpl_span *span, size_t position) {
    return dpl_sums_lane(&span->sums[position / DPL_LANES], position % DPL_LANES);
}

static void add_entry(const dpl_span *span, size_t position, uint64_t product) {
    uint64_t *sum = sum_at(span, position), bound = (uint64_t)span->moduli.primes.lane[0] << 32;
    *sum += product;
    *sum = DPL_MIN(*sum, *sum - bound);
}

static void add_chunks(const dpl_span *span, const dpl_lanes *row, size_t first, size_t end,
                       uint32_t scalar) {
    dpl_lanes factor = dpl_lanes_all(scalar);
    span->kernels->scatter_lanes(span->sums, span->identity + first, row + first, end - first,
                                 &factor, &span->moduli);
}

static void move_sums_to_work(dpl_span *span, size_t end) {
    dpl_lanes value;
    memset(span->work, 0, end * sizeof value);
    for (size_t k = 0; (k = span->kernels->take(&value, span->sums, k, end, &span->moduli)) < end;
         k++)
        span->work[k] = value;
}

static void add_form(dpl_span *span, size_t row, uint32_t scalar) {
    const dpl_modular_quotient *quotient = span->quotient;
    size_t start = quotient->row_starts[row], end = quotient->row_starts[row + 1];
    const uint32_t *values = *span->values;
    if (end - start < span->chunks) {
        for (size_t i = start; i < end; i++)
            add_entry(span, quotient->positions[i], (uint64_t)scalar * values[i]);
        return;
    }
    size_t old = span->dense_capacity;
    DPL_RESERVE(span->dense_forms, span->dense_capacity, quotient->row_count);
    memset(span->dense_forms + old, 0, (span->dense_capacity - old) * sizeof(dpl_lanes *));
    if (!span->dense_forms[row]) {
        span->dense_forms[row] = dpl_alloc_aligned(span->chunks, sizeof(dpl_lanes));
        for (size_t i = start; i < end; i++)
            coordinates(span->dense_forms[row])[quotient->positions[i]] = values[i];
    }
    add_chunks(span, span->dense_forms[row], 0, span->chunks, scalar);
}

void dpl_span_propose_standard(dpl_span *span, size_t position) {
    memset(span->work, 0, span->chunks * sizeof(dpl_lanes));
    coordinates(span->work)[position] = 1;
}

bool dpl_span_propose_product(dpl_span *span, size_t variable, size_t element) {
    size_t dimension = span->quotient->dimension;
    const dpl_form *forms = span->quotient->products + variable * dimension;
    const uint32_t *factor = dpl_span_element(span, element);
    bool known = true;
    for (size_t i = 0; i < dimension && known; i++) {
        if (!factor[i])
            continue;
        if (forms[i] < dimension)
            add_entry(span, forms[i], factor[i]);
        else if (forms[i] != DPL_UNKNOWN_FORM)
            add_form(span, forms[i] - dimension, factor[i]);
        else
            known = false;
    }
    move_sums_to_work(span, span->chunks);
    return known;
}

static dpl_lanes *copy_chunks(const dpl_lanes *chunks, size_t count) {
    return memcpy(dpl_alloc_aligned_raw(count, sizeof *chunks), chunks, count * sizeof *chunks);
}

/* Row i involves the elements up to i only. */
static size_t row_end(const dpl_span *span, size_t row) {
    return span->chunks + DPL_MIN(row / DPL_LANES + 1, span->chunks);
}

const uint32_t *dpl_span_add(dpl_span *span) {
    uint32_t prime = span->moduli.primes.lane[0];
    size_t rank = span->rank, dimension = span->quotient->dimension, pivot = 0;
    DPL_SCRATCH_ALIGNED dpl_lanes *candidate = copy_chunks(span->work, span->chunks);
    add_chunks(span, candidate, 0, span->chunks, 1);
    for (size_t i = 0; i < rank; i++) {
        uint32_t entry = (uint32_t)(*sum_at(span, span->pivots[i]) % prime);
        if (entry)
            add_chunks(span, span->rows[i], span->pivots[i] / DPL_LANES, row_end(span, i),
                       prime - entry);
    }
    move_sums_to_work(span, row_end(span, rank));
    uint32_t *remainder = coordinates(span->work),
             *relation = coordinates(span->work + span->chunks);
    while (pivot < dimension && !remainder[pivot])
        pivot++;
    if (pivot == dimension)
        return relation;
    relation[rank] = 1;
    dpl_lanes inverse = dpl_lanes_all((uint32_t)n_invmod(remainder[pivot], prime));
    span->kernels->scale(span->work, row_end(span, rank), &inverse, &span->moduli);
    span->rows[rank] = copy_chunks(span->work, row_end(span, rank));
    span->elements[rank] = DPL_TAKE(candidate);
    span->pivots[span->rank++] = pivot;
    return NULL;
}
