/* The common denominator of several fractions that are known modulo primes.
 *
 * One fraction of b bits above and below needs a modulus of 2b bits. For k of them, the denominator
 * and the numerators are the shortest vector of a lattice as soon as it has (1 + 1/k) b bits. The
 * lattice is kept reduced as batches of primes arrive. */
#ifndef DPL_DENOMINATOR_LATTICE_H
#define DPL_DENOMINATOR_LATTICE_H

#include "batches.h"

enum { DPL_LATTICE_FRACTIONS = 4 };

typedef struct dpl_denominator_lattice dpl_denominator_lattice;

/* For `factor` times the numbers of the images from `first` on. */
dpl_denominator_lattice *dpl_denominator_lattice_new(size_t first, const fmpz_t factor);
void dpl_denominator_lattice_free(dpl_denominator_lattice *lattice);

/* Takes in the batches that are new. True if one vector is now `margin` bits shorter than the
 * others, and then sets its denominator. */
bool dpl_denominator_lattice_update(fmpz_t denominator, dpl_denominator_lattice *lattice,
                                    const dpl_batches *batches, size_t margin,
                                    dipol_context *context);

#endif
