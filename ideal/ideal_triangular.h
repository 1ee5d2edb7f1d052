/* Triangular forms. Their polynomials have the ring's variables followed by its parameters as
 * variables, over Q or GF(p). */
#ifndef DIPOL_IDEAL_TRIANGULAR_H
#define DIPOL_IDEAL_TRIANGULAR_H

#include "groebner.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct dipol_triangular dipol_triangular;

/* From the Gröbner basis of a prime ideal of any dimension, its zeros where no condition vanishes.
 * Some variables are free, chosen to keep the degree low. Each of the others has an equation in
 * itself, the free variables and later ones, whose leading coefficient is a product of conditions.
 */
DIPOL_API DIPOL_MUST_CHECK dipol_status dipol_triangular_new(dipol_triangular **form,
                                                             const dipol_polys *prime,
                                                             const dipol_groebner_options *options,
                                                             dipol_context *context);
DIPOL_API void dipol_triangular_free(dipol_triangular *form);
DIPOL_API dipol_certainty dipol_triangular_certainty(const dipol_triangular *form);
/* The product of the equations' degrees: the zeros for each value of the free variables. */
DIPOL_API size_t dipol_triangular_degree(const dipol_triangular *form);
/* NULL for a free variable. */
DIPOL_API const dipol_poly *dipol_triangular_equation(const dipol_triangular *form,
                                                      size_t variable);
/* variable = numerator / denominator. Both are NULL unless its equation is linear in it. */
DIPOL_API const dipol_poly *dipol_triangular_numerator(const dipol_triangular *form,
                                                       size_t variable);
DIPOL_API const dipol_poly *dipol_triangular_denominator(const dipol_triangular *form,
                                                         size_t variable);
/* Irreducible polynomials in the free variables and the parameters. */
DIPOL_API const dipol_polys *dipol_triangular_conditions(const dipol_triangular *form);
/* "x = (a + 1)/(2*b)" or "x^2 - a = 0", freed by dipol_string_free; NULL for a free variable. */
DIPOL_API char *dipol_triangular_to_string(const dipol_triangular *form, size_t variable);

#ifdef __cplusplus
}
#endif
#endif
