/* The state that the papers' algorithms share, and their steps. The names T and Q are those of
 * Gerdt, Hashemi and M.-Alizadeh. */
#ifndef DPL_COMPLETION_H
#define DPL_COMPLETION_H

#include "algorithms.h"
#include "triples.h"

typedef struct {
    dpl_cones *basis; /* T */
    dpl_queue queue;  /* Q; at first the generators */
    unsigned criteria;
    dipol_context *context;
    dpl_triple **kept;
    size_t kept_count, kept_capacity;
    uint64_t triples_made;
    dpl_involutive_counts counts;
} dpl_completion;

/* Each turns T into an involutive basis of the ideal of T and Q. */
DIPOL_MUST_CHECK dipol_status dpl_invbasis(dpl_completion *work);
DIPOL_MUST_CHECK dipol_status dpl_gerdt(dpl_completion *work);
DIPOL_MUST_CHECK dipol_status dpl_vargerdt(dpl_completion *work);
DIPOL_MUST_CHECK dipol_status dpl_invbase(dpl_completion *work);

/* The triple {h, h, {}}. It takes h. */
dpl_triple *dpl_triple_new(dpl_completion *work, dpl_terms *h);

/* The involutive normal form of p modulo T, or its head normal form. NULL stands for 0. */
DIPOL_MUST_CHECK dipol_status dpl_reduce_triple(dpl_terms **h, dpl_completion *work, dpl_triple *p,
                                                dpl_depth depth);
/* The same, but 0 without any reduction if one of the chosen criteria applies. */
DIPOL_MUST_CHECK dipol_status dpl_reduce_with_criteria(dpl_terms **h, dpl_completion *work,
                                                       dpl_triple *p, dpl_depth depth);
/* Whether the rewritten criterion is chosen and rules p out. */
bool dpl_is_rewritten(const dpl_completion *work, const dpl_triple *p);
/* Notes, for a prolongation p, which element accounts for its leading monomial. */
void dpl_set_witness(const dpl_triple *p, const dpl_triple *witness);

/* Puts h, the normal form of p, into T, and takes it: as {h, anc(p), NM(p)} if the leading monomial
 * is that of p, and otherwise as {h, h, {}}. The proper multiples in T move to `displaced`. */
DIPOL_MUST_CHECK dipol_status dpl_insert_reduced(dpl_completion *work, dpl_triple *p, dpl_terms *h,
                                                 dpl_queue *displaced);

/* Queues the non-multiplicative prolongations of T that NM does not list, and updates NM. */
void dpl_queue_prolongations(dpl_completion *work);

/* For an empty Q. NM lists prolongations that were treated modulo an earlier T; this queues those
 * again whose treatment does not carry over to the present T, and tells if there were any. */
bool dpl_reopen_prolongations(dpl_completion *work);

#endif
