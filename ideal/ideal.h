/* dipol, layer ideal: solving, dimension, operations on ideals and their decomposition. */
#ifndef DIPOL_IDEAL_H
#define DIPOL_IDEAL_H

#include "groebner.h"
#include "involutive.h"
#include "realroot.h"

#ifdef __cplusplus
extern "C" {
#endif

#include "api_ideals.h"

#include "api_solve.h"

#include "api_zerodim.h"

#ifdef __cplusplus
}
#endif
#endif
