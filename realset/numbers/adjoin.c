/* A primitive element for Q(t) and a root r over it (Trager 1976): u = r + c t is a root of a
 * norm, and for all but finitely many integers c a gcd over Q(u) gives t in terms of u. */
#include "numbers/real_point.h"
#include "numbers/resultant.h"

enum { FIRST_BITS = 16 };

/* poly(u - shift t) as an integer polynomial in t and u: entry k is the coefficient of t^k. */
static dpl_real_poly *transpose(const dpl_real_poly *poly, slong shift) {
    slong length = 0;
    for (slong k = 0; k < poly->length; k++)
        length = DPL_MAX(length, poly->coeffs[k].length + (shift ? k : 0));
    dpl_real_poly *sum = dpl_real_poly_new(NULL, length);
    DPL_LOCAL(fmpz_poly, part);
    for (slong k = poly->length - 1; k >= 0; k--)
        for (slong j = length - 1; j >= 0; j--) {
            fmpz_poly_shift_left(sum->coeffs + j, sum->coeffs + j, 1);
            if (j < poly->coeffs[k].length)
                fmpz_poly_set_coeff_fmpz(sum->coeffs + j, 0, poly->coeffs[k].coeffs + j);
            if (j && shift) {
                fmpz_poly_scalar_mul_si(part, sum->coeffs + j - 1, shift);
                fmpz_poly_sub(sum->coeffs + j, sum->coeffs + j, part);
            }
        }
    while (sum->length && !sum->coeffs[sum->length - 1].length)
        fmpz_poly_clear(sum->coeffs + --sum->length);
    return sum;
}

/* The real roots of the norm, each with its minimal polynomial. */
static dipol_status norm_roots(dipol_roots *roots, const dpl_real_poly *table,
                               const dpl_real_field *field, dipol_context *context) {
    DPL_LOCAL(fmpz_poly, norm);
    DPL_LOCAL(fmpz_poly_factor, factors);
    if (!field || table->length == 1) {
        fmpz_poly_set(norm, table->coeffs);
    } else {
        DPL_OWNED(dpl_real_poly)
        minimal = dpl_real_poly_from_dense(NULL, dpl_real_field_minimal(field));
        DPL_TRY(dpl_plane_resultant(norm, minimal->coeffs, minimal->length, table->coeffs,
                                    table->length, context));
    }
    DPL_TRY(dpl_dense_factor(factors, norm, context));
    for (slong k = 0; k < factors->num; k++)
        DPL_TRY(dpl_roots_add(roots, factors->p + k, 1, DIPOL_ROOTS_AUTO, false, context));
    return DIPOL_OK;
}

typedef void enclosure(arb_t ball, slong bits, void *data, dipol_context *context);

/* The one among the roots that `enclose` closes in on. */
static dipol_status locate(dipol_algebraic **number, dipol_roots *roots, enclosure *enclose,
                           void *data, dipol_context *context) {
    DPL_LOCAL(arb, target);
    DPL_LOCAL(acb, box);
    for (slong bits = FIRST_BITS;; bits *= 2) {
        size_t candidates = 0, found = 0;
        enclose(target, bits, data, context);
        for (size_t i = 0; i < roots->count; i++) {
            dpl_algebraic_enclose(box, roots->items[i].number, bits);
            if (arb_overlaps(acb_realref(box), target)) {
                dpl_algebraic_sharpen(roots->items[i].number, bits, context);
                candidates++;
                found = i;
            }
        }
        DPL_TRY(dpl_poll(context));
        if (!candidates)
            return dpl_fail(context, DIPOL_ERROR_INTERNAL, "a number is not a root of its norm");
        if (candidates == 1) {
            *number = DPL_TAKE(roots->items[found].number);
            return DIPOL_OK;
        }
    }
}

typedef struct {
    const dpl_real_point *point;
    size_t variable;
    dpl_real_root *root;
    slong shift;
} target;

static void enclose_coordinate(arb_t ball, slong bits, void *data, dipol_context *context) {
    const target *self = data;
    dpl_real_point_enclose(ball, self->point, self->variable, bits, context);
}

static void enclose_sum(arb_t ball, slong bits, void *data, dipol_context *context) {
    const target *self = data;
    for (slong k = 0; k < bits / 2; k++)
        dpl_real_root_halve(self->root, context);
    dpl_real_root_enclose(ball, self->root, 2 * bits);
    if (!self->shift)
        return;
    dipol_algebraic *generator = self->point->field->generator;
    dpl_algebraic_sharpen(generator, bits, context);
    arb_addmul_si(ball, acb_realref(generator->box), self->shift, 2 * bits);
}

dipol_status dpl_real_point_coordinate(dipol_algebraic **number, const dpl_real_point *point,
                                       size_t variable, dipol_context *context) {
    DPL_LOCAL(fmpq, value);
    if (dpl_real_point_rational(value, point, variable)) {
        *number = dpl_algebraic_new_rational(value);
        return DIPOL_OK;
    }
    if (dpl_real_point_generates(point, variable)) {
        *number = dipol_algebraic_copy(point->field->generator);
        return DIPOL_OK;
    }
    DPL_OWNED(dpl_real_poly) linear = dpl_real_point_linear(point, variable);
    DPL_OWNED(dpl_real_poly) table = transpose(linear, 0);
    DPL_OWNED(dipol_roots) roots = DPL_NEW(dipol_roots, 1);
    DPL_TRY(norm_roots(roots, table, point->field, context));
    return locate(number, roots, enclose_coordinate, &(target){point, variable, NULL, 0}, context);
}

/* poly at the root of `linear`, times the power `degree` of its slope. */
static void compose(fmpz_poly_t out, const fmpz_poly_t poly, slong degree,
                    const dpl_real_poly *linear, dipol_context *context) {
    DPL_LOCAL(fmpz_poly, scale);
    fmpz_poly_one(scale);
    for (slong k = degree; k >= 0; k--) {
        dpl_element_mul(out, out, linear->coeffs, context);
        fmpz_poly_neg(out, out);
        if (k < poly->length)
            fmpz_poly_scalar_addmul_fmpz(out, scale, poly->coeffs + k);
        if (k)
            dpl_element_mul(scale, scale, linear->coeffs + 1, context);
    }
}

/* Rewrites the point in the field of `old`, a linear polynomial with the present generator as its
 * root. */
static dipol_status move_point(dpl_real_point *point, const dpl_real_poly *old,
                               dipol_context *context) {
    dpl_real_field_free(point->field);
    point->field = dpl_real_field_retain(old->field);
    for (size_t v = 0; v < point->variables; v++) {
        const dpl_real_number *number = point->coordinates + v;
        slong degree = DPL_MAX(number->top->length, number->bottom->length) - 1;
        if (!degree)
            continue;
        DPL_OWNED(dpl_real_poly) linear = dpl_real_poly_new(point->field, 2);
        compose(linear->coeffs, number->top, degree, old, context);
        compose(linear->coeffs + 1, number->bottom, degree, old, context);
        fmpz_poly_neg(linear->coeffs, linear->coeffs);
        dpl_real_poly_settle(linear);
        DPL_TRY(dpl_real_point_solve(point, v, linear, context));
    }
    return DIPOL_OK;
}

static dipol_status try_shift(bool *done, dpl_real_point *point, size_t variable,
                              dpl_real_root *root, slong shift, dipol_context *context) {
    DPL_OWNED(dpl_real_poly) table = transpose(root->poly, shift);
    DPL_OWNED(dipol_roots) roots = DPL_NEW(dipol_roots, 1);
    DPL_OWNED(dipol_algebraic) sum = NULL;
    DPL_TRY(norm_roots(roots, table, point->field, context));
    DPL_TRY(locate(&sum, roots, enclose_sum, &(target){point, variable, root, shift}, context));
    if (!sum->defining) {
        *done = !shift;
        dpl_real_point_set_rational(point, variable, sum->value);
        return DIPOL_OK;
    }
    DPL_OWNED(dpl_real_field) field = dpl_real_field_new(DPL_TAKE(sum));
    DPL_OWNED(dpl_real_poly) old = dpl_real_poly_new(field, 2);
    fmpz_poly_one(old->coeffs + 1);
    if (point->field) {
        DPL_OWNED(dpl_real_poly)
        minimal = dpl_real_poly_from_dense(field, dpl_real_field_minimal(point->field));
        table->field = dpl_real_field_retain(field);
        dpl_real_poly_settle(table);
        dpl_real_poly_free(DPL_TAKE(old));
        if (table->length)
            DPL_TRY(dpl_real_poly_gcd(&old, minimal, table, context));
    }
    *done = old && old->length == 2;
    if (!*done)
        return DIPOL_OK;
    DPL_TRY(move_point(point, old, context));
    /* r = u - shift t */
    DPL_OWNED(dpl_real_poly) linear = dpl_real_poly_new(field, 2);
    DPL_LOCAL(fmpz_poly, part);
    fmpz_poly_one(linear->coeffs + 1);
    if (shift)
        fmpz_poly_set(linear->coeffs + 1, old->coeffs + 1);
    fmpz_poly_shift_left(part, linear->coeffs + 1, 1);
    fmpz_poly_scalar_mul_si(linear->coeffs, old->coeffs, -shift);
    fmpz_poly_sub(linear->coeffs, linear->coeffs, part);
    dpl_real_poly_settle(linear);
    return dpl_real_point_solve(point, variable, linear, context);
}

dipol_status dpl_real_point_adjoin(dpl_real_point *point, size_t variable, dpl_real_root *root,
                                   dipol_context *context) {
    for (slong shift = 0;; shift = (shift <= 0) - shift) {
        if (!root->poly) {
            dpl_real_point_set_rational(point, variable, root->lower);
            return DIPOL_OK;
        }
        if (root->poly->length == 2)
            return dpl_real_point_solve(point, variable, root->poly, context);
        bool done = false;
        DPL_TRY(try_shift(&done, point, variable, root, shift, context));
        if (done)
            return DIPOL_OK;
    }
}
