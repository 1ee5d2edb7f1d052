/* The inside of algebraic numbers and of lists of roots. A function that returns bool and takes a
 * context may run in a parallel loop, and returns false when work must stop. */
#ifndef DPL_ALGEBRAIC_H
#define DPL_ALGEBRAIC_H

#include "dense/dense_factors.h"
#include "dense/horner.h"
#include "realroot.h"

/* A square-free integer polynomial without rational roots, shared by its roots. */
typedef struct {
    atomic_size_t references;
    fmpz_poly_t poly, derivative;
} dpl_defining;

/* Takes the coefficients out of `poly`. */
dpl_defining *dpl_defining_new(fmpz_poly_t poly);
void dpl_defining_free(dpl_defining *defining);
DPL_DEFINE_OWNED(dpl_defining)

/* An irrational root r of f = (x - r) g. It is the only root of f in `home`, where |g'/g| is at
 * most `curvature`, and that is small enough for Newton's method to converge from anywhere in it.
 */
struct dipol_algebraic {
    dpl_defining *defining; /* NULL for a rational number, which has only `value` */
    fmpq_t value;
    acb_t box, home; /* real if the root is */
    mag_t curvature;
    slong slope; /* about log2 |f'(r)| */
};

DPL_DEFINE_OWNED(dipol_algebraic)

dipol_algebraic *dpl_algebraic_new_rational(const fmpq_t value);
/* Its box is all of `home`. */
dipol_algebraic *dpl_algebraic_new_root(dpl_defining *defining, const acb_t home,
                                        const mag_t curvature, slong slope);

/* The box of the number, or for a rational one a ball of that precision. */
void dpl_algebraic_enclose(acb_t box, const dipol_algebraic *number, slong precision);

/* Narrows `box`, which holds the root of `home`, from enclosures of f and f' at `point`, which lies
 * in `home`. Returns whether that gained anything. */
bool dpl_newton_narrow(acb_t box, const acb_t point, const acb_t value, const acb_t derivative,
                       const mag_t curvature);
/* A point of `home` with few bits that is close to the middle of `box`. */
void dpl_newton_point(acb_t point, const acb_t box, const acb_t home);

/* Narrows the box to a radius below 2^log_radius, or to `bits` relative to the modulus. It then
 * lies in `home`. A rational number needs nothing. */
bool dpl_algebraic_narrow(dipol_algebraic *number, slong log_radius, dipol_context *context);
bool dpl_algebraic_sharpen(dipol_algebraic *number, slong bits, dipol_context *context);

/* Encloses the value of `poly` at an irrational number, with a radius of about 2^tolerance. */
bool dpl_algebraic_evaluate(acb_t value, const fmpz_poly_t poly, dipol_algebraic *number,
                            slong tolerance, dipol_context *context);
/* The same to `bits` relative to the value, which must not be 0. */
bool dpl_algebraic_evaluate_nonzero(acb_t value, const fmpz_poly_t poly, dipol_algebraic *number,
                                    slong bits, dipol_context *context);
/* An irrational number is a root of exactly one of `first` and `second`: finds which. */
bool dpl_algebraic_choose(bool *is_first, const fmpz_poly_t first, const fmpz_poly_t second,
                          dipol_algebraic *number, dipol_context *context);
/* The same among any number of factors. */
DIPOL_MUST_CHECK dipol_status dpl_algebraic_find_factor(slong *chosen,
                                                        const fmpz_poly_factor_t factors,
                                                        dipol_algebraic *number,
                                                        dipol_context *context);

/* Fails past DIPOL_DIGITS_MAX. */
DIPOL_MUST_CHECK dipol_status dpl_check_digits(unsigned digits, dipol_context *context);
/* The primitive dense form of a polynomial of this layer, or else an error that says why not. */
DIPOL_MUST_CHECK dipol_status dpl_univariate_to_dense(fmpz_poly_t dense, const dipol_poly *poly,
                                                      dipol_context *context);

typedef struct {
    dipol_algebraic *number;
    size_t multiplicity;
} dpl_root;

struct dipol_roots {
    dpl_root *items;
    size_t count, capacity;
};

DPL_DEFINE_OWNED(dipol_roots)

/* Appends a simple root, which the list now owns. */
void dpl_roots_push(dipol_roots *roots, dipol_algebraic *number);
/* Appends the roots of a square-free polynomial, real ones only unless `all`. Their boxes may
 * overlap. One below the real axis comes just before its conjugate; there is no other order. */
DIPOL_MUST_CHECK dipol_status dpl_roots_add(dipol_roots *roots, const fmpz_poly_t poly,
                                            size_t multiplicity, dipol_roots_method method,
                                            bool all, dipol_context *context);
/* Makes the boxes of distinct numbers disjoint, and sorts them as dipol_roots promises. */
DIPOL_MUST_CHECK dipol_status dpl_roots_arrange(dipol_roots *roots, dipol_context *context);

#endif
