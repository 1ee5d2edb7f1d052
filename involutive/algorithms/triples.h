/* The triples {poly, anc, NM} of Gerdt's algorithms, and the set Q of those that wait. */
#ifndef DPL_TRIPLES_H
#define DPL_TRIPLES_H

#include "cones.h"

typedef struct dpl_triple dpl_triple;

/* What became of the prolongation of a triple by one variable. */
typedef struct {
    bool queued;               /* the variable is in NM */
    const dpl_triple *witness; /* the element that accounted for its leading monomial */
} dpl_prolongation;

struct dpl_triple {
    dpl_cone cone; /* first, so that a member of T converts to its triple */
    dpl_triple *ancestor;
    uint64_t age;                    /* smaller for one that was made earlier */
    dpl_prolongation *prolongations; /* by variable */

    /* A prolongation has no terms until it is reduced: it stands for parent * variable. */
    dpl_triple *parent;
    size_t variable;

    bool kept;     /* others may point to it, so it lives as long as the computation */
    bool in_basis; /* in T */
    bool vanished; /* it was its own ancestor, and was reduced to 0 */
    bool reopened; /* see dpl_reopen_prolongations */
};

/* Does nothing to a kept triple. */
void dpl_triple_free(dpl_triple *triple);
DPL_DEFINE_OWNED(dpl_triple)

static inline dpl_triple *dpl_triple_of(dpl_cone *cone) {
    return (dpl_triple *)cone;
}

/* A heap that gives the least leading monomial first, so one that no other divides properly, and
 * among equal ones the oldest ancestor. */
typedef struct {
    const dpl_monomials *table;
    dpl_triple **items;
    size_t count, capacity;
} dpl_queue;

void dpl_queue_clear(dpl_queue *queue);
/* Moves the triples to a new queue. */
dpl_queue dpl_queue_take(dpl_queue *queue);
void dpl_queue_push(dpl_queue *queue, dpl_triple *triple);
dpl_triple *dpl_queue_pop(dpl_queue *queue);

#endif
