#include "proof/zeros.h"
#include "proof/overlaps.h"

enum { MOST_PROOF_BITS = 1024, BATCH = 128 };

typedef struct {
    dpl_zeros *zeros;
    size_t first, count; /* the candidates follow the known zeros; one without a proof has no box */
    dpl_verdict *verdicts;
    dpl_approximation *approximate;
    const void *data;
    dipol_context *context;
    dpl_outline *outlines;
} adding;

dipol_status dpl_zeros_new(dpl_zeros **out, const dipol_polys *system, const slong *exponents,
                           dipol_context *context) {
    *out = NULL;
    DPL_OWNED(dpl_zeros) zeros = DPL_NEW(dpl_zeros, 1);
    DPL_TRY(dpl_prover_new(&zeros->prover, system, exponents, context));
    *out = DPL_TAKE(zeros);
    return DIPOL_OK;
}

void dpl_zeros_free(dpl_zeros *zeros) {
    if (!zeros)
        return;
    for (size_t i = 0; i < zeros->count; i++)
        dpl_zero_clear(zeros->items + i, zeros->prover->variables);
    dpl_free(zeros->items);
    dpl_prover_free(zeros->prover);
    dpl_free(zeros);
}

static void prove_candidate(size_t index, DPL_UNUSED int worker, void *data) {
    const adding *job = data;
    const dpl_prover *prover = job->zeros->prover;
    dpl_zero *zero = job->zeros->items + job->first + index;
    DPL_BALLS(point, prover->variables);
    if (!job->approximate(point, index, job->data))
        return;
    dpl_zero_init(zero, prover->variables);
    if (!dpl_zero_prove(zero, prover, point, MOST_PROOF_BITS, job->context))
        dpl_zero_clear(zero, prover->variables);
}

static bool is_same_zero(const dpl_zero *known, const dpl_zero *zero, bool conjugate,
                         const dpl_prover *prover, dipol_context *context) {
    size_t n = prover->variables;
    DPL_BALLS(box, n);
    DPL_BALLS(image, n);
    _acb_vec_set(box, zero->box, (slong)n);
    dpl_zero_relation relation;
    slong bits = zero->precision;
    do {
        for (size_t v = 0; v < n; v++)
            (conjugate ? acb_conj : acb_set)(image + v, box + v);
        relation = dpl_zero_locate(known, image, n);
    } while (relation == DPL_UNDECIDED_ZERO &&
             dpl_zero_narrow(box, zero, prover, bits *= 2, context));
    return relation == DPL_SAME_ZERO;
}

/* Each candidate ends up pointing to the first zero that equals it or its conjugate. */
static dipol_status compare_pair(size_t first, size_t second, void *data, dipol_context *context) {
    const adding *job = data;
    const dpl_zero *items = job->zeros->items;
    if (second < job->first || job->verdicts[second - job->first].zero < first ||
        !items[first].box || !items[second].box)
        return DIPOL_OK;
    for (int conjugate = 0; conjugate < 2; conjugate++)
        if (is_same_zero(items + first, items + second, conjugate, job->zeros->prover, context)) {
            job->verdicts[second - job->first] = (dpl_verdict){first, conjugate, false};
            break;
        }
    return dpl_poll(context);
}

/* Outlines of |Im| serve a zero and its conjugate at once. Those of a candidate without a proof lie
 * apart from all others. */
static void outline_zeros(size_t batch, DPL_UNUSED int worker, void *data) {
    const adding *job = data;
    const dpl_zeros *zeros = job->zeros;
    size_t n = zeros->prover->variables, end = DPL_MIN((batch + 1) * BATCH, zeros->count);
    for (size_t i = batch * BATCH; i < end; i++) {
        dpl_outline *sides = job->outlines + i * 2 * n;
        sides[0] = (dpl_outline){INT64_MIN + (int64_t)i, INT64_MIN + (int64_t)i};
        for (size_t v = 0; zeros->items[i].box && v < n; v++) {
            dpl_outline part = dpl_outline_of(acb_imagref(zeros->items[i].box + v));
            sides[v] = dpl_outline_of(acb_realref(zeros->items[i].box + v));
            sides[n + v] = part.upper < 0 ? (dpl_outline){-part.upper, -part.lower} : part;
        }
    }
}

static dipol_status find_repeats(adding *job) {
    size_t count = job->zeros->count, sides = 2 * job->zeros->prover->variables;
    DPL_SCRATCH dpl_outline *outlines = job->outlines = DPL_NEW(dpl_outline, count * sides);
    DPL_TRY(dpl_parallel((count + BATCH - 1) / BATCH, outline_zeros, job, job->context));
    return dpl_visit_overlaps(outlines, count, sides, compare_pair, job, job->context);
}

static void keep_new(const adding *job) {
    dpl_zeros *zeros = job->zeros;
    size_t n = zeros->prover->variables;
    zeros->count = job->first;
    for (size_t i = 0; i < job->count; i++) {
        dpl_verdict *verdict = job->verdicts + i;
        dpl_zero *zero = zeros->items + job->first + i;
        if (zero->box && verdict->zero == SIZE_MAX) {
            *verdict = (dpl_verdict){zeros->count, false, true};
            zeros->real_count += dpl_zero_is_real(zero, n);
            zeros->items[zeros->count++] = *zero;
            continue;
        }
        if (zero->box && verdict->zero >= job->first)
            verdict->zero = job->verdicts[verdict->zero - job->first].zero;
        dpl_zero_clear(zero, n);
    }
}

dipol_status dpl_zeros_add(dpl_verdict *verdicts, dpl_zeros *zeros, size_t count,
                           dpl_approximation *approximate, const void *data,
                           dipol_context *context) {
    adding job = {zeros, zeros->count, count, verdicts, approximate, data, context, NULL};
    DPL_RESERVE(zeros->items, zeros->capacity, zeros->count + count);
    for (size_t i = 0; i < count; i++) {
        zeros->items[zeros->count++] = (dpl_zero){0};
        verdicts[i] = (dpl_verdict){SIZE_MAX, false, false};
    }
    DPL_TRY(dpl_parallel(count, prove_candidate, &job, context));
    DPL_TRY(find_repeats(&job));
    keep_new(&job);
    for (size_t i = job.first; i < zeros->count; i++)
        dpl_count(context,
                  zeros->items[i].precision == DPL_DOUBLE_BITS ? "proofs_in_doubles"
                                                               : "proofs_in_balls",
                  1);
    return DIPOL_OK;
}
