/* Dense polynomials modulo a prime of the kernels. The methods are quadratic: with vectors they
 * beat FLINT's at every degree where they are not dwarfed by the linear algebra around them. */
#ifndef DPL_WORD_POLY_H
#define DPL_WORD_POLY_H

#include "context.h"
#include "kernels/kernels.h"

typedef struct {
    dpl_moduli moduli;
    const dpl_kernels *kernels;
    nmod_t modulus;
    size_t capacity; /* of every polynomial over it */
} dpl_word_field;

void dpl_word_field_init(dpl_word_field *field, uint32_t prime, size_t capacity,
                         const dipol_context *context);

/* The coefficients are 0 past the length, and for a stretch before the start. */
typedef struct {
    const dpl_word_field *field;
    uint32_t *coeffs;
    size_t length;
} dpl_word_poly;
typedef dpl_word_poly dpl_word_poly_t[1];

void dpl_word_poly_init(dpl_word_poly *poly, const dpl_word_field *field);
void dpl_word_poly_clear(dpl_word_poly *poly);
DPL_DEFINE_LOCAL(dpl_word_poly)

void dpl_word_poly_set(dpl_word_poly *poly, const uint32_t *coeffs, size_t count);
void dpl_word_poly_from_flint(dpl_word_poly *poly, const nmod_poly_t source);
void dpl_word_poly_to_flint(nmod_poly_t out, const dpl_word_poly *poly);
bool dpl_word_poly_equal(const dpl_word_poly *a, const dpl_word_poly *b);

/* poly += factor * T^shift * other */
void dpl_word_poly_add_multiple(dpl_word_poly *poly, const dpl_word_poly *other, uint32_t factor,
                                size_t shift);
void dpl_word_poly_derivative(dpl_word_poly *out, const dpl_word_poly *poly);
/* The modulus is monic. `out` may be an operand. */
void dpl_word_poly_reduce(dpl_word_poly *poly, const dpl_word_poly *modulus);
void dpl_word_poly_mulmod(dpl_word_poly *out, const dpl_word_poly *a, const dpl_word_poly *b,
                          const dpl_word_poly *modulus);

/* out[k] = sum of scalars[i] * coefficient (k + i + offset) of `poly`, for k below `count`. */
void dpl_word_poly_correlate(dpl_word_poly *out, size_t count, const uint32_t *scalars,
                             size_t scalar_count, const dpl_word_poly *poly, ptrdiff_t offset);

/* The monic minimal polynomial of a sequence that has a recurrence of order `bound` at most, from
 * 2 * bound terms; and the inverse, modulo it, of the sequence's numerator. */
void dpl_word_poly_recurrence(dpl_word_poly *minimal, dpl_word_poly *inverse,
                              const uint32_t *sequence, size_t bound);
/* N in: sum of sequence[k] / T^(k + 1) = N / minimal. */
void dpl_word_poly_numerator(dpl_word_poly *numerator, const uint32_t *sequence,
                             const dpl_word_poly *minimal);

#endif
