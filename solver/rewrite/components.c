/* Components of a rewritten problem over the field of its constants. What holds over that field
 * holds for each of its embeddings, so no choice is left to make. */
#include "components/components.h"
#include "requirements.h"
#include "rewrite/rewriting.h"

static bool leads_with_constants(const dipol_poly *poly, size_t unknowns) {
    return !dpl_exponents_degree(poly->exponents, unknowns);
}

/* In an order that puts the constants last, their own relations come first. */
static void drop_relations(dipol_polys *basis, size_t unknowns) {
    size_t count = 0;
    for (size_t i = 0; i < basis->count; i++)
        if (leads_with_constants(basis->items[i], unknowns))
            dipol_poly_free(basis->items[i]);
        else
            basis->items[count++] = basis->items[i];
    basis->count = count;
}

static dipol_status basis_over_constants(dipol_polys **basis, mpz_t degree,
                                         const dipol_polys *generators, dpl_inquiry *inquiry) {
    const dipol_ring *unknowns = inquiry->answer->form_ring;
    const size_t sizes[] = {unknowns->variables, generators->ring->variables - unknowns->variables};
    DPL_OWNED(dipol_ring) blocks = NULL;
    DPL_OWNED(dipol_polys) ordered = NULL;
    DPL_TRY(dipol_ring_new_blocks(&blocks, generators->ring,
                                  (dipol_order[]){DIPOL_GREVLEX, DIPOL_LEX}, sizes, 2,
                                  inquiry->context));
    DPL_TRY(dipol_polys_convert(&ordered, generators, blocks, inquiry->context));
    DPL_TRY(dpl_session_basis(basis, ordered, &inquiry->session));
    DPL_TRY(dpl_require_leading(*basis, inquiry));
    drop_relations(*basis, unknowns->variables);
    DPL_OWNED(dipol_polys) leads = dipol_polys_new(unknowns);
    for (size_t i = 0; i < (*basis)->count; i++)
        dpl_polys_push(leads, dpl_poly_new_monomial(unknowns, (*basis)->items[i]->exponents));
    return dipol_basis_degree(degree, leads, inquiry->context);
}

static dipol_status restore_infinite(const dipol_polys *generators, dpl_inquiry *inquiry) {
    dipol_answer *answer = inquiry->answer;
    DPL_OWNED(dipol_polys) whole = NULL;
    DPL_TRY(basis_over_constants(&whole, answer->degree, generators, inquiry));
    DPL_LOCAL(mpz, degree);
    for (size_t i = 0; answer->components && i < answer->components->count; i++) {
        dpl_component *component = &answer->components->items[i];
        DPL_OWNED(dipol_polys) given = DPL_TAKE(component->basis);
        DPL_TRY(basis_over_constants(&component->basis, degree, given, inquiry));
        fmpz_set_mpz(component->degree, degree);
    }
    return DIPOL_OK;
}

static void restore_finite(dipol_answer *answer, size_t shares) {
    mpz_divexact_ui(answer->degree, answer->degree, shares);
    answer->distinct /= shares;
    for (size_t i = 0; i < answer->described; i++) {
        dpl_component *component = &answer->components->items[i];
        drop_relations(component->basis, answer->form_ring->variables);
        fmpz_divexact_ui(component->degree, component->degree, shares);
        answer->descriptions[i].size /= shares;
    }
}

dipol_status dpl_restore_components(const dipol_polys *generators, const dpl_problem *problem,
                                    dpl_inquiry *inquiry) {
    const dpl_constants *constants = problem->rewriting ? &problem->rewriting->constants : NULL;
    if (!constants || !constants->count)
        return DIPOL_OK;
    const dipol_ring *ring = problem->ring;
    dipol_ring_free(DPL_TAKE(inquiry->answer->form_ring));
    DPL_TRY(dipol_ring_new(&inquiry->answer->form_ring, ring->domain,
                           (const char *const *)ring->names, ring->variables - constants->count,
                           DIPOL_GREVLEX, inquiry->context));
    if (generators)
        return restore_infinite(generators, inquiry);
    restore_finite(inquiry->answer, constants->degree);
    return DIPOL_OK;
}
