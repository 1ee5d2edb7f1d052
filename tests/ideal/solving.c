#include "ideal/solving.h"

dipol_solutions *solve_text(const char *domain, const char *variables, const char *equations,
                            const dipol_solve_options *options, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring(domain, variables, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) list = make_polys(ring, equations);
    dipol_solutions *solutions = NULL;
    REQUIRE_OK(dipol_solve(&solutions, list, options, context));
    return solutions;
}

static void write_coordinate(dpl_text *text, const dipol_solutions *solutions, size_t index,
                             size_t variable) {
    DPL_LOCAL(mpq, value);
    const char *whole = dipol_solutions_closed_form(solutions, index, variable);
    if (!whole && dipol_solutions_rational(value, solutions, index, variable))
        whole = dipol_solutions_lower_text(solutions, index, variable, DIPOL_REAL_PART);
    if (whole) {
        dpl_text_append(text, whole);
        return;
    }
    dpl_text_append(text, dipol_solutions_decimal(solutions, index, variable, DIPOL_REAL_PART));
    const char *part = dipol_solutions_decimal(solutions, index, variable, DIPOL_IMAGINARY_PART);
    if (strcmp(part, "0") != 0)
        dpl_text_format(text, "%s%si", part[0] == '-' ? "" : "+", part);
}

void assert_points(const dipol_solutions *solutions, const char *expected, const char *file,
                   unsigned line) {
    DPL_LOCAL(dpl_text, text);
    for (size_t i = 0; i < dipol_solutions_count(solutions); i++) {
        dpl_text_append(text, i ? " " : "");
        if (dipol_solutions_multiplicity(solutions, i) > 1)
            dpl_text_format(text, "%zu*", dipol_solutions_multiplicity(solutions, i));
        dpl_text_append(text, "(");
        for (size_t v = 0; v < dipol_ring_variable_count(dipol_solutions_ring(solutions)); v++) {
            dpl_text_append(text, v ? ", " : "");
            write_coordinate(text, solutions, i, v);
        }
        dpl_text_append(text, ")");
    }
    CU_assertImplementation(strcmp(text->chars, expected) == 0, line, text->chars, file, "",
                            CU_FALSE);
}
