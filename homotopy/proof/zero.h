/* One proved zero. Krawczyk's test takes a centre c, a matrix Y near the inverse Jacobian there and
 * radii R. It bounds e >= |Y F(c)|, and M >= |I - Y J(x)| for all x in the discs of radii R about
 * c, and asks that e + M R <= R / 4. Then x - Y F(x) contracts those discs, so they hold exactly
 * one zero, which is simple and within R / 4 of c.
 *
 * All functions here may run in a parallel loop. */
#ifndef DPL_ZERO_H
#define DPL_ZERO_H

#include "proof/prover.h"

enum { DPL_REACH_BITS = 2, DPL_DOUBLE_BITS = 53 };

typedef struct {
    /* The centre, with R / 4 as the radius of each real part, and of each imaginary one unless the
     * zero is real. A zero is not real just if some imaginary part here excludes 0. */
    acb_ptr box;
    mag_ptr weights; /* of each equation j, at least |Y[v][j]| / R[v] for every v */
    slong precision; /* of the test */
} dpl_zero;

void dpl_zero_init(dpl_zero *zero, size_t variables);
void dpl_zero_clear(dpl_zero *zero, size_t variables);

static inline bool dpl_zero_is_real(const dpl_zero *zero, size_t variables) {
    return _acb_vec_is_real(zero->box, (slong)variables);
}

/* Tries to prove a zero near the midpoints of `start`: in doubles, and then after Newton steps in
 * balls of up to `most_bits`. */
bool dpl_zero_prove(dpl_zero *zero, const dpl_prover *prover, acb_srcptr start, slong most_bits,
                    dipol_context *context);

/* Narrows `box`, which encloses the zero, until each coordinate has `bits` of relative accuracy or
 * else lies about 0 and has shrunk as much. False when work must stop. */
bool dpl_zero_narrow(acb_ptr box, const dpl_zero *zero, const dpl_prover *prover, slong bits,
                     dipol_context *context);

/* Where an enclosure of some zero of the same system lies. Narrowing it decides that in the end. */
typedef enum { DPL_SAME_ZERO, DPL_OTHER_ZERO, DPL_UNDECIDED_ZERO } dpl_zero_relation;
dpl_zero_relation dpl_zero_locate(const dpl_zero *zero, acb_srcptr box, size_t variables);

#endif
