/* The reducers of a step, arranged for reducing several dense targets at once.
 *
 * Multiples by one monomial of polynomials of one degree have nearly the same columns, and form a
 * panel. Once the factors of all its rows are known, they stay in the first cache while the panel
 * is applied to every later column. The entries before that, and those of rows in no panel, are
 * loose: each column collects its own. */
#ifndef DPL_PANELS_H
#define DPL_PANELS_H

#include "f4/matrix.h"
#include "kernels/lane_matrix.h"

enum { DPL_PANEL_TARGETS = 8 };

typedef struct dpl_panels dpl_panels;

/* `reducers` are rows of `matrix` by first column; `numbers` maps its columns to those below
 * `width`. */
dpl_panels *dpl_panels_new(const dpl_matrix *matrix, const dpl_listed_row *reducers, size_t count,
                           const uint32_t *numbers, size_t width);
void dpl_panels_free(dpl_panels *panels);

/* Entry c of target r is targets[c * DPL_PANEL_TARGETS + r], and none lies before `first_column`.
 * Leaves the remainders in the columns that have no reducer. `polys` holds the coefficients of F4's
 * polynomials. */
void dpl_panels_reduce(dpl_lanes *targets, size_t first_column, const dpl_panels *panels,
                       dpl_lanes *const *polys, const dpl_lane_field *field);

#endif
