/* A candidate G for the basis of I is right if it is a reduced Gröbner basis, I lies in (G), and
 * (G) lies in I. Exact reduction shows the first two. The third follows from a count of standard
 * monomials modulo a prime where that is sound (Arnold 2003), from elements of I with the same
 * leading monomials, or else from a proved basis. */
#include "certify/certify.h"
#include "buchberger/buchberger.h"
#include "certify/witnesses.h"
#include "work.h"

/* Buchberger's algorithm ends small systems before the modular route is under way. */
enum { SHORT_ATTEMPT = 3000 };

static dipol_status all_reduce_to_zero(bool *vanish, const dipol_polys *list,
                                       const dipol_polys *basis, dipol_context *context) {
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(list, basis->ring);
    DPL_OWNED(dipol_polys) remainders = NULL;
    DPL_TRY(dipol_polys_normal_forms(&remainders, reordered, basis, context));
    *vanish = true;
    for (size_t i = 0; i < remainders->count; i++)
        *vanish &= !remainders->items[i]->length;
    return DIPOL_OK;
}

/* Whether `candidate` is a Gröbner basis of an ideal that holds the generators. */
static dipol_status is_basis_above(bool *above, const dipol_polys *candidate,
                                   const dipol_polys *generators, dipol_context *context) {
    dpl_phase(context, "verification");
    DPL_TRY(all_reduce_to_zero(above, generators, candidate, context));
    return *above ? dipol_groebner_check(above, candidate, context) : DIPOL_OK;
}

static bool all_homogeneous(const dipol_polys *list) {
    for (size_t i = 0; i < list->count; i++)
        if (!dpl_poly_is_homogeneous(list->items[i]))
            return false;
    return true;
}

static bool leads_divide(const dipol_polys *divisors, const dipol_polys *multiples) {
    for (size_t i = 0; i < multiples->count; i++) {
        bool found = !multiples->items[i]->length;
        for (size_t j = 0; j < divisors->count && !found; j++)
            found = dpl_exponents_divide(divisors->items[j]->exponents,
                                         multiples->items[i]->exponents, divisors->ring->variables);
        if (!found)
            return false;
    }
    return true;
}

/* Whether a prime shows that I leaves no more standard monomials than the candidate. */
static dipol_status is_bounded_by_prime(bool *bounded, const dipol_polys *candidate,
                                        const dipol_polys *generators, dipol_context *context) {
    if (all_homogeneous(generators) && all_homogeneous(candidate)) {
        DPL_OWNED(dipol_polys) monomials = NULL;
        DPL_TRY(dpl_leading_monomials_modulo_prime(&monomials, generators, context));
        *bounded = leads_divide(monomials, candidate);
        return DIPOL_OK;
    }
    size_t degree;
    DPL_TRY(dpl_count_standard_monomials(&degree, candidate, context));
    *bounded = false;
    return degree == SIZE_MAX ? DIPOL_OK
                              : dpl_bound_degree_modulo_prime(bounded, degree, generators, context);
}

/* Monomials that are proved to lead elements of I, or NULL. Chance decides only whether they are
 * all of a basis. */
static dipol_status proved_leads(dipol_polys **monomials, const dipol_polys *generators,
                                 dipol_context *context) {
    DPL_OWNED(dipol_polys) primitive = dpl_polys_primitive(generators);
    DPL_OWNED(dpl_lifted) witnesses = NULL;
    bool members;
    *monomials = NULL;
    DPL_TRY(dpl_lift_witnesses(&witnesses, primitive, context));
    DPL_TRY(dpl_check_witnesses(&members, witnesses, context));
    *monomials = members ? DPL_TAKE(witnesses->model->monomials) : NULL;
    return DIPOL_OK;
}

dipol_status dpl_bound_degree_by_witnesses(bool *bounded, size_t degree,
                                           const dipol_polys *generators, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(generators->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(generators, ring);
    DPL_OWNED(dipol_polys) monomials = NULL;
    size_t count = SIZE_MAX;
    *bounded = false;
    DPL_TRY(proved_leads(&monomials, reordered, context));
    if (monomials)
        DPL_TRY(dpl_count_standard_monomials(&count, monomials, context));
    *bounded = count != SIZE_MAX && count <= degree;
    return DIPOL_OK;
}

/* Whether I is shown to leave no more standard monomials than the candidate. */
static dipol_status is_bounded(bool *bounded, const dipol_polys *candidate,
                               const dipol_polys *generators, dipol_context *context) {
    DPL_TRY(is_bounded_by_prime(bounded, candidate, generators, context));
    if (*bounded)
        return DIPOL_OK;
    if (dpl_ring_has_order(generators->ring, DIPOL_GREVLEX)) {
        DPL_OWNED(dipol_polys) monomials = NULL;
        DPL_TRY(proved_leads(&monomials, generators, context));
        *bounded = monomials && leads_divide(monomials, candidate);
        return DIPOL_OK;
    }
    size_t degree;
    DPL_TRY(dpl_count_standard_monomials(&degree, candidate, context));
    return degree == SIZE_MAX ? DIPOL_OK
                              : dpl_bound_degree_by_witnesses(bounded, degree, generators, context);
}

static dipol_status exact_basis(dipol_polys **basis, const dipol_polys *generators,
                                dipol_context *context) {
    return dpl_buchberger(basis, generators,
                          &(dipol_groebner_options){.strategy = DIPOL_STRATEGY_SUGAR}, context);
}

typedef struct {
    dipol_polys **basis;
    const dipol_polys *generators;
} exact_run;

static dipol_status run_exactly(void *data, dipol_context *context) {
    const exact_run *run = data;
    return exact_basis(run->basis, run->generators, context);
}

dipol_status dpl_proved_grevlex_basis(dipol_polys **basis, const dipol_polys *generators,
                                      dipol_context *context) {
    DPL_OWNED(dipol_polys) exact = NULL;
    DPL_OWNED(dipol_polys) candidate = NULL;
    bool proved;
    *basis = NULL;
    DPL_TRY(dpl_try_within(&proved, SHORT_ATTEMPT, run_exactly, &(exact_run){&exact, generators},
                           context));
    if (proved) {
        *basis = DPL_TAKE(exact);
        return DIPOL_OK;
    }
    dipol_certainty certainty;
    DPL_TRY(dipol_groebner_basis(&candidate, &certainty, generators, NULL, context));
    proved = certainty == DIPOL_PROVED;
    if (!proved) {
        DPL_TRY(is_bounded(&proved, candidate, generators, context));
        if (proved)
            DPL_TRY(is_basis_above(&proved, candidate, generators, context));
    }
    if (!proved)
        return exact_basis(basis, generators, context);
    *basis = DPL_TAKE(candidate);
    return DIPOL_OK;
}

/* Whether the candidate lies in I, given that I lies in the ideal of which it is a basis. */
static dipol_status is_inside(bool *inside, const dipol_polys *candidate,
                              const dipol_polys *generators, dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(generators->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(generators, ring);
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_proved_grevlex_basis(&basis, reordered, context));
    size_t degree, claimed;
    DPL_TRY(dpl_count_standard_monomials(&degree, basis, context));
    if (degree == SIZE_MAX)
        return all_reduce_to_zero(inside, candidate, basis, context);
    DPL_TRY(dpl_count_standard_monomials(&claimed, candidate, context));
    *inside = claimed == degree;
    return DIPOL_OK;
}

/* Whether the candidate, which has no element 0, is a Gröbner basis of the generators' ideal. If a
 * proved basis had to be computed in their ring, `*basis` is that. */
static dipol_status decide(bool *valid, dipol_polys **basis, const dipol_polys *candidate,
                           const dipol_polys *generators, dipol_context *context) {
    bool bounded;
    DPL_TRY(is_bounded(&bounded, candidate, generators, context));
    if (!bounded && dpl_ring_has_order(generators->ring, DIPOL_GREVLEX)) {
        DPL_TRY(dpl_proved_grevlex_basis(basis, generators, context));
        *valid = leads_divide(candidate, *basis);
        return *valid ? all_reduce_to_zero(valid, candidate, *basis, context) : DIPOL_OK;
    }
    DPL_TRY(is_basis_above(valid, candidate, generators, context));
    return *valid && !bounded ? is_inside(valid, candidate, generators, context) : DIPOL_OK;
}

dipol_status dpl_certified_basis(dipol_polys **basis, const dipol_polys *candidate,
                                 const dipol_polys *generators, dipol_context *context) {
    *basis = NULL;
    DPL_OWNED(dipol_polys) proved = NULL;
    DPL_OWNED(dipol_polys) primitive = dpl_polys_primitive(candidate);
    bool valid;
    DPL_TRY(decide(&valid, &proved, primitive, generators, context));
    if (proved) {
        *basis = DPL_TAKE(proved);
        return DIPOL_OK;
    }
    return valid ? dpl_reduce_basis(basis, primitive, context)
                 : exact_basis(basis, generators, context);
}

dipol_status dipol_groebner_certify(bool *valid, const dipol_polys *candidate,
                                    const dipol_polys *generators, dipol_context *context) {
    *valid = false;
    DPL_TRY(dpl_check_same_ring(candidate->ring, generators->ring, context));
    DPL_OWNED(dipol_polys) primitive = dpl_polys_primitive(candidate);
    DPL_OWNED(dipol_polys) basis = NULL;
    if (dpl_domain_is_rational(generators->ring->domain))
        return decide(valid, &basis, primitive, generators, context);
    DPL_TRY(dipol_groebner_basis(&basis, NULL, generators,
                                 &(dipol_groebner_options){.certify = true}, context));
    *valid = leads_divide(primitive, basis);
    return *valid ? all_reduce_to_zero(valid, primitive, basis, context) : DIPOL_OK;
}
