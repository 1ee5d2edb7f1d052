/* From K[x, u] to K(u)[x], through the basis in a block order. */
#include "operations/operations.h"

dipol_status dpl_add_leading_factors(dipol_polys *factors, const dipol_polys *list,
                                     dipol_context *context) {
    for (size_t i = 0; i < list->count; i++) {
        DPL_OWNED(dipol_poly) leading = dpl_poly_new_constant(list->ring, list->items[i]->coeffs);
        DPL_TRY(dipol_poly_convert(leading, leading, factors->ring, context));
        DPL_TRY(dpl_polys_add_factors(factors, leading, context));
    }
    return DIPOL_OK;
}

dipol_status dpl_extend_field(dipol_polys **extended, const dipol_polys *generators,
                              const dpl_rank *ranks, dpl_session *session) {
    DPL_OWNED(dipol_ring) blocks = NULL;
    DPL_OWNED(dipol_ring) fibre = NULL;
    DPL_OWNED(dipol_polys) ordered = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_polys) all = NULL;
    DPL_TRY(dpl_ring_by_ranks(&blocks, generators->ring, ranks, false, session->context));
    DPL_TRY(dpl_ring_by_ranks(&fibre, generators->ring, ranks, true, session->context));
    DPL_TRY(dipol_polys_convert(&ordered, generators, blocks, session->context));
    DPL_TRY(dpl_quick_basis(&basis, ordered, session));
    DPL_TRY(dipol_polys_convert(&all, basis, fibre, session->context));
    *extended = dipol_polys_new(fibre);
    for (size_t i = 0; i < all->count; i++) {
        bool minimal = true;
        for (size_t k = 0; minimal && k < (*extended)->count; k++)
            minimal = !dpl_exponents_divide((*extended)->items[k]->exponents,
                                            all->items[i]->exponents, fibre->variables);
        if (minimal)
            dpl_polys_push(*extended, DPL_TAKE(all->items[i]));
    }
    return DIPOL_OK;
}
