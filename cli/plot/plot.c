#include "plot/plot.h"
#include "report/output.h"

const cli_option cli_plot = {"plot", CLI_FILE, "FILE.svg", .help = "also draw a picture"};
const cli_option cli_plot_axes = {
    "plot-axes", CLI_TEXT, "X,Y",
    .help = "the two variables to draw; a single one means its complex plane"};
const cli_option cli_plot_window = {"plot-window", CLI_TEXT, "X0,X1,Y0,Y1",
                                    .help =
                                        "the ranges of the two axes; by default all solutions fit"};

dipol_status cli_plot_save(cli_job *job, const char *svg) {
    cli_file_write(job->picture, svg, strlen(svg));
    return cli_check_file(job, job->picture);
}

dipol_status cli_plot_answer(cli_job *job, const dipol_answer *answer,
                             const dipol_request *request) {
    const char *axes = cli_text(job, &cli_plot_axes), *window = cli_text(job, &cli_plot_window);
    if (!cli_given(job, &cli_plot) && (axes || window))
        return cli_fail(job, DIPOL_ERROR_INPUT, "--plot-axes and --plot-window need --plot FILE");
    if (!cli_given(job, &cli_plot))
        return DIPOL_OK;
    DPL_SCRATCH char *svg = NULL;
    DPL_TRY(dipol_answer_draw(&svg, answer, job->system, request, axes, window, job->context));
    return answer ? cli_plot_save(job, svg) : DIPOL_OK;
}
