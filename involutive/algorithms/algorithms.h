#ifndef DPL_INVOLUTIVE_ALGORITHMS_H
#define DPL_INVOLUTIVE_ALGORITHMS_H

#include "involutive_options.h"

/* An involutive basis by one of the papers' algorithms. It need be neither minimal nor
 * tail-reduced. */
DIPOL_MUST_CHECK dipol_status dpl_run_involutive_algorithm(dipol_polys **basis,
                                                           const dipol_polys *generators,
                                                           const dipol_involutive_options *options,
                                                           dipol_context *context);

#endif
