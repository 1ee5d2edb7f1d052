/* Finds the four intersections of two conics by path tracking, and proves them. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include <dipol/homotopy.h>

enum { VARIABLES = 2, BEZOUT = 4 };

static size_t read_points(double points[BEZOUT][VARIABLES][2], const dipol_search *search) {
    size_t count = 0;
    for (; count < BEZOUT && count < dipol_search_count(search); count++)
        for (size_t v = 0; v < VARIABLES; v++) {
            double real = 0, imaginary = 0;
            long exponent = 0;
            dipol_search_coordinate(&real, &imaginary, &exponent, search, count, v);
            points[count][v][0] = ldexp(real, (int)exponent);
            points[count][v][1] = ldexp(imaginary, (int)exponent);
        }
    return count;
}

static dipol_status find_and_prove(const dipol_polys *equations, dipol_context *context) {
    dipol_search *search = NULL;
    dipol_certificate *certificate = NULL;
    double points[BEZOUT][VARIABLES][2] = {0};
    dipol_status status = dipol_search_new(&search, equations, context);
    if (status == DIPOL_OK)
        status = dipol_search_run(search, BEZOUT, 30 * dipol_search_cost(search, BEZOUT), context);
    size_t count = status == DIPOL_OK ? read_points(points, search) : 0;
    if (status == DIPOL_OK)
        status = dipol_certificate_new(&certificate, equations, &points[0][0][0], count, context);
    if (status == DIPOL_OK)
        printf("%zu solutions of at most %d are proved\n", dipol_certificate_distinct(certificate),
               BEZOUT);
    for (size_t p = 0; status == DIPOL_OK && p < count; p++)
        if (dipol_certificate_is_real(certificate, p) && points[p][0][0] > 0)
            printf("a real one is near (%.6f, %.6f)\n", points[p][0][0], points[p][1][0]);
    dipol_certificate_free(certificate);
    dipol_search_free(search);
    return status;
}

int main(void) {
    const char *text = "x^2 + y^2 = 4, y = x^2 + 1";
    dipol_context *context = dipol_context_new();
    dipol_system *system = NULL;
    bool failed = dipol_system_parse(&system, text, strlen(text), "example", NULL, context) ||
                  find_and_prove(dipol_system_equations(system), context);
    if (failed)
        (void)fprintf(stderr, "%s\n", dipol_context_message(context));
    dipol_system_free(system);
    dipol_context_free(context);
    return failed;
}
