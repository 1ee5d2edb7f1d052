#include "count/degree_proof.h"
#include "certify/certify.h"
#include "count/bezout.h"
#include "count/prime_count.h"
#include "work.h"

/* A basis over Q is usually verified for less than so many runs of F4. */
static const double VERIFICATION_RUNS = 400;

typedef struct {
    bool *proved;
    size_t degree;
    const dipol_polys *generators;
} claim;

static dipol_status by_one_prime(void *data, dipol_context *context) {
    const claim *job = data;
    return dpl_bound_degree_modulo_prime(job->proved, job->degree, job->generators, context);
}

static dipol_status attempt_within(dpl_attempt *attempt, claim *job, double allowed,
                                   dipol_context *context) {
    bool finished;
    DPL_TRY(dpl_try_within(&finished, (uint64_t)DPL_MIN(allowed, 0x1p60), attempt, job, context));
    *job->proved &= finished;
    return DIPOL_OK;
}

dipol_status dpl_prove_degree(bool *proved, size_t degree, const dipol_polys *generators,
                              double work, double allowed, dipol_context *context) {
    claim job = {proved, degree, generators};
    bool square = generators->count == generators->ring->variables;
    *proved = square && degree && dpl_bezout_bound(generators) == degree;
    dpl_phase(context, "upper_bound");
    double by_height = dpl_height_bound_cost(generators, work);
    double verification = VERIFICATION_RUNS * (work + 50);
    if (!*proved && 2 * work < allowed)
        DPL_TRY(attempt_within(by_one_prime, &job, DPL_MIN(allowed, 4 * work + 1000), context));
    if (!*proved && by_height < DPL_MIN(allowed, verification))
        DPL_TRY(dpl_bound_degree_by_height(proved, degree, generators, context));
    if (*proved || allowed < 0x1p200)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) basis = NULL;
    size_t count;
    DPL_TRY(dpl_proved_grevlex_basis(&basis, generators, context));
    DPL_TRY(dpl_count_standard_monomials(&count, basis, context));
    *proved = count <= degree;
    return DIPOL_OK;
}
