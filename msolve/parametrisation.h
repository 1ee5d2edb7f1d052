/* A parametrisation as msolve gives it: at the roots t of the eliminant, variable v is
 * -numerators[v](t) / (divisors[v] * denominator(t)), and t is the value of the form. */
#ifndef MSOLVE_PARAMETRISATION_H
#define MSOLVE_PARAMETRISATION_H

#include "job.h"

#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>

typedef struct {
    size_t variables, degree; /* the degree counts solutions with multiplicity */
    mpq_t *form;              /* its coefficients, which are whole */
    fmpz_poly_t eliminant, denominator;
    fmpz_poly_struct *numerators;
    fmpz *divisors;
} msolve_parametrisation;

msolve_parametrisation *msolve_parametrisation_new(size_t variables);
void msolve_parametrisation_free(msolve_parametrisation *self);

/* For finitely many solutions, one at least. Modulo p the denominator and the divisors are 1. */
bool msolve_parametrise(msolve_parametrisation *self, const dipol_solutions *solutions,
                        const msolve_job *job);
/* The same modulo p from a lex basis, for where dipol's solutions come without one. */
bool msolve_parametrise_by_shape(msolve_parametrisation *self, const msolve_job *job);

/* The terms of `poly` from number `first` on, which have only the ring's last variable, are
 * dense / divisor. */
dipol_status msolve_dense(fmpz_poly_t dense, fmpz_t divisor, const dipol_poly *poly, size_t first,
                          dipol_context *context);

/* A name for t that is no variable. The caller frees it. */
char *msolve_new_name(const msolve_job *job);

void msolve_parametrisation_write(const msolve_parametrisation *self, const msolve_job *job);

#endif
