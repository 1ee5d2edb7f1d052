/* An equation slope * x + rest = 0 takes x out of a set, wherever the slope is not 0. */
#ifndef DPL_PIVOT_H
#define DPL_PIVOT_H

#include "set.h"

typedef struct {
    size_t constraint, variable;
} dpl_pivot;

/* The pivot that lets a normalised set grow least. False if there is none, or none that is worth
 * it. The variable `kept` is never taken. */
bool dpl_find_pivot(dpl_pivot *pivot, const dpl_set *set, size_t kept, bool constant_only,
                    dipol_context *context);

/* The part of the set where the slope is not 0, without the variable, and the part where it is, or
 * NULL if there is plainly none. */
DIPOL_MUST_CHECK dipol_status dpl_pivot_split(dpl_set **regular, dpl_set **special,
                                              const dpl_set *set, const dpl_pivot *pivot,
                                              dipol_context *context);
/* Gives a point of the regular part its missing coordinate. */
DIPOL_MUST_CHECK dipol_status dpl_pivot_complete(dpl_real_point *point, const dpl_set *set,
                                                 const dpl_pivot *pivot, dipol_context *context);

#endif
