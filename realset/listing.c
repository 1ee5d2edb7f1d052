/* Each point becomes a root of a parametrisation of its own. */
#include "listing.h"

/* The coordinate as numerator / (denominator * slope). */
static dipol_status parametrise_coordinate(dpl_rur *rur, const fmpz_poly_t slope,
                                           const dpl_real_point *point, size_t variable,
                                           dipol_context *context) {
    fmpz_poly_struct *numerator = rur->numerators + variable;
    DPL_LOCAL(fmpq, factor);
    if (dpl_real_point_rational(factor, point, variable)) {
        fmpz_poly_set(numerator, slope);
    } else {
        DPL_OWNED(dpl_real_poly) linear = dpl_real_point_linear(point, variable);
        DPL_OWNED(dpl_real_poly) canonical = NULL;
        const fmpz_poly_struct *bottom = linear->coeffs + 1;
        DPL_LOCAL(fmpz_poly, left);
        DPL_LOCAL(fmpz_poly, right);
        fmpz_poly_primitive_part(left, bottom);
        fmpz_poly_primitive_part(right, slope);
        if (!fmpz_poly_equal(left, right) || linear->coeffs->length > slope->length)
            DPL_TRY(dpl_real_poly_gcd(&canonical, linear, NULL, context));
        const fmpz_poly_struct *coeffs = (canonical ? canonical : linear)->coeffs;
        fmpz_poly_neg(numerator, coeffs);
        fmpq_set_fmpz_frac(factor, fmpz_poly_lead(slope), fmpz_poly_lead(coeffs + 1));
    }
    fmpz_poly_scalar_mul_fmpz(numerator, numerator, fmpq_numref(factor));
    fmpz_set(rur->denominators + variable, fmpq_denref(factor));
    return DIPOL_OK;
}

static dipol_status add_point(dipol_solutions *solutions, const dpl_real_point *point,
                              const dipol_real_options *options, dipol_context *context) {
    size_t variables = solutions->ring->variables;
    DPL_OWNED(dpl_rur) rur = dpl_rur_new(variables, 1);
    DPL_LOCAL(fmpq, zero);
    DPL_LOCAL(fmpz_poly, slope);
    bool rational = true;
    for (size_t v = 0; v < variables; v++)
        rational &= dpl_real_point_rational(zero, point, v);
    fmpq_zero(zero);
    DPL_OWNED(dipol_algebraic)
    root =
        rational ? dpl_algebraic_new_rational(zero) : dipol_algebraic_copy(point->field->generator);
    if (rational)
        fmpz_poly_set_coeff_ui(rur->parts, 1, 1);
    else
        fmpz_poly_set(rur->parts, dpl_real_field_minimal(point->field));
    rur->multiplicities[0] = 1;
    dpl_rur_multiply_parts(rur, fmpq_numref(zero));
    fmpz_poly_derivative(slope, rur->eliminant);
    for (size_t v = 0; v < variables; v++)
        DPL_TRY(parametrise_coordinate(rur, slope, point, v, context));
    for (size_t v = 0; v < variables && _fmpz_vec_is_zero(rur->form, (slong)variables); v++)
        fmpz_set_ui(rur->form + v, dpl_real_point_generates(point, v));
    return dpl_solutions_add_root(solutions, rur, root, options->digits, options->exact, context);
}

dipol_status dpl_list_real_points(dipol_solutions **out, const dpl_real_points *points,
                                  const dipol_ring *ring, dipol_certainty certainty,
                                  const dipol_real_options *options, dipol_context *context) {
    options = dpl_real_options_or_default(options);
    DPL_TRY(dpl_check_digits(options->digits, context));
    DPL_OWNED(dipol_solutions) solutions = dpl_solutions_new(ring);
    solutions->certainty = certainty;
    for (size_t i = 0; i < points->count; i++)
        DPL_TRY(add_point(solutions, points->items[i], options, context));
    DPL_TRY(dpl_round_points(solutions, context));
    solutions->dimension = solutions->count ? 0 : -1;
    solutions->degree = solutions->distinct = solutions->real_count = solutions->count;
    *out = DPL_TAKE(solutions);
    return DIPOL_OK;
}
