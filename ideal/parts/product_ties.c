/* Whether a polynomial vanishes at a point of a product.
 *
 * If it joins several factors, Liouville's inequality decides. Times the leading coefficients of
 * the coordinates' polynomials, its value is an algebraic integer. If that is not 0 and has N
 * conjugates, all below B, it is at least 1 / B^(N - 1). */
#include "parts/product.h"

#include <math.h>

/* Covers the rounding errors of the evaluation. */
enum { GUARD_BITS = 128, MOST_BITS = 1 << 28 };

/* The primitive polynomial that remains when the rational coordinates are put in. */
static dipol_status put_in_rationals(dipol_poly *poly, const dpl_point *point,
                                     dipol_context *context) {
    DPL_COEFF(value, poly->ring->domain);
    for (size_t v = 0; v < poly->ring->variables; v++) {
        if (!point->coordinates[v].rational || dipol_poly_degree_in(poly, v) <= 0 ||
            !dpl_coeff_set_fmpq(value, point->coordinates[v].value, poly->ring->domain))
            continue;
        DPL_OWNED(dipol_poly) constant = dpl_poly_new_constant(poly->ring, value);
        DPL_TRY(dipol_poly_substitute(poly, poly, v, constant, context));
    }
    dipol_poly_primitive(poly, poly);
    return DIPOL_OK;
}

/* The relative accuracy of the coordinates at which a ball about 0 means that the value is 0. */
static dipol_status decisive_bits(double *bits, dpl_point *point, const dipol_poly *poly,
                                  dipol_context *context) {
    const dpl_point_product *product = point->origin->product;
    DPL_LOCAL(fmpz, bound);
    DPL_LOCAL(fmpz_poly, annihilator);
    double height = 0;
    for (size_t term = 0; term < poly->length; term++)
        height = fmax(height, (double)fmpz_bits(&poly->coeffs[term].num));
    height += log2((double)poly->length);
    DPL_SCRATCH double *degrees = DPL_NEW(double, product->count);
    for (size_t v = 0; v < poly->ring->variables; v++) {
        long degree = dipol_poly_degree_in(poly, v);
        if (!degree)
            continue;
        DPL_TRY(dpl_coordinate_annihilator(annihilator, point, v, context));
        fmpz_poly_bound_roots(bound, annihilator);
        height +=
            (double)degree * (double)(fmpz_bits(bound) + fmpz_bits(fmpz_poly_lead(annihilator)));
        degrees[product->owners[v]] += log2((double)fmpz_poly_degree(annihilator));
    }
    double conjugates = 1;
    for (size_t i = 0; i < product->count; i++)
        conjugates *= fmin(ceil(exp2(degrees[i])), (double)product->factors[i]->distinct);
    *bits = (conjugates + 1) * height + GUARD_BITS;
    return DIPOL_OK;
}

static dipol_status vanishes_by_size(bool *vanishes, dpl_point *point, const dipol_poly *poly,
                                     dipol_context *context) {
    double bits;
    DPL_TRY(decisive_bits(&bits, point, poly, context));
    while ((*vanishes = !dpl_point_sign_on_boxes(point, poly)) && (double)point->bits < bits) {
        if (point->bits > MOST_BITS)
            return dpl_fail(context, DIPOL_ERROR_LIMIT, "a tie needs too many digits to decide");
        dpl_point_sharpen(point, (slong)fmin(4 * (double)point->bits, ceil(bits)), context);
        DPL_TRY(dpl_poll(context));
    }
    return DIPOL_OK;
}

dipol_status dpl_point_product_vanishes(bool *vanishes, dpl_point *point, const dipol_poly *poly,
                                        dipol_context *context) {
    const size_t *owners = point->origin->product->owners;
    DPL_OWNED(dipol_poly) rest = dipol_poly_copy(poly);
    DPL_TRY(put_in_rationals(rest, point, context));
    *vanishes = !rest->length;
    if (dpl_poly_is_constant(rest))
        return DIPOL_OK;
    size_t first = SIZE_MAX;
    for (size_t v = 0; v < rest->ring->variables; v++) {
        if (!dipol_poly_degree_in(rest, v))
            continue;
        first = DPL_MIN(first, v);
        if (owners[v] != owners[first])
            return vanishes_by_size(vanishes, point, rest, context);
    }
    dpl_point *source = dpl_point_product_source(point, first);
    int sign;
    DPL_TRY(dipol_poly_convert(rest, rest, source->ring, context));
    DPL_TRY(dpl_point_sign(&sign, source, rest, context));
    *vanishes = !sign;
    return DIPOL_OK;
}
