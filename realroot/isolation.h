/* The methods behind dpl_roots_add. Each appends to `roots`. */
#ifndef DPL_ISOLATION_H
#define DPL_ISOLATION_H

#include "algebraic.h"

/* The rational roots of the square-free `poly`, which is divided by their linear factors. */
DIPOL_MUST_CHECK dipol_status dpl_take_rational_roots(dipol_roots *roots, fmpz_poly_t poly,
                                                      dipol_context *context);

/* The real roots. */
DIPOL_MUST_CHECK dipol_status dpl_sturm_roots(dipol_roots *roots, dpl_defining *defining,
                                              dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_descartes_roots(dipol_roots *roots, dpl_defining *defining,
                                                  dipol_context *context);

/* The others, given how many are real. */
DIPOL_MUST_CHECK dipol_status dpl_nonreal_roots(dipol_roots *roots, dpl_defining *defining,
                                                size_t real_count, dipol_context *context);

/* The only root in the real ball `interval`, whose radius is a power of 2, found by bisection.
 * NULL if work must stop. */
dipol_algebraic *dpl_root_in_interval(dpl_defining *defining, const arb_t interval,
                                      dipol_context *context);

/* An e such that every root has a modulus below 2^e (Fujiwara's bound). */
slong dpl_log_root_bound(const fmpz_poly_t poly);

#endif
