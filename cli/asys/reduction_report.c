/* The results of ASYS, laid out as in section 4.3 of the 1993 paper. */
#include "asys/run_asys.h"

static void report_name(cli_job *job, const dipol_ring *ring, size_t variable, size_t *count) {
    cli_print(job, "%s%s", (*count)++ ? ", " : "", dipol_ring_variable_name(ring, variable));
    cli_json_string(job, NULL, dipol_ring_variable_name(ring, variable));
}

static void report_role(cli_job *job, const char *key, const dipol_subsystems *list, size_t index,
                        dipol_role role) {
    const dipol_ring *ring = dipol_polys_ring(dipol_subsystems_conditions(list, index));
    size_t count = 0;
    cli_json_array(job, key);
    cli_write(job, "(");
    for (size_t v = 0; v < dipol_ring_variable_count(ring); v++)
        if (dipol_subsystems_role(list, index, v) == role)
            report_name(job, ring, v, &count);
    cli_write(job, ")");
    cli_json_end(job);
}

static void report_polys(cli_job *job, const dipol_polys *basis, const char *indent) {
    cli_write_polys(job, basis, indent);
    if (!dipol_polys_count(basis))
        cli_print(job, "%s0\n", indent);
    cli_json_polys(job, "basis", basis);
}

static void report_sets(cli_job *job, const dpl_analysis *found) {
    const dipol_ring *ring = dipol_polys_ring(found->sets);
    cli_print(job, "  Dimension %ld%s", found->dimension,
              found->dimension > 0 ? ", maximal independent sets" : "");
    cli_json_integer(job, "dimension", found->dimension);
    cli_json_array(job, "independent_sets");
    for (size_t i = 0; i < dipol_polys_count(found->sets); i++) {
        size_t count = 0;
        cli_json_array(job, NULL);
        cli_write(job, found->dimension > 0 ? " (" : "");
        for (size_t v = 0; v < dipol_ring_variable_count(ring); v++)
            if (dipol_poly_exponents(dipol_polys_get(found->sets, i), 0)[v])
                report_name(job, ring, v, &count);
        cli_write(job, count ? ")" : "");
        cli_json_end(job);
    }
    cli_json_end(job);
    cli_write(job, "\n");
}

static void report_by_sets(cli_job *job, const dipol_subsystems *list) {
    cli_json_array(job, "set_subsystems");
    for (size_t i = 0; i < dipol_subsystems_count(list); i++) {
        bool special = dipol_subsystems_is_special(list, i);
        cli_json_object(job, NULL);
        cli_write(job, special ? "  Special case, for set " : "  For set ");
        report_role(job, "set", list, i, DIPOL_ROLE_PARAMETER);
        cli_json_bool(job, "special", special);
        cli_write(job, dipol_polys_count(dipol_subsystems_conditions(list, i)) ? "," : "\n");
        cli_report_conditions(job, dipol_subsystems_conditions(list, i), " ");
        report_polys(job, dipol_subsystems_basis(list, i), "    ");
        cli_json_end(job);
    }
    cli_json_end(job);
}

static void report_analysed(cli_job *job, const dipol_polys *basis, const dpl_analysis *found) {
    report_polys(job, basis, "    ");
    if (found->sets)
        report_sets(job, found);
    if (found->by_sets)
        report_by_sets(job, found->by_sets);
}

static void report_scaled(cli_job *job, const dpl_reduction *run) {
    cli_write(job, run->count ? "" : "\nNo solution, so no subsystems\n");
    cli_json_array(job, "subsystems");
    for (size_t i = 0; i < run->count; i++) {
        cli_json_object(job, NULL);
        cli_print(job, "\nSubsystem %zu of %zu: variables ", i + 1, run->count);
        report_role(job, "variables", run->scaled, i, DIPOL_ROLE_VARIABLE);
        cli_write(job, ", non-zero parameters ");
        report_role(job, "nonzero", run->scaled, i, DIPOL_ROLE_PARAMETER);
        cli_write(job, ", zeros ");
        report_role(job, "zeros", run->scaled, i, DIPOL_ROLE_ZERO);
        cli_write(job, "\n");
        report_analysed(job, dipol_subsystems_basis(run->scaled, i), &run->analyses[i]);
        cli_json_end(job);
    }
    cli_json_end(job);
}

static void report_homogeneity(cli_job *job, const dipol_homogeneity *found,
                               const dipol_ring *ring) {
    size_t degree = dipol_homogeneity_degree(found);
    cli_print(job, "\nHomogeneity degree %zu\n", degree);
    cli_json_integer(job, "homogeneity_degree", (int64_t)degree);
    cli_json_array(job, "homogeneous_variables");
    DPL_LOCAL(mpq, weight);
    for (size_t k = 0; k < degree; k++) {
        const char *name = dipol_ring_variable_name(ring, dipol_homogeneity_variable(found, k));
        cli_print(job, "  Homogeneous variable %s, with the weights", name);
        cli_json_object(job, NULL);
        cli_json_string(job, "variable", name);
        cli_json_array(job, "weights");
        for (size_t v = 0; v < dipol_ring_variable_count(ring); v++) {
            dipol_homogeneity_weight(weight, found, k, v);
            DPL_SCRATCH char *text = cli_rational_text(weight);
            cli_print(job, "%s %s: %s", v ? "," : "", dipol_ring_variable_name(ring, v), text);
            cli_json_rational(job, NULL, weight);
        }
        cli_json_end(job);
        cli_json_end(job);
        cli_write(job, "\n");
    }
    cli_json_end(job);
}

void cli_report_reduction(cli_job *job, const dpl_reduction *run) {
    if (run->homogeneity) {
        report_homogeneity(job, run->homogeneity, dipol_answer_ring(run->answer));
    } else if (run->scaled) {
        report_scaled(job, run);
    } else {
        size_t count = dipol_polys_count(dipol_answer_polys(run->answer));
        cli_print(job, "\n%s basis, %zu element%s\n",
                  run->switches & DPL_SCALE ? "Joined" : "Gröbner", count, cli_plural(count));
        report_analysed(job, dipol_answer_polys(run->answer), run->analyses);
    }
}
