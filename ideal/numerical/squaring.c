#include "numerical/squaring.h"

#include <math.h>

/* A substitution may turn one term into so many. */
static const double MOST_EXPANSION = 256;
enum { MULTIPLIER_RANGE = 1 << 10 };

static int compare_leads(const dipol_poly *a, const dipol_poly *b) {
    return dpl_exponents_compare(a->exponents, b->exponents, a->ring);
}

/* poly += factor * other */
static void add_multiple(dipol_poly *poly, const dpl_coeff *factor, const dipol_poly *other) {
    DPL_OWNED(dipol_poly) multiple = dipol_poly_copy(other);
    dpl_poly_scale(multiple, factor);
    dpl_poly_add(poly, poly, multiple);
}

/* A monic basis of their linear span with distinct leading monomials. */
static dipol_status echelon_form(dipol_polys **rows, dipol_context *context) {
    DPL_OWNED(dipol_polys) given = DPL_TAKE(*rows);
    dipol_polys *basis = *rows = dipol_polys_new(given->ring);
    DPL_COEFF(factor, given->ring->domain);
    for (size_t i = 0; i < given->count; i++) {
        DPL_TRY(dpl_poll(context));
        dipol_poly *poly = given->items[i];
        for (size_t k = 0; k < basis->count && poly->length;) {
            if (compare_leads(poly, basis->items[k++]))
                continue;
            dpl_coeff_neg(factor, poly->coeffs, given->ring->domain);
            add_multiple(poly, factor, basis->items[k - 1]);
            k = 0;
        }
        dipol_poly_monic(poly, poly);
        if (poly->length)
            dpl_polys_push(basis, DPL_TAKE(given->items[i]));
    }
    return DIPOL_OK;
}

static size_t leading_variable(const dipol_poly *linear) {
    size_t variable = 0;
    while (!linear->exponents[variable])
        variable++;
    return variable;
}

/* The shortest linear row that is safe to substitute, or rows->count. */
static size_t choose_linear(const dipol_polys *rows) {
    size_t best = rows->count;
    for (size_t i = 0; i < rows->count; i++) {
        const dipol_poly *row = rows->items[i];
        if (dipol_poly_degree(row) != 1 ||
            (best < rows->count && row->length >= rows->items[best]->length))
            continue;
        long degree = 0;
        for (size_t k = 0; k < rows->count; k++)
            degree = DPL_MAX(degree, dipol_poly_degree_in(rows->items[k], leading_variable(row)));
        if (pow((double)row->length - 1, (double)degree) < MOST_EXPANSION + 0.5)
            best = i;
    }
    return best;
}

static dipol_status substitute_row(dipol_polys *rows, const dipol_poly *linear,
                                   dipol_context *context) {
    size_t variable = leading_variable(linear);
    DPL_OWNED(dipol_poly) value = dpl_poly_new_variable(rows->ring, variable);
    DPL_OWNED(dipol_poly) monic = dipol_poly_new(rows->ring);
    dipol_poly_monic(monic, linear);
    dpl_poly_sub(value, value, monic);
    for (size_t i = 0; i < rows->count; i++)
        if (dipol_poly_degree_in(rows->items[i], variable) > 0)
            DPL_TRY(
                dipol_poly_substitute(rows->items[i], rows->items[i], variable, value, context));
    return DIPOL_OK;
}

dipol_status dpl_collapse(dipol_polys **collapsed, const dipol_polys *equations,
                          dipol_context *context) {
    *collapsed = NULL;
    DPL_OWNED(dipol_polys) rows = dipol_polys_copy(equations);
    DPL_OWNED(dipol_polys) solved = dipol_polys_new(equations->ring);
    for (;;) {
        if (choose_linear(rows) == rows->count)
            DPL_TRY(echelon_form(&rows, context));
        size_t chosen = choose_linear(rows);
        if (chosen == rows->count)
            break;
        dpl_polys_push(solved, dipol_poly_copy(rows->items[chosen]));
        DPL_TRY(substitute_row(rows, solved->items[solved->count - 1], context));
    }
    dpl_polys_extend(solved, rows);
    *collapsed = dpl_polys_primitive(solved);
    return DIPOL_OK;
}

static int compare_degrees(const void *left, const void *right, DPL_UNUSED const void *data) {
    long a = dipol_poly_degree(*(dipol_poly *const *)left);
    long b = dipol_poly_degree(*(dipol_poly *const *)right);
    return (a < b) - (a > b);
}

static slong longest_coefficient(const dipol_poly *poly) {
    slong bits = 0;
    for (size_t term = 0; term < poly->length; term++)
        bits = DPL_MAX(bits, (slong)fmpz_bits(&poly->coeffs[term].num));
    return bits;
}

/* Equations of very different sizes would hide each other. */
static void scale_up(dipol_poly *poly, slong bits) {
    DPL_LOCAL(fmpz, power);
    DPL_COEFF(factor, poly->ring->domain);
    fmpz_setbit(power, (ulong)bits);
    dpl_coeff_set_fmpz(factor, power, poly->ring->domain);
    dpl_poly_scale(poly, factor);
}

dipol_polys *dpl_square_up(const dipol_polys *equations, uint64_t seed) {
    DPL_OWNED(dipol_polys) sorted = dpl_polys_primitive(equations);
    dpl_sort(sorted->items, sorted->count, sizeof *sorted->items, compare_degrees, NULL);
    slong bits = 0;
    for (size_t i = 0; i < sorted->count; i++)
        bits = DPL_MAX(bits, longest_coefficient(sorted->items[i]));
    for (size_t i = 0; i < sorted->count; i++)
        scale_up(sorted->items[i], bits - longest_coefficient(sorted->items[i]));
    size_t n = sorted->ring->variables;
    dpl_random random = {dpl_polys_hash(seed, sorted)};
    DPL_OWNED(dipol_polys) square = dipol_polys_new(sorted->ring);
    DPL_COEFF(factor, sorted->ring->domain);
    for (size_t i = 0; i < n; i++) {
        dipol_poly *poly = dipol_poly_copy(sorted->items[i]);
        scale_up(poly, FLINT_BIT_COUNT(MULTIPLIER_RANGE));
        for (size_t k = n; k < sorted->count; k++) {
            slong size = MULTIPLIER_RANGE + (slong)dpl_random_below(&random, MULTIPLIER_RANGE);
            dpl_coeff_set_si(factor, dpl_random_below(&random, 2) ? size : -size,
                             sorted->ring->domain);
            add_multiple(poly, factor, sorted->items[k]);
        }
        dpl_polys_push(square, poly);
    }
    return dpl_polys_primitive(square);
}
