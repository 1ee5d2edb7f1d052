/* Nothing is reduced modulo the eliminant on the way: that would lengthen the coefficients by far
 * more than it saves in degree. */
#include "solve/substitution.h"
#include "dense/dense_factors.h"

typedef struct {
    const dpl_rur *rur;
    const dipol_poly *poly; /* primitive, in lex */
    fmpz_t common;          /* multiple of the denominators */
    fmpz_poly_t divisor;    /* common * f' */
    dipol_context *context;
} substitution;

static void substitution_clear(substitution *job) {
    fmpz_clear(job->common);
    fmpz_poly_clear(job->divisor);
}

static dipol_status multiply_by_power(fmpz_poly_t value, const fmpz_poly_t base, ulong exponent,
                                      dipol_context *context) {
    if (!exponent || !value->length)
        return DIPOL_OK;
    double length = (double)value->length + (double)exponent * (double)base->length;
    double bits = (double)FLINT_ABS(fmpz_poly_max_bits(value)) +
                  (double)exponent * (double)FLINT_ABS(fmpz_poly_max_bits(base));
    if (length * bits > 0x1p36)
        return dpl_fail(context, DIPOL_ERROR_LIMIT,
                        "putting the solutions into a polynomial exactly would take over 8 GB");
    DPL_TRY(dpl_poll_allocation(context, (size_t)(length * bits / 8)));
    DPL_LOCAL(fmpz_poly, power);
    fmpz_poly_pow(power, base, exponent);
    fmpz_poly_mul(value, value, power);
    return DIPOL_OK;
}

/* Horner's rule in `variable` for the terms from `start` to `end`, which agree in the variables
 * before it. The result is their value times divisor^degree, for the least `degree` possible. */
static dipol_status substitute_terms(fmpz_poly_t value, ulong *degree, size_t start, size_t end,
                                     size_t variable, const substitution *job) {
    *degree = 0;
    if (variable == job->rur->variables) {
        fmpz_poly_set_fmpz(value, &job->poly->coeffs[start].num);
        return DIPOL_OK;
    }
    DPL_LOCAL(fmpz_poly, numerator);
    DPL_LOCAL(fmpz_poly, inner);
    DPL_LOCAL(fmpz, factor);
    if (dpl_poly_monomial(job->poly, start)[variable]) {
        fmpz_divexact(factor, job->common, job->rur->denominators + variable);
        fmpz_poly_scalar_mul_fmpz(numerator, job->rur->numerators + variable, factor);
    }
    fmpz_poly_zero(value);
    for (size_t next = start; start < end; start = next) {
        uint32_t exponent = dpl_poly_monomial(job->poly, start)[variable];
        while (next < end && dpl_poly_monomial(job->poly, next)[variable] == exponent)
            next++;
        ulong inner_degree;
        DPL_TRY(substitute_terms(inner, &inner_degree, start, next, variable + 1, job));
        ulong both = DPL_MAX(*degree, inner_degree);
        DPL_TRY(multiply_by_power(value, job->divisor, both - *degree, job->context));
        DPL_TRY(multiply_by_power(inner, job->divisor, both - inner_degree, job->context));
        fmpz_poly_add(value, value, inner);
        exponent -= next < end ? dpl_poly_monomial(job->poly, next)[variable] : 0;
        DPL_TRY(multiply_by_power(value, numerator, exponent, job->context));
        *degree = both + exponent;
    }
    return DIPOL_OK;
}

dipol_status dpl_rur_substitute(fmpz_poly_t value, const dpl_rur *rur, const dipol_poly *poly,
                                dipol_context *context) {
    fmpz_poly_zero(value);
    if (!poly->length)
        return DIPOL_OK;
    DPL_OWNED(dipol_ring) lex = dipol_ring_new_ordered(poly->ring, DIPOL_LEX);
    DPL_OWNED(dipol_poly) sorted = dpl_poly_reordered(poly, lex);
    dipol_poly_primitive(sorted, sorted);
    DPL_CLEANUP(substitution_clear)
    substitution job = {.rur = rur, .poly = sorted, .context = context};
    fmpz_init_set_ui(job.common, 1);
    for (size_t v = 0; v < rur->variables; v++)
        if (dipol_poly_degree_in(poly, v) > 0)
            fmpz_lcm(job.common, job.common, rur->denominators + v);
    fmpz_poly_init(job.divisor);
    fmpz_poly_derivative(job.divisor, rur->eliminant);
    fmpz_poly_scalar_mul_fmpz(job.divisor, job.divisor, job.common);
    ulong degree;
    return substitute_terms(value, &degree, 0, sorted->length, 0, &job);
}

dipol_status dpl_rur_split(fmpz_poly_t common, fmpz_poly_t rest, const dpl_rur *rur,
                           const dipol_poly *poly, dipol_context *context) {
    DPL_LOCAL(fmpz_poly, value);
    DPL_TRY(dpl_rur_substitute(value, rur, poly, context));
    return dpl_dense_split(common, rest, rur->eliminant, value, context);
}

bool dpl_rur_form_is(const dpl_rur *rur, size_t variable) {
    for (size_t v = 0; v < rur->variables; v++)
        if (!fmpz_equal_si(rur->form + v, v == variable))
            return false;
    return true;
}
