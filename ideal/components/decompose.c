/* The public decompositions in any dimension. */
#include "components/search.h"
#include "triangular_input.h"

/* The search completes its equations step by step, which a lex basis would make very long. */
static dipol_status replace_lex_basis(dipol_polys **equations, dpl_session *session) {
    DPL_OWNED(dipol_polys) lex = NULL;
    DPL_TRY(dpl_triangular_input(&lex, *equations, session->context));
    if (!lex)
        return DIPOL_OK;
    DPL_OWNED(dipol_polys) given = DPL_TAKE(*equations);
    return dpl_session_basis(equations, given, session);
}

/* In the working ring, with degrees and sorted. */
static dipol_status find(dipol_components **components, bool primes, const dipol_polys *generators,
                         const dipol_polys *denominators, size_t height_limit,
                         dpl_session *session) {
    dipol_context *context = session->context;
    DPL_OWNED(dipol_polys) equations = NULL;
    DPL_OWNED(dipol_polys) excluded = NULL;
    DPL_TRY(dpl_check_denominators(denominators, generators->ring, context));
    DPL_TRY(dpl_to_working_ring(&equations, generators, context));
    DPL_TRY(replace_lex_basis(&equations, session));
    DPL_OWNED(dipol_polys) nonzero = dipol_polys_new(equations->ring);
    if (denominators)
        DPL_TRY(dpl_to_working_ring(&excluded, denominators, context));
    for (size_t i = 0; excluded && i < excluded->count; i++)
        DPL_TRY(dpl_polys_add_factors(nonzero, excluded->items[i], context));

    dpl_phase(context, "components");
    DPL_OWNED(dpl_factor_cache) cache = dpl_factor_cache_new();
    DPL_OWNED(dipol_components) found = NULL;
    DPL_TRY(dpl_search_run(&found, equations, nonzero, height_limit,
                           &(dpl_search){.primes = primes, .session = session, .cache = cache}));
    DPL_LOCAL(mpz, degree);
    for (size_t i = 0; i < found->count; i++) {
        DPL_TRY(dipol_basis_degree(degree, found->items[i].basis, context));
        fmpz_set_mpz(found->items[i].degree, degree);
    }
    dpl_components_sort(found);
    *components = DPL_TAKE(found);
    return DIPOL_OK;
}

dipol_status dpl_minimal_primes(dipol_components **primes, const dipol_polys *generators,
                                size_t height_limit, dpl_session *session) {
    *primes = NULL;
    return find(primes, true, generators, NULL, height_limit, session);
}

static dipol_status decompose(dipol_components **components, bool primes,
                              const dipol_polys *generators, const dipol_polys *denominators,
                              dpl_session session) {
    *components = NULL;
    DPL_OWNED(dipol_components) found = NULL;
    DPL_TRY(find(&found, primes, generators, denominators, SIZE_MAX, &session));
    for (size_t i = 0; i < found->count; i++) {
        DPL_OWNED(dipol_polys) working = DPL_TAKE(found->items[i].basis);
        DPL_TRY(dpl_from_working_ring(&found->items[i].basis, working, generators->ring, &session));
    }
    found->certainty = session.certainty;
    found->is_all_primes = primes && (!denominators || !denominators->count);
    *components = DPL_TAKE(found);
    return DIPOL_OK;
}

dipol_status dipol_ideal_primes(dipol_components **components, const dipol_polys *generators,
                                const dipol_polys *denominators,
                                const dipol_groebner_options *options, dipol_context *context) {
    return decompose(components, true, generators, denominators,
                     dpl_session_start(options, context));
}

dipol_status dipol_ideal_factorise(dipol_components **components, const dipol_polys *generators,
                                   const dipol_polys *denominators,
                                   const dipol_groebner_options *options, dipol_context *context) {
    return decompose(components, false, generators, denominators,
                     dpl_session_start(options, context));
}

dipol_status dipol_ideal_radical(dipol_polys **radical, dipol_certainty *certainty,
                                 const dipol_polys *generators,
                                 const dipol_groebner_options *options, dipol_context *context) {
    *radical = NULL;
    dpl_session session = dpl_session_start(options, context);
    DPL_OWNED(dipol_polys) working = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_components) primes = NULL;
    DPL_TRY(dpl_to_working_ring(&working, generators, context));
    DPL_TRY(dpl_minimal_primes(&primes, working, SIZE_MAX, &session));
    /* Many points are slow to intersect, and have a method of their own. */
    if (primes->count > 1 && primes->items[0].dimension == 0)
        return dipol_zerodim_radical(radical, certainty, generators, options, context);
    DPL_TRY(dpl_intersect_all(&basis, primes, working->ring, &session));
    DPL_TRY(dpl_from_working_ring(radical, basis, generators->ring, &session));
    dpl_report_certainty(certainty, &session);
    return DIPOL_OK;
}
