/* Lazard's projection (proved by McCallum, Parusiński and Paunescu 2019), worked out on demand. */
#ifndef DPL_PROJECTION_H
#define DPL_PROJECTION_H

#include "poly.h"

typedef struct dpl_projected dpl_projected;

/* Distinct factors, which belong to their dpl_projection. */
typedef struct {
    dpl_projected **items;
    size_t count, capacity;
} dpl_projected_set;

#define DPL_PROJECTED_SET(name) DPL_CLEANUP(dpl_projected_set_clear) dpl_projected_set name = {0}
void dpl_projected_set_clear(dpl_projected_set *set);
void dpl_projected_set_add(dpl_projected_set *set, dpl_projected *factor);
void dpl_projected_set_unite(dpl_projected_set *set, const dpl_projected_set *more);

typedef struct {
    const dpl_projected *partner;
    dpl_projected_set factors;
} dpl_known_resultant;

/* A primitive irreducible polynomial of a lex ring. */
struct dpl_projected {
    dipol_poly *poly;
    size_t variable; /* the first that occurs */
    size_t number;
    dpl_known_resultant *resultants; /* that with itself stands for its own projection */
    size_t resultant_count, resultant_capacity;
};

typedef struct {
    dpl_projected_set factors;
} dpl_projection;

void dpl_projection_clear(dpl_projection *projection);
/* The factor equal to this primitive irreducible polynomial. */
dpl_projected *dpl_projection_find(dpl_projection *projection, const dipol_poly *poly);

/* Each of these adds factors to `out`. Where all of them have a constant valuation on a connected
 * manifold, the roots above it are continuous functions that neither meet nor part. The trailing
 * coefficient is needed only where a leading one vanishes (Brown and McCallum 2020). */
DIPOL_MUST_CHECK dipol_status dpl_project_one(dpl_projected_set *out, dpl_projection *projection,
                                              dpl_projected *factor, bool trailing,
                                              dipol_context *context);
DIPOL_MUST_CHECK dipol_status dpl_project_pair(dpl_projected_set *out, dpl_projection *projection,
                                               dpl_projected *a, dpl_projected *b,
                                               dipol_context *context);

/* A polynomial as a sign and a product of factors. */
typedef struct {
    int sign;
    dpl_projected_set factors;
    bool *squared;   /* whether each has an even exponent */
    size_t variable; /* the first that occurs, or the number of variables */
} dpl_product;

DIPOL_MUST_CHECK dipol_status dpl_product_init(dpl_product *product, dpl_projection *projection,
                                               const dipol_poly *poly, bool irreducible,
                                               dipol_context *context);
void dpl_product_clear(dpl_product *product);

#endif
