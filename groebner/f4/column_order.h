#ifndef DPL_COLUMN_ORDER_H
#define DPL_COLUMN_ORDER_H

#include "monomials.h"

/* As dpl_monomials_sort_decreasing, and several times as fast on long lists in the plain orders. */
DIPOL_MUST_CHECK dipol_status dpl_sort_columns(dpl_monomial *list, size_t count,
                                               const dpl_monomials *table, dipol_context *context);

#endif
