/* Sorting by one side splits the boxes into runs that cannot meet each other; the next side splits
 * each run further. */
#include "proof/overlaps.h"

enum { FEW_BOXES = 4, EXPONENT_BITS = 30 };

typedef struct {
    const dpl_outline *outlines;
    size_t sides;
    dpl_overlap_visitor *visit;
    void *data;
    dipol_context *context;
} sweep;

typedef struct {
    dpl_outline outline;
    size_t box;
} entry;

/* It never decreases as x grows, which is all that outlines need. */
static int64_t magnitude_key(const mag_t x) {
    const slong limit = (slong)1 << EXPONENT_BITS;
    if (mag_is_zero(x) || mag_cmp_2exp_si(x, -limit) < 0)
        return 0;
    if (mag_cmp_2exp_si(x, limit) >= 0)
        return INT64_MAX;
    return (int64_t)(dpl_mag_log(x) + limit) << MAG_BITS | (int64_t)MAG_MAN(x);
}

dpl_outline dpl_outline_of(const arb_t ball) {
    DPL_LOCAL(mag, bound);
    arb_get_mag(bound, ball);
    int64_t far = magnitude_key(bound);
    if (arb_contains_zero(ball))
        return (dpl_outline){-far, far};
    arb_get_mag_lower(bound, ball);
    int64_t near = magnitude_key(bound);
    return arb_is_positive(ball) ? (dpl_outline){near, far} : (dpl_outline){-far, -near};
}

static bool outlines_meet(const sweep *job, size_t i, size_t j) {
    const dpl_outline *a = job->outlines + i * job->sides, *b = job->outlines + j * job->sides;
    for (size_t side = 0; side < job->sides; side++)
        if (a[side].lower > b[side].upper || a[side].upper < b[side].lower)
            return false;
    return true;
}

static dipol_status visit_pairs(const entry *entries, size_t count, const sweep *job) {
    for (size_t i = 1; i < count; i++) {
        if (i > FEW_BOXES)
            DPL_TRY(dpl_poll(job->context));
        for (size_t j = 0; j < i; j++) {
            size_t a = entries[i].box, b = entries[j].box;
            if (outlines_meet(job, a, b))
                DPL_TRY(job->visit(DPL_MIN(a, b), DPL_MAX(a, b), job->data, job->context));
        }
    }
    return DIPOL_OK;
}

static int compare_entries(const void *left, const void *right, DPL_UNUSED const void *data) {
    int64_t a = ((const entry *)left)->outline.lower, b = ((const entry *)right)->outline.lower;
    return (a > b) - (a < b);
}

static dipol_status split(entry *entries, size_t count, size_t side, const sweep *job) {
    if (count <= FEW_BOXES || side == job->sides)
        return visit_pairs(entries, count, job);
    for (size_t i = 0; i < count; i++)
        entries[i].outline = job->outlines[entries[i].box * job->sides + side];
    dpl_sort(entries, count, sizeof *entries, compare_entries, NULL);
    for (size_t start = 0, end; start < count; start = end) {
        int64_t reach = entries[start].outline.upper;
        for (end = start + 1; end < count && entries[end].outline.lower <= reach; end++)
            reach = DPL_MAX(reach, entries[end].outline.upper);
        DPL_TRY(split(entries + start, end - start, side + 1, job));
    }
    return DIPOL_OK;
}

dipol_status dpl_visit_overlaps(const dpl_outline *outlines, size_t count, size_t sides,
                                dpl_overlap_visitor *visit, void *data, dipol_context *context) {
    DPL_SCRATCH entry *entries = DPL_NEW(entry, count);
    for (size_t i = 0; i < count; i++)
        entries[i].box = i;
    return split(entries, count, 0, &(sweep){outlines, sides, visit, data, context});
}
