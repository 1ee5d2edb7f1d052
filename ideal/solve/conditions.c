/* The exact sign of a polynomial at a point. Ball arithmetic decides unless the value is near 0;
 * then algebra tells whether it is 0, and if not, more precision must show the sign. */
#include "numerical/boxed.h"
#include "parts/product.h"
#include "solve/solutions.h"

static bool is_rational_in(const dipol_poly *poly, const dpl_point *point) {
    for (size_t v = 0; v < poly->ring->variables; v++)
        if (!point->coordinates[v].rational && dipol_poly_degree_in(poly, v) > 0)
            return false;
    return true;
}

static dipol_status sign_at_rational(int *sign, const dipol_poly *poly, const dpl_point *point,
                                     dipol_context *context) {
    size_t variables = poly->ring->variables;
    DPL_SCRATCH mpq_t *values = DPL_NEW(mpq_t, variables);
    DPL_SCRATCH mpq_srcptr *pointers = DPL_NEW(mpq_srcptr, variables);
    for (size_t v = 0; v < variables; v++) {
        mpq_init(values[v]);
        fmpq_get_mpq(values[v], point->coordinates[v].value);
        pointers[v] = values[v];
    }
    DPL_LOCAL(mpq, value);
    dipol_status status = dipol_poly_evaluate(value, poly, pointers, context);
    *sign = point->real ? mpq_sgn(value) : mpq_sgn(value) != 0;
    for (size_t v = 0; v < variables; v++)
        mpq_clear(values[v]);
    return status;
}

int dpl_point_sign_on_boxes(const dpl_point *point, const dipol_poly *poly) {
    DPL_LOCAL(acb, sum);
    DPL_LOCAL(acb, product);
    DPL_LOCAL(acb, power);
    DPL_LOCAL(fmpq, coefficient);
    for (size_t term = 0; term < poly->length; term++) {
        const uint32_t *exponents = dpl_poly_monomial(poly, term);
        dpl_coeff_get_fmpq(coefficient, poly->coeffs + term, poly->ring->domain);
        acb_set_fmpq(product, coefficient, point->bits);
        for (size_t v = 0; v < poly->ring->variables; v++)
            if (exponents[v]) {
                acb_pow_ui(power, point->coordinates[v].box, exponents[v], point->bits);
                acb_mul(product, product, power, point->bits);
            }
        acb_add(sum, sum, product, point->bits);
    }
    if (!point->real)
        return !acb_contains_zero(sum);
    return arb_is_positive(acb_realref(sum)) - arb_is_negative(acb_realref(sum));
}

/* `poly` in the variables of the point that `point` was cut from. */
static dipol_status pull_back(dipol_poly *image, const dipol_poly *poly, const dpl_point *point,
                              dipol_context *context) {
    for (size_t term = 0; term < poly->length; term++) {
        dpl_coeff_set(dpl_poly_push(image, NULL), poly->coeffs + term, poly->ring->domain);
        const uint32_t *exponents = dpl_poly_monomial(poly, term);
        for (size_t v = 0; v < poly->ring->variables; v++) {
            if (!exponents[v])
                continue;
            if (point->variables[v] == DPL_DERIVED)
                return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED,
                                "a tie in %s cannot be decided, since it is not algebraic",
                                poly->ring->names[v]);
            dpl_poly_monomial(image, term)[point->variables[v]] += exponents[v];
        }
    }
    dpl_poly_normalise(image);
    return DIPOL_OK;
}

static dipol_status vanishes_at(bool *vanishes, const dipol_poly *poly, dpl_point *point,
                                dipol_context *context) {
    if (point->whole) {
        DPL_OWNED(dipol_poly) image = dipol_poly_new(point->whole->ring);
        DPL_TRY(pull_back(image, poly, point, context));
        int sign;
        DPL_TRY(dpl_point_sign(&sign, point->whole, image, context));
        *vanishes = !sign;
        return DIPOL_OK;
    }
    if (point->origin->product)
        return dpl_point_product_vanishes(vanishes, point, poly, context);
    if (!point->root)
        return dpl_zero_vanishes(vanishes, point, poly, context);
    const dpl_split *split;
    DPL_TRY(dpl_origin_split(&split, point->origin, poly, context));
    dpl_algebraic_choose(vanishes, split->common, split->rest, point->root, context);
    return dpl_poll(context);
}

dipol_status dpl_point_sign(int *sign, dpl_point *point, const dipol_poly *poly,
                            dipol_context *context) {
    DPL_TRY(dpl_poll(context));
    if (is_rational_in(poly, point))
        return sign_at_rational(sign, poly, point, context);
    *sign = dpl_point_sign_on_boxes(point, poly);
    bool vanishes = false;
    if (!*sign)
        DPL_TRY(vanishes_at(&vanishes, poly, point, context));
    while (!vanishes && !*sign && dpl_point_sharpen(point, 2 * point->bits, context))
        *sign = dpl_point_sign_on_boxes(point, poly);
    return dpl_poll(context);
}

dipol_status dpl_filter_points(dipol_solutions *solutions, const dipol_poly *poly,
                               dipol_relation relation, dipol_context *context) {
    dpl_phase(context, "conditions");
    DPL_SCRATCH bool *kept = DPL_NEW(bool, solutions->count);
    for (size_t i = 0; i < solutions->count; i++) {
        if (!solutions->points[i].real)
            continue;
        int sign;
        DPL_TRY(dpl_point_sign(&sign, &solutions->points[i], poly, context));
        kept[i] = relation & (sign < 0 ? DIPOL_LESS : sign ? DIPOL_GREATER : DIPOL_EQUAL);
    }
    dpl_solutions_keep(solutions, kept);
    return DIPOL_OK;
}
