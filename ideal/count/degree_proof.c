#include "count/degree_proof.h"
#include "certify/certify.h"
#include "count/bezout.h"
#include "count/prime_count.h"
#include "mixed_volume.h"
#include "work.h"

/* A basis over Q is usually verified for less than so many runs of F4. */
static const double VERIFICATION_RUNS = 400;

typedef struct {
    bool *proved;
    size_t degree;
    const dipol_polys *generators;
} claim;

static double verification_cost(double work) {
    return VERIFICATION_RUNS * (work + 50);
}

static dipol_status by_one_prime(void *data, dipol_context *context) {
    const claim *job = data;
    return dpl_bound_degree_modulo_prime(job->proved, job->degree, job->generators, context);
}

dipol_status dpl_prove_degree_by_primes(bool *proved, size_t degree, const dipol_polys *generators,
                                        double work, double allowed, dipol_context *context) {
    bool finished = false;
    dpl_phase(context, "upper_bound");
    if (2 * work < allowed)
        DPL_TRY(dpl_try_within(&finished, (uint64_t)DPL_MIN(allowed, 4 * work + 1000), by_one_prime,
                               &(claim){proved, degree, generators}, context));
    *proved = finished && *proved;
    if (*proved ||
        dpl_height_bound_cost(generators, work) > DPL_MIN(allowed, verification_cost(work)))
        return DIPOL_OK;
    return dpl_bound_degree_by_height(proved, degree, generators, context);
}

dipol_status dpl_volume_bound(size_t *bound, const dipol_polys *system, double allowed,
                              dipol_context *context) {
    dpl_phase(context, "mixed_volume");
    return dpl_mixed_volume(bound, system, allowed * DPL_OPERATIONS_PER_UNIT, context);
}

dipol_status dpl_prove_degree(bool *proved, size_t degree, const dipol_polys *generators,
                              double work, double allowed, dipol_context *context) {
    size_t bound = SIZE_MAX;
    if (degree && generators->count == generators->ring->variables) {
        double rival = DPL_MIN(dpl_height_bound_cost(generators, work), verification_cost(work));
        bound = dpl_bezout_bound(generators);
        if (bound != degree)
            DPL_TRY(dpl_volume_bound(&bound, generators, DPL_MIN(allowed, rival) / 2, context));
    }
    *proved = bound == degree;
    if (!*proved)
        DPL_TRY(dpl_prove_degree_by_primes(proved, degree, generators, work, allowed, context));
    if (*proved || allowed < DPL_ANY_WORK)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) basis = NULL;
    size_t count;
    DPL_TRY(dpl_proved_grevlex_basis(&basis, generators, context));
    DPL_TRY(dpl_count_standard_monomials(&count, basis, context));
    *proved = count <= degree;
    return DIPOL_OK;
}
