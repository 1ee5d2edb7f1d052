/* What the points of one system share: their exact description, and the algebra done on it. */
#ifndef DPL_ORIGIN_H
#define DPL_ORIGIN_H

#include "algebraic.h"
#include "parametrisation/rur.h"

/* The eliminant is common * rest, and `poly` vanishes at just the points of `common`. */
typedef struct {
    dipol_poly *poly;
    fmpz_poly_t common, rest;
} dpl_split;

typedef struct dpl_boxed dpl_boxed;
typedef struct dpl_point_product dpl_point_product;

typedef struct {
    atomic_size_t references;
    bool proved;                /* then so is every later decision about its points */
    dpl_boxed *boxed;           /* if they were found numerically; then there is none of the rest */
    dpl_point_product *product; /* likewise if they combine the points of independent systems */
    dpl_rur *rur;
    fmpz_poly_t slope; /* the derivative of its eliminant */
    dpl_split *splits;
    size_t split_count, split_capacity;
    struct dpl_annihilator *annihilators;
    size_t annihilator_count, annihilator_capacity;
} dpl_origin;

/* Takes over `rur`. */
dpl_origin *dpl_origin_new(dpl_rur *rur, bool proved);
dpl_origin *dpl_origin_retain(dpl_origin *origin);
void dpl_origin_free(dpl_origin *origin);
DPL_DEFINE_OWNED(dpl_origin)

/* The result belongs to the origin, and lasts until the next call. */
DIPOL_MUST_CHECK dipol_status dpl_origin_split(const dpl_split **split, dpl_origin *origin,
                                               const dipol_poly *poly, dipol_context *context);

/* A square-free polynomial that has that coordinate of the point of the irrational `root` as a
 * root. `ring` has the variables of the parametrisation. */
DIPOL_MUST_CHECK dipol_status dpl_origin_annihilator(fmpz_poly_t poly, dpl_origin *origin,
                                                     const dipol_algebraic *root,
                                                     const dipol_ring *ring, size_t variable,
                                                     dipol_context *context);

#endif
