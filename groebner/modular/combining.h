/* Divides the Chinese remaindering of a range of numbers among threads and processes. */
#ifndef DPL_COMBINING_H
#define DPL_COMBINING_H

#include "crt.h"

/* Sets values[i] to number i, from `first` to before `end`. In a cluster every process calls it. */
DIPOL_MUST_CHECK dipol_status dpl_combine_range(fmpz *values, size_t first, size_t end,
                                                const dpl_crt *crt, dipol_context *context);

#endif
