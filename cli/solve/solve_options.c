#include "solve/solve.h"

const cli_option cli_complex = {"complex", CLI_FLAG,
                                .help = "list the solutions that are not real too"};
const cli_option cli_digits = {"digits",      CLI_NUMBER,
                               "N",           "significant digits of each coordinate",
                               .minimum = 1,  .maximum = DIPOL_DIGITS_MAX,
                               .fallback = 15};
const cli_option cli_exact = {
    "exact", CLI_FLAG,
    .help = "give each coordinate's minimal polynomial and which root it is, or its closed form"};
const cli_option cli_where = {
    "where", CLI_TEXT, "CONDITIONS",
    .help =
        "keep the real solutions that meet conditions such as 'x > 0, y != x', decided exactly"};

static dipol_status add_conditions(dipol_solve_options *options, const dipol_ring *ring,
                                   cli_job *job) {
    const char *text;
    for (size_t use = 0; (text = cli_text_at(job, &cli_where, use)); use++) {
        DPL_OWNED(dipol_conditions) conditions = NULL;
        dipol_status status = dipol_conditions_parse(&conditions, ring, text, job->context);
        if (status != DIPOL_OK)
            return cli_fail(job, status, "--where: %s", dipol_context_message(job->context));
        const dipol_polys *polys = dipol_conditions_polys(conditions);
        for (size_t i = 0; i < dipol_polys_count(polys); i++)
            dipol_solve_options_add_condition(options, dipol_polys_get(polys, i),
                                              dipol_conditions_relation(conditions, i));
    }
    return DIPOL_OK;
}

dipol_status cli_solve_options(dipol_solve_options **options, cli_job *job) {
    const dipol_polys *denominators = dipol_system_denominators(job->system);
    DPL_OWNED(dipol_groebner_options) groebner = NULL;
    DPL_TRY(cli_exclusive(job, &cli_where, &cli_complex));
    DPL_TRY(cli_groebner_options(&groebner, job));
    *options = dipol_solve_options_new();
    dipol_solve_options_set_groebner(*options, groebner);
    dipol_solve_options_set_digits(*options, (unsigned)cli_number(job, &cli_digits));
    dipol_solve_options_set_complex(*options, cli_given(job, &cli_complex));
    dipol_solve_options_set_exact(*options, cli_given(job, &cli_exact));
    dipol_solve_options_set_certify(*options, cli_given(job, &cli_certify));
    for (size_t i = 0; i < dipol_polys_count(denominators); i++)
        dipol_solve_options_add_nonzero(*options, dipol_polys_get(denominators, i));
    return add_conditions(*options, dipol_polys_ring(denominators), job);
}
