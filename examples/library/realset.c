/* Finds a point in each part of a set, its highest point, and the cells of a circle. */
#include <stdio.h>

#include <dipol/realset.h>

static void print_points(const char *title, const dipol_solutions *points) {
    for (size_t i = 0; i < dipol_solutions_count(points); i++)
        printf("%s (%s, %s)\n", title, dipol_solutions_decimal(points, i, 0, DIPOL_REAL_PART),
               dipol_solutions_decimal(points, i, 1, DIPOL_REAL_PART));
}

static dipol_status study_set(const dipol_ring *ring, dipol_context *context) {
    dipol_conditions *set = NULL;
    dipol_poly *height = NULL;
    dipol_solutions *points = NULL;
    dipol_optimum *optimum = NULL;
    dipol_status status = dipol_conditions_parse(&set, ring, "x^2 + y^2 <= 4, x*y >= 1", context);
    if (status == DIPOL_OK)
        status = dipol_poly_parse(&height, ring, "x + y", context);
    if (status == DIPOL_OK)
        status = dipol_real_sample(&points, set, NULL, context);
    if (status == DIPOL_OK)
        status = dipol_real_maximize(&optimum, set, height, NULL, NULL, context);
    if (status == DIPOL_OK && dipol_optimum_kind(optimum) == DIPOL_OPTIMUM_ATTAINED) {
        print_points("sample", points);
        printf("maximum %s\n", dipol_solutions_closed_form(dipol_optimum_value(optimum), 0, 0));
        print_points("at", dipol_optimum_points(optimum));
    }
    dipol_optimum_free(optimum);
    dipol_solutions_free(points);
    dipol_poly_free(height);
    dipol_conditions_free(set);
    return status;
}

static dipol_status list_cells(const dipol_ring *ring, dipol_context *context) {
    dipol_polys *circle = NULL;
    dipol_cells *cells = NULL;
    dipol_status status = dipol_polys_parse(&circle, ring, "x^2 + y^2 - 1", context);
    if (status == DIPOL_OK)
        status = dipol_cells_new(&cells, circle, false, context);
    for (size_t i = 0; status == DIPOL_OK && i < dipol_cells_count(cells); i++)
        if (dipol_cells_sign(cells, i, 0) <= 0)
            printf("cell (%zu, %zu) of the disc has dimension %zu\n",
                   dipol_cells_position(cells, i, 0), dipol_cells_position(cells, i, 1),
                   dipol_cells_dimension(cells, i));
    dipol_cells_free(cells);
    dipol_polys_free(circle);
    return status;
}

int main(void) {
    const char *names[] = {"x", "y"};
    dipol_context *context = dipol_context_new();
    dipol_domain *rationals = dipol_domain_new_rationals();
    dipol_ring *ring = NULL;
    bool failed = dipol_ring_new(&ring, rationals, names, 2, DIPOL_GREVLEX, context) ||
                  study_set(ring, context) || list_cells(ring, context);
    if (failed)
        (void)fprintf(stderr, "%s\n", dipol_context_message(context));
    dipol_ring_free(ring);
    dipol_domain_free(rationals);
    dipol_context_free(context);
    return failed;
}
