/* The steps of other calls that concern real points. */
#ifndef DPL_REAL_STEPS_H
#define DPL_REAL_STEPS_H

#include "problem.h"
#include "real_options.h"

/* The request's options for real sets, with its digits and its wish for a proof. */
dipol_real_options dpl_requested_real_options(const dpl_inquiry *inquiry);

/* Answers as dipol_answer_sample does. */
DIPOL_MUST_CHECK dipol_status dpl_answer_with_samples(const dpl_problem *problem,
                                                      dpl_inquiry *inquiry);
/* Adds a few real points, or that there are none, if a little work finds out. */
DIPOL_MUST_CHECK dipol_status dpl_glimpse_real_points(const dpl_problem *problem,
                                                      dpl_inquiry *inquiry);

DIPOL_MUST_CHECK dipol_status dpl_solve_least_squares(dpl_inquiry *inquiry);
/* Remarks on an answer without solutions if rounded data may be its cause. */
void dpl_suspect_rounding(dpl_inquiry *inquiry);

#endif
