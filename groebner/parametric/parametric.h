/* Gröbner bases over the rational functions K(a, ...). */
#ifndef DPL_PARAMETRIC_H
#define DPL_PARAMETRIC_H

#include "groebner_options.h"

/* The `auto` route, with the result that dipol_groebner_basis promises. No argument is NULL. */
DIPOL_MUST_CHECK dipol_status dpl_parametric_basis(dipol_polys **basis, dipol_certainty *certainty,
                                                   const dipol_polys *generators,
                                                   const dipol_groebner_options *options,
                                                   dipol_context *context);

#endif
