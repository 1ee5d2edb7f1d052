/* The roots that are not real, with a proof. A disc about z of radius n |f(z)/f'(z)| holds a root.
 * The real roots have been counted, so we know how many lie in the upper half-plane: that many
 * disjoint discs there hold exactly one each, and their mirror images hold the rest. */
#include "complex/approximate.h"
#include "isolation.h"

/* A box has half the side gap / (SHRINK * n). */
enum { SHRINK = 64, SPARE_BITS = 16, DISTANCE_BITS = 30 };

typedef struct {
    acb_ptr points;
    size_t count, upper_count; /* the points in the upper half-plane come first */
    dipol_algebraic **numbers;
    dpl_defining *defining;
    dipol_context *context;
} proof;

static void proof_clear(proof *job) {
    for (size_t i = 0; i < job->count; i++)
        dipol_algebraic_free(job->numbers[i]);
    dpl_free(job->numbers);
    _acb_vec_clear(job->points, (slong)job->count);
}

/* At most the distance to the real axis and to every other point above it. */
static void gap_at(mag_t gap, const proof *job, size_t index) {
    DPL_LOCAL(acb, difference);
    DPL_LOCAL(mag, distance);
    arb_get_mag_lower(gap, acb_imagref(job->points + index));
    for (size_t j = 0; j < job->upper_count; j++) {
        arb_sub(acb_realref(difference), acb_realref(job->points + index),
                acb_realref(job->points + j), DISTANCE_BITS);
        arb_get_mag_lower(distance, acb_realref(difference));
        if (j == index || mag_cmp(distance, gap) >= 0)
            continue;
        acb_sub(difference, job->points + index, job->points + j, DISTANCE_BITS);
        acb_get_mag_lower(distance, difference);
        mag_min(gap, gap, distance);
    }
}

/* Leaves the number NULL unless the disc fits into the box. Once all do, every other root is more
 * than half the gap from the box, which bounds the curvature by 2n / gap. */
static void prove_root(size_t index, int worker, void *data) {
    (void)worker;
    const proof *job = data;
    acb_srcptr point = job->points + index;
    DPL_LOCAL(acb, slope);
    slong bound = dpl_dense_log_bound(job->defining->derivative, point);
    slong most_bits = 64 * (slong)job->count * (acb_bits(point) + SHRINK);
    for (slong bits = 2 * SHRINK; bits < most_bits && !dpl_should_stop(job->context); bits *= 2) {
        dpl_dense_evaluate(slope, job->defining->derivative, point, bound - bits);
        if (acb_rel_accuracy_bits(slope) > SPARE_BITS)
            break;
    }
    DPL_LOCAL(mag, gap);
    DPL_LOCAL(mag, side);
    DPL_LOCAL(mag, radius);
    DPL_LOCAL(acb, value);
    DPL_LOCAL(acb, home);
    gap_at(gap, job, index);
    if (mag_is_zero(gap) || acb_contains_zero(slope))
        return;
    slong log_slope = dpl_box_log_modulus(slope);
    slong log_side = dpl_mag_log(gap) - 1 - dpl_bit_count(SHRINK * (slong)job->count);
    mag_set_ui_2exp_si(side, 1, log_side);
    dpl_dense_evaluate(value, job->defining->poly, point, log_slope + log_side - SHRINK);
    acb_div(home, value, slope, DISTANCE_BITS);
    acb_get_mag(radius, home);
    mag_mul_ui(radius, radius, job->count);
    if (mag_cmp(radius, side) > 0)
        return;
    acb_set(home, point);
    mag_set(arb_radref(acb_realref(home)), side);
    mag_set(arb_radref(acb_imagref(home)), side);
    DPL_LOCAL(mag, curvature);
    mag_set_ui(curvature, 2 * job->count);
    mag_div(curvature, curvature, gap);
    dipol_algebraic *root = dpl_algebraic_new_root(job->defining, home, curvature, log_slope);
    dpl_newton_narrow(root->box, point, value, slope, curvature);
    job->numbers[index] = root;
}

static dipol_status attempt(bool *proved, dipol_roots *roots, dpl_defining *defining,
                            size_t real_count, slong bits, dipol_context *context) {
    size_t count = (size_t)fmpz_poly_degree(defining->poly);
    DPL_CLEANUP(proof_clear)
    proof job = {_acb_vec_init((slong)count),       count,    0,
                 DPL_NEW(dipol_algebraic *, count), defining, context};
    DPL_SCRATCH slong *gaps = DPL_NEW(slong, count);
    DPL_TRY(dpl_approximate_roots(job.points, gaps, defining->poly, bits, context));
    for (size_t i = 0; i < count; i++)
        if (arf_cmp_2exp_si(arb_midref(acb_imagref(job.points + i)), gaps[i] - 4) > 0)
            acb_swap(job.points + job.upper_count++, job.points + i);
    if (2 * job.upper_count + real_count != count)
        return DIPOL_OK;
    DPL_TRY(dpl_parallel(job.upper_count, prove_root, &job, context));
    for (size_t i = 0; i < job.upper_count; i++)
        if (!job.numbers[i])
            return DIPOL_OK;
    for (size_t i = 0; i < job.upper_count; i++) {
        dipol_algebraic *conjugate = dipol_algebraic_copy(job.numbers[i]);
        acb_conj(conjugate->box, conjugate->box);
        acb_conj(conjugate->home, conjugate->home);
        dpl_roots_push(roots, conjugate);
        dpl_roots_push(roots, DPL_TAKE(job.numbers[i]));
    }
    *proved = true;
    return DIPOL_OK;
}

dipol_status dpl_nonreal_roots(dipol_roots *roots, dpl_defining *defining, size_t real_count,
                               dipol_context *context) {
    slong bits = 2 * dpl_bit_count(defining->poly->length) + SPARE_BITS;
    for (bool proved = false; !proved; bits *= 2) {
        if (bits > 4 * SHRINK)
            return dpl_fail(context, DIPOL_ERROR_INTERNAL,
                            "the approximations to the complex roots could not be proved");
        DPL_TRY(attempt(&proved, roots, defining, real_count, bits, context));
    }
    return DIPOL_OK;
}
