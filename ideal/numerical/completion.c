/* A bound costs nothing and proves, but may not be reached; a prime tells the count, but its F4 can
 * cost far more than the search. So the two take turns, with shares of the work that reaching the
 * bound would take. */
#include "numerical/completion.h"
#include "count/bezout.h"
#include "count/degree_proof.h"
#include "solve/sizes.h"
#include "work.h"

static const double FIRST_COUNT = 1.0 / 32, SAMPLE = 1.0 / 16, SEARCH = 2, LONGEST_SEARCH = 30;
/* An unasked proof may take this share of the work so far, and so many units more. */
static const double PROOF_SHARE = 0.25, PROOF_ALLOWANCE = 2000;

/* Fitted to measurements: batches of primes, each with a replay and a change of basis, then the
 * lifting of n polynomials and their values at the roots. */
double dpl_algebra_cost(const dipol_polys *equations, double degree, double work) {
    dpl_sizes sizes = dpl_sizes_of(equations);
    double n = (double)equations->ring->variables;
    double batches = 1 + sizes.height / sizes.bezout * degree / 1000;
    double each = 4e-4 * degree * degree * degree + work / 2 + 50;
    return 2 * work + batches * (each + n * degree * (4 + 0.1 * batches + 0.005 * degree));
}

static dipol_status take_count(void *data, dipol_context *context) {
    dpl_completion *job = data;
    return dpl_count_modulo_prime(&job->count, 0, job->counted, context);
}

static dipol_status count_within(dpl_completion *job, double work, dipol_context *context) {
    if (job->is_counted)
        return DIPOL_OK;
    return dpl_try_within(&job->is_counted, (uint64_t)DPL_MIN(work, 0x1p60), take_count, job,
                          context);
}

/* The first paths to Bézout's bound show whether most have an end. Other starts give no such sign.
 */
static dipol_status aim_at_bound(dpl_completion *job, size_t bound, dipol_context *context) {
    dpl_finding *finding = job->finding;
    double cost = dpl_finding_cost(finding, bound);
    if (bound < dpl_search_bezout(finding->search)) {
        DPL_TRY(count_within(job, cost / 4, context));
    } else {
        DPL_TRY(dpl_finding_run(finding, bound, SAMPLE * cost, context));
        if ((double)dpl_finding_total(finding) < SAMPLE * (double)bound)
            DPL_TRY(count_within(job, cost / SAMPLE, context));
    }
    if (job->is_counted)
        return DIPOL_OK;
    DPL_TRY(dpl_finding_run(finding, bound, SEARCH * cost, context));
    if (dpl_finding_total(finding) < bound)
        DPL_TRY(count_within(job, SEARCH * cost, context));
    if (!job->is_counted && dpl_finding_total(finding) >= bound - bound / 16)
        DPL_TRY(dpl_finding_run(finding, bound, 4 * SEARCH * cost, context));
    return DIPOL_OK;
}

/* Zeros of denominators do not count, but the search holds them too. */
static dipol_status pursue(const dpl_completion *job, size_t wanted, double work,
                           dipol_context *context) {
    dpl_finding *finding = job->finding;
    for (size_t goal = 0;;) {
        if (!job->unsifted)
            DPL_TRY(dpl_finding_sift_new(finding, context));
        if (finding->kept_total >= wanted || dpl_finding_total(finding) < goal)
            return DIPOL_OK;
        goal = dpl_finding_total(finding) + wanted - finding->kept_total;
        DPL_TRY(dpl_finding_run(finding, goal, work, context));
    }
}

static dipol_status aim_at_count(dpl_completion *job, dipol_context *context) {
    dpl_finding *finding = job->finding;
    size_t simple = job->count.degree, found = DPL_MIN(dpl_finding_total(finding), simple);
    double cost = dpl_finding_cost(finding, simple);
    double algebra = dpl_algebra_cost(job->square, (double)simple, job->count.work);
    if (!job->insist && algebra < cost * (double)(simple - found) / (double)simple)
        return DIPOL_OK;
    DPL_TRY(pursue(job, simple, SEARCH * cost, context));
    if (finding->kept_total < simple) {
        DPL_TRY(dpl_parametrise_multiple(&job->multiple, job->counted, context));
        if (job->multiple && (job->certify || job->unsifted))
            return DIPOL_OK;
        simple -= job->multiple ? DPL_MIN(job->multiple->degree, simple) : 0;
        double longest = LONGEST_SEARCH * cost;
        DPL_TRY(pursue(job, simple, job->insist ? longest : DPL_MIN(longest, algebra), context));
    }
    job->complete = finding->kept_total == simple;
    return DIPOL_OK;
}

static dipol_status prove_count(dpl_completion *job, dipol_context *context) {
    size_t total = dpl_finding_total(job->finding);
    double spent = job->count.work + dpl_finding_cost(job->finding, total);
    double allowed = job->certify ? HUGE_VAL : PROOF_SHARE * spent + PROOF_ALLOWANCE;
    DPL_TRY(dpl_prove_degree(&job->proved, job->count.degree, job->counted, job->count.work,
                             allowed, context));
    job->complete = job->proved || !job->certify;
    return DIPOL_OK;
}

dipol_status dpl_complete(dpl_completion *job, dipol_context *context) {
    dpl_finding *finding = job->finding;
    size_t bound = dpl_bezout_bound(job->square);
    double cost = bound && bound != SIZE_MAX ? dpl_finding_cost(finding, bound) : HUGE_VAL;
    DPL_TRY(count_within(job, FIRST_COUNT * cost, context));
    if (!job->is_counted)
        DPL_TRY(aim_at_bound(job, bound, context));
    if (!bound || dpl_finding_total(finding) != bound) {
        DPL_TRY(count_within(job, HUGE_VAL, context));
        if (job->count.dimension == 0)
            DPL_TRY(aim_at_count(job, context));
    }
    if (bound && dpl_finding_total(finding) == bound) {
        dpl_rur_free(DPL_TAKE(job->multiple));
        job->complete = job->proved = true;
        dpl_finding_keep_all(finding);
        return job->unsifted ? DIPOL_OK : dpl_finding_exclude(finding, context);
    }
    return job->complete && !job->multiple && !job->unsifted ? prove_count(job, context) : DIPOL_OK;
}
