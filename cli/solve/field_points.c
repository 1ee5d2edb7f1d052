/* Points whose coordinates are elements of a finite field. */
#include "solve/solve.h"

const cli_option cli_in_field = {
    "in-field", CLI_FLAG,
    .help = "over a finite field, list and count only the points with coordinates in it, even if "
            "its closure has infinitely many"};

static void write_json(cli_job *job, const dipol_field_points *points, size_t variables) {
    cli_json_array(job, "solutions");
    for (size_t i = 0; i < dipol_field_points_count(points); i++) {
        cli_json_object(job, NULL);
        cli_json_bool(job, "real", true);
        cli_json_integer(job, "multiplicity", (int64_t)dipol_field_points_multiplicity(points, i));
        cli_json_array(job, "point");
        for (size_t v = 0; v < variables; v++) {
            char *text = dipol_field_points_to_string(points, i, v);
            cli_json_object(job, NULL);
            cli_json_string(job, "exact", text);
            cli_json_end(job);
            dipol_string_free(text);
        }
        cli_json_end(job);
        cli_json_end(job);
    }
    cli_json_end(job);
}

static void write_table(cli_job *job, const dipol_field_points *points, const dipol_ring *ring) {
    size_t variables = dipol_ring_variable_count(ring), count = dipol_field_points_count(points);
    bool multiple = false;
    for (size_t i = 0; i < count; i++)
        multiple |= dipol_field_points_multiplicity(points, i) > 1;
    DPL_SCRATCH char *alignment = DPL_NEW(char, variables + 3);
    memset(alignment, 'r', variables + 1 + multiple);
    if (dipol_domain_generator_name(dipol_ring_domain(ring)))
        memset(alignment + 1, 'l', variables);
    DPL_OWNED(cli_table) table = cli_table_new(alignment);
    cli_cell(table, "#");
    for (size_t v = 0; v < variables; v++)
        cli_cell(table, "%s", dipol_ring_variable_name(ring, v));
    if (multiple)
        cli_cell(table, "multiplicity");
    cli_table_end_heading(table);
    for (size_t i = 0; i < count; i++) {
        cli_cell(table, "%zu", i + 1);
        for (size_t v = 0; v < variables; v++) {
            char *text = dipol_field_points_to_string(points, i, v);
            cli_cell(table, "%s", text);
            dipol_string_free(text);
        }
        if (multiple)
            cli_cell(table, "%zu", dipol_field_points_multiplicity(points, i));
    }
    cli_write(job, "\n");
    cli_write_table(job, table, "");
}

void cli_report_field_count(cli_job *job, const dipol_answer *answer) {
    const dipol_field_points *points = dipol_answer_field_points(answer);
    cli_json_integer(job, "real", (int64_t)dipol_field_points_found(points));
    if (cli_given(job, &cli_in_field))
        cli_write(job, " in ");
    else if (dipol_answer_distinct(answer) > 0)
        cli_print(job, ", %zu in ", dipol_field_points_found(points));
    else
        return;
    cli_write_domain(job, dipol_ring_domain(dipol_answer_ring(answer)));
    cli_write_selected_count(job, dipol_field_points_count(points));
}

void cli_report_field_points(cli_job *job, const dipol_answer *answer) {
    const dipol_field_points *points = dipol_answer_field_points(answer);
    const dipol_ring *ring = dipol_answer_ring(answer);
    if (job->json)
        write_json(job, points, dipol_ring_variable_count(ring));
    else if (dipol_field_points_count(points) > 0 && dipol_ring_variable_count(ring) > 0)
        write_table(job, points, ring);
}
