/* The coefficient interface that every textbook algorithm is written against. */
#ifndef DPL_DOMAIN_H
#define DPL_DOMAIN_H

#include "mpoly.h"
#include "text.h"

#include <stdatomic.h>

/* A coefficient of any domain, in lowest terms. All-zero bytes are the number 0, so `= {0}` and
 * DPL_NEW initialise one, and assignment moves one. A denominator of 1 is stored as 0 or NULL, so
 * integers and polynomials in the parameters cost no gcds: that is all fraction-free mode needs. */
typedef struct {
    union {
        fmpz num;               /* Z, Q; the residue in [0, p); an index in a table field */
        fmpz_mpoly_struct *top; /* in a symbolic domain */
    };
    union {
        fmpz den;
        fmpz_mpoly_struct *bottom;
    };
} dpl_coeff;

typedef void dpl_unary_op(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain);
typedef void dpl_binary_op(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,
                           const dipol_domain *domain);

/* An output may be one of the inputs, except in the row operations. */
typedef struct {
    dpl_unary_op *set, *neg;
    dpl_binary_op *add, *sub, *mul;
    dpl_binary_op *div; /* by a non-zero b, in the field of fractions */

    /* For fraction-free work, on coefficients without denominators. Over GF(p) a gcd is 1.
     * A number field has no true gcds, so there a quotient may have an integer denominator. */
    dpl_binary_op *gcd, *divexact;

    /* Row operations, so that an inner loop costs one dispatch. `places` lists distinct indices
     * into `sums`. */
    /* sums[places[i]] -= factor * row[i] */
    void (*submul_row)(dpl_coeff *sums, const uint32_t *places, const dpl_coeff *row, size_t count,
                       const dpl_coeff *factor, const dipol_domain *domain);
    /* sums[places[i]] *= factor, or sums[i] *= factor if `places` is NULL */
    void (*scale_row)(dpl_coeff *sums, const uint32_t *places, size_t count,
                      const dpl_coeff *factor, const dipol_domain *domain);
} dpl_domain_ops;

/* An algebraic extension of Q or GF(p). Coefficients are polynomials in the root scale * generator,
 * whose minimal polynomial is monic. */
typedef struct {
    size_t degree;
    fmpz_poly_t minimal;
    fmpz_t scale;
    char *modulus;                   /* the text of the generator's own minimal polynomial */
    struct dpl_field_tables *tables; /* for a small finite field, else NULL */
} dpl_extension;

struct dipol_domain {
    const dpl_domain_ops *ops;
    atomic_size_t references;
    bool is_field;         /* false for Z alone */
    fmpz_t characteristic; /* 0 or a prime */
    nmod_t word;           /* word.n is p for GF(p) below 2^62, else 0 */
    size_t parameter_count;
    char **parameters;        /* the symbols: the parameters, then the generator if there is one */
    bool is_symbolic;         /* whether coefficients have `top` and `bottom` */
    dpl_mpoly_ring functions; /* of the numerators and denominators, if there are symbols */
    dpl_extension *extension; /* NULL without one; with parameters it belongs to `constants` */
    dipol_domain *constants;  /* the field without the parameters, if there are any */
};

extern const dpl_domain_ops dpl_rational_ops, dpl_word_prime_ops, dpl_large_prime_ops,
    dpl_function_ops, dpl_algebraic_ops, dpl_table_field_ops;

/* Row operations made of the scalar ones, for the domains where dispatch costs nothing. */
void dpl_generic_submul_row(dpl_coeff *sums, const uint32_t *places, const dpl_coeff *row,
                            size_t count, const dpl_coeff *factor, const dipol_domain *domain);
void dpl_generic_scale_row(dpl_coeff *sums, const uint32_t *places, size_t count,
                           const dpl_coeff *factor, const dipol_domain *domain);

/* Another reference, released by dipol_domain_free. */
dipol_domain *dpl_domain_retain(const dipol_domain *domain);
/* Q for 0, else GF(characteristic), with no test of primality. */
dipol_domain *dpl_domain_new_prime(const fmpz_t characteristic);
/* The field of `domain` without its parameters: Q, GF(p) or an extension. A new reference. */
dipol_domain *dpl_domain_constants(const dipol_domain *domain);
/* Whether both have the same extension, or neither has any. */
bool dpl_domain_same_extension(const dipol_domain *a, const dipol_domain *b);
/* Fails unless the names are distinct and not empty. */
DIPOL_MUST_CHECK dipol_status dpl_check_names(const char *const *names, size_t count,
                                              dipol_context *context);

/* Z or Q. */
static inline bool dpl_domain_is_rational(const dipol_domain *domain) {
    return domain->ops == &dpl_rational_ops;
}

static inline size_t dpl_domain_symbol_count(const dipol_domain *domain) {
    return domain->parameter_count + (domain->extension != NULL);
}

/* GF(p) or GF(p^n), without parameters. */
static inline bool dpl_domain_is_galois_field(const dipol_domain *domain) {
    return !domain->parameter_count && !fmpz_is_zero(domain->characteristic);
}

/* GF(p) itself, whose coefficients are residues. */
static inline bool dpl_domain_is_finite(const dipol_domain *domain) {
    return dpl_domain_is_galois_field(domain) && !domain->extension;
}

static inline bool dpl_coeff_is_zero(const dpl_coeff *a) {
    return a->num == 0;
}

static inline bool dpl_coeff_has_denominator(const dpl_coeff *a) {
    return a->den != 0;
}

static inline void dpl_coeff_swap(dpl_coeff *a, dpl_coeff *b) {
    dpl_coeff held = *a;
    *a = *b;
    *b = held;
}

/* Releases the memory and leaves 0. */
void dpl_coeff_clear(dpl_coeff *a, const dipol_domain *domain);
/* Clears `count` coefficients and frees their array. */
void dpl_coeffs_free(dpl_coeff *coeffs, size_t count, const dipol_domain *domain);

bool dpl_coeff_is_one(const dpl_coeff *a, const dipol_domain *domain);
bool dpl_coeff_equal(const dpl_coeff *a, const dpl_coeff *b, const dipol_domain *domain);
/* Whether it is written with a leading minus. Never in characteristic p. */
bool dpl_coeff_is_negative(const dpl_coeff *a, const dipol_domain *domain);
/* Its size in words, to choose between pivots or reducers. */
size_t dpl_coeff_size(const dpl_coeff *a, const dipol_domain *domain);
uint64_t dpl_coeff_hash(uint64_t hash, const dpl_coeff *a, const dipol_domain *domain);

void dpl_coeff_set_si(dpl_coeff *out, slong value, const dipol_domain *domain);
void dpl_coeff_set_fmpz(dpl_coeff *out, const fmpz_t value, const dipol_domain *domain);
/* False if the denominator vanishes in the domain, or is not 1 over Z. */
DIPOL_MUST_CHECK bool dpl_coeff_set_fmpq(dpl_coeff *out, const fmpq_t value,
                                         const dipol_domain *domain);
/* False if it involves a parameter or the generator. */
bool dpl_coeff_get_fmpq(fmpq_t value, const dpl_coeff *a, const dipol_domain *domain);
/* Symbol number `index`: a parameter, or after those the generator of the extension. */
void dpl_coeff_set_parameter(dpl_coeff *out, size_t index, const dipol_domain *domain);
/* `value` is a polynomial of domain->functions. */
void dpl_coeff_set_mpoly(dpl_coeff *out, const fmpz_mpoly_t value, const dipol_domain *domain);
/* The numerator in domain->functions, of a domain with symbols. */
void dpl_coeff_get_mpoly(fmpz_mpoly_t top, const dpl_coeff *a, const dipol_domain *domain);
/* The integer times a monomial of domain->functions, if the domain has symbols. */
void dpl_coeff_set_term(dpl_coeff *out, const fmpz_t integer, const ulong *exponents,
                        const dipol_domain *domain);
/* Element number `index` of a finite field, whose digits to base p are the coefficients of the
 * generator's powers. With parameters it is an element of the constants. */
void dpl_coeff_set_element(dpl_coeff *out, const fmpz_t index, const dipol_domain *domain);
void dpl_coeff_denominator(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain);
void dpl_coeff_invert(dpl_coeff *out, const dpl_coeff *a, const dipol_domain *domain);
void dpl_coeff_pow(dpl_coeff *out, const dpl_coeff *a, uint64_t exponent,
                   const dipol_domain *domain);

/* Text that is safe as the first factor of a product: 3, -1/2, 2*a, (a + 1)/(2*b). */
void dpl_coeff_write(dpl_text *text, const dpl_coeff *a, const dipol_domain *domain);

/* `DPL_COEFF(c, domain);` declares `dpl_coeff *c`, 0 at first and cleared with its scope. */
typedef struct {
    dpl_coeff value;
    const dipol_domain *domain;
} dpl_local_coeff;

static inline void dpl_release_coeff(dpl_local_coeff *local) {
    dpl_coeff_clear(&local->value, local->domain);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): `name` is being declared. */
#define DPL_COEFF(name, of)                                                                        \
    DPL_CLEANUP(dpl_release_coeff) dpl_local_coeff name##_local = {.domain = (of)};                \
    dpl_coeff *const name = &name##_local.value
/* NOLINTEND(bugprone-macro-parentheses) */

#define DPL_DEFINE_UNARY_OP(op)                                                                    \
    static inline void dpl_coeff_##op(dpl_coeff *out, const dpl_coeff *a,                          \
                                      const dipol_domain *domain) {                                \
        domain->ops->op(out, a, domain);                                                           \
    }
#define DPL_DEFINE_BINARY_OP(op)                                                                   \
    static inline void dpl_coeff_##op(dpl_coeff *out, const dpl_coeff *a, const dpl_coeff *b,      \
                                      const dipol_domain *domain) {                                \
        domain->ops->op(out, a, b, domain);                                                        \
    }

/* dpl_coeff_set(out, a, domain), dpl_coeff_add(out, a, b, domain), and so on. */
DPL_DEFINE_UNARY_OP(set)
DPL_DEFINE_UNARY_OP(neg)
DPL_DEFINE_BINARY_OP(add)
DPL_DEFINE_BINARY_OP(sub)
DPL_DEFINE_BINARY_OP(mul)
DPL_DEFINE_BINARY_OP(div)
DPL_DEFINE_BINARY_OP(gcd)
DPL_DEFINE_BINARY_OP(divexact)

#endif
