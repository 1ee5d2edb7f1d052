#include "real/real.h"
#include "text.h"

/* "-sqrt(2) = -1.41421", "3/2" or "0.7548". */
static void append_value(dpl_text *text, const dipol_solutions *value) {
    const char *closed_form = dipol_solutions_closed_form(value, 0, 0);
    DPL_LOCAL(mpq, rational);
    if (closed_form)
        dpl_text_append(text, closed_form);
    if (!dipol_solutions_rational(rational, value, 0, 0) ||
        mpz_cmp_ui(mpq_denref(rational), 100) > 0)
        dpl_text_format(text, "%s%s", closed_form ? " = " : "",
                        dipol_solutions_decimal(value, 0, 0, DIPOL_REAL_PART));
}

static void append_headline(dpl_text *text, dipol_optimum_status status, cli_optimum_kind kind,
                            const dipol_solutions *value) {
    static const char *const attained[] = {"Minimum", "Maximum", "Least sum of squares"};
    static const char *const approached[] = {"Infimum", "Supremum",
                                             "Infimum of the sum of squares"};
    if (status == DIPOL_OPTIMUM_INFEASIBLE) {
        dpl_text_append(text, "Infeasible: no real point meets the constraints");
    } else if (status == DIPOL_OPTIMUM_UNBOUNDED) {
        dpl_text_format(text, "Unbounded %s", kind == CLI_MAXIMUM ? "above" : "below");
    } else {
        dpl_text_format(text, "%s ",
                        (status == DIPOL_OPTIMUM_ATTAINED ? attained : approached)[kind]);
        append_value(text, value);
        dpl_text_append(text, status == DIPOL_OPTIMUM_ATTAINED ? "" : ", not attained");
    }
}

static void write_minimal_polynomial(cli_job *job, const dipol_solutions *value) {
    if (!dipol_solutions_count(value) || dipol_solutions_closed_form(value, 0, 0) ||
        !cli_given(job, &cli_exact))
        return;
    cli_print(job, "It is real root %zu from the left of ",
              dipol_solutions_root_number(value, 0, 0));
    cli_write_poly(job, dipol_solutions_minimal_polynomial(value, 0, 0));
    cli_write(job, "\n");
}

dipol_status cli_report_optimum(cli_job *job, const dipol_answer *answer, cli_optimum_kind kind) {
    static const char *const names[] = {"attained", "not_attained", "unbounded", "infeasible"};
    const dipol_solutions *value = dipol_answer_value(answer);
    dipol_optimum_status status = DIPOL_OPTIMUM_INFEASIBLE;
    dipol_answer_optimum(&status, answer);
    DPL_LOCAL(dpl_text, headline);
    append_headline(headline, status, kind, value);
    cli_json_begin(job, dipol_answer_ring(answer));
    cli_json_string(job, "status", names[status]);
    if (dipol_solutions_count(value))
        cli_json_coordinate(job, "value", value, 0, 0);
    else
        cli_json_string(job, "value", NULL);
    cli_write(job, headline->chars);
    cli_report_certainty(job, answer);
    write_minimal_polynomial(job, value);
    cli_report_points(job, dipol_answer_solutions(answer));
    cli_report_rewriting(job, answer);
    return DIPOL_OK;
}
