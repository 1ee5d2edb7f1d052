/* A system with roots, angles or constants as a system of polynomials, and the way back. */
#ifndef DPL_REWRITING_H
#define DPL_REWRITING_H

#include "problem.h"
#include "rewrite/angles.h"
#include "rewrite/constants.h"

struct dpl_rewriting {
    dipol_ring *user;
    dpl_unknown *unknowns;     /* for each of its variables */
    const dpl_call *real_call; /* one that makes the variables real, or NULL */
    bool real_only;            /* only the real solutions count */
    size_t unit;               /* the problem's variable for the imaginary unit, or SIZE_MAX */

    dpl_scratch_ring space;
    dpl_constants constants; /* they are the last variables of the problem, the latest first */
    dipol_poly **images;     /* in the scratch ring, of the system's variables; NULL for an angle */
    size_t image_count;
    /* These three move to the problem's ring at the end. */
    dipol_polys *definitions;   /* the equations of the helpers */
    dipol_conditions *branches; /* which of their real solutions is meant */
    dipol_polys *branch_points; /* where two of those meet */
    /* The request's conditions on angles, in the user's variables and then pi. */
    dipol_conditions *on_angles;
};

/* Rewrites a problem whose polynomials are still the system's. Its `where` is in the user's
 * variables, and then pi if there are angles. */
DIPOL_MUST_CHECK dipol_status dpl_rewrite(dpl_problem *problem, dpl_inquiry *inquiry);
void dpl_rewriting_free(dpl_rewriting *rewriting);

bool dpl_system_has_angles(const dipol_system *system);

/* ---- Its steps. */

/* Gives the user's variables their unknowns. */
DIPOL_MUST_CHECK dipol_status dpl_place_unknowns(dpl_rewriting *rewriting, dpl_inquiry *inquiry);
/* Reads the argument of a trigonometric call, or refuses it. */
DIPOL_MUST_CHECK dipol_status dpl_read_angle(dpl_angle_sum *sum, const dpl_call *call,
                                             dpl_inquiry *inquiry);
/* The image of a polynomial of the system. Refuses one that has an angle or pi. */
DIPOL_MUST_CHECK dipol_status dpl_rewrite_poly(dipol_poly **image, const dipol_poly *poly,
                                               const dpl_rewriting *rewriting,
                                               dpl_inquiry *inquiry);
/* The image of a call, once the earlier ones have theirs. */
DIPOL_MUST_CHECK dipol_status dpl_rewrite_call(dipol_poly **image, const dpl_call *call,
                                               dpl_rewriting *rewriting, dpl_inquiry *inquiry);

/* These append what conditions say of real variables, without the imaginary unit. `unit` may be
 * SIZE_MAX. */
DIPOL_MUST_CHECK dipol_status dpl_add_real_each(dipol_conditions *set, const dipol_polys *polys,
                                                dipol_relation relation, size_t unit,
                                                dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_add_real_conditions(dipol_conditions *set,
                                                      const dipol_conditions *more, size_t unit,
                                                      dipol_context *context);
/* Appends the conditions that say which real values of the helpers and constants are meant. */
DIPOL_MUST_CHECK dipol_status dpl_add_meaning(dipol_conditions *set, const dpl_problem *problem,
                                              dipol_context *context);
/* Makes it a problem of real solutions alone, in which the imaginary unit's variable is 0. */
DIPOL_MUST_CHECK dipol_status dpl_make_real(dpl_problem *problem, dipol_context *context);
/* The polynomial with the imaginary unit negated. */
dipol_poly *dpl_conjugate(const dipol_poly *poly, size_t unit);

/* ---- The way back. */

/* The tag of a point that is real in the user's variables. */
#define DPL_TAG_REAL SIZE_MAX

/* The variable of the problem that is a constant. */
static inline size_t dpl_constant_variable(const dpl_problem *problem, size_t index) {
    return problem->ring->variables - 1 - index;
}

/* Keeps those of all the solutions of `equations` that the text means, with their counts, and puts
 * them in the user's variables. */
DIPOL_MUST_CHECK dipol_status dpl_restore_solutions(dipol_solutions **points,
                                                    const dipol_polys *equations,
                                                    const dpl_problem *problem,
                                                    dpl_inquiry *inquiry);
/* Puts any points in the user's variables. */
DIPOL_MUST_CHECK dipol_status dpl_project_points(dipol_solutions **points,
                                                 const dpl_problem *problem, dpl_inquiry *inquiry);
/* Makes the constants of the answer's components coefficients. `generators` give the degree of an
 * infinite set, and are NULL for a finite one. */
DIPOL_MUST_CHECK dipol_status dpl_restore_components(const dipol_polys *generators,
                                                     const dpl_problem *problem,
                                                     dpl_inquiry *inquiry);

#endif
