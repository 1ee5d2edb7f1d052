/* The change to the basis 1, t, t^2, ... of a quotient algebra, modulo 16 primes at once.
 *
 * The standard monomials fall into chains m, m t, m t^2, ..., and multiplying by t takes a dense
 * row only at the top of each. As in Danilevsky's method, a few chains grow by one element at a
 * time, in exchange for the tops of the shortest, until only the chain of 1 is left. The matrix
 * shrinks as the chains die, so this takes about a third of the products of Wiedemann's method, and
 * they come as products of matrices. */
#ifndef DPL_CHAINS_H
#define DPL_CHAINS_H

#include "kernels/lane_matrix.h"
#include "modular/quotient.h"

/* Whether the rows of the last variable t are dense enough, and few enough, to be held in full. */
bool dpl_chains_suit(const dpl_modular_quotient *quotient);

/* Writes the minimal polynomial f of t without its leading 1, and then g * f' modulo f for each
 * probe g, all from the top down. `values` are those of the quotient's rows. The lanes in which t
 * does not generate the algebra leave field->good. */
void dpl_chains_parametrise(dpl_lanes *image, const dpl_modular_quotient *quotient,
                            const dpl_lanes *values, const dpl_form *probes, size_t probe_count,
                            dpl_lane_field *field);

#endif
