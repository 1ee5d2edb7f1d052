/* The quotient algebra of a completed F4 run with finitely many zeros, modulo a prime. It keeps the
 * normal forms that it was asked for, as the outputs of the run's trace. So its structure serves
 * at every prime, with other values. */
#ifndef DPL_QUOTIENT_H
#define DPL_QUOTIENT_H

#include "f4/f4.h"

/* The normal form of a monomial: below the dimension it is that standard monomial, and otherwise
 * row `form - dimension`. */
typedef uint32_t dpl_form;
#define DPL_UNKNOWN_FORM UINT32_MAX

typedef struct {
    size_t variables, dimension;
    size_t row_count;
    size_t *row_starts;  /* row_count + 1 */
    uint32_t *positions; /* of the standard monomials in the rows */
    uint32_t *values;    /* their coefficients at the prime of F4 */
    dpl_form *products;  /* [variable * dimension + position] */

    /* Only while F4 lives. */
    dpl_f4 *f4;
    size_t first_output;
    dpl_monomial *standard; /* increasing */
    dpl_form *form_of;      /* by monomial */
    size_t form_capacity;
} dpl_modular_quotient;

DIPOL_MUST_CHECK dipol_status dpl_modular_quotient_new(dpl_modular_quotient **quotient, dpl_f4 *f4,
                                                       dipol_context *context);
void dpl_modular_quotient_free(dpl_modular_quotient *quotient);
DPL_DEFINE_OWNED(dpl_modular_quotient)

/* The forms of monomials of F4's table, computing those that are new. */
DIPOL_MUST_CHECK dipol_status dpl_modular_quotient_forms(dpl_form *forms,
                                                         dpl_modular_quotient *quotient,
                                                         const dpl_monomial *monomials,
                                                         size_t count, dipol_context *context);
/* Fills in the products of a variable with `count` standard monomials from `first` on. */
DIPOL_MUST_CHECK dipol_status dpl_modular_quotient_products(dpl_modular_quotient *quotient,
                                                            size_t variable, size_t first,
                                                            size_t count, dipol_context *context);

#endif
