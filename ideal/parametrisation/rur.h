/* The rational univariate representation of finitely many solutions (Rouillier 1999). */
#ifndef DPL_RUR_H
#define DPL_RUR_H

#include "groebner.h"
#include "poly.h"

/* The form t = sum of form[i] * x_i takes a different value at each solution. These values are the
 * roots of the square-free `eliminant` f, and x_i = numerators[i](t) / (denominators[i] * f'(t)).
 * Over Q, f is primitive and the denominators are positive. Over GF(p), f is monic, every
 * coefficient is a residue, and the denominators are 1. */
typedef struct {
    size_t variables;
    fmpz *form;
    fmpz_poly_t eliminant;
    fmpz_poly_struct *numerators; /* of lower degree than f */
    fmpz *denominators;
    /* f is the product of the parts; the roots of parts[k] have multiplicity multiplicities[k]. */
    size_t part_count;
    fmpz_poly_struct *parts;
    size_t *multiplicities;
    size_t degree; /* the number of solutions with multiplicity */
} dpl_rur;

/* Everything is 0, and there is room for `part_count` parts. */
dpl_rur *dpl_rur_new(size_t variables, size_t part_count);
dpl_rur *dpl_rur_copy(const dpl_rur *rur);
void dpl_rur_free(dpl_rur *rur);
DPL_DEFINE_OWNED(dpl_rur)

/* Sets the eliminant and the degree from the parts. */
void dpl_rur_multiply_parts(dpl_rur *rur, const fmpz_t characteristic);

/* The modular route, whose results are probable. It takes generators over Q or GF(p), and gives
 * the leading monomials of their grevlex basis. `*rur` is NULL if there is no solution or there are
 * infinitely many, and over a GF(p) that is too small or too large for the route. Then it
 * may leave the probable grevlex basis in `*basis`, unless `basis` is NULL. */
DIPOL_MUST_CHECK dipol_status dpl_parametrise(dpl_rur **rur, dipol_polys **leading,
                                              dipol_polys **basis, const dipol_polys *generators,
                                              dipol_context *context);
/* The same over Q in grevlex for the multiple solutions alone, which takes only the primes that
 * their own numbers need. NULL if there is none. */
DIPOL_MUST_CHECK dipol_status dpl_parametrise_multiple(dpl_rur **rur, const dipol_polys *generators,
                                                       dipol_context *context);

#endif
