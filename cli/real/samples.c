#include "real/real.h"
#include "text.h"

/* A program will put the points into the equations, where digits cancel. */
enum { JSON_DIGITS = 30 };

const cli_option cli_one = {"one", CLI_FLAG, .help = "stop at the first point"};
const cli_option cli_real_method = {
    "method", CLI_CHOICE, "NAME",
    "cylindrical cells suit few variables, critical points few inequalities",
    .choices = CLI_ONE_OF({"auto", DIPOL_REAL_AUTO}, {"cylindrical", DIPOL_REAL_CYLINDRICAL},
                          {"critical", DIPOL_REAL_CRITICAL})};

dipol_status cli_real_request(dipol_request **request, cli_job *job) {
    DPL_TRY(cli_plot_answer(job, NULL, NULL));
    DPL_TRY(cli_solve_request(request, job));
    if (job->json && !cli_given(job, &cli_digits))
        dipol_solve_options_set_digits(dipol_request_solve_options(*request), JSON_DIGITS);
    dipol_real_options *options = dipol_request_real_options(*request);
    dipol_real_options_set_one(options, cli_given(job, &cli_one));
    dipol_real_options_set_method(options, cli_choice(job, &cli_real_method));
    return DIPOL_OK;
}

dipol_status cli_report_samples(cli_job *job, const dipol_answer *answer) {
    const dipol_solutions *points = dipol_answer_solutions(answer);
    size_t count = dipol_solutions_count(points);
    DPL_LOCAL(dpl_text, headline);
    if (!count)
        dpl_text_append(headline, "No real solution");
    else if (cli_given(job, &cli_one))
        dpl_text_append(headline, "A real solution");
    else if (dipol_answer_is_real_only(answer))
        dpl_text_append(
            headline, "Infinitely many real solutions, with a sample of each connected component");
    else
        dpl_text_format(headline, "Real solutions: %zu %s every connected component", count,
                        count == 1 ? "sample meets" : "samples meet");
    cli_json_begin(job, dipol_answer_ring(answer));
    if (dipol_answer_dimension(answer) > 0)
        cli_json_integer(job, "dimension", dipol_answer_dimension(answer));
    cli_json_bool(job, "satisfiable", count > 0);
    cli_write(job, headline->chars);
    cli_report_certainty(job, answer);
    cli_report_points(job, points);
    cli_report_rewriting(job, answer);
    return DIPOL_OK;
}

void cli_report_real_points(cli_job *job, const dipol_answer *answer) {
    bool sought;
    const dipol_solutions *points = dipol_answer_real_points(&sought, answer);
    const char *within = cli_given(job, &cli_where) ? " within the conditions" : "";
    if (!sought)
        return;
    if (!points) {
        cli_write(job, "\nWhether any solution is real takes more work; 'dipol sample' decides.\n");
        cli_json_string(job, "sample", NULL);
        return;
    }
    const char *certainty =
        dipol_solutions_certainty(points) == DIPOL_PROVED ? "proved" : "probable";
    if (dipol_solutions_count(points))
        cli_print(job, "\nThere are real solutions%s, such as\n", within);
    else
        cli_print(job, "\nNo solution is real%s (%s)\n", within, certainty);
    cli_json_object(job, "sample");
    cli_json_bool(job, "satisfiable", dipol_solutions_count(points) > 0);
    cli_json_string(job, "certainty", certainty);
    cli_report_points(job, points);
    cli_json_end(job);
}
