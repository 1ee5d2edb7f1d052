#include "asys/reduction.h"

static void reduction_clear(cli_reduction *run) {
    for (size_t i = 0; i < run->count; i++) {
        dipol_polys_free(run->analyses[i].sets);
        dipol_subsystems_free(run->analyses[i].by_sets);
    }
    dpl_free(run->analyses);
    dipol_polys_free(run->basis);
    dipol_subsystems_free(run->scaled);
    dipol_homogeneity_free(run->homogeneity);
    dipol_polys_free(run->generators);
    dipol_groebner_options_free(run->options);
}

static dipol_status find_bases(cli_reduction *run, cli_job *job) {
    dipol_certainty certainty;
    if (run->switches & CLI_SCALE) {
        DPL_TRY(dipol_asys_scale(&run->scaled, run->generators, run->options, job->context));
        certainty = dipol_subsystems_certainty(run->scaled);
    } else {
        DPL_TRY(dipol_groebner_basis(&run->basis, &certainty, run->generators, run->options,
                                     job->context));
    }
    if (run->scaled && (run->switches & CLI_UNIBAS)) {
        DPL_OWNED(dipol_subsystems) parts = DPL_TAKE(run->scaled);
        DPL_TRY(dipol_asys_unibas(&run->basis, &certainty, parts, run->options, job->context));
    }
    cli_rests_on(job, certainty);
    run->count = run->scaled ? dipol_subsystems_count(run->scaled) : 1;
    run->analyses = DPL_NEW(cli_analysis, run->count);
    return DIPOL_OK;
}

static dipol_status analyse(cli_reduction *run, size_t index, cli_job *job) {
    const dipol_polys *basis = run->basis ? run->basis : dipol_subsystems_basis(run->scaled, index);
    cli_analysis *found = &run->analyses[index];
    DPL_TRY(dipol_basis_dimension(&found->dimension, basis, job->context));
    DPL_TRY(dipol_basis_independent_sets(&found->sets, NULL, basis, 0, job->context));
    /* A lex basis with finitely many solutions is triangular already. */
    if (!(run->switches & CLI_SETGB) || (found->dimension <= 0 && (run->switches & CLI_LEXORD)))
        return DIPOL_OK;
    DPL_TRY(dipol_asys_setgb(&found->by_sets, basis, run->options, job->context));
    cli_rests_on(job, dipol_subsystems_certainty(found->by_sets));
    return DIPOL_OK;
}

dipol_status cli_run_asys(cli_job *job) {
    DPL_CLEANUP(reduction_clear) cli_reduction run = {0};
    DPL_TRY(cli_reduction_prepare(&run, job));
    if (run.switches & CLI_SCALETEST)
        DPL_TRY(dipol_asys_scaletest(&run.homogeneity, run.generators, job->context));
    else
        DPL_TRY(find_bases(&run, job));
    for (size_t i = 0; (run.switches & CLI_SETDIM) && i < run.count; i++)
        DPL_TRY(analyse(&run, i, job));
    cli_report_switches(job, &run);
    cli_report_reduction(job, &run);
    return DIPOL_OK;
}
