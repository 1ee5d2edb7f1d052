/* Isolates the real roots of a polynomial, and narrows them to 12 digits. */
#include <stdio.h>
#include <string.h>

#include <dipol/realroot.h>

static void print_roots(dipol_roots *roots) {
    mpq_t lower, upper;
    mpq_inits(lower, upper, NULL);
    for (size_t i = 0; i < dipol_roots_count(roots); i++) {
        dipol_algebraic_bounds(lower, upper, dipol_roots_get(roots, i), DIPOL_REAL_PART);
        if (mpq_equal(lower, upper))
            gmp_printf("exactly %Qd", lower);
        else
            printf("about %.9f", mpq_get_d(lower));
        printf(", multiplicity %zu\n", dipol_roots_multiplicity(roots, i));
    }
    mpq_clears(lower, upper, NULL);
}

int main(void) {
    const char *text = "(x^2 - 2)(3x - 1)^2 (x^2 + 1)";
    dipol_context *context = dipol_context_new();
    dipol_system *system = NULL;
    dipol_roots *roots = NULL;
    bool failed = dipol_system_parse(&system, text, strlen(text), "example", NULL, context) ||
                  dipol_roots_real(&roots, dipol_polys_get(dipol_system_equations(system), 0),
                                   DIPOL_ROOTS_AUTO, context) ||
                  dipol_roots_refine(roots, 12, context);
    if (failed)
        (void)fprintf(stderr, "%s\n", dipol_context_message(context));
    else
        print_roots(roots);
    dipol_roots_free(roots);
    dipol_system_free(system);
    dipol_context_free(context);
    return failed;
}
