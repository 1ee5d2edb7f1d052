/* Multiplication by the variables. A monomial on the border of the staircase is a leading monomial
 * or a variable times a smaller one on the border, so no division is needed (Faugère, Gianni,
 * Lazard, Mora 1993). Only the products that are asked for are worked out. */
#include "zerodim/quotient_algebra.h"

#include "buchberger/reducer.h"

static dpl_element **class_of(dipol_quotient *quotient, dpl_monomial m) {
    size_t known = quotient->class_capacity;
    DPL_RESERVE(quotient->classes, quotient->class_capacity, (size_t)m + 1);
    for (size_t i = known; i < quotient->class_capacity; i++)
        quotient->classes[i] = NULL;
    return &quotient->classes[m];
}

/* The terms of `poly` from `first` on, or NULL if one of them is not standard. */
static dpl_element *gather_terms(dipol_quotient *quotient, const dipol_poly *poly, size_t first) {
    const dipol_domain *domain = quotient->ring->domain;
    dpl_coeff *dense = DPL_NEW(dpl_coeff, quotient->degree);
    size_t term = first;
    for (; term < poly->length; term++) {
        dpl_monomial m =
            dpl_monomial_intern(quotient->staircase->table, dpl_poly_monomial(poly, term));
        uint32_t place = dpl_staircase_position(quotient->staircase, m);
        if (place == DPL_NOT_STANDARD)
            break;
        dpl_coeff_set(&dense[place], &poly->coeffs[term], domain);
    }
    dpl_element *element =
        term == poly->length ? dpl_element_gather(dense, quotient->degree, domain) : NULL;
    dpl_coeffs_free(dense, quotient->degree, domain);
    return element;
}

static dipol_status enter_basis(dipol_quotient *quotient, dipol_context *context) {
    const dipol_domain *domain = quotient->ring->domain;
    for (size_t i = 0; i < quotient->basis->count; i++) {
        const dipol_poly *poly = quotient->basis->items[i];
        dpl_monomial lead = dpl_monomial_intern(quotient->staircase->table, poly->exponents);
        dpl_element **slot = class_of(quotient, lead);
        if (*slot || !(*slot = gather_terms(quotient, poly, 1)))
            return dpl_fail(context, DIPOL_ERROR_INPUT, "the basis is not a reduced Gröbner basis");
        for (size_t k = 0; k < (*slot)->count; k++)
            dpl_coeff_neg(&(*slot)->numerators[k], &(*slot)->numerators[k], domain);
        dpl_coeff_set(&(*slot)->denominator, poly->coeffs, domain);
    }
    return DIPOL_OK;
}

dipol_status dipol_quotient_new(dipol_quotient **quotient, const dipol_polys *basis,
                                dipol_context *context) {
    *quotient = NULL;
    DPL_OWNED(dipol_quotient) result = DPL_NEW(dipol_quotient, 1);
    result->basis = dpl_polys_primitive(basis);
    const dipol_ring *ring = result->ring = result->basis->ring;
    DPL_TRY(dpl_staircase_new(&result->staircase, result->basis, context));
    result->degree = result->staircase->count;
    result->rows = DPL_NEW(dpl_element *, ring->variables * result->degree);
    result->monomials = dipol_polys_new(ring);
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, ring->variables);
    for (size_t i = 0; i < result->degree; i++) {
        dpl_monomial m = result->staircase->monomials[i];
        dpl_monomial_unpack(exponents, result->staircase->table, m);
        dpl_polys_push(result->monomials, dpl_poly_new_monomial(ring, exponents));
        *class_of(result, m) = dpl_element_new_unit(i, ring->domain);
    }
    DPL_TRY(enter_basis(result, context));
    *quotient = DPL_TAKE(result);
    return DIPOL_OK;
}

void dipol_quotient_free(dipol_quotient *quotient) {
    if (!quotient)
        return;
    for (size_t m = 0; m < quotient->class_capacity; m++)
        dpl_element_free(quotient->classes[m]);
    dpl_free(quotient->classes);
    dpl_free(quotient->rows);
    dpl_staircase_free(quotient->staircase);
    dipol_polys_free(quotient->monomials);
    dipol_polys_free(quotient->basis);
    dpl_free(quotient);
}

const dipol_polys *dipol_quotient_monomials(const dipol_quotient *quotient) {
    return quotient->monomials;
}

bool dpl_quotient_eliminates(dipol_quotient *quotient, size_t variable) {
    dpl_monomial m = dpl_monomial_variable(quotient->staircase->table, variable);
    return dpl_staircase_position(quotient->staircase, m) == DPL_NOT_STANDARD;
}

/* The place of standard monomial `index` divided by a variable that occurs in it. */
static size_t place_below(dipol_quotient *quotient, size_t index, size_t variable) {
    dpl_staircase *staircase = quotient->staircase;
    dpl_monomial divisor = dpl_monomial_variable(staircase->table, variable);
    return dpl_staircase_position(
        staircase, dpl_monomial_quotient(staircase->table, staircase->monomials[index], divisor));
}

size_t dpl_quotient_parent(size_t *variable, dipol_quotient *quotient, size_t index) {
    const uint32_t *exponents = quotient->monomials->items[index]->exponents;
    *variable = quotient->ring->variables - 1;
    while (!exponents[*variable])
        --*variable;
    return place_below(quotient, index, *variable);
}

static dpl_monomial monomial_of_row(dipol_quotient *quotient, size_t row) {
    dpl_monomials *table = quotient->staircase->table;
    return dpl_monomial_product(table, quotient->staircase->monomials[row % quotient->degree],
                                dpl_monomial_variable(table, row / quotient->degree));
}

/* For a row that is neither standard nor a leading monomial: another row outside the staircase
 * which, times `*variable`, is this one. */
static size_t row_below(size_t *variable, dipol_quotient *quotient, size_t row) {
    size_t index = row % quotient->degree, below = row;
    for (*variable = quotient->ring->variables; (*variable)--;) {
        if (!quotient->monomials->items[index]->exponents[*variable])
            continue;
        below = row - index + place_below(quotient, index, *variable);
        dpl_monomial m = monomial_of_row(quotient, below);
        if (dpl_staircase_position(quotient->staircase, m) == DPL_NOT_STANDARD)
            break;
    }
    return below;
}

typedef struct {
    size_t *rows;
    size_t count, capacity;
} agenda;

static void agenda_clear(agenda *waiting) {
    dpl_free(waiting->rows);
}

static void require_row(agenda *waiting, const dipol_quotient *quotient, size_t row) {
    if (quotient->rows[row])
        return;
    DPL_RESERVE(waiting->rows, waiting->capacity, waiting->count + 1);
    waiting->rows[waiting->count++] = row;
}

/* The largest first, so that the smallest is worked out first. */
static void require_product(agenda *waiting, const dipol_quotient *quotient, size_t variable,
                            const dpl_element *element) {
    for (size_t i = element->count; i--;)
        require_row(waiting, quotient, variable * quotient->degree + element->places[i]);
}

/* A row waits for smaller ones. The chains are too long for recursion. */
static dipol_status work_off(agenda *waiting, dipol_quotient *quotient, dipol_context *context) {
    while (waiting->count) {
        size_t count = waiting->count, row = waiting->rows[count - 1], variable;
        dpl_element **slot = class_of(quotient, monomial_of_row(quotient, row));
        if (!*slot) {
            size_t below = row_below(&variable, quotient, row);
            require_row(waiting, quotient, below);
            if (quotient->rows[below])
                require_product(waiting, quotient, variable, quotient->rows[below]);
            if (waiting->count > count)
                continue;
            DPL_TRY(dpl_element_combine(slot, quotient->rows[below],
                                        quotient->rows + variable * quotient->degree,
                                        quotient->degree, context));
        }
        quotient->rows[row] = *slot;
        waiting->count--;
    }
    return dpl_monomials_poll(quotient->staircase->table, context);
}

dipol_status dpl_quotient_times_variable(dpl_element **product, dipol_quotient *quotient,
                                         size_t variable, const dpl_element *element,
                                         dipol_context *context) {
    *product = NULL;
    DPL_CLEANUP(agenda_clear) agenda waiting = {0};
    require_product(&waiting, quotient, variable, element);
    DPL_TRY(work_off(&waiting, quotient, context));
    return dpl_element_combine(product, element, quotient->rows + variable * quotient->degree,
                               quotient->degree, context);
}

dipol_status dpl_quotient_rows(dpl_element *const **rows, dipol_quotient *quotient, size_t variable,
                               dipol_context *context) {
    DPL_CLEANUP(agenda_clear) agenda waiting = {0};
    for (size_t i = quotient->degree; i--;)
        require_row(&waiting, quotient, variable * quotient->degree + i);
    *rows = quotient->rows + variable * quotient->degree;
    return work_off(&waiting, quotient, context);
}

dipol_status dpl_quotient_element(dpl_element **element, dipol_quotient *quotient,
                                  const dipol_poly *poly, dipol_context *context) {
    *element = gather_terms(quotient, poly, 0);
    if (*element)
        return DIPOL_OK;
    DPL_OWNED(dpl_reducer) reducer = dpl_reducer_new(quotient->basis);
    DPL_OWNED(dipol_poly) remainder = dipol_poly_new(quotient->ring);
    DPL_TRY(dpl_reducer_normal_form(remainder, reducer, poly, context));
    *element = gather_terms(quotient, remainder, 0);
    return DIPOL_OK;
}

dipol_poly *dpl_quotient_numerator(const dipol_quotient *quotient, const dpl_element *element) {
    dipol_poly *poly = dipol_poly_new(quotient->ring);
    for (size_t i = element->count; i--;)
        dpl_coeff_set(
            dpl_poly_push(poly, quotient->monomials->items[element->places[i]]->exponents),
            &element->numerators[i], element->domain);
    return poly;
}

dipol_status dpl_basis_degree(size_t *degree, const dipol_polys *basis, dipol_context *context) {
    DPL_OWNED(dpl_staircase) staircase = NULL;
    DPL_TRY(dpl_staircase_new(&staircase, basis, context));
    *degree = staircase->count;
    return DIPOL_OK;
}
