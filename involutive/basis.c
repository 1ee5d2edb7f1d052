/* The minimal involutive basis: a Gröbner basis by the chosen algorithm, brought to the one form
 * that does not depend on the algorithm. */
#include "algorithms/algorithms.h"
#include "groebner_options.h"
#include "monomial_completion.h"

/* Sets the terms of a cone that is the prolongation of another. Few terms of a product by a low
 * variable need reduction, so the lowest that fits is taken. */
static dipol_status prolong_parent(dpl_cones *cones, dpl_cone *cone, dipol_context *context) {
    for (size_t v = cones->variables; v-- > 0;) {
        if (!dpl_monomial_exponent(cones->table, cone->lead, v))
            continue;
        const dpl_cone *parent =
            dpl_cones_find(cones, dpl_monomial_quotient(cones->table, cone->lead, cones->units[v]));
        if (!parent)
            continue;
        dpl_engine_load(cones->engine, parent->terms, cones->units[v]);
        dpl_engine_keep_lead(cones->engine);
        return dpl_engine_reduce(&cone->terms, cones->engine, dpl_cones_search(cones),
                                 DPL_REDUCE_FULL, context);
    }
    return dpl_fail(context, DIPOL_ERROR_INTERNAL, "a completed monomial has no parent");
}

/* Gives each monomial of the minimal completion its polynomial: the element of the Gröbner basis
 * if there is one, or else a prolongation. Going upwards, a tail meets only finished reducers. */
static dipol_status complete_groebner_basis(dipol_polys **basis, const dipol_polys *groebner,
                                            const dipol_division *division,
                                            dipol_context *context) {
    dpl_phase(context, "involutive_completion");
    DPL_OWNED(dpl_cones) cones = dpl_cones_new(groebner->ring, division);
    DPL_TRY(dpl_complete_monomials(cones, groebner, context));
    size_t used = 0;
    for (size_t i = 0; i < groebner->count; i++) {
        const dipol_poly *poly = groebner->items[i];
        dpl_cone *cone = dpl_cones_find(cones, dpl_monomial_intern(cones->table, poly->exponents));
        if (cone)
            cone->terms = dpl_terms_from_poly(poly, DIPOL_MODE_RING, cones->table);
        used += cone != NULL;
    }
    dpl_count(context, "involutive_dropped", groebner->count - used);
    dpl_count(context, "involutive_added", cones->count - used);

    DPL_SCRATCH dpl_cone **sorted = dpl_cones_increasing(cones);
    for (size_t i = 0; i < cones->count; i++) {
        dpl_progress(context, i, cones->count);
        dpl_count_maximum(context, "involutive_degree",
                          dpl_monomial_degree(cones->table, sorted[i]->lead));
        DPL_TRY(sorted[i]->terms ? dpl_engine_reduce_tail(&sorted[i]->terms, cones->engine,
                                                          dpl_cones_search(cones), context)
                                 : prolong_parent(cones, sorted[i], context));
    }
    *basis = dpl_cones_to_polys(cones);
    return DIPOL_OK;
}

/* Pommaret division is not noetherian, so the papers' algorithms need care to end. Whether there is
 * a finite basis is settled first; only a refusal rests on that. In a graded order they then end.
 * In others infinitely many prolongations may come before a polynomial that waits, so they run with
 * Janet division: a finite Pommaret basis is the minimal Janet basis. */
static dipol_status run_textbook(dipol_polys **groebner, const dipol_polys *generators,
                                 dipol_involutive_options options, dipol_context *context) {
    if (options.division == dipol_division_pommaret()) {
        DPL_OWNED(dipol_polys) leads = NULL;
        dipol_certainty certainty;
        dipol_groebner_options quick = {.certify = options.certify};
        DPL_TRY(dipol_groebner_leading_monomials(&leads, &certainty, generators, &quick, context));
        DPL_TRY(dpl_check_pommaret(leads, certainty, context));
        if (!dpl_ring_is_graded(generators->ring))
            options.division = dipol_division_janet();
    }
    return dpl_run_involutive_algorithm(groebner, generators, &options, context);
}

dipol_status dipol_involutive_basis(dipol_polys **basis, dipol_certainty *certainty,
                                    const dipol_polys *generators,
                                    const dipol_involutive_options *options,
                                    dipol_context *context) {
    *basis = NULL;
    dipol_involutive_options chosen = dpl_involutive_options_resolve(options);
    dipol_certainty found = DIPOL_PROVED;
    DPL_OWNED(dipol_polys) groebner = NULL;
    if (chosen.algorithm == DIPOL_INVOLUTIVE_AUTO) {
        dipol_groebner_options fastest = {.certify = chosen.certify};
        DPL_TRY(dipol_groebner_basis(&groebner, &found, generators, &fastest, context));
        dpl_report_involutive_counts(&(dpl_involutive_counts){0}, context);
    } else {
        DPL_TRY(run_textbook(&groebner, generators, chosen, context));
    }
    if (chosen.division == dipol_division_pommaret())
        DPL_TRY(dpl_check_pommaret(groebner, found, context));
    if (certainty)
        *certainty = found;
    return complete_groebner_basis(basis, groebner, chosen.division, context);
}

dipol_polys *dipol_involutive_groebner_part(const dipol_polys *basis) {
    size_t count;
    DPL_SCRATCH const dipol_poly **minimal = dpl_minimal_elements(&count, basis);
    dipol_polys *part = dipol_polys_new(basis->ring);
    for (size_t i = 0; i < count; i++)
        dpl_polys_push(part, dipol_poly_copy(minimal[i]));
    return part;
}
