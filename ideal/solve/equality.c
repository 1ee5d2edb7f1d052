/* Equalities that no polynomial in the coordinates of one point expresses. A polynomial whose
 * derivative keeps to a rectangle without 0 on a box has at most one root there, so two of its
 * roots in such a box are the same. */
#include "numerical/boxed.h"
#include "parts/product.h"

#include DPL_ARB_HEADER(arb_fmpz_poly)

#include <flint/fmpq_poly.h>

DPL_DEFINE_LOCAL(fmpq_poly)

dipol_status dpl_coordinate_annihilator(fmpz_poly_t poly, dpl_point *point, size_t variable,
                                        dipol_context *context) {
    if (point->coordinates[variable].rational) {
        dpl_dense_set_linear(poly, point->coordinates[variable].value);
        return DIPOL_OK;
    }
    if (point->origin && point->origin->product)
        return dpl_coordinate_annihilator(poly, dpl_point_product_source(point, variable),
                                          point->origin->product->places[variable], context);
    if (point->origin && !point->root) {
        dpl_point *twin;
        DPL_TRY(dpl_zero_twin(&twin, point, context));
        return dpl_coordinate_annihilator(poly, twin, variable, context);
    }
    if (point->root)
        return dpl_origin_annihilator(poly, point->origin, point->root, point->ring, variable,
                                      context);
    if (point->variables[variable] == DPL_DERIVED)
        return dpl_fail(context, DIPOL_ERROR_UNSUPPORTED, "%s is not algebraic",
                        point->ring->names[variable]);
    return dpl_coordinate_annihilator(poly, point->whole, point->variables[variable], context);
}

static bool is_one_to_one(const fmpz_poly_t poly, const acb_t box, slong precision) {
    DPL_LOCAL(fmpz_poly, derivative);
    DPL_LOCAL(acb, slope);
    fmpz_poly_derivative(derivative, poly);
    arb_fmpz_poly_evaluate_acb(slope, derivative, box, precision);
    return !acb_contains_zero(slope);
}

/* The square-free polynomial whose real roots y are those for which `poly` vanishes at value + iy,
 * or for the imaginary part at y + i value. */
static void restrict_to_line(fmpz_poly_t line, const fmpz_poly_t poly, dipol_part part,
                             const fmpq_t value) {
    DPL_LOCAL(fmpq_poly, x);
    DPL_LOCAL(fmpq_poly, y);
    DPL_LOCAL(fmpq_poly, real);
    DPL_LOCAL(fmpq_poly, imaginary);
    DPL_LOCAL(fmpq_poly, first);
    DPL_LOCAL(fmpq_poly, second);
    fmpq_poly_set_fmpq(part == DIPOL_REAL_PART ? x : y, value);
    fmpq_poly_set_coeff_si(part == DIPOL_REAL_PART ? y : x, 1, 1);
    for (slong k = poly->length; k--;) {
        fmpq_poly_mul(first, real, y);
        fmpq_poly_mul(second, imaginary, y);
        fmpq_poly_mul(real, real, x);
        fmpq_poly_sub(real, real, second);
        fmpq_poly_add_fmpz(real, real, poly->coeffs + k);
        fmpq_poly_mul(imaginary, imaginary, x);
        fmpq_poly_add(imaginary, imaginary, first);
    }
    fmpq_poly_gcd(real, real, imaginary);
    fmpq_poly_get_numerator(line, real);
}

/* For a polynomial with at most one root, a simple one, in the ball. */
static bool has_root_in(const fmpz_poly_t poly, const arb_t ball) {
    DPL_LOCAL(fmpq, lower);
    DPL_LOCAL(fmpq, upper);
    DPL_LOCAL(fmpq, value);
    dpl_ball_bounds(lower, upper, ball);
    fmpz_poly_evaluate_fmpq(value, poly, lower);
    int sign = fmpq_sgn(value);
    fmpz_poly_evaluate_fmpq(value, poly, upper);
    return sign * fmpq_sgn(value) <= 0;
}

static dipol_status coordinate_equals(bool *equal, dpl_point *point, size_t variable,
                                      const fmpq_t value, dipol_context *context) {
    DPL_LOCAL(fmpz_poly, linear);
    dpl_dense_set_linear(linear, value);
    DPL_OWNED(dipol_poly) difference = dpl_poly_from_dense(point->ring, variable, linear);
    int sign;
    DPL_TRY(dpl_point_sign(&sign, point, difference, context));
    *equal = !sign;
    return DIPOL_OK;
}

dipol_status dpl_point_part_equals(bool *equal, dpl_point *point, size_t variable, dipol_part part,
                                   const fmpq_t value, dipol_context *context) {
    acb_srcptr box = point->coordinates[variable].box;
    bool imaginary = part == DIPOL_IMAGINARY_PART;
    if (acb_is_real(box)) {
        *equal = fmpq_is_zero(value);
        return imaginary ? DIPOL_OK : coordinate_equals(equal, point, variable, value, context);
    }
    arb_srcptr across = imaginary ? acb_imagref(box) : acb_realref(box);
    arb_srcptr along = imaginary ? acb_realref(box) : acb_imagref(box);
    DPL_LOCAL(fmpz_poly, poly);
    DPL_TRY(dpl_coordinate_annihilator(poly, point, variable, context));
    while ((*equal = arb_contains_fmpq(across, value)) && !is_one_to_one(poly, box, point->bits)) {
        dpl_point_sharpen(point, 2 * point->bits, context);
        DPL_TRY(dpl_poll(context));
    }
    if (*equal) {
        DPL_LOCAL(fmpz_poly, line);
        restrict_to_line(line, poly, part, value);
        *equal = has_root_in(line, along);
    }
    return DIPOL_OK;
}

static dipol_status coordinates_equal(bool *equal, dpl_point *a, dpl_point *b, size_t variable,
                                      dipol_context *context) {
    const dpl_coordinate *left = &a->coordinates[variable], *right = &b->coordinates[variable];
    if (left->rational)
        return coordinate_equals(equal, b, variable, left->value, context);
    if (right->rational)
        return coordinate_equals(equal, a, variable, right->value, context);
    DPL_LOCAL(fmpz_poly, poly);
    DPL_LOCAL(fmpz_poly, other);
    DPL_LOCAL(acb, both);
    DPL_TRY(dpl_coordinate_annihilator(poly, a, variable, context));
    DPL_TRY(dpl_coordinate_annihilator(other, b, variable, context));
    fmpz_poly_lcm(poly, poly, other);
    for (slong bits = DPL_MIN(a->bits, b->bits); (*equal = acb_overlaps(left->box, right->box));) {
        acb_union(both, left->box, right->box, bits);
        if (is_one_to_one(poly, both, bits))
            break;
        bits *= 2;
        dpl_point_sharpen(a, bits, context);
        dpl_point_sharpen(b, bits, context);
        DPL_TRY(dpl_poll(context));
    }
    return DIPOL_OK;
}

dipol_status dpl_points_equal(bool *equal, dpl_point *a, dpl_point *b, dipol_context *context) {
    size_t variables = a->ring->variables;
    *equal = true;
    for (size_t v = 0; v < variables && *equal; v++)
        *equal = acb_overlaps(a->coordinates[v].box, b->coordinates[v].box);
    for (size_t v = 0; v < variables && *equal; v++)
        DPL_TRY(coordinates_equal(equal, a, b, v, context));
    return DIPOL_OK;
}
