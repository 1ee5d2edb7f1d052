/* Arb's complex matrices, with the ownership macros. */
#ifndef DPL_MATRICES_H
#define DPL_MATRICES_H

#include "proof/prover.h"

#include DPL_ARB_HEADER(acb_mat)

DPL_DEFINE_LOCAL(acb_mat)

/* Encloses the Jacobian on `point`. */
static inline void dpl_prover_jacobian(acb_mat_t jacobian, const dpl_prover *prover,
                                       acb_srcptr point, slong precision) {
    size_t n = prover->variables;
    DPL_BALLS(rows, n + n * n);
    dpl_prover_evaluate(rows, n + n * n, prover, point, precision);
    for (size_t entry = 0; entry < n * n; entry++)
        acb_swap(acb_mat_entry(jacobian, entry / n, entry % n), rows + n + entry);
}

#endif
