/* The representation modulo one prime, by the last variable t of a quotient algebra.
 *
 * Let m be the minimal polynomial of t and N(g) the numerator of Wiedemann's sequence for g. If m
 * has the algebra's dimension as its degree, then g = N(g) / N(1) in the algebra. Otherwise that
 * still holds at each solution, provided t separates them and is general enough at the multiple
 * ones (Bostan, Salvy, Schost 2003). */
#ifndef DPL_RESIDUE_RUR_H
#define DPL_RESIDUE_RUR_H

#include "modular/modular.h"
#include "wiedemann.h"

/* The solutions of one multiplicity. */
typedef struct {
    size_t degree, multiplicity;
    size_t exponent; /* in the polynomial that is split to find it */
} dpl_rur_part;

typedef enum {
    DPL_SPLIT_NOTHING,       /* every solution is simple */
    DPL_SPLIT_MINIMAL,       /* the exponents in m tell the multiplicities apart */
    DPL_SPLIT_CHARACTERISTIC /* only those in the characteristic polynomial do */
} dpl_rur_split;

/* The plan of a model. Its image is each part, monic, from below the leading coefficient down, and
 * then each numerator from the top down. */
typedef struct {
    size_t variables; /* the user's, which are the first of the algebra's */
    slong *form;
    uint64_t seed;
    dpl_modular_quotient *quotient;
    dpl_form *probes; /* the variables */
    dpl_wiedemann *wiedemann;
    size_t minimal_degree, distinct;
    dpl_rur_split split;
    dpl_rur_part *parts;
    size_t part_count;
} dpl_rur_plan;

/* Gives `model` a plan and an image from a completed F4 run with finitely many zeros, whose last
 * variable is `form`. `*usable` is false if a test shows that the form will not do. The tests are
 * complete only for a random form or one known to separate, or if the algebra must be `cyclic`. */
DIPOL_MUST_CHECK dipol_status dpl_model_rur(bool *usable, dpl_model *model, dpl_f4 *f4,
                                            const slong *form, size_t variables, bool cyclic,
                                            dipol_context *context);

#endif
