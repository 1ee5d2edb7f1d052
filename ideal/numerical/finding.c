#include "numerical/finding.h"
#include "count/degree_proof.h"
#include "solve/sizes.h"
#include "work.h"

/* How often points that fail their proof are sent back to the search in one run. */
enum { MOST_RETURNS = 8 };

dipol_status dpl_finding_new(dpl_finding **out, const dipol_polys *square,
                             const dipol_polys *equations, const dipol_polys *nonzero,
                             dipol_context *context) {
    *out = NULL;
    DPL_OWNED(dpl_finding) finding = DPL_NEW(dpl_finding, 1);
    DPL_OWNED(dpl_zeros) zeros = NULL;
    dipol_status status = dipol_search_new(&finding->search, square, context);
    if (status == DIPOL_OK)
        status = dpl_zeros_new(&zeros, square, dpl_search_exponents(finding->search), context);
    if (status == DIPOL_ERROR_LIMIT || status == DIPOL_ERROR_UNSUPPORTED)
        return dpl_poll(context);
    DPL_TRY(status);
    finding->origin = dpl_origin_new(NULL, true);
    finding->origin->boxed = dpl_boxed_new(equations, nonzero, DPL_TAKE(zeros));
    *out = DPL_TAKE(finding);
    return DIPOL_OK;
}

void dpl_finding_free(dpl_finding *finding) {
    if (!finding)
        return;
    dipol_search_free(finding->search);
    dpl_origin_free(finding->origin);
    dpl_free(finding->kept);
    dpl_free(finding);
}

double dpl_finding_cost(const dpl_finding *finding, size_t count) {
    const dpl_prover *prover = finding->origin->boxed->zeros->prover;
    size_t n = prover->variables;
    double proof = 3 + 0.002 * (double)(n * n * n + prover->starts[n + n * n]);
    return dipol_search_cost(finding->search, count) / DPL_OPERATIONS_PER_UNIT +
           proof * (double)count;
}

typedef struct {
    const dipol_search *search;
    size_t variables;
    const size_t *points; /* of each pair of conjugates, the first */
} batch;

static bool read_point(acb_ptr point, size_t index, const void *data) {
    const batch *job = data;
    size_t n = job->variables;
    DPL_SCRATCH double *parts = DPL_NEW(double, 4 * n);
    DPL_LOCAL(acb, tail);
    dpl_search_point(parts, parts + 2 * n, job->search, job->points[index]);
    for (size_t v = 0; v < n; v++) {
        acb_set_d_d(point + v, parts[2 * v], parts[2 * v + 1]);
        acb_set_d_d(tail, parts[2 * (n + v)], parts[2 * (n + v) + 1]);
        acb_add(point + v, point + v, tail, 3L * DPL_DOUBLE_BITS);
        acb_mul_2exp_si(point + v, point + v, dpl_search_exponents(job->search)[v]);
    }
    return true;
}

static bool looks_real(const dipol_search *search, size_t point, size_t variables) {
    double real, imaginary = 0;
    long exponent;
    for (size_t v = 0; v < variables && imaginary == 0; v++)
        dipol_search_coordinate(&real, &imaginary, &exponent, search, point, v);
    return imaginary == 0;
}

/* Proves the new points, and sends back those that fail or repeat a zero. */
static dipol_status examine(dpl_finding *finding, dipol_context *context) {
    dpl_zeros *zeros = finding->origin->boxed->zeros;
    size_t held = dipol_search_count(finding->search), n = zeros->prover->variables, count = 0;
    DPL_SCRATCH size_t *points = DPL_NEW(size_t, held);
    for (size_t point = finding->examined; point < held;
         point += looks_real(finding->search, point, n) ? 1 : 2)
        points[count++] = point;
    DPL_SCRATCH dpl_verdict *verdicts = DPL_NEW(dpl_verdict, count);
    DPL_SCRATCH bool *dropped = DPL_NEW(bool, held);
    size_t known = zeros->count, total = dpl_zeros_total(zeros);
    dpl_phase(context, "interval_proofs");
    DPL_TRY(dpl_zeros_add(verdicts, zeros, count, read_point, &(batch){finding->search, n, points},
                          context));
    for (size_t i = 0; i < count; i++) {
        dropped[points[i]] = !verdicts[i].is_new;
        dpl_count(context, "rejected_points", !verdicts[i].is_new);
    }
    DPL_RESERVE(finding->kept, finding->kept_capacity, zeros->count);
    while (known < zeros->count)
        finding->kept[known++] = true;
    finding->kept_total += dpl_zeros_total(zeros) - total;
    dpl_search_drop(finding->search, dropped);
    finding->examined = dipol_search_count(finding->search);
    return DIPOL_OK;
}

dipol_status dpl_finding_run(dpl_finding *finding, size_t wanted, double work,
                             dipol_context *context) {
    for (int round = 0; round < MOST_RETURNS && dpl_finding_total(finding) < wanted; round++) {
        size_t goal = finding->examined + wanted - dpl_finding_total(finding);
        double expected = dpl_finding_cost(finding, wanted);
        dpl_spend(context, round ? 0 : DPL_MIN(work, expected));
        DPL_TRY(dipol_search_run(finding->search, goal, work * DPL_OPERATIONS_PER_UNIT, context));
        bool stalled = dipol_search_count(finding->search) < goal;
        DPL_TRY(examine(finding, context));
        if (stalled)
            break;
        work /= 2;
    }
    return DIPOL_OK;
}

typedef dipol_status criterion(bool *stays, dpl_point *point, slong bits, dipol_context *context);

static dipol_status sieve(dpl_finding *finding, size_t first, criterion *judge, slong bits,
                          dipol_context *context) {
    const dpl_boxed *boxed = finding->origin->boxed;
    for (size_t i = first; i < boxed->zeros->count; i++) {
        if (!finding->kept[i])
            continue;
        DPL_CLEANUP(dpl_point_clear) dpl_point point;
        dpl_point_init(&point, boxed->equations->ring, 1, 0);
        dpl_point_set_zero(&point, finding->origin, i);
        DPL_TRY(judge(finding->kept + i, &point, bits, context));
        if (!finding->kept[i])
            finding->kept_total -= point.real ? 1 : 2;
    }
    return DIPOL_OK;
}

static dipol_status avoids_denominators_visibly(bool *stays, dpl_point *point, slong bits,
                                                dipol_context *context) {
    const dipol_polys *nonzero = point->origin->boxed->nonzero;
    for (size_t i = 0; i < nonzero->count && *stays; i++)
        *stays = dpl_point_sign_on_boxes(point, nonzero->items[i]) ||
                 (dpl_point_sharpen(point, bits, context) &&
                  dpl_point_sign_on_boxes(point, nonzero->items[i]));
    return dpl_poll(context);
}

static dipol_status avoids_denominators(bool *stays, dpl_point *point, DPL_UNUSED slong bits,
                                        dipol_context *context) {
    const dipol_polys *nonzero = point->origin->boxed->nonzero;
    int sign = 1;
    for (size_t i = 0; i < nonzero->count && sign; i++)
        DPL_TRY(dpl_point_sign(&sign, point, nonzero->items[i], context));
    *stays = sign != 0;
    return DIPOL_OK;
}

static dipol_status may_solve(bool *stays, dpl_point *point, slong bits, dipol_context *context) {
    if (bits > point->bits)
        dpl_point_sharpen(point, bits, context);
    *stays = !dpl_boxes_refute(point, point->origin->boxed->equations);
    return dpl_poll(context);
}

dipol_status dpl_finding_sift_new(dpl_finding *finding, dipol_context *context) {
    const dpl_boxed *boxed = finding->origin->boxed;
    size_t first = finding->sifted;
    finding->sifted = boxed->zeros->count;
    if (!boxed->nonzero->count)
        return DIPOL_OK;
    double bits = DPL_MAX(dpl_sizes_of(boxed->nonzero).bits, boxed->coefficient_bits);
    return sieve(finding, first, avoids_denominators_visibly, dpl_suspicion_bits(bits), context);
}

dipol_status dpl_finding_winnow(dpl_finding *finding, slong bits, dipol_context *context) {
    return sieve(finding, 0, may_solve, bits, context);
}

dipol_status dpl_finding_exclude(dpl_finding *finding, dipol_context *context) {
    if (!finding->origin->boxed->nonzero->count)
        return DIPOL_OK;
    return sieve(finding, 0, avoids_denominators, 0, context);
}

void dpl_finding_keep_all(dpl_finding *finding) {
    for (size_t i = 0; i < finding->origin->boxed->zeros->count; i++)
        finding->kept[i] = true;
    finding->kept_total = dpl_finding_total(finding);
}
