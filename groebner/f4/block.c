#include "block.h"

dpl_pivots *dpl_pivots_new(size_t width, uint32_t prime, const dpl_kernels *kernels) {
    dpl_pivots *pivots = dpl_alloc_aligned(1, sizeof *pivots);
    dpl_moduli_init_one(&pivots->moduli, prime);
    pivots->kernels = kernels;
    pivots->width = width;
    pivots->by_column = DPL_NEW(dpl_pivot, width);
    return pivots;
}

void dpl_pivot_clear(dpl_pivot *pivot) {
    if (pivot->owned) {
        dpl_free(pivot->columns);
        dpl_free(pivot->values);
    }
}

void dpl_pivots_free(dpl_pivots *pivots) {
    if (!pivots)
        return;
    for (size_t c = 0; c < pivots->width; c++)
        dpl_pivot_clear(&pivots->by_column[c]);
    dpl_free(pivots->by_column);
    dpl_free_aligned(pivots);
}

dpl_row_block *dpl_row_block_new(size_t width) {
    dpl_row_block *block = DPL_NEW(dpl_row_block, 1);
    block->sums = dpl_alloc_aligned(width, sizeof(dpl_sums));
    block->first = SIZE_MAX;
    block->columns = dpl_realloc(NULL, width, sizeof(uint32_t));
    block->values = dpl_alloc_aligned_raw(width, sizeof(dpl_lanes));
    block->uses = dpl_realloc(NULL, width, sizeof(dpl_pivot_use));
    return block;
}

void dpl_row_block_free(dpl_row_block *block) {
    if (!block)
        return;
    dpl_free_aligned(block->sums);
    dpl_free(block->columns);
    dpl_free_aligned(block->values);
    dpl_free(block->uses);
    dpl_free(block);
}

void dpl_row_block_load(dpl_row_block *block, unsigned lane, const uint32_t *columns,
                        const uint32_t *values, size_t count) {
    if (count)
        block->first = DPL_MIN(block->first, columns[0]);
    for (size_t i = 0; i < count; i++)
        *dpl_sums_lane(&block->sums[columns[i]], lane) = values[i];
}

void dpl_row_block_reload(dpl_row_block *block) {
    if (block->count)
        block->first = block->columns[0];
    for (size_t i = 0; i < block->count; i++)
        for (unsigned l = 0; l < DPL_LANES; l++)
            *dpl_sums_lane(&block->sums[block->columns[i]], l) = block->values[i].lane[l];
}

void dpl_row_block_reduce(dpl_row_block *block, const dpl_pivots *pivots) {
    const dpl_kernels *kernels = pivots->kernels;
    const dpl_moduli *moduli = &pivots->moduli;
    size_t width = pivots->width;
    dpl_lanes value, factor;
    block->count = block->use_count = 0;
    for (size_t c = block->first;
         (c = kernels->take(&value, block->sums, c, width, moduli)) < width; c++) {
        const dpl_pivot *pivot = &pivots->by_column[c];
        if (!pivot->columns) {
            block->columns[block->count] = (uint32_t)c;
            block->values[block->count++] = value;
            continue;
        }
        block->uses[block->use_count++] = (dpl_pivot_use){(uint32_t)c, dpl_lanes_support(&value)};
        dpl_lanes_negate(&factor, &value, moduli);
        kernels->scatter(block->sums, pivot->columns, pivot->values, pivot->count, &factor, moduli);
    }
    block->first = SIZE_MAX;
}

dpl_pivot dpl_row_block_extract(const dpl_row_block *block, unsigned lane, size_t from) {
    size_t room = block->count - from, count = 0;
    uint32_t *columns = dpl_realloc(NULL, room, sizeof *columns);
    uint32_t *values = dpl_realloc(NULL, room, sizeof *values);
    for (size_t i = from; i < block->count; i++) {
        columns[count] = block->columns[i];
        values[count] = block->values[i].lane[lane];
        count += values[count] != 0;
    }
    return (dpl_pivot){dpl_realloc(columns, count, sizeof *columns),
                       dpl_realloc(values, count, sizeof *values), (uint32_t)count, true};
}

/* Makes the entry of `lane` at values[place] 1, and those of the other lanes 0. */
static void eliminate_lanes(dpl_row_block *block, size_t place, unsigned lane,
                            const dpl_pivots *pivots) {
    uint32_t prime = pivots->moduli.primes.lane[0];
    dpl_lanes factor = block->values[place];
    uint32_t inverse = (uint32_t)n_invmod(factor.lane[lane], prime);
    dpl_lanes scale = dpl_lanes_all(prime - inverse);
    pivots->kernels->scale(&factor, 1, &scale, &pivots->moduli);
    factor.lane[lane] = inverse - 1;
    pivots->kernels->eliminate(block->values + place, block->count - place, lane, &factor,
                               &pivots->moduli);
}

uint32_t dpl_row_block_promote(dpl_row_block *block, dpl_pivots *pivots) {
    uint32_t promoted = 0;
    size_t places[DPL_LANES] = {0};
    for (size_t i = 0; i < block->count && promoted != DPL_ALL_LANES; i++) {
        uint32_t candidates = dpl_lanes_support(&block->values[i]) & ~promoted;
        if (!candidates)
            continue;
        unsigned lane = (unsigned)__builtin_ctz(candidates);
        eliminate_lanes(block, i, lane, pivots);
        promoted |= 1U << lane;
        places[lane] = i;
    }
    for (unsigned l = 0; l < DPL_LANES; l++)
        if (promoted >> l & 1)
            pivots->by_column[block->columns[places[l]]] =
                dpl_row_block_extract(block, l, places[l] + 1);
    return promoted;
}
