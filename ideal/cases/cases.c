/* The public cases. */
#include "cases/cases.h"

#include "parametric/parametric.h"

void dpl_cases_push(dipol_cases *cases, dpl_locus *locus, dipol_polys *basis) {
    DPL_RESERVE(cases->items, cases->capacity, cases->count + 1);
    cases->items[cases->count++] = (dpl_case){.locus = locus, .basis = basis};
}

void dpl_cases_remove(dipol_cases *cases, size_t index) {
    dpl_case *removed = &cases->items[index];
    dpl_locus_free(removed->locus);
    dipol_polys_free(removed->basis);
    fmpz_clear(removed->degree);
    memmove(removed, removed + 1, (--cases->count - index) * sizeof *removed);
}

void dipol_cases_free(dipol_cases *cases) {
    if (!cases)
        return;
    while (cases->count)
        dpl_cases_remove(cases, cases->count - 1);
    dpl_free(cases->items);
    dipol_ring_free(cases->ring);
    dipol_ring_free(cases->flat);
    dipol_ring_free(cases->parameters);
    dpl_free(cases);
}

/* Appends the numerators of `list` to `numerators`, and their denominators to `denominators`. */
static dipol_status flatten(dipol_polys *numerators, dipol_polys *denominators,
                            const dipol_polys *list, dipol_context *context) {
    DPL_COEFF(common, list->ring->domain);
    for (size_t i = 0; i < list->count; i++) {
        DPL_OWNED(dipol_poly) top = dipol_poly_copy(list->items[i]);
        dpl_common_denominator(common, top->coeffs, top->length, list->ring->domain);
        DPL_OWNED(dipol_poly) bottom = dpl_poly_new_constant(list->ring, common);
        dpl_poly_scale(top, common);
        DPL_TRY(dipol_poly_convert(top, top, numerators->ring, context));
        DPL_TRY(dipol_poly_convert(bottom, bottom, numerators->ring, context));
        dpl_polys_push(numerators, DPL_TAKE(top));
        dpl_polys_push(denominators, DPL_TAKE(bottom));
    }
    return DIPOL_OK;
}

static dipol_status set_rings(dipol_cases *cases, const dipol_ring *ring, dipol_context *context) {
    if (!ring->domain->parameter_count)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "a system without parameters has no cases");
    cases->ring = dpl_ring_retain(ring);
    DPL_TRY(dpl_flat_ring(&cases->flat, ring, context));
    return dipol_ring_new(&cases->parameters, cases->flat->domain,
                          (const char *const *)cases->flat->names + ring->variables,
                          cases->flat->variables - ring->variables, DIPOL_GREVLEX, context);
}

static dipol_status describe(dpl_case *item, dpl_session *session) {
    DPL_TRY(dipol_basis_dimension(&item->dimension, item->basis, session->context));
    DPL_LOCAL(mpz, degree);
    if (item->dimension == 0 || dpl_ring_is_graded(item->basis->ring))
        DPL_TRY(dipol_basis_degree(degree, item->basis, session->context));
    fmpz_set_mpz(item->degree, degree);
    return DIPOL_OK;
}

typedef struct {
    dpl_case item;
    long dimension; /* of its locus */
} ranked_case;

static int larger_locus_first(const void *a, const void *b, DPL_UNUSED const void *data) {
    long first = ((const ranked_case *)a)->dimension, second = ((const ranked_case *)b)->dimension;
    return (first < second) - (first > second);
}

static dipol_status sort_cases(dipol_cases *cases, dipol_context *context) {
    DPL_SCRATCH ranked_case *ranked = DPL_NEW(ranked_case, cases->count);
    for (size_t i = 0; i < cases->count; i++) {
        ranked[i].item = cases->items[i];
        DPL_TRY(dipol_basis_dimension(&ranked[i].dimension, ranked[i].item.locus->zero, context));
    }
    dpl_sort(ranked, cases->count, sizeof *ranked, larger_locus_first, NULL);
    for (size_t i = 0; i < cases->count; i++)
        cases->items[i] = ranked[i].item;
    return DIPOL_OK;
}

dipol_status dipol_cases_new(dipol_cases **cases, const dipol_polys *equations,
                             const dipol_polys *denominators, const dipol_groebner_options *options,
                             dipol_context *context) {
    *cases = NULL;
    DPL_OWNED(dipol_cases) result = DPL_NEW(dipol_cases, 1);
    DPL_TRY(dpl_check_denominators(denominators, equations->ring, context));
    DPL_TRY(set_rings(result, equations->ring, context));
    DPL_OWNED(dipol_polys) zero = dipol_polys_new(result->flat);
    DPL_OWNED(dipol_polys) nonzero = dipol_polys_new(result->flat);
    DPL_TRY(flatten(zero, nonzero, equations, context));
    if (denominators)
        DPL_TRY(flatten(nonzero, nonzero, denominators, context));

    dpl_session session = dpl_session_start(options, context);
    dpl_phase(context, "cases");
    DPL_TRY(dpl_cases_find(result, zero, nonzero, &session));
    dpl_phase(context, "merging");
    DPL_TRY(dpl_cases_merge(result, &session));
    for (size_t i = 0; i < result->count; i++)
        DPL_TRY(describe(&result->items[i], &session));
    DPL_TRY(sort_cases(result, context));
    result->certainty = session.certainty;
    *cases = DPL_TAKE(result);
    return DIPOL_OK;
}

size_t dipol_cases_count(const dipol_cases *cases) {
    return cases->count;
}

dipol_certainty dipol_cases_certainty(const dipol_cases *cases) {
    return cases->certainty;
}

const dipol_polys *dipol_cases_zero(const dipol_cases *cases, size_t index) {
    return index < cases->count ? cases->items[index].locus->zero : NULL;
}

const dipol_polys *dipol_cases_nonzero(const dipol_cases *cases, size_t index) {
    return index < cases->count ? cases->items[index].locus->nonzero : NULL;
}

const dipol_polys *dipol_cases_basis(const dipol_cases *cases, size_t index) {
    return index < cases->count ? cases->items[index].basis : NULL;
}

long dipol_cases_dimension(const dipol_cases *cases, size_t index) {
    return index < cases->count ? cases->items[index].dimension : -1;
}

void dipol_cases_degree(mpz_t degree, const dipol_cases *cases, size_t index) {
    if (index < cases->count)
        fmpz_get_mpz(degree, cases->items[index].degree);
    else
        mpz_set_ui(degree, 0);
}

/* A number or a power of one name, which may follow a `/` without brackets. */
static bool is_atom(const char *text) {
    return !strpbrk(text, " */");
}

static void write_operand(dpl_text *text, const dipol_poly *poly, bool is_divisor) {
    DPL_SCRATCH char *chars = dipol_poly_to_string(poly);
    bool bare = is_divisor ? is_atom(chars) : poly->length == 1;
    dpl_text_format(text, bare ? "%s" : "(%s)", chars);
}

dipol_status dipol_cases_equation(char **equation, const dipol_cases *cases, size_t index,
                                  size_t element, dipol_context *context) {
    *equation = NULL;
    if (index >= cases->count || element >= cases->items[index].basis->count)
        return DIPOL_OK;
    const dipol_poly *poly = cases->items[index].basis->items[element];
    DPL_LOCAL(dpl_text, text);
    if (dpl_exponents_degree(poly->exponents, cases->ring->variables) != 1) {
        dpl_poly_write(text, poly);
        dpl_text_append(text, " = 0");
        *equation = dpl_text_take(text);
        return DIPOL_OK;
    }
    size_t variable = 0;
    while (!poly->exponents[variable])
        variable++;
    DPL_OWNED(dipol_poly) top = dpl_poly_coefficient_of(poly, variable, 0);
    DPL_OWNED(dipol_poly) bottom = dpl_poly_new_constant(cases->ring, poly->coeffs);
    dipol_poly_neg(top, top);
    DPL_TRY(dipol_poly_convert(top, top, cases->flat, context));
    DPL_TRY(dipol_poly_convert(bottom, bottom, cases->flat, context));
    dpl_text_format(text, "%s = ", cases->ring->names[variable]);
    if (dpl_coeff_is_one(poly->coeffs, cases->ring->domain)) {
        dpl_poly_write(text, top);
    } else {
        write_operand(text, top, false);
        dpl_text_append(text, "/");
        write_operand(text, bottom, true);
    }
    *equation = dpl_text_take(text);
    return DIPOL_OK;
}
