/* The regions of parameter space, as text or JSON. */
#include "cases/reports.h"

#include "picture/map.h"
#include "solve/solve.h"
#include "text.h"

static void append_sample(dpl_text *text, const dipol_regions *regions, size_t index) {
    DPL_LOCAL(mpq, value);
    for (size_t v = 0; dipol_regions_sample(value, regions, index, v); v++) {
        DPL_SCRATCH char *number = cli_rational_text(value);
        dpl_text_format(text, "%s%s", v ? ", " : "", number);
    }
}

static void append_end(dpl_text *text, const dipol_solutions *ends, size_t index) {
    DPL_LOCAL(mpq, value);
    const char *closed_form = dipol_solutions_closed_form(ends, index, 0);
    if (dipol_solutions_rational(value, ends, index, 0)) {
        DPL_SCRATCH char *number = cli_rational_text(value);
        dpl_text_append(text, number);
        return;
    }
    dpl_text_append(text, closed_form ? closed_form
                                      : dipol_solutions_decimal(ends, index, 0, DIPOL_REAL_PART));
}

/* "a < 0", "0 < a < 1/4" or "a > 1/4". */
static void append_interval(dpl_text *text, const dipol_solutions *ends, size_t index) {
    const char *name = dipol_ring_variable_name(dipol_solutions_ring(ends), 0);
    size_t count = dipol_solutions_count(ends);
    if (!count) {
        dpl_text_format(text, "any %s", name);
    } else if (index == count) {
        dpl_text_format(text, "%s > ", name);
        append_end(text, ends, index - 1);
    } else {
        if (index)
            append_end(text, ends, index - 1);
        dpl_text_format(text, "%s%s < ", index ? " < " : "", name);
        append_end(text, ends, index);
    }
}

static void write_table(cli_job *job, const dipol_regions *regions, const dipol_solutions *ends) {
    const dipol_polys *boundary = dipol_regions_boundary(regions);
    const dipol_ring *parameters = dipol_polys_ring(boundary);
    DPL_OWNED(cli_table) table = cli_table_new("rll");
    DPL_LOCAL(dpl_text, names);
    for (size_t v = 0; v < dipol_ring_variable_count(parameters); v++)
        dpl_text_format(names, "%s%s", v ? ", " : "", dipol_ring_variable_name(parameters, v));
    cli_cell(table, "real");
    cli_cell(table, "%s", ends ? "interval" : "signs");
    cli_cell(table, "sample %s", names->chars);
    cli_table_end_heading(table);
    for (size_t i = 0; i < dipol_regions_count(regions); i++) {
        DPL_LOCAL(dpl_text, place);
        DPL_LOCAL(dpl_text, sample);
        if (ends)
            append_interval(place, ends, i);
        for (size_t k = 0; !ends && k < dipol_polys_count(boundary); k++)
            dpl_text_format(place, "%s%c", k ? " " : "",
                            dipol_regions_sign(regions, i, k) > 0 ? '+' : '-');
        append_sample(sample, regions, i);
        cli_cell(table, "%zu", dipol_regions_real_count(regions, i));
        cli_cell(table, "%s", place->chars);
        cli_cell(table, "%s", sample->chars);
    }
    cli_write_table(job, table, "");
}

static void write_end(cli_job *job, const char *key, const dipol_solutions *ends, size_t index) {
    if (index < dipol_solutions_count(ends))
        cli_json_coordinate(job, key, ends, index, 0);
    else
        cli_json_string(job, key, NULL);
}

static void write_json(cli_job *job, const dipol_regions *regions, const dipol_solutions *ends) {
    const dipol_polys *boundary = dipol_regions_boundary(regions);
    DPL_LOCAL(mpq, value);
    cli_json_polys(job, "boundary", boundary);
    cli_json_array(job, "regions");
    for (size_t i = 0; i < dipol_regions_count(regions); i++) {
        cli_json_object(job, NULL);
        cli_json_integer(job, "real", (int64_t)dipol_regions_real_count(regions, i));
        cli_json_array(job, "sample");
        for (size_t v = 0; dipol_regions_sample(value, regions, i, v); v++)
            cli_json_rational(job, NULL, value);
        cli_json_end(job);
        cli_json_array(job, "signs");
        for (size_t k = 0; k < dipol_polys_count(boundary); k++)
            cli_json_integer(job, NULL, dipol_regions_sign(regions, i, k));
        cli_json_end(job);
        if (ends) {
            write_end(job, "lower", ends, i ? i - 1 : SIZE_MAX);
            write_end(job, "upper", ends, i);
        }
        cli_json_end(job);
    }
    cli_json_end(job);
}

/* "0, 2 or 4 real solutions" */
static void write_counts(cli_job *job, const dipol_regions *regions) {
    size_t count = dpl_next_real_count(regions, 0);
    cli_print(job, "%zu", count);
    for (size_t next; (next = dpl_next_real_count(regions, count + 1)) != SIZE_MAX; count = next)
        cli_print(job, dpl_next_real_count(regions, next + 1) == SIZE_MAX ? " or %zu" : ", %zu",
                  next);
    cli_print(job, " real solution%s",
              cli_plural(count == dpl_next_real_count(regions, 0) ? count : 0));
}

void cli_report_regions(cli_job *job, const dipol_answer *answer) {
    const dipol_regions *regions = dipol_answer_regions(answer);
    const dipol_polys *boundary = dipol_regions_boundary(regions);
    bool selected =
        cli_given(job, &cli_where) ||
        dipol_polys_count(dipol_conditions_polys(dipol_system_relations(job->system))) > 0;
    cli_json_begin(job, dipol_answer_ring(answer));
    write_counts(job, regions);
    cli_write(job, selected ? " within the inequalities" : "");
    cli_write_parameters(job, dipol_ring_domain(dipol_answer_ring(answer)), ", by ", "");
    cli_report_certainty(job, answer);
    if (dipol_polys_count(boundary)) {
        cli_write(job, "The number can change only on the boundary, where one of these is 0:\n");
        cli_write_polys(job, boundary, "  ");
        cli_write(job, "\n");
        write_table(job, regions, dipol_answer_solutions(answer));
    } else {
        cli_write(job, "The number is the same for all values\n");
    }
    write_json(job, regions, dipol_answer_solutions(answer));
}
