#include "kernels.h"

#ifdef __x86_64__
#include "avx512.h"

#include "double_pairs.h"

#include "follow.h"

KERNEL void dpl_follow_avx512_precise(dpl_path_queue *queue) {
    follow(queue);
}
#endif
