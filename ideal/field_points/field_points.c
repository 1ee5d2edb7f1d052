/* The public solvers over a finite field, and their result. */
#include "field_points/field_points.h"

#include "extension/extension.h"
#include "operations/operations.h"

static const fmpz *point_at(const dpl_finite_points *list, size_t index) {
    return list->coordinates + index * list->variables;
}

static int compare_points(const void *a, const void *b, const void *list) {
    size_t variables = ((const dpl_finite_points *)list)->variables;
    const fmpz *first = point_at(list, *(const size_t *)a);
    const fmpz *second = point_at(list, *(const size_t *)b);
    for (size_t v = 0; v < variables; v++)
        if (!fmpz_equal(first + v, second + v))
            return fmpz_cmp(first + v, second + v);
    return 0;
}

/* Leaves the `count` points whose indices are given, in that sequence. */
static void keep(dpl_finite_points *list, const size_t *indices, size_t count) {
    size_t variables = list->variables;
    DPL_OWNED(dpl_finite_points) old = dpl_duplicate(list, 1, sizeof *list);
    list->count = count;
    list->coordinates = DPL_NEW(fmpz, count * variables);
    list->multiplicities = DPL_NEW(size_t, count);
    for (size_t i = 0; i < count; i++) {
        list->multiplicities[i] = old->multiplicities[indices[i]];
        for (size_t v = 0; v < variables; v++)
            fmpz_swap(list->coordinates + i * variables + v,
                      old->coordinates + indices[i] * variables + v);
    }
}

static void sort_points(dpl_finite_points *list) {
    DPL_SCRATCH size_t *indices = DPL_NEW(size_t, list->count);
    for (size_t i = 0; i < list->count; i++)
        indices[i] = i;
    if (list->variables)
        dpl_sort(indices, list->count, sizeof *indices, compare_points, list);
    keep(list, indices, list->count);
}

static dipol_status over_closure(dipol_field_points *points, const dipol_polys *equations,
                                 const dipol_polys *nonzero, dpl_session *session) {
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(nonzero->count ? dpl_saturate(&basis, equations, nonzero, session)
                           : dpl_session_basis(&basis, equations, session));
    DPL_TRY(dipol_basis_dimension(&points->dimension, basis, session->context));
    if (points->dimension == 0)
        return dpl_finite_points_new(&points->list, basis, session->context);
    points->list = DPL_NEW(dpl_finite_points, 1);
    return DIPOL_OK;
}

static dipol_status in_field(dipol_field_points *points, const dipol_polys *equations,
                             const dipol_polys *nonzero, dpl_session *session) {
    DPL_TRY(dpl_enumerate_points(&points->list, equations, nonzero, session));
    points->dimension = points->list->count ? 0 : -1;
    return DIPOL_OK;
}

typedef dipol_status method(dipol_field_points *points, const dipol_polys *equations,
                            const dipol_polys *nonzero, dpl_session *session);

static dipol_status solve(dipol_field_points **points, method *find, const dipol_polys *equations,
                          const dipol_polys *denominators, dpl_session session) {
    *points = NULL;
    if (!dpl_domain_is_galois_field(equations->ring->domain))
        return dpl_fail(session.context, DIPOL_ERROR_INPUT,
                        "points in the field need a finite field and no parameters");
    DPL_TRY(dpl_check_denominators(denominators, equations->ring, session.context));
    DPL_OWNED(dipol_polys) none = dipol_polys_new(equations->ring);
    DPL_OWNED(dipol_polys) working = NULL;
    DPL_OWNED(dipol_polys) nonzero = NULL;
    DPL_TRY(dpl_to_working_ring(&working, equations, session.context));
    DPL_TRY(dpl_to_working_ring(&nonzero, denominators ? denominators : none, session.context));
    DPL_OWNED(dipol_field_points) result = DPL_NEW(dipol_field_points, 1);
    result->ring = dpl_ring_retain(equations->ring);
    DPL_TRY(find(result, working, nonzero, &session));
    sort_points(result->list);
    result->found = result->list->count;
    result->certainty = session.certainty;
    *points = DPL_TAKE(result);
    return DIPOL_OK;
}

dipol_status dipol_field_solve(dipol_field_points **points, const dipol_polys *equations,
                               const dipol_polys *denominators,
                               const dipol_groebner_options *options, dipol_context *context) {
    return solve(points, over_closure, equations, denominators,
                 dpl_session_start(options, context));
}

dipol_status dipol_field_enumerate(dipol_field_points **points, const dipol_polys *equations,
                                   const dipol_polys *denominators,
                                   const dipol_groebner_options *options, dipol_context *context) {
    return solve(points, in_field, equations, denominators, dpl_session_start(options, context));
}

static bool vanishes_at(const dipol_poly *poly, const fmpz *point) {
    const dipol_domain *field = poly->ring->domain;
    DPL_COEFF(sum, field);
    DPL_COEFF(product, field);
    DPL_COEFF(power, field);
    for (size_t term = 0; term < poly->length; term++) {
        dpl_coeff_set(product, &poly->coeffs[term], field);
        for (size_t v = 0; v < poly->ring->variables; v++) {
            uint32_t exponent = dpl_poly_monomial(poly, term)[v];
            if (!exponent)
                continue;
            dpl_coeff_set_element(power, point + v, field);
            dpl_coeff_pow(power, power, exponent, field);
            dpl_coeff_mul(product, product, power, field);
        }
        dpl_coeff_add(sum, sum, product, field);
    }
    return dpl_coeff_is_zero(sum);
}

dipol_status dpl_field_points_select(dipol_field_points *points, const dipol_poly *poly,
                                     bool vanishes, dipol_context *context) {
    DPL_SCRATCH size_t *indices = DPL_NEW(size_t, points->list->count);
    size_t count = 0;
    for (size_t i = 0; i < points->list->count; i++) {
        DPL_TRY(dpl_poll(context));
        if (vanishes_at(poly, point_at(points->list, i)) == vanishes)
            indices[count++] = i;
    }
    keep(points->list, indices, count);
    return DIPOL_OK;
}

void dipol_field_points_free(dipol_field_points *points) {
    if (!points)
        return;
    dpl_finite_points_free(points->list);
    dipol_ring_free(points->ring);
    dpl_free(points);
}

dipol_certainty dipol_field_points_certainty(const dipol_field_points *points) {
    return points->certainty;
}

long dipol_field_points_dimension(const dipol_field_points *points) {
    return points->dimension;
}

size_t dipol_field_points_degree(const dipol_field_points *points) {
    return points->list->degree;
}

size_t dipol_field_points_distinct(const dipol_field_points *points) {
    return points->list->distinct;
}

size_t dipol_field_points_found(const dipol_field_points *points) {
    return points->found;
}

size_t dipol_field_points_count(const dipol_field_points *points) {
    return points->list->count;
}

size_t dipol_field_points_multiplicity(const dipol_field_points *points, size_t index) {
    return index < points->list->count ? points->list->multiplicities[index] : 0;
}

static const fmpz *coordinate_at(const dipol_field_points *points, size_t index, size_t variable) {
    bool exists = index < points->list->count && variable < points->list->variables;
    return exists ? point_at(points->list, index) + variable : NULL;
}

bool dipol_field_points_coordinate(mpz_t digits, const dipol_field_points *points, size_t index,
                                   size_t variable) {
    const fmpz *coordinate = coordinate_at(points, index, variable);
    if (coordinate)
        fmpz_get_mpz(digits, coordinate);
    return coordinate != NULL;
}

char *dipol_field_points_to_string(const dipol_field_points *points, size_t index,
                                   size_t variable) {
    const fmpz *coordinate = coordinate_at(points, index, variable);
    if (!coordinate)
        return NULL;
    DPL_COEFF(value, points->ring->domain);
    DPL_LOCAL(dpl_text, text);
    dpl_coeff_set_element(value, coordinate, points->ring->domain);
    dpl_coeff_write_alone(text, value, points->ring->domain);
    return dpl_text_take(text);
}
