/* From text to the whole answer. Build it with: cc solver.c $(pkg-config --cflags --libs dipol) */
#include <stdio.h>
#include <string.h>

#include <dipol/solver.h>

static void show_points(const dipol_solutions *points) {
    const dipol_ring *ring = dipol_solutions_ring(points);
    for (size_t i = 0; i < dipol_solutions_count(points); i++) {
        for (size_t v = 0; v < dipol_ring_variable_count(ring); v++)
            printf("  %s = %s", dipol_ring_variable_name(ring, v),
                   dipol_solutions_decimal(points, i, v, DIPOL_REAL_PART));
        printf("\n");
    }
}

static void show_form(const dipol_triangular *form, const dipol_ring *ring) {
    for (size_t v = 0; v < dipol_ring_variable_count(ring); v++) {
        char *equation = dipol_triangular_to_string(form, v);
        if (equation)
            printf("  %s\n", equation);
        dipol_string_free(equation);
    }
}

static void show(const dipol_answer *answer) {
    printf("  dimension %ld\n", dipol_answer_dimension(answer));
    if (dipol_answer_solutions(answer))
        show_points(dipol_answer_solutions(answer));
    for (size_t i = 0; i < dipol_answer_described(answer); i++)
        if (dipol_answer_form(answer, i))
            show_form(dipol_answer_form(answer, i), dipol_answer_form_ring(answer));
    const dipol_polys *conditions = dipol_answer_conditions(answer);
    for (size_t i = 0; conditions && i < dipol_polys_count(conditions); i++) {
        char *condition = dipol_poly_to_string(dipol_polys_get(conditions, i));
        printf("  assuming %s != 0\n", condition);
        dipol_string_free(condition);
    }
}

int main(void) {
    const char *texts[] = {"sqrt(x) + y = 7, x + sqrt(y) = 11", "x*y = 1",
                           "parameters: a; x/(a*y) = 1, y = 2"};
    dipol_context *context = dipol_context_new();
    dipol_read_options *reading = dipol_read_options_new();
    dipol_request *request = dipol_request_new();
    dipol_read_options_set_accept(reading, DIPOL_READ_RELATIONS | DIPOL_READ_FUNCTIONS);
    dipol_solve_options_set_digits(dipol_request_solve_options(request), 8);

    bool failed = false;
    for (size_t i = 0; i < sizeof texts / sizeof *texts && !failed; i++) {
        dipol_system *system = NULL;
        dipol_answer *answer = NULL;
        puts(texts[i]);
        failed =
            dipol_system_parse(&system, texts[i], strlen(texts[i]), "text", reading, context) ||
            dipol_answer_solve(&answer, system, request, context);
        if (failed)
            (void)fprintf(stderr, "%s\n", dipol_context_message(context));
        else
            show(answer);
        dipol_answer_free(answer);
        dipol_system_free(system);
    }
    dipol_request_free(request);
    dipol_read_options_free(reading);
    dipol_context_free(context);
    return failed;
}
