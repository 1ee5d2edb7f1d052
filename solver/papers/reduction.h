/* One run of ASYS (Gerdt, Zharkov and Khutornoy): what its switches ask for, and the results. */
#ifndef DPL_ASYS_REDUCTION_H
#define DPL_ASYS_REDUCTION_H

#include "solver.h"

enum {
    DPL_LEXORD = 1,
    DPL_SETORD = 2,
    DPL_SETDIM = 4,
    DPL_SETGB = 8,
    DPL_SCALE = 16,
    DPL_SCALETEST = 32,
    DPL_UNIBAS = 64,
    DPL_SUGAR = 128,
    DPL_RINGZ = 256
};

/* What setdim and setgb find for one basis. */
typedef struct {
    dipol_polys *sets;
    long dimension;
    dipol_subsystems *by_sets;
} dpl_analysis;

/* The result is `homogeneity`, or `scaled`, or else the answer's basis. */
typedef struct {
    unsigned switches;
    dipol_answer *answer;
    dipol_homogeneity *homogeneity;
    dipol_subsystems *scaled;
    dpl_analysis *analyses; /* one for each basis */
    size_t count;
} dpl_reduction;

/* `run` has its switches and is otherwise 0. */
DIPOL_MUST_CHECK dipol_status dpl_answer_asys(dpl_reduction *run, const dipol_system *system,
                                              const dipol_request *request, dipol_context *context);
void dpl_reduction_clear(dpl_reduction *run);

#endif
