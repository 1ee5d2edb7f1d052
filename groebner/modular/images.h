/* Polynomials over Q from their images modulo random primes, for work that has no trace. */
#ifndef DPL_IMAGES_H
#define DPL_IMAGES_H

#include "poly.h"

/* Computes the wanted polynomials, up to constant factors, in `ring`, which is over GF(p). It may
 * leave `*images` NULL to pass over the prime. */
typedef dipol_status dpl_image_function(dipol_polys **images, const dipol_ring *ring,
                                        const void *data, dipol_context *context);

/* The primitive polynomials of `ring` with those images. The result is probable: it is accepted
 * when it agrees with the image at a fresh prime. `hash` selects the primes. */
DIPOL_MUST_CHECK dipol_status dpl_lift_images(dipol_polys **lifted, const dipol_ring *ring,
                                              dpl_image_function *image, const void *data,
                                              uint64_t hash, dipol_context *context);

/* The image of a list in `ring`, or NULL if the prime divides a leading coefficient. The list has
 * no denominators, and its ring differs only in the domain. */
dipol_polys *dpl_polys_image(const dipol_polys *list, const dipol_ring *ring);

#endif
