/* DIRMPG for every variable. With finitely many zeros the polynomial is the first linear dependency
 * among the normal forms of the variable's powers (Buchberger 1985, method 6.11). Otherwise there
 * may be none, so that search need not end, and the other variables are eliminated instead. */
#include "zerodim/splitting.h"

/* In a smaller field a random value is too often a root. */
enum { LARGE_FIELD_BITS = 28 };

static bool leads_with_power(const dipol_polys *basis, size_t variable) {
    for (size_t i = 0; i < basis->count; i++) {
        const uint32_t *lead = basis->items[i]->exponents;
        if (dpl_exponents_degree(lead, basis->ring->variables) == lead[variable])
            return true;
    }
    return false;
}

/* A variable that takes a random value at some zero very probably takes infinitely many. */
static dipol_status takes_random_value(bool *takes, const dipol_polys *basis, size_t variable,
                                       dpl_session *session) {
    const fmpz *characteristic = basis->ring->domain->characteristic;
    *takes = false;
    if (session->options.certify ||
        (!fmpz_is_zero(characteristic) && fmpz_bits(characteristic) <= LARGE_FIELD_BITS))
        return DIPOL_OK;
    uint64_t hash = dpl_polys_hash(dpl_hash(session->context->seed, variable), basis);
    DPL_OWNED(dipol_poly) value = dpl_poly_new_si(basis->ring, (slong)(hash >> 32));
    DPL_OWNED(dipol_polys) section = dipol_polys_copy(basis);
    for (size_t i = 0; i < section->count; i++)
        DPL_TRY(dipol_poly_substitute(section->items[i], section->items[i], variable, value,
                                      session->context));
    DPL_OWNED(dipol_polys) leading = NULL;
    DPL_TRY(dipol_groebner_leading_monomials(&leading, NULL, section, &session->options,
                                             session->context));
    *takes = !dpl_polys_has_unit(leading);
    if (*takes)
        session->certainty = DIPOL_PROBABLE;
    return DIPOL_OK;
}

/* Leaves `poly` alone if the elimination ideal is 0. */
static dipol_status eliminate_others(dipol_poly *poly, const dipol_polys *basis, size_t variable,
                                     dpl_session *session) {
    const dipol_ring *ring = basis->ring;
    size_t last = ring->variables - 1;
    DPL_SCRATCH const char **names = DPL_NEW(const char *, ring->variables);
    for (size_t v = 0; v < last; v++)
        names[v] = ring->names[v + (v >= variable)];
    names[last] = ring->names[variable];
    DPL_OWNED(dipol_ring) moved = NULL;
    DPL_OWNED(dipol_ring) blocks = NULL;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_OWNED(dipol_polys) eliminated = NULL;
    DPL_TRY(dipol_ring_new(&moved, ring->domain, names, ring->variables, DIPOL_GREVLEX,
                           session->context));
    DPL_TRY(dipol_ring_new_blocks(&blocks, moved, (dipol_order[]){DIPOL_GREVLEX, DIPOL_GREVLEX},
                                  (size_t[]){last, 1}, 2, session->context));
    DPL_TRY(dipol_polys_convert(&generators, basis, blocks, session->context));
    DPL_TRY(dpl_session_basis(&eliminated, generators, session));
    const dipol_poly *found = dpl_find_univariate(eliminated, last);
    return found ? dipol_poly_convert(poly, found, ring, session->context) : DIPOL_OK;
}

static dipol_status by_elimination(dipol_polys *univariate, const dipol_polys *basis,
                                   dpl_session *session) {
    for (size_t v = 0; v < basis->ring->variables; v++) {
        const dipol_poly *known = dpl_find_univariate(basis, v);
        dpl_polys_push(univariate, known ? dipol_poly_copy(known) : dipol_poly_new(basis->ring));
        if (known || !leads_with_power(basis, v))
            continue;
        bool unbounded;
        DPL_TRY(takes_random_value(&unbounded, basis, v, session));
        if (!unbounded)
            DPL_TRY(eliminate_others(univariate->items[v], basis, v, session));
    }
    return DIPOL_OK;
}

dipol_status dipol_bgk_univariate_polynomials(dipol_polys **univariate, dipol_certainty *certainty,
                                              const dipol_polys *generators,
                                              const dipol_groebner_options *options,
                                              dipol_context *context) {
    *univariate = NULL;
    dpl_session session = dpl_session_start(options, context);
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_session_working_basis(&basis, generators, &session));
    bool finite = dpl_staircase_is_finite(basis) && !dpl_polys_has_unit(basis);
    if (!finite && !dpl_ring_has_order(basis->ring, DIPOL_GREVLEX)) {
        /* Elimination that starts from a lex basis can take very long. */
        DPL_OWNED(dipol_ring) graded = dipol_ring_new_ordered(generators->ring, DIPOL_GREVLEX);
        DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(generators, graded);
        dipol_polys_free(basis);
        DPL_TRY(dpl_session_working_basis(&basis, reordered, &session));
    }
    dpl_phase(context, "univariate_polynomials");
    DPL_OWNED(dipol_polys) found = dipol_polys_new(basis->ring);
    if (finite)
        DPL_TRY(dpl_append_minimal_polynomials(found, basis, &session));
    else
        DPL_TRY(by_elimination(found, basis, &session));
    if (certainty)
        *certainty = session.certainty;
    return dipol_polys_convert(univariate, found, generators->ring, context);
}
