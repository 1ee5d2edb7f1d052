/* Steps 4 and 5: the isolating intervals, and the combinations of them that are solutions. */
#include "bgk/bgk.h"

static void json_interval(cli_job *job, const dpl_interval_text *root, size_t number) {
    cli_json_object(job, NULL);
    cli_json_integer(job, "root", (int64_t)number);
    cli_json_array(job, "re");
    cli_json_string(job, NULL, root->lower);
    cli_json_string(job, NULL, root->upper);
    cli_json_end(job);
    if (root->exact)
        cli_json_string(job, "exact", root->exact);
    cli_json_end(job);
}

static void report_roots(cli_job *job, const char *name, const dpl_interval_texts *list) {
    cli_print(job, "  %s: %zu real root%s\n", name, list->count, cli_plural(list->count));
    cli_json_object(job, NULL);
    cli_json_string(job, "variable", name);
    cli_json_array(job, "intervals");
    for (size_t i = 0; i < list->count; i++) {
        const dpl_interval_text *root = &list->items[i];
        if (root->exact)
            cli_print(job, "    #%zu = %s\n", i + 1, root->exact);
        else
            cli_print(job, "    #%zu in [%s, %s]\n", i + 1, root->lower, root->upper);
        json_interval(job, root, i + 1);
    }
    cli_json_end(job);
    cli_json_end(job);
}

static void report_combinations(cli_job *job, const dipol_inclusion *inclusion,
                                const dpl_interval_texts *lists, const dipol_ring *ring) {
    size_t variables = dipol_ring_variable_count(ring), count = dipol_inclusion_count(inclusion);
    DPL_LOCAL(mpz, all);
    mpz_set_ui(all, 1);
    DPL_SCRATCH char *alignment = memset(DPL_NEW(char, variables + 1), 'l', variables);
    DPL_OWNED(cli_table) table = cli_table_new(alignment);
    for (size_t v = variables; v--;) {
        mpz_mul_ui(all, all, lists[v].count);
        cli_cell(table, "%s", dipol_ring_variable_name(ring, v));
    }
    cli_table_end_heading(table);
    cli_json_array(job, "solutions");
    for (size_t i = 0; i < count; i++) {
        const size_t *chosen = dipol_inclusion_combination(inclusion, i);
        for (size_t v = variables; v--;) {
            const dpl_interval_text *root = &lists[v].items[chosen[v]];
            const char *towards_zero = root->lower[0] == '-' ? root->upper : root->lower;
            cli_cell(table, "#%zu %s%s", chosen[v] + 1, root->exact ? root->exact : towards_zero,
                     root->exact ? "" : "...");
        }
        cli_json_object(job, NULL);
        cli_json_array(job, "point");
        for (size_t v = 0; v < variables; v++)
            json_interval(job, &lists[v].items[chosen[v]], chosen[v] + 1);
        cli_json_end(job);
        cli_json_end(job);
    }
    cli_json_end(job);
    DPL_SCRATCH char *total = cli_integer_text(all);
    cli_print(job, "\nStep 5. Real solutions: %zu of the %s combinations\n", count, total);
    if (count)
        cli_write_table(job, table, "  ");
}

void cli_report_roots(cli_job *job, const dpl_listing *listing) {
    const dipol_ring *ring = dipol_polys_ring(listing->univariate);
    bool any = false;
    cli_print(job, "\nStep 4. Real roots to %u decimal place%s\n", listing->plan.digits,
              cli_plural(listing->plan.digits));
    cli_json_array(job, "roots");
    for (size_t v = dipol_ring_variable_count(ring); v--;)
        if (listing->intervals[v].items) {
            any = true;
            report_roots(job, dipol_ring_variable_name(ring, v), &listing->intervals[v]);
        }
    cli_json_end(job);
    cli_write(job, any ? "" : "  No variable has a univariate polynomial.\n");
    if (dipol_answer_dimension(listing->answer) == 0)
        report_combinations(job, listing->inclusion, listing->intervals, ring);
}
