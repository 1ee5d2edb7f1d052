/* From the roots of the eliminant to a box for each coordinate. A box cannot show that a coordinate
 * is rational, or 0: where it suggests so, a gcd with the eliminant decides. */
#include "solve/solutions.h"
#include "solve/substitution.h"

enum {
    GUARD_BITS = 16,
    LEAST_BITS = 128,
    COINCIDENCE_BITS = 24, /* a fraction that is nearer than chance by this much gets tested */
    RECOGNITION_BUDGET = 1 << 20
};

void dpl_coordinate_set_rational(dpl_coordinate *coordinate, const fmpq_t value, slong bits) {
    coordinate->rational = true;
    fmpq_set(coordinate->value, value);
    acb_set_fmpq(coordinate->box, value, bits + GUARD_BITS);
}

static void set_rational_point(dpl_point *point, const dipol_solutions *solutions) {
    const dpl_rur *rur = solutions->rur;
    DPL_LOCAL(fmpq, slope);
    DPL_LOCAL(fmpq, value);
    for (size_t v = 0; v < rur->variables; v++) {
        fmpq_set(value, point->root->value);
        if (!dpl_rur_form_is(rur, v)) {
            if (fmpq_is_zero(slope))
                fmpz_poly_evaluate_fmpq(slope, solutions->slope, point->root->value);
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

bool dpl_point_sharpen(dpl_point *point, slong bits, const dipol_solutions *solutions,
                       dipol_context *context) {
    const dpl_rur *rur = solutions->rur;
    bits = point->bits = DPL_MAX(point->bits, bits);
    DPL_LOCAL(acb, slope);
    DPL_LOCAL(acb, denominator);
    for (size_t v = 0; v < solutions->ring->variables; v++) {
        dpl_coordinate *coordinate = &point->coordinates[v];
        if (coordinate->rational) {
            acb_set_fmpq(coordinate->box, coordinate->value, bits + GUARD_BITS);
        } else if (!point->root->defining) {
            set_rational_point(point, solutions);
        } else if (dpl_rur_form_is(rur, v)) {
            if (!dpl_algebraic_sharpen(point->root, bits, context))
                return false;
            acb_set(coordinate->box, point->root->box);
        } else if (acb_rel_accuracy_bits(coordinate->box) < bits) {
            if (acb_is_zero(slope) &&
                !dpl_algebraic_evaluate_nonzero(slope, solutions->slope, point->root,
                                                bits + GUARD_BITS, context))
                return false;
            acb_mul_fmpz(denominator, slope, rur->denominators + v, bits + GUARD_BITS);
            if (!enclose_quotient(coordinate, rur->numerators + v, denominator, point, context))
                return false;
        }
    }
    return true;
}

typedef struct {
    dipol_solutions *solutions;
    dipol_context *context;
} enclosing;

/* A root above the real axis also serves its conjugate. */
static void enclose_point(size_t index, int worker, void *data) {
    (void)worker;
    const enclosing *job = data;
    dpl_point *point = &job->solutions->points[index];
    if (arb_is_negative(acb_imagref(point->root->home)))
        return;
    dpl_point_sharpen(point, 0, job->solutions, job->context);
    if (point->real)
        return;
    dpl_point *conjugate = point - 1;
    acb_conj(conjugate->root->box, point->root->box);
    for (size_t v = 0; v < job->solutions->ring->variables; v++)
        acb_conj(conjugate->coordinates[v].box, point->coordinates[v].box);
}

/* The eliminant, split by whether a coordinate has a value. */
typedef struct {
    size_t variable;
    fmpq_t value;
    fmpz_poly_t common, rest;
} level;

typedef struct {
    level *items;
    size_t count, capacity;
} levels;

static void levels_clear(levels *known) {
    for (size_t i = 0; i < known->count; i++) {
        fmpq_clear(known->items[i].value);
        fmpz_poly_clear(known->items[i].common);
        fmpz_poly_clear(known->items[i].rest);
    }
    dpl_free(known->items);
}

static dipol_status find_level(const level **found, levels *known, size_t variable,
                               const fmpq_t value, const dipol_solutions *solutions,
                               dipol_context *context) {
    for (size_t i = 0; i < known->count; i++)
        if (known->items[i].variable == variable && fmpq_equal(known->items[i].value, value)) {
            *found = &known->items[i];
            return DIPOL_OK;
        }
    DPL_RESERVE(known->items, known->capacity, known->count + 1);
    level *added = &known->items[known->count++];
    *found = added;
    added->variable = variable;
    fmpq_init(added->value);
    fmpq_set(added->value, value);
    fmpz_poly_init(added->common);
    fmpz_poly_init(added->rest);
    const dpl_rur *rur = solutions->rur;
    DPL_LOCAL(fmpz_poly, difference);
    DPL_LOCAL(fmpz, factor);
    fmpz_mul(factor, fmpq_numref(value), rur->denominators + variable);
    fmpz_poly_scalar_mul_fmpz(difference, rur->numerators + variable, fmpq_denref(value));
    fmpz_poly_scalar_submul_fmpz(difference, solutions->slope, factor);
    return dpl_dense_split(added->common, added->rest, rur->eliminant, difference, context);
}

/* The simplest fraction in the box, if it is much simpler than one would find there by chance. */
static bool suspect_value(fmpq_t value, const acb_t box, slong bits) {
    fmpq_zero(value);
    if (acb_contains_zero(box))
        return true;
    if (!arb_contains_zero(acb_imagref(box)))
        return false;
    DPL_LOCAL(fmpq, lower);
    DPL_LOCAL(fmpq, upper);
    dpl_ball_bounds(lower, upper, acb_realref(box));
    fmpq_simplest_between(value, lower, upper);
    return (slong)(fmpz_bits(fmpq_numref(value)) + fmpz_bits(fmpq_denref(value))) <
           bits - COINCIDENCE_BITS;
}

/* Sets `again` if a box about 0 belongs to a coordinate that is not 0. */
static dipol_status recognise_rationals(bool *again, levels *known, dipol_solutions *solutions,
                                        dipol_context *context) {
    DPL_LOCAL(fmpq, value);
    for (dpl_point *point = solutions->points; point < solutions->points + solutions->count;
         point++)
        for (size_t v = 0; v < solutions->ring->variables; v++) {
            dpl_coordinate *coordinate = &point->coordinates[v];
            if (coordinate->rational || dpl_rur_form_is(solutions->rur, v) ||
                !suspect_value(value, coordinate->box, point->bits))
                continue;
            const level *split;
            bool equal = false;
            DPL_TRY(find_level(&split, known, v, value, solutions, context));
            dpl_algebraic_choose(&equal, split->common, split->rest, point->root, context);
            DPL_TRY(dpl_poll(context));
            if (equal)
                dpl_coordinate_set_rational(coordinate, value, point->bits);
            else if (fmpq_is_zero(value))
                *again = coordinate->nonzero = true;
        }
    return DIPOL_OK;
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

dipol_status dpl_list_points(dipol_solutions *solutions, const dipol_solve_options *options,
                             dipol_context *context) {
    const dpl_rur *rur = solutions->rur;
    DPL_OWNED(dipol_roots) roots = DPL_NEW(dipol_roots, 1);
    for (size_t k = 0; k < rur->part_count; k++)
        DPL_TRY(dpl_roots_add(roots, rur->parts + k, rur->multiplicities[k], options->method,
                              options->all, context));
    dpl_phase(context, "coordinates");
    slong bits = DPL_MAX(dpl_digits_to_bits(options->digits) + GUARD_BITS, recognition_bits(rur));
    for (size_t i = 0; i < roots->count; i++) {
        dpl_root *root = &roots->items[i];
        dpl_point *point = dpl_solutions_push(solutions, root->multiplicity, options->digits);
        point->real = dipol_algebraic_is_real(root->number);
        point->root = DPL_TAKE(root->number);
        point->bits = bits;
    }
    DPL_CLEANUP(levels_clear) levels known = {0};
    for (bool again = true; again;) {
        again = false;
        DPL_TRY(dpl_parallel(solutions->count, enclose_point, &(enclosing){solutions, context},
                             context));
        DPL_TRY(recognise_rationals(&again, &known, solutions, context));
    }
    return DIPOL_OK;
}
