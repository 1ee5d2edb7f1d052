/* Two systems in one ring. */
#ifndef DPL_OPERANDS_H
#define DPL_OPERANDS_H

#include "inquiry.h"

/* The ideals of the system and of the request's operand, in a ring that becomes the answer's. */
DIPOL_MUST_CHECK dipol_status dpl_operands(dipol_polys **first, dipol_polys **second,
                                           dpl_inquiry *inquiry);
/* The ideal of a system in `ring`, with the conditions that its denominators need. */
DIPOL_MUST_CHECK dipol_status dpl_operand_ideal(dipol_polys **generators,
                                                const dipol_system *system, const dipol_ring *ring,
                                                dpl_inquiry *inquiry);

#endif
