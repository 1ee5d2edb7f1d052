/* dipol, layer solver: one call from a system as read to its whole answer. */
#ifndef DIPOL_SOLVER_H
#define DIPOL_SOLVER_H

#include "realset.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif
#endif
