/* Bounds the cost of multiplying out from the parsed text alone, by running the evaluation on sizes
 * in place of polynomials. Parameters count as variables. Cancellation is not foreseen. */
#include "read/meaning/meaning.h"
#include "read/meaning/sizes.h"

#include <math.h>

static const dpl_size one = {.terms = 1};

static dipol_status add_fraction(dpl_fraction_size *sum, dpl_fraction_size term, dpl_meter *gauge) {
    if (sum->bottom.has_variables)
        DPL_TRY(dpl_size_multiply(&term.top, sum->bottom, gauge));
    if (term.bottom.has_variables) {
        if (sum->top.terms)
            DPL_TRY(dpl_size_multiply(&sum->top, term.bottom, gauge));
        DPL_TRY(dpl_size_multiply(&sum->bottom, term.bottom, gauge));
    }
    dpl_size_add(&sum->top, &term.top);
    return DIPOL_OK;
}

static dipol_status measure_group(dpl_fraction_size *sum, const dpl_factor *group,
                                  dpl_meter *gauge);

static dpl_size size_of_name(size_t number, bool is_variable) {
    return (dpl_size){.terms = 1,
                      .lowest = 1,
                      .highest = 1,
                      .names = number < 64 ? (uint64_t)1 << number : 0,
                      .more_names = number >= 64,
                      .has_variables = is_variable};
}

/* A call is one variable, or else a number no longer than its arguments. These stay in memory. */
static dipol_status measure_call(dpl_fraction_size *of, const dpl_factor *call, dpl_meter *gauge) {
    const dpl_site *site = &gauge->tree->sites[call->site];
    size_t number = gauge->tree->names.count + 2 * (size_t)call->site;
    of->top = size_of_name(number, true);
    if (site->reciprocal)
        of->bottom = size_of_name(number + 1, true);
    for (const dpl_factor *group = call + 1; group <= call + call->value;
         group = dpl_factor_next(group)) {
        dpl_fraction_size argument;
        DPL_TRY(measure_group(&argument, group, gauge));
        DPL_TRY(dpl_size_check(gauge, &argument.top));
        gauge->kept +=
            dpl_size_bytes(gauge, &argument.top) + dpl_size_bytes(gauge, &argument.bottom);
        double digits = argument.top.digits + argument.top.common_digits;
        of->top.digits = DPL_MAX(of->top.digits, digits / DPL_MAX(site->index, 1));
    }
    return DIPOL_OK;
}

static dipol_status measure_operand(dpl_fraction_size *of, const dpl_factor *factor,
                                    dpl_meter *gauge) {
    *of = (dpl_fraction_size){one, one};
    if (factor->kind == DPL_FACTOR_GROUP)
        return measure_group(of, factor, gauge);
    if (factor->kind == DPL_FACTOR_CALL)
        return measure_call(of, factor, gauge);
    if (factor->kind == DPL_FACTOR_NAME) {
        of->top = size_of_name(factor->value,
                               gauge->tree->symbols[factor->value].role == DPL_ROLE_VARIABLE);
        return DIPOL_OK;
    }
    dpl_digit_counts digits = dpl_number_digits(gauge->tree, factor);
    of->top.digits = DPL_MAX(digits.top, digits.bottom);
    of->top.common_digits = digits.bottom;
    /* The number is formed in full even modulo p. */
    double words = of->top.digits / DPL_DIGITS_IN_WORD;
    gauge->work += dpl_product_cost(words, words) - 1;
    if (of->top.digits > DPL_DIGITS_MAX)
        return dpl_refuse(gauge->tree, factor->position,
                          "this number is past the limit of %d digits", DPL_DIGITS_MAX);
    return DIPOL_OK;
}

static dipol_status measure_factor(dpl_fraction_size *of, const dpl_factor *factor,
                                   dpl_meter *gauge) {
    DPL_TRY(measure_operand(of, factor, gauge));
    gauge->position = factor->position;
    DPL_TRY(dpl_size_raise(&of->top, abs(factor->exponent), gauge));
    if (of->bottom.has_variables)
        DPL_TRY(dpl_size_raise(&of->bottom, abs(factor->exponent), gauge));
    if (dpl_factor_power(factor) >= 0)
        return DIPOL_OK;
    if (of->top.has_variables) {
        *of = (dpl_fraction_size){of->bottom, of->top};
        return DIPOL_OK;
    }
    of->top.common_digits += of->top.digits;
    of->top.common_terms += log2(of->top.terms);
    DPL_TRY(dpl_size_multiply(&of->top, of->bottom, gauge));
    of->bottom = one;
    return DIPOL_OK;
}

static dipol_status measure_term(dpl_fraction_size *term, const dpl_factor *factor,
                                 const dpl_factor *end, dpl_meter *gauge) {
    *term = (dpl_fraction_size){one, one};
    for (; factor < end; factor = dpl_factor_next(factor)) {
        dpl_fraction_size value;
        DPL_TRY(measure_factor(&value, factor, gauge));
        if (dpl_factor_power(factor) < 0 && value.top.terms > 1 && !value.top.has_variables &&
            !term->top.has_variables) {
            /* A quotient of two polynomials in the parameters is stored as the pair. */
            value.top.highest = DPL_MAX(value.top.highest, term->top.highest);
            value.top.digits += term->top.digits;
            dpl_size_add(&term->top, &value.top);
        } else {
            DPL_TRY(dpl_size_multiply(&term->top, value.top, gauge));
        }
        if (value.bottom.has_variables)
            DPL_TRY(dpl_size_multiply(&term->bottom, value.bottom, gauge));
    }
    return DIPOL_OK;
}

/* The terms of the groups that are still open all wait in memory. */
static dipol_status measure_group(dpl_fraction_size *sum, const dpl_factor *group,
                                  dpl_meter *gauge) {
    const dpl_factor *end = dpl_factor_next(group);
    double memory = gauge->memory;
    size_t terms = 0;
    *sum = (dpl_fraction_size){.bottom = one};
    for (const dpl_factor *first = group + 1, *next; first < end; first = next, terms++) {
        dpl_fraction_size term;
        next = dpl_term_end(first, end);
        DPL_TRY(measure_term(&term, first, next, gauge));
        gauge->memory += dpl_size_bytes(gauge, &term.top);
        DPL_TRY(add_fraction(sum, term, gauge));
    }
    gauge->memory = memory;
    sum->top.digits += log10((double)terms);
    if (sum->top.highest == 0 && terms > 1)
        dpl_size_expose_denominators(&sum->top);
    dpl_size_cap(&sum->top, gauge);
    return dpl_poll(gauge->tree->context);
}

static dipol_status measure_equation(const dpl_equation *equation, dpl_meter *gauge) {
    const dpl_factor *factors = gauge->tree->factors;
    dpl_fraction_size left, right;
    DPL_TRY(measure_group(&left, factors + equation->left, gauge));
    if (equation->right != DPL_NO_GROUP) {
        DPL_TRY(measure_group(&right, factors + equation->right, gauge));
        DPL_TRY(add_fraction(&left, right, gauge));
        gauge->work += factors[equation->right].value; /* a chain uses its last side many times */
    }
    if (equation->relation != DIPOL_EQUAL)
        DPL_TRY(dpl_size_multiply(&left.top, left.bottom, gauge));
    DPL_TRY(dpl_size_check(gauge, &left.top));
    gauge->memory += dpl_size_bytes(gauge, &left.top);
    return DIPOL_OK;
}

dipol_status dpl_measure(const dpl_tree *tree, const dpl_equation *equations, size_t count,
                         const dipol_ring *ring, double degree_limit) {
    double bits = (double)fmpz_bits(ring->domain->characteristic);
    dpl_meter gauge = {tree, ring, degree_limit, bits ? bits * log10(2) : INFINITY, 0, 0, 0, 0};
    for (size_t i = 0; i < count; i++)
        DPL_TRY(measure_equation(&equations[i], &gauge));
    return DIPOL_OK;
}
