/* Follows many paths of one homotopy, one in each lane of a vector. What happens to a path depends
 * on the kernels, but not on the other paths, the threads or the ranks. */
#ifndef DPL_TRACKER_H
#define DPL_TRACKER_H

#include "program.h"

/* For a pair of systems F and G, H(x, t) = (1 - t) F + gamma t G. If G is constant it is instead
 * F + G gamma t / (1 - t + gamma t), which leaves the Jacobian alone and ends at F + G. */
typedef struct {
    dpl_program *pair;
    bool constant;
} dpl_homotopy;

/* Each end is 0 or 1. A path with equal ends only settles its point. */
typedef struct {
    double gamma[2];
    double from, to;
} dpl_path;

typedef enum {
    DPL_ARRIVED, /* at a point that looks simple, and is resolved in this precision */
    DPL_ENDLESS, /* however near to the end, as on the way to infinity */
    DPL_TOO_LONG,
    DPL_BLURRED /* rounding hides the path or its end, or the end is singular */
} dpl_outcome;

typedef struct {
    bool precise;   /* pairs of doubles, of 106 bits */
    unsigned order; /* of the Taylor series */
    double widest;  /* step, as a share of the one at which the series ends in a term of size 1 */
    double contraction; /* of Newton's method after a step, which the step size aims at */
    double noise;       /* the largest relative correction that is put down to rounding */
    double floor;       /* a smaller coordinate is followed with an absolute error only */
    double shortest;    /* step, relative to t */
    double nearest;     /* t to 0, before the last step */
    unsigned steps;     /* at most */
} dpl_care;

/* From the cheapest to the most careful. */
enum { DPL_CARES = 4, DPL_FIRST_PRECISE_CARE = 2 };
extern const dpl_care dpl_cares[DPL_CARES];

/* A point is 2n heads (real and imaginary parts in turn), n radii that estimate the errors, and, if
 * it is precise, 2n tails. No other solution lies within DPL_ISOLATION radii. */
enum { DPL_ISOLATION = 1000 };

static inline size_t dpl_point_length(size_t variables, bool precise) {
    return (precise ? 5 : 3) * variables;
}

/* The record of a path holds its outcome, its number of steps, and a point: first its start, then
 * its end. All are doubles. */
enum { DPL_RECORD_OUTCOME, DPL_RECORD_STEPS, DPL_RECORD_POINT };

typedef struct {
    const dpl_homotopy *homotopy;
    const dpl_care *care;
    dpl_path *paths;
    double *records;
    size_t count, record_length;
} dpl_round;

static inline double *dpl_round_record(const dpl_round *round, size_t path) {
    return round->records + path * round->record_length;
}

/* Uses the threads, the ranks and the checkpoint of the context. `job` identifies the homotopy. */
DIPOL_MUST_CHECK dipol_status dpl_round_track(const dpl_round *round, uint64_t job,
                                              dipol_context *context);

/* The operations of one step on one path. */
double dpl_step_cost(const dpl_program *program, const dpl_care *care);

#endif
