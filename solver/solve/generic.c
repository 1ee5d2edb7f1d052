/* The solutions for generic values of the parameters. */
#include "components/components.h"
#include "generic/triangular.h"
#include "requirements.h"
#include "rewrite/rewriting.h"
#include "solve/routes.h"

DPL_DEFINE_OWNED(dipol_generic)

static void take_components(dipol_answer *answer, dipol_generic *solutions) {
    answer->described = dipol_generic_count(solutions);
    answer->descriptions = DPL_NEW(dpl_description, answer->described);
    answer->components = dpl_components_new();
    answer->components->certainty = dipol_generic_certainty(solutions);
    for (size_t i = 0; i < answer->described; i++) {
        dipol_triangular *form = dpl_generic_take_form(solutions, i);
        answer->descriptions[i] =
            (dpl_description){.form = form,
                              .size = dipol_generic_size(solutions, i),
                              .multiplicity = dipol_generic_multiplicity(solutions, i)};
        dpl_components_push(answer->components, dipol_polys_copy(dipol_generic_basis(solutions, i)),
                            0, dipol_triangular_degree(form));
    }
}

dipol_status dpl_solve_generic(const dipol_polys *equations, const dpl_problem *problem,
                               dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    DPL_OWNED(dipol_generic) solutions = NULL;
    DPL_OWNED(dipol_polys) denominators = NULL;
    DPL_TRY(dipol_polys_convert(&denominators, problem->denominators, equations->ring,
                                inquiry->context));
    DPL_TRY(dipol_generic_solve(&solutions, equations, denominators, &inquiry->session.options,
                                inquiry->context));
    dpl_rests_on(inquiry, dipol_generic_certainty(solutions));
    DPL_TRY(dpl_require_nonzero(dipol_generic_assumptions(solutions), inquiry));
    answer->dimension = dipol_generic_dimension(solutions);
    if (answer->dimension > 0)
        return dpl_solve_infinite(problem, inquiry);
    answer->distinct = dipol_generic_distinct(solutions);
    mpz_set_ui(answer->degree, dipol_generic_degree(solutions));
    answer->form_ring = dpl_ring_retain(problem->ring);
    take_components(answer, solutions);
    return dpl_restore_components(NULL, problem, inquiry);
}
