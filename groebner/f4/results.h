/* Turns the rows that an elimination leaves into polynomials of F4. */
#ifndef DPL_RESULTS_H
#define DPL_RESULTS_H

#include "block.h"
#include "matrix.h"

/* Columns are counted among the free ones. */
typedef struct {
    const dpl_row_block *block;
    uint32_t lane; /* which has the terms in its support */
    uint32_t lead; /* a column, or DPL_NO_LEAD */
} dpl_result;

/* Appends them in order. Those with similar columns get one support. */
DIPOL_MUST_CHECK dipol_status dpl_append_results(const dpl_matrix *matrix,
                                                 const dpl_result *results, size_t count,
                                                 dipol_context *context);

#endif
