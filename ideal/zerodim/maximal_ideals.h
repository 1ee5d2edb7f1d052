/* Prime and primary decomposition in dimension zero, as plain lists of bases. */
#ifndef DPL_MAXIMAL_IDEALS_H
#define DPL_MAXIMAL_IDEALS_H

#include "zerodim/session.h"

typedef struct {
    dipol_polys *basis; /* reduced */
    size_t degree;
} dpl_finite_ideal;

typedef struct {
    dpl_finite_ideal *items;
    size_t count, capacity;
    dipol_certainty certainty;
} dpl_pieces;

/* Empty and proved. */
dpl_pieces *dpl_pieces_new(void);
void dpl_pieces_free(dpl_pieces *pieces);
DPL_DEFINE_OWNED(dpl_pieces)
/* The list now owns `basis`. */
void dpl_pieces_push(dpl_pieces *pieces, dipol_polys *basis, size_t degree);
/* By increasing degree, then by their bases. */
void dpl_pieces_sort(dpl_pieces *pieces);

/* The maximal ideals above the ideal whose reduced basis is `basis`, over any field, in the same
 * ring and by increasing degree. A prime ideal comes back as a copy of `basis`. The certainty takes
 * `basis` for granted. `options` may be NULL. */
DIPOL_MUST_CHECK dipol_status dpl_maximal_ideals(dpl_pieces **primes, const dipol_polys *basis,
                                                 const dipol_groebner_options *options,
                                                 dipol_context *context);

/* True only if the ideal with that basis is maximal, as values of its parameters show cheaply. */
DIPOL_MUST_CHECK dipol_status dpl_probe_maximal(bool *maximal, const dipol_polys *basis,
                                                dpl_session *session);

/* The primary component that belongs to each of those primes, in their sequence. The
 * `generators` that `basis` came from are in its ring. */
DIPOL_MUST_CHECK dipol_status dpl_primary_ideals(dpl_pieces **primaries, const dpl_pieces *primes,
                                                 const dipol_polys *generators,
                                                 const dipol_polys *basis, dpl_session *session);

#endif
