#include "support.h"
#include "buchberger/buchberger.h"
#include "cli/program.h"

dipol_polys *example_equations(const char *name, dipol_context *context) {
    DPL_LOCAL(dpl_text, path);
    dpl_text_format(path, "examples/%s.txt", name);
    dipol_system *system = NULL;
    DPL_SCRATCH char *text = read_text_file(path->chars);
    REQUIRE(text != NULL);
    REQUIRE_OK(dipol_system_parse(&system, text, strlen(text), path->chars, NULL, context));
    dipol_polys *equations = dipol_polys_copy(dipol_system_equations(system));
    dipol_system_free(system);
    return equations;
}

dipol_polys *involutive_basis(const dipol_polys *generators, const dipol_division *division,
                              dipol_involutive_algorithm algorithm, unsigned criteria,
                              dipol_context *context) {
    DPL_OWNED(dipol_involutive_options) options = dipol_involutive_options_new();
    dipol_involutive_options_set_division(options, division);
    dipol_involutive_options_set_algorithm(options, algorithm);
    dipol_involutive_options_set_criteria(options, criteria);
    dipol_polys *basis = NULL;
    dipol_context_reset(context);
    REQUIRE_OK(dipol_involutive_basis(&basis, NULL, generators, options, context));
    /* The final completion must not have to mend what a paper's algorithm left open. */
    CU_ASSERT(algorithm == DIPOL_INVOLUTIVE_AUTO ||
              dipol_context_counter(context, "involutive_added") == 0);
    return basis;
}

dipol_polys *buchberger_basis(const dipol_polys *generators, dipol_context *context) {
    dipol_polys *basis = NULL;
    REQUIRE_OK(dpl_buchberger(&basis, generators, &(dipol_groebner_options){0}, context));
    return basis;
}

bool is_involutive(const dipol_polys *list, const dipol_division *division,
                   dipol_context *context) {
    bool verdict;
    REQUIRE_OK(dipol_involutive_check(&verdict, list, division, context));
    return verdict;
}
