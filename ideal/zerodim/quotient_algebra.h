/* The algebra K[x]/I on the basis of its standard monomials. */
#ifndef DPL_QUOTIENT_ALGEBRA_H
#define DPL_QUOTIENT_ALGEBRA_H

#include "ideal.h"
#include "staircase.h"
#include "zerodim/element.h"

struct dipol_quotient {
    const dipol_ring *ring;
    dipol_polys *basis, *monomials;
    size_t degree;
    dpl_staircase *staircase;
    /* rows[v * degree + i] is x_v times standard monomial i, or NULL until it is needed. */
    dpl_element **rows;
    /* Owns the rows, by the number of their monomial in the staircase's table. */
    dpl_element **classes;
    size_t class_capacity;
};

DPL_DEFINE_OWNED(dipol_quotient)

/* Whether the variable is a leading monomial, and so a polynomial in the standard variables. */
bool dpl_quotient_eliminates(dipol_quotient *quotient, size_t variable);

/* Standard monomial `index`, which is not 1, is `*variable` times the one returned. */
size_t dpl_quotient_parent(size_t *variable, dipol_quotient *quotient, size_t index);

DIPOL_MUST_CHECK dipol_status dpl_quotient_times_variable(dpl_element **product,
                                                          dipol_quotient *quotient, size_t variable,
                                                          const dpl_element *element,
                                                          dipol_context *context);
/* All the rows of multiplication by a variable. The quotient owns them. */
DIPOL_MUST_CHECK dipol_status dpl_quotient_rows(dpl_element *const **rows, dipol_quotient *quotient,
                                                size_t variable, dipol_context *context);

/* The class of any polynomial of the ring. */
DIPOL_MUST_CHECK dipol_status dpl_quotient_element(dpl_element **element, dipol_quotient *quotient,
                                                   const dipol_poly *poly, dipol_context *context);
/* The normal form of an element, times its denominator. */
dipol_poly *dpl_quotient_numerator(const dipol_quotient *quotient, const dpl_element *element);

/* The reduced basis of the polynomials of `ring` that annihilate `element`. The variables of `ring`
 * stand for the first ones of the quotient. */
DIPOL_MUST_CHECK dipol_status dpl_annihilator(dipol_polys **basis, dipol_quotient *quotient,
                                              const dpl_element *element, const dipol_ring *ring,
                                              dipol_context *context);

/* The number of standard monomials of a reduced basis. */
DIPOL_MUST_CHECK dipol_status dpl_basis_degree(size_t *degree, const dipol_polys *basis,
                                               dipol_context *context);

#endif
