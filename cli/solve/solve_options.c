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

dipol_status cli_solve_request(dipol_request **request, cli_job *job) {
    DPL_TRY(cli_exclusive(job, &cli_where, &cli_complex));
    DPL_TRY(cli_request(request, job));
    dipol_solve_options *options = dipol_request_solve_options(*request);
    dipol_solve_options_set_digits(options, (unsigned)cli_number(job, &cli_digits));
    dipol_solve_options_set_complex(options, cli_given(job, &cli_complex));
    dipol_solve_options_set_exact(options, cli_given(job, &cli_exact));
    cli_request_flag(*request, DIPOL_REQUEST_DEGREES, &cli_degrees, job);
    cli_request_flag(*request, DIPOL_REQUEST_SHOW_SYSTEM, &cli_show_system, job);
    const char *text;
    for (size_t use = 0; (text = cli_text_at(job, &cli_where, use)); use++)
        dipol_request_add_where(*request, text);
    return DIPOL_OK;
}
