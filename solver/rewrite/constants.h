/* The algebraic constants of a system. Each is a variable, and their relations are a maximal ideal.
 * Its zeros are conjugate, so each carries an equal share of the system's solutions, and intervals
 * tell which zero is meant. */
#ifndef DPL_CONSTANTS_H
#define DPL_CONSTANTS_H

#include "balls.h"
#include "rewrite/scratch_ring.h"

typedef enum { DPL_UNIT, DPL_POSITIVE_ROOT, DPL_COSINE } dpl_constant_kind;

typedef struct {
    dpl_constant_kind kind;
    size_t variable;      /* of the scratch ring */
    uint32_t index;       /* of a root */
    dipol_poly *radicand; /* positive, in earlier real constants */
    fmpq_t angle;         /* of a cosine, in multiples of pi */
    fmpq_t lower, upper;  /* hold it, far from the other roots of its own equation */
} dpl_constant;

typedef struct {
    dpl_scratch_ring *space;
    dpl_constant *items;
    size_t count, capacity;
    dipol_polys *relations; /* the lex basis, over Q; NULL while there are no constants */
    size_t degree;          /* of the field that they generate */
    size_t unit;            /* the variable of the imaginary unit, or SIZE_MAX */
    const char *unit_name;
} dpl_constants;

void dpl_constants_init(dpl_constants *constants, dpl_scratch_ring *space, const char *unit_name);
void dpl_constants_clear(dpl_constants *constants);

/* Polynomials below lie in the scratch ring. A value that the earlier constants give adds none. */

/* Whether `poly` has no variables but constants, and no parameters. */
bool dpl_is_constant(const dipol_poly *poly, const dpl_constants *constants);
DIPOL_MUST_CHECK dipol_status dpl_constant_unit(dipol_poly **value, dpl_constants *constants,
                                                dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_constant_root(dipol_poly **value, const dipol_poly *radicand,
                                                uint32_t index, const char *name,
                                                dpl_constants *constants, dipol_context *context);
/* cos(angle * pi), or the sine. */
DIPOL_MUST_CHECK dipol_status dpl_constant_cosine(dipol_poly **value, const fmpq_t angle, bool sine,
                                                  dpl_constants *constants, dipol_context *context);
/* top / bottom as a polynomial in the constants; NULL if the bottom is 0. */
DIPOL_MUST_CHECK dipol_status dpl_constant_quotient(dipol_poly **value, const dipol_poly *top,
                                                    const dipol_poly *bottom,
                                                    const dpl_constants *constants,
                                                    dipol_context *context);
/* Lowers the powers of the constants in any polynomial, which makes it 0 if its value is. */
DIPOL_MUST_CHECK dipol_status dpl_constants_reduce(dipol_poly *poly, const dpl_constants *constants,
                                                   dipol_context *context);

void dpl_constant_enclose(acb_t box, const dipol_poly *poly, const dpl_constants *constants,
                          slong precision);
/* Sets the interval of a real constant that is not 0. */
DIPOL_MUST_CHECK dipol_status dpl_constant_isolate(dpl_constant *constant,
                                                   const dpl_constants *constants,
                                                   dipol_context *context);
/* Of a reduced polynomial in the real constants. */
DIPOL_MUST_CHECK dipol_status dpl_constant_sign(int *sign, const dipol_poly *poly,
                                                const dpl_constants *constants,
                                                dipol_context *context);

#endif
