/* If a form t separates the solutions, the lex basis of the radical with t as a new last variable
 * is the eliminant and one element x + numerator(t) for each variable (the shape lemma). */
#include "parametrisation.h"

#include <stdlib.h>

/* A field can be so small that no form separates. */
enum { FORMS = 32 };

static dipol_status new_ring(dipol_ring **ring, const msolve_job *job) {
    size_t variables = msolve_variable_count(job);
    const char **names = msolve_allocate(variables + 1, sizeof *names);
    char *added = msolve_new_name(job);
    for (size_t v = 0; v <= variables; v++)
        names[v] = v < variables ? dipol_ring_variable_name(msolve_ring(job), v) : added;
    dipol_status status = dipol_ring_new(ring, dipol_ring_domain(msolve_ring(job)), names,
                                         variables + 1, DIPOL_LEX, job->context);
    free(added);
    free(names);
    return status;
}

static dipol_status append_form(dipol_polys *list, const msolve_parametrisation *self,
                                dipol_context *context) {
    dipol_poly *equation = dipol_poly_new(dipol_polys_ring(list));
    uint32_t *exponents = msolve_allocate(self->variables + 1, sizeof *exponents);
    mpq_t minus_one;
    mpq_init(minus_one);
    mpq_set_si(minus_one, -1, 1);
    dipol_status status = DIPOL_OK;
    for (size_t v = 0; status == DIPOL_OK && v <= self->variables; exponents[v++] = 0) {
        exponents[v] = 1;
        status = dipol_poly_add_term(equation, v < self->variables ? self->form[v] : minus_one,
                                     exponents, context);
    }
    if (status == DIPOL_OK)
        status = dipol_polys_append(list, equation, context);
    mpq_clear(minus_one);
    free(exponents);
    dipol_poly_free(equation);
    return status;
}

/* The elements increase, so the last variable's comes right after the eliminant. */
static bool has_shape(const dipol_polys *basis, size_t variables) {
    if (dipol_polys_count(basis) != variables + 1)
        return false;
    for (size_t v = 0; v < variables; v++)
        if (dipol_poly_exponents(dipol_polys_get(basis, variables - v), 0)[v] != 1)
            return false;
    return true;
}

static dipol_status take_shape(msolve_parametrisation *self, const dipol_polys *basis,
                               dipol_context *context) {
    fmpz_poly_one(self->denominator);
    dipol_status status =
        msolve_dense(self->eliminant, self->divisors, dipol_polys_get(basis, 0), 0, context);
    for (size_t v = 0; status == DIPOL_OK && v < self->variables; v++)
        status = msolve_dense(&self->numerators[v], &self->divisors[v],
                              dipol_polys_get(basis, self->variables - v), 1, context);
    return status;
}

static dipol_status try_form(bool *found, msolve_parametrisation *self, const dipol_polys *radical,
                             const dipol_ring *ring, dipol_context *context) {
    dipol_polys *generators = NULL, *basis = NULL;
    dipol_status status = dipol_polys_convert(&generators, radical, ring, context);
    if (status == DIPOL_OK)
        status = append_form(generators, self, context);
    if (status == DIPOL_OK)
        status = dipol_groebner_basis(&basis, NULL, generators, NULL, context);
    *found = status == DIPOL_OK && has_shape(basis, self->variables);
    if (*found)
        status = take_shape(self, basis, context);
    dipol_polys_free(basis);
    dipol_polys_free(generators);
    return status;
}

bool msolve_parametrise_by_shape(msolve_parametrisation *self, const msolve_job *job) {
    dipol_ring *ring = NULL;
    dipol_polys *radical = NULL;
    dipol_status status = new_ring(&ring, job);
    if (status == DIPOL_OK)
        status = dipol_zerodim_radical(&radical, NULL, job->equations, NULL, job->context);
    gmp_randstate_t random;
    gmp_randinit_mt(random);
    bool found = false;
    for (int attempt = 0; status == DIPOL_OK && !found && attempt < FORMS; attempt++) {
        for (size_t v = 0; v < self->variables; v++)
            mpq_set_ui(self->form[v],
                       attempt ? gmp_urandomm_ui(random, job->prime) : v + 1 == self->variables, 1);
        status = try_form(&found, self, radical, ring, job->context);
    }
    gmp_randclear(random);
    dipol_polys_free(radical);
    dipol_ring_free(ring);
    return msolve_check(status, job) &&
           (found || msolve_fail("none of %d linear forms over GF(%lu) separates the solutions; "
                                 "'dipol solve' needs none",
                                 FORMS, job->prime));
}
