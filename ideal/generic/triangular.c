/* Over the rational functions in its free variables a prime ideal is maximal, and the lex basis of
 * a maximal ideal has exactly one element for each variable. */
#include "generic/triangular.h"

#include "extension/extension.h"
#include "generic/assumptions.h"
#include "generic/free_variables.h"
#include "parametric/parametric.h"
#include "staircase.h"

typedef struct {
    dipol_poly *equation, *numerator, *denominator;
} step;

struct dipol_triangular {
    size_t variables, degree;
    step *steps;
    dipol_polys *conditions;
    dipol_certainty certainty;
};

DPL_DEFINE_OWNED(dipol_triangular)

void dipol_triangular_free(dipol_triangular *form) {
    if (!form)
        return;
    for (size_t v = 0; v < form->variables; v++) {
        dipol_poly_free(form->steps[v].equation);
        dipol_poly_free(form->steps[v].numerator);
        dipol_poly_free(form->steps[v].denominator);
    }
    dipol_polys_free(form->conditions);
    dpl_free(form->steps);
    dpl_free(form);
}

static dipol_status add_step(dipol_triangular *form, const dipol_poly *poly, const char *name,
                             dipol_context *context) {
    const dipol_ring *flat = form->conditions->ring;
    size_t variable = 0;
    dipol_ring_find_variable(&variable, flat, name);
    step *next = &form->steps[variable];
    next->equation = dipol_poly_new(flat);
    DPL_TRY(dipol_poly_convert(next->equation, poly, flat, context));
    uint32_t degree = (uint32_t)dipol_poly_degree_in(next->equation, variable);
    form->degree *= degree;
    DPL_OWNED(dipol_poly) leading = dpl_poly_coefficient_of(next->equation, variable, degree);
    if (dpl_coeff_is_negative(leading->coeffs, flat->domain)) {
        dipol_poly_neg(leading, leading);
        dipol_poly_neg(next->equation, next->equation);
    }
    if (degree == 1) {
        next->denominator = DPL_TAKE(leading);
        next->numerator = dpl_poly_coefficient_of(next->equation, variable, 0);
        dipol_poly_neg(next->numerator, next->numerator);
    }
    return DIPOL_OK;
}

dipol_status dpl_triangular_from_lex(dipol_triangular **form, const dipol_polys *basis,
                                     const dipol_ring *ring, dipol_certainty certainty,
                                     dipol_context *context) {
    *form = NULL;
    DPL_OWNED(dipol_ring) blocks = NULL;
    DPL_TRY(dpl_flat_ring(&blocks, ring, context));
    DPL_OWNED(dipol_ring) flat = dipol_ring_new_ordered(blocks, DIPOL_LEX);
    DPL_OWNED(dipol_triangular) result = DPL_NEW(dipol_triangular, 1);
    *result = (dipol_triangular){ring->variables, 1, DPL_NEW(step, ring->variables),
                                 dipol_polys_new(flat), certainty};
    for (size_t i = 0; i < basis->count; i++)
        DPL_TRY(add_step(result, basis->items[i],
                         basis->ring->names[basis->ring->variables - 1 - i], context));
    DPL_TRY(dpl_assume_leading(result->conditions, basis, context));
    *form = DPL_TAKE(result);
    return DIPOL_OK;
}

/* The lex ring of the variables that are not free, over the rational functions in the others. */
static dipol_status ring_over_free(dipol_ring **over, const dipol_ring *ring, const bool *is_free,
                                   dipol_context *context) {
    DPL_SCRATCH const char **bound = DPL_NEW(const char *, ring->variables);
    DPL_SCRATCH const char **loose = DPL_NEW(const char *, ring->variables);
    size_t bound_count = 0, loose_count = 0;
    for (size_t v = 0; v < ring->variables; v++)
        *(is_free[v] ? &loose[loose_count++] : &bound[bound_count++]) = ring->names[v];
    DPL_OWNED(dipol_domain) field = NULL;
    if (loose_count)
        DPL_TRY(dipol_domain_new_functions(&field, ring->domain, loose, loose_count, context));
    return dipol_ring_new(over, field ? field : ring->domain, bound, bound_count, DIPOL_LEX,
                          context);
}

dipol_status dipol_triangular_new(dipol_triangular **form, const dipol_polys *prime,
                                  const dipol_groebner_options *options, dipol_context *context) {
    *form = NULL;
    const dipol_ring *ring = prime->ring;
    DPL_OWNED(dipol_polys) generators = dpl_polys_primitive(prime);
    if (!generators->count)
        return dpl_triangular_from_lex(form, generators, ring, DIPOL_PROVED, context);
    DPL_SCRATCH bool *is_free = DPL_NEW(bool, ring->variables);
    DPL_OWNED(dipol_ring) over = NULL;
    DPL_OWNED(dipol_polys) extended = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    dpl_session session = dpl_session_start(options, context);
    DPL_TRY(dpl_choose_free_variables(is_free, generators, context));
    DPL_TRY(ring_over_free(&over, ring, is_free, context));
    DPL_TRY(dipol_polys_convert(&extended, generators, over, context));
    DPL_TRY(dpl_session_basis(&basis, extended, &session));
    if (dpl_polys_has_unit(basis) || basis->count != over->variables ||
        !dpl_staircase_is_finite(basis))
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "a triangular form needs the Gröbner basis of a prime ideal");
    return dpl_triangular_from_lex(form, basis, ring, session.certainty, context);
}

dipol_certainty dipol_triangular_certainty(const dipol_triangular *form) {
    return form->certainty;
}

size_t dipol_triangular_degree(const dipol_triangular *form) {
    return form->degree;
}

const dipol_poly *dipol_triangular_equation(const dipol_triangular *form, size_t variable) {
    return variable < form->variables ? form->steps[variable].equation : NULL;
}

const dipol_poly *dipol_triangular_numerator(const dipol_triangular *form, size_t variable) {
    return variable < form->variables ? form->steps[variable].numerator : NULL;
}

const dipol_poly *dipol_triangular_denominator(const dipol_triangular *form, size_t variable) {
    return variable < form->variables ? form->steps[variable].denominator : NULL;
}

const dipol_polys *dipol_triangular_conditions(const dipol_triangular *form) {
    return form->conditions;
}

/* A number or a power of one variable, which may follow a `/` without brackets. */
static bool is_atom(const dipol_poly *poly) {
    size_t factors = !dpl_coeff_is_one(poly->coeffs, poly->ring->domain);
    for (size_t v = 0; v < poly->ring->variables; v++)
        factors += poly->exponents[v] != 0;
    return poly->length == 1 && factors <= 1;
}

static void write_operand(dpl_text *text, const dipol_poly *poly, bool bracketed) {
    dpl_text_append(text, bracketed ? "(" : "");
    dpl_poly_write(text, poly);
    dpl_text_append(text, bracketed ? ")" : "");
}

/* By falling powers of the variable, as in (a - b)*x^2 - 2*a*x + a + 1. */
static void write_collected(dpl_text *text, const dipol_poly *poly, size_t variable) {
    const dipol_ring *ring = poly->ring;
    for (long power = dipol_poly_degree_in(poly, variable); power >= 0; power--) {
        DPL_OWNED(dipol_poly) part = dpl_poly_coefficient_of(poly, variable, (uint32_t)power);
        if (!part->length)
            continue;
        bool negative = dpl_coeff_is_negative(part->coeffs, ring->domain);
        if (negative && power)
            dipol_poly_neg(part, part);
        if (text->length)
            dpl_text_append(text, negative ? " - " : " + ");
        if (!power) {
            DPL_SCRATCH char *terms = dipol_poly_to_string(part);
            dpl_text_append(text, terms + negative);
            return;
        }
        if (!dpl_poly_is_constant(part) || !dpl_coeff_is_one(part->coeffs, ring->domain)) {
            write_operand(text, part, part->length > 1);
            dpl_text_append(text, "*");
        }
        dpl_text_append(text, ring->names[variable]);
        if (power > 1)
            dpl_text_format(text, "^%ld", power);
    }
}

char *dipol_triangular_to_string(const dipol_triangular *form, size_t variable) {
    if (!dipol_triangular_equation(form, variable))
        return NULL;
    const step *shown = &form->steps[variable];
    const dipol_ring *flat = shown->equation->ring;
    DPL_LOCAL(dpl_text, text);
    if (!shown->numerator) {
        write_collected(text, shown->equation, variable);
        dpl_text_append(text, " = 0");
        return dpl_text_take(text);
    }
    bool whole = dpl_poly_is_constant(shown->denominator) &&
                 dpl_coeff_is_one(shown->denominator->coeffs, flat->domain);
    dpl_text_format(text, "%s = ", flat->names[variable]);
    if (whole && shown->numerator->length && dpl_poly_is_constant(shown->numerator))
        dpl_coeff_write_alone(text, shown->numerator->coeffs, flat->domain);
    else
        write_operand(text, shown->numerator, !whole && shown->numerator->length > 1);
    if (!whole) {
        dpl_text_append(text, "/");
        write_operand(text, shown->denominator, !is_atom(shown->denominator));
    }
    return dpl_text_take(text);
}
