/* A triangular form has terms of about as high a degree as it has solutions. F4 in grevlex would
 * have to work through the monomials up to that degree, only to learn what the form shows. */
#include "triangular_input.h"

#include "buchberger/buchberger.h"
#include "modular/images.h"
#include "staircase.h"

enum {
    LARGEST_BOX = 100000,  /* of monomials, in which the standard ones are counted */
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

/* The product of the least powers of single variables that lead; they all exist. */
static double box_around_staircase(const dipol_polys *list) {
    double size = 1;
    for (size_t v = 0; v < list->ring->variables; v++) {
        uint32_t least = UINT32_MAX;
        for (size_t i = 0; i < list->count; i++) {
            const uint32_t *lead = list->items[i]->exponents;
            if (lead[v] == dpl_exponents_degree(lead, list->ring->variables))
                least = DPL_MIN(least, lead[v]);
        }
        size *= least;
    }
    return size;
}

dipol_status dpl_triangular_input(dipol_polys **lex, const dipol_polys *equations,
                                  dipol_context *context) {
    *lex = NULL;
    if (monomials_up_to_degree_of(equations) <= FEW_MONOMIALS)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) given = dpl_polys_primitive(equations);
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(equations->ring, DIPOL_LEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(given, ring);
    if ((dpl_ring_is_graded(given->ring) && dpl_staircase_is_finite(given)) ||
        !dpl_staircase_is_finite(reordered) || box_around_staircase(reordered) > LARGEST_BOX)
        return DIPOL_OK;
    DPL_OWNED(dpl_staircase) staircase = NULL;
    bool is_basis = false;
    DPL_TRY(dpl_staircase_new(&staircase, reordered, context));
    if (staircase->count <= MOST_SOLUTIONS)
        DPL_TRY(dipol_groebner_check(&is_basis, reordered, context));
    return is_basis ? dpl_reduce_basis(lex, reordered, context) : DIPOL_OK;
}

static dipol_status change_order_modulo(dipol_polys **images, const dipol_ring *ring,
                                        const void *lex, dipol_context *context) {
    DPL_OWNED(dipol_ring) lex_ring = dipol_ring_new_ordered(ring, DIPOL_LEX);
    DPL_OWNED(dipol_polys) image = dpl_polys_image(lex, lex_ring);
    return image ? dipol_groebner_change_order(images, image, ring, context) : DIPOL_OK;
}

dipol_status dpl_basis_from_triangular(dipol_polys **basis, dipol_certainty *certainty,
                                       const dipol_polys *lex, const dipol_ring *ring, bool exact,
                                       dipol_context *context) {
    *certainty = DIPOL_PROVED;
    if (dipol_ring_equal(ring, lex->ring)) {
        *basis = dipol_polys_copy(lex);
        return DIPOL_OK;
    }
    if (!dpl_domain_is_rational(ring->domain) || exact)
        return dipol_groebner_change_order(basis, lex, ring, context);
    *certainty = DIPOL_PROBABLE;
    return dpl_lift_images(basis, ring, change_order_modulo, lex,
                           dpl_polys_hash(context->seed, lex), context);
}
