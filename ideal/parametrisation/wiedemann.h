/* Wiedemann's sequences in a quotient algebra: L(g * t^k) for a random linear functional L, the
 * last variable t, and a few elements g, the probes. */
#ifndef DPL_WIEDEMANN_H
#define DPL_WIEDEMANN_H

#include "modular/quotient.h"

/* The layout of the multiplication matrix, which serves at every prime. */
typedef struct dpl_wiedemann dpl_wiedemann;

/* The quotient knows all products of its last variable, and must outlive the result. */
dpl_wiedemann *dpl_wiedemann_new(const dpl_modular_quotient *quotient, const dpl_form *probes,
                                 size_t probe_count);
void dpl_wiedemann_free(dpl_wiedemann *wiedemann);
DPL_DEFINE_OWNED(dpl_wiedemann)

/* A new array: `dimension` terms for each probe, then 2 * dimension for g = 1. `values` are those
 * of the quotient's rows modulo `prime`. NULL if work must stop. */
uint32_t *dpl_wiedemann_sequences(const dpl_wiedemann *wiedemann, const uint32_t *values,
                                  uint32_t prime, uint64_t seed, dipol_context *context);

#endif
