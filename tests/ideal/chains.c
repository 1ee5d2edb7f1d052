/* The change of basis by chains against Wiedemann's method, with one prime in every lane. */
#include "parametrisation/chains.h"
#include "families.h"
#include "parametrisation/residue_rur.h"
#include "staircase.h"

enum { PRIME = 536870909 };

typedef struct {
    size_t generated, not_generated;
} tally;

static void compare(tally *seen, const dipol_polys *system, dipol_context *context) {
    size_t variables = system->ring->variables;
    DPL_OWNED(dpl_model) model = DPL_NEW(dpl_model, 1);
    DPL_OWNED(dpl_f4) f4 = NULL;
    model->prime = PRIME;
    REQUIRE_OK(dpl_model_run_f4(&f4, model, system, context));
    DPL_OWNED(dipol_polys) leading = dpl_f4_leading_monomials(f4, f4->ring);
    if (!dpl_staircase_is_finite(leading) || dpl_polys_has_unit(leading))
        return;
    DPL_SCRATCH slong *form = DPL_NEW(slong, variables);
    bool generates;
    REQUIRE_OK(dpl_model_rur(&generates, model, f4, form, variables, true, context));
    const dpl_rur_plan *plan = model->plan;
    const dpl_modular_quotient *quotient = plan->quotient;

    size_t entries = quotient->row_starts[quotient->row_count];
    DPL_SCRATCH_ALIGNED dpl_lanes *values = dpl_alloc_aligned(entries, sizeof *values);
    DPL_SCRATCH_ALIGNED dpl_lanes *image =
        dpl_alloc_aligned((variables + 1) * quotient->dimension, sizeof *image);
    for (size_t i = 0; i < entries; i++)
        values[i] = dpl_lanes_all(quotient->values[i]);
    dpl_moduli moduli;
    dpl_moduli_init_one(&moduli, PRIME);
    dpl_lane_field field = {context->kernels, &moduli, context, DPL_ALL_LANES};
    dpl_chains_parametrise(image, quotient, values, plan->probes, variables, &field);
    CU_ASSERT(field.good == (generates ? DPL_ALL_LANES : 0));
    seen->not_generated += !generates;
    if (!generates || plan->split != DPL_SPLIT_NOTHING)
        return;
    bool same = true;
    for (size_t i = 0; i < model->length; i++)
        same &= image[i].lane[i % DPL_LANES] == model->image[i];
    CU_ASSERT(same);
    seen->generated++;
}

/* Sparse rows make chains stick and split. */
TEST(chains_agree_with_wiedemann_on_sparse_systems) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "w x y z", DIPOL_GREVLEX);
    dpl_random random = {21};
    tally seen = {0};
    for (size_t round = 0; round < 120; round++) {
        DPL_OWNED(dipol_polys) system =
            random_polys(ring, 4, 1 + round % 4, 1 + round % 2, &random);
        DPL_OWNED(dipol_polys) powers = make_polys(
            ring, round % 3 ? "w^3 + x, x^3 + y, y^3 + z, z^3 + 2" : "w^4, x^3, y^3, z^2");
        for (size_t i = 0; i < system->count; i++)
            REQUIRE_OK(
                dipol_poly_add(system->items[i], system->items[i], powers->items[i], context));
        DPL_OWNED(dipol_polys) primitive = dpl_polys_primitive(system);
        compare(&seen, primitive, context);
    }
    CU_ASSERT(seen.generated > 30 && seen.not_generated > 10);
}

TEST(chains_agree_with_wiedemann_on_many_dense_rows) {
    tally seen = {0};
    for (unsigned size = 1; size <= 8; size++) {
        DPL_OWNED(dipol_polys) system = katsura_system("0", size);
        compare(&seen, system, context);
    }
    CU_ASSERT(seen.generated == 8);
}
