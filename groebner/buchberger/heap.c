#include "heap.h"

enum { COMPARISONS_TO_RANK_ONE = 8 };

void dpl_heap_clear(dpl_heap *heap) {
    dpl_free(heap->items);
    dpl_free(heap->holds);
    dpl_free(heap->ranked);
    dpl_free(heap->ranks);
}

void dpl_heap_grow(dpl_heap *heap, size_t old_capacity, size_t capacity) {
    heap->items = dpl_realloc(heap->items, capacity, sizeof *heap->items);
    heap->holds = dpl_realloc(heap->holds, capacity, sizeof *heap->holds);
    memset(heap->holds + old_capacity, 0, (capacity - old_capacity) * sizeof *heap->holds);
}

static void rank_all(dpl_heap *heap) {
    size_t count = heap->table->count;
    heap->ranked = dpl_realloc(heap->ranked, count, sizeof *heap->ranked);
    heap->ranks = dpl_realloc(heap->ranks, count, sizeof *heap->ranks);
    for (; heap->ranked_count < count; heap->ranked_count++)
        heap->ranked[heap->ranked_count] = (dpl_monomial)heap->ranked_count;
    dpl_monomials_sort_decreasing(heap->ranked, count, heap->table);
    for (uint32_t i = 0; i < count; i++)
        heap->ranks[heap->ranked[i]] = i;
    heap->slow_comparisons = 0;
}

static inline bool is_below(dpl_heap *heap, dpl_monomial a, dpl_monomial b) {
    if (DPL_MAX(a, b) < heap->ranked_count)
        return heap->ranks[a] > heap->ranks[b];
    heap->slow_comparisons++;
    return dpl_monomial_compare(heap->table, a, b) < 0;
}

static void sift_up(dpl_heap *heap, size_t at, dpl_monomial m) {
    dpl_monomial *items = heap->items;
    for (; at && is_below(heap, items[(at - 1) / 2], m); at = (at - 1) / 2)
        items[at] = items[(at - 1) / 2];
    items[at] = m;
}

void dpl_heap_add(dpl_heap *heap, const dpl_monomial *monomials, size_t count) {
    if (heap->slow_comparisons > COMPARISONS_TO_RANK_ONE * heap->table->count)
        rank_all(heap);
    bool *holds = heap->holds;
    for (size_t i = 0; i < count; i++) {
        /* Nearly all are there already, so four are tested with one branch. */
        while (i + 4 < count && holds[monomials[i]] & holds[monomials[i + 1]] &
                                    holds[monomials[i + 2]] & holds[monomials[i + 3]])
            i += 4;
        if (!holds[monomials[i]]) {
            holds[monomials[i]] = true;
            sift_up(heap, heap->count++, monomials[i]);
        }
    }
}

/* The hole sinks to a leaf before the last item fills it, which halves the comparisons. */
dpl_monomial dpl_heap_pop(dpl_heap *heap) {
    dpl_monomial *items = heap->items, greatest = items[0];
    size_t count = --heap->count, hole = 0;
    for (size_t child = 1; child < count; hole = child, child = 2 * child + 1) {
        if (child + 1 < count)
            child += is_below(heap, items[child], items[child + 1]);
        items[hole] = items[child];
    }
    if (count)
        sift_up(heap, hole, items[count]);
    heap->holds[greatest] = false;
    return greatest;
}

void dpl_heap_empty(dpl_heap *heap) {
    while (heap->count)
        heap->holds[heap->items[--heap->count]] = false;
}
