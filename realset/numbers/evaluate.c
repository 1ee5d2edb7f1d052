/* Polynomials at a point, by Horner's rule. Each coordinate's bottom is multiplied out to the
 * polynomial's degree in that variable, so all its parts get the same positive factor. */
#include "numbers/real_point.h"

typedef struct {
    const dpl_real_point *point;
    const dipol_poly *poly;
    uint32_t *degrees;
    size_t kept; /* the variable that takes no value, of which only `power` is wanted */
    uint32_t power;
    dipol_context *context;
} evaluation;
typedef evaluation evaluation_t[1];

static void evaluation_init(evaluation *job, const dpl_real_point *point, const dipol_poly *poly,
                            size_t kept, dipol_context *context) {
    *job = (evaluation){point, poly, DPL_NEW(uint32_t, point->variables), kept, 0, context};
    for (size_t i = 0; i < poly->length; i++)
        for (size_t v = 0; v < point->variables; v++)
            job->degrees[v] = DPL_MAX(job->degrees[v], dpl_poly_monomial(poly, i)[v]);
    dpl_spend(context, (double)poly->length / 2);
}

static void evaluation_clear(evaluation *job) {
    dpl_free(job->degrees);
}
DPL_DEFINE_LOCAL(evaluation)

static void multiply_by_power(fmpz_poly_t value, const fmpz_poly_t base, uint32_t exponent,
                              dipol_context *context) {
    if (!exponent || !value->length || fmpz_poly_is_one(base))
        return;
    if (exponent == 1) {
        dpl_element_mul(value, value, base, context);
        return;
    }
    DPL_LOCAL(fmpz_poly, square);
    dpl_element_mul(square, base, base, context);
    multiply_by_power(value, base, exponent % 2, context);
    multiply_by_power(value, square, exponent / 2, context);
}

/* The terms from `start` to `end` agree in the variables before `variable`, which are ignored. */
static void evaluate(fmpz_poly_t value, size_t start, size_t end, size_t variable,
                     const evaluation *job) {
    while (variable < job->point->variables && !job->degrees[variable])
        variable++;
    if (variable == job->point->variables) {
        fmpz_poly_set_fmpz(value, &job->poly->coeffs[start].num);
        return;
    }
    const dpl_real_number *number = job->point->coordinates + variable;
    DPL_LOCAL(fmpz_poly, inner);
    DPL_LOCAL(fmpz_poly, scale);
    fmpz_poly_zero(value);
    fmpz_poly_one(scale);
    uint32_t above = job->degrees[variable];
    for (size_t next = start; start < end; start = next) {
        uint32_t exponent = dpl_poly_monomial(job->poly, start)[variable];
        while (next < end && dpl_poly_monomial(job->poly, next)[variable] == exponent)
            next++;
        if (variable == job->kept) {
            if (exponent == job->power)
                evaluate(value, start, next, variable + 1, job);
            continue;
        }
        multiply_by_power(value, number->top, above - exponent, job->context);
        multiply_by_power(scale, number->bottom, above - exponent, job->context);
        evaluate(inner, start, next, variable + 1, job);
        multiply_by_power(inner, scale, 1, job->context);
        fmpz_poly_add(value, value, inner);
        above = exponent;
    }
    if (variable != job->kept)
        multiply_by_power(value, number->top, above, job->context);
}

void dpl_poly_enclose(arb_t sum, const dipol_poly *poly, arb_srcptr box, slong precision) {
    DPL_LOCAL(arb, product);
    DPL_LOCAL(arb, power);
    arb_zero(sum);
    for (size_t i = 0; i < poly->length; i++) {
        arb_set_round_fmpz(product, &poly->coeffs[i].num, precision);
        for (size_t v = 0; v < poly->ring->variables; v++) {
            arb_pow_ui(power, box + v, dpl_poly_monomial(poly, i)[v], precision);
            arb_mul(product, product, power, precision);
        }
        arb_add(sum, sum, product, precision);
    }
}

/* 0 if the balls do not decide. */
static int sign_in_balls(const dpl_real_point *point, const dipol_poly *poly,
                         dipol_context *context) {
    enum { BITS = 128 };
    DPL_LOCAL(arb_poly, box);
    DPL_LOCAL(arb, value);
    arb_poly_fit_length(box, (slong)point->variables);
    for (size_t v = 0; v < point->variables; v++)
        if (dipol_poly_degree_in(poly, v) > 0)
            dpl_real_point_enclose(box->coeffs + v, point, v, BITS, context);
    dpl_poly_enclose(value, poly, box->coeffs, BITS);
    return arb_is_positive(value) - arb_is_negative(value);
}

int dpl_real_point_sign(const dpl_real_point *point, const dipol_poly *poly,
                        dipol_context *context) {
    int sign = point->field ? sign_in_balls(point, poly, context) : 0;
    if (sign || !poly->length)
        return sign;
    DPL_LOCAL_WITH(evaluation, job, point, poly, SIZE_MAX, context);
    DPL_LOCAL(fmpz_poly, value);
    evaluate(value, 0, poly->length, 0, job);
    return dpl_element_sign(value, point->field, context);
}

dpl_real_poly *dpl_real_point_restrict(const dpl_real_point *point, const dipol_poly *poly,
                                       size_t variable, dipol_context *context) {
    DPL_LOCAL_WITH(evaluation, job, point, poly, variable, context);
    dpl_real_poly *rest = dpl_real_poly_new(point->field, (slong)job->degrees[variable] + 1);
    for (; poly->length && job->power < rest->length && !dpl_should_stop(context); job->power++)
        evaluate(rest->coeffs + job->power, 0, poly->length, 0, job);
    dpl_real_poly_settle(rest);
    return rest;
}

bool dpl_real_point_annuls(const dpl_real_point *point, const dipol_poly *poly, size_t first,
                           dipol_context *context) {
    DPL_LOCAL_WITH(evaluation, job, point, poly, SIZE_MAX, context);
    DPL_LOCAL(fmpz_poly, value);
    for (size_t start = 0, next = 0; start < poly->length; start = next) {
        while (next < poly->length &&
               !memcmp(dpl_poly_monomial(poly, start), dpl_poly_monomial(poly, next),
                       first * sizeof(uint32_t)))
            next++;
        evaluate(value, start, next, first, job);
        if (!dpl_element_is_zero(value, point->field))
            return false;
    }
    return true;
}
