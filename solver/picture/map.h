/* What the map of regions shares with a report on them. */
#ifndef DPL_MAP_H
#define DPL_MAP_H

#include "realset.h"

/* The least number of real solutions from `least` on that a region has, or SIZE_MAX. */
size_t dpl_next_real_count(const dipol_regions *regions, size_t least);

#endif
