/* A table that gives each distinct monomial of a ring a small number. The completion algorithms
 * work on these numbers: equality is ==, and they index plain arrays.
 *
 * Exponents are packed into words, 8 bits each at first. The top bit of each field stays clear, so
 * that a word holds the sum or shows the sign of the difference of all its fields at once. The
 * table widens the fields when a degree needs it; the numbers do not change. */
#ifndef DPL_MONOMIALS_H
#define DPL_MONOMIALS_H

#include "poly.h"

typedef uint32_t dpl_monomial;

#define DPL_MONOMIAL_ONE ((dpl_monomial)0)

typedef struct {
    const dipol_ring *ring;
    size_t count, capacity;
    unsigned bits;   /* of a field: 8, 16 or 32 */
    uint64_t guards; /* the top bit of every field */
    /* A record is (hash << 32 | total degree), then the packed words. The hash is linear in the
     * exponents, so the record of a product is the sum of the records. */
    size_t stride;
    uint64_t *records;
    uint64_t *masks; /* a divisor's mask is a subset of its multiple's */
    uint32_t *slots; /* open addressing; a number plus 1, or 0 */
    unsigned slot_bits;
    uint64_t *spare;     /* room for one record */
    uint32_t *exponents; /* room for two unpacked monomials */
    bool reversed;       /* the last variable is packed first, as grevlex compares them */
    bool overflow;       /* a degree passed DIPOL_DEGREE_MAX, and results since are meaningless */
} dpl_monomials;

/* The ring must outlive the table. */
dpl_monomials *dpl_monomials_new(const dipol_ring *ring);
void dpl_monomials_free(dpl_monomials *table);
DPL_DEFINE_OWNED(dpl_monomials)

/* dpl_poll, which also fails after an overflow. Call it before trusting any result. */
DIPOL_MUST_CHECK dipol_status dpl_monomials_poll(const dpl_monomials *table,
                                                 dipol_context *context);

dpl_monomial dpl_monomial_intern(dpl_monomials *table, const uint32_t *exponents);
dpl_monomial dpl_monomial_variable(dpl_monomials *table, size_t variable);
/* The monomials of the terms, in a new array. */
dpl_monomial *dpl_monomials_intern_poly(dpl_monomials *table, const dipol_poly *poly);
void dpl_monomial_unpack(uint32_t *exponents, const dpl_monomials *table, dpl_monomial m);

dpl_monomial dpl_monomial_product(dpl_monomials *table, dpl_monomial a, dpl_monomial b);
/* b must divide a. */
dpl_monomial dpl_monomial_quotient(dpl_monomials *table, dpl_monomial a, dpl_monomial b);
dpl_monomial dpl_monomial_lcm(dpl_monomials *table, dpl_monomial a, dpl_monomial b);
/* products[i] = factor * row[i] */
void dpl_monomials_multiply(dpl_monomial *products, dpl_monomials *table, const dpl_monomial *row,
                            size_t count, dpl_monomial factor);

/* In the ring's order, as dpl_exponents_compare. */
int dpl_monomial_compare(const dpl_monomials *table, dpl_monomial a, dpl_monomial b);
void dpl_monomials_sort_increasing(dpl_monomial *list, size_t count, const dpl_monomials *table);
void dpl_monomials_sort_decreasing(dpl_monomial *list, size_t count, const dpl_monomials *table);

static inline const uint64_t *dpl_monomial_words(const dpl_monomials *table, dpl_monomial m) {
    return table->records + m * table->stride + 1;
}

/* The same in every table. */
static inline uint64_t dpl_monomial_hash(const dpl_monomials *table, dpl_monomial m) {
    return dpl_hash(0, table->records[m * table->stride]);
}

static inline uint32_t dpl_monomial_degree(const dpl_monomials *table, dpl_monomial m) {
    return (uint32_t)table->records[m * table->stride];
}

static inline uint32_t dpl_monomial_exponent(const dpl_monomials *table, dpl_monomial m,
                                             size_t variable) {
    size_t bit = (table->reversed ? table->ring->variables - 1 - variable : variable) * table->bits;
    return (uint32_t)(dpl_monomial_words(table, m)[bit / 64] << bit % 64 >> (64 - table->bits));
}

static inline bool dpl_packed_divides(const dpl_monomials *table, const uint64_t *divisor,
                                      const uint64_t *multiple) {
    for (size_t w = 0; w + 1 < table->stride; w++)
        if ((multiple[w] - divisor[w]) & table->guards)
            return false;
    return true;
}

/* Each field of a minus that of b, or 0 where that is negative. */
static inline uint64_t dpl_packed_excess(const dpl_monomials *table, uint64_t a, uint64_t b) {
    uint64_t difference = (a | table->guards) - b, no_borrow = difference & table->guards;
    return difference & (no_borrow - (no_borrow >> (table->bits - 1)));
}

/* The sum of the fields of a word that divides a monomial of the table. */
static inline uint32_t dpl_packed_degree(const dpl_monomials *table, uint64_t word) {
    return (uint32_t)(word * (table->guards >> (table->bits - 1)) >> (64 - table->bits));
}

static inline bool dpl_monomial_divides(const dpl_monomials *table, dpl_monomial divisor,
                                        dpl_monomial multiple) {
    return !(table->masks[divisor] & ~table->masks[multiple]) &&
           dpl_packed_divides(table, dpl_monomial_words(table, divisor),
                              dpl_monomial_words(table, multiple));
}

/* The degree of lcm(a, b), which is not entered into the table. */
static inline uint32_t dpl_monomial_lcm_degree(const dpl_monomials *table, dpl_monomial a,
                                               dpl_monomial b) {
    const uint64_t *x = dpl_monomial_words(table, a), *y = dpl_monomial_words(table, b);
    uint32_t degree = dpl_monomial_degree(table, b);
    for (size_t w = 0; w + 1 < table->stride; w++)
        degree += dpl_packed_degree(table, dpl_packed_excess(table, x[w], y[w]));
    return degree;
}

static inline bool dpl_monomial_coprime(const dpl_monomials *table, dpl_monomial a,
                                        dpl_monomial b) {
    return dpl_monomial_lcm_degree(table, a, b) ==
           dpl_monomial_degree(table, a) + dpl_monomial_degree(table, b);
}

#endif
