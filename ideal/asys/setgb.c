/* SETGB, the reduction by maximal independent sets (ASYS, section 3.1).
 *
 * A basis over the rational functions in a set has the system's solutions only where its conditions
 * hold. The paper stops there, and can lose solutions. Here those at which every set fails form a
 * smaller system, which is split along its factors and reduced in the same way. */
#include "asys/asys.h"
#include "buchberger/reducer.h"
#include "generic/assumptions.h"

typedef struct {
    dipol_components *systems; /* reduced bases: the given one, then the special ones */
    dipol_subsystems *result;
    dpl_session session;
} reduction;

/* Conditions on the system's own parameters alone become constants, and are dropped. */
static dipol_status find_generic_basis(dpl_subsystem *subsystem, const dipol_polys *generators,
                                       dpl_session *session) {
    dipol_context *context = session->context;
    DPL_OWNED(dipol_polys) flat = NULL;
    DPL_OWNED(dipol_polys) assumed = NULL;
    DPL_OWNED(dipol_polys) converted = NULL;
    DPL_TRY(dpl_generic_bases(&subsystem->basis, &flat, generators, session));
    DPL_TRY(dpl_assumptions_new(&assumed, generators->ring, context));
    DPL_TRY(dpl_assume_stable(assumed, generators, subsystem->basis, flat, session));
    DPL_TRY(dipol_polys_convert(&converted, assumed, subsystem->conditions->ring, context));
    for (size_t i = 0; i < converted->count; i++)
        DPL_TRY(dpl_polys_add_factors(subsystem->conditions, converted->items[i], context));
    return DIPOL_OK;
}

/* Appends to `failures` the polynomial that vanishes where the new subsystem does not hold. */
static dipol_status reduce_by_set(dipol_polys *failures, reduction *work, size_t index,
                                  const dipol_poly *set) {
    dipol_context *context = work->session.context;
    DPL_SCRATCH dpl_rank *ranks = DPL_NEW(dpl_rank, set->ring->variables);
    for (size_t v = 0; v < set->ring->variables; v++)
        ranks[v] = set->exponents[v] ? DPL_LOW : DPL_HIGH;
    dpl_subsystem *added = dpl_subsystems_push(work->result, ranks);
    added->special = index > 0;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(dpl_subsystem_ring(&ring, set->ring, ranks, DIPOL_LEX, context));
    DPL_TRY(dipol_polys_convert(&generators, work->systems->items[index].basis, ring, context));
    DPL_TRY(dpl_poly_is_constant(set) ? dpl_session_basis(&added->basis, generators, &work->session)
                                      : find_generic_basis(added, generators, &work->session));
    DPL_OWNED(dipol_poly) product = dpl_poly_new_si(set->ring, 1);
    for (size_t i = 0; i < added->conditions->count; i++)
        DPL_TRY(dipol_poly_mul(product, product, added->conditions->items[i], context));
    dpl_polys_push(failures, DPL_TAKE(product));
    return DIPOL_OK;
}

static dipol_status add_special_systems(reduction *work, const dipol_polys *missed) {
    DPL_OWNED(dipol_components) parts = NULL;
    DPL_TRY(
        dipol_ideal_factorise(&parts, missed, NULL, &work->session.options, work->session.context));
    work->session.certainty = DPL_MIN(work->session.certainty, parts->certainty);
    for (size_t i = 0; i < parts->count; i++) {
        bool known = false;
        for (size_t k = 0; !known && k < work->systems->count; k++)
            known = dipol_polys_equal(work->systems->items[k].basis, parts->items[i].basis);
        if (!known)
            dpl_components_push(work->systems, DPL_TAKE(parts->items[i].basis), 0, 0);
    }
    return DIPOL_OK;
}

static dipol_status reduce(reduction *work, size_t index) {
    const dipol_polys *basis = work->systems->items[index].basis;
    DPL_OWNED(dipol_polys) sets = NULL;
    DPL_OWNED(dipol_polys) missed = dipol_polys_copy(basis);
    DPL_TRY(dipol_basis_independent_sets(&sets, NULL, basis, 0, work->session.context));
    /* The special systems need no more subsystems than it takes to cover them. */
    for (size_t i = 0; i < sets->count && (index == 0 || i == 0); i++)
        DPL_TRY(reduce_by_set(missed, work, index, sets->items[i]));
    return dpl_polys_has_unit(missed) ? DIPOL_OK : add_special_systems(work, missed);
}

dipol_status dipol_asys_setgb(dipol_subsystems **subsystems, const dipol_polys *generators,
                              const dipol_groebner_options *options, dipol_context *context) {
    *subsystems = NULL;
    DPL_OWNED(dipol_polys) over_field = dpl_polys_over_field(generators);
    DPL_OWNED(dipol_subsystems) result = dpl_subsystems_new(over_field->ring);
    DPL_OWNED(dipol_components) systems = dpl_components_new();
    reduction work = {systems, result, dpl_session_start(options, context)};
    dipol_polys *basis;
    DPL_TRY(dpl_quick_basis(&basis, over_field, &work.session));
    dpl_components_push(systems, basis, 0, 0);
    for (size_t i = 0; i < systems->count; i++)
        DPL_TRY(reduce(&work, i));
    result->certainty = work.session.certainty;
    *subsystems = DPL_TAKE(result);
    return DIPOL_OK;
}
