/* The five steps of Böge, Gebauer and Kredel (1986) on a system, as a listing's OPT line asks. */
#ifndef DPL_LISTING_H
#define DPL_LISTING_H

#include "base.h"
#include "solver.h"

typedef struct {
    bool inform, optimise, univariate, isolate; /* I, O, P, En */
    dipol_order order;                          /* L or G */
    unsigned digits;
} dpl_plan;

/* An isolating interval, as decimals. `exact` is NULL unless the root is rational. */
typedef struct {
    char *lower, *upper, *exact;
} dpl_interval_text;

typedef struct {
    dpl_interval_text *items; /* NULL if the variable has no univariate polynomial */
    size_t count;
} dpl_interval_texts;

/* The answer has the basis, its dimension and degree, and the components of DIRGZD. */
typedef struct {
    dpl_plan plan;
    const dipol_answer *answer;
    dipol_polys *input, *generators; /* before and after step 1 */
    dipol_polys *univariate;
    dipol_factors **factors; /* of each of those; NULL for 0 */
    dipol_inclusion *inclusion;
    dpl_interval_texts *intervals; /* for each variable */
} dpl_listing;

typedef enum {
    DPL_STEP_ORDER,
    DPL_STEP_BASIS,
    DPL_STEP_UNIVARIATE,
    DPL_STEP_DIRGZD,
    DPL_STEP_ROOTS,   /* with their combinations, if the dimension is 0 */
    DPL_STEP_NO_ROOTS /* instead, as the coefficients are not rational */
} dpl_listing_step;

typedef void dpl_listing_callback(dpl_listing_step done, const dpl_listing *listing, void *data);

dpl_plan dpl_plan_of(const dipol_system *listing);
/* Shows each step as it ends. */
DIPOL_MUST_CHECK dipol_status dpl_answer_listing(dipol_answer **answer, const dipol_system *system,
                                                 const dpl_plan *plan, dpl_listing_callback *show,
                                                 void *data, const dipol_request *request,
                                                 dipol_context *context);

/* Disjoint intervals around the roots, each between neighbouring decimals of at least so many
 * places. */
DIPOL_MUST_CHECK dipol_status dpl_interval_texts_init(dpl_interval_texts *texts, dipol_roots *roots,
                                                      unsigned digits, dipol_context *context);
void dpl_interval_texts_clear(dpl_interval_texts *list);

#endif
