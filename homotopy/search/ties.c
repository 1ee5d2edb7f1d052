#include "ties.h"
#include "monomials.h"

#include <math.h>

typedef struct {
    const dpl_coeff *first;
    uint64_t
        hash; /* of the equations that have the monomial, and its coefficients over the first */
    bool repeated;
} column;

/* Within one equation any proportions hold, so there only coefficients that were equal before
 * scaling, up to sign, count as a tie. */
static uint64_t key_of(const column *c, const dipol_domain *domain) {
    if (c->repeated)
        return c->hash;
    DPL_LOCAL(fmpq, value);
    (void)dpl_coeff_get_fmpq(value, c->first, domain);
    int exponent = 0;
    return dpl_hash(c->hash, (uint64_t)(fabs(frexp(fmpq_get_d(value), &exponent)) * 0x1p53));
}

uint64_t *dpl_tie_keys(const dipol_polys *system) {
    const dipol_domain *domain = system->ring->domain;
    size_t terms = 0;
    for (size_t i = 0; i < system->count; i++)
        terms += system->items[i]->length;
    DPL_OWNED(dpl_monomials) table = dpl_monomials_new(system->ring);
    uint64_t *keys = DPL_NEW(uint64_t, terms);
    DPL_SCRATCH column *columns = DPL_NEW(column, table->count + terms);
    DPL_COEFF(ratio, domain);
    for (size_t i = 0, next = 0; i < system->count; i++) {
        const dipol_poly *poly = system->items[i];
        for (size_t k = 0; k < poly->length; k++) {
            dpl_monomial m = dpl_monomial_intern(table, dpl_poly_monomial(poly, k));
            column *c = &columns[m];
            c->repeated = c->first != NULL;
            c->first = c->first ? c->first : &poly->coeffs[k];
            dpl_coeff_div(ratio, &poly->coeffs[k], c->first, domain);
            c->hash = dpl_coeff_hash(dpl_hash(c->hash, i), ratio, domain);
            keys[next++] = m;
        }
    }
    for (size_t t = 0; t < terms; t++)
        keys[t] = key_of(&columns[keys[t]], domain);
    return keys;
}
