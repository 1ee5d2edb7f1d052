/* The tracker's kernels. Each is follow.h, compiled over one header of vector operations, such as
 * avx2.h, and one of real numbers: doubles.h or double_pairs.h. */
#ifndef DPL_TRACKER_KERNELS_H
#define DPL_TRACKER_KERNELS_H

#include "tracker.h"

/* The paths from `next` to `end`, which the threads take one at a time. */
typedef struct {
    const dpl_round *round;
    atomic_size_t next;
    size_t end;
    dipol_context *context;
} dpl_path_queue;

/* Returns when the queue is empty or work must stop. */
typedef void dpl_follower(dpl_path_queue *queue);

dpl_follower dpl_follow_avx512, dpl_follow_avx512_precise;
dpl_follower dpl_follow_avx2, dpl_follow_avx2_precise;
dpl_follower dpl_follow_neon, dpl_follow_neon_precise;
dpl_follower dpl_follow_portable, dpl_follow_portable_precise;

#endif
