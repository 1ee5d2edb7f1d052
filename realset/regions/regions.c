/* The real solutions are counted at one rational point of each open cell of the boundary. */
#include "regions/regions.h"

#include "operations/operations.h"
#include "parametric/parametric.h"

void dpl_region_clear(dpl_region *region, const dipol_regions *regions) {
    _fmpq_vec_clear(region->sample, (slong)regions->boundary->ring->variables);
    dpl_free(region->signs);
}

void dipol_regions_free(dipol_regions *regions) {
    if (!regions)
        return;
    for (size_t i = 0; i < regions->count; i++)
        dpl_region_clear(&regions->items[i], regions);
    dpl_free(regions->items);
    dipol_polys_free(regions->boundary);
    dipol_polys_free(regions->equations);
    dipol_conditions_free(regions->conditions);
    dipol_ring_free(regions->unknowns);
    dpl_free(regions);
}

/* Puts the point in for the parameters, which are the last variables of the polynomial. */
static dipol_status specialise(dipol_poly *result, const dipol_poly *poly, const fmpq *point,
                               const dipol_regions *regions, dipol_context *context) {
    size_t parameters = regions->boundary->ring->variables;
    DPL_COEFF(value, poly->ring->domain);
    dpl_poly_set(result, poly);
    for (size_t v = 0; v < parameters; v++) {
        (void)!dpl_coeff_set_fmpq(value, point + v, poly->ring->domain);
        DPL_OWNED(dipol_poly) constant = dpl_poly_new_constant(poly->ring, value);
        DPL_TRY(dipol_poly_substitute(result, result, poly->ring->variables - parameters + v,
                                      constant, context));
    }
    return dipol_poly_convert(result, result, regions->unknowns, context);
}

static void release_options(dipol_solve_options **options) {
    dipol_solve_options_free(*options);
}

static dipol_status solve_at(size_t *real, dipol_certainty *certainty, const dipol_regions *regions,
                             const fmpq *point, dipol_context *context) {
    DPL_OWNED(dipol_polys) equations = dipol_polys_new(regions->unknowns);
    DPL_OWNED(dipol_poly) poly = dipol_poly_new(regions->unknowns);
    DPL_CLEANUP(release_options) dipol_solve_options *options = dipol_solve_options_new();
    dipol_solve_options_set_digits(options, 1);
    dipol_solve_options_set_certify(options, regions->certify);
    for (size_t i = 0; i < regions->equations->count; i++) {
        DPL_TRY(specialise(poly, regions->equations->items[i], point, regions, context));
        dpl_polys_push(equations, dipol_poly_copy(poly));
    }
    for (size_t i = 0; i < regions->conditions->polys->count; i++) {
        DPL_TRY(specialise(poly, regions->conditions->polys->items[i], point, regions, context));
        dipol_solve_options_add_condition(options, poly, regions->conditions->relations[i]);
    }
    dipol_solutions *solutions = NULL;
    DPL_TRY(dipol_solve(&solutions, equations, options, context));
    *real = dipol_solutions_count(solutions);
    *certainty = DPL_MIN(*certainty, dipol_solutions_certainty(solutions));
    dipol_solutions_free(solutions);
    return DIPOL_OK;
}

/* A condition is multiplied by the square of its denominator, which keeps its sign. */
static dipol_status keep_system(dipol_regions *regions, const dipol_polys *basis,
                                const dipol_conditions *conditions, dipol_context *context) {
    DPL_OWNED(dipol_ring) flat = NULL;
    DPL_TRY(dpl_flat_ring(&flat, basis->ring, context));
    DPL_TRY(dipol_polys_convert(&regions->equations, basis, flat, context));
    regions->unknowns = dpl_ring_new_over(basis->ring, flat->domain);
    regions->conditions = dipol_conditions_new(flat);
    DPL_COEFF(denominator, basis->ring->domain);
    for (size_t i = 0; i < conditions->polys->count; i++) {
        DPL_OWNED(dipol_poly) poly = dipol_poly_copy(conditions->polys->items[i]);
        dpl_common_denominator(denominator, poly->coeffs, poly->length, basis->ring->domain);
        dpl_poly_scale(poly, denominator);
        dpl_poly_scale(poly, denominator);
        DPL_TRY(dipol_poly_convert(poly, poly, flat, context));
        DPL_TRY(dipol_conditions_add(regions->conditions, poly, conditions->relations[i], context));
    }
    return DIPOL_OK;
}

static void release_cells(dipol_cells **cells) {
    dipol_cells_free(*cells);
}

static dipol_status sample_cells(dipol_regions *regions, dipol_context *context) {
    const dipol_polys *boundary = regions->boundary;
    DPL_CLEANUP(release_cells) dipol_cells *cells = NULL;
    DPL_TRY(dipol_cells_new(&cells, boundary, true, context));
    regions->items = DPL_NEW(dpl_region, dipol_cells_count(cells));
    DPL_LOCAL(mpq, value);
    for (size_t cell = 0; cell < dipol_cells_count(cells); cell++) {
        dpl_region *region = &regions->items[regions->count++];
        region->sample = _fmpq_vec_init((slong)boundary->ring->variables);
        region->signs = DPL_NEW(int, boundary->count);
        for (size_t v = 0; v < boundary->ring->variables; v++) {
            dipol_cells_rational(value, cells, cell, v);
            fmpq_set_mpq(region->sample + v, value);
        }
        for (size_t i = 0; i < boundary->count; i++)
            region->signs[i] = dipol_cells_sign(cells, cell, i);
    }
    return DIPOL_OK;
}

static dipol_status check_input(const dipol_ring *ring, const dipol_polys *denominators,
                                const dipol_conditions *conditions, dipol_context *context) {
    DPL_OWNED(dipol_domain) constants = dpl_domain_constants(ring->domain);
    if (!ring->domain->parameter_count || !ring->variables)
        return dpl_fail(context, DIPOL_ERROR_INPUT, "regions need parameters and unknowns");
    if (!dpl_domain_is_rational(constants))
        return dpl_fail(context, DIPOL_ERROR_INPUT,
                        "real solutions are counted only for rational coefficients");
    DPL_TRY(dpl_check_denominators(denominators, ring, context));
    return conditions ? dpl_check_same_ring(ring, conditions->polys->ring, context) : DIPOL_OK;
}

dipol_status dipol_regions_new(dipol_regions **regions, const dipol_polys *equations,
                               const dipol_polys *denominators, const dipol_conditions *conditions,
                               const dipol_groebner_options *options, dipol_context *context) {
    *regions = NULL;
    DPL_TRY(check_input(equations->ring, denominators, conditions, context));
    dpl_session session = dpl_session_start(options, context);
    DPL_OWNED(dipol_regions) result = DPL_NEW(dipol_regions, 1);
    DPL_OWNED(dipol_conditions) none = dipol_conditions_new(equations->ring);
    DPL_OWNED(dipol_polys) basis = NULL;
    conditions = conditions ? conditions : none;
    result->certify = session.options.certify;
    DPL_TRY(dpl_regions_boundary(&result->boundary, &basis, equations,
                                 denominators ? denominators : none->polys, conditions, &session));
    DPL_TRY(keep_system(result, basis, conditions, context));
    DPL_TRY(sample_cells(result, context));
    if (result->boundary->ring->variables > 1)
        DPL_TRY(dpl_regions_join(result, context));
    dpl_count(context, "regions", result->count);
    for (size_t i = 0; i < result->count; i++)
        DPL_TRY(solve_at(&result->items[i].real, &session.certainty, result,
                         result->items[i].sample, context));
    result->certainty = session.certainty;
    *regions = DPL_TAKE(result);
    return DIPOL_OK;
}

dipol_certainty dipol_regions_certainty(const dipol_regions *regions) {
    return regions->certainty;
}

const dipol_polys *dipol_regions_boundary(const dipol_regions *regions) {
    return regions->boundary;
}

size_t dipol_regions_count(const dipol_regions *regions) {
    return regions->count;
}

size_t dipol_regions_real_count(const dipol_regions *regions, size_t index) {
    return index < regions->count ? regions->items[index].real : 0;
}

int dipol_regions_sign(const dipol_regions *regions, size_t index, size_t poly) {
    bool exists = index < regions->count && poly < regions->boundary->count;
    return exists ? regions->items[index].signs[poly] : 0;
}

bool dipol_regions_sample(mpq_t value, const dipol_regions *regions, size_t index,
                          size_t parameter) {
    bool exists = index < regions->count && parameter < regions->boundary->ring->variables;
    if (exists)
        fmpq_get_mpq(value, regions->items[index].sample + parameter);
    return exists;
}

/* Every region has a sample, so where the samples with some signs agree, the signs decide. */
static bool count_by_signs(size_t *real, const dipol_regions *regions, const int *signs) {
    size_t alike = 0, agreeing = 0;
    for (size_t i = 0; i < regions->count; i++) {
        if (memcmp(regions->items[i].signs, signs, regions->boundary->count * sizeof *signs) != 0)
            continue;
        *real = alike++ ? *real : regions->items[i].real;
        agreeing += regions->items[i].real == *real;
    }
    return alike && agreeing == alike;
}

dipol_status dipol_regions_count_at(long *real, const dipol_regions *regions,
                                    const mpq_srcptr *point, dipol_context *context) {
    const dipol_polys *boundary = regions->boundary;
    DPL_SCRATCH int *signs = DPL_NEW(int, boundary->count);
    DPL_LOCAL(mpq, value);
    *real = -1;
    for (size_t i = 0; i < boundary->count; i++) {
        DPL_TRY(dipol_poly_evaluate(value, boundary->items[i], point, context));
        signs[i] = mpq_sgn(value);
        if (!signs[i])
            return DIPOL_OK;
    }
    size_t count = 0;
    dipol_status status = DIPOL_OK;
    if (!count_by_signs(&count, regions, signs)) {
        fmpq *exact = _fmpq_vec_init((slong)boundary->ring->variables);
        for (size_t v = 0; v < boundary->ring->variables; v++)
            fmpq_set_mpq(exact + v, point[v]);
        status = solve_at(&count, &(dipol_certainty){DIPOL_PROVED}, regions, exact, context);
        _fmpq_vec_clear(exact, (slong)boundary->ring->variables);
    }
    *real = (long)count;
    return status;
}
