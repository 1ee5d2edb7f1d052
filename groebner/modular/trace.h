/* The useful row operations of one F4 run, as flat arrays of indices that can be replayed modulo
 * other primes with no monomials, hashing or sorting (after Traverso 1988). */
#ifndef DPL_TRACE_H
#define DPL_TRACE_H

#include "panels.h"

/* A polynomial of F4 laid out in the columns of a step. */
typedef struct {
    uint32_t poly, length;
    size_t start; /* in the `columns` of its list */
} dpl_trace_row;

typedef struct {
    dpl_trace_row *items;
    size_t count;
    uint32_t *columns;
} dpl_trace_rows;

typedef struct {
    bool echelon; /* as in dpl_eliminate_residues */
    size_t width;
    dpl_trace_rows sources; /* the reducers by first column, then the targets */
    size_t reducer_count;
    dpl_trace_rows results;
    uint32_t *reducer_of; /* by column, or DPL_NO_ROW */
    uint64_t work;
    /* Where most targets meet most reducers, these replace the reducers' columns. */
    dpl_panels *panels;
    bool dense; /* whether the echelon form is found on full rows */
} dpl_trace_step;

struct dpl_trace {
    /* The coefficients of the first polynomials of F4: 1 and the generators. */
    fmpz *inputs;
    size_t input_count, *input_starts;
    dpl_trace_step *steps;
    size_t step_count, step_capacity;
    bool lists_all_rows; /* set by the caller: reducers keep their columns beside the panels */
    /* Set by dpl_trace_compile. */
    size_t poly_count, first_output, output_terms;
    size_t *last_use; /* the last step that reads each polynomial */
    size_t max_width;
    uint64_t work; /* about the multiplications of a replay */
};

/* The generators have no denominators. */
dpl_trace *dpl_trace_new(const dipol_polys *generators);
void dpl_trace_free(dpl_trace *trace);
DPL_DEFINE_OWNED(dpl_trace)

/* Records an eliminated matrix, whose results are the polynomials from `first_result` on. */
void dpl_trace_record(dpl_trace *trace, const dpl_matrix *matrix, bool echelon,
                      size_t first_result);

/* The outputs are F4's polynomials from `first_output` on. Drops the steps that they do not need.
 */
void dpl_trace_compile(dpl_trace *trace, const dpl_f4 *f4, size_t first_output);

/* Replays the trace with a prime in each lane, and writes the coefficients of all outputs in
 * sequence. The lanes that do not follow the trace leave field->good. It may run inside a parallel
 * loop. */
void dpl_trace_replay(dpl_lanes *outputs, const dpl_trace *trace, dpl_lane_field *field);

#endif
