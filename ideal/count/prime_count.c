#include "count/prime_count.h"
#include "certify/certify.h"
#include "count/degree_proof.h"
#include "ideal.h"
#include "modular/basis_models.h"
#include "modular/batches.h"
#include "solve/sizes.h"

enum { BITS_OF_PRIME = DPL_LANE_PRIME_BITS - 1 };

/* A replay modulo 16 primes, as a share of the run that it repeats. */
static const double REPLAY_SHARE = 0.5;

static uint64_t seed_of(const dipol_polys *generators, const dipol_context *context) {
    return dpl_polys_hash(~context->seed, generators);
}

dipol_status dpl_count_modulo_prime(dpl_prime_count *count, size_t number,
                                    const dipol_polys *generators, dipol_context *context) {
    DPL_OWNED(dipol_polys) integral = dpl_polys_primitive(generators);
    DPL_OWNED(dpl_model) model = DPL_NEW(dpl_model, 1);
    DPL_OWNED(dpl_f4) f4 = NULL;
    model->prime = dpl_learning_prime(seed_of(integral, context), number);
    uint64_t before = context->work;
    dpl_phase(context, "counting");
    DPL_TRY(dpl_model_run_f4(&f4, model, integral, context));
    DPL_OWNED(dipol_polys) leading = dpl_f4_leading_monomials(f4, integral->ring);
    *count = (dpl_prime_count){.work = (double)(context->work - before)};
    dpl_count(context, "primes", 1);
    DPL_TRY(dpl_count_standard_monomials(&count->degree, leading, context));
    if (count->degree && count->degree != SIZE_MAX)
        return DIPOL_OK;
    count->degree = 0;
    return dipol_basis_dimension(&count->dimension, leading, context);
}

static double primes_needed(const dipol_polys *generators) {
    return dpl_sizes_of(generators).height / BITS_OF_PRIME + 1;
}

double dpl_height_bound_cost(const dipol_polys *generators, double work) {
    double batches = primes_needed(generators) / DPL_LANES + 1;
    return 2 * batches > DPL_MAXIMUM_BATCHES ? DPL_ANY_WORK
                                             : (2 + REPLAY_SHARE * batches) * (work + 50);
}

/* At each prime that follows the trace, the ideal has elements with the same leading monomials. */
dipol_status dpl_bound_degree_by_height(bool *bounded, size_t degree, const dipol_polys *generators,
                                        dipol_context *context) {
    *bounded = false;
    DPL_OWNED(dipol_polys) integral = dpl_polys_primitive(generators);
    DPL_OWNED(dpl_model) model = DPL_NEW(dpl_model, 1);
    DPL_OWNED(dpl_f4) f4 = NULL;
    uint64_t seed = seed_of(integral, context);
    model->prime = dpl_learning_prime(seed, 0);
    model->replayable = true;
    dpl_phase(context, "height_bound");
    DPL_TRY(dpl_model_run_f4(&f4, model, integral, context));
    DPL_TRY(dpl_model_reduced_basis(model, f4, integral->ring, context));
    dpl_f4_free(DPL_TAKE(f4));
    size_t count;
    DPL_TRY(dpl_count_standard_monomials(&count, model->monomials, context));
    double needed = primes_needed(integral);
    if (count > degree || 2 * needed > (double)DPL_MAXIMUM_BATCHES * DPL_LANES)
        return DIPOL_OK;
    DPL_CLEANUP(dpl_batches_clear) dpl_batches batches = {0};
    for (size_t freed = 0; (double)batches.lucky_primes < needed;) {
        dpl_progress(context, batches.lucky_primes, (uint64_t)needed);
        DPL_TRY(dpl_batches_add_round(&batches, model, seed, context));
        if (2 * batches.lucky_primes < batches.count * DPL_LANES)
            return DIPOL_OK;
        for (; freed < batches.count; freed++)
            dpl_free_aligned(DPL_TAKE(batches.items[freed]));
    }
    dpl_count(context, "primes", batches.count * DPL_LANES);
    *bounded = true;
    return DIPOL_OK;
}
