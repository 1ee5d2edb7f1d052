/* The mixed volume of the Newton polytopes of a square system, with the origin added to each.
 *
 * It bounds the number of isolated solutions, counted with multiplicity (Li and Wang). If it is
 * positive, and the system has that many isolated solutions with no coordinate 0, then it has no
 * other solution, isolated or not: any other gives a facial system a root, and by Bernstein's
 * second theorem the count would then be smaller. */
#ifndef DPL_MIXED_VOLUME_H
#define DPL_MIXED_VOLUME_H

#include "poly.h"

/* Exact, for any domain. The volume is SIZE_MAX if it would take more than `effort` operations of
 * the kind that dipol_search_cost counts, or numbers longer than a word. */
DIPOL_MUST_CHECK dipol_status dpl_mixed_volume(size_t *volume, const dipol_polys *system,
                                               double effort, dipol_context *context);

#endif
