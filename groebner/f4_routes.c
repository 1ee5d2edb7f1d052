/* F4 is fast in grevlex and can be hopeless in other orders, so for those it starts in grevlex.
 * With finitely many zeros FGLM then changes the order. Otherwise the grevlex basis is homogenised:
 * it generates the homogenised ideal, on which F4 proceeds degree by degree in any order. */
#include "f4_routes.h"
#include "modular/basis_models.h"
#include "staircase.h"

/* FGLM stores dense matrices of this dimension at most. */
enum { LARGEST_FGLM = 12000 };

typedef struct {
    const dipol_polys *generators; /* in the order that F4 runs in */
    const dipol_ring *ring;        /* of the answer */
    bool homogenised;
    bool may_change_order; /* else it stops at the basis in the generators' order */
    dpl_f4_route route;
} f4_problem;

static dipol_status suits_fglm(bool *suits, const dpl_f4 *f4, dipol_context *context) {
    DPL_OWNED(dipol_polys) leads = dpl_f4_leading_monomials(f4, f4->ring);
    *suits = f4->prime && dpl_staircase_is_finite(leads) && !dpl_polys_has_unit(leads);
    if (!*suits)
        return DIPOL_OK;
    DPL_OWNED(dpl_staircase) staircase = NULL;
    dipol_status status = dpl_staircase_new(&staircase, leads, context);
    *suits = status == DIPOL_OK && staircase->count <= LARGEST_FGLM;
    return status == DIPOL_ERROR_LIMIT ? DIPOL_OK : status;
}

static dipol_status describe(dpl_model *model, dpl_f4 *f4, const f4_problem *problem,
                             dipol_context *context) {
    if (problem->homogenised)
        dpl_f4_dehomogenise(f4);
    bool fglm = false;
    if (problem->may_change_order)
        DPL_TRY(suits_fglm(&fglm, f4, context));
    if (fglm)
        return dpl_model_fglm(model, f4, problem->ring, problem->route.eliminated, context);
    if (problem->may_change_order)
        return dpl_model_reduced_basis(model, f4, f4->ring, 0, context);
    if (problem->route.packed && f4->prime)
        DPL_TRY(dpl_packed_basis_new(problem->route.packed, f4, problem->ring, context));
    else if (!problem->route.leads_only)
        return dpl_model_reduced_basis(model, f4, problem->ring, problem->route.eliminated,
                                       context);
    model->monomials = dpl_f4_leading_monomials(f4, problem->ring);
    return DIPOL_OK;
}

static bool is_answer(const dipol_polys *basis, const f4_problem *problem) {
    return basis->ring == problem->ring;
}

static dipol_status learn(dpl_model *model, DPL_UNUSED const dpl_model *guide, const void *data,
                          dipol_context *context) {
    const f4_problem *problem = data;
    DPL_OWNED(dpl_f4) f4 = NULL;
    DPL_TRY(dpl_model_run_f4(&f4, model, problem->generators, context));
    DPL_TRY(describe(model, f4, problem, context));
    if (problem->route.leads_only && is_answer(model->monomials, problem)) {
        DPL_OWNED(dipol_polys) elements = model->monomials;
        model->monomials = dpl_polys_leading_monomials(elements);
        model->shape = dpl_polys_hash(0, model->monomials);
        model->length = model->group_count = 0;
    }
    return DIPOL_OK;
}

static dipol_status run_over_rationals(dipol_polys **basis, const f4_problem *problem,
                                       dipol_context *context) {
    DPL_OWNED(dpl_lifted) lifted = NULL;
    DPL_TRY(dpl_modular_run(&lifted, &(dpl_modular_problem){learn, problem, problem->route.seed},
                            context));
    dpl_model *model = lifted->model;
    *basis = model->group_count ? dpl_lifted_take_basis(lifted) : DPL_TAKE(model->monomials);
    return DIPOL_OK;
}

/* Lowers `*certainty` if chance had a part. */
static dipol_status run(dipol_polys **basis, dipol_certainty *certainty, const f4_problem *problem,
                        dipol_context *context) {
    if (dpl_domain_is_rational(problem->ring->domain)) {
        *certainty = DIPOL_PROBABLE;
        return run_over_rationals(basis, problem, context);
    }
    dpl_phase(context, "f4");
    DPL_OWNED(dpl_f4) f4 = dpl_f4_new(problem->generators, 0, problem->route.seed, context);
    DPL_OWNED(dpl_model) model = DPL_NEW(dpl_model, 1);
    model->prime = f4->prime;
    f4->exact = problem->route.exact;
    DPL_TRY(dpl_f4_complete(f4, context));
    DPL_TRY(describe(model, f4, problem, context));
    *basis = dpl_model_take_basis(model);
    if (f4->guessed)
        *certainty = DIPOL_PROBABLE;
    return DIPOL_OK;
}

/* The order of `ring`, then one more variable. */
static dipol_ring *homogenising_ring(const dipol_ring *ring) {
    size_t last = ring->variables;
    dipol_ring *extended = dpl_ring_new_extended(ring, "h", false, DIPOL_LEX);
    if (dpl_ring_has_order(ring, DIPOL_LEX))
        return extended;
    extended->block_count = ring->block_count + 1;
    extended->blocks = dpl_realloc(extended->blocks, extended->block_count, sizeof(dpl_block));
    memcpy(extended->blocks, ring->blocks, ring->block_count * sizeof(dpl_block));
    extended->blocks[ring->block_count] = (dpl_block){DIPOL_LEX, last, last + 1};
    if (ring->weights) {
        extended->weights = DPL_NEW(uint32_t, last + 1);
        memcpy(extended->weights, ring->weights, last * sizeof(uint32_t));
        extended->weights[last] = 1;
    }
    return extended;
}

static dipol_status run_homogenised(dipol_polys **basis, dipol_certainty *certainty,
                                    const dipol_polys *polys, const dipol_ring *ring,
                                    dpl_f4_route route, dipol_context *context) {
    DPL_OWNED(dipol_ring) extended = homogenising_ring(ring);
    DPL_OWNED(dipol_polys) generators = NULL;
    DPL_TRY(dipol_polys_convert(&generators, polys, extended, context));
    for (size_t i = 0; i < generators->count; i++)
        DPL_TRY(dipol_poly_homogenise(generators->items[i], generators->items[i], ring->variables,
                                      context));
    return run(basis, certainty, &(f4_problem){generators, ring, true, false, route}, context);
}

/* A basis whose leading monomials are the same in another order is the basis in that order. */
static dipol_polys *reordered_if_still_basis(const dipol_polys *basis, const dipol_ring *ring) {
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(basis, ring);
    for (size_t i = 0; i < basis->count; i++)
        if (dpl_exponents_compare(reordered->items[i]->exponents, basis->items[i]->exponents, ring))
            return NULL;
    dpl_polys_sort(reordered);
    return DPL_TAKE(reordered);
}

dipol_status dpl_f4_basis(dipol_polys **basis, dipol_certainty *certainty,
                          const dipol_polys *generators, dpl_f4_route route,
                          dipol_context *context) {
    const dipol_ring *ring = generators->ring;
    *basis = NULL;
    *certainty = DIPOL_PROVED;
    bool homogeneous = true;
    for (size_t i = 0; i < generators->count; i++)
        homogeneous = homogeneous && dpl_poly_is_homogeneous(generators->items[i]);
    if (route.direct && !homogeneous && !dpl_ring_is_graded(ring))
        return run_homogenised(basis, certainty, generators, ring, route, context);
    if (route.direct || homogeneous || dpl_ring_has_order(ring, DIPOL_GREVLEX))
        return run(basis, certainty, &(f4_problem){generators, ring, false, false, route}, context);

    DPL_OWNED(dipol_ring) grevlex = dipol_ring_new_ordered(ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) reordered = dpl_polys_reordered(generators, grevlex);
    f4_problem problem = {reordered, ring, false, true, route};
    DPL_OWNED(dipol_polys) first = NULL;
    DPL_TRY(run(&first, certainty, &problem, context));
    *basis = is_answer(first, &problem) ? DPL_TAKE(first) : reordered_if_still_basis(first, ring);
    if (*basis)
        return DIPOL_OK;
    bool has_kernels = dpl_domain_is_rational(ring->domain) ||
                       fmpz_bits(ring->domain->characteristic) <= DPL_KERNEL_PRIME_BITS;
    if ((!has_kernels || ring->domain->extension) && dpl_staircase_is_finite(first))
        return dipol_groebner_change_order(basis, first, ring, context);
    return run_homogenised(basis, certainty, first, ring, route, context);
}
