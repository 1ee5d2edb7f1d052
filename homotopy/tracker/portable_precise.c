#include "kernels.h"

#include "portable.h"

#include "double_pairs.h"

#include "follow.h"

KERNEL void dpl_follow_portable_precise(dpl_path_queue *queue) {
    follow(queue);
}
