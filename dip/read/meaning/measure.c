/* Bounds the cost of multiplying out from the parsed text alone, by running the evaluation on sizes
 * in place of polynomials. Parameters count as variables. Cancellation is not foreseen. */
#include "read/meaning/meaning.h"

#include <math.h>

/* In products of two small terms, and in bytes. docs/limits.md states them. */
static const double work_limit = 2e8, memory_limit = 1 << 30;
static const double digits_in_word = 19.2;

typedef struct {
    double terms;
    double lowest, highest; /* total degrees */
    double digits;          /* of the longest coefficient */
    uint64_t names;         /* which of the first 64 symbols occur */
    double more_names;      /* how many of the others, at most */
    bool has_variables;
    /* Denominators without variables stay inside the coefficients, and cost nothing until like
     * terms are added. These bound the common one: its digits, and the logarithm of its terms. */
    double common_digits, common_terms;
} size;

typedef struct {
    size top, bottom; /* the bottom is 1 unless it has variables */
} fraction_size;

typedef struct {
    const dpl_tree *tree;
    const dipol_ring *ring;
    double degree_limit, residue_digits;
    double work, memory, kept; /* memory that is given back after a sum, and memory that is not */
    size_t position;           /* what a refusal points at */
} meter;

static const size one = {.terms = 1};

/* (a + b)! / (a! b!), or infinity once that is hopeless. */
static double binomial(double a, double b) {
    double value = 1;
    for (int i = 1; i <= DPL_MIN(a, b) && value < 1e18; i++)
        value = value * (DPL_MAX(a, b) + i) / i;
    return value < 1e18 ? value : INFINITY;
}

static double name_count(const meter *gauge, const size *of) {
    return DPL_MIN(__builtin_popcountll(of->names) + of->more_names,
                   (double)(gauge->tree->names.count + 2 * gauge->tree->site_count));
}

/* No more terms than there are monomials of these degrees. */
static void cap_terms(size *of, const meter *gauge) {
    double names = name_count(gauge, of), up_to_highest = binomial(names, of->highest);
    double below_lowest = of->lowest && up_to_highest < 1e15 ? binomial(names, of->lowest - 1) : 0;
    of->terms = DPL_MIN(of->terms, DPL_MAX(up_to_highest - below_lowest, 1));
}

static double words_of(const meter *gauge, const size *of) {
    return DPL_MIN(of->digits, gauge->residue_digits) / digits_in_word;
}

static double bytes_of(const meter *gauge, const size *of) {
    size_t names = gauge->ring->variables + gauge->ring->domain->parameter_count;
    return of->terms * (16 + 4 * (double)names + 8 * words_of(gauge, of));
}

/* Schoolbook multiplication for short numbers, and a nearly linear one for long. */
static double product_cost(double words, double other_words) {
    return 1 + DPL_MAX(words, other_words) * DPL_MIN(DPL_MIN(words, other_words) + 1, 400) / 64;
}

static dipol_status check(const meter *gauge, const size *of) {
    const dpl_tree *tree = gauge->tree;
    size_t position = gauge->position;
    if (of->highest > gauge->degree_limit)
        return dpl_refuse(tree, position, "the degree limit of %.0f is passed",
                          gauge->degree_limit);
    if (DPL_MIN(of->digits, gauge->residue_digits) > DPL_DIGITS_MAX)
        return dpl_refuse(tree, position, "a number would pass the limit of %d digits",
                          DPL_DIGITS_MAX);
    if (!(gauge->memory + gauge->kept + bytes_of(gauge, of) <= memory_limit))
        return dpl_refuse(tree, position,
                          "multiplying out would pass the expansion limit of %.0f MB",
                          memory_limit / (1 << 20));
    if (!(gauge->work <= work_limit))
        return dpl_refuse(tree, position,
                          "multiplying out would pass the expansion limit of %.0f million products",
                          work_limit / 1e6);
    return DIPOL_OK;
}

static void unite(size *into, const size *other) {
    into->names |= other->names;
    into->more_names += other->more_names;
    into->has_variables |= other->has_variables;
    into->common_digits += other->common_digits;
    into->common_terms += other->common_terms;
}

/* Like terms are about to meet, so that their coefficients get the common denominator. */
static void expose_denominators(size *of) {
    of->digits += of->common_digits;
    of->terms *= exp2(of->common_terms);
    of->common_digits = of->common_terms = 0;
}

static dipol_status multiply(size *product, size factor, meter *gauge) {
    bool both_sums = product->terms > 1 && factor.terms > 1;
    if (both_sums && product->has_variables && factor.has_variables) {
        expose_denominators(product);
        expose_denominators(&factor);
    }
    double pairs = product->terms * factor.terms;
    /* Products of single small terms cost no more than reading their text. */
    gauge->work += pairs * product_cost(words_of(gauge, product), words_of(gauge, &factor)) - 1;
    product->digits +=
        factor.digits + (both_sums ? log10(DPL_MIN(product->terms, factor.terms)) : 0);
    product->terms = pairs;
    product->lowest += factor.lowest;
    product->highest += factor.highest;
    unite(product, &factor);
    if (both_sums)
        cap_terms(product, gauge);
    return check(gauge, product);
}

static dipol_status raise_to(size *of, double exponent, meter *gauge) {
    if (exponent == 0)
        *of = one;
    if (exponent <= 1)
        return DIPOL_OK;
    double base_terms = of->terms, common_terms = of->common_terms * log2(exponent + 1);
    of->digits =
        exponent * (of->digits + (base_terms > 1 ? of->common_digits : 0) + log10(base_terms));
    of->common_digits *= exponent;
    of->lowest *= exponent;
    of->highest *= exponent;
    of->common_terms = common_terms;
    double words = words_of(gauge, of);
    if (base_terms == 1) {
        gauge->work += product_cost(words / 2, words / 2) - 1;
        return check(gauge, of);
    }
    of->terms = binomial(base_terms - 1, exponent);
    cap_terms(of, gauge);
    of->terms *= exp2(common_terms);
    /* The powers are reached one by one, and their lengths grow like a polynomial of this degree.
     */
    double growth = DPL_MIN(base_terms - 1, name_count(gauge, of));
    gauge->work += base_terms * of->terms * exponent / (growth + exponent / (exponent + 1)) *
                   product_cost(words, DPL_MIN(words / exponent + 2, words));
    return check(gauge, of);
}

static void add(size *sum, const size *term) {
    sum->lowest = sum->terms ? DPL_MIN(sum->lowest, term->lowest) : term->lowest;
    sum->highest = DPL_MAX(sum->highest, term->highest);
    sum->digits = DPL_MAX(sum->digits, term->digits);
    sum->terms += term->terms;
    unite(sum, term);
}

static dipol_status add_fraction(fraction_size *sum, fraction_size term, meter *gauge) {
    if (sum->bottom.has_variables)
        DPL_TRY(multiply(&term.top, sum->bottom, gauge));
    if (term.bottom.has_variables) {
        if (sum->top.terms)
            DPL_TRY(multiply(&sum->top, term.bottom, gauge));
        DPL_TRY(multiply(&sum->bottom, term.bottom, gauge));
    }
    add(&sum->top, &term.top);
    return DIPOL_OK;
}

static dipol_status measure_group(fraction_size *sum, const dpl_factor *group, meter *gauge);

static size size_of_name(size_t number, bool is_variable) {
    return (size){.terms = 1,
                  .lowest = 1,
                  .highest = 1,
                  .names = number < 64 ? (uint64_t)1 << number : 0,
                  .more_names = number >= 64,
                  .has_variables = is_variable};
}

/* A call is one variable, or else a number no longer than its arguments. These stay in memory. */
static dipol_status measure_call(fraction_size *of, const dpl_factor *call, meter *gauge) {
    const dpl_site *site = &gauge->tree->sites[call->site];
    size_t number = gauge->tree->names.count + 2 * (size_t)call->site;
    of->top = size_of_name(number, true);
    if (site->reciprocal)
        of->bottom = size_of_name(number + 1, true);
    for (const dpl_factor *group = call + 1; group <= call + call->value;
         group = dpl_factor_next(group)) {
        fraction_size argument;
        DPL_TRY(measure_group(&argument, group, gauge));
        DPL_TRY(check(gauge, &argument.top));
        gauge->kept += bytes_of(gauge, &argument.top) + bytes_of(gauge, &argument.bottom);
        double digits = argument.top.digits + argument.top.common_digits;
        of->top.digits = DPL_MAX(of->top.digits, digits / DPL_MAX(site->index, 1));
    }
    return DIPOL_OK;
}

static dipol_status measure_operand(fraction_size *of, const dpl_factor *factor, meter *gauge) {
    *of = (fraction_size){one, one};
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
    double words = of->top.digits / digits_in_word;
    gauge->work += product_cost(words, words) - 1;
    if (of->top.digits > DPL_DIGITS_MAX)
        return dpl_refuse(gauge->tree, factor->position,
                          "this number is past the limit of %d digits", DPL_DIGITS_MAX);
    return DIPOL_OK;
}

static dipol_status measure_factor(fraction_size *of, const dpl_factor *factor, meter *gauge) {
    DPL_TRY(measure_operand(of, factor, gauge));
    gauge->position = factor->position;
    DPL_TRY(raise_to(&of->top, abs(factor->exponent), gauge));
    if (of->bottom.has_variables)
        DPL_TRY(raise_to(&of->bottom, abs(factor->exponent), gauge));
    if (dpl_factor_power(factor) >= 0)
        return DIPOL_OK;
    if (of->top.has_variables) {
        *of = (fraction_size){of->bottom, of->top};
        return DIPOL_OK;
    }
    of->top.common_digits += of->top.digits;
    of->top.common_terms += log2(of->top.terms);
    DPL_TRY(multiply(&of->top, of->bottom, gauge));
    of->bottom = one;
    return DIPOL_OK;
}

static dipol_status measure_term(fraction_size *term, const dpl_factor *factor,
                                 const dpl_factor *end, meter *gauge) {
    *term = (fraction_size){one, one};
    for (; factor < end; factor = dpl_factor_next(factor)) {
        fraction_size value;
        DPL_TRY(measure_factor(&value, factor, gauge));
        if (dpl_factor_power(factor) < 0 && value.top.terms > 1 && !value.top.has_variables &&
            !term->top.has_variables) {
            /* A quotient of two polynomials in the parameters is stored as the pair. */
            value.top.highest = DPL_MAX(value.top.highest, term->top.highest);
            value.top.digits += term->top.digits;
            add(&term->top, &value.top);
        } else {
            DPL_TRY(multiply(&term->top, value.top, gauge));
        }
        if (value.bottom.has_variables)
            DPL_TRY(multiply(&term->bottom, value.bottom, gauge));
    }
    return DIPOL_OK;
}

/* The terms of the groups that are still open all wait in memory. */
static dipol_status measure_group(fraction_size *sum, const dpl_factor *group, meter *gauge) {
    const dpl_factor *end = dpl_factor_next(group);
    double memory = gauge->memory;
    size_t terms = 0;
    *sum = (fraction_size){.bottom = one};
    for (const dpl_factor *first = group + 1, *next; first < end; first = next, terms++) {
        fraction_size term;
        next = dpl_term_end(first, end);
        DPL_TRY(measure_term(&term, first, next, gauge));
        gauge->memory += bytes_of(gauge, &term.top);
        DPL_TRY(add_fraction(sum, term, gauge));
    }
    gauge->memory = memory;
    sum->top.digits += log10((double)terms);
    if (sum->top.highest == 0 && terms > 1)
        expose_denominators(&sum->top);
    cap_terms(&sum->top, gauge);
    return dpl_poll(gauge->tree->context);
}

static dipol_status measure_equation(const dpl_equation *equation, meter *gauge) {
    const dpl_factor *factors = gauge->tree->factors;
    fraction_size left, right;
    DPL_TRY(measure_group(&left, factors + equation->left, gauge));
    if (equation->right != DPL_NO_GROUP) {
        DPL_TRY(measure_group(&right, factors + equation->right, gauge));
        DPL_TRY(add_fraction(&left, right, gauge));
        gauge->work += factors[equation->right].value; /* a chain uses its last side many times */
    }
    if (equation->relation != DIPOL_EQUAL)
        DPL_TRY(multiply(&left.top, left.bottom, gauge));
    DPL_TRY(check(gauge, &left.top));
    gauge->memory += bytes_of(gauge, &left.top);
    return DIPOL_OK;
}

dipol_status dpl_measure(const dpl_tree *tree, const dpl_equation *equations, size_t count,
                         const dipol_ring *ring, double degree_limit) {
    double bits = (double)fmpz_bits(ring->domain->characteristic);
    meter gauge = {tree, ring, degree_limit, bits ? bits * log10(2) : INFINITY, 0, 0, 0, 0};
    for (size_t i = 0; i < count; i++)
        DPL_TRY(measure_equation(&equations[i], &gauge));
    return DIPOL_OK;
}
