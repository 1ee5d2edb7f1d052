/* The rational univariate representation from traces (Rouillier 1999).
 *
 * The trace of h is the sum of h over the zeros, with multiplicity. So the traces of the powers of
 * a form t give its characteristic polynomial, and those of x * t^k give x as a function of t, if
 * it is one. A linear functional on the algebra is held as the coefficients of an fmpq_poly. */
#include "zerodim/exact_rur.h"

#include "zerodim/traces.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly_factor.h>

typedef struct {
    fmpq_poly_struct *items;
    size_t count;
} series_list;

static series_list *series_list_new(size_t count) {
    series_list *list = DPL_NEW(series_list, 1);
    *list = (series_list){DPL_NEW(fmpq_poly_struct, count), count};
    for (size_t i = 0; i < count; i++)
        fmpq_poly_init(&list->items[i]);
    return list;
}

static void series_list_free(series_list *list) {
    for (size_t i = 0; i < list->count; i++)
        fmpq_poly_clear(&list->items[i]);
    dpl_free(list->items);
    dpl_free(list);
}

DPL_DEFINE_OWNED(series_list)
DPL_DEFINE_LOCAL(fmpq_poly)
DPL_DEFINE_LOCAL(fmpz_poly_factor)

/* The functional's value at the element, times the denominators of both. */
static void pair_numerators(fmpz_t value, const fmpq_poly_t functional,
                            const dpl_element *element) {
    fmpz_zero(value);
    for (size_t i = 0; i < element->count && element->places[i] < functional->length; i++)
        fmpz_addmul(value, functional->coeffs + element->places[i], &element->numerators[i].num);
}

/* The functional h -> functional(e * h), where `rows` are those of multiplication by e. */
static void compose(fmpq_poly_t out, const fmpq_poly_t functional, dpl_element *const *rows,
                    size_t degree) {
    DPL_LOCAL(fmpq_poly, result);
    DPL_LOCAL(fmpz, scale);
    fmpq_poly_fit_length(result, (slong)degree);
    for (size_t i = 0; i < degree; i++)
        fmpz_lcm(result->den, result->den, &rows[i]->denominator.num);
    for (size_t i = 0; i < degree; i++) {
        pair_numerators(result->coeffs + i, functional, rows[i]);
        fmpz_divexact(scale, result->den, &rows[i]->denominator.num);
        fmpz_mul(result->coeffs + i, result->coeffs + i, scale);
    }
    fmpz_mul(result->den, result->den, functional->den);
    _fmpq_poly_set_length(result, (slong)degree);
    fmpq_poly_canonicalise(result);
    fmpq_poly_swap(out, result);
}

static dipol_status trace_functional(fmpq_poly_t trace, dipol_quotient *quotient,
                                     dipol_context *context) {
    DPL_OWNED(dpl_element) traces = NULL;
    DPL_TRY(dpl_quotient_traces(&traces, quotient, context));
    for (size_t i = traces->count; i--;)
        fmpq_poly_set_coeff_fmpz(trace, traces->places[i], &traces->numerators[i].num);
    fmpq_poly_scalar_div_fmpz(trace, trace, &traces->denominator.num);
    return DIPOL_OK;
}

/* The series whose coefficient k is functionals[k](element). */
static void values_at(fmpq_poly_t series, const series_list *functionals, size_t count,
                      const dpl_element *element) {
    DPL_LOCAL(fmpz, scale);
    fmpq_poly_zero(series);
    fmpq_poly_fit_length(series, (slong)count);
    for (size_t k = 0; k < count; k++)
        fmpz_lcm(series->den, series->den, functionals->items[k].den);
    for (size_t k = 0; k < count; k++) {
        pair_numerators(series->coeffs + k, &functionals->items[k], element);
        fmpz_divexact(scale, series->den, functionals->items[k].den);
        fmpz_mul(series->coeffs + k, series->coeffs + k, scale);
    }
    fmpz_mul(series->den, series->den, &element->denominator.num);
    _fmpq_poly_set_length(series, (slong)count);
    fmpq_poly_canonicalise(series);
}

/* The g with g(T) / f(T) = the sum over the zeros of multiplicity * element / (T - t). */
static void weighted_numerator(fmpq_poly_t numerator, const series_list *traces,
                               const fmpz_poly_t eliminant, const dpl_element *element) {
    slong degree = fmpz_poly_degree(eliminant);
    DPL_LOCAL(fmpq_poly, reversed);
    fmpq_poly_set_fmpz_poly(reversed, eliminant);
    fmpq_poly_reverse(reversed, reversed, degree + 1);
    values_at(numerator, traces, (size_t)degree, element);
    fmpq_poly_mullow(numerator, numerator, reversed, degree);
    fmpq_poly_reverse(numerator, numerator, degree);
}

/* The functional h -> trace(poly(t) * h). It is 0 exactly if poly(t) vanishes at every zero. */
static void trace_times(fmpq_poly_t functional, const series_list *traces, const fmpq_poly_t poly) {
    DPL_LOCAL(fmpq_poly, term);
    fmpq_poly_zero(functional);
    for (slong k = 0; k < poly->length; k++) {
        fmpq_poly_scalar_mul_fmpz(term, &traces->items[k], poly->coeffs + k);
        fmpq_poly_add(functional, functional, term);
    }
    fmpq_poly_scalar_div_fmpz(functional, functional, poly->den);
}

/* Divides the residues of numerator / f by the multiplicities. The largest part is what remains of
 * the others, so it needs no inverse. */
static void remove_multiplicities(fmpq_poly_t numerator, const dpl_rur *rur) {
    size_t largest = 0;
    for (size_t k = 1; k < rur->part_count; k++)
        if (rur->parts[k].length > rur->parts[largest].length)
            largest = k;
    DPL_LOCAL(fmpq_poly, others);
    DPL_LOCAL(fmpq_poly, part);
    DPL_LOCAL(fmpq_poly, cofactor);
    DPL_LOCAL(fmpq_poly, share);
    DPL_LOCAL(fmpq_poly, inverse);
    DPL_LOCAL(fmpq_poly, gcd);
    DPL_LOCAL(fmpq_poly, unused);
    for (size_t k = 0; k < rur->part_count; k++) {
        if (k == largest)
            continue;
        fmpq_poly_set_fmpz_poly(part, &rur->parts[k]);
        fmpq_poly_set_fmpz_poly(cofactor, rur->eliminant);
        fmpq_poly_div(cofactor, cofactor, part);
        fmpq_poly_rem(share, cofactor, part);
        fmpq_poly_xgcd(gcd, unused, inverse, part, share);
        fmpq_poly_rem(share, numerator, part);
        fmpq_poly_mul(share, share, inverse);
        fmpq_poly_rem(share, share, part);
        fmpq_poly_mul(share, share, cofactor);
        fmpq_poly_sub(numerator, numerator, share);
        fmpq_poly_scalar_div_ui(share, share, rur->multiplicities[k]);
        fmpq_poly_add(others, others, share);
    }
    fmpq_poly_scalar_div_ui(numerator, numerator, rur->multiplicities[largest]);
    fmpq_poly_add(numerator, numerator, others);
}

/* The eliminant and its parts, from the power sums of t. */
static dpl_rur *rur_from_power_sums(const series_list *traces, const dpl_element *one,
                                    size_t variables) {
    DPL_LOCAL(fmpq_poly, sums);
    DPL_LOCAL(fmpz_poly, characteristic);
    DPL_LOCAL(fmpz_poly_factor, parts);
    values_at(sums, traces, traces->count, one);
    fmpq_poly_power_sums_to_fmpz_poly(characteristic, sums);
    fmpz_poly_factor_squarefree(parts, characteristic);
    dpl_rur *rur = dpl_rur_new(variables, (size_t)parts->num);
    rur->degree = traces->count - 1;
    fmpz_poly_one(rur->eliminant);
    for (slong k = 0; k < parts->num; k++) {
        fmpz_poly_primitive_part(&rur->parts[k], parts->p + k);
        rur->multiplicities[k] = (size_t)parts->exp[k];
        fmpz_poly_mul(rur->eliminant, rur->eliminant, &rur->parts[k]);
    }
    return rur;
}

/* `traces` are the functionals h -> trace(t^k * h). Leaves `*result` NULL unless t separates. */
static dipol_status parametrise(dpl_rur **result, dipol_quotient *quotient,
                                const series_list *traces, dipol_context *context) {
    DPL_OWNED(dpl_element) one = dpl_element_new_unit(0, quotient->ring->domain);
    DPL_OWNED(dpl_rur) rur = rur_from_power_sums(traces, one, quotient->ring->variables);
    bool simple = (size_t)fmpz_poly_degree(rur->eliminant) == quotient->degree;
    DPL_LOCAL(fmpq_poly, numerator);
    DPL_LOCAL(fmpq_poly, weights);
    DPL_LOCAL(fmpq_poly, left);
    DPL_LOCAL(fmpq_poly, right);
    if (!simple) {
        weighted_numerator(numerator, traces, rur->eliminant, one);
        trace_times(weights, traces, numerator);
    }
    for (size_t v = 0; v < rur->variables; v++) {
        DPL_OWNED(dpl_element) coordinate = NULL;
        DPL_TRY(dpl_quotient_times_variable(&coordinate, quotient, v, one, context));
        weighted_numerator(numerator, traces, rur->eliminant, coordinate);
        if (!simple) {
            /* x is a function of t if x * g_1(t) = g_x(t) at every zero. */
            dpl_element *const *rows;
            DPL_TRY(dpl_quotient_rows(&rows, quotient, v, context));
            compose(left, weights, rows, quotient->degree);
            trace_times(right, traces, numerator);
            if (!fmpq_poly_equal(left, right))
                return DIPOL_OK;
            remove_multiplicities(numerator, rur);
        }
        fmpq_poly_get_numerator(&rur->numerators[v], numerator);
        fmpz_set(rur->denominators + v, numerator->den);
    }
    *result = DPL_TAKE(rur);
    return DIPOL_OK;
}

static dipol_status try_form(dpl_rur **rur, dipol_quotient *quotient, const fmpq_poly_t trace,
                             const dipol_poly *form, dipol_context *context) {
    DPL_OWNED(dpl_powers) powers = NULL;
    dpl_element *const *rows;
    DPL_TRY(dpl_powers_new(&powers, quotient, form, context));
    DPL_TRY(dpl_powers_rows(&rows, powers, context));
    DPL_OWNED(series_list) traces = series_list_new(quotient->degree + 1);
    fmpq_poly_set(&traces->items[0], trace);
    for (size_t k = 1; k < traces->count; k++) {
        DPL_TRY(dpl_poll(context));
        compose(&traces->items[k], &traces->items[k - 1], rows, quotient->degree);
    }
    return parametrise(rur, quotient, traces, context);
}

dipol_status dpl_exact_rur(dpl_rur **rur, const dipol_polys *basis, dipol_context *context) {
    *rur = NULL;
    const dipol_ring *ring = basis->ring;
    dpl_phase(context, "exact_parametrisation");
    DPL_OWNED(dipol_quotient) quotient = NULL;
    DPL_TRY(dipol_quotient_new(&quotient, basis, context));
    if (!quotient->degree || !ring->variables)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "there is no solution to parametrise");
    DPL_LOCAL(fmpq_poly, trace);
    DPL_TRY(trace_functional(trace, quotient, context));
    for (size_t attempt = 0; !*rur; attempt++) {
        DPL_OWNED(dipol_poly) form = attempt ? dpl_trial_form(ring, attempt - 1)
                                             : dpl_poly_new_variable(ring, ring->variables - 1);
        DPL_TRY(try_form(rur, quotient, trace, form, context));
        for (size_t term = 0; *rur && term < form->length; term++)
            for (size_t v = 0; v < ring->variables; v++)
                if (dpl_poly_monomial(form, term)[v])
                    fmpz_set((*rur)->form + v, &form->coeffs[term].num);
    }
    return DIPOL_OK;
}
