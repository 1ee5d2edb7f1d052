/* From the roots of an eliminant to a box for each coordinate. */
#ifndef DPL_COORDINATES_H
#define DPL_COORDINATES_H

#include "solve/point.h"

/* Brings the boxes of a point with a root to its `bits`. */
bool dpl_enclose_coordinates(dpl_point *point, dipol_context *context);

#endif
