/* What a report says of angles, and of the polynomial system that was solved. */
#include "solve/solve.h"
#include "text.h"

const cli_option cli_degrees = {"degrees", CLI_FLAG, .help = "read and give angles in degrees"};
const cli_option cli_show_system = {"show-system", CLI_FLAG,
                                    .help = "also give the system of polynomials that was solved"};

static void report_period(cli_job *job, const char *name, size_t period, bool first) {
    DPL_LOCAL(dpl_text, end);
    if (cli_given(job, &cli_degrees))
        dpl_text_format(end, "-%zu", 180 * period);
    else
        dpl_text_format(end, period > 1 ? "-%zu*pi" : "-pi", period);
    if (first) {
        cli_print(job, "\nAngles are in %s, over one period: ",
                  cli_given(job, &cli_degrees) ? "degrees" : "radians");
        cli_json_array(job, "angles");
    }
    cli_print(job, "%s%s < %s <= %s", first ? "" : ", ", end->chars, name, end->chars + 1);
    cli_json_object(job, NULL);
    cli_json_string(job, "variable", name);
    cli_json_string(job, "unit", cli_given(job, &cli_degrees) ? "degrees" : "radians");
    cli_json_string(job, "above", end->chars);
    cli_json_string(job, "at_most", end->chars + 1);
    cli_json_end(job);
}

static void report_angles(cli_job *job, const dipol_answer *answer) {
    const dipol_ring *ring = dipol_answer_ring(answer);
    size_t count = 0;
    for (size_t v = 0; v < dipol_ring_variable_count(ring); v++)
        if (dipol_answer_period(answer, v))
            report_period(job, dipol_ring_variable_name(ring, v), dipol_answer_period(answer, v),
                          !count++);
    if (count) {
        cli_write(job, "\n");
        cli_json_end(job);
    }
}

void cli_report_rewriting(cli_job *job, const dipol_answer *answer) {
    if (dipol_answer_solutions(answer))
        report_angles(job, answer);
    const char *system = dipol_answer_system_text(answer);
    if (!system)
        return;
    cli_print(job, "\n# The system that was solved\n%s", system);
    cli_json_string(job, "system", system);
}
