#include "read/meaning/sizes.h"

#include <math.h>

/* In products of two small terms, and in bytes. docs/limits.md states them. */
static const double work_limit = 2e8, memory_limit = 1 << 30;

/* (a + b)! / (a! b!), or infinity once that is hopeless. */
static double binomial(double a, double b) {
    double value = 1;
    for (int i = 1; i <= DPL_MIN(a, b) && value < 1e18; i++)
        value = value * (DPL_MAX(a, b) + i) / i;
    return value < 1e18 ? value : INFINITY;
}

static double name_count(const dpl_meter *gauge, const dpl_size *of) {
    return DPL_MIN(__builtin_popcountll(of->names) + of->more_names,
                   (double)(gauge->tree->names.count + 2 * gauge->tree->site_count));
}

void dpl_size_cap(dpl_size *of, const dpl_meter *gauge) {
    double names = name_count(gauge, of), up_to_highest = binomial(names, of->highest);
    double below_lowest = of->lowest && up_to_highest < 1e15 ? binomial(names, of->lowest - 1) : 0;
    of->terms = DPL_MIN(of->terms, DPL_MAX(up_to_highest - below_lowest, 1));
}

static double words_of(const dpl_meter *gauge, const dpl_size *of) {
    return DPL_MIN(of->digits, gauge->residue_digits) / DPL_DIGITS_IN_WORD;
}

double dpl_size_bytes(const dpl_meter *gauge, const dpl_size *of) {
    size_t names = gauge->ring->variables + gauge->ring->domain->parameter_count;
    return of->terms * (16 + 4 * (double)names + 8 * words_of(gauge, of));
}

double dpl_product_cost(double words, double other_words) {
    return 1 + DPL_MAX(words, other_words) * DPL_MIN(DPL_MIN(words, other_words) + 1, 400) / 64;
}

dipol_status dpl_size_check(const dpl_meter *gauge, const dpl_size *of) {
    const dpl_tree *tree = gauge->tree;
    size_t position = gauge->position;
    if (of->highest > gauge->degree_limit)
        return dpl_refuse(tree, position, "the degree limit of %.0f is passed",
                          gauge->degree_limit);
    if (DPL_MIN(of->digits, gauge->residue_digits) > DPL_DIGITS_MAX)
        return dpl_refuse(tree, position, "a number would pass the limit of %d digits",
                          DPL_DIGITS_MAX);
    if (!(gauge->memory + gauge->kept + dpl_size_bytes(gauge, of) <= memory_limit))
        return dpl_refuse(tree, position,
                          "multiplying out would pass the expansion limit of %.0f MB",
                          memory_limit / (1 << 20));
    if (!(gauge->work <= work_limit))
        return dpl_refuse(tree, position,
                          "multiplying out would pass the expansion limit of %.0f million products",
                          work_limit / 1e6);
    return DIPOL_OK;
}

static void unite(dpl_size *into, const dpl_size *other) {
    into->names |= other->names;
    into->more_names += other->more_names;
    into->has_variables |= other->has_variables;
    into->common_digits += other->common_digits;
    into->common_terms += other->common_terms;
}

void dpl_size_expose_denominators(dpl_size *of) {
    of->digits += of->common_digits;
    of->terms *= exp2(of->common_terms);
    of->common_digits = of->common_terms = 0;
}

dipol_status dpl_size_multiply(dpl_size *product, dpl_size factor, dpl_meter *gauge) {
    bool both_sums = product->terms > 1 && factor.terms > 1;
    if (both_sums && product->has_variables && factor.has_variables) {
        dpl_size_expose_denominators(product);
        dpl_size_expose_denominators(&factor);
    }
    double pairs = product->terms * factor.terms;
    /* Products of single small terms cost no more than reading their text. */
    gauge->work += pairs * dpl_product_cost(words_of(gauge, product), words_of(gauge, &factor)) - 1;
    product->digits +=
        factor.digits + (both_sums ? log10(DPL_MIN(product->terms, factor.terms)) : 0);
    product->terms = pairs;
    product->lowest += factor.lowest;
    product->highest += factor.highest;
    unite(product, &factor);
    if (both_sums)
        dpl_size_cap(product, gauge);
    return dpl_size_check(gauge, product);
}

dipol_status dpl_size_raise(dpl_size *of, double exponent, dpl_meter *gauge) {
    if (exponent == 0)
        *of = (dpl_size){.terms = 1};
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
        gauge->work += dpl_product_cost(words / 2, words / 2) - 1;
        return dpl_size_check(gauge, of);
    }
    of->terms = binomial(base_terms - 1, exponent);
    dpl_size_cap(of, gauge);
    of->terms *= exp2(common_terms);
    /* The powers are reached one by one, and their lengths grow like a polynomial of this degree.
     */
    double growth = DPL_MIN(base_terms - 1, name_count(gauge, of));
    gauge->work += base_terms * of->terms * exponent / (growth + exponent / (exponent + 1)) *
                   dpl_product_cost(words, DPL_MIN(words / exponent + 2, words));
    return dpl_size_check(gauge, of);
}

void dpl_size_add(dpl_size *sum, const dpl_size *term) {
    sum->lowest = sum->terms ? DPL_MIN(sum->lowest, term->lowest) : term->lowest;
    sum->highest = DPL_MAX(sum->highest, term->highest);
    sum->digits = DPL_MAX(sum->digits, term->digits);
    sum->terms += term->terms;
    unite(sum, term);
}
