/* The vector holds the functional's values at the standard monomials, and after them its values at
 * the rows, 16 rows to a block. A step computes the latter and then only moves entries. */
#include "wiedemann.h"
#include "kernels/kernels.h"

static const uint32_t NONE = UINT32_MAX;

struct dpl_wiedemann {
    const dpl_modular_quotient *quotient;
    size_t padded;  /* the dimension in whole blocks */
    uint32_t *rows; /* of the quotient: those of the products, then those only of probes */
    size_t row_count, product_blocks, block_count;
    uint32_t *sources; /* in the vector: of each product, then of each probe */
    size_t probe_count;
    size_t *block_starts;
    uint32_t *columns; /* where a row of the block has an entry */
    size_t *slots;     /* in the matrix, of each entry of the rows in turn */
};

static size_t blocks_for(size_t count) {
    return (count + DPL_LANES - 1) / DPL_LANES;
}

static uint32_t source_of(dpl_wiedemann *self, uint32_t *place_of_row, dpl_form form) {
    if (form < self->quotient->dimension)
        return form;
    uint32_t row = form - (uint32_t)self->quotient->dimension;
    if (place_of_row[row] == NONE) {
        place_of_row[row] = (uint32_t)self->row_count;
        self->rows[self->row_count++] = row;
    }
    return (uint32_t)self->padded + place_of_row[row];
}

static void lay_out_blocks(dpl_wiedemann *self) {
    const dpl_modular_quotient *quotient = self->quotient;
    const size_t *starts = quotient->row_starts;
    DPL_SCRATCH size_t *place = DPL_NEW(size_t, quotient->dimension); /* plus 1 */
    size_t used = 0, capacity = 0,
           *slot = self->slots = DPL_NEW(size_t, starts[quotient->row_count]);
    self->block_starts = DPL_NEW(size_t, self->block_count + 1);
    for (size_t b = 0; b < self->block_count; b++) {
        const uint32_t *rows = self->rows + b * DPL_LANES;
        size_t lanes = DPL_MIN(self->row_count - b * DPL_LANES, DPL_LANES);
        for (size_t l = 0; l < lanes; l++)
            for (size_t i = starts[rows[l]]; i < starts[rows[l] + 1]; i++)
                place[quotient->positions[i]] = SIZE_MAX;
        DPL_RESERVE(self->columns, capacity, used + quotient->dimension);
        for (size_t c = 0; c < quotient->dimension; c++)
            if (place[c] == SIZE_MAX) {
                self->columns[used] = (uint32_t)c;
                place[c] = used++;
            }
        for (size_t l = 0; l < lanes; l++)
            for (size_t i = starts[rows[l]]; i < starts[rows[l] + 1]; i++)
                *slot++ = place[quotient->positions[i]] * DPL_LANES + l;
        self->block_starts[b + 1] = used;
    }
}

dpl_wiedemann *dpl_wiedemann_new(const dpl_modular_quotient *quotient, const dpl_form *probes,
                                 size_t probe_count) {
    size_t dimension = quotient->dimension;
    const dpl_form *products = quotient->products + (quotient->variables - 1) * dimension;
    dpl_wiedemann *self = DPL_NEW(dpl_wiedemann, 1);
    *self = (dpl_wiedemann){.quotient = quotient,
                            .padded = blocks_for(dimension) * DPL_LANES,
                            .rows = DPL_NEW(uint32_t, quotient->row_count),
                            .sources = DPL_NEW(uint32_t, dimension + probe_count),
                            .probe_count = probe_count};
    DPL_SCRATCH uint32_t *place_of_row = DPL_NEW(uint32_t, quotient->row_count);
    memset(place_of_row, 0xff, quotient->row_count * sizeof *place_of_row);
    for (size_t i = 0; i < dimension; i++)
        self->sources[i] = source_of(self, place_of_row, products[i]);
    self->product_blocks = blocks_for(self->row_count);
    for (size_t i = 0; i < probe_count; i++)
        self->sources[dimension + i] = source_of(self, place_of_row, probes[i]);
    self->block_count = blocks_for(self->row_count);
    lay_out_blocks(self);
    return self;
}

void dpl_wiedemann_free(dpl_wiedemann *wiedemann) {
    if (!wiedemann)
        return;
    dpl_free(wiedemann->rows);
    dpl_free(wiedemann->sources);
    dpl_free(wiedemann->block_starts);
    dpl_free(wiedemann->columns);
    dpl_free(wiedemann->slots);
    dpl_free(wiedemann);
}

static dpl_lanes *fill_matrix(const dpl_wiedemann *self, const uint32_t *values) {
    const size_t *starts = self->quotient->row_starts, *slot = self->slots;
    uint32_t *matrix = dpl_alloc_aligned(self->block_starts[self->block_count], sizeof(dpl_lanes));
    for (size_t r = 0; r < self->row_count; r++)
        for (size_t i = starts[self->rows[r]]; i < starts[self->rows[r] + 1]; i++)
            matrix[*slot++] = values[i];
    return (dpl_lanes *)matrix;
}

uint32_t *dpl_wiedemann_sequences(const dpl_wiedemann *wiedemann, const uint32_t *values,
                                  uint32_t prime, uint64_t seed, dipol_context *context) {
    const dpl_wiedemann *self = wiedemann;
    size_t dimension = self->quotient->dimension,
           size = self->padded + self->block_count * DPL_LANES;
    DPL_SCRATCH_ALIGNED dpl_lanes *matrix = fill_matrix(self, values);
    DPL_SCRATCH_ALIGNED uint32_t *vectors = dpl_alloc_aligned(2 * size, sizeof *vectors);
    DPL_SCRATCH uint32_t *sequences = DPL_NEW(uint32_t, (self->probe_count + 2) * dimension);
    dpl_moduli moduli;
    dpl_moduli_init_one(&moduli, prime);
    dpl_random random = {dpl_hash(seed, prime)};
    for (size_t i = 0; i < dimension; i++)
        vectors[i] = (uint32_t)dpl_random_below(&random, prime);
    for (size_t k = 0; k < 2 * dimension; k++) {
        uint32_t *vector = vectors + k % 2 * size, *next = vectors + (1 - k % 2) * size;
        size_t blocks = k < dimension ? self->block_count : self->product_blocks;
        for (size_t i = 0; i < blocks; i++) {
            size_t b = k % 2 ? i : blocks - 1 - i; /* to and fro, so that the cache is reused */
            size_t start = self->block_starts[b];
            context->kernels->gather_scalars((dpl_lanes *)(vector + self->padded) + b, vector,
                                             self->columns + start, matrix + start,
                                             self->block_starts[b + 1] - start, &moduli);
        }
        sequences[self->probe_count * dimension + k] = vector[0];
        for (size_t i = 0; k < dimension && i < self->probe_count; i++)
            sequences[i * dimension + k] = vector[self->sources[dimension + i]];
        for (size_t i = 0; i < dimension; i++)
            next[i] = vector[self->sources[i]];
        if (k % 16 == 0 && dpl_should_stop(context))
            return NULL;
    }
    return DPL_TAKE(sequences);
}
