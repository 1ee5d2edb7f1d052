/* The inside of polynomials and lists, and operations that trust their arguments. */
#ifndef DPL_POLY_H
#define DPL_POLY_H

#include "ring.h"

/* Terms in decreasing order, with no zero coefficient. */
struct dipol_poly {
    dipol_ring *ring;
    size_t length, capacity;
    dpl_coeff *coeffs;
    uint32_t *exponents; /* ring->variables for each term */
};

struct dipol_polys {
    dipol_ring *ring;
    size_t count, capacity;
    dipol_poly **items;
};

struct dipol_factors {
    dipol_polys *bases;
    uint32_t *exponents;
};

DPL_DEFINE_OWNED(dipol_poly)
DPL_DEFINE_OWNED(dipol_polys)
DPL_DEFINE_OWNED(dipol_factors)

static inline uint32_t *dpl_poly_monomial(const dipol_poly *poly, size_t term) {
    return poly->exponents + term * poly->ring->variables;
}

/* True for 0 too. */
static inline bool dpl_poly_is_constant(const dipol_poly *poly) {
    return !poly->length || !dpl_exponents_degree(poly->exponents, poly->ring->variables);
}

dipol_poly *dpl_poly_new_si(const dipol_ring *ring, slong value);
dipol_poly *dpl_poly_new_constant(const dipol_ring *ring, const dpl_coeff *value);
dipol_poly *dpl_poly_new_variable(const dipol_ring *ring, size_t variable);
dipol_poly *dpl_poly_new_monomial(const dipol_ring *ring, const uint32_t *exponents);

void dpl_poly_swap(dipol_poly *a, dipol_poly *b);
void dpl_poly_set(dipol_poly *out, const dipol_poly *poly);
void dpl_poly_set_zero(dipol_poly *poly);
void dpl_poly_reserve(dipol_poly *poly, size_t terms);

/* Appends a term with coefficient 0 for the caller to set; NULL exponents mean all 0. Unless the
 * terms come in decreasing order and non-zero, finish with dpl_poly_normalise. */
dpl_coeff *dpl_poly_push(dipol_poly *poly, const uint32_t *exponents);
/* Sorts the terms, adds like ones and drops zeros. */
void dpl_poly_normalise(dipol_poly *poly);

void dpl_poly_add(dipol_poly *sum, const dipol_poly *a, const dipol_poly *b);
void dpl_poly_sub(dipol_poly *difference, const dipol_poly *a, const dipol_poly *b);
void dpl_poly_scale(dipol_poly *poly, const dpl_coeff *factor);
/* poly *= the monomial. */
DIPOL_MUST_CHECK dipol_status dpl_poly_shift(dipol_poly *poly, const uint32_t *exponents,
                                             dipol_context *context);
/* The coefficient of variable^power, as a polynomial in the other variables. */
dipol_poly *dpl_poly_coefficient_of(const dipol_poly *poly, size_t variable, uint32_t power);
bool dpl_poly_is_homogeneous(const dipol_poly *poly);
/* A total order on the polynomials of a ring, by their terms from the leading one down. */
int dpl_poly_compare(const dipol_poly *a, const dipol_poly *b);
void dpl_poly_write(dpl_text *text, const dipol_poly *poly);

/* The same polynomial in a ring that differs only in its order. */
dipol_poly *dpl_poly_reordered(const dipol_poly *poly, const dipol_ring *ring);

/* Fails if the denominator has no inverse in the domain. */
DIPOL_MUST_CHECK dipol_status dpl_coeff_from_mpq(dpl_coeff *out, const mpq_t value,
                                                 const dipol_domain *domain,
                                                 dipol_context *context);

/* Divides a row of coefficients by its content, as dipol_poly_primitive does. */
void dpl_coeffs_make_primitive(dpl_coeff *coeffs, size_t count, const dipol_domain *domain);

/* Between a polynomial in one variable, without parameters, and FLINT's dense form. The dense
 * form is the primitive part over Q, and holds the residues over GF(p). */
void dpl_poly_to_dense(fmpz_poly_t dense, const dipol_poly *poly, size_t variable);
dipol_poly *dpl_poly_from_dense(const dipol_ring *ring, size_t variable, const fmpz_poly_t dense);

/* Appends `poly`, which the list now owns. */
void dpl_polys_push(dipol_polys *list, dipol_poly *poly);
/* Appends copies of all of `more`. */
void dpl_polys_extend(dipol_polys *list, const dipol_polys *more);
/* By increasing dpl_poly_compare. */
void dpl_polys_sort(dipol_polys *list);
/* The primitive parts of the non-zero elements. */
dipol_polys *dpl_polys_primitive(const dipol_polys *list);
dipol_polys *dpl_polys_reordered(const dipol_polys *list, const dipol_ring *ring);
dipol_polys *dpl_polys_leading_monomials(const dipol_polys *list);
/* Whether an element is a non-zero constant. */
bool dpl_polys_has_unit(const dipol_polys *list);
/* Covers the ring's size, order and characteristic and every term. */
uint64_t dpl_polys_hash(uint64_t hash, const dipol_polys *list);

#endif
