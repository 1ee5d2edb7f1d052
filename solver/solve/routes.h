/* The parts of dipol_answer_solve. Each fills the inquiry's answer. */
#ifndef DPL_ROUTES_H
#define DPL_ROUTES_H

#include "problem.h"

/* dipol_solve on `equations`, which lie in the problem's ring, with the problem's denominators and
 * inequalities. Finitely many solutions come in the user's variables. */
DIPOL_MUST_CHECK dipol_status dpl_find_points(dipol_solutions **points,
                                              const dipol_polys *equations,
                                              const dpl_problem *problem, dpl_inquiry *inquiry);
/* Makes the points, which it takes over, and their counts the answer. */
void dpl_answer_with_points(dipol_solutions *points, dpl_inquiry *inquiry);

/* Over GF(p^n), or over any finite field if the request asks for the points in it alone. */
DIPOL_MUST_CHECK dipol_status dpl_solve_finite_field(const dipol_polys *equations,
                                                     const dpl_problem *problem,
                                                     dpl_inquiry *inquiry);
/* Over a number field, or for generic values of the parameters. `equations` have the problem's
 * solutions. */
DIPOL_MUST_CHECK dipol_status dpl_solve_generic(const dipol_polys *equations,
                                                const dpl_problem *problem, dpl_inquiry *inquiry);
/* Once the answer's dimension is known to be positive. */
DIPOL_MUST_CHECK dipol_status dpl_solve_infinite(const dpl_problem *problem, dpl_inquiry *inquiry);

/* Refuses what functions rule out, and decides whether only real solutions count. */
DIPOL_MUST_CHECK dipol_status dpl_settle_functions(dpl_problem *problem, dpl_inquiry *inquiry);
/* If they alone do and the complex ones are infinitely many: all of them, or else samples. */
DIPOL_MUST_CHECK dipol_status dpl_solve_real_set(const dpl_problem *problem, dpl_inquiry *inquiry);

#endif
