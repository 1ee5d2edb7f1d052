/* Computes a Gröbner basis in the lex order, which eliminates x from its first element. */
#include <stdio.h>
#include <string.h>

#include <dipol/groebner.h>

static dipol_status print_lex_basis(const dipol_polys *equations, dipol_context *context) {
    dipol_ring *lex = dipol_ring_new_ordered(dipol_polys_ring(equations), DIPOL_LEX);
    dipol_polys *generators = NULL, *basis = NULL;
    dipol_status status = dipol_polys_convert(&generators, equations, lex, context);
    if (status == DIPOL_OK)
        status = dipol_groebner_basis(&basis, NULL, generators, NULL, context);
    for (size_t i = 0; basis && i < dipol_polys_count(basis); i++) {
        char *text = dipol_poly_to_string(dipol_polys_get(basis, i));
        puts(text);
        dipol_string_free(text);
    }
    dipol_polys_free(basis);
    dipol_polys_free(generators);
    dipol_ring_free(lex);
    return status;
}

int main(void) {
    const char *text = "x^2 + y^2 = 4, x*y = 1";
    dipol_context *context = dipol_context_new();
    dipol_system *system = NULL;
    bool failed = dipol_system_parse(&system, text, strlen(text), "example", NULL, context) ||
                  print_lex_basis(dipol_system_equations(system), context);
    if (failed)
        (void)fprintf(stderr, "%s\n", dipol_context_message(context));
    dipol_system_free(system);
    dipol_context_free(context);
    return failed;
}
