/* A problem as an input text. */
#include "rewrite/rewriting.h"

static void write_names(dpl_text *text, const char *heading, char *const *names, size_t count) {
    for (size_t i = 0; i < count; i++)
        dpl_text_format(text, "%s%s%s", i ? ", " : heading, names[i], i + 1 == count ? "\n" : "");
}

static bool is_taken(const char *name, const dipol_ring *ring) {
    size_t index;
    for (size_t i = 0; i < ring->domain->parameter_count; i++)
        if (strcmp(name, ring->domain->parameters[i]) == 0)
            return true;
    return dipol_ring_find_variable(&index, ring, name);
}

/* Names that can be read back, u1, u2 and so on, for the variables that are not the user's. */
static void rename_helpers(dipol_ring *ring, dpl_text *text, const dipol_ring *user) {
    size_t index, number = 0;
    for (size_t v = 0; v < ring->variables; v++) {
        if (dipol_ring_find_variable(&index, user, ring->names[v]))
            continue;
        DPL_LOCAL(dpl_text, name);
        dpl_text_format(name, "u%zu", ++number);
        while (is_taken(name->chars, user))
            dpl_text_append(name, "_");
        dpl_text_format(text, "# %s = %s\n", name->chars, ring->names[v]);
        dpl_free(ring->names[v]);
        ring->names[v] = dpl_text_take(name);
    }
}

static void write_relation(dpl_text *text, const dipol_poly *poly, dipol_relation relation,
                           dipol_ring *renamed) {
    static const char *const signs[] = {"", "<", "=", "<=", ">", "!=", ">="};
    dipol_poly view = *poly;
    view.ring = renamed;
    dpl_poly_write(text, &view);
    dpl_text_format(text, " %s 0\n", signs[relation]);
}

dipol_status dpl_problem_text(char **result, const dpl_problem *problem, dipol_context *context) {
    const dipol_domain *domain = problem->ring->domain;
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_over(problem->ring, domain);
    DPL_OWNED(dipol_conditions) conditions = dipol_conditions_new(problem->ring);
    DPL_LOCAL(dpl_text, text);
    DPL_TRY(dpl_add_real_each(conditions, problem->equations, DIPOL_EQUAL, SIZE_MAX, context));
    DPL_TRY(
        dpl_add_real_each(conditions, problem->denominators, DIPOL_NOT_EQUAL, SIZE_MAX, context));
    DPL_TRY(dpl_add_real_conditions(conditions, problem->relations, SIZE_MAX, context));
    if (problem->rewriting) {
        DPL_TRY(dpl_add_meaning(conditions, problem, context));
        rename_helpers(ring, text, problem->rewriting->user);
    }
    write_names(text, "variables: ", ring->names, ring->variables);
    write_names(text, "parameters: ", domain->parameters, domain->parameter_count);
    if (!fmpz_is_zero(domain->characteristic)) {
        dpl_text_append(text, "characteristic: ");
        dpl_text_append_integer(text, domain->characteristic);
        dpl_text_append(text, "\n");
    }
    const char *modulus = dipol_domain_modulus(domain);
    if (modulus)
        dpl_text_format(text, "extension: %s\n", modulus);
    for (size_t i = 0; i < conditions->polys->count; i++)
        write_relation(text, conditions->polys->items[i], conditions->relations[i], ring);
    *result = dpl_text_take(text);
    return DIPOL_OK;
}
