/* Unions of finite sets of solutions. */
#include "numerical/boxed.h"
#include "parts/parts.h"
#include "proof/overlaps.h"

dipol_status dpl_solutions_absorb(dipol_solutions *whole, dipol_solutions *part, size_t weight,
                                  dipol_context *context) {
    if ((double)whole->degree + (double)weight * (double)part->degree > (double)(INT64_MAX / 2))
        return dpl_fail(context, DIPOL_ERROR_LIMIT, "the solutions are too many to count");
    whole->certainty = DPL_MIN(whole->certainty, part->certainty);
    whole->dimension = DPL_MAX(whole->dimension, part->dimension);
    whole->degree += weight * part->degree;
    whole->distinct += part->distinct;
    DPL_RESERVE(whole->points, whole->capacity, whole->count + part->count);
    for (size_t i = 0; i < part->count; i++) {
        part->points[i].multiplicity *= weight;
        whole->points[whole->count++] = part->points[i];
    }
    part->count = 0;
    return DIPOL_OK;
}

typedef struct {
    dipol_solutions *solutions;
    bool *kept;
} merging;

static dipol_status merge_if_equal(size_t first, size_t second, void *data,
                                   dipol_context *context) {
    const merging *job = data;
    dpl_point *a = &job->solutions->points[first], *b = &job->solutions->points[second];
    bool equal = false;
    if (job->kept[first] && job->kept[second])
        DPL_TRY(dpl_points_equal(&equal, a, b, context));
    if (!equal)
        return DIPOL_OK;
    a->multiplicity += b->multiplicity;
    job->kept[second] = false;
    job->solutions->distinct--;
    return DIPOL_OK;
}

dipol_status dpl_solutions_merge_equal(dipol_solutions *solutions, dipol_context *context) {
    size_t sides = 2 * solutions->ring->variables;
    DPL_SCRATCH dpl_outline *outlines = DPL_NEW(dpl_outline, solutions->count * sides);
    DPL_SCRATCH bool *kept = DPL_NEW(bool, solutions->count);
    for (size_t i = 0; i < solutions->count; i++) {
        kept[i] = true;
        for (size_t side = 0; side < sides; side++) {
            acb_srcptr box = solutions->points[i].coordinates[side / 2].box;
            outlines[i * sides + side] =
                dpl_outline_of(side % 2 ? acb_imagref(box) : acb_realref(box));
        }
    }
    DPL_TRY(dpl_visit_overlaps(outlines, solutions->count, sides, merge_if_equal,
                               &(merging){solutions, kept}, context));
    dpl_solutions_keep(solutions, kept);
    return DIPOL_OK;
}

/* Removes the zeros of `poly` from the points and the counts. */
static dipol_status exclude(dipol_solutions *solutions, const dipol_poly *poly,
                            dipol_context *context) {
    DPL_SCRATCH bool *kept = DPL_NEW(bool, solutions->count);
    for (size_t i = 0; i < solutions->count; i++) {
        int sign;
        DPL_TRY(dpl_point_sign(&sign, &solutions->points[i], poly, context));
        kept[i] = sign != 0;
        solutions->degree -= kept[i] ? 0 : solutions->points[i].multiplicity;
        solutions->distinct -= !kept[i];
    }
    dpl_solutions_keep(solutions, kept);
    solutions->dimension = solutions->count ? 0 : -1;
    return DIPOL_OK;
}

/* Rounding within a part may have raised the digits, which the whole need not do. The origin keeps
 * the equations, for a parametrisation that is asked for later. */
dipol_status dpl_solutions_adopt(dipol_solutions *solutions, dipol_solutions *found,
                                 const dipol_polys *equations, const dipol_polys *nonzero,
                                 const dipol_solve_options *options, dipol_context *context) {
    for (size_t i = 0; i < nonzero->count; i++) {
        DPL_OWNED(dipol_poly) poly = dpl_poly_reordered(nonzero->items[i], found->ring);
        DPL_TRY(exclude(found, poly, context));
    }
    DPL_SCRATCH bool *kept = DPL_NEW(bool, found->count);
    for (size_t i = 0; i < found->count; i++) {
        kept[i] = options->all || found->points[i].real;
        found->points[i].digits = options->digits;
    }
    dpl_solutions_keep(found, kept);
    if (!dipol_ring_equal(found->ring, solutions->ring)) {
        for (size_t i = 0; i < found->count; i++)
            dpl_solutions_push_copy(solutions, &found->points[i], NULL);
        memset(kept, 0, found->count);
        dpl_solutions_keep(found, kept);
    }
    solutions->certainty = DIPOL_PROVED;
    solutions->dimension = -1;
    if (found->dimension == 0) {
        solutions->origin = dpl_origin_new(NULL, found->certainty == DIPOL_PROVED);
        solutions->origin->boxed = dpl_boxed_new(equations, nonzero, NULL);
    }
    return dpl_solutions_absorb(solutions, found, 1, context);
}
