#include "option_groups.h"
#include "owned.h"
#include "plot/plot.h"
#include "report.h"
#include "text.h"

#include <ctype.h>

enum { JANET, POMMARET, THOMAS, HILBERT_VALUES_SHOWN = 20 };

static const cli_option division_option = {
    "division", CLI_CHOICE, "NAME", "the involutive division",
    .choices = CLI_ONE_OF({"janet", JANET}, {"pommaret", POMMARET}, {"thomas", THOMAS})};
static const cli_option algorithm = {
    "algorithm", CLI_CHOICE, "NAME", "how the basis is computed",
    .choices =
        CLI_ONE_OF({"auto", DIPOL_INVOLUTIVE_AUTO}, {"vargerdt", DIPOL_INVOLUTIVE_VARGERDT},
                   {"gerdt", DIPOL_INVOLUTIVE_GERDT}, {"invbasis", DIPOL_INVOLUTIVE_INVBASIS},
                   {"zharkov-blinkov", DIPOL_INVOLUTIVE_ZHARKOV_BLINKOV})};
static const cli_option criteria = {
    "criteria",
    CLI_CHOICES,
    "LIST",
    "the criteria of vargerdt, which this implies, and of gerdt",
    .choices = CLI_ONE_OF({"c1", DIPOL_CRITERION_C1}, {"c2", DIPOL_CRITERION_C2},
                          {"c3", DIPOL_CRITERION_C3}, {"c4", DIPOL_CRITERION_C4},
                          {"rewritten", DIPOL_CRITERION_REWRITTEN}, {"none", 0}),
    .fallback = DIPOL_CRITERION_C1 | DIPOL_CRITERION_C2};
static const cli_option change_variables = {
    "change-variables", CLI_FLAG,
    .help = "change the variables linearly if a finite Pommaret basis needs it, and show how"};
static const cli_option hilbert_option = {
    "hilbert", CLI_FLAG, .help = "also show the Hilbert function, polynomial and series"};

typedef struct {
    const dipol_division *division;
    dipol_answer *answer;
    const dipol_polys *basis;
    dipol_polys *groebner;
    bool *multiplicative;
    dipol_involutive_hilbert *hilbert;
} result;

static void clear_result(result *found) {
    dipol_answer_free(found->answer);
    dipol_polys_free(found->groebner);
    dpl_free(found->multiplicative);
    dipol_involutive_hilbert_free(found->hilbert);
}

static const dipol_division *chosen_division(const cli_job *job) {
    if (!cli_given(job, &division_option) && cli_given(job, &change_variables))
        return dipol_division_pommaret();
    int choice = cli_choice(job, &division_option);
    if (choice == JANET)
        return dipol_division_janet();
    return choice == POMMARET ? dipol_division_pommaret() : dipol_division_thomas();
}

static void set_options(dipol_involutive_options *options, const cli_job *job) {
    dipol_involutive_algorithm choice = cli_choice(job, &algorithm);
    if (cli_given(job, &criteria) && !cli_given(job, &algorithm))
        choice = DIPOL_INVOLUTIVE_VARGERDT;
    if (cli_given(job, &criteria) && choice != DIPOL_INVOLUTIVE_VARGERDT &&
        choice != DIPOL_INVOLUTIVE_GERDT)
        cli_warn("--algorithm %s has no criteria, so --criteria has no effect",
                 cli_choice_name(job, &algorithm));
    dipol_involutive_options_set_division(options, chosen_division(job));
    dipol_involutive_options_set_algorithm(options, choice);
    dipol_involutive_options_set_criteria(options, (unsigned)cli_number(job, &criteria));
}

static dipol_status compute(result *found, cli_job *job) {
    size_t variables = dipol_system_variable_count(job->system);
    if (cli_given(job, &cli_plot) && variables != 2)
        return cli_fail(job, DIPOL_ERROR_INPUT, "--plot needs 2 variables, but there are %zu",
                        variables);
    DPL_OWNED(dipol_request) request = NULL;
    DPL_TRY(cli_request(&request, job));
    set_options(dipol_request_involutive_options(request), job);
    cli_request_flag(request, DIPOL_REQUEST_CHANGE_VARIABLES, &change_variables, job);
    dipol_status status =
        dipol_answer_involutive(&found->answer, job->system, request, job->context);
    if (status == DIPOL_ERROR_INFINITE)
        return cli_fail(job, status, "%s; use --change-variables or --division janet",
                        dipol_context_message(job->context));
    DPL_TRY(status);
    found->basis = dipol_answer_polys(found->answer);
    found->groebner = dipol_involutive_groebner_part(found->basis);
    found->multiplicative = dpl_alloc(dipol_polys_count(found->basis) * variables, sizeof(bool));
    dipol_involutive_multiplicative(found->multiplicative, found->basis, found->division);
    if (!cli_given(job, &hilbert_option))
        return DIPOL_OK;
    return dipol_involutive_hilbert_new(&found->hilbert, found->basis, found->division,
                                        job->context);
}

static dipol_status plot(const result *found, cli_job *job) {
    size_t count = dipol_polys_count(found->basis);
    DPL_SCRATCH cli_cone *cones = DPL_NEW(cli_cone, count);
    for (size_t i = 0; i < count; i++)
        for (size_t v = 0; v < 2; v++) {
            cones[i].exponents[v] = dipol_poly_exponents(dipol_polys_get(found->basis, i), 0)[v];
            cones[i].multiplicative[v] = found->multiplicative[2 * i + v];
        }
    return cli_plot_cones(job, dipol_polys_ring(found->basis), dipol_division_name(found->division),
                          cones, count);
}

static void report_change(const dipol_polys *images, cli_job *job) {
    cli_json_polys(job, "change", images);
    size_t changed = 0;
    for (size_t v = 0; v < dipol_polys_count(images); v++) {
        const dipol_poly *image = dipol_polys_get(images, v);
        const char *name = dipol_ring_variable_name(dipol_polys_ring(images), v);
        DPL_SCRATCH char *text = dipol_poly_to_string(image);
        if (strcmp(text, name) != 0)
            cli_print(job, "%s%s -> %s", changed++ ? ", " : "after substituting ", name, text);
    }
    cli_write(job, changed ? "\n" : "no change of variables is needed\n");
}

/* Both lists increase, so the Gröbner part is met in its own order. */
static void report_elements(const result *found, cli_job *job) {
    const dipol_ring *ring = dipol_polys_ring(found->basis);
    size_t variables = dipol_ring_variable_count(ring), marked = 0;
    DPL_OWNED(cli_table) table = cli_table_new("lll");
    cli_cell(table, "multiplicative");
    cli_cell(table, " ");
    cli_cell(table, "element");
    cli_table_end_heading(table);
    for (size_t i = 0; i < dipol_polys_count(found->basis); i++) {
        const dipol_poly *element = dipol_polys_get(found->basis, i);
        const dipol_poly *next = dipol_polys_get(found->groebner, marked);
        bool in_groebner = next && dipol_poly_equal(element, next);
        marked += in_groebner;
        DPL_LOCAL(dpl_text, names);
        for (size_t v = 0; v < variables; v++)
            if (found->multiplicative[i * variables + v])
                dpl_text_format(names, "%s%s", names->length ? " " : "",
                                dipol_ring_variable_name(ring, v));
        cli_cell(table, "%s", names->length ? names->chars : "-");
        cli_cell(table, "%s", in_groebner ? "*" : " ");
        cli_cell_poly(table, element);
    }
    cli_write(job, "\n");
    cli_write_table(job, table, "  ");
}

static void report_elements_as_json(const result *found, cli_job *job) {
    const dipol_ring *ring = dipol_polys_ring(found->basis);
    size_t variables = dipol_ring_variable_count(ring), marked = 0;
    cli_json_polys(job, "basis", found->basis);
    cli_json_array(job, "multiplicative");
    for (size_t i = 0; i < dipol_polys_count(found->basis); i++) {
        cli_json_array(job, NULL);
        for (size_t v = 0; v < variables; v++)
            if (found->multiplicative[i * variables + v])
                cli_json_string(job, NULL, dipol_ring_variable_name(ring, v));
        cli_json_end(job);
    }
    cli_json_end(job);
    cli_json_array(job, "groebner_indices");
    for (size_t i = 0; marked < dipol_polys_count(found->groebner); i++)
        if (dipol_poly_equal(dipol_polys_get(found->basis, i),
                             dipol_polys_get(found->groebner, marked))) {
            cli_json_integer(job, NULL, (int64_t)i);
            marked++;
        }
    cli_json_end(job);
}

/* The values up to where the polynomial takes over, as far as a line holds them. */
static void report_hilbert_function(const dipol_involutive_hilbert *hilbert, cli_job *job) {
    uint32_t last = DPL_MIN(dipol_involutive_hilbert_regularity(hilbert), HILBERT_VALUES_SHOWN);
    DPL_LOCAL(mpz, value);
    cli_write(job, "Hilbert function    ");
    cli_json_array(job, "function");
    for (uint32_t degree = 0; degree <= last + 1; degree++) {
        dipol_involutive_hilbert_function(value, hilbert, degree);
        DPL_SCRATCH char *text = cli_integer_text(value);
        cli_print(job, "%s, ", text);
        cli_json_big_integer(job, NULL, value);
    }
    cli_write(job, "...\n");
    cli_json_end(job);
}

static void report_hilbert(const dipol_involutive_hilbert *hilbert, cli_job *job) {
    const dipol_poly *numerator = dipol_involutive_hilbert_numerator(hilbert);
    const dipol_poly *polynomial = dipol_involutive_hilbert_polynomial(hilbert);
    long dimension = dipol_involutive_hilbert_dimension(hilbert);
    uint32_t regularity = dipol_involutive_hilbert_regularity(hilbert);
    cli_json_object(job, "hilbert");
    cli_json_integer(job, "dimension", dimension);
    cli_json_poly(job, "numerator", numerator);
    cli_json_poly(job, "polynomial", polynomial);
    cli_json_integer(job, "regularity", regularity);

    cli_write(job, "\n");
    report_hilbert_function(hilbert, job);
    cli_write(job, "Hilbert polynomial  ");
    cli_write_poly(job, polynomial);
    cli_print(job, ", from degree %u on\nHilbert series      %s", regularity,
              dimension > 0 ? "(" : "");
    cli_write_poly(job, numerator);
    if (dimension > 0)
        cli_print(job, dimension > 1 ? ") / (1 - t)^%ld" : ") / (1 - t)", dimension);
    cli_write(job, "\n");
    cli_json_end(job);
}

static void report(const result *found, cli_job *job) {
    const char *name = dipol_division_name(found->division);
    const char *certainty = cli_certainty_name(found->answer);
    DPL_SCRATCH char *order = cli_order_name(job);
    size_t count = dipol_polys_count(found->basis);
    cli_print(job, "%s basis: %zu element%s, %zu in the reduced Gröbner basis (*), %s order (%s)\n",
              name, count, cli_plural(count), dipol_polys_count(found->groebner), order, certainty);
    cli_json_begin(job, dipol_polys_ring(found->basis));
    cli_json_string(job, "order", order);
    DPL_SCRATCH char *division = dpl_string_copy(name);
    division[0] = (char)tolower(division[0]);
    cli_json_string(job, "division", division);
    cli_json_string(job, "certainty", certainty);
    if (dipol_answer_images(found->answer))
        report_change(dipol_answer_images(found->answer), job);
    cli_report_conditions(job, dipol_answer_conditions(found->answer), "");
    if (job->json)
        report_elements_as_json(found, job);
    else if (count)
        report_elements(found, job);
    if (found->hilbert)
        report_hilbert(found->hilbert, job);
}

static dipol_status run_involutive(cli_job *job) {
    DPL_CLEANUP(clear_result) result found = {.division = chosen_division(job)};
    DPL_TRY(compute(&found, job));
    if (cli_given(job, &cli_plot))
        DPL_TRY(plot(&found, job));
    report(&found, job);
    return DIPOL_OK;
}

CLI_COMMAND(involutive, .name = "involutive", .rank = 30,
            .summary = "the minimal Janet, Pommaret or Thomas basis",
            .description =
                "Computes the minimal, tail-reduced involutive basis, and shows each element with "
                "its multiplicative variables. Those marked * are the reduced Gröbner basis. The "
                "first variable is the highest. Every algorithm gives the same basis; auto "
                "completes a Gröbner basis and is the fastest, and the others are exact and "
                "count their steps for --stats.",
            .example = "--hilbert -e 'x^2 = y, y^3 = x*y'",
            .options = CLI_OPTIONS(CLI_RING_OPTIONS, &division_option, &algorithm, &criteria,
                                   &change_variables, &hilbert_option, &cli_certify, &cli_plot),
            .run = run_involutive)
