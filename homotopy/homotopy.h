/* dipol, layer homotopy: path tracking, and interval proofs of solutions. */
#ifndef DIPOL_HOMOTOPY_H
#define DIPOL_HOMOTOPY_H

#include "dip.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif
#endif
