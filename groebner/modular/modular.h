/* The multi-modular driver: learn a computation at one prime, replay it at many, and lift the
 * results to Q. An independent run at another prime, the witness, must confirm every number.
 */
#ifndef DPL_MODULAR_H
#define DPL_MODULAR_H

#include "trace.h"

typedef struct dpl_model dpl_model;

/* What one prime has shown about a computation. */
struct dpl_model {
    uint32_t prime;
    bool replayable; /* whether the trace is wanted */
    uint64_t shape;  /* a hash of all in the answer but its numbers */
    /* The numbers modulo `prime`, in groups that share most of a denominator. */
    uint32_t *image;
    size_t length, image_capacity;
    size_t *group_ends;
    size_t group_count, group_capacity;

    /* How to get them modulo other primes. */
    dpl_trace *trace;
    /* Turns the outputs of the trace at one prime into the image, or finds the prime unlucky. NULL
     * if they are the image. It runs inside a parallel loop. */
    bool (*finish)(uint32_t *image, const uint32_t *outputs, uint32_t prime, const dpl_model *model,
                   dipol_context *context);
    /* If it is set, it does that for a whole batch. */
    void (*finish_batch)(dpl_lanes *image, const dpl_lanes *outputs, const dpl_model *model,
                         dpl_lane_field *field);
    uint64_t finish_work; /* about its multiplications */

    dipol_polys *monomials; /* for the problem to rebuild its answer from */
    void *plan;             /* the same, and for `finish` */
    void (*free_plan)(void *plan);
};

void dpl_model_free(dpl_model *model);
DPL_DEFINE_OWNED(dpl_model)

/* About the vector multiplications of one batch. */
static inline uint64_t dpl_model_work(const dpl_model *model) {
    return model->trace->work + model->finish_work + model->length;
}

/* Appends a group and returns the place for its numbers. */
uint32_t *dpl_model_add_group(dpl_model *model, size_t length);

/* F4 modulo the model's prime, completed, and recorded in model->trace if that is wanted. */
DIPOL_MUST_CHECK dipol_status dpl_model_run_f4(dpl_f4 **f4, dpl_model *model,
                                               const dipol_polys *generators,
                                               dipol_context *context);

typedef struct {
    /* Fills in a model whose prime is set. With a `guide` it makes the guide's choices. */
    dipol_status (*learn)(dpl_model *model, const dpl_model *guide, const void *data,
                          dipol_context *context);
    const void *data;
    uint64_t seed; /* of the primes; it includes a hash of the input, so none can be aimed at */
} dpl_modular_problem;

/* Number i of group g is numerators[i] / denominators[g], and no smaller denominator would do. */
typedef struct {
    dpl_model *model;
    fmpz *numerators, *denominators;
} dpl_lifted;

/* Makes every number of the model 0/1. */
void dpl_lifted_allocate(dpl_lifted *lifted);
void dpl_lifted_free(dpl_lifted *lifted);
DPL_DEFINE_OWNED(dpl_lifted)

DIPOL_MUST_CHECK dipol_status dpl_modular_run(dpl_lifted **lifted,
                                              const dpl_modular_problem *problem,
                                              dipol_context *context);

/* The prime of model number `index`, between 2^30 and 2^31. */
uint32_t dpl_learning_prime(uint64_t seed, size_t index);
/* The primes of a batch, between 2^28 and 2^29. No two of DPL_MAXIMUM_BATCHES share one. */
void dpl_batch_primes(uint32_t primes[DPL_LANES], uint64_t seed, size_t batch);
enum { DPL_MAXIMUM_BATCHES = 1 << 17 };

#endif
