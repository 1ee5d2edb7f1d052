#include "kernels.h"

#ifdef __aarch64__
#include "neon.h"

#include "double_pairs.h"

#include "follow.h"

KERNEL void dpl_follow_neon_precise(dpl_path_queue *queue) {
    follow(queue);
}
#endif
