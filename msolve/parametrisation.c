#include "parametrisation.h"

#include <flint/fmpz_vec.h>
#include <flint/nmod_poly.h>
#include <stdlib.h>

msolve_parametrisation *msolve_parametrisation_new(size_t variables) {
    msolve_parametrisation *self = msolve_allocate(1, sizeof *self);
    self->variables = variables;
    self->form = msolve_allocate(variables, sizeof *self->form);
    self->numerators = msolve_allocate(variables, sizeof *self->numerators);
    self->divisors = _fmpz_vec_init((slong)variables);
    fmpz_poly_init(self->eliminant);
    fmpz_poly_init(self->denominator);
    for (size_t v = 0; v < variables; v++) {
        mpq_init(self->form[v]);
        fmpz_poly_init(&self->numerators[v]);
    }
    return self;
}

void msolve_parametrisation_free(msolve_parametrisation *self) {
    if (!self)
        return;
    for (size_t v = 0; v < self->variables; v++) {
        mpq_clear(self->form[v]);
        fmpz_poly_clear(&self->numerators[v]);
    }
    fmpz_poly_clear(self->eliminant);
    fmpz_poly_clear(self->denominator);
    _fmpz_vec_clear(self->divisors, (slong)self->variables);
    free(self->form);
    free(self->numerators);
    free(self);
}

dipol_status msolve_dense(fmpz_poly_t dense, fmpz_t divisor, const dipol_poly *poly, size_t first,
                          dipol_context *context) {
    size_t last = dipol_ring_variable_count(dipol_poly_ring(poly)) - 1;
    dipol_status status = DIPOL_OK;
    mpq_t coefficient;
    mpz_t common, whole;
    fmpz_t entry;
    mpq_init(coefficient);
    mpz_init_set_ui(common, 1);
    mpz_init(whole);
    fmpz_init(entry);
    for (size_t i = first; status == DIPOL_OK && i < dipol_poly_length(poly); i++) {
        status = dipol_poly_coefficient(coefficient, poly, i, context);
        mpz_lcm(common, common, mpq_denref(coefficient));
    }
    fmpz_poly_zero(dense);
    for (size_t i = first; status == DIPOL_OK && i < dipol_poly_length(poly); i++) {
        status = dipol_poly_coefficient(coefficient, poly, i, context);
        mpz_divexact(whole, common, mpq_denref(coefficient));
        mpz_mul(whole, whole, mpq_numref(coefficient));
        fmpz_set_mpz(entry, whole);
        fmpz_poly_set_coeff_fmpz(dense, dipol_poly_exponents(poly, i)[last], entry);
    }
    fmpz_set_mpz(divisor, common);
    fmpz_clear(entry);
    mpz_clears(common, whole, NULL);
    mpq_clear(coefficient);
    return status;
}

static void divide_by_denominator(msolve_parametrisation *self, unsigned long prime) {
    nmod_poly_t eliminant, inverse, numerator;
    nmod_poly_init(eliminant, prime);
    nmod_poly_init(inverse, prime);
    nmod_poly_init(numerator, prime);
    fmpz_poly_get_nmod_poly(eliminant, self->eliminant);
    fmpz_poly_get_nmod_poly(numerator, self->denominator);
    nmod_poly_invmod(inverse, numerator, eliminant); /* the eliminant is square-free */
    for (size_t v = 0; v < self->variables; v++) {
        fmpz_poly_get_nmod_poly(numerator, &self->numerators[v]);
        nmod_poly_mulmod(numerator, numerator, inverse, eliminant);
        fmpz_poly_set_nmod_poly_unsigned(&self->numerators[v], numerator);
    }
    fmpz_poly_one(self->denominator);
    nmod_poly_clear(eliminant);
    nmod_poly_clear(inverse);
    nmod_poly_clear(numerator);
}

static dipol_status convert(msolve_parametrisation *self, const dipol_poly *form,
                            const dipol_polys *polys, dipol_context *context) {
    /* The eliminant is whole, so its divisor is 1, and the next call overwrites it. */
    dipol_status status =
        msolve_dense(self->eliminant, self->divisors, dipol_polys_get(polys, 0), 0, context);
    fmpz_poly_derivative(self->denominator, self->eliminant);
    for (size_t v = 0, term = 0; status == DIPOL_OK && v < self->variables; v++) {
        status = msolve_dense(&self->numerators[v], &self->divisors[v],
                              dipol_polys_get(polys, 2 + v), 0, context);
        fmpz_poly_neg(&self->numerators[v], &self->numerators[v]);
        if (status == DIPOL_OK && dipol_poly_degree_in(form, v) > 0)
            status = dipol_poly_coefficient(self->form[v], form, term++, context);
    }
    return status;
}

bool msolve_parametrise(msolve_parametrisation *self, const dipol_solutions *solutions,
                        const msolve_job *job) {
    self->degree = dipol_solutions_degree(solutions);
    dipol_poly *form;
    dipol_polys *polys;
    dipol_status status = dipol_solutions_parametrisation(&form, &polys, solutions, job->context);
    if (status == DIPOL_ERROR_UNSUPPORTED && job->prime)
        return msolve_parametrise_by_shape(self, job);
    if (status == DIPOL_OK)
        status = convert(self, form, polys, job->context);
    if (status == DIPOL_OK && job->prime)
        divide_by_denominator(self, job->prime);
    dipol_poly_free(form);
    dipol_polys_free(polys);
    return msolve_check(status, job);
}

char *msolve_new_name(const msolve_job *job) {
    char *name = msolve_allocate(msolve_variable_count(job) + 2, 1);
    size_t length = 0, index;
    do
        name[length++] = 'A';
    while (dipol_ring_find_variable(&index, msolve_ring(job), name));
    return name;
}

/* [degree, [coefficients from the constant on]]; 0 has the degree -1 and one coefficient. */
static void write_dense(const fmpz_poly_t poly, slong degree, FILE *out) {
    fprintf(out, "[%ld, [", (long)degree);
    for (slong k = 0; k == 0 || k <= degree; k++) {
        fputs(k ? ", " : "", out);
        fmpz_fprint(out, k < poly->length ? poly->coeffs + k : &(fmpz){0});
    }
    fputs("]]", out);
}

static bool is_last_variable(const msolve_parametrisation *self) {
    for (size_t v = 0; v < self->variables; v++)
        if (mpq_cmp_ui(self->form[v], v + 1 == self->variables, 1) != 0)
            return false;
    return true;
}

/* The variables, and coefficients that pick t if it is the last one. Any other t is added as a
 * variable, and the coefficients are those of the equation t - form = 0. */
static void write_form(const msolve_parametrisation *self, bool added, const msolve_job *job) {
    FILE *out = job->out;
    for (size_t v = 0; v < self->variables; v++)
        fprintf(out, "%s'%s'", v ? ", " : "[", dipol_ring_variable_name(msolve_ring(job), v));
    if (added) {
        char *name = msolve_new_name(job);
        fprintf(out, ", '%s'", name);
        free(name);
    }
    fputs("],\n[", out);
    mpq_t negative;
    mpq_init(negative);
    for (size_t v = 0; v + !added < self->variables; v++) {
        mpq_neg(negative, self->form[v]);
        gmp_fprintf(out, "%Qd, ", negative);
    }
    mpq_clear(negative);
    fputs("1],\n", out);
}

void msolve_parametrisation_write(const msolve_parametrisation *self, const msolve_job *job) {
    FILE *out = job->out;
    bool added = !is_last_variable(self);
    slong degree = fmpz_poly_degree(self->eliminant);
    fprintf(out, "[%lu,\n%zu,\n%zu,\n", job->prime, self->variables + added, self->degree);
    write_form(self, added, job);
    fputs("[1,\n[", out);
    write_dense(self->eliminant, degree, out);
    fputs(",\n", out);
    write_dense(self->denominator, fmpz_poly_degree(self->denominator), out);
    fputs(",\n[", out);
    for (size_t v = 0; v + !added < self->variables; v++) {
        const fmpz_poly_struct *numerator = &self->numerators[v];
        fputs(v ? ",\n[" : "\n[", out);
        write_dense(numerator, job->prime ? fmpz_poly_degree(numerator) : degree - 1, out);
        if (!job->prime) {
            fputs(",\n", out);
            fmpz_fprint(out, &self->divisors[v]);
        }
        fputc(']', out);
    }
    fputs("\n]]]]", out);
}
