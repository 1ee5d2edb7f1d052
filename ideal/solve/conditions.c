/* The exact sign of a polynomial at each real solution. Ball arithmetic decides unless the value is
 * near 0; then a gcd tells whether it is 0, and if not, more precision must show the sign. */
#include "solve/solutions.h"
#include "solve/substitution.h"

static bool is_rational_point(const dpl_point *point) {
    return !point->root || !point->root->defining;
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
    *sign = mpq_sgn(value);
    for (size_t v = 0; v < variables; v++)
        mpq_clear(values[v]);
    return status;
}

/* 0 if the boxes do not decide. */
static int sign_on_boxes(const dipol_poly *poly, const dpl_point *point) {
    DPL_LOCAL(arb, sum);
    DPL_LOCAL(arb, product);
    DPL_LOCAL(arb, power);
    DPL_LOCAL(fmpq, coefficient);
    for (size_t term = 0; term < poly->length; term++) {
        dpl_coeff_get_fmpq(coefficient, poly->coeffs + term, poly->ring->domain);
        arb_set_fmpq(product, coefficient, point->bits);
        for (size_t v = 0; v < poly->ring->variables; v++) {
            arb_pow_ui(power, acb_realref(point->coordinates[v].box),
                       dpl_poly_monomial(poly, term)[v], point->bits);
            arb_mul(product, product, power, point->bits);
        }
        arb_add(sum, sum, product, point->bits);
    }
    return arb_is_positive(sum) - arb_is_negative(sum);
}

/* `common` and `rest` split the eliminant by the zeros of `poly`, and are 0 until that is needed.
 */
static dipol_status sign_at(int *sign, fmpz_poly_t common, fmpz_poly_t rest, const dipol_poly *poly,
                            dpl_point *point, const dipol_solutions *solutions,
                            dipol_context *context) {
    if (is_rational_point(point))
        return sign_at_rational(sign, poly, point, context);
    *sign = sign_on_boxes(poly, point);
    if (*sign)
        return DIPOL_OK;
    if (!common->length)
        DPL_TRY(dpl_rur_split(common, rest, solutions->rur, poly, context));
    bool vanishes = false;
    dpl_algebraic_choose(&vanishes, common, rest, point->root, context);
    while (!vanishes && !*sign && dpl_point_sharpen(point, 2 * point->bits, solutions, context))
        *sign = sign_on_boxes(poly, point);
    return dpl_poll(context);
}

dipol_status dpl_filter_points(dipol_solutions *solutions, const dipol_poly *poly,
                               dipol_relation relation, dipol_context *context) {
    dpl_phase(context, "conditions");
    DPL_SCRATCH bool *kept = DPL_NEW(bool, solutions->count);
    DPL_LOCAL(fmpz_poly, common);
    DPL_LOCAL(fmpz_poly, rest);
    for (size_t i = 0; i < solutions->count && solutions->points[i].real; i++) {
        int sign;
        DPL_TRY(dpl_poll(context));
        DPL_TRY(sign_at(&sign, common, rest, poly, &solutions->points[i], solutions, context));
        kept[i] = relation & (sign < 0 ? DIPOL_LESS : sign ? DIPOL_GREATER : DIPOL_EQUAL);
    }
    dpl_solutions_keep(solutions, kept);
    return DIPOL_OK;
}
