#include "parametric/parametric.h"

#include "buchberger/buchberger.h"

dipol_status dpl_parametric_basis(dipol_polys **basis, dipol_certainty *certainty,
                                  const dipol_polys *generators,
                                  const dipol_groebner_options *options, dipol_context *context) {
    *certainty = DIPOL_PROVED;
    return dpl_buchberger(basis, generators, options, context);
}
