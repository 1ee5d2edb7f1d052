/* dipol, layer realset: real points of equations and inequalities, and optima. */
#ifndef DIPOL_REALSET_H
#define DIPOL_REALSET_H

#include "ideal.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif
#endif
