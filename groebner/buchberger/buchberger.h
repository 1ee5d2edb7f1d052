#ifndef DPL_BUCHBERGER_H
#define DPL_BUCHBERGER_H

#include "groebner_options.h"

/* The reduced basis, in the form that dipol_groebner_basis promises. `options` is not NULL. */
DIPOL_MUST_CHECK dipol_status dpl_buchberger(dipol_polys **basis, const dipol_polys *generators,
                                             const dipol_groebner_options *options,
                                             dipol_context *context);

/* The same form from any Gröbner basis: minimal, tail-reduced, primitive and sorted. */
DIPOL_MUST_CHECK dipol_status dpl_reduce_basis(dipol_polys **reduced, const dipol_polys *basis,
                                               dipol_context *context);

#endif
