/* Buchberger's algorithm one new element at a time, for a caller that may split or stop it. All
 * generators are treated before the first pair. */
#ifndef DPL_STEPPER_H
#define DPL_STEPPER_H

#include "zerodim/session.h"

typedef struct dpl_stepper dpl_stepper;

/* The options must outlive the result. */
dpl_stepper *dpl_stepper_new(const dipol_polys *generators, const dipol_groebner_options *options);
void dpl_stepper_free(dpl_stepper *stepper);
DPL_DEFINE_OWNED(dpl_stepper)
/* Before the first step: adds a minimal basis, whose own pairs need no treatment. */
void dpl_stepper_start_from(dpl_stepper *stepper, const dipol_polys *known);
/* Lets rational functions grow much further before they count as outgrowing the stepper. */
void dpl_stepper_bear_swell(dpl_stepper *stepper);

/* The generator that the next step reduces, or NULL if it will treat a pair. */
const dipol_poly *dpl_stepper_generator(const dpl_stepper *stepper);
bool dpl_stepper_is_done(const dpl_stepper *stepper);
/* Whether the work has grown so that F4 and modular methods would be faster. */
bool dpl_stepper_is_outgrown(const dpl_stepper *stepper);

/* Reduces the next generator or S-polynomial. `*remainder` is primitive, or NULL for 0. */
DIPOL_MUST_CHECK dipol_status dpl_stepper_step(dipol_poly **remainder, dpl_stepper *stepper,
                                               dipol_context *context);
/* Adds that remainder, or a factor of it. */
DIPOL_MUST_CHECK dipol_status dpl_stepper_add(dpl_stepper *stepper, const dipol_poly *poly,
                                              dipol_context *context);

/* The primitive remainder of `poly` by the elements so far. */
DIPOL_MUST_CHECK dipol_status dpl_stepper_reduce(dipol_poly **remainder, dpl_stepper *stepper,
                                                 const dipol_poly *poly, dipol_context *context);
/* Whether they reduce all of `list` to 0. */
DIPOL_MUST_CHECK dipol_status dpl_stepper_contains(bool *contained, dpl_stepper *stepper,
                                                   const dipol_polys *list, dipol_context *context);

/* Generators of the ideal, apart from a remainder that was not added. */
dipol_polys *dpl_stepper_ideal(const dpl_stepper *stepper);
/* The reduced basis, once it is done. */
DIPOL_MUST_CHECK dipol_status dpl_stepper_basis(dipol_polys **basis, dpl_stepper *stepper,
                                                dipol_context *context);

/* dpl_session_basis for one of many bases, most of them small: exactly while that is cheap. */
DIPOL_MUST_CHECK dipol_status dpl_quick_basis(dipol_polys **basis, const dipol_polys *generators,
                                              dpl_session *session);
/* The same for the sum of two ideals. `known` is a minimal basis, whose own pairs are spared. */
DIPOL_MUST_CHECK dipol_status dpl_quick_sum(dipol_polys **basis, const dipol_polys *known,
                                            const dipol_polys *more, dpl_session *session);
DIPOL_MUST_CHECK dipol_status dpl_quick_adjoin(dipol_polys **basis, const dipol_polys *known,
                                               const dipol_poly *poly, dpl_session *session);
/* A sum that may lack elements, as dpl_groebner_lower_basis does. */
DIPOL_MUST_CHECK dipol_status dpl_quick_lower_sum(dipol_polys **basis, const dipol_polys *known,
                                                  const dipol_polys *more, size_t eliminated,
                                                  dpl_session *session);

#endif
