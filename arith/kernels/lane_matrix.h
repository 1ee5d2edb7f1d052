/* Dense linear algebra modulo 16 primes at once. A matrix is an array of pointers to its rows. */
#ifndef DPL_LANE_MATRIX_H
#define DPL_LANE_MATRIX_H

#include "context.h"
#include "kernels.h"

/* Odd primes of at most DPL_LANE_PRIME_BITS bits. */
typedef struct {
    const dpl_kernels *kernels;
    const dpl_moduli *moduli;
    dipol_context *context;
    uint32_t good; /* the lanes in which no pivot has vanished; 0 once work must stop */
} dpl_lane_field;

static inline bool dpl_lanes_vanish(const dpl_lanes *value, const dpl_lane_field *field) {
    return !(dpl_lanes_support(value) & field->good);
}

/* The length that rows must have to hold `count` entries. */
size_t dpl_lane_row_length(size_t count);

/* Subtracts from rows[r] the sum of weights[r][columns[i]] * vectors[i], for i below `count`. The
 * weights are read first, so they may be the rows. */
void dpl_lane_rows_subtract(dpl_lanes *const *rows, dpl_lanes *const *weights, size_t row_count,
                            dpl_lanes *const *vectors, const uint32_t *columns, size_t count,
                            size_t length, dpl_lane_field *field);

/* The columns in which pivots are sought, the most welcome first. */
typedef struct {
    const uint32_t *columns;
    size_t count;
} dpl_pivot_order;

/* Brings the rows to reduced echelon form, with a 1 at pivots[r] in row r, and returns `count`. If
 * a row has no pivot it returns the number of the first such, and the rows are spoilt. */
size_t dpl_lane_rows_echelon(dpl_lanes *const *rows, uint32_t *pivots, size_t count, size_t length,
                             dpl_pivot_order order, dpl_lane_field *field);

#endif
