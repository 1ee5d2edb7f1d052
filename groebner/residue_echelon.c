#include "residue_echelon.h"

/* A row is `chunks` for a vector, then as many for the multiples of the kept vectors that make it
 * up. */
struct dpl_residue_echelon {
    dpl_moduli moduli;
    const dpl_kernels *kernels;
    size_t dimension, chunks, rank;
    uint32_t *identity; /* the kernels take a list of columns */
    dpl_sums *sums;
    dpl_lanes *work, **rows;
    size_t *pivots;
};

dpl_residue_echelon *dpl_residue_echelon_new(size_t dimension, uint32_t prime,
                                             const dpl_kernels *kernels) {
    dpl_residue_echelon *echelon = dpl_alloc_aligned(1, sizeof *echelon);
    size_t chunks = echelon->chunks = (dimension + DPL_LANES - 1) / DPL_LANES;
    dpl_moduli_init_one(&echelon->moduli, prime);
    echelon->kernels = kernels;
    echelon->dimension = dimension;
    echelon->identity = DPL_NEW(uint32_t, 2 * chunks);
    for (size_t k = 0; k < 2 * chunks; k++)
        echelon->identity[k] = (uint32_t)k;
    echelon->sums = dpl_alloc_aligned(2 * chunks, sizeof(dpl_sums));
    echelon->work = dpl_alloc_aligned(2 * chunks, sizeof(dpl_lanes));
    echelon->rows = DPL_NEW(dpl_lanes *, dimension);
    echelon->pivots = DPL_NEW(size_t, dimension);
    return echelon;
}

void dpl_residue_echelon_free(dpl_residue_echelon *echelon) {
    if (!echelon)
        return;
    for (size_t i = 0; i < echelon->rank; i++)
        dpl_free_aligned(echelon->rows[i]);
    dpl_free(echelon->identity);
    dpl_free_aligned(echelon->sums);
    dpl_free_aligned(echelon->work);
    dpl_free(echelon->rows);
    dpl_free(echelon->pivots);
    dpl_free_aligned(echelon);
}

static void add_chunks(const dpl_residue_echelon *echelon, const dpl_lanes *row, size_t first,
                       size_t end, uint32_t scalar) {
    dpl_lanes factor = dpl_lanes_all(scalar);
    echelon->kernels->scatter_lanes(echelon->sums, echelon->identity + first, row + first,
                                    end - first, &factor, &echelon->moduli);
}

/* Row i involves the kept vectors up to i only. */
static size_t row_end(const dpl_residue_echelon *echelon, size_t row) {
    return echelon->chunks + DPL_MIN(row / DPL_LANES + 1, echelon->chunks);
}

const uint32_t *dpl_residue_echelon_add(dpl_residue_echelon *echelon, const dpl_lanes *vector) {
    uint32_t prime = echelon->moduli.primes.lane[0];
    size_t rank = echelon->rank, end = row_end(echelon, rank), pivot = 0;
    add_chunks(echelon, vector, 0, echelon->chunks, 1);
    for (size_t i = 0; i < rank; i++) {
        size_t chunk = echelon->pivots[i] / DPL_LANES;
        uint64_t entry =
            *dpl_sums_lane(&echelon->sums[chunk], echelon->pivots[i] % DPL_LANES) % prime;
        if (entry)
            add_chunks(echelon, echelon->rows[i], chunk, row_end(echelon, i),
                       prime - (uint32_t)entry);
    }
    dpl_sums_take_all(echelon->work, echelon->sums, end, echelon->kernels, &echelon->moduli);
    uint32_t *remainder = (uint32_t *)echelon->work;
    uint32_t *relation = (uint32_t *)(echelon->work + echelon->chunks);
    while (pivot < echelon->dimension && !remainder[pivot])
        pivot++;
    if (pivot == echelon->dimension)
        return relation;
    relation[rank] = 1;
    dpl_lanes inverse = dpl_lanes_all((uint32_t)n_invmod(remainder[pivot], prime));
    echelon->kernels->scale(echelon->work, end, &inverse, &echelon->moduli);
    echelon->rows[rank] = memcpy(dpl_alloc_aligned_raw(end, sizeof(dpl_lanes)), echelon->work,
                                 end * sizeof(dpl_lanes));
    echelon->pivots[echelon->rank++] = pivot;
    return NULL;
}
