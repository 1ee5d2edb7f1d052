/* The result of dpl_parametrise in a checkpoint. */
#ifndef DPL_SAVED_RUR_H
#define DPL_SAVED_RUR_H

#include "rur.h"

/* Both stay NULL if there is no checkpoint or it has no such result. `generators` are in grevlex.
 */
void dpl_rur_load(dpl_rur **rur, dipol_polys **leading, const dipol_polys *generators,
                  dipol_context *context);
/* `rur` may be NULL. */
DIPOL_MUST_CHECK dipol_status dpl_rur_save(const dpl_rur *rur, const dipol_polys *leading,
                                           const dipol_polys *generators, dipol_context *context);

#endif
