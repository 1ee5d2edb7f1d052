/* Real roots of polynomials over a real number field. */
#ifndef DPL_REAL_ROOT_H
#define DPL_REAL_ROOT_H

#include "numbers/real_field.h"

/* The only root of the square-free `poly` between `lower` and `upper`, which are not roots. Without
 * a `poly` it is the rational number that both are. */
typedef struct {
    dpl_real_poly *poly;
    fmpq_t lower, upper;
    int sign_below; /* of `poly` at `lower` */
} dpl_real_root;

dpl_real_root *dpl_real_root_new_rational(const fmpq_t value);
dpl_real_root *dpl_real_root_new(dpl_real_poly *poly, const fmpq_t lower, const fmpq_t upper,
                                 dipol_context *context);
/* A real algebraic number, as a root over `field`. */
dpl_real_root *dpl_real_root_from_algebraic(const dipol_algebraic *number, dpl_real_field *field,
                                            dipol_context *context);
void dpl_real_root_free(dpl_real_root *root);
DPL_DEFINE_OWNED(dpl_real_root)

void dpl_real_root_halve(dpl_real_root *root, dipol_context *context);
void dpl_real_root_enclose(arb_t ball, const dpl_real_root *root, slong precision);
/* Lets `divisor`, which divides the root's polynomial, take its place if it has that root. */
void dpl_real_root_try_divisor(dpl_real_root *root, dpl_real_poly *divisor, dipol_context *context);
/* The sign of a - b, for roots over one field. Unless it is 0, their intervals no longer meet. */
DIPOL_MUST_CHECK dipol_status dpl_real_root_compare(int *order, dpl_real_root *a, dpl_real_root *b,
                                                    dipol_context *context);

/* The fraction with the least denominator, and then numerator, strictly between two others. NULL
 * stands for no bound. */
void dpl_simplest_between(fmpq_t value, const fmpq *lower, const fmpq *upper);
/* The same between two roots. */
void dpl_real_root_between(fmpq_t value, dpl_real_root *below, dpl_real_root *above,
                           dipol_context *context);

typedef struct {
    dpl_real_root **items;
    size_t count, capacity;
} dpl_real_roots;

void dpl_real_roots_clear(dpl_real_roots *roots);
/* Appends the distinct real roots of a settled non-zero polynomial, in no particular order. */
DIPOL_MUST_CHECK dipol_status dpl_real_roots_add(dpl_real_roots *roots, dpl_real_poly *poly,
                                                 dipol_context *context);

#endif
