/* SCALE, the homogeneity reduction (ASYS, section 3.2).
 *
 * One homogeneous variable at a time is taken to be 0 or not 0, so the cases are disjoint. A zero
 * may bring new homogeneous variables, and the old ones stay so. When all are not 0, scaling makes
 * them 1, and the basis needs no rational functions. Its terms then get their powers back. */
#include "asys/asys.h"

typedef struct {
    dpl_rank *ranks;
    dipol_subsystems *result;
    dpl_session session;
} reduction;

/* Puts 0 or 1 for the variables of the given rank. */
static dipol_polys *specialise(const dipol_polys *list, const dpl_rank *ranks, dpl_rank rank) {
    dipol_polys *images = dipol_polys_new(list->ring);
    for (size_t i = 0; i < list->count; i++) {
        DPL_OWNED(dipol_poly) image = dipol_poly_copy(list->items[i]);
        for (size_t term = 0; term < image->length; term++)
            for (size_t v = 0; v < list->ring->variables; v++) {
                if (ranks[v] != rank || !dpl_poly_monomial(image, term)[v])
                    continue;
                dpl_poly_monomial(image, term)[v] = 0;
                if (rank == DPL_ABSENT)
                    dpl_coeff_clear(&image->coeffs[term], list->ring->domain);
            }
        dpl_poly_normalise(image);
        if (image->length)
            dpl_polys_push(images, DPL_TAKE(image));
    }
    return images;
}

/* Gives each term the power of homogeneous variable `index` that levels the weights. They differ by
 * integers, even if they are fractions: a reduced basis keeps the grading by weights modulo 1. */
static dipol_status level_weights(dipol_poly *poly, const dipol_homogeneity *homogeneity,
                                  size_t index, dipol_context *context) {
    size_t variables = poly->ring->variables;
    DPL_LOCAL(fmpq, largest);
    DPL_LOCAL(fmpq, weight);
    DPL_LOCAL(fmpq, part);
    for (int pass = 0; pass < 2; pass++)
        for (size_t term = 0; term < poly->length; term++) {
            uint32_t *exponents = dpl_poly_monomial(poly, term);
            fmpq_zero(weight);
            for (size_t v = 0; v < variables; v++) {
                fmpq_mul_ui(part, fmpq_mat_entry(homogeneity->weights, (slong)index, (slong)v),
                            exponents[v]);
                fmpq_add(weight, weight, part);
            }
            if (pass == 0) {
                if (term == 0 || fmpq_cmp(weight, largest) > 0)
                    fmpq_set(largest, weight);
                continue;
            }
            fmpq_sub(weight, largest, weight);
            const fmpz *power = fmpq_numref(weight);
            uint64_t added = fmpz_bits(power) < 32 ? fmpz_get_ui(power) : UINT32_MAX;
            DPL_TRY(dpl_check_degree(dpl_exponents_degree(exponents, variables) + added, context));
            exponents[homogeneity->variables[index]] = (uint32_t)added;
        }
    dpl_poly_normalise(poly);
    return DIPOL_OK;
}

static dipol_status add_subsystem(reduction *work, const dipol_polys *scaled,
                                  const dipol_homogeneity *homogeneity) {
    dipol_context *context = work->session.context;
    const dipol_ring *given = work->result->ring;
    dipol_order order = dpl_ring_has_order(given, DIPOL_LEX) ? DIPOL_LEX : DIPOL_GREVLEX;
    size_t variables = given->variables;
    /* Without the other variables a finite subsystem is seen to be so, and gets the fast route. */
    DPL_SCRATCH dpl_rank *remaining = DPL_NEW(dpl_rank, variables);
    for (size_t v = 0; v < variables; v++)
        remaining[v] = work->ranks[v] == DPL_HIGH ? DPL_HIGH : DPL_ABSENT;
    DPL_OWNED(dipol_ring) small = NULL;
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dpl_subsystem_ring(&small, scaled->ring, remaining, order, context));
    DPL_TRY(dipol_polys_convert(&generators, scaled, small, context));
    DPL_TRY(dpl_quick_basis(&basis, generators, &work->session));
    if (dpl_polys_has_unit(basis))
        return DIPOL_OK;

    DPL_OWNED(dipol_polys) restored = NULL;
    DPL_OWNED(dipol_polys) converted = NULL;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_TRY(dipol_polys_convert(&restored, basis, scaled->ring, context));
    for (size_t i = 0; i < restored->count; i++)
        for (size_t k = 0; k < homogeneity->degree; k++)
            DPL_TRY(level_weights(restored->items[i], homogeneity, k, context));
    DPL_TRY(dpl_subsystem_ring(&ring, scaled->ring, work->ranks, order, context));
    DPL_TRY(dipol_polys_convert(&converted, restored, ring, context));
    dpl_subsystem *added = dpl_subsystems_push(work->result, work->ranks);
    added->basis = dpl_polys_primitive(converted);
    for (size_t v = 0; v < variables; v++)
        if (work->ranks[v] == DPL_LOW)
            dpl_polys_push(added->conditions, dpl_poly_new_variable(given, v));
    return DIPOL_OK;
}

/* A variable that no longer occurs is free, and needs no cases. */
static dipol_status test_occurring(dipol_homogeneity **homogeneity, const dipol_polys *system,
                                   reduction *work) {
    size_t variables = system->ring->variables;
    DPL_SCRATCH size_t *uses = dpl_polys_count_uses(system);
    DPL_SCRATCH dpl_rank *ranks = dpl_duplicate(work->ranks, variables, sizeof *ranks);
    for (size_t v = 0; v < variables; v++)
        if (ranks[v] == DPL_HIGH && !uses[v])
            ranks[v] = DPL_ABSENT;
    return dpl_homogeneity_new(homogeneity, system, ranks, work->session.context);
}

static dipol_status reduce(reduction *work, const dipol_polys *system) {
    DPL_OWNED(dipol_polys) scaled = specialise(system, work->ranks, DPL_LOW);
    if (dpl_polys_has_unit(scaled))
        return DIPOL_OK;
    DPL_TRY(dpl_poll(work->session.context));
    DPL_OWNED(dipol_homogeneity) homogeneity = NULL;
    DPL_TRY(test_occurring(&homogeneity, system, work));
    size_t undecided = homogeneity->degree;
    while (undecided && work->ranks[homogeneity->variables[undecided - 1]] == DPL_LOW)
        undecided--;
    if (!undecided)
        return add_subsystem(work, scaled, homogeneity);
    dpl_rank *rank = &work->ranks[homogeneity->variables[undecided - 1]];
    *rank = DPL_LOW;
    DPL_TRY(reduce(work, system));
    *rank = DPL_ABSENT;
    DPL_OWNED(dipol_polys) smaller = specialise(system, work->ranks, DPL_ABSENT);
    DPL_TRY(reduce(work, smaller));
    *rank = DPL_HIGH;
    return DIPOL_OK;
}

dipol_status dipol_asys_scale(dipol_subsystems **subsystems, const dipol_polys *generators,
                              const dipol_groebner_options *options, dipol_context *context) {
    *subsystems = NULL;
    DPL_OWNED(dipol_polys) system = NULL;
    DPL_TRY(dpl_to_working_ring(&system, generators, context));
    DPL_OWNED(dipol_subsystems) result = dpl_subsystems_new(generators->ring);
    DPL_SCRATCH dpl_rank *ranks = DPL_NEW(dpl_rank, system->ring->variables);
    for (size_t v = 0; v < system->ring->variables; v++)
        ranks[v] = DPL_HIGH;
    reduction work = {ranks, result, dpl_session_start(options, context)};
    DPL_TRY(reduce(&work, system));
    result->certainty = work.session.certainty;
    *subsystems = DPL_TAKE(result);
    return DIPOL_OK;
}
