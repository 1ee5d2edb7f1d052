/* Rounding makes boxes larger. Those that then meet get more digits, until none do. */
#include "proof/overlaps.h"
#include "solve/decimals.h"
#include "solve/order.h"

enum { OUTLINE_BITS = 64 };

typedef struct {
    dipol_solutions *solutions;
    size_t sides; /* of a point */
    dpl_outline *outlines;
    bool *pending;
    dipol_context *context;
} rounding;

static dpl_side *side_of(const dpl_point *point, size_t side) {
    return &point->coordinates[side / 2].sides[side % 2];
}

static bool is_derived(const dpl_point *point, size_t variable) {
    return point->whole && (point->variables[variable] == DPL_DERIVED ||
                            is_derived(point->whole, point->variables[variable]));
}

static bool has_derived(const dpl_point *point) {
    for (size_t v = 0; v < point->ring->variables; v++)
        if (is_derived(point, v) && !point->coordinates[v].rational)
            return true;
    return false;
}

static dipol_status drop_if_equal(size_t first, size_t second, void *data, dipol_context *context) {
    const rounding *job = data;
    dpl_point *a = &job->solutions->points[first], *b = &job->solutions->points[second];
    if (!job->pending[first] || !job->pending[second] || has_derived(a) || has_derived(b))
        return DIPOL_OK;
    bool equal;
    DPL_TRY(dpl_points_equal(&equal, a, b, context));
    job->pending[second] = !equal;
    return DIPOL_OK;
}

static dipol_status drop_equal_copies(rounding *job) {
    dipol_solutions *solutions = job->solutions;
    bool copies = false;
    for (size_t i = 0; i < solutions->count; i++)
        copies |= solutions->points[i].whole != NULL;
    if (!copies)
        return DIPOL_OK;
    for (size_t i = 0; i < solutions->count; i++) {
        job->pending[i] = true;
        for (size_t side = 0; side < job->sides; side++) {
            acb_srcptr box = solutions->points[i].coordinates[side / 2].box;
            job->outlines[i * job->sides + side] =
                dpl_outline_of(side % 2 ? acb_imagref(box) : acb_realref(box));
        }
    }
    DPL_TRY(dpl_visit_overlaps(job->outlines, solutions->count, job->sides, drop_if_equal, job,
                               job->context));
    dpl_solutions_keep(solutions, job->pending);
    return DIPOL_OK;
}

static dpl_outline outline_of_interval(const dpl_interval *interval) {
    DPL_LOCAL(arb, end);
    arb_fmpz_div_fmpz(end, interval->lower, interval->denominator, OUTLINE_BITS);
    int64_t lower = dpl_outline_of(end).lower;
    arb_fmpz_div_fmpz(end, interval->upper, interval->denominator, OUTLINE_BITS);
    return (dpl_outline){lower, dpl_outline_of(end).upper};
}

static bool try_to_round(const rounding *job, size_t index) {
    dpl_point *point = &job->solutions->points[index];
    for (size_t v = 0; v < job->sides / 2; v++)
        if (!dpl_coordinate_round(&point->coordinates[v], point->digits, point->bits))
            return false;
    for (size_t side = 0; side < job->sides; side++)
        job->outlines[index * job->sides + side] =
            outline_of_interval(&side_of(point, side)->bounds);
    return true;
}

/* A point stays pending if twice the accuracy does not settle it either: it may be at a tie. */
static void round_point(size_t index, DPL_UNUSED int worker, void *data) {
    const rounding *job = data;
    dpl_point *point = &job->solutions->points[index];
    slong bits = dpl_rounding_bits(point->digits);
    for (int attempt = 0; attempt < 2 && job->pending[index]; attempt++, bits = 2 * point->bits) {
        if ((bits > point->bits || point->whole) && !dpl_point_sharpen(point, bits, job->context))
            return;
        job->pending[index] = !try_to_round(job, index);
    }
}

static dipol_status decide_ties(dpl_point *point, dipol_context *context) {
    DPL_LOCAL(fmpq, halfway);
    for (size_t v = 0; v < point->ring->variables; v++)
        for (dipol_part part = DIPOL_REAL_PART; part <= DIPOL_IMAGINARY_PART; part++) {
            dpl_coordinate *coordinate = &point->coordinates[v];
            dpl_tie *tie = &coordinate->sides[part == DIPOL_IMAGINARY_PART].tie;
            if (*tie != DPL_TIE_UNKNOWN || is_derived(point, v) ||
                !dpl_coordinate_near_tie(halfway, coordinate, part, point->digits, point->bits))
                continue;
            bool equal;
            DPL_TRY(dpl_point_part_equals(&equal, point, v, part, halfway, context));
            *tie = equal ? DPL_TIE : DPL_NO_TIE;
        }
    return DIPOL_OK;
}

static dipol_status round_pending(rounding *job) {
    dipol_solutions *solutions = job->solutions;
    for (bool any = true; any;) {
        DPL_TRY(dpl_parallel(solutions->count, round_point, job, job->context));
        any = false;
        for (size_t i = 0; i < solutions->count; i++)
            if (job->pending[i]) {
                DPL_TRY(decide_ties(&solutions->points[i], job->context));
                any = true;
            }
    }
    return DIPOL_OK;
}

static dipol_status mark_if_crowded(size_t first, size_t second, void *data,
                                    DPL_UNUSED dipol_context *context) {
    const rounding *job = data;
    const dpl_point *a = &job->solutions->points[first], *b = &job->solutions->points[second];
    for (size_t side = 0; side < job->sides; side++)
        if (dpl_intervals_compare(&side_of(a, side)->bounds, &side_of(b, side)->bounds))
            return DIPOL_OK;
    job->pending[first] = job->pending[second] = true;
    return DIPOL_OK;
}

static void set_digits(dpl_point *point, slong digits) {
    point->digits = digits;
    for (size_t side = 0; side < 2 * point->ring->variables; side++)
        side_of(point, side)->tie = DPL_TIE_UNKNOWN;
}

dipol_status dpl_round_points(dipol_solutions *solutions, dipol_context *context) {
    size_t sides = 2 * solutions->ring->variables;
    DPL_SCRATCH dpl_outline *outlines = DPL_NEW(dpl_outline, solutions->count * sides);
    DPL_SCRATCH bool *pending = DPL_NEW(bool, solutions->count);
    rounding job = {solutions, sides, outlines, pending, context};
    dpl_phase(context, "rounding");
    DPL_TRY(drop_equal_copies(&job));
    for (size_t i = 0; i < solutions->count; i++) {
        pending[i] = true;
        set_digits(&solutions->points[i], solutions->points[i].digits);
    }
    for (bool any = true; any;) {
        DPL_TRY(round_pending(&job));
        DPL_TRY(
            dpl_visit_overlaps(outlines, solutions->count, sides, mark_if_crowded, &job, context));
        any = false;
        for (dpl_point *point = solutions->points; point < solutions->points + solutions->count;
             point++)
            if (pending[point - solutions->points]) {
                set_digits(point, point->digits + point->digits / 4 + 2);
                any = true;
            }
    }
    return dpl_sort_points(solutions, context);
}
