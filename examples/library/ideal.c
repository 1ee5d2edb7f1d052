/* Solves polynomials. Build it with: cc ideal.c $(pkg-config --cflags --libs dipol) */
#include <stdio.h>

#include <dipol/ideal.h>

int main(void) {
    const char *names[] = {"x", "y"};
    dipol_context *context = dipol_context_new();
    dipol_solve_options *options = dipol_solve_options_new();
    dipol_domain *rationals = dipol_domain_new_rationals();
    dipol_ring *ring = NULL;
    dipol_polys *equations = NULL;
    dipol_solutions *solutions = NULL;
    dipol_context_set_timeout(context, 60);
    dipol_solve_options_set_digits(options, 8);

    bool failed = dipol_ring_new(&ring, rationals, names, 2, DIPOL_GREVLEX, context) ||
                  dipol_polys_parse(&equations, ring, "x^2 + y^2 = 4, x*y = 1", context) ||
                  dipol_solve(&solutions, equations, options, context);
    if (failed)
        (void)fprintf(stderr, "%s\n", dipol_context_message(context));
    for (size_t i = 0; !failed && i < dipol_solutions_count(solutions); i++)
        printf("x = %s, y = %s\n", dipol_solutions_decimal(solutions, i, 0, DIPOL_REAL_PART),
               dipol_solutions_decimal(solutions, i, 1, DIPOL_REAL_PART));

    dipol_solutions_free(solutions);
    dipol_polys_free(equations);
    dipol_ring_free(ring);
    dipol_domain_free(rationals);
    dipol_solve_options_free(options);
    dipol_context_free(context);
    return failed;
}
