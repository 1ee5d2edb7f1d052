/* Prime decomposition in dimension zero.
 *
 * If the minimal polynomial of an element is reducible, its factors split the ideal. If it is
 * irreducible and has the degree of the algebra, the algebra is a field. Elements are tried until
 * one of the two happens: the variables, then linear forms. Over GF(p) there may be no form that
 * generates the algebra, but at least half of all its elements decide the matter. */
#include "zerodim/maximal_ideals.h"

#include "extension/extension.h"
#include "parametric/extension_basis.h"
#include "zerodim/rur_ideal.h"
#include "zerodim/specialise.h"
#include "zerodim/splitting.h"

enum {
    PATIENCE = 12,     /* linear forms, before a probe is dropped or the field is given up */
    PROBE_BOUND = 1000 /* on the values of the parameters */
};

static dipol_poly *random_element(const dipol_quotient *quotient, size_t attempt) {
    dpl_random random = {attempt};
    dipol_poly *element = dipol_poly_new(quotient->ring);
    DPL_LOCAL(fmpz, size);
    DPL_LOCAL(fmpz, index);
    dpl_galois_field_size(size, quotient->ring->domain);
    for (size_t i = quotient->degree; i--;) {
        fmpz_set_ui(index, dpl_random_next(&random) >> 2);
        fmpz_mod(index, index, size);
        dpl_coeff_set_element(dpl_poly_push(element, quotient->monomials->items[i]->exponents),
                              index, quotient->ring->domain);
    }
    dpl_poly_normalise(element);
    return element;
}

/* Attempts below the number of variables are the variables, from the lowest. */
static dipol_poly *trial_element(size_t *variable, const dipol_quotient *quotient, size_t attempt) {
    const dipol_ring *ring = quotient->ring;
    *variable = attempt < ring->variables ? ring->variables - 1 - attempt : 0;
    if (attempt < ring->variables)
        return dpl_poly_new_variable(ring, *variable);
    return dpl_domain_is_galois_field(ring->domain)
               ? random_element(quotient, attempt)
               : dpl_trial_form(ring, attempt - ring->variables);
}

/* Over Q(a, ...), the algebra at integer values of the parameters; else NULL. It shows cheaply
 * which elements cannot split. If it is a field, so is the algebra itself: its ring over the local
 * ring of the point is then regular, and so a domain. */
static dipol_status new_probe(dipol_quotient **probe, const dipol_polys *basis,
                              dipol_context *context) {
    const dipol_domain *domain = basis->ring->domain;
    if (!domain->parameter_count || !fmpz_is_zero(domain->characteristic))
        return DIPOL_OK;
    DPL_OWNED(dipol_domain) constants = dpl_domain_constants(domain);
    DPL_OWNED(dipol_ring) ring = dpl_ring_new_over(basis->ring, constants);
    dpl_random random = {dpl_polys_hash(0, basis)};
    DPL_OWNED(dipol_polys) image = dpl_specialise_randomly(basis, PROBE_BOUND, &random, ring);
    return image ? dipol_quotient_new(probe, image, context) : DIPOL_OK;
}

dipol_status dpl_probe_maximal(bool *maximal, const dipol_polys *basis, dpl_session *session) {
    DPL_OWNED(dipol_quotient) probe = NULL;
    DPL_OWNED(dpl_pieces) primes = NULL;
    DPL_TRY(new_probe(&probe, basis, session->context));
    if (probe)
        DPL_TRY(dpl_maximal_ideals(&primes, probe->basis, &session->options, session->context));
    *maximal = primes && primes->count == 1 && primes->items[0].degree == probe->degree;
    if (*maximal)
        session->certainty = DPL_MIN(session->certainty, primes->certainty);
    return DIPOL_OK;
}

static dipol_status try_element(dpl_splitting **splitting, dipol_quotient *quotient, size_t attempt,
                                dpl_session *session) {
    size_t variable;
    DPL_OWNED(dipol_poly) element = trial_element(&variable, quotient, attempt);
    return dpl_splitting_new(splitting, quotient, element, variable, session);
}

/* Advances `*attempt` to an element that splits the algebra. `*splitting` is NULL for a field. */
static dipol_status find_splitting(dpl_splitting **splitting, size_t *attempt,
                                   dipol_quotient *quotient, dipol_quotient *probe,
                                   dpl_session *session) {
    const dipol_ring *ring = quotient->ring;
    bool imperfect = ring->domain->parameter_count && !fmpz_is_zero(ring->domain->characteristic);
    for (;; ++*attempt) {
        bool patient = *attempt < ring->variables + PATIENCE;
        if (imperfect && !patient)
            return dpl_fail(session->context, DIPOL_ERROR_UNSUPPORTED,
                            "no linear form generates an inseparable extension of the field");
        if (*attempt < ring->variables &&
            dpl_quotient_eliminates(quotient, ring->variables - 1 - *attempt))
            continue;
        DPL_OWNED(dpl_splitting) tried = NULL;
        if (probe && patient)
            DPL_TRY(try_element(&tried, probe, *attempt, session));
        if (!tried || !dpl_splitting_is_trivial(tried)) {
            dpl_splitting_free(DPL_TAKE(tried));
            DPL_TRY(try_element(&tried, quotient, *attempt, session));
        }
        if (!dpl_splitting_is_trivial(tried)) {
            *splitting = DPL_TAKE(tried);
            return DIPOL_OK;
        }
        if (dpl_splitting_factor_degree(tried, 0) == quotient->degree)
            return DIPOL_OK;
    }
}

/* The algebra holds a field of degree `subfield`, and the variables before `attempt` do not split
 * it. */
static dipol_status split(dpl_pieces *primes, const dipol_polys *basis, size_t subfield,
                          size_t attempt, dpl_session *session) {
    DPL_OWNED(dipol_quotient) quotient = NULL;
    DPL_OWNED(dipol_quotient) probe = NULL;
    DPL_OWNED(dpl_splitting) splitting = NULL;
    DPL_TRY(dipol_quotient_new(&quotient, basis, session->context));
    if (quotient->degree > subfield) {
        DPL_TRY(new_probe(&probe, quotient->basis, session->context));
        DPL_TRY(find_splitting(&splitting, &attempt, quotient, probe, session));
    }
    if (!splitting)
        dpl_pieces_push(primes, dipol_polys_copy(basis), quotient->degree);
    for (size_t i = 0; splitting && i < splitting->factors->bases->count; i++) {
        DPL_OWNED(dipol_polys) branch = NULL;
        DPL_TRY(dpl_splitting_branch(&branch, splitting, i, session));
        DPL_TRY(split(primes, branch, dpl_splitting_factor_degree(splitting, i),
                      DPL_MIN(attempt + 1, basis->ring->variables), session));
    }
    return DIPOL_OK;
}

static dipol_status split_eliminant(dpl_pieces *primes, const dpl_rur *rur,
                                    const dipol_polys *basis, dipol_context *context) {
    dpl_phase(context, "components");
    DPL_OWNED(dipol_poly) eliminant = dpl_poly_from_dense(basis->ring, 0, rur->eliminant);
    DPL_OWNED(dipol_factors) factors = NULL;
    DPL_TRY(dipol_poly_factor(&factors, eliminant, context));
    DPL_LOCAL(fmpz_poly, factor);
    for (size_t i = 0; i < factors->bases->count; i++) {
        dpl_progress(context, i, factors->bases->count);
        dpl_poly_to_dense(factor, factors->bases->items[i], 0);
        size_t degree = (size_t)fmpz_poly_degree(factor);
        dipol_polys *prime;
        if (degree == rur->degree)
            prime = dipol_polys_copy(basis);
        else
            DPL_TRY(dpl_rur_ideal(&prime, rur, factor, basis->ring, context));
        dpl_pieces_push(primes, prime, degree);
    }
    return DIPOL_OK;
}

/* The algebra is the same when the generator counts as a variable. */
static dipol_status split_flat(dpl_pieces *primes, const dipol_polys *basis, dpl_session *session) {
    DPL_OWNED(dipol_polys) flat = NULL;
    DPL_OWNED(dpl_pieces) pieces = NULL;
    DPL_TRY(dpl_extension_flatten(&flat, basis, session->context));
    DPL_TRY(dpl_maximal_ideals(&pieces, flat, &session->options, session->context));
    session->certainty = DPL_MIN(session->certainty, pieces->certainty);
    for (size_t i = 0; i < pieces->count; i++) {
        dipol_polys *prime;
        DPL_TRY(
            dpl_extension_restore(&prime, pieces->items[i].basis, basis->ring, session->context));
        dpl_pieces_push(primes, prime,
                        pieces->items[i].degree / basis->ring->domain->extension->degree);
    }
    return DIPOL_OK;
}

dipol_status dpl_maximal_ideals(dpl_pieces **primes, const dipol_polys *basis,
                                const dipol_groebner_options *options, dipol_context *context) {
    *primes = NULL;
    dpl_session session = dpl_session_start(options, context);
    size_t degree;
    DPL_TRY(dpl_basis_degree(&degree, basis, context));
    DPL_OWNED(dpl_pieces) result = dpl_pieces_new();
    DPL_OWNED(dpl_rur) rur = NULL;
    DPL_TRY(dpl_parametrise_basis(&rur, basis, degree, &session));
    if (rur)
        DPL_TRY(split_eliminant(result, rur, basis, context));
    else if (degree > 1 && dpl_extension_suits_flat_basis(basis->ring->domain))
        DPL_TRY(split_flat(result, basis, &session));
    else if (degree)
        DPL_TRY(split(result, basis, 1, 0, &session));
    dpl_pieces_sort(result);
    result->certainty = session.certainty;
    *primes = DPL_TAKE(result);
    return DIPOL_OK;
}
