/* Monomial ideals by their minimal generators. These are sparse, so that the cost of an operation
 * does not grow with the number of variables that a generator lacks. */
#ifndef DPL_MONOMIAL_IDEAL_H
#define DPL_MONOMIAL_IDEAL_H

#include "ideal.h"
#include "poly.h"

typedef struct {
    uint32_t variable, exponent;
} dpl_pure_power;

typedef struct {
    dpl_pure_power *powers; /* by increasing variable */
    size_t length;
    uint64_t mask; /* a divisor's mask is a subset of its multiple's */
} dpl_sparse_monomial;

typedef struct {
    size_t variables, count;
    dpl_sparse_monomial *generators;
    dpl_pure_power *storage;
    size_t used; /* of the storage */
} dpl_monomial_ideal;

/* The ideal of the leading monomials. */
dpl_monomial_ideal *dpl_monomial_ideal_new(const dipol_polys *basis);
dpl_monomial_ideal *dpl_monomial_ideal_copy(const dpl_monomial_ideal *ideal);
void dpl_monomial_ideal_free(dpl_monomial_ideal *ideal);
DPL_DEFINE_OWNED(dpl_monomial_ideal)

bool dpl_monomial_ideal_is_unit(const dpl_monomial_ideal *ideal);
/* Whether the generators are the same, in the same sequence. */
bool dpl_monomial_ideal_equal(const dpl_monomial_ideal *a, const dpl_monomial_ideal *b);
uint64_t dpl_monomial_ideal_hash(const dpl_monomial_ideal *ideal);

dpl_monomial_ideal *dpl_monomial_ideal_radical(const dpl_monomial_ideal *ideal);
/* ideal + (power), where the power is not in the ideal, and ideal : power. */
dpl_monomial_ideal *dpl_monomial_ideal_sum(const dpl_monomial_ideal *ideal, dpl_pure_power power);
dpl_monomial_ideal *dpl_monomial_ideal_quotient(const dpl_monomial_ideal *ideal,
                                                dpl_pure_power power);
/* The quotient by a monomial with an exponent for each variable. */
dpl_monomial_ideal *dpl_monomial_ideal_divide(const dpl_monomial_ideal *ideal,
                                              const uint32_t *exponents);

/* The most frequent variable with its median exponent, not in the ideal. Two generators must share
 * a variable. */
dpl_pure_power dpl_monomial_ideal_pivot(const dpl_monomial_ideal *ideal);

/* The finest division of the generators into groups without common variables. */
typedef struct {
    dpl_monomial_ideal **items;
    size_t count;
} dpl_monomial_parts;

dpl_monomial_parts *dpl_monomial_parts_new(const dpl_monomial_ideal *ideal);
void dpl_monomial_parts_free(dpl_monomial_parts *parts);
DPL_DEFINE_OWNED(dpl_monomial_parts)

/* The codimension of a proper ideal, or `bound` if that is less. */
DIPOL_MUST_CHECK dipol_status dpl_monomial_ideal_height(size_t *height,
                                                        const dpl_monomial_ideal *ideal,
                                                        size_t bound, dipol_context *context);

#endif
