/* The table of solutions for people. */
#include "solve/solve.h"
#include "text.h"

static size_t variable_count(const dipol_solutions *solutions) {
    return dipol_ring_variable_count(dipol_solutions_ring(solutions));
}

static const char *variable_name(const dipol_solutions *solutions, size_t variable) {
    return dipol_ring_variable_name(dipol_solutions_ring(solutions), variable);
}

static bool any_multiple(const dipol_solutions *solutions) {
    for (size_t i = 0; i < dipol_solutions_count(solutions); i++)
        if (dipol_solutions_multiplicity(solutions, i) > 1)
            return true;
    return false;
}

/* Two cells: the real part and the imaginary one. */
static void add_value(cli_table *table, const dipol_solutions *solutions, size_t index,
                      size_t variable) {
    DPL_LOCAL(mpq, value);
    bool rational = dipol_solutions_rational(value, solutions, index, variable);
    DPL_SCRATCH char *exact = rational ? cli_rational_text(value) : NULL;
    cli_cell(table, "%s",
             exact ? exact : dipol_solutions_decimal(solutions, index, variable, DIPOL_REAL_PART));
    if (cli_coordinate_is_real(solutions, index, variable)) {
        cli_empty_cell(table);
        return;
    }
    const char *part = dipol_solutions_decimal(solutions, index, variable, DIPOL_IMAGINARY_PART);
    bool negative = part[0] == '-';
    cli_cell(table, "%c %si", negative ? '-' : '+', part + negative);
}

/* A table with a column of numbers, `each` for every variable, and `last`. */
static cli_table *new_table(const dipol_solutions *solutions, const char *each, const char *last) {
    DPL_LOCAL(dpl_text, alignment);
    dpl_text_append(alignment, "r");
    for (size_t variable = 0; variable < variable_count(solutions); variable++)
        dpl_text_append(alignment, each);
    dpl_text_append(alignment, last);
    cli_table *table = cli_table_new(alignment->chars);
    cli_cell(table, "#");
    for (size_t variable = 0; variable < variable_count(solutions); variable++) {
        cli_cell(table, "%s", variable_name(solutions, variable));
        if (each[1])
            cli_empty_cell(table);
    }
    return table;
}

static cli_table *one_row_each(const dipol_solutions *solutions) {
    bool multiple = any_multiple(solutions);
    cli_table *table = new_table(solutions, ".+", multiple ? "r" : "");
    if (multiple)
        cli_cell(table, "multiplicity");
    cli_table_end_heading(table);
    for (size_t i = 0; i < dipol_solutions_count(solutions); i++) {
        cli_cell(table, "%zu", i + 1);
        for (size_t variable = 0; variable < variable_count(solutions); variable++)
            add_value(table, solutions, i, variable);
        if (multiple)
            cli_cell(table, "%zu", dipol_solutions_multiplicity(solutions, i));
    }
    return table;
}

static void write_block(cli_job *job, const dipol_solutions *solutions, size_t index) {
    size_t multiplicity = dipol_solutions_multiplicity(solutions, index);
    cli_print(job, "\n#%zu", index + 1);
    if (multiplicity > 1)
        cli_print(job, ", multiplicity %zu", multiplicity);
    cli_write(job, "\n");
    DPL_OWNED(cli_table) table = cli_table_new("l.+");
    for (size_t variable = 0; variable < variable_count(solutions); variable++) {
        cli_cell(table, "%s", variable_name(solutions, variable));
        add_value(table, solutions, index, variable);
    }
    cli_write_table(job, table, "  ");
}

/* Rows that a terminal would wrap are unreadable, so there each solution gets a block. */
static void write_values(cli_job *job, const dipol_solutions *solutions) {
    DPL_OWNED(cli_table) table = one_row_each(solutions);
    if (cli_table_fits(job, table) || variable_count(solutions) < 2) {
        cli_write(job, "\n");
        cli_write_table(job, table, "");
        return;
    }
    for (size_t i = 0; i < dipol_solutions_count(solutions); i++)
        write_block(job, solutions, i);
}

/* The minimal polynomials that the table refers to by number. */
typedef struct {
    const dipol_poly **items;
    size_t count;
} footnotes;

static size_t footnote_number(footnotes *notes, const dipol_poly *poly) {
    for (size_t i = 0; i < notes->count; i++)
        if (notes->items[i] == poly || dipol_poly_equal(notes->items[i], poly))
            return i + 1;
    notes->items[notes->count++] = poly;
    return notes->count;
}

static void add_exact_value(cli_table *table, footnotes *notes, const dipol_solutions *solutions,
                            size_t index, size_t variable) {
    const char *closed_form = dipol_solutions_closed_form(solutions, index, variable);
    const dipol_poly *minimal = dipol_solutions_minimal_polynomial(solutions, index, variable);
    if (closed_form)
        cli_cell(table, "%s", closed_form);
    else if (!minimal)
        cli_cell(table, "%s...",
                 dipol_solutions_decimal(solutions, index, variable, DIPOL_REAL_PART));
    else
        cli_cell(table, "root %zu of [%zu]",
                 dipol_solutions_root_number(solutions, index, variable),
                 footnote_number(notes, minimal));
}

static void write_exact_values(cli_job *job, const dipol_solutions *solutions) {
    size_t count = dipol_solutions_count(solutions);
    DPL_SCRATCH const dipol_poly **polys =
        DPL_NEW(const dipol_poly *, count *variable_count(solutions));
    footnotes notes = {polys, 0};
    DPL_OWNED(cli_table) table = new_table(solutions, "l", "");
    for (size_t i = 0; i < count; i++) {
        cli_cell(table, "%zu", i + 1);
        for (size_t variable = 0; variable < variable_count(solutions); variable++)
            add_exact_value(table, &notes, solutions, i, variable);
    }
    cli_write(job, notes.count ? "\nExactly, with real roots counted from the left:\n\n"
                               : "\nExactly:\n\n");
    cli_write_table(job, table, "");
    for (size_t i = 0; i < notes.count; i++) {
        cli_print(job, "%s[%zu] ", i ? "" : "\n", i + 1);
        cli_write_poly(job, notes.items[i]);
        cli_write(job, "\n");
    }
}

void cli_report_points(cli_job *job, const dipol_solutions *solutions) {
    if (job->json) {
        cli_json_points(job, solutions);
    } else if (dipol_solutions_count(solutions) > 0 && variable_count(solutions) > 0) {
        write_values(job, solutions);
        if (cli_given(job, &cli_exact) &&
            !cli_is_modular(dipol_ring_domain(dipol_solutions_ring(solutions))))
            write_exact_values(job, solutions);
    }
}
