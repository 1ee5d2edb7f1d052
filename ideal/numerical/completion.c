/* A bound costs nothing and proves, but may not be reached; a prime tells the count, but its F4 can
 * cost far more than the search. So the two take turns, with shares of the work that reaching the
 * bound would take. */
#include "numerical/completion.h"
#include "count/bezout.h"
#include "count/degree_proof.h"
#include "solve/sizes.h"
#include "work.h"

#include <math.h>

/* Shares of the predicted work of a search. */
static const double GLANCE = 1.0 / 256, FIRST_COUNT = 1.0 / 32, SAMPLE = 1.0 / 16;
static const double FIRST_STRETCH = 1.0 / 8, SEARCH = 2, LONGEST_SEARCH = 30;
/* The first turn of F4 takes so many units, and each next one more. The mixed volume, which may not
 * be reached, gets the longer turns only up to EQUAL_TURN. */
static const double FIRST_TURN = 2000, TURN_GROWTH = 8, EQUAL_TURN = 128000;
/* Looking for multiple solutions takes about so many runs of F4. */
static const double MULTIPLE_RUNS = 8;
/* Units more for a search that was asked for, since precise paths are slow to pay on few. */
static const double INSISTENCE = 20000;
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
    return dpl_try_within(&job->is_counted, (uint64_t)DPL_MIN(work, DPL_ANY_WORK), take_count, job,
                          context);
}

static double cost_of(const dpl_completion *job, size_t bound) {
    return bound && bound != SIZE_MAX ? dpl_finding_cost(job->finding, bound)
                                      : DPL_ANY_WORK / FIRST_COUNT;
}

/* Nothing foretells the cost of F4 or of the mixed volume. */
static dipol_status count_or_bound(size_t *bound, dpl_completion *job, dipol_context *context) {
    size_t volume = SIZE_MAX;
    double turn = FIRST_TURN;
    for (bool last = false; !last && !job->is_counted;) {
        double share = FIRST_COUNT * cost_of(job, *bound);
        last = turn >= share || volume != SIZE_MAX;
        DPL_TRY(count_within(job, last ? share : turn, context));
        if (job->is_counted || volume != SIZE_MAX)
            break;
        double allowed = DPL_MIN(sqrt(turn * EQUAL_TURN), 2 * share);
        DPL_TRY(dpl_volume_bound(&volume, job->square, allowed, context));
        *bound = DPL_MIN(*bound, volume);
        turn *= TURN_GROWTH;
    }
    return DIPOL_OK;
}

/* Searches in ever longer stretches, until one finds nothing after `patience` units or all have
 * taken `most`. Zeros of denominators do not count if they are to be `sifted` out. */
static dipol_status pursue(dpl_finding *finding, size_t wanted, bool sifted, double patience,
                           double most, dipol_context *context) {
    double stretch = SEARCH * dpl_finding_cost(finding, wanted), spent = 0;
    for (bool gained = true;;) {
        if (sifted)
            DPL_TRY(dpl_finding_sift_new(finding, context));
        size_t total = dpl_finding_total(finding), found = sifted ? finding->kept_total : total;
        if (found >= wanted || spent >= most || (!gained && spent >= patience))
            return DIPOL_OK;
        DPL_TRY(dpl_finding_run(finding, total + wanted - found, stretch, context));
        gained = dpl_finding_total(finding) > total;
        if (dpl_finding_total(finding) < total + wanted - found)
            spent += stretch;
        stretch = DPL_MAX(stretch, spent / 3);
    }
}

/* Where nothing speaks against Bézout's bound, the first paths show whether most have an end. If so
 * the search goes on at once, for as long as it keeps its pace. */
static dipol_status try_total_degree(bool *sparse, dpl_completion *job, size_t bound,
                                     dipol_context *context) {
    dpl_finding *finding = job->finding;
    *sparse = true;
    if (bound != dpl_search_bezout(finding->search) || !dpl_may_reach_total_degree(job->square))
        return DIPOL_OK;
    double cost = cost_of(job, bound);
    DPL_TRY(count_within(job, GLANCE * cost, context));
    if (job->is_counted)
        return DIPOL_OK;
    DPL_TRY(dpl_finding_run(finding, bound, SAMPLE * cost, context));
    *sparse = (double)dpl_finding_total(finding) < SAMPLE * (double)bound;
    for (size_t missing = SIZE_MAX;
         !*sparse && missing && bound - dpl_finding_total(finding) <= missing / 2;) {
        missing = bound - dpl_finding_total(finding);
        DPL_TRY(dpl_finding_run(finding, bound, SEARCH * cost, context));
    }
    return DIPOL_OK;
}

/* A total degree that few paths reach is no aim, while F4 has any prospect. */
static dipol_status aim_at_bound(dpl_completion *job, size_t bound, bool sparse,
                                 dipol_context *context) {
    dpl_finding *finding = job->finding;
    double cost = cost_of(job, bound);
    bool unlikely = sparse && bound == dpl_search_bezout(finding->search);
    if (dpl_finding_total(finding) < bound)
        DPL_TRY(count_within(job, unlikely ? cost / SAMPLE : cost / 4, context));
    double stretch = FIRST_STRETCH * cost;
    while (!job->is_counted) {
        size_t before = dpl_finding_total(finding);
        DPL_TRY(dpl_finding_run(finding, bound, stretch, context));
        size_t after = dpl_finding_total(finding);
        if (after == bound || (after == before && stretch > SEARCH * cost))
            break;
        /* A search that keeps its pace needs no count. */
        double pace = (double)(after - before) / (double)(bound - before);
        if ((before || stretch > cost) && pace < DPL_MIN(stretch / cost, 4) / 8)
            DPL_TRY(count_within(job, stretch / FIRST_STRETCH, context));
        stretch *= 2;
    }
    return DIPOL_OK;
}

static dipol_status aim_at_count(dpl_completion *job, dipol_context *context) {
    dpl_finding *finding = job->finding;
    size_t simple = job->count.degree;
    double cost = dpl_finding_cost(finding, simple), longest = LONGEST_SEARCH * cost;
    double algebra = dpl_algebra_cost(job->square, (double)simple, job->count.work);
    if (!job->insist && algebra < cost)
        return DIPOL_OK;
    if (job->insist)
        longest += INSISTENCE;
    double most = job->insist ? DPL_MAX(longest, algebra) : algebra / 2;
    double check = MULTIPLE_RUNS * job->count.work + 0.1 * (double)simple * (double)simple;
    DPL_TRY(pursue(finding, simple, !job->unsifted, DPL_MIN(check, longest), most, context));
    if (finding->kept_total < simple && (job->insist || 2 * check < algebra)) {
        DPL_TRY(dpl_parametrise_multiple(&job->multiple, job->counted, context));
        if (job->multiple && (job->certify || job->unsifted))
            return DIPOL_OK;
        simple -= job->multiple ? DPL_MIN(job->multiple->degree, simple) : 0;
        DPL_TRY(
            pursue(finding, simple, !job->unsifted, DPL_MAX(longest, algebra / 8), most, context));
    }
    job->complete = finding->kept_total == simple;
    return DIPOL_OK;
}

static dipol_status prove_count(dpl_completion *job, dipol_context *context) {
    double spent = job->count.work + dpl_finding_cost(job->finding, job->count.degree);
    double allowed = job->certify ? DPL_ANY_WORK : PROOF_SHARE * spent + PROOF_ALLOWANCE;
    DPL_TRY(dpl_prove_degree(&job->proved, job->count.degree, job->counted, job->count.work,
                             allowed, context));
    job->complete = job->proved || !job->certify;
    return DIPOL_OK;
}

dipol_status dpl_complete(dpl_completion *job, dipol_context *context) {
    dpl_finding *finding = job->finding;
    size_t bound = dpl_bezout_bound(job->square);
    bool sparse;
    DPL_TRY(try_total_degree(&sparse, job, bound, context));
    if (dpl_finding_total(finding) < bound) {
        DPL_TRY(count_or_bound(&bound, job, context));
        DPL_TRY(aim_at_bound(job, bound, sparse, context));
    }
    if (!bound || dpl_finding_total(finding) != bound) {
        DPL_TRY(count_within(job, DPL_ANY_WORK, context));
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
