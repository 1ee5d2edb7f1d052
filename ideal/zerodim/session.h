/* The settings and the certainty that all the steps of one computation share. */
#ifndef DPL_SESSION_H
#define DPL_SESSION_H

#include "groebner_options.h"

typedef struct {
    dipol_groebner_options options;
    dipol_certainty certainty; /* lowered by each step that rests on chance */
    dipol_context *context;
    /* Unless it is NULL, the operations on ideals add what they assume of the parameters. */
    dipol_polys *assumed;
    /* Unless it is 0, the most counted work for the conditions of one ideal. Once that has not been
     * enough no more are sought, and the list is of no use. */
    uint64_t work_for_conditions;
    bool conditions_abandoned;
} dpl_session;

/* `options` may be NULL. */
dpl_session dpl_session_start(const dipol_groebner_options *options, dipol_context *context);
/* dipol_groebner_basis with the session's options. */
DIPOL_MUST_CHECK dipol_status dpl_session_basis(dipol_polys **basis, const dipol_polys *generators,
                                                dpl_session *session);
/* The basis in the order that is best to work in: grevlex, but for Buchberger's algorithm the
 * generators' own. Over Z it is over Q. */
DIPOL_MUST_CHECK dipol_status dpl_session_working_basis(dipol_polys **basis,
                                                        const dipol_polys *generators,
                                                        dpl_session *session);
/* Whether work on an algebra of this degree should be done modulo primes and lifted. */
bool dpl_session_lifts(const dpl_session *session, const dipol_ring *ring, size_t degree);

#endif
