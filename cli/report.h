/* What a command writes. Nothing here fails: the frame reports a failed write. Output is buffered,
 * and what is still in the buffer when a command fails is dropped, so compute first. Control
 * characters and bytes that are not UTF-8 are always escaped. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "command.h"

/* ---- Text for people. With --json these write nothing, so a command may call them regardless. */

__attribute__((format(printf, 2, 3))) void cli_print(cli_job *job, const char *format, ...);
void cli_write(cli_job *job, const char *text);
void cli_write_poly(cli_job *job, const dipol_poly *poly);
/* The polynomials in one line, with a separator between them. */
void cli_write_list(cli_job *job, const dipol_polys *list, const char *separator);
/* One polynomial to a line, each after `indent`. */
void cli_write_polys(cli_job *job, const dipol_polys *list, const char *indent);
/* The variables with a separator between them, as in "x > y > z". */
void cli_write_variables(cli_job *job, const dipol_ring *ring, const char *separator);
/* "a, b" between two texts; nothing if there are no parameters. */
void cli_write_parameters(cli_job *job, const dipol_domain *domain, const char *before,
                          const char *after);
/* "Q", "GF(7)", "GF(2^8)", "Q(g)" or "Q(a, b)". */
void cli_write_domain(cli_job *job, const dipol_domain *domain);
/* The line "extension: g^2 + 1", if the domain has one. */
void cli_write_extension(cli_job *job, const dipol_domain *domain);
/* Shows what was written so far, before a long computation. */
void cli_flush(cli_job *job);

/* A long run of lines, or of members of the open JSON array. */
typedef struct {
    void (*write)(cli_job *job, const void *data, size_t index); /* on any thread */
    const void *data;
    size_t count;
    size_t per_draft; /* how many are worth one task */
} cli_items;

void cli_report_items(cli_job *job, const cli_items *items);

bool cli_is_modular(const dipol_domain *domain);
/* "" for 1 and "s" for any other count. */
const char *cli_plural(uint64_t count);
/* "proved" or "probable". */
const char *cli_certainty_name(const dipol_answer *answer);
/* Freed by dpl_free or DPL_SCRATCH. */
char *cli_integer_text(const mpz_t value);
char *cli_rational_text(const mpq_t value);

/* ---- Aligned tables, filled cell by cell. `alignment` has a letter for each column: l for left,
 * r for right, . to line up decimal points, and + to continue the column before it. */

typedef struct cli_table cli_table;

cli_table *cli_table_new(const char *alignment);
void cli_table_free(cli_table *table);
DPL_DEFINE_OWNED(cli_table)
__attribute__((format(printf, 2, 3))) void cli_cell(cli_table *table, const char *format, ...);
void cli_empty_cell(cli_table *table);
void cli_cell_poly(cli_table *table, const dipol_poly *poly);
/* Makes the cells so far the heading. */
void cli_table_end_heading(cli_table *table);
/* False only if the output is a terminal that is too narrow. */
bool cli_table_fits(const cli_job *job, const cli_table *table);
void cli_write_table(cli_job *job, const cli_table *table, const char *indent);

/* ---- JSON. Without --json these write nothing. `key` is NULL inside an array. */

/* Opens the document with `format`, `variables`, `parameters` and `characteristic`. The frame
 * closes it. */
void cli_json_begin(cli_job *job, const dipol_ring *ring);
void cli_json_object(cli_job *job, const char *key);
void cli_json_array(cli_job *job, const char *key);
/* Closes the innermost object or array. */
void cli_json_end(cli_job *job);
/* NULL is written as null. */
void cli_json_string(cli_job *job, const char *key, const char *text);
void cli_json_integer(cli_job *job, const char *key, int64_t value);
void cli_json_big_integer(cli_job *job, const char *key, const mpz_t value);
/* A string such as "-3/2". */
void cli_json_rational(cli_job *job, const char *key, const mpq_t value);
void cli_json_bool(cli_job *job, const char *key, bool value);
void cli_json_poly(cli_job *job, const char *key, const dipol_poly *poly);
void cli_json_polys(cli_job *job, const char *key, const dipol_polys *list);
void cli_json_variables(cli_job *job, const char *key, const dipol_ring *ring);

/* ---- Whole parts of a report, in whichever form is wanted. */

/* The answer's basis as text that dipol reads back: "# TITLE: 3 elements, lex order (proved)", the
 * ring's declarations, the polynomials and the conditions. As JSON it begins the document and
 * writes `order`, `certainty`, `basis` and `conditions`. */
void cli_report_basis(cli_job *job, const char *title, const dipol_answer *answer);
/* The end of a headline, " (proved)", or the key `certainty`. */
void cli_report_certainty(cli_job *job, const dipol_answer *answer);
/* The line "PREFIXassuming a - b != 0, c != 0", or the key `conditions`. Nothing for NULL, and no
 * line for an empty list. */
void cli_report_conditions(cli_job *job, const dipol_polys *conditions, const char *prefix);

#endif
