#include "papers/reduction.h"

#include "requirements.h"

DPL_DEFINE_OWNED(dipol_subsystems)

void dpl_reduction_clear(dpl_reduction *run) {
    for (size_t i = 0; i < run->count; i++) {
        dipol_polys_free(run->analyses[i].sets);
        dipol_subsystems_free(run->analyses[i].by_sets);
    }
    dpl_free(run->analyses);
    dipol_answer_free(run->answer);
    dipol_subsystems_free(run->scaled);
    dipol_homogeneity_free(run->homogeneity);
}

/* A change to sugar or ringz asks for Buchberger's algorithm. */
static dipol_status choose_algorithm(unsigned switches, dpl_inquiry *inquiry) {
    dipol_groebner_options *options = &inquiry->session.options;
    if (!(switches & DPL_SUGAR) || (switches & DPL_RINGZ)) {
        if (options->algorithm == DIPOL_GROEBNER_F4)
            return dpl_fail(inquiry->context, DIPOL_ERROR_INPUT,
                            "off sugar and on ringz are for --algorithm buchberger, not f4");
        options->algorithm = DIPOL_GROEBNER_BUCHBERGER;
    }
    if (options->algorithm == DIPOL_GROEBNER_BUCHBERGER && options->strategy == DIPOL_STRATEGY_AUTO)
        options->strategy = switches & DPL_SUGAR ? DIPOL_STRATEGY_SUGAR : DIPOL_STRATEGY_NORMAL;
    return DIPOL_OK;
}

static dipol_status order_ideal(dipol_polys **generators, unsigned switches, dpl_inquiry *inquiry) {
    const dipol_polys *equations = dipol_system_equations(inquiry->system);
    DPL_OWNED(dipol_polys) rearranged = NULL;
    if (switches & DPL_SETORD)
        DPL_TRY(dipol_bgk_optimise_variables(&rearranged, equations, inquiry->context));
    DPL_OWNED(dipol_ring)
    ring = dipol_ring_new_ordered(rearranged ? rearranged->ring : equations->ring,
                                  switches & DPL_LEXORD ? DIPOL_LEX : DIPOL_GREVLEX);
    dpl_answer_set_ring(inquiry->answer, ring);
    return dpl_system_ideal(generators, inquiry->system, ring, inquiry);
}

static dipol_status find_bases(dpl_reduction *run, const dipol_polys *generators,
                               dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    const dipol_groebner_options *options = &inquiry->session.options;
    if (run->switches & DPL_SCALE) {
        DPL_TRY(dipol_asys_scale(&run->scaled, generators, options, inquiry->context));
        dpl_rests_on(inquiry, dipol_subsystems_certainty(run->scaled));
    } else {
        DPL_TRY(dpl_session_basis(&answer->polys, generators, &inquiry->session));
    }
    if (run->scaled && (run->switches & DPL_UNIBAS)) {
        DPL_OWNED(dipol_subsystems) parts = DPL_TAKE(run->scaled);
        dipol_certainty certainty;
        DPL_TRY(dipol_asys_unibas(&answer->polys, &certainty, parts, options, inquiry->context));
        dpl_rests_on(inquiry, certainty);
    }
    run->count = run->scaled ? dipol_subsystems_count(run->scaled) : 1;
    run->analyses = DPL_NEW(dpl_analysis, run->count);
    return DIPOL_OK;
}

static dipol_status analyse(dpl_reduction *run, size_t index, dpl_inquiry *inquiry) {
    const dipol_polys *basis =
        run->scaled ? dipol_subsystems_basis(run->scaled, index) : inquiry->answer->polys;
    dpl_analysis *found = &run->analyses[index];
    DPL_TRY(dipol_basis_dimension(&found->dimension, basis, inquiry->context));
    DPL_TRY(dipol_basis_independent_sets(&found->sets, NULL, basis, 0, inquiry->context));
    /* A lex basis with finitely many solutions is triangular already. */
    if (!(run->switches & DPL_SETGB) || (found->dimension <= 0 && (run->switches & DPL_LEXORD)))
        return DIPOL_OK;
    DPL_TRY(dipol_asys_setgb(&found->by_sets, basis, &inquiry->session.options, inquiry->context));
    dpl_rests_on(inquiry, dipol_subsystems_certainty(found->by_sets));
    return DIPOL_OK;
}

/* Subsystems and weights are those over the rational functions, with no claim for any values. */
static dipol_status settle_conditions(const dpl_reduction *run, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    if (!answer->polys || run->analyses->by_sets) {
        dipol_polys_free(DPL_TAKE(answer->conditions));
        return DIPOL_OK;
    }
    DPL_TRY(dpl_require_leading(answer->polys, inquiry));
    return dpl_require_stable_system(inquiry->system, answer->ring, inquiry);
}

static dipol_status reduce(dpl_inquiry *inquiry) {
    dpl_reduction *run = inquiry->data;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(order_ideal(&generators, run->switches, inquiry));
    DPL_TRY(choose_algorithm(run->switches, inquiry));
    if (run->switches & DPL_SCALETEST)
        DPL_TRY(dipol_asys_scaletest(&run->homogeneity, generators, inquiry->context));
    else
        DPL_TRY(find_bases(run, generators, inquiry));
    for (size_t i = 0; (run->switches & DPL_SETDIM) && i < run->count; i++)
        DPL_TRY(analyse(run, i, inquiry));
    return settle_conditions(run, inquiry);
}

dipol_status dpl_answer_asys(dpl_reduction *run, const dipol_system *system,
                             const dipol_request *request, dipol_context *context) {
    dpl_command command = {.name = "asys", .run = reduce, .data = run};
    return dpl_inquire(&run->answer, &command, system, request, context);
}
