/* The solutions of a system for generic values of its parameters.
 *
 * Where the basis specialises, the quotient algebra is a free module over the parameters, so no
 * solution exists for special values only. Where the lex bases of the primes keep their leading
 * terms too, they describe all the solutions. */
#include "generic/assumptions.h"
#include "generic/triangular.h"
#include "operations/operations.h"
#include "staircase.h"
#include "zerodim/decomposition.h"

/* Up to this many solutions the flat lex basis is cheap. */
enum { SMALL_DEGREE = 8 };

typedef struct {
    dipol_polys *basis;
    dipol_triangular *form;
    size_t size, multiplicity;
} component;

struct dipol_generic {
    long dimension;
    size_t degree, distinct, count;
    component *components;
    dipol_polys *assumptions;
    dipol_certainty certainty;
};

DPL_DEFINE_OWNED(dipol_generic)

void dipol_generic_free(dipol_generic *solutions) {
    if (!solutions)
        return;
    for (size_t i = 0; i < solutions->count; i++) {
        dipol_polys_free(solutions->components[i].basis);
        dipol_triangular_free(solutions->components[i].form);
    }
    dipol_polys_free(solutions->assumptions);
    dpl_free(solutions->components);
    dpl_free(solutions);
}

/* The number of distinct zeros of a maximal ideal, from its lex basis. In characteristic p an
 * equation in x^p has p times fewer roots than its degree. */
static size_t separable_degree(const dipol_polys *basis) {
    const dipol_ring *ring = basis->ring;
    const fmpz *characteristic = ring->domain->characteristic;
    ulong p = fmpz_abs_fits_ui(characteristic) ? fmpz_get_ui(characteristic) : 0;
    size_t product = 1;
    for (size_t i = 0; i < basis->count; i++) {
        const dipol_poly *poly = basis->items[i];
        size_t variable = ring->variables - 1 - i;
        ulong roots = poly->exponents[variable], stride = roots;
        for (size_t term = 0; term < poly->length; term++)
            stride = n_gcd(stride, dpl_poly_monomial(poly, term)[variable]);
        for (; p && stride % p == 0; stride /= p)
            roots /= p;
        product *= roots;
    }
    return product;
}

/* `prime` may have a helper variable before those of `ring`, whose equation is dropped. */
static dipol_status add_component(dipol_generic *solutions, const dipol_polys *prime,
                                  size_t primary_degree, const dipol_ring *ring,
                                  dpl_session *session) {
    DPL_OWNED(dipol_ring) lex = dipol_ring_new_ordered(prime->ring, DIPOL_LEX);
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(prime, lex);
    /* Without parameters the change of order can be made modulo primes. */
    DPL_TRY(ring->domain->parameter_count
                ? dipol_groebner_change_order(&basis, prime, lex, session->context)
                : dpl_session_basis(&basis, reordered, session));
    DPL_TRY(dpl_assume_leading(solutions->assumptions, basis, session->context));
    if (basis->count > ring->variables)
        dipol_poly_free(basis->items[--basis->count]);

    DPL_OWNED(dipol_ring) own = dipol_ring_new_ordered(ring, DIPOL_LEX);
    component *next = &solutions->components[solutions->count++];
    DPL_TRY(dipol_polys_convert(&next->basis, basis, own, session->context));
    DPL_TRY(dpl_triangular_from_lex(&next->form, next->basis, ring, session->certainty,
                                    session->context));
    next->size = separable_degree(next->basis);
    next->multiplicity = primary_degree / next->size;
    solutions->distinct += next->size;
    solutions->degree += primary_degree;
    return DIPOL_OK;
}

/* A maximal ideal either holds a denominator and is left out, or has their inverse as a further
 * coordinate, whose leading coefficient shows where one of them comes to vanish. */
static dipol_status add_unless_excluded(dipol_generic *solutions, const dipol_polys *prime,
                                        size_t primary_degree, const dipol_polys *denominators,
                                        const dipol_ring *ring, dpl_session *session) {
    if (!denominators)
        return add_component(solutions, prime, primary_degree, ring, session);
    DPL_OWNED(dipol_polys) system = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_with_inverse(&system, prime, denominators, session->context));
    DPL_TRY(dpl_session_basis(&basis, system, session));
    return dpl_polys_has_unit(basis)
               ? dpl_assume_leading(solutions->assumptions, prime, session->context)
               : add_component(solutions, basis, primary_degree, ring, session);
}

static dipol_status add_components(dipol_generic *solutions, const dipol_polys *system,
                                   const dipol_polys *basis, const dipol_polys *denominators,
                                   const dipol_ring *ring, dpl_session *session) {
    DPL_OWNED(dpl_pieces) primes = NULL;
    DPL_OWNED(dpl_pieces) primaries = NULL;
    DPL_TRY(dpl_primes_above(&primes, system, basis, session));
    DPL_TRY(dpl_primary_ideals(&primaries, primes, system, basis, session));
    session->certainty = DPL_MIN(session->certainty, primaries->certainty);
    solutions->components = DPL_NEW(component, primes->count);
    for (size_t i = 0; i < primes->count; i++)
        DPL_TRY(add_unless_excluded(solutions, primes->items[i].basis, primaries->items[i].degree,
                                    denominators, ring, session));
    if (!solutions->count)
        solutions->dimension = -1;
    return DIPOL_OK;
}

/* The system to decompose, in grevlex. The inverse of the denominators makes its flat basis far
 * larger, so it joins only if they may remove infinitely many zeros. Then they become NULL. */
static dipol_status choose_system(dipol_polys **system, const dipol_polys **denominators,
                                  const dipol_polys *equations, dpl_session *session) {
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(equations->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) graded = dpl_polys_reordered(equations, ring);
    DPL_OWNED(dipol_polys) basis = NULL;
    if (*denominators)
        DPL_TRY(dpl_session_basis(&basis, graded, session));
    if (basis && !dpl_staircase_is_finite(basis))
        return dpl_with_inverse(system, equations, DPL_TAKE(*denominators), session->context);
    *system = DPL_TAKE(graded);
    return DIPOL_OK;
}

/* A basis in any order will do. Where that in grevlex asks for more than the components did, the
 * one in lex may ask for less. */
static dipol_status complete_assumptions(dipol_generic *solutions, const dipol_polys *system,
                                         const dipol_polys *basis, const dipol_polys *flat,
                                         dpl_session *session) {
    DPL_OWNED(dipol_polys) other = dipol_polys_copy(solutions->assumptions);
    DPL_TRY(dpl_assume_stable(solutions->assumptions, system, basis, flat, session));
    if (solutions->assumptions->count == other->count || solutions->dimension != 0 ||
        solutions->degree > SMALL_DEGREE)
        return DIPOL_OK;
    DPL_OWNED(dipol_ring) lex = dipol_ring_new_ordered(system->ring, DIPOL_LEX);
    DPL_TRY(dpl_assume_stable_in(other, system, lex, session));
    if (other->count < solutions->assumptions->count) {
        dipol_polys_free(solutions->assumptions);
        solutions->assumptions = DPL_TAKE(other);
    }
    return DIPOL_OK;
}

dipol_status dipol_generic_solve(dipol_generic **solutions, const dipol_polys *equations,
                                 const dipol_polys *denominators,
                                 const dipol_groebner_options *options, dipol_context *context) {
    *solutions = NULL;
    const dipol_ring *ring = equations->ring;
    if (!dpl_domain_symbol_count(ring->domain))
        return dpl_fail(context, DIPOL_ERROR_INPUT, "the equations have no parameters");
    DPL_TRY(dpl_check_denominators(denominators, ring, context));
    if (denominators && !denominators->count)
        denominators = NULL;

    dpl_session session = dpl_session_start(options, context);
    DPL_OWNED(dipol_generic) result = DPL_NEW(dipol_generic, 1);
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_polys) system = NULL;
    DPL_OWNED(dipol_polys) flat = NULL;
    DPL_TRY(dpl_assumptions_new(&result->assumptions, ring, context));
    if (denominators)
        DPL_TRY(dpl_assume_defined(result->assumptions, denominators, context));
    DPL_TRY(choose_system(&system, &denominators, equations, &session));
    DPL_TRY(dpl_generic_bases(&basis, &flat, system, &session));
    DPL_TRY(dipol_basis_dimension(&result->dimension, basis, context));
    if (result->dimension == 0)
        DPL_TRY(add_components(result, system, basis, denominators, ring, &session));
    DPL_TRY(complete_assumptions(result, system, basis, flat, &session));
    result->certainty = session.certainty;
    *solutions = DPL_TAKE(result);
    return DIPOL_OK;
}

dipol_certainty dipol_generic_certainty(const dipol_generic *solutions) {
    return solutions->certainty;
}

long dipol_generic_dimension(const dipol_generic *solutions) {
    return solutions->dimension;
}

size_t dipol_generic_degree(const dipol_generic *solutions) {
    return solutions->degree;
}

size_t dipol_generic_distinct(const dipol_generic *solutions) {
    return solutions->distinct;
}

const dipol_polys *dipol_generic_assumptions(const dipol_generic *solutions) {
    return solutions->assumptions;
}

size_t dipol_generic_count(const dipol_generic *solutions) {
    return solutions->count;
}

const dipol_triangular *dipol_generic_component(const dipol_generic *solutions, size_t index) {
    return index < solutions->count ? solutions->components[index].form : NULL;
}

dipol_triangular *dpl_generic_take_form(dipol_generic *solutions, size_t index) {
    return DPL_TAKE(solutions->components[index].form);
}

const dipol_polys *dipol_generic_basis(const dipol_generic *solutions, size_t index) {
    return index < solutions->count ? solutions->components[index].basis : NULL;
}

size_t dipol_generic_size(const dipol_generic *solutions, size_t index) {
    return index < solutions->count ? solutions->components[index].size : 0;
}

size_t dipol_generic_multiplicity(const dipol_generic *solutions, size_t index) {
    return index < solutions->count ? solutions->components[index].multiplicity : 0;
}
