#include "buchberger/buchberger.h"

dipol_status dipol_groebner_basis(dipol_polys **basis, dipol_certainty *certainty,
                                  const dipol_polys *generators,
                                  const dipol_groebner_options *options, dipol_context *context) {
    if (certainty)
        *certainty = DIPOL_PROVED;
    return dpl_buchberger(basis, generators, options ? options : &(dipol_groebner_options){0},
                          context);
}

dipol_status dipol_groebner_leading_monomials(dipol_polys **monomials, dipol_certainty *certainty,
                                              const dipol_polys *generators,
                                              const dipol_groebner_options *options,
                                              dipol_context *context) {
    *monomials = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dipol_groebner_basis(&basis, certainty, generators, options, context));
    *monomials = dpl_polys_leading_monomials(basis);
    return DIPOL_OK;
}
