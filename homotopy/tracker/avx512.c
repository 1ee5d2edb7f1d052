#include "kernels.h"

#ifdef __x86_64__
#include "avx512.h"

#include "doubles.h"

#include "follow.h"

KERNEL void dpl_follow_avx512(dpl_path_queue *queue) {
    follow(queue);
}
#endif
