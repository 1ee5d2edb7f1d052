#ifndef DPL_CERTIFICATES_H
#define DPL_CERTIFICATES_H

#include "inquiry.h"

/* Gives each member among the answer's verdicts its cofactors. `ideal` is that of the system,
 * without the zeros of its denominators. */
DIPOL_MUST_CHECK dipol_status dpl_certify_members(const dipol_polys *ideal, dpl_inquiry *inquiry);

#endif
