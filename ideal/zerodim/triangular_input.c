/* A triangular form has terms of about as high a degree as it has solutions. F4 in grevlex would
 * have to work through the monomials up to that degree, only to learn what the form shows. */
#include "zerodim/triangular_input.h"

#include "buchberger/buchberger.h"
#include "ideal.h"
#include "staircase.h"
#include "zerodim/lifting.h"

enum {
    FEW_MONOMIALS = 20000, /* F4 is quick among so many */
    MOST_SOLUTIONS = 500   /* for dense linear algebra */
};

static double monomials_up_to_degree_of(const dipol_polys *list) {
    long degree = 0;
    for (size_t i = 0; i < list->count; i++)
        degree = DPL_MAX(degree, dipol_poly_degree(list->items[i]));
    double count = 1;
    for (size_t v = 1; v <= list->ring->variables; v++)
        count *= 1 + (double)degree / (double)v;
    return count;
}

dipol_status dpl_triangular_input(dipol_polys **lex, const dipol_polys *equations,
                                  dipol_context *context) {
    *lex = NULL;
    if (monomials_up_to_degree_of(equations) <= FEW_MONOMIALS)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) graded = dpl_polys_primitive(equations);
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(equations->ring, DIPOL_LEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(graded, ring);
    if (dpl_staircase_is_finite(graded) || !dpl_staircase_is_finite(reordered))
        return DIPOL_OK;
    DPL_LOCAL(mpz, degree);
    bool is_basis = false;
    DPL_TRY(dipol_basis_degree(degree, reordered, context));
    if (mpz_cmp_ui(degree, MOST_SOLUTIONS) <= 0)
        DPL_TRY(dipol_groebner_check(&is_basis, reordered, context));
    return is_basis ? dpl_reduce_basis(lex, reordered, context) : DIPOL_OK;
}

static dipol_status change_order_modulo(dipol_polys **images, const dipol_ring *ring,
                                        const void *lex, dipol_context *context) {
    DPL_OWNED(dipol_ring) lex_ring = dipol_ring_new_ordered(ring, DIPOL_LEX);
    DPL_OWNED(dipol_polys) image = dpl_polys_image(lex, lex_ring);
    return image ? dipol_groebner_change_order(images, image, ring, context) : DIPOL_OK;
}

dipol_status dpl_basis_from_triangular(dipol_polys **basis, const dipol_polys *lex,
                                       const dipol_ring *ring, dpl_session *session) {
    if (!dpl_domain_is_rational(ring->domain) || session->options.certify)
        return dipol_groebner_change_order(basis, lex, ring, session->context);
    session->certainty = DIPOL_PROBABLE;
    return dpl_lift_images(basis, ring, change_order_modulo, lex,
                           dpl_polys_hash(session->context->seed, lex), session->context);
}
