/* The images of a model modulo batches of 16 primes, from threads, other processes or a checkpoint.
 */
#ifndef DPL_BATCHES_H
#define DPL_BATCHES_H

#include "modular.h"

/* One block of memory, which is also the form in which a batch is sent and saved. */
typedef struct {
    dpl_lanes primes; /* 1 in the lane of an unlucky prime */
    dpl_lanes image[];
} dpl_batch;

typedef struct {
    dpl_batch **items;
    size_t count, capacity;
    size_t lucky_primes;
} dpl_batches;

void dpl_batches_clear(dpl_batches *batches);

/* Adds batches that run at once. */
DIPOL_MUST_CHECK dipol_status dpl_batches_add_round(dpl_batches *batches, const dpl_model *model,
                                                    uint64_t seed, dipol_context *context);

#endif
