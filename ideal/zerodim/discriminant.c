#include "zerodim/discriminant.h"

#include "parametric/parametric.h"
#include "zerodim/traces.h"

typedef struct {
    dpl_coeff *entries;
    size_t size;
    const dipol_domain *domain;
} matrix;

static void matrix_clear(matrix *form) {
    dpl_coeffs_free(form->entries, form->size * form->size, form->domain);
}

static dpl_coeff *at(const matrix *form, size_t row, size_t column) {
    return &form->entries[row * form->size + column];
}

/* Each row is multiplied by its denominator. */
static dipol_status fill(const matrix *form, dipol_quotient *quotient, dipol_context *context) {
    DPL_OWNED(dpl_element) traces = NULL;
    DPL_OWNED(dipol_poly) product = dipol_poly_new(quotient->ring);
    dipol_poly *const *monomials = quotient->monomials->items;
    DPL_TRY(dpl_quotient_traces(&traces, quotient, context));
    for (size_t i = 0; i < form->size; i++)
        for (size_t k = 0; k <= i; k++) {
            DPL_OWNED(dpl_element) element = NULL;
            DPL_TRY(dipol_poly_mul(product, monomials[i], monomials[k], context));
            DPL_TRY(dpl_quotient_element(&element, quotient, product, context));
            dpl_element_pair(at(form, i, k), element, traces);
            dpl_coeff_set(at(form, k, i), at(form, i, k), form->domain);
        }
    DPL_COEFF(denominator, form->domain);
    for (size_t i = 0; i < form->size; i++) {
        dpl_common_denominator(denominator, at(form, i, 0), form->size, form->domain);
        form->domain->ops->scale_row(at(form, i, 0), NULL, form->size, denominator, form->domain);
    }
    return DIPOL_OK;
}

/* Moves the smallest entry of the column to the diagonal; false if all are 0. */
static bool choose_pivot(const matrix *form, size_t step) {
    size_t best = step, least = SIZE_MAX;
    for (size_t row = step; row < form->size; row++) {
        const dpl_coeff *entry = at(form, row, step);
        if (!dpl_coeff_is_zero(entry) && dpl_coeff_size(entry, form->domain) < least) {
            least = dpl_coeff_size(entry, form->domain);
            best = row;
        }
    }
    for (size_t column = step; column < form->size; column++)
        dpl_coeff_swap(at(form, step, column), at(form, best, column));
    return least != SIZE_MAX;
}

/* By Bareiss' elimination, up to the sign. */
dipol_status dpl_quotient_discriminant(dpl_coeff *discriminant, dipol_quotient *quotient,
                                       dipol_context *context) {
    const dipol_domain *domain = quotient->ring->domain;
    size_t size = quotient->degree;
    DPL_TRY(dpl_poll_allocation(context, size * size * sizeof(dpl_coeff)));
    DPL_CLEANUP(matrix_clear) matrix form = {DPL_NEW(dpl_coeff, size * size), size, domain};
    DPL_COEFF(product, domain);
    DPL_TRY(fill(&form, quotient, context));
    dpl_coeff_set_si(discriminant, 1, domain);
    for (size_t step = 0; step < size; step++) {
        if (!choose_pivot(&form, step)) {
            dpl_coeff_clear(discriminant, domain);
            return DIPOL_OK;
        }
        for (size_t row = step + 1; row < size; row++)
            for (size_t column = step + 1; column < size; column++) {
                DPL_TRY(dpl_poll(context));
                dpl_coeff *entry = at(&form, row, column);
                dpl_coeff_mul(entry, entry, at(&form, step, step), domain);
                dpl_coeff_mul(product, at(&form, row, step), at(&form, step, column), domain);
                dpl_coeff_sub(entry, entry, product, domain);
                dpl_coeff_divexact(entry, entry, discriminant, domain);
            }
        dpl_coeff_set(discriminant, at(&form, step, step), domain);
    }
    return DIPOL_OK;
}
