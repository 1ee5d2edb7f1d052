#include "triples.h"

void dpl_triple_free(dpl_triple *triple) {
    if (!triple || triple->kept)
        return;
    dpl_terms_free(triple->cone.terms);
    dpl_free(triple->prolongations);
    dpl_free(triple);
}

void dpl_queue_clear(dpl_queue *queue) {
    while (queue->count)
        dpl_triple_free(queue->items[--queue->count]);
    dpl_free(DPL_TAKE(queue->items));
    queue->capacity = 0;
}

dpl_queue dpl_queue_take(dpl_queue *queue) {
    dpl_queue taken = *queue;
    *queue = (dpl_queue){.table = taken.table};
    return taken;
}

static bool precedes(const dpl_queue *queue, const dpl_triple *a, const dpl_triple *b) {
    if (a->cone.lead != b->cone.lead)
        return dpl_monomial_compare(queue->table, a->cone.lead, b->cone.lead) < 0;
    return a->ancestor != b->ancestor ? a->ancestor->age < b->ancestor->age : a->age < b->age;
}

void dpl_queue_push(dpl_queue *queue, dpl_triple *triple) {
    DPL_RESERVE(queue->items, queue->capacity, queue->count + 1);
    size_t at = queue->count++;
    for (; at && precedes(queue, triple, queue->items[(at - 1) / 2]); at = (at - 1) / 2)
        queue->items[at] = queue->items[(at - 1) / 2];
    queue->items[at] = triple;
}

dpl_triple *dpl_queue_pop(dpl_queue *queue) {
    dpl_triple **items = queue->items, *least = items[0], *last = items[--queue->count];
    size_t at = 0;
    for (size_t child = 1; child < queue->count; at = child, child = 2 * child + 1) {
        child += child + 1 < queue->count && precedes(queue, items[child + 1], items[child]);
        if (!precedes(queue, items[child], last))
            break;
        items[at] = items[child];
    }
    items[at] = last;
    return least;
}
