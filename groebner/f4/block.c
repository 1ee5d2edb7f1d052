#include "block.h"

#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20 };

void dpl_row_block_clear(dpl_row_block *block) {
    dpl_free(block->columns);
    dpl_free_aligned(block->values);
    dpl_free(block->uses);
    *block = (dpl_row_block){0};
}

void dpl_row_blocks_init(dpl_row_blocks *blocks, size_t count) {
    *blocks = (dpl_row_blocks){DPL_NEW(dpl_row_block, count), count};
}

void dpl_row_blocks_clear(dpl_row_blocks *blocks) {
    for (size_t b = 0; b < blocks->count; b++)
        dpl_row_block_clear(&blocks->items[b]);
    dpl_free(blocks->items);
}

void dpl_workspace_clear(dpl_workspace *space) {
    dpl_free_aligned(space->memory);
    dpl_row_block_clear(&space->collected);
    *space = (dpl_workspace){0};
}

static void reserve(dpl_workspace *space, size_t size) {
    if (size <= space->size && space->memory)
        return;
    dpl_free_aligned(space->memory);
    space->size = size;
    space->memory = dpl_alloc_aligned_raw(1, size);
    space->dirty = size;
#ifdef MADV_HUGEPAGE /* the rows of a matrix jump all over it */
    char *start = space->memory;
    size_t skipped = -(uintptr_t)start % HUGE_PAGE;
    if (size >= skipped + HUGE_PAGE)
        (void)madvise(start + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#endif
}

void *dpl_workspace_sums(dpl_workspace *space, size_t count, const dpl_band_field *field) {
    reserve(space, count * field->sum_size);
    memset(space->memory, 0, space->dirty);
    space->dirty = 0;
    return space->memory;
}

dpl_lanes *dpl_workspace_lanes(dpl_workspace *space, size_t count) {
    reserve(space, count * sizeof(dpl_lanes));
    space->dirty = DPL_MAX(space->dirty, count * sizeof(dpl_lanes));
    return space->memory;
}

dpl_row_block *dpl_workspace_collect(dpl_workspace *space, size_t room) {
    dpl_row_block *collected = &space->collected;
    if (room >= space->room) {
        dpl_row_block_clear(collected);
        space->room = room + room / 4 + 1;
        collected->columns = dpl_realloc(NULL, space->room, sizeof(uint32_t));
        collected->values = dpl_alloc_aligned_raw(space->room, sizeof(dpl_lanes));
    }
    collected->count = 0;
    return collected;
}

static void make_room(dpl_row_block *block, size_t count) {
    if (count <= block->count && block->values)
        return;
    dpl_free_aligned(block->values);
    block->columns = dpl_realloc(block->columns, count, sizeof(uint32_t));
    block->values = dpl_alloc_aligned_raw(count, sizeof(dpl_lanes));
}

void dpl_row_block_copy(dpl_row_block *block, const dpl_row_block *collected) {
    make_room(block, collected->count);
    block->count = collected->count;
    memcpy(block->columns, collected->columns, block->count * sizeof(uint32_t));
    memcpy(block->values, collected->values, block->count * sizeof(dpl_lanes));
}

void dpl_row_block_copy_twin(dpl_row_block *block, const dpl_row_block *collected, size_t twin) {
    make_room(block, collected->count);
    block->count = 0;
    for (size_t i = 0; i < collected->count; i++) {
        block->values[block->count] = dpl_twin_of(&collected->values[i], twin, 0);
        block->columns[block->count] = collected->columns[i];
        block->count += dpl_twin_is_used(&collected->values[i], twin);
    }
}

void dpl_sums_add_row(void *sums, size_t lane, uint32_t factor, dpl_band *band, const void *row,
                      const dpl_band_field *field) {
    dpl_lanes factors = dpl_one_lane(lane, factor, field);
    dpl_band_push(band, row, &factors);
    field->kernels->scatter(sums, band, field);
    band->lanes[--band->count] = NULL;
}
