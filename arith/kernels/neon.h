/* The kernels of ARM64, where every processor has NEON. */
#ifndef DPL_KERNELS_NEON_H
#define DPL_KERNELS_NEON_H

#include "kernels.h"

extern const dpl_kernels dpl_kernels_neon;

#endif
