/* Real number fields Q(t), and polynomials over them. NULL stands for Q.
 *
 * An element is an integer polynomial in t. It is seldom reduced, since that lengthens the
 * coefficients by more than it saves in degree. Once work must stop, signs are meaningless, and
 * so are the polynomials and roots that were used. */
#ifndef DPL_REAL_FIELD_H
#define DPL_REAL_FIELD_H

#include "algebraic.h"
#include "work.h"

#include DPL_ARB_HEADER(arb_poly)

DPL_DEFINE_LOCAL(arb_poly)

typedef struct {
    size_t references;
    dipol_algebraic *generator; /* t; its defining polynomial is irreducible */
} dpl_real_field;

/* Takes over the generator. */
dpl_real_field *dpl_real_field_new(dipol_algebraic *generator);
dpl_real_field *dpl_real_field_retain(dpl_real_field *field);
void dpl_real_field_free(dpl_real_field *field);
DPL_DEFINE_OWNED(dpl_real_field)

static inline const fmpz_poly_struct *dpl_real_field_minimal(const dpl_real_field *field) {
    return field->generator->defining->poly;
}

static inline slong dpl_real_field_degree(const dpl_real_field *field) {
    return field ? dpl_real_field_minimal(field)->length - 1 : 1;
}

static inline slong dpl_dense_bits(const fmpz_poly_t poly) {
    return FLINT_ABS(fmpz_poly_max_bits(poly));
}

/* out = a * b, as counted work. */
void dpl_element_mul(fmpz_poly_t out, const fmpz_poly_t a, const fmpz_poly_t b,
                     dipol_context *context);
bool dpl_element_is_zero(const fmpz_poly_t element, const dpl_real_field *field);
int dpl_element_sign(const fmpz_poly_t element, dpl_real_field *field, dipol_context *context);
/* With so many correct bits. The element is not 0, unless it is the polynomial 0. */
void dpl_element_enclose(arb_t ball, const fmpz_poly_t element, slong bits, dpl_real_field *field,
                         dipol_context *context);

/* A polynomial over the field. Only its roots and signs matter, so it is known up to a positive
 * factor. Once it is settled, a coefficient that is 0 is the polynomial 0, the last one is not, and
 * it does not change any more. */
typedef struct {
    size_t references;
    dpl_real_field *field;
    fmpz_poly_struct *coeffs;
    slong length;
    arb_poly_t balls; /* the coefficients to `bits` bits */
    slong bits;
} dpl_real_poly;

dpl_real_poly *dpl_real_poly_new(dpl_real_field *field, slong length);
dpl_real_poly *dpl_real_poly_retain(dpl_real_poly *poly);
void dpl_real_poly_free(dpl_real_poly *poly);
DPL_DEFINE_OWNED(dpl_real_poly)

void dpl_real_poly_settle(dpl_real_poly *poly);
/* The settled polynomial with these integer coefficients. */
dpl_real_poly *dpl_real_poly_from_dense(dpl_real_field *field, const fmpz_poly_t dense);
dpl_real_poly *dpl_real_poly_derivative(const dpl_real_poly *poly);
/* False unless every coefficient is a plain integer. */
bool dpl_real_poly_to_dense(fmpz_poly_t dense, const dpl_real_poly *poly);
/* Makes `balls` at least that accurate. */
void dpl_real_poly_enclose(dpl_real_poly *poly, slong bits, dipol_context *context);
int dpl_real_poly_sign_at(dpl_real_poly *poly, const fmpq_t place, dipol_context *context);

/* The quotient up to a factor, or NULL if the non-zero `divisor` leaves a remainder. */
dpl_real_poly *dpl_real_poly_quotient(const dpl_real_poly *poly, const dpl_real_poly *divisor,
                                      dipol_context *context);
/* The gcd of non-zero polynomials, or without `b` the same as `a`, in a canonical form: a constant,
 * or with reduced coefficients of which the last is a rational multiple of the derivative of the
 * minimal polynomial. That factor keeps the numbers short. */
DIPOL_MUST_CHECK dipol_status dpl_real_poly_gcd(dpl_real_poly **gcd, const dpl_real_poly *a,
                                                const dpl_real_poly *b, dipol_context *context);

#endif
