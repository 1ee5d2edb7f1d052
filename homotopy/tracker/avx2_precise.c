#include "kernels.h"

#ifdef __x86_64__
#include "avx2.h"

#include "double_pairs.h"

#include "follow.h"

KERNEL void dpl_follow_avx2_precise(dpl_path_queue *queue) {
    follow(queue);
}
#endif
