/* Splits by the minimal polynomial of one variable after the other. A linear factor fixes a
 * coordinate; the zeros of any other factor are only counted. */
#include "zerodim/finite_points.h"

#include "extension/extension.h"
#include "parametric/extension_basis.h"
#include "zerodim/maximal_ideals.h"
#include "zerodim/splitting.h"

typedef struct {
    dpl_finite_points *points;
    size_t coordinate_capacity, multiplicity_capacity;
    fmpz *point; /* the coordinates fixed so far */
    dpl_session session;
} search;

static void search_clear(search *state) {
    _fmpz_vec_clear(state->point, (slong)state->points->variables + 1);
}

static void record_point(search *state, size_t multiplicity) {
    dpl_finite_points *points = state->points;
    size_t start = points->count * points->variables;
    DPL_RESERVE(points->coordinates, state->coordinate_capacity, start + points->variables);
    DPL_RESERVE(points->multiplicities, state->multiplicity_capacity, points->count + 1);
    for (size_t v = 0; v < points->variables; v++)
        fmpz_init_set(points->coordinates + start + v, state->point + v);
    points->multiplicities[points->count++] = multiplicity;
    points->distinct++;
}

static dipol_status count_zeros(search *state, const dipol_polys *basis) {
    DPL_OWNED(dipol_polys) radical = NULL;
    size_t distinct;
    DPL_TRY(dpl_zerodim_radical(&radical, basis, &state->session));
    DPL_TRY(dpl_basis_degree(&distinct, radical, state->session.context));
    state->points->distinct += distinct;
    return DIPOL_OK;
}

void dpl_root_index(fmpz_t index, const dipol_poly *linear) {
    const dipol_domain *field = linear->ring->domain;
    DPL_COEFF(root, field);
    if (linear->length == 2)
        dpl_coeff_neg(root, &linear->coeffs[1], field);
    dpl_coeff_get_element(index, root, field);
}

/* The coordinates from `open` on are fixed. */
static dipol_status visit(search *state, dipol_quotient *quotient, size_t open) {
    if (!open) {
        record_point(state, quotient->degree);
        return DIPOL_OK;
    }
    DPL_OWNED(dpl_splitting) splitting = NULL;
    DPL_TRY(dpl_splitting_by_variable(&splitting, quotient, open - 1, &state->session));
    const dipol_factors *factors = splitting->factors;
    /* A part in which the variable generates the algebra has a zero for each root. Once the small
     * parts have made up for what the minimal polynomial lacks in degree, all others are such. */
    size_t lacking = quotient->degree - (size_t)dipol_poly_degree(splitting->minimal);
    for (size_t i = 0; i < factors->bases->count; i++) {
        size_t roots = dpl_splitting_factor_degree(splitting, i);
        if (roots > 1 && !lacking) {
            state->points->distinct += roots;
            continue;
        }
        DPL_OWNED(dipol_polys) basis = NULL;
        DPL_OWNED(dipol_quotient) smaller = NULL;
        if (factors->bases->count > 1) {
            DPL_TRY(dpl_splitting_part(&basis, splitting, i, &state->session));
            DPL_TRY(dipol_quotient_new(&smaller, basis, state->session.context));
        }
        dipol_quotient *part = smaller ? smaller : quotient;
        lacking -= part->degree - roots * factors->exponents[i];
        if (roots > 1) {
            DPL_TRY(count_zeros(state, part->basis));
        } else {
            dpl_root_index(state->point + open - 1, factors->bases->items[i]);
            DPL_TRY(visit(state, part, open - 1));
        }
    }
    return DIPOL_OK;
}

/* In a large extension, linear algebra over the prime field is far cheaper than its own. */
static dipol_status visit_primes(search *state, const dipol_polys *basis) {
    DPL_OWNED(dpl_pieces) primes = NULL;
    DPL_OWNED(dpl_pieces) primaries = NULL;
    DPL_TRY(dpl_maximal_ideals(&primes, basis, &state->session.options, state->session.context));
    DPL_TRY(dpl_primary_ideals(&primaries, primes, basis, basis, &state->session));
    size_t variables = basis->ring->variables;
    for (size_t i = 0; i < primes->count; i++) {
        const dpl_finite_ideal *prime = &primes->items[i];
        if (prime->degree > 1) {
            state->points->distinct += prime->degree;
            continue;
        }
        for (size_t k = 0; k < variables; k++) {
            size_t v = 0;
            while (!prime->basis->items[k]->exponents[v])
                v++;
            dpl_root_index(state->point + v, prime->basis->items[k]);
        }
        record_point(state, primaries->items[i].degree);
    }
    return DIPOL_OK;
}

dipol_status dpl_finite_points_new(dpl_finite_points **points, const dipol_polys *basis,
                                   dipol_context *context) {
    *points = NULL;
    dpl_phase(context, "finite_points");
    size_t variables = basis->ring->variables;
    DPL_OWNED(dipol_quotient) quotient = NULL;
    DPL_TRY(dipol_quotient_new(&quotient, basis, context));
    DPL_OWNED(dpl_finite_points) result = DPL_NEW(dpl_finite_points, 1);
    *result = (dpl_finite_points){.variables = variables, .degree = quotient->degree};
    DPL_CLEANUP(search_clear)
    search state = {.points = result,
                    .point = _fmpz_vec_init((slong)variables + 1),
                    .session =
                        dpl_session_start(&(dipol_groebner_options){.certify = true}, context)};
    if (quotient->degree)
        DPL_TRY(dpl_extension_suits_flat_basis(basis->ring->domain)
                    ? visit_primes(&state, basis)
                    : visit(&state, quotient, variables));
    *points = DPL_TAKE(result);
    return DIPOL_OK;
}

void dpl_finite_points_free(dpl_finite_points *points) {
    if (!points)
        return;
    for (size_t i = 0; i < points->count * points->variables; i++)
        fmpz_clear(points->coordinates + i);
    dpl_free(points->coordinates);
    dpl_free(points->multiplicities);
    dpl_free(points);
}
