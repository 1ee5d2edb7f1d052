#ifndef DPL_OCTAVE_H
#define DPL_OCTAVE_H

#include "algebraic.h"

enum { DPL_SCALE_BITS = 24 };

/* The interval from half of scale * 2^(exponent - DPL_SCALE_BITS) to all of it, on one side of 0.
 */
typedef struct {
    dpl_defining *defining;
    ulong scale; /* of DPL_SCALE_BITS bits */
    slong exponent;
    int side;
    dipol_roots *found;
    uint64_t nodes; /* the intervals that were looked at */
    dipol_context *context;
} dpl_octave;

/* Appends the roots in it to `found`. It may run in a parallel loop. */
void dpl_octave_search(dpl_octave *task);

#endif
