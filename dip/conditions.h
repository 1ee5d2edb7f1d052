/* The inside of a list of conditions. */
#ifndef DPL_CONDITIONS_H
#define DPL_CONDITIONS_H

#include "poly.h"

struct dipol_conditions {
    dipol_polys *polys;
    dipol_relation *relations; /* one for each polynomial */
    size_t capacity;
    /* As dipol_system_parameter_denominators, of the text that dipol_conditions_parse read. */
    dipol_polys *parameter_denominators;
};

DPL_DEFINE_OWNED(dipol_conditions)

/* Appends `poly`, which the conditions now own. */
void dpl_conditions_push(dipol_conditions *conditions, dipol_poly *poly, dipol_relation relation);

#endif
