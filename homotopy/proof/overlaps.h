/* Which of many boxes meet, in nearly linear time if few do. */
#ifndef DPL_OVERLAPS_H
#define DPL_OVERLAPS_H

#include "balls.h"

/* An interval with its ends rounded outwards to 30 bits, as integers in the same order. */
typedef struct {
    int64_t lower, upper;
} dpl_outline;

dpl_outline dpl_outline_of(const arb_t ball);

typedef dipol_status dpl_overlap_visitor(size_t first, size_t second, void *data,
                                         dipol_context *context);

/* Box i has the `sides` outlines from outlines[i * sides] on. Visits each two boxes whose outlines
 * all meet, with first < second. */
DIPOL_MUST_CHECK dipol_status dpl_visit_overlaps(const dpl_outline *outlines, size_t count,
                                                 size_t sides, dpl_overlap_visitor *visit,
                                                 void *data, dipol_context *context);

#endif
