/* Steps 4 and 5: the isolating intervals, and the combinations of them that are solutions. */
#include "bgk/bgk.h"

#include "text.h"

/* With these further digits an interval nearly always fits between two neighbouring decimals. */
enum { GUARD_DIGITS = 6 };

/* The interval in units of 10^-places, rounded outwards. */
static void round_outwards(mpz_t lower, mpz_t upper, const dipol_algebraic *root, unsigned places) {
    DPL_LOCAL(mpq, left);
    DPL_LOCAL(mpq, right);
    DPL_LOCAL(mpz, scale);
    dipol_algebraic_bounds(left, right, root, DIPOL_REAL_PART);
    mpz_ui_pow_ui(scale, 10, places);
    mpz_mul(lower, mpq_numref(left), scale);
    mpz_fdiv_q(lower, lower, mpq_denref(left));
    mpz_mul(upper, mpq_numref(right), scale);
    mpz_cdiv_q(upper, upper, mpq_denref(right));
}

/* Whether the rounded intervals are still disjoint and no wider than 10^-digits. */
static bool places_suffice(dipol_roots *roots, unsigned places, unsigned digits) {
    DPL_LOCAL(mpz, lower);
    DPL_LOCAL(mpz, upper);
    DPL_LOCAL(mpz, previous);
    DPL_LOCAL(mpz, widest);
    mpz_ui_pow_ui(widest, 10, places - digits);
    for (size_t i = 0; i < dipol_roots_count(roots); i++) {
        round_outwards(lower, upper, dipol_roots_get(roots, i), places);
        if (i && mpz_cmp(lower, previous) <= 0)
            return false;
        mpz_add(lower, lower, widest);
        if (mpz_cmp(lower, upper) < 0)
            return false;
        mpz_swap(previous, upper);
    }
    return true;
}

static char *decimal_text(const mpz_t units, unsigned places) {
    DPL_SCRATCH char *number = cli_integer_text(units);
    const char *figures = number + (mpz_sgn(units) < 0);
    size_t length = strlen(figures), whole = length > places ? length - places : 0;
    DPL_LOCAL(dpl_text, text);
    dpl_text_format(text, "%s%s%.*s%s", mpz_sgn(units) < 0 ? "-" : "", whole ? "" : "0", (int)whole,
                    figures, places ? "." : "");
    for (size_t i = length; i < places; i++)
        dpl_text_append(text, "0");
    dpl_text_append(text, figures + whole);
    return dpl_text_take(text);
}

/* The texts of one root. `exact` is NULL unless it is rational. */
typedef struct {
    char *lower, *upper, *exact;
} interval;

typedef struct {
    interval *items;
    size_t count;
} intervals;

static void fill_intervals(intervals *list, dipol_roots *roots, unsigned digits) {
    unsigned places = digits;
    while (!places_suffice(roots, places, digits))
        places += 1 + (places - digits) / 8;
    *list = (intervals){DPL_NEW(interval, dipol_roots_count(roots)), dipol_roots_count(roots)};
    DPL_LOCAL(mpz, lower);
    DPL_LOCAL(mpz, upper);
    DPL_LOCAL(mpq, value);
    for (size_t i = 0; i < list->count; i++) {
        const dipol_algebraic *root = dipol_roots_get(roots, i);
        round_outwards(lower, upper, root, places);
        list->items[i] = (interval){decimal_text(lower, places), decimal_text(upper, places), NULL};
        if (!dipol_algebraic_rational(value, root))
            continue;
        size_t size = mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10);
        list->items[i].exact = mpq_get_str(DPL_NEW(char, size + 3), 10, value);
    }
}

static void free_intervals(intervals *lists, size_t variables) {
    for (size_t v = 0; v < variables; v++) {
        for (size_t i = 0; i < lists[v].count; i++) {
            dpl_free(lists[v].items[i].lower);
            dpl_free(lists[v].items[i].upper);
            dpl_free(lists[v].items[i].exact);
        }
        dpl_free(lists[v].items);
    }
    dpl_free(lists);
}

static void json_interval(cli_job *job, const interval *root, size_t number) {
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

static void report_roots(cli_job *job, const char *name, const intervals *list) {
    cli_print(job, "  %s: %zu real root%s\n", name, list->count, cli_plural(list->count));
    cli_json_object(job, NULL);
    cli_json_string(job, "variable", name);
    cli_json_array(job, "intervals");
    for (size_t i = 0; i < list->count; i++) {
        const interval *root = &list->items[i];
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
                                const intervals *lists, const dipol_ring *ring) {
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
            const interval *root = &lists[v].items[chosen[v]];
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

dipol_status cli_run_roots(cli_job *job, const cli_plan *plan, const dipol_polys *univariate,
                           const dipol_polys *generators, bool finitely,
                           const dipol_groebner_options *options) {
    const dipol_ring *ring = dipol_polys_ring(univariate);
    size_t variables = dipol_ring_variable_count(ring);
    DPL_OWNED(dipol_inclusion) inclusion = NULL;
    dipol_certainty certainty = DIPOL_PROVED;
    DPL_TRY(dipol_bgk_isolate(&inclusion, univariate, plan->digits + GUARD_DIGITS, job->context));
    if (finitely)
        DPL_TRY(dipol_bgk_select(inclusion, &certainty, generators, options, job->context));
    cli_rests_on(job, certainty);

    intervals *lists = DPL_NEW(intervals, variables);
    bool any = false;
    cli_print(job, "\nStep 4. Real roots to %u decimal place%s\n", plan->digits,
              cli_plural(plan->digits));
    cli_json_array(job, "roots");
    for (size_t v = variables; v--;) {
        dipol_roots *roots = dipol_inclusion_roots(inclusion, v);
        if (!roots)
            continue;
        any = true;
        fill_intervals(&lists[v], roots, plan->digits);
        report_roots(job, dipol_ring_variable_name(ring, v), &lists[v]);
    }
    cli_json_end(job);
    cli_write(job, any ? "" : "  No variable has a univariate polynomial.\n");
    if (finitely)
        report_combinations(job, inclusion, lists, ring);
    free_intervals(lists, variables);
    return DIPOL_OK;
}
