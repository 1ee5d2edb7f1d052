/* The library's types that the program holds with DPL_OWNED. */
#ifndef CLI_OWNED_H
#define CLI_OWNED_H

#include "base.h"
#include "solver.h"

DPL_DEFINE_OWNED(dipol_ring)
DPL_DEFINE_OWNED(dipol_poly)
DPL_DEFINE_OWNED(dipol_polys)
DPL_DEFINE_OWNED(dipol_factors)
DPL_DEFINE_OWNED(dipol_system)
DPL_DEFINE_OWNED(dipol_request)
DPL_DEFINE_OWNED(dipol_answer)

#endif
