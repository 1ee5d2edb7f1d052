/* Polynomials on the monomials of a table, as the completion algorithms hold them. */
#ifndef DPL_TERMS_H
#define DPL_TERMS_H

#include "groebner.h"
#include "monomials.h"

/* In decreasing order, with no zero coefficient. */
typedef struct {
    const dipol_domain *domain;
    size_t length;
    dpl_monomial *monomials;
    dpl_coeff *coeffs;
    uint32_t sugar;  /* the degree it would have if the input had been homogenised */
    uint64_t serial; /* given by an engine when it first caches a multiple; 0 before */
    size_t words;    /* the size of all coefficients, as of dpl_terms_normalise */
} dpl_terms;

/* Room for `length` terms, all 0. */
dpl_terms *dpl_terms_new(const dipol_domain *domain, size_t length);
void dpl_terms_free(dpl_terms *terms);
DPL_DEFINE_OWNED(dpl_terms)

/* Primitive in ring mode and monic in field mode, as the engine needs its reducers. */
void dpl_terms_normalise(dpl_terms *terms, dipol_mode mode);

/* The normalised multiple of `poly`. */
dpl_terms *dpl_terms_from_poly(const dipol_poly *poly, dipol_mode mode, dpl_monomials *table);
dipol_poly *dpl_terms_to_poly(const dpl_terms *terms, const dpl_monomials *table);
/* The primitive part, whatever the mode was. */
dipol_poly *dpl_terms_to_primitive(const dpl_terms *terms, const dpl_monomials *table);

static inline dpl_monomial dpl_terms_lead(const dpl_terms *terms) {
    return terms->monomials[0];
}

#endif
