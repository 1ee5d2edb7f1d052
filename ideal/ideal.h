/* dipol, layer ideal: solving, dimension, operations on ideals and their decomposition. */
#ifndef DIPOL_IDEAL_H
#define DIPOL_IDEAL_H

#include "groebner.h"
#include "involutive.h"
#include "realroot.h"

#include "ideal_asys.h"
#include "ideal_bgk.h"
#include "ideal_cases.h"
#include "ideal_components.h"
#include "ideal_dimension.h"
#include "ideal_field_points.h"
#include "ideal_generic.h"
#include "ideal_operations.h"
#include "ideal_solve.h"
#include "ideal_triangular.h"
#include "ideal_zerodim.h"

#endif
