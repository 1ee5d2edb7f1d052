/* Points that an interval proof defines, and exact decisions about them. An equation at such a
 * point is decided on a slice: the system together with that equation, which is much smaller. */
#ifndef DPL_BOXED_H
#define DPL_BOXED_H

#include "proof/zeros.h"
#include "solve/point.h"

/* The numerical half of an origin. */
struct dpl_boxed {
    dipol_polys *equations; /* in grevlex; each point solves them */
    dipol_polys *nonzero;
    dpl_zeros *zeros;        /* of a square system that the equations imply */
    double coefficient_bits; /* of the longest one in the equations */
    struct dpl_slice **slices;
    size_t slice_count, slice_capacity;
};

/* Copies the lists, and takes over `zeros`. */
dpl_boxed *dpl_boxed_new(const dipol_polys *equations, const dipol_polys *nonzero,
                         dpl_zeros *zeros);
void dpl_boxed_free(dpl_boxed *boxed);

/* Makes an initialised point that of a zero of the origin, with the box of its proof. */
void dpl_point_set_zero(dpl_point *point, dpl_origin *origin, size_t zero);
/* Brings the boxes of such a point to its `bits`. */
bool dpl_enclose_zero(dpl_point *point, dipol_context *context);

/* Whether the boxes show that one of `polys` does not vanish at the point. */
bool dpl_boxes_refute(const dpl_point *point, const dipol_polys *polys);
/* Whether these are the coordinates of the point. */
DIPOL_MUST_CHECK dipol_status dpl_zero_try_fractions(bool *equal, dpl_point *point,
                                                     const fmpq *values, dipol_context *context);
/* Whether all of `polys` vanish at the point. That may show more coordinates to be rational. */
DIPOL_MUST_CHECK dipol_status dpl_zero_solves(bool *solves, dpl_point *point,
                                              const dipol_polys *polys, dipol_context *context);
/* The same for one polynomial, of which only the factors near 0 are tried. */
DIPOL_MUST_CHECK dipol_status dpl_zero_vanishes(bool *vanishes, dpl_point *point,
                                                const dipol_poly *poly, dipol_context *context);
/* The point or its conjugate with a root, which belongs to the origin. This may take all the
 * algebra that the numerical route has spared. */
DIPOL_MUST_CHECK dipol_status dpl_zero_twin(dpl_point **twin, dpl_point *point,
                                            dipol_context *context);

/* The accuracy at which a near miss by so long coefficients has usually shown. */
static inline slong dpl_suspicion_bits(double coefficient_bits) {
    return 256 + 2 * (slong)coefficient_bits;
}

#endif
