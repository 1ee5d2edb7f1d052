#include "span.h"
#include "residue_echelon.h"

/* Here the lanes hold 16 consecutive coordinates, a chunk. */
struct dpl_span {
    dpl_moduli moduli;
    const dpl_kernels *kernels;
    const dpl_modular_quotient *quotient;
    const uint32_t *const *values;
    size_t chunks, rank;
    uint32_t *identity; /* the kernels take a list of columns */
    dpl_sums *sums;
    dpl_lanes *candidate, **elements;
    dpl_residue_echelon *echelon;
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
    span->identity = DPL_NEW(uint32_t, chunks);
    for (size_t k = 0; k < chunks; k++)
        span->identity[k] = (uint32_t)k;
    span->sums = dpl_alloc_aligned(chunks, sizeof(dpl_sums));
    span->candidate = dpl_alloc_aligned(chunks, sizeof(dpl_lanes));
    span->elements = DPL_NEW(dpl_lanes *, quotient->dimension);
    span->echelon = dpl_residue_echelon_new(quotient->dimension, prime, context->kernels);
    return span;
}

void dpl_span_free(dpl_span *span) {
    if (!span)
        return;
    for (size_t i = 0; i < span->rank; i++)
        dpl_free_aligned(span->elements[i]);
    for (size_t i = 0; i < span->dense_capacity; i++)
        dpl_free_aligned(span->dense_forms[i]);
    dpl_free(span->dense_forms);
    dpl_free(span->identity);
    dpl_free_aligned(span->sums);
    dpl_free_aligned(span->candidate);
    dpl_free(span->elements);
    dpl_residue_echelon_free(span->echelon);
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
    dpl_lanes factor = dpl_lanes_all(scalar);
    span->kernels->scatter_lanes(span->sums, span->identity, span->dense_forms[row], span->chunks,
                                 &factor, &span->moduli);
}

void dpl_span_propose_standard(dpl_span *span, size_t position) {
    memset(span->candidate, 0, span->chunks * sizeof(dpl_lanes));
    coordinates(span->candidate)[position] = 1;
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
    dpl_sums_take_all(span->candidate, span->sums, span->chunks, span->kernels, &span->moduli);
    return known;
}

const uint32_t *dpl_span_add(dpl_span *span) {
    const uint32_t *relation = dpl_residue_echelon_add(span->echelon, span->candidate);
    if (relation)
        return relation;
    span->elements[span->rank++] = span->candidate;
    span->candidate = dpl_alloc_aligned(span->chunks, sizeof(dpl_lanes));
    return NULL;
}
