/* Intervals that cover the line of a stack, and what makes them cover the lines nearby. */
#ifndef DPL_COVER_H
#define DPL_COVER_H

#include "cylindrical/stack.h"

/* What was found above a sample holds on any connected manifold through it on which these factors
 * have a constant valuation. */
typedef struct {
    dpl_projected_set factors;
    bool closed; /* it needs no look at that manifold's boundary */
    bool found;  /* the set has a point there */
} dpl_reason;

static inline void dpl_reason_clear(dpl_reason *reason) {
    dpl_projected_set_clear(&reason->factors);
}

typedef struct {
    dpl_mark *mark; /* NULL at infinity */
    dpl_projected *factor;
} dpl_stretch_end;

/* An open interval, or a single mark if both ends have it. */
typedef struct {
    dpl_stretch_end lower, upper;
    dpl_reason reason;
} dpl_stretch;

typedef struct {
    dpl_stack stack;
    dpl_stretch *items;
    size_t count, capacity;
} dpl_cover;

void dpl_cover_clear(dpl_cover *cover);

/* Its first position, and the one past its last. */
size_t dpl_stretch_start(const dpl_stretch *interval);
size_t dpl_stretch_stop(const dpl_stretch *interval, const dpl_cover *cover);

/* Adds the largest interval about a position on which a copy of `reason` holds. The stack must have
 * its factors. */
const dpl_stretch *dpl_cover_add(dpl_cover *cover, size_t position, const dpl_reason *reason);
/* The first position from `position` on that no interval holds, or the one past the last. */
size_t dpl_cover_next_gap(const dpl_cover *cover, size_t position);
static inline size_t dpl_cover_positions(const dpl_cover *cover) {
    return 2 * cover->stack.count + 1;
}

/* The reason one level down for a line that is covered, or else for just the interval `only`. */
DIPOL_MUST_CHECK dipol_status dpl_cover_explain(dpl_reason *reason, const dpl_cover *cover,
                                                const dpl_stretch *only, dpl_projection *projection,
                                                dipol_context *context);

#endif
