/* The zeros in a field of q elements, by fixing one coordinate after the other.
 *
 * An equation in one variable leaves only its roots to try. Where the remaining space is too large
 * to search, a Gröbner basis prunes it, and gives the points at once if they are finitely many. */
#include "extension/extension.h"
#include "field_points/field_points.h"
#include "operations/operations.h"
#include "staircase.h"

#include <math.h>

enum {
    MOST_COORDINATES = 1 << 25, /* of all the points together */
    MOST_VALUES = 1 << 22,      /* to try for one variable */
    TABLE_VARIABLES = 20,       /* over GF(2), in one truth table */
    BOOLEAN_SEARCH_BITS = 26,   /* these two measure the space that is searched without a basis */
    SEARCH_BITS = 10,
    SMALL_FIELD = 4 /* up to this size the equations x^q = x make a basis cheaper */
};

typedef struct {
    dpl_finite_points *points;
    size_t capacity;
    ulong size; /* q, or UWORD_MAX if that is larger */
    fmpz *point;
    bool *fixed;
    dpl_session *session;
} search;

static void search_clear(search *state) {
    _fmpz_vec_clear(state->point, (slong)state->points->variables + 1);
    dpl_free(state->fixed);
}

static dipol_status check_room(const search *state, double more) {
    size_t most = MOST_COORDINATES / DPL_MAX(state->points->variables, 8);
    if ((double)state->points->count + more <= (double)most)
        return DIPOL_OK;
    return dpl_fail(state->session->context, DIPOL_ERROR_LIMIT,
                    "more than %zu points lie in the field, which is too many to list", most);
}

static dipol_status record(search *state) {
    dpl_finite_points *points = state->points;
    size_t start = points->count * points->variables;
    DPL_TRY(check_room(state, 1));
    DPL_RESERVE(points->coordinates, state->capacity, start + points->variables + 1);
    for (size_t v = 0; v < points->variables; v++)
        fmpz_init_set(points->coordinates + start + v, state->point + v);
    points->count++;
    return DIPOL_OK;
}

static dipol_status visit(search *state, const dipol_polys *equations, const dipol_polys *nonzero);

/* Goes on with the value that state->point has for the variable. */
static dipol_status fix(search *state, size_t variable, const dipol_polys *equations,
                        const dipol_polys *nonzero) {
    DPL_COEFF(value, equations->ring->domain);
    dpl_coeff_set_element(value, state->point + variable, equations->ring->domain);
    DPL_OWNED(dipol_polys) images = dpl_polys_with_value(equations, variable, value);
    DPL_OWNED(dipol_polys) rest = dpl_polys_primitive(images);
    DPL_OWNED(dipol_polys) conditions = dpl_polys_with_value(nonzero, variable, value);
    state->fixed[variable] = true;
    dipol_status status = visit(state, rest, conditions);
    state->fixed[variable] = false;
    return status;
}

static dipol_status try_all_values(search *state, size_t variable, const dipol_polys *equations,
                                   const dipol_polys *nonzero) {
    if (state->size > MOST_VALUES)
        return dpl_fail(state->session->context, DIPOL_ERROR_LIMIT,
                        "%s is free, and the field has too many elements to try each",
                        equations->ring->names[variable]);
    for (ulong index = 0; index < state->size; index++) {
        fmpz_set_ui(state->point + variable, index);
        DPL_TRY(fix(state, variable, equations, nonzero));
    }
    return DIPOL_OK;
}

static dipol_status try_roots(search *state, size_t variable, const dipol_poly *poly,
                              const dipol_polys *equations, const dipol_polys *nonzero) {
    if (state->size <= SMALL_FIELD)
        return try_all_values(state, variable, equations, nonzero);
    DPL_OWNED(dipol_factors) factors = NULL;
    if (dipol_poly_degree(poly) > 1)
        DPL_TRY(dipol_poly_factor(&factors, poly, state->session->context));
    for (size_t i = 0; i < (factors ? factors->bases->count : 1); i++) {
        const dipol_poly *factor = factors ? factors->bases->items[i] : poly;
        if (dipol_poly_degree(factor) > 1)
            break;
        dpl_root_index(state->point + variable, factor);
        DPL_TRY(fix(state, variable, equations, nonzero));
    }
    return DIPOL_OK;
}

/* The equation of least degree in which one variable alone occurs, or NULL. */
static const dipol_poly *find_univariate(size_t *variable, const dipol_polys *equations) {
    const dipol_poly *best = NULL;
    for (size_t i = 0; i < equations->count; i++) {
        const dipol_poly *poly = equations->items[i];
        size_t occurring = 0, last = 0;
        for (size_t v = 0; v < poly->ring->variables && occurring < 2; v++)
            if (dipol_poly_degree_in(poly, v) > 0) {
                occurring++;
                last = v;
            }
        if (occurring == 1 && (!best || dipol_poly_degree(poly) < dipol_poly_degree(best))) {
            best = poly;
            *variable = last;
        }
    }
    return best;
}

static dipol_status read_truth_table(search *state, const dipol_polys *equations,
                                     const size_t *open, size_t count) {
    DPL_SCRATCH uint64_t *table = dpl_truth_table(equations, open, count);
    dpl_count(state->session->context, "truth_tables", 1);
    for (size_t k = 0; k < (size_t)1 << count; k++) {
        if (table[k])
            continue;
        for (size_t i = 0; i < count; i++)
            fmpz_set_ui(state->point + open[i], k >> i & 1);
        DPL_TRY(record(state));
    }
    return DIPOL_OK;
}

/* `basis` has finitely many zeros, in which each variable that is not in use stands as 0. */
static dipol_status take_zeros(search *state, const dipol_polys *basis, const size_t *uses,
                               const dipol_polys *nonzero) {
    size_t variables = basis->ring->variables;
    DPL_OWNED(dpl_finite_points) zeros = NULL;
    DPL_TRY(dpl_finite_points_new(&zeros, basis, state->session->context));
    for (size_t i = 0; i < zeros->count; i++) {
        DPL_OWNED(dipol_polys) linear = dipol_polys_new(basis->ring);
        for (size_t v = 0; v < variables; v++) {
            if (!uses[v])
                continue;
            dipol_poly *equation = dpl_poly_new_variable(basis->ring, v);
            dpl_coeff *constant = dpl_poly_push(equation, NULL);
            dpl_coeff_set_element(constant, zeros->coordinates + i * variables + v,
                                  basis->ring->domain);
            dpl_coeff_neg(constant, constant, basis->ring->domain);
            dpl_poly_normalise(equation);
            dpl_polys_push(linear, equation);
        }
        DPL_TRY(visit(state, linear, nonzero));
    }
    return DIPOL_OK;
}

/* The last variable in use of which no power leads, or else the last one in use. */
static size_t free_variable(const dipol_polys *basis, const size_t *uses) {
    size_t last = SIZE_MAX;
    for (size_t v = basis->ring->variables; v--;) {
        bool bound = !uses[v];
        for (size_t i = 0; !bound && i < basis->count; i++)
            bound = basis->items[i]->exponents[v] == dipol_poly_degree(basis->items[i]);
        if (!bound)
            return v;
        last = uses[v] && last == SIZE_MAX ? v : last;
    }
    return last;
}

static dipol_status prune_by_basis(search *state, const dipol_polys *equations, const size_t *uses,
                                   const dipol_polys *nonzero) {
    const dipol_ring *ring = equations->ring;
    DPL_OWNED(dipol_polys) system = dipol_polys_copy(equations);
    DPL_OWNED(dipol_polys) basis = NULL;
    bool small = state->size <= SMALL_FIELD;
    for (size_t v = 0; v < ring->variables; v++)
        if (!uses[v] || small)
            dpl_polys_push(system, uses[v] ? dpl_field_equation(ring, v, state->size)
                                           : dpl_poly_new_variable(ring, v));
    dpl_count(state->session->context, "pruning_bases", 1);
    DPL_TRY(dpl_session_basis(&basis, system, state->session));
    if (dpl_polys_has_unit(basis))
        return DIPOL_OK;
    if (!small && dpl_staircase_is_finite(basis))
        return take_zeros(state, basis, uses, nonzero);
    DPL_OWNED(dipol_polys) proper = dipol_polys_new(ring);
    for (size_t i = 0; i < basis->count; i++) {
        size_t v = 0;
        while (!basis->items[i]->exponents[v])
            v++;
        if (uses[v])
            dpl_polys_push(proper, dipol_poly_copy(basis->items[i]));
    }
    DPL_OWNED(dipol_polys) functions = dpl_polys_as_functions(proper, state->size);
    DPL_OWNED(dipol_polys) rest = dpl_polys_primitive(functions);
    return try_all_values(state, free_variable(basis, uses), rest, nonzero);
}

/* The equations are monic. */
static dipol_status visit(search *state, const dipol_polys *equations, const dipol_polys *nonzero) {
    DPL_TRY(dpl_poll(state->session->context));
    if (dpl_polys_has_unit(equations))
        return DIPOL_OK;
    for (size_t i = 0; i < nonzero->count; i++)
        if (!nonzero->items[i]->length)
            return DIPOL_OK;
    DPL_SCRATCH size_t *uses = dpl_polys_count_uses(equations);
    DPL_SCRATCH size_t *open = DPL_NEW(size_t, equations->ring->variables);
    size_t count = 0, occurring = 0, busiest = 0, variable = 0;
    for (size_t v = 0; v < equations->ring->variables; v++) {
        if (state->fixed[v])
            continue;
        busiest = !count || uses[v] > uses[busiest] ? v : busiest;
        open[count++] = v;
        occurring += uses[v] > 0;
    }
    if (!count)
        return record(state);
    if (!equations->count && !nonzero->count)
        DPL_TRY(check_room(state, pow((double)state->size, (double)count)));
    if (state->size == 2 && count <= TABLE_VARIABLES)
        return read_truth_table(state, equations, open, count);
    const dipol_poly *univariate = find_univariate(&variable, equations);
    if (univariate)
        return try_roots(state, variable, univariate, equations, nonzero);
    double bits = (double)occurring * log2((double)state->size);
    if (bits > (state->size == 2 ? BOOLEAN_SEARCH_BITS : SEARCH_BITS))
        return prune_by_basis(state, equations, uses, nonzero);
    return try_all_values(state, busiest, equations, nonzero);
}

dipol_status dpl_enumerate_points(dpl_finite_points **points, const dipol_polys *equations,
                                  const dipol_polys *nonzero, dpl_session *session) {
    *points = NULL;
    size_t variables = equations->ring->variables;
    DPL_LOCAL(fmpz, size);
    dpl_galois_field_size(size, equations->ring->domain);
    DPL_OWNED(dpl_finite_points) result = DPL_NEW(dpl_finite_points, 1);
    result->variables = variables;
    DPL_CLEANUP(search_clear)
    search state = {.points = result,
                    .size = fmpz_abs_fits_ui(size) ? fmpz_get_ui(size) : UWORD_MAX,
                    .point = _fmpz_vec_init((slong)variables + 1),
                    .fixed = DPL_NEW(bool, variables),
                    .session = session};
    DPL_OWNED(dipol_polys) functions = dpl_polys_as_functions(equations, state.size);
    DPL_OWNED(dipol_polys) conditions = dpl_polys_as_functions(nonzero, state.size);
    /* Over GF(2) a value that is not 0 is 1. */
    DPL_OWNED(dipol_poly) one = dpl_poly_new_si(equations->ring, 1);
    while (state.size == 2 && conditions->count) {
        dipol_poly *condition = conditions->items[--conditions->count];
        dpl_poly_sub(condition, condition, one);
        dpl_polys_push(functions, condition);
    }
    DPL_OWNED(dipol_polys) monic = dpl_polys_primitive(functions);
    dpl_phase(session->context, "enumeration");
    DPL_TRY(visit(&state, monic, conditions));
    result->degree = result->distinct = result->count;
    result->multiplicities = DPL_NEW(size_t, result->count);
    for (size_t i = 0; i < result->count; i++)
        result->multiplicities[i] = 1;
    *points = DPL_TAKE(result);
    return DIPOL_OK;
}
