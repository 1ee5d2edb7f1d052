/* DIRGZD (Böge, Gebauer, Kredel 1986): factor the univariate polynomial of a variable, adjoin each
 * irreducible factor to the ideal, and go on with the next higher variable. */
#include "zerodim/decomposition.h"
#include "zerodim/splitting.h"

/* The first `open` variables remain to be treated. */
static dipol_status decompose(dpl_pieces *pieces, const dipol_polys *basis, size_t open,
                              dpl_session *session) {
    DPL_OWNED(dipol_quotient) quotient = NULL;
    DPL_TRY(dipol_quotient_new(&quotient, basis, session->context));
    for (; open && quotient->degree > 1; open--) {
        DPL_OWNED(dpl_splitting) splitting = NULL;
        DPL_TRY(dpl_splitting_by_variable(&splitting, quotient, open - 1, session));
        if (dpl_splitting_is_trivial(splitting)) {
            /* In a field every minimal polynomial is irreducible. */
            if (dpl_splitting_factor_degree(splitting, 0) == quotient->degree)
                break;
            continue;
        }
        for (size_t i = 0; i < splitting->factors->bases->count; i++) {
            DPL_OWNED(dipol_polys) branch = NULL;
            size_t degree;
            DPL_TRY(dpl_splitting_branch(&branch, splitting, i, session));
            DPL_TRY(dpl_basis_degree(&degree, branch, session->context));
            bool is_field = degree == dpl_splitting_factor_degree(splitting, i);
            DPL_TRY(decompose(pieces, branch, is_field ? 0 : open - 1, session));
        }
        return DIPOL_OK;
    }
    if (quotient->degree)
        dpl_pieces_push(pieces, dipol_polys_copy(basis), quotient->degree);
    return DIPOL_OK;
}

dipol_status dipol_bgk_dirgzd(dipol_components **components, size_t k,
                              const dipol_polys *generators, const dipol_groebner_options *options,
                              dipol_context *context) {
    *components = NULL;
    size_t variables = generators->ring->variables;
    if (k < 1 || k > variables)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "DIRGZD needs an index from 1 to %zu, not %zu",
                        variables, k);
    dpl_session session = dpl_session_start(options, context);
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_session_working_basis(&basis, generators, &session));
    dpl_phase(context, "dirgzd");
    DPL_OWNED(dpl_pieces) pieces = dpl_pieces_new();
    DPL_TRY(decompose(pieces, basis, variables + 1 - k, &session));
    return dpl_pieces_publish(components, pieces, generators->ring, &session);
}
