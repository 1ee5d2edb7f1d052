/* The library's types that the program holds with DPL_OWNED. */
#ifndef CLI_OWNED_H
#define CLI_OWNED_H

#include "base.h"
#include "ideal.h"

DPL_DEFINE_OWNED(dipol_ring)
DPL_DEFINE_OWNED(dipol_poly)
DPL_DEFINE_OWNED(dipol_polys)
DPL_DEFINE_OWNED(dipol_factors)
DPL_DEFINE_OWNED(dipol_system)
DPL_DEFINE_OWNED(dipol_groebner_options)
DPL_DEFINE_OWNED(dipol_conditions)
DPL_DEFINE_OWNED(dipol_solve_options)
DPL_DEFINE_OWNED(dipol_solutions)
DPL_DEFINE_OWNED(dipol_generic)
DPL_DEFINE_OWNED(dipol_triangular)
DPL_DEFINE_OWNED(dipol_inclusion)
DPL_DEFINE_OWNED(dipol_components)
DPL_DEFINE_OWNED(dipol_homogeneity)
DPL_DEFINE_OWNED(dipol_subsystems)

#endif
