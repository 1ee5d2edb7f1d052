/* A changing set of polynomials with distinct leading monomials, under a division. */
#ifndef DPL_CONES_H
#define DPL_CONES_H

#include "buchberger/engine.h"
#include "division.h"
#include "janet_tree.h"

typedef struct {
    dpl_monomial lead;
    dpl_terms *terms;           /* NULL in a set of bare monomials */
    const bool *multiplicative; /* as of the last dpl_cones_refresh */
} dpl_cone;

typedef struct {
    const dipol_division *division;
    dpl_engine *engine;
    dpl_monomials *table; /* the engine's */
    size_t variables;
    dpl_monomial *units; /* the variables as monomials */
    dpl_janet_tree tree;
    size_t count;

    bool stale;
    dpl_cone **members; /* as of the last dpl_cones_refresh, in decreasing lex order */
    bool *flags;

    dpl_cone **owned;
    size_t owned_count, owned_capacity;
} dpl_cones;

/* The ring and the division must outlive the set. */
dpl_cones *dpl_cones_new(const dipol_ring *ring, const dipol_division *division);
/* The first element of `list` with each leading monomial, refreshed. */
dpl_cones *dpl_cones_from_polys(const dipol_polys *list, const dipol_division *division);
void dpl_cones_free(dpl_cones *cones);
DPL_DEFINE_OWNED(dpl_cones)

/* Inserts a new cone that the set owns, with its terms. */
dpl_cone *dpl_cones_add(dpl_cones *cones, dpl_monomial lead, dpl_terms *terms);
/* These leave the ownership as it is. */
void dpl_cones_insert(dpl_cones *cones, dpl_cone *cone);
void dpl_cones_remove(dpl_cones *cones, const dpl_cone *cone);

/* Lists the members and applies the division's rule, if the set has changed. */
void dpl_cones_refresh(dpl_cones *cones);
/* The members by increasing leading monomial, in a new array. */
dpl_cone **dpl_cones_increasing(dpl_cones *cones);
/* Their primitive polynomials in that order. */
dipol_polys *dpl_cones_to_polys(dpl_cones *cones);

/* The member with this leading monomial, and the one whose cone holds m; NULL if there is none. */
dpl_cone *dpl_cones_find(const dpl_cones *cones, dpl_monomial lead);
dpl_cone *dpl_cones_divisor(dpl_cones *cones, dpl_monomial m);
dpl_divisor_search dpl_cones_search(dpl_cones *cones);

/* A member whose leading monomial lies in the cone of another, or NULL if all are disjoint. */
dpl_cone *dpl_cones_nested(dpl_cones *cones);

static inline dpl_monomial dpl_cones_prolong(dpl_cones *cones, const dpl_cone *cone,
                                             size_t variable) {
    return dpl_monomial_product(cones->table, cone->lead, cones->units[variable]);
}

#endif
