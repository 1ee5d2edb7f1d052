/* The inside of an answer. Each call fills the parts that it has. */
#ifndef DPL_ANSWER_H
#define DPL_ANSWER_H

#include "packed_basis.h"
#include "poly.h"
#include "solver.h"

/* What solve says of a component. */
typedef struct {
    dipol_triangular *form;
    bool *is_free;
    size_t size, multiplicity;
} dpl_description;

/* What member or factor says of a polynomial. */
typedef struct {
    bool is_member;
    dipol_polys *cofactors;
    dipol_poly *multiplier;
    uint32_t power;
    dipol_poly *constant;
    dipol_factors *factors;
    dipol_polys *parts;
} dpl_verdict;

struct dipol_answer {
    dipol_ring *ring;
    dipol_certainty certainty;
    dipol_polys *conditions;

    long dimension;
    mpz_t degree;
    size_t distinct;
    dipol_solutions *solutions;
    dipol_field_points *field_points;
    dipol_polys *excluded;

    bool sampled, glimpsed;
    dipol_solutions *real_points;
    dipol_optimum *optimum;

    bool real_only;
    uint32_t *periods; /* NULL, or one for each variable */
    char *system_text;

    dipol_components *components;
    dipol_ring *form_ring;
    dpl_description *descriptions;
    size_t described;

    dipol_cases *cases;
    dipol_regions *regions;

    dipol_polys *polys, *images;
    dpl_packed_basis *packed; /* NULL, or the basis of which `polys` are the leading monomials */
    dpl_verdict *verdicts;    /* NULL, or one for each of `polys` */

    dipol_poly *hilbert_numerator;
    dipol_polys *sets;
    bool sets_are_complete;
};

DPL_DEFINE_OWNED(dipol_answer)

/* Proved, and otherwise empty. */
dipol_answer *dpl_answer_new(const dipol_ring *ring);
void dpl_answer_set_ring(dipol_answer *answer, const dipol_ring *ring);

#endif
