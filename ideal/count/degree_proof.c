#include "count/degree_proof.h"
#include "certify/certify.h"
#include "count/bezout.h"
#include "mixed_volume.h"
#include "work.h"

/* In runs of F4: what one prime may take, and the least that witnesses do. */
static const double PRIME_RUNS = 4, WITNESS_RUNS = 8;
/* Units that any run is allowed. */
static const double LEAST_WORK = 250;

typedef dipol_status degree_bound(bool *bounded, size_t degree, const dipol_polys *generators,
                                  dipol_context *context);

typedef struct {
    degree_bound *bound;
    bool *proved;
    size_t degree;
    const dipol_polys *generators;
} claim;

static dipol_status apply_bound(void *data, dipol_context *context) {
    const claim *job = data;
    return job->bound(job->proved, job->degree, job->generators, context);
}

static dipol_status try_bound(claim *job, degree_bound *bound, double allowed,
                              dipol_context *context) {
    bool finished;
    job->bound = bound;
    dpl_phase(context, "upper_bound");
    DPL_TRY(dpl_try_within(&finished, (uint64_t)allowed, apply_bound, job, context));
    *job->proved &= finished;
    return DIPOL_OK;
}

dipol_status dpl_volume_bound(size_t *bound, const dipol_polys *system, double allowed,
                              dipol_context *context) {
    dpl_phase(context, "mixed_volume");
    return dpl_mixed_volume(bound, system, allowed * DPL_OPERATIONS_PER_UNIT, context);
}

dipol_status dpl_prove_degree(bool *proved, size_t degree, const dipol_polys *generators,
                              double work, double allowed, dipol_context *context) {
    double run = work + LEAST_WORK;
    size_t bound = SIZE_MAX;
    if (degree && generators->count == generators->ring->variables) {
        bound = dpl_bezout_bound(generators);
        if (bound != degree)
            DPL_TRY(dpl_volume_bound(&bound, generators, DPL_MIN(allowed / 2, WITNESS_RUNS * run),
                                     context));
    }
    *proved = bound == degree;
    claim job = {NULL, proved, degree, generators};
    if (!*proved && 2 * work < allowed)
        DPL_TRY(try_bound(&job, dpl_bound_degree_modulo_prime, DPL_MIN(allowed, PRIME_RUNS * run),
                          context));
    if (!*proved && WITNESS_RUNS * work < allowed)
        DPL_TRY(try_bound(&job, dpl_bound_degree_by_witnesses, allowed, context));
    return DIPOL_OK;
}
