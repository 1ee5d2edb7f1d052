/* The choice of a route from the equations to a parametrisation. */
#include "certify/certify.h"
#include "certify/rur_proof.h"
#include "solve/sizes.h"
#include "solve/solutions.h"
#include "solve/substitution.h"
#include "triangular_input.h"
#include "zerodim/exact_rur.h"

enum { TINY_BEZOUT = 32, TINY_HEIGHT = 1024, TINY_TERMS = 48, TINY_VARIABLES = 6 };
enum { SMALL_BEZOUT = 256, SMALL_SUBSTITUTION = 1 << 21 };

static dipol_status from_basis(dipol_solutions *solutions, dpl_finite_points **points,
                               const dipol_polys *basis, dipol_context *context) {
    DPL_TRY(dipol_basis_dimension(&solutions->dimension, basis, context));
    if (solutions->dimension != 0)
        return DIPOL_OK;
    if (dpl_domain_is_finite(basis->ring->domain))
        return dpl_finite_points_new(points, basis, context);
    DPL_OWNED(dpl_rur) rur = NULL;
    DPL_TRY(dpl_exact_rur(&rur, basis, context));
    solutions->origin = dpl_origin_new(DPL_TAKE(rur), solutions->certainty == DIPOL_PROVED);
    return DIPOL_OK;
}

/* A triangular form is the basis for exact arithmetic. For the modular route over Q it only gives
 * better generators. */
static dipol_status use_triangular_input(dipol_polys **basis, dipol_polys **generators,
                                         const dipol_groebner_options *options,
                                         dipol_context *context) {
    DPL_TRY(dpl_triangular_input(basis, *generators, context));
    if (!*basis || options->certify || options->algorithm != DIPOL_GROEBNER_AUTO ||
        !dpl_domain_is_rational((*basis)->ring->domain))
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) lex = DPL_TAKE(*basis);
    DPL_OWNED(dipol_polys) given = DPL_TAKE(*generators);
    dipol_certainty certainty; /* the modular route is probable anyway */
    return dpl_basis_from_triangular(generators, &certainty, lex, given->ring, false, context);
}

/* Whether proving the modular route's result takes next to no time: any proof for a tiny system,
 * and for a small one that by substitution and a prime. `rur` is NULL if there is no solution. */
static dipol_status proof_is_cheap(bool *cheap, const dpl_rur *rur, const dipol_polys *generators,
                                   dipol_context *context) {
    dpl_sizes sizes = dpl_sizes_of(generators);
    *cheap = sizes.bezout <= TINY_BEZOUT && sizes.height <= TINY_HEIGHT &&
             sizes.terms <= TINY_TERMS && generators->ring->variables <= TINY_VARIABLES;
    if (*cheap || !rur || sizes.bezout > SMALL_BEZOUT ||
        rur->degree != (size_t)fmpz_poly_degree(rur->eliminant))
        return DIPOL_OK;
    double bits = (double)rur->degree * (double)FLINT_ABS(fmpz_poly_max_bits(rur->eliminant));
    if (sizes.terms * sizes.degree * sizes.degree * bits > SMALL_SUBSTITUTION)
        return DIPOL_OK;
    return dpl_bound_degree_modulo_prime(cheap, rur->degree, generators, context);
}

static dipol_status find_zeros(dipol_solutions *solutions, dpl_finite_points **points,
                               const dipol_polys *equations, const dipol_groebner_options *options,
                               dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(equations->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) generators = dpl_polys_reordered(equations, ring);
    DPL_OWNED(dipol_polys) basis = NULL;
    bool finite = dpl_domain_is_finite(ring->domain);
    DPL_TRY(use_triangular_input(&basis, &generators, options, context));
    dipol_groebner_options settings = *options;
    solutions->certainty = basis ? DIPOL_PROVED : DIPOL_PROBABLE;
    if (!basis && options->algorithm == DIPOL_GROEBNER_AUTO && !(finite && options->certify)) {
        DPL_OWNED(dpl_rur) rur = NULL;
        DPL_OWNED(dipol_polys) leading = NULL;
        DPL_TRY(dpl_parametrise(&rur, &leading, &basis, generators, context));
        solutions->dimension = 0;
        if (!rur)
            DPL_TRY(dipol_basis_dimension(&solutions->dimension, leading, context));
        if (!settings.certify && !finite && solutions->dimension <= 0)
            DPL_TRY(proof_is_cheap(&settings.certify, rur, generators, context));
        bool accepted = rur != NULL;
        if (rur && settings.certify)
            DPL_TRY(dpl_prove_simple_zeros(&accepted, &basis, rur, generators, context));
        solutions->certainty = settings.certify ? DIPOL_PROVED : DIPOL_PROBABLE;
        if (accepted)
            solutions->origin = dpl_origin_new(DPL_TAKE(rur), settings.certify);
        if (accepted || (solutions->dimension != 0 && !settings.certify))
            return DIPOL_OK;
    }
    if (!basis)
        DPL_TRY(
            dipol_groebner_basis(&basis, &solutions->certainty, generators, &settings, context));
    return from_basis(solutions, points, basis, context);
}

static dipol_status any_vanishes(bool *vanishes, const dipol_polys *polys, const dpl_rur *rur,
                                 dipol_context *context) {
    DPL_LOCAL(fmpz_poly, common);
    DPL_LOCAL(fmpz_poly, rest);
    *vanishes = false;
    for (size_t i = 0; i < polys->count && !*vanishes; i++) {
        DPL_TRY(dpl_rur_split(common, rest, rur, polys->items[i], context));
        *vanishes = common->length > 1;
    }
    return DIPOL_OK;
}

dipol_status dpl_solve_algebra(dipol_solutions *solutions, dpl_finite_points **points,
                               const dipol_polys *equations, const dipol_polys *nonzero,
                               const dipol_solve_options *options, dipol_context *context) {
    dipol_groebner_options groebner = options->groebner;
    groebner.certify |= options->certify;
    /* Denominators seldom vanish at a solution, and over Q a parametrisation shows that cheaply. */
    if (!nonzero->count || dpl_domain_is_rational(equations->ring->domain)) {
        DPL_TRY(find_zeros(solutions, points, equations, &groebner, context));
        bool affected = nonzero->count && solutions->dimension > 0;
        if (solutions->origin)
            DPL_TRY(any_vanishes(&affected, nonzero, solutions->origin->rur, context));
        if (!affected)
            return DIPOL_OK;
        dpl_origin_free(DPL_TAKE(solutions->origin));
    }
    DPL_OWNED(dipol_polys) saturated = NULL;
    dipol_certainty certainty;
    DPL_TRY(dipol_ideal_exclude(&saturated, &certainty, equations, nonzero, &groebner, context));
    DPL_TRY(find_zeros(solutions, points, saturated, &groebner, context));
    if (certainty != DIPOL_PROVED)
        solutions->certainty = DIPOL_PROBABLE;
    return DIPOL_OK;
}
