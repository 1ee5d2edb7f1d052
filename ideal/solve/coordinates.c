#include "solve/coordinates.h"
#include "solve/decimals.h"
#include "solve/recognition.h"
#include "solve/substitution.h"

enum { GUARD_BITS = 16, LEAST_BITS = 128, RECOGNITION_BUDGET = 1 << 20 };

static void set_rational_point(dpl_point *point) {
    const dpl_rur *rur = point->origin->rur;
    DPL_LOCAL(fmpq, slope);
    DPL_LOCAL(fmpq, value);
    for (size_t v = 0; v < rur->variables; v++) {
        fmpq_set(value, point->root->value);
        if (!dpl_rur_form_is(rur, v)) {
            if (fmpq_is_zero(slope))
                fmpz_poly_evaluate_fmpq(slope, point->origin->slope, point->root->value);
            fmpz_poly_evaluate_fmpq(value, rur->numerators + v, point->root->value);
            fmpq_div(value, value, slope);
            fmpq_div_fmpz(value, value, rur->denominators + v);
        }
        dpl_coordinate_set_rational(&point->coordinates[v], value, point->bits);
    }
}

/* Stops early at a box about 0, unless the coordinate is known not to be 0. */
static bool enclose_quotient(dpl_coordinate *coordinate, const fmpz_poly_t numerator,
                             const acb_t denominator, const dpl_point *point,
                             dipol_context *context) {
    acb_ptr box = coordinate->box;
    slong size = acb_is_finite(box) ? dpl_box_log_modulus(box) : 0;
    for (slong descent = point->bits;; descent *= 2) {
        slong tolerance = dpl_box_log_modulus(denominator) + size - point->bits - 2 * GUARD_BITS;
        if (!dpl_algebraic_evaluate(box, numerator, point->root, tolerance, context))
            return false;
        acb_div(box, box, denominator, point->bits + GUARD_BITS);
        bool may_vanish = acb_contains_zero(box);
        if (may_vanish ? !coordinate->nonzero : acb_rel_accuracy_bits(box) >= point->bits)
            return true;
        size = DPL_MIN(dpl_box_log_modulus(box), size - 1) - (may_vanish ? descent : 0);
    }
}

bool dpl_enclose_coordinates(dpl_point *point, dipol_context *context) {
    const dpl_rur *rur = point->origin->rur;
    slong bits = point->bits;
    DPL_LOCAL(acb, slope);
    DPL_LOCAL(acb, denominator);
    for (size_t v = 0; v < rur->variables; v++) {
        dpl_coordinate *coordinate = &point->coordinates[v];
        if (coordinate->rational)
            continue;
        if (!point->root->defining) {
            set_rational_point(point);
        } else if (dpl_rur_form_is(rur, v)) {
            if (!dpl_algebraic_sharpen(point->root, bits, context))
                return false;
            acb_set(coordinate->box, point->root->box);
        } else if (acb_rel_accuracy_bits(coordinate->box) < bits) {
            if (acb_is_zero(slope) &&
                !dpl_algebraic_evaluate_nonzero(slope, point->origin->slope, point->root,
                                                bits + GUARD_BITS, context))
                return false;
            acb_mul_fmpz(denominator, slope, rur->denominators + v, bits + GUARD_BITS);
            bool real = acb_is_real(coordinate->box);
            if (!enclose_quotient(coordinate, rur->numerators + v, denominator, point, context))
                return false;
            if (real)
                arb_zero(acb_imagref(coordinate->box));
        }
    }
    return true;
}

typedef struct {
    dipol_solutions *solutions;
    bool paired; /* a root below the real axis comes just before its conjugate */
    dipol_context *context;
} enclosing;

/* A root above the real axis also serves its conjugate. */
static void enclose_point(size_t index, int worker, void *data) {
    (void)worker;
    const enclosing *job = data;
    dpl_point *point = &job->solutions->points[index];
    if (job->paired && arb_is_negative(acb_imagref(point->root->home)))
        return;
    dpl_point_sharpen(point, 0, job->context);
    if (point->real || !job->paired)
        return;
    dpl_point *conjugate = point - 1;
    acb_conj(conjugate->root->box, point->root->box);
    for (size_t v = 0; v < job->solutions->ring->variables; v++)
        acb_conj(conjugate->coordinates[v].box, point->coordinates[v].box);
}

/* Enough to recognise fractions as long as the numbers of the parametrisation, if that is cheap. */
static slong recognition_bits(const dpl_rur *rur) {
    slong height = FLINT_ABS(fmpz_poly_max_bits(rur->eliminant)), length = rur->eliminant->length;
    for (size_t v = 0; v < rur->variables; v++) {
        height = DPL_MAX(height, FLINT_ABS(fmpz_poly_max_bits(rur->numerators + v)));
        height = DPL_MAX(height, (slong)fmpz_bits(rur->denominators + v));
    }
    slong affordable =
        rur->variables > 1 ? RECOGNITION_BUDGET / length / length / (slong)rur->variables : 0;
    return DPL_MAX(LEAST_BITS, DPL_MIN(2 * height + LEAST_BITS, affordable));
}

/* Takes over the number. */
static void push_root(dipol_solutions *solutions, dipol_algebraic *number, size_t multiplicity,
                      slong digits, slong least_bits) {
    dpl_point *point = dpl_solutions_push(solutions, multiplicity, digits);
    point->real = dipol_algebraic_is_real(number);
    point->origin = dpl_origin_retain(solutions->origin);
    point->root = number;
    point->bits = DPL_MAX(dpl_rounding_bits(digits), least_bits);
}

static dipol_status enclose_points(dipol_solutions *solutions, bool paired,
                                   dipol_context *context) {
    DPL_CLEANUP(dpl_levels_clear) dpl_levels known = {0};
    enclosing job = {solutions, paired, context};
    for (bool again = true; again;) {
        DPL_TRY(dpl_parallel(solutions->count, enclose_point, &job, context));
        DPL_TRY(dpl_recognise_rationals(&again, &known, solutions, context));
    }
    return DIPOL_OK;
}

dipol_status dpl_list_points(dipol_solutions *solutions, const dipol_solve_options *options,
                             dipol_context *context) {
    const dpl_rur *rur = solutions->origin->rur;
    DPL_OWNED(dipol_roots) roots = DPL_NEW(dipol_roots, 1);
    for (size_t k = 0; k < rur->part_count; k++)
        DPL_TRY(dpl_roots_add(roots, rur->parts + k, rur->multiplicities[k], options->method,
                              options->all, context));
    dpl_phase(context, "coordinates");
    slong bits = recognition_bits(rur);
    for (size_t i = 0; i < roots->count; i++)
        push_root(solutions, DPL_TAKE(roots->items[i].number), roots->items[i].multiplicity,
                  options->digits, bits);
    return enclose_points(solutions, true, context);
}

dipol_status dpl_solutions_add_root(dipol_solutions *solutions, const dpl_rur *rur,
                                    const dipol_algebraic *root, slong digits, bool exact,
                                    dipol_context *context) {
    DPL_OWNED(dipol_solutions) single = dpl_solutions_new(solutions->ring);
    single->certainty = solutions->certainty;
    single->origin = dpl_origin_new(dpl_rur_copy(rur), solutions->certainty == DIPOL_PROVED);
    push_root(single, dipol_algebraic_copy(root), 1, digits, recognition_bits(rur));
    DPL_TRY(enclose_points(single, false, context));
    if (exact)
        DPL_TRY(dpl_name_coordinates(single, true, context));
    dpl_solutions_push_copy(solutions, single->points, NULL);
    return DIPOL_OK;
}
