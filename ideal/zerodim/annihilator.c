/* The ideal of the polynomials that annihilate an element w of a quotient algebra. It is the walk
 * of FGLM from w instead of 1: the products of w with increasing monomials are either independent,
 * and the monomial is standard, or their relation belongs to the reduced basis. */
#include "fglm_walk.h"
#include "zerodim/quotient_algebra.h"

/* The products of w with the standard monomials found so far. */
typedef struct {
    dpl_element **items;
    size_t count;
} products;

static void products_clear(products *found) {
    for (size_t i = 0; i < found->count; i++)
        dpl_element_free(found->items[i]);
    dpl_free(found->items);
}

/* The relation holds between numerators, so each denominator becomes a factor. */
static dipol_poly *from_relation(const dpl_fglm_walk *walk, const dpl_coeff *relation,
                                 const dpl_element *product, const products *found) {
    dipol_poly *poly = dpl_fglm_walk_terms(walk);
    dpl_coeff_set(poly->coeffs, &product->denominator, product->domain);
    for (size_t i = 0; i < found->count; i++)
        dpl_coeff_mul(&poly->coeffs[found->count - i], &relation[i], &found->items[i]->denominator,
                      product->domain);
    dpl_poly_normalise(poly);
    dipol_poly_primitive(poly, poly);
    return poly;
}

dipol_status dpl_annihilator(dipol_polys **basis, dipol_quotient *quotient,
                             const dpl_element *element, const dipol_ring *ring,
                             dipol_context *context) {
    *basis = NULL;
    DPL_OWNED(dpl_fglm_walk) walk = dpl_fglm_walk_new(ring);
    DPL_OWNED(dpl_echelon) echelon = dpl_echelon_new(quotient->degree, ring->domain);
    DPL_OWNED(dipol_polys) relations = dipol_polys_new(ring);
    DPL_CLEANUP(products_clear) products found = {DPL_NEW(dpl_element *, quotient->degree), 0};
    for (const dpl_fglm_step *step; (step = dpl_fglm_walk_next(walk));) {
        DPL_OWNED(dpl_element) product = NULL;
        const dpl_coeff *relation;
        if (step->monomial == DPL_MONOMIAL_ONE)
            product = dpl_element_copy(element);
        else
            DPL_TRY(dpl_quotient_times_variable(&product, quotient, step->variable,
                                                found.items[step->factor], context));
        DPL_TRY(dpl_element_eliminate(&relation, echelon, product, quotient->degree, context));
        dpl_fglm_walk_decide(walk, !relation);
        if (relation)
            dpl_polys_push(relations, from_relation(walk, relation, product, &found));
        else
            found.items[found.count++] = DPL_TAKE(product);
    }
    *basis = DPL_TAKE(relations);
    return DIPOL_OK;
}
