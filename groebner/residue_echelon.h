/* Incremental Gaussian elimination modulo a prime of the kernels, on dense vectors. Here the lanes
 * hold 16 consecutive coordinates, a chunk. */
#ifndef DPL_RESIDUE_ECHELON_H
#define DPL_RESIDUE_ECHELON_H

#include "kernels/kernels.h"

typedef struct dpl_residue_echelon dpl_residue_echelon;

dpl_residue_echelon *dpl_residue_echelon_new(size_t dimension, uint32_t prime,
                                             const dpl_kernels *kernels);
void dpl_residue_echelon_free(dpl_residue_echelon *echelon);

/* Keeps `vector` and returns NULL if it is independent. Otherwise returns a coefficient for each
 * kept vector, valid until the next call: vector + sum of relation[i] * (kept vector i) = 0. */
const uint32_t *dpl_residue_echelon_add(dpl_residue_echelon *echelon, const dpl_lanes *vector);

#endif
