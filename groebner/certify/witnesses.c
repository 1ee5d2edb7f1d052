#include "certify/witnesses.h"

/* The image of a polynomial with a lead, as a replay gives it. */
static void add_witness(dpl_model *model, const dpl_f4 *f4, const dpl_f4_poly *poly) {
    const dpl_monomial *support = dpl_store_monomials(&f4->store, poly);
    uint32_t *image = dpl_model_add_group(model, poly->length);
    *image++ = 1;
    model->shape = dpl_hash(model->shape, dpl_monomial_hash(f4->table, poly->lead));
    DPL_FOR_BITS(place, poly->present, dpl_bit_words(poly->end)) {
        *image++ = f4->prime - dpl_entry(poly->entries, place, f4->store.field);
        model->shape = model->shape * 3 + dpl_monomial_hash(f4->table, support[place]);
    }
}

/* The check needs the trace even if the numbers are small enough to need no replay. */
static dipol_status learn(dpl_model *model, const dpl_model *guide, const void *data,
                          dipol_context *context) {
    const dipol_polys *generators = data;
    size_t first = 1 + generators->count;
    DPL_OWNED(dpl_f4) f4 =
        dpl_f4_new(generators, model->prime, dpl_hash(context->seed, model->prime), context);
    if (guide) {
        f4->trace = model->trace = dpl_trace_new(generators);
        f4->trace->lists_all_rows = true;
    }
    DPL_TRY(dpl_f4_complete(f4, context));
    for (size_t i = first; i < f4->store.count; i++)
        add_witness(model, f4, &f4->store.polys[i]);
    model->monomials = dpl_f4_leading_monomials(f4, f4->ring);
    if (guide)
        dpl_trace_compile(f4->trace, f4, first);
    return DIPOL_OK;
}

dipol_status dpl_lift_witnesses(dpl_lifted **witnesses, const dipol_polys *generators,
                                dipol_context *context) {
    uint64_t seed = dpl_polys_hash(~context->seed, generators);
    return dpl_modular_run(witnesses, &(dpl_modular_problem){learn, generators, seed}, context);
}
