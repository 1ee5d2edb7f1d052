#include "quotient.h"
#include "staircase.h"

static void cover_table(dpl_modular_quotient *quotient) {
    size_t old = quotient->form_capacity;
    DPL_RESERVE(quotient->form_of, quotient->form_capacity, quotient->f4->table->count);
    memset(quotient->form_of + old, 0xff, (quotient->form_capacity - old) * sizeof(dpl_form));
}

dipol_status dpl_modular_quotient_new(dpl_modular_quotient **quotient, dpl_f4 *f4,
                                      dipol_context *context) {
    *quotient = NULL;
    DPL_OWNED(dipol_polys) leads = dpl_f4_leading_monomials(f4, f4->ring);
    DPL_OWNED(dpl_staircase) staircase = NULL;
    DPL_TRY(dpl_staircase_new(&staircase, leads, context));
    size_t variables = f4->ring->variables, dimension = staircase->count;
    dpl_modular_quotient *self = *quotient = DPL_NEW(dpl_modular_quotient, 1);
    *self = (dpl_modular_quotient){.variables = variables,
                                   .dimension = dimension,
                                   .row_starts = DPL_NEW(size_t, 1),
                                   .products = DPL_NEW(dpl_form, variables * dimension),
                                   .f4 = f4,
                                   .first_output = f4->store.count,
                                   .standard = DPL_NEW(dpl_monomial, dimension)};
    memset(self->products, 0xff, variables * dimension * sizeof(dpl_form));
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, variables);
    for (size_t i = 0; i < dimension; i++) {
        dpl_monomial_unpack(exponents, staircase->table, staircase->monomials[i]);
        self->standard[i] = dpl_monomial_intern(f4->table, exponents);
    }
    cover_table(self);
    for (size_t i = 0; i < dimension; i++)
        self->form_of[self->standard[i]] = (dpl_form)i;
    return DIPOL_OK;
}

void dpl_modular_quotient_free(dpl_modular_quotient *quotient) {
    if (!quotient)
        return;
    dpl_free(quotient->row_starts);
    dpl_free(quotient->positions);
    dpl_free(quotient->values);
    dpl_free(quotient->products);
    dpl_free(quotient->standard);
    dpl_free(quotient->form_of);
    dpl_free(quotient);
}

static void adopt_rows(dpl_modular_quotient *self, size_t count) {
    const dpl_f4_poly *polys = self->f4->store.polys + self->first_output;
    size_t end = self->row_count + count;
    size_t *starts = self->row_starts = dpl_realloc(self->row_starts, end + 1, sizeof *starts);
    for (size_t r = self->row_count; r < end; r++)
        starts[r + 1] = starts[r] + polys[r].length;
    self->positions = dpl_realloc(self->positions, starts[end], sizeof(uint32_t));
    self->values = dpl_realloc(self->values, starts[end], sizeof(uint32_t));
    for (size_t r = self->row_count; r < end; r++)
        dpl_store_terms(self->positions + starts[r], self->values + starts[r], &self->f4->store,
                        self->first_output + r);
    for (size_t i = starts[self->row_count]; i < starts[end]; i++)
        self->positions[i] = self->form_of[self->positions[i]];
    self->row_count = end;
}

dipol_status dpl_modular_quotient_forms(dpl_form *forms, dpl_modular_quotient *quotient,
                                        const dpl_monomial *monomials, size_t count,
                                        dipol_context *context) {
    DPL_SCRATCH dpl_monomial *unknown = DPL_NEW(dpl_monomial, count);
    size_t unknown_count = 0;
    cover_table(quotient);
    for (size_t i = 0; i < count; i++) {
        dpl_form *form = &quotient->form_of[monomials[i]];
        if (*form == DPL_UNKNOWN_FORM) {
            *form = (dpl_form)(quotient->dimension + quotient->row_count + unknown_count);
            unknown[unknown_count++] = monomials[i];
        }
        forms[i] = *form;
    }
    DPL_TRY(dpl_f4_append_normal_forms(quotient->f4, unknown, unknown_count, context));
    adopt_rows(quotient, unknown_count);
    return DIPOL_OK;
}

dipol_status dpl_modular_quotient_products(dpl_modular_quotient *quotient, size_t variable,
                                           size_t first, size_t count, dipol_context *context) {
    dpl_monomials *table = quotient->f4->table;
    DPL_SCRATCH dpl_monomial *products = DPL_NEW(dpl_monomial, count);
    dpl_monomials_multiply(products, table, quotient->standard + first, count,
                           dpl_monomial_variable(table, variable));
    return dpl_modular_quotient_forms(quotient->products + variable * quotient->dimension + first,
                                      quotient, products, count, context);
}
