#include "zerodim/maximal_ideals.h"

dpl_pieces *dpl_pieces_new(void) {
    dpl_pieces *pieces = DPL_NEW(dpl_pieces, 1);
    pieces->certainty = DIPOL_PROVED;
    return pieces;
}

void dpl_pieces_free(dpl_pieces *pieces) {
    if (!pieces)
        return;
    for (size_t i = 0; i < pieces->count; i++)
        dipol_polys_free(pieces->items[i].basis);
    dpl_free(pieces->items);
    dpl_free(pieces);
}

void dpl_pieces_push(dpl_pieces *pieces, dipol_polys *basis, size_t degree) {
    DPL_RESERVE(pieces->items, pieces->capacity, pieces->count + 1);
    pieces->items[pieces->count++] = (dpl_finite_ideal){basis, degree};
}

static int compare_pieces(const void *first, const void *second, DPL_UNUSED const void *data) {
    const dpl_finite_ideal *a = first, *b = second;
    if (a->degree != b->degree)
        return a->degree < b->degree ? -1 : 1;
    int sign = 0;
    for (size_t i = 0; !sign && i < DPL_MIN(a->basis->count, b->basis->count); i++)
        sign = dpl_poly_compare(a->basis->items[i], b->basis->items[i]);
    return sign;
}

void dpl_pieces_sort(dpl_pieces *pieces) {
    dpl_sort(pieces->items, pieces->count, sizeof *pieces->items, compare_pieces, NULL);
}
