#include "numbers/real_point.h"

dpl_real_point *dpl_real_point_new(size_t variables) {
    dpl_real_point *point = DPL_NEW(dpl_real_point, 1);
    point->variables = variables;
    point->coordinates = DPL_NEW(dpl_real_number, variables);
    for (size_t v = 0; v < variables; v++) {
        fmpz_poly_init(point->coordinates[v].top);
        fmpz_poly_init(point->coordinates[v].bottom);
        fmpz_poly_one(point->coordinates[v].bottom);
    }
    return point;
}

dpl_real_point *dpl_real_point_select(const dpl_real_point *point, const size_t *sources,
                                      size_t variables) {
    dpl_real_point *selection = dpl_real_point_new(variables);
    selection->field = dpl_real_field_retain(point->field);
    for (size_t v = 0; v < variables; v++) {
        size_t source = sources ? sources[v] : v;
        if (source >= point->variables)
            continue;
        fmpz_poly_set(selection->coordinates[v].top, point->coordinates[source].top);
        fmpz_poly_set(selection->coordinates[v].bottom, point->coordinates[source].bottom);
    }
    return selection;
}

void dpl_real_point_free(dpl_real_point *point) {
    if (!point)
        return;
    for (size_t v = 0; v < point->variables; v++) {
        fmpz_poly_clear(point->coordinates[v].top);
        fmpz_poly_clear(point->coordinates[v].bottom);
    }
    dpl_free(point->coordinates);
    dpl_real_field_free(point->field);
    dpl_free(point);
}

bool dpl_real_point_rational(fmpq_t value, const dpl_real_point *point, size_t variable) {
    const dpl_real_number *number = point->coordinates + variable;
    if (number->top->length > 1 || number->bottom->length > 1)
        return false;
    fmpz_poly_get_coeff_fmpz(fmpq_numref(value), number->top, 0);
    fmpz_poly_get_coeff_fmpz(fmpq_denref(value), number->bottom, 0);
    return true;
}

bool dpl_real_point_generates(const dpl_real_point *point, size_t variable) {
    const dpl_real_number *number = point->coordinates + variable;
    return fmpz_poly_is_gen(number->top) && fmpz_poly_is_one(number->bottom);
}

void dpl_real_point_enclose(arb_t ball, const dpl_real_point *point, size_t variable, slong bits,
                            dipol_context *context) {
    DPL_LOCAL(arb, bottom);
    dpl_element_enclose(ball, point->coordinates[variable].top, bits, point->field, context);
    dpl_element_enclose(bottom, point->coordinates[variable].bottom, bits, point->field, context);
    arb_div(ball, ball, bottom, bits);
}

dipol_status dpl_real_point_compare(int *order, const dpl_real_point *a, size_t a_variable,
                                    const dpl_real_point *b, size_t b_variable,
                                    dipol_context *context) {
    enum { BITS = 192 };
    DPL_LOCAL(arb, left);
    DPL_LOCAL(arb, right);
    dpl_real_point_enclose(left, a, a_variable, BITS, context);
    dpl_real_point_enclose(right, b, b_variable, BITS, context);
    *order = arb_gt(left, right) - arb_lt(left, right);
    if (*order)
        return dpl_poll(context);
    DPL_OWNED(dipol_algebraic) first = NULL;
    DPL_OWNED(dipol_algebraic) second = NULL;
    DPL_TRY(dpl_real_point_coordinate(&first, a, a_variable, context));
    DPL_TRY(dpl_real_point_coordinate(&second, b, b_variable, context));
    return dipol_algebraic_compare(order, first, second, context);
}

dpl_real_poly *dpl_real_point_linear(const dpl_real_point *point, size_t variable) {
    dpl_real_poly *linear = dpl_real_poly_new(point->field, 2);
    fmpz_poly_neg(linear->coeffs, point->coordinates[variable].top);
    fmpz_poly_set(linear->coeffs + 1, point->coordinates[variable].bottom);
    return linear;
}

void dpl_real_point_set_rational(dpl_real_point *point, size_t variable, const fmpq_t value) {
    fmpz_poly_set_fmpz(point->coordinates[variable].top, fmpq_numref(value));
    fmpz_poly_set_fmpz(point->coordinates[variable].bottom, fmpq_denref(value));
}

/* For reduced coefficients, which are proportional if the root is rational. */
static bool rational_root(fmpq_t value, const dpl_real_poly *linear) {
    const fmpz_poly_struct *constant = linear->coeffs, *slope = linear->coeffs + 1;
    fmpq_zero(value);
    if (constant->length != slope->length)
        return !constant->length;
    DPL_LOCAL(fmpz_poly, rest);
    fmpq_set_fmpz_frac(value, fmpz_poly_lead(constant), fmpz_poly_lead(slope));
    fmpq_neg(value, value);
    fmpz_poly_scalar_mul_fmpz(rest, constant, fmpq_denref(value));
    fmpz_poly_scalar_addmul_fmpz(rest, slope, fmpq_numref(value));
    return !rest->length;
}

static slong size_of(const dpl_real_poly *linear) {
    return DPL_MAX(linear->coeffs[0].length, linear->coeffs[1].length) *
           (FLINT_BITS +
            DPL_MAX(dpl_dense_bits(linear->coeffs), dpl_dense_bits(linear->coeffs + 1)));
}

dipol_status dpl_real_point_solve(dpl_real_point *point, size_t variable,
                                  const dpl_real_poly *linear, dipol_context *context) {
    DPL_OWNED(dpl_real_poly) canonical = NULL;
    DPL_LOCAL(fmpq, value);
    DPL_TRY(dpl_poll(context));
    slong longest = DPL_MAX(linear->coeffs[0].length, linear->coeffs[1].length);
    if (longest > dpl_real_field_degree(point->field))
        DPL_TRY(dpl_real_poly_gcd(&canonical, linear, NULL, context));
    if (rational_root(value, canonical ? canonical : linear)) {
        dpl_real_point_set_rational(point, variable, value);
        return DIPOL_OK;
    }
    if (canonical && size_of(canonical) < size_of(linear))
        linear = canonical;
    int sign = dpl_element_sign(linear->coeffs + 1, point->field, context);
    DPL_TRY(dpl_poll(context));
    fmpz_poly_scalar_mul_si(point->coordinates[variable].top, linear->coeffs, -sign);
    fmpz_poly_scalar_mul_si(point->coordinates[variable].bottom, linear->coeffs + 1, sign);
    return DIPOL_OK;
}

void dpl_real_points_clear(dpl_real_points *points) {
    for (size_t i = 0; i < points->count; i++)
        dpl_real_point_free(points->items[i]);
    dpl_free(points->items);
    *points = (dpl_real_points){0};
}

void dpl_real_points_push(dpl_real_points *points, dpl_real_point *point) {
    DPL_RESERVE(points->items, points->capacity, points->count + 1);
    points->items[points->count++] = point;
}

void dpl_real_points_take(dpl_real_points *points, dpl_real_points *more) {
    for (size_t i = 0; i < more->count; i++)
        dpl_real_points_push(points, more->items[i]);
    more->count = 0;
}
