/* Solves a system. Build it with: cc ideal.c $(pkg-config --cflags --libs dipol) */
#include <stdio.h>
#include <string.h>

#include <dipol/ideal.h>

int main(void) {
    const char *text = "x^2 + y^2 = 4, x*y = 1";
    dipol_context *context = dipol_context_new();
    dipol_solve_options *options = dipol_solve_options_new();
    dipol_system *system = NULL;
    dipol_solutions *solutions = NULL;
    dipol_context_set_timeout(context, 60);
    dipol_solve_options_set_digits(options, 8);

    bool failed = dipol_system_parse(&system, text, strlen(text), "example", NULL, context) ||
                  dipol_solve(&solutions, dipol_system_equations(system), options, context);
    if (failed)
        (void)fprintf(stderr, "%s\n", dipol_context_message(context));
    for (size_t i = 0; !failed && i < dipol_solutions_count(solutions); i++)
        printf("x = %s, y = %s\n", dipol_solutions_decimal(solutions, i, 0, DIPOL_REAL_PART),
               dipol_solutions_decimal(solutions, i, 1, DIPOL_REAL_PART));

    dipol_solutions_free(solutions);
    dipol_system_free(system);
    dipol_solve_options_free(options);
    dipol_context_free(context);
    return failed;
}
