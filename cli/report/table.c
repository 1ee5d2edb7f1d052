#include "report/output.h"

/* A left-aligned cell wider than this pushes the rest of its row aside, rather than widen every
 * row. */
enum { WIDEST_ALIGNED = 120, GAP = 2, DEEPEST_HEADING = 6 };

struct cli_table {
    char *alignment;
    char **cells;
    size_t columns, count, capacity, heading_count;
};

/* The columns of text before and after the point at which cells line up. */
typedef struct {
    size_t before, after;
} extent;

cli_table *cli_table_new(const char *alignment) {
    cli_table *table = DPL_NEW(cli_table, 1);
    table->alignment = dpl_string_copy(alignment);
    table->columns = strlen(alignment);
    return table;
}

void cli_table_free(cli_table *table) {
    if (!table)
        return;
    for (size_t i = 0; i < table->count; i++)
        dpl_free(table->cells[i]);
    dpl_free(table->cells);
    dpl_free(table->alignment);
    dpl_free(table);
}

static void add_cell(cli_table *table, char *text) {
    DPL_RESERVE(table->cells, table->capacity, table->count + 1);
    table->cells[table->count++] = text;
}

void cli_cell(cli_table *table, const char *format, ...) {
    DPL_LOCAL(dpl_text, text);
    CLI_APPEND_ARGUMENTS(text, format);
    add_cell(table, dpl_text_take(text));
}

void cli_empty_cell(cli_table *table) {
    add_cell(table, dpl_string_copy(""));
}

void cli_cell_poly(cli_table *table, const dipol_poly *poly) {
    char *text = dipol_poly_to_string(poly);
    add_cell(table, dpl_string_copy(text));
    dipol_string_free(text);
}

void cli_table_end_heading(cli_table *table) {
    table->heading_count = table->count;
}

/* In a column of numbers the heading starts above the units, unless those are far to the right. */
static extent measure(const cli_table *table, size_t index) {
    const char *text = table->cells[index];
    char alignment = table->alignment[index % table->columns];
    size_t width = cli_text_width(text, strlen(text)), before = alignment == 'r' ? width : 0;
    if (alignment == '.' && index < table->heading_count)
        before = DPL_MIN(width, 1);
    else if (alignment == '.')
        before = strspn(text, "-0123456789");
    return (extent){before, width - before};
}

static extent *measure_columns(const cli_table *table) {
    extent *columns = DPL_NEW(extent, table->columns);
    for (size_t i = 0; i < table->count; i++) {
        extent cell = measure(table, i), *column = &columns[i % table->columns];
        if (table->alignment[i % table->columns] == 'l' && cell.after > WIDEST_ALIGNED)
            continue;
        column->before = DPL_MAX(column->before, cell.before);
        column->after = DPL_MAX(column->after, cell.after);
    }
    return columns;
}

/* The blanks in front of a column. */
static size_t gap(const cli_table *table, const extent *columns, size_t at) {
    if (table->alignment[at] == '+')
        return columns[at].after > 0;
    return at ? GAP : 0;
}

bool cli_table_fits(const cli_job *job, const cli_table *table) {
    size_t available = cli_file_columns(job->output->file), width = 0;
    if (!available)
        return true;
    DPL_SCRATCH extent *columns = measure_columns(table);
    for (size_t at = 0; at < table->columns; at++)
        width += gap(table, columns, at) + columns[at].before + columns[at].after;
    return width <= available;
}

static size_t shortfall(size_t wanted, size_t present) {
    return wanted > present ? wanted - present : 0;
}

void cli_write_table(cli_job *job, const cli_table *table, const char *indent) {
    if (job->json)
        return;
    DPL_SCRATCH extent *columns = measure_columns(table);
    size_t blanks = 0; /* owed before the next text, so that no line ends in any */
    for (size_t i = 0; i < table->count; i++) {
        size_t at = i % table->columns;
        extent cell = measure(table, i);
        if (at == 0)
            cli_write(job, indent);
        size_t lead = shortfall(columns[at].before, cell.before);
        if (i < table->heading_count && table->alignment[at] == '.' && lead > DEEPEST_HEADING)
            lead = 0;
        blanks = (at ? blanks : 0) + gap(table, columns, at) + lead;
        if (*table->cells[i]) {
            cli_print(job, "%*s", (int)blanks, "");
            cli_write(job, table->cells[i]);
            blanks = 0;
        }
        blanks +=
            shortfall(columns[at].before + columns[at].after, lead + cell.before + cell.after);
        if (at + 1 == table->columns || i + 1 == table->count)
            cli_write(job, "\n");
    }
}
