/* The list of subsystems, and UNIBAS, which intersects the ideals of their closures. */
#include "asys/asys.h"

dipol_subsystems *dpl_subsystems_new(const dipol_ring *ring) {
    dipol_subsystems *subsystems = DPL_NEW(dipol_subsystems, 1);
    subsystems->ring = dpl_ring_retain(ring);
    return subsystems;
}

void dipol_subsystems_free(dipol_subsystems *subsystems) {
    if (!subsystems)
        return;
    for (size_t i = 0; i < subsystems->count; i++) {
        dpl_free(subsystems->items[i].ranks);
        dipol_polys_free(subsystems->items[i].basis);
        dipol_polys_free(subsystems->items[i].conditions);
    }
    dpl_free(subsystems->items);
    dipol_ring_free(subsystems->ring);
    dpl_free(subsystems);
}

dpl_subsystem *dpl_subsystems_push(dipol_subsystems *subsystems, const dpl_rank *ranks) {
    DPL_RESERVE(subsystems->items, subsystems->capacity, subsystems->count + 1);
    dpl_subsystem *added = &subsystems->items[subsystems->count++];
    *added = (dpl_subsystem){dpl_duplicate(ranks, subsystems->ring->variables, sizeof *ranks),
                             .conditions = dipol_polys_new(subsystems->ring)};
    return added;
}

dipol_status dpl_subsystem_ring(dipol_ring **ring, const dipol_ring *base, const dpl_rank *ranks,
                                dipol_order order, dipol_context *context) {
    *ring = NULL;
    DPL_OWNED(dipol_ring) graded = NULL;
    DPL_TRY(dpl_ring_by_ranks(&graded, base, ranks, true, context));
    *ring = dipol_ring_new_ordered(graded, order);
    return DIPOL_OK;
}

size_t dipol_subsystems_count(const dipol_subsystems *subsystems) {
    return subsystems->count;
}

dipol_certainty dipol_subsystems_certainty(const dipol_subsystems *subsystems) {
    return subsystems->certainty;
}

dipol_role dipol_subsystems_role(const dipol_subsystems *subsystems, size_t index,
                                 size_t variable) {
    if (index >= subsystems->count || variable >= subsystems->ring->variables)
        return DIPOL_ROLE_VARIABLE;
    dpl_rank rank = subsystems->items[index].ranks[variable];
    if (rank == DPL_ABSENT)
        return DIPOL_ROLE_ZERO;
    return rank == DPL_LOW ? DIPOL_ROLE_PARAMETER : DIPOL_ROLE_VARIABLE;
}

const dipol_polys *dipol_subsystems_basis(const dipol_subsystems *subsystems, size_t index) {
    return index < subsystems->count ? subsystems->items[index].basis : NULL;
}

const dipol_polys *dipol_subsystems_conditions(const dipol_subsystems *subsystems, size_t index) {
    return index < subsystems->count ? subsystems->items[index].conditions : NULL;
}

bool dipol_subsystems_is_special(const dipol_subsystems *subsystems, size_t index) {
    return index < subsystems->count && subsystems->items[index].special;
}

static dipol_status closure(dipol_polys **ideal, const dpl_subsystem *subsystem,
                            dpl_session *session) {
    DPL_OWNED(dipol_polys) conditions = NULL;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(dpl_to_working_ring(&conditions, subsystem->conditions, session->context));
    DPL_TRY(dipol_polys_convert(&generators, subsystem->basis, conditions->ring, session->context));
    for (size_t v = 0; v < generators->ring->variables; v++)
        if (subsystem->ranks[v] == DPL_ABSENT)
            dpl_polys_push(generators, dpl_poly_new_variable(generators->ring, v));
    return dpl_saturate(ideal, generators, conditions, session);
}

dipol_status dipol_asys_unibas(dipol_polys **basis, dipol_certainty *certainty,
                               const dipol_subsystems *subsystems,
                               const dipol_groebner_options *options, dipol_context *context) {
    *basis = NULL;
    dpl_session session = dpl_session_start(options, context);
    session.certainty = subsystems->certainty;
    DPL_OWNED(dipol_components) closures = dpl_components_new();
    for (size_t i = 0; i < subsystems->count; i++) {
        dipol_polys *ideal = NULL;
        DPL_TRY(closure(&ideal, &subsystems->items[i], &session));
        dpl_components_push(closures, ideal, 0, 0);
    }
    DPL_OWNED(dipol_ring) ring = dpl_working_ring(subsystems->ring);
    DPL_OWNED(dipol_polys) joined = NULL;
    DPL_TRY(dpl_intersect_all(&joined, closures, ring, &session));
    DPL_TRY(dpl_from_working_ring(basis, joined, subsystems->ring, &session));
    dpl_report_certainty(certainty, &session);
    return DIPOL_OK;
}
