/* Rounding makes boxes larger. Those that then meet get more digits, until none do. */
#include "solve/solutions.h"

enum { GUARD_BITS = 16 };

typedef struct {
    double lower, upper; /* rounded the same way, so apart only if the exact ones are */
} outline;

typedef struct {
    dipol_solutions *solutions;
    size_t sides; /* of a point */
    outline *outlines;
    bool *crowded;
    dipol_context *context;
} rounding;

static const dpl_side *side_of(const dpl_point *point, size_t side) {
    return &point->coordinates[side / 2].sides[side % 2];
}

static void round_point(size_t index, int worker, void *data) {
    (void)worker;
    const rounding *job = data;
    dpl_point *point = &job->solutions->points[index];
    slong bits = dpl_digits_to_bits(point->digits) + GUARD_BITS;
    if (!job->crowded[index] ||
        (bits > point->bits && !dpl_point_sharpen(point, bits, job->solutions, job->context)))
        return;
    for (size_t v = 0; v < job->sides / 2; v++)
        dpl_coordinate_round(&point->coordinates[v], point->digits);
    for (size_t side = 0; side < job->sides; side++)
        job->outlines[index * job->sides + side] = (outline){
            fmpq_get_d(side_of(point, side)->lower), fmpq_get_d(side_of(point, side)->upper)};
}

static int compare_sides(const dpl_side *a, const dpl_side *b) {
    return (fmpq_cmp(a->lower, b->upper) > 0) - (fmpq_cmp(a->upper, b->lower) < 0);
}

static int compare_boxes(const dpl_point *a, const dpl_point *b, size_t sides) {
    int order = 0;
    for (size_t side = 0; side < sides && !order; side++)
        order = compare_sides(side_of(a, side), side_of(b, side));
    return order;
}

static bool boxes_meet(const rounding *job, size_t i, size_t j) {
    const outline *a = job->outlines + i * job->sides, *b = job->outlines + j * job->sides;
    for (size_t side = 0; side < job->sides; side++)
        if (a[side].lower > b[side].upper || a[side].upper < b[side].lower)
            return false;
    return !compare_boxes(&job->solutions->points[i], &job->solutions->points[j], job->sides);
}

static int compare_balls(const arb_t a, const arb_t b) {
    return arb_gt(a, b) - arb_lt(a, b);
}

static int compare_moduli(const arb_t a, const arb_t b) {
    DPL_LOCAL(arb, left);
    DPL_LOCAL(arb, right);
    arb_abs(left, a);
    arb_abs(right, b);
    return compare_balls(left, right);
}

/* Real parts come first and signs of imaginary parts last, which keeps conjugates together. */
static int compare_points(const void *left, const void *right, const void *data) {
    const dpl_point *a = left, *b = right;
    size_t variables = ((const dipol_ring *)data)->variables;
    int order = b->real - a->real;
    for (size_t v = 0; v < variables && !order; v++)
        order =
            compare_balls(acb_realref(a->coordinates[v].box), acb_realref(b->coordinates[v].box));
    for (size_t v = 0; v < variables && !order; v++)
        order =
            compare_moduli(acb_imagref(a->coordinates[v].box), acb_imagref(b->coordinates[v].box));
    return order ? order : compare_boxes(a, b, 2 * variables);
}

dipol_status dpl_round_points(dipol_solutions *solutions, dipol_context *context) {
    size_t count = solutions->count, sides = 2 * solutions->ring->variables;
    DPL_SCRATCH outline *outlines = DPL_NEW(outline, count * sides);
    DPL_SCRATCH bool *crowded = DPL_NEW(bool, count);
    rounding job = {solutions, sides, outlines, crowded, context};
    for (size_t i = 0; i < count; i++)
        crowded[i] = true;
    for (bool any = count; any;) {
        DPL_TRY(dpl_parallel(count, round_point, &job, context));
        any = false;
        memset(crowded, 0, count);
        for (size_t i = 0; i < count && dpl_domain_is_rational(solutions->ring->domain); i++) {
            DPL_TRY(dpl_poll(context));
            for (size_t j = 0; j < i; j++)
                if (boxes_meet(&job, i, j))
                    any = crowded[i] = crowded[j] = true;
        }
        for (size_t i = 0; i < count; i++)
            if (crowded[i])
                solutions->points[i].digits += solutions->points[i].digits / 4 + 2;
    }
    dpl_sort(solutions->points, count, sizeof *solutions->points, compare_points, solutions->ring);
    return DIPOL_OK;
}
