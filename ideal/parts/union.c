/* Unions of finite sets of solutions. */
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

dipol_status dpl_solutions_exclude(dipol_solutions *solutions, const dipol_poly *poly,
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
