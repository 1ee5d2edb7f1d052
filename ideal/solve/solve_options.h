#ifndef DPL_SOLVE_OPTIONS_H
#define DPL_SOLVE_OPTIONS_H

#include "groebner_options.h"
#include "ideal.h"

typedef struct {
    dipol_poly *poly;
    dipol_relation relation;
    bool excludes; /* a denominator: its zeros are not even counted */
} dpl_condition;

struct dipol_solve_options {
    unsigned digits;
    bool all, certify, exact;
    bool is_part; /* not public: the system was taken apart as far as it goes */
    dipol_route route;
    dipol_roots_method method;
    dipol_groebner_options groebner;
    dpl_condition *conditions;
    size_t condition_count, condition_capacity;
};

enum { DPL_DEFAULT_DIGITS = 15 };

#endif
