#include "kernels.h"

#ifdef __aarch64__
#include "neon.h"

#include "doubles.h"

#include "follow.h"

KERNEL void dpl_follow_neon(dpl_path_queue *queue) {
    follow(queue);
}
#endif
