#include "kernels.h"

#include "portable.h"

#include "doubles.h"

#include "follow.h"

KERNEL void dpl_follow_portable(dpl_path_queue *queue) {
    follow(queue);
}
