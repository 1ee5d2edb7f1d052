/* For routes of which any one may be far the fastest, and nothing tells which. */
#ifndef DPL_RACE_H
#define DPL_RACE_H

#include "work.h"

typedef struct {
    dpl_attempt *run; /* may be called again after it was stopped, and must then start afresh */
    uint64_t units;   /* its limit in the first round */
} dpl_runner;

/* The runners take turns under growing limits until one finishes. */
DIPOL_MUST_CHECK dipol_status dpl_race(const dpl_runner *runners, size_t count, void *data,
                                       dipol_context *context);

#endif
