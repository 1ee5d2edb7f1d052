#ifndef DPL_INVOLUTIVE_ALGORITHMS_H
#define DPL_INVOLUTIVE_ALGORITHMS_H

#include "involutive_options.h"

/* The columns of the table of Gerdt, Hashemi and M.-Alizadeh, and a few more. */
typedef struct {
    uint64_t reductions, zero_reductions, reopened, largest_degree;
    uint64_t c1, c2, c3, c4, rewritten;
} dpl_involutive_counts;

void dpl_report_involutive_counts(const dpl_involutive_counts *counts, dipol_context *context);

/* An involutive basis by one of the papers' algorithms. It need be neither minimal nor
 * tail-reduced. */
DIPOL_MUST_CHECK dipol_status dpl_run_involutive_algorithm(dipol_polys **basis,
                                                           const dipol_polys *generators,
                                                           const dipol_involutive_options *options,
                                                           dipol_context *context);

#endif
