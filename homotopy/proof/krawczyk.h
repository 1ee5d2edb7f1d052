/* The test of zero.h in two arithmetics. Each takes the midpoints of zero->box as the centre, and
 * on success sets the radii of both parts, the weights and the precision. */
#ifndef DPL_KRAWCZYK_H
#define DPL_KRAWCZYK_H

#include "proof/zero.h"

/* The radii start at so many times e, and then grow to so many times e + M R. */
enum { DPL_INFLATION_BITS = 3, DPL_INFLATIONS = 4 };

bool dpl_krawczyk_in_doubles(dpl_zero *zero, const dpl_prover *prover);
bool dpl_krawczyk_in_balls(dpl_zero *zero, const dpl_prover *prover, slong precision);

/* About the inverse Jacobian of the scaled system at the midpoints: the real parts of its n * n
 * entries, then the imaginary ones. NULL if doubles cannot give it. */
double *dpl_inverse_in_doubles(const dpl_prover *prover, acb_srcptr point);

#endif
