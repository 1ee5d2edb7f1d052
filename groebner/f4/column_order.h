#ifndef DPL_COLUMN_ORDER_H
#define DPL_COLUMN_ORDER_H

#include "monomials.h"

/* As dpl_monomials_sort_decreasing, and several times as fast on long lists in the plain orders. */
void dpl_sort_columns(dpl_monomial *list, size_t count, const dpl_monomials *table);

#endif
