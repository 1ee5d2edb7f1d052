/* Computes a Janet basis, and shows the multiplicative variables of each element. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <dipol/involutive.h>

static void print_with_cones(const dipol_polys *basis) {
    const dipol_ring *ring = dipol_polys_ring(basis);
    size_t variables = dipol_ring_variable_count(ring);
    bool *multiplicative = calloc(dipol_polys_count(basis) * variables, sizeof(bool));
    if (!multiplicative)
        abort();
    dipol_involutive_multiplicative(multiplicative, basis, dipol_division_janet());
    for (size_t i = 0; i < dipol_polys_count(basis); i++) {
        char *text = dipol_poly_to_string(dipol_polys_get(basis, i));
        printf("%s  |", text);
        for (size_t v = 0; v < variables; v++)
            printf(" %s",
                   multiplicative[i * variables + v] ? dipol_ring_variable_name(ring, v) : "-");
        puts("");
        dipol_string_free(text);
    }
    free(multiplicative);
}

int main(void) {
    const char *text = "x^2 - y, y^2 - 1";
    dipol_context *context = dipol_context_new();
    dipol_system *system = NULL;
    dipol_polys *basis = NULL;
    bool failed =
        dipol_system_parse(&system, text, strlen(text), "example", NULL, context) ||
        dipol_involutive_basis(&basis, NULL, dipol_system_equations(system), NULL, context);
    if (failed)
        (void)fprintf(stderr, "%s\n", dipol_context_message(context));
    else
        print_with_cones(basis);
    dipol_polys_free(basis);
    dipol_system_free(system);
    dipol_context_free(context);
    return failed;
}
