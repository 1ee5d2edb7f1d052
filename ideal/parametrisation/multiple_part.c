/* At each prime the whole representation is cut down to the factor m of the eliminant f whose roots
 * are multiple: there x = g / f' becomes (g m' / f' modulo m) / m'. Only that is lifted. */
#include "parametrise.h"

typedef struct {
    dpl_rur_plan cut; /* comes first, so that this serves as a plan; it borrows the form */
    dpl_model *whole;
} multiple_plan;

static void free_plan(void *data) {
    multiple_plan *plan = data;
    dpl_model_free(plan->whole);
    dpl_free(plan->cut.parts);
    dpl_free(plan);
}

static void read_downwards(nmod_poly_t poly, const uint32_t *numbers, size_t count) {
    nmod_poly_zero(poly);
    for (size_t k = 0; k < count; k++)
        nmod_poly_set_coeff_ui(poly, (slong)(count - 1 - k), numbers[k]);
}

static bool cut_image(uint32_t *image, const uint32_t *whole_image, uint32_t prime,
                      const multiple_plan *plan) {
    const dpl_rur_plan *whole = plan->whole->plan;
    DPL_LOCAL_WITH(nmod_poly, multiple, prime);
    DPL_LOCAL_WITH(nmod_poly, simple, prime);
    DPL_LOCAL_WITH(nmod_poly, poly, prime);
    nmod_poly_one(multiple);
    nmod_poly_one(simple);
    for (const dpl_rur_part *part = whole->parts; part < whole->parts + whole->part_count; part++) {
        read_downwards(poly, whole_image, part->degree);
        nmod_poly_set_coeff_ui(poly, (slong)part->degree, 1);
        nmod_poly_struct *product = part->multiplicity > 1 ? multiple : simple;
        nmod_poly_mul(product, product, poly);
        for (size_t k = 0; part->multiplicity > 1 && k < part->degree; k++)
            *image++ = whole_image[k];
        whole_image += part->degree;
    }
    /* f' / m' is the other factor of f, modulo m. */
    nmod_poly_rem(simple, simple, multiple);
    if (!simple->length || !nmod_poly_invmod(simple, simple, multiple))
        return false;
    for (size_t v = 0; v < whole->variables; v++, whole_image += whole->distinct) {
        read_downwards(poly, whole_image, whole->distinct);
        nmod_poly_rem(poly, poly, multiple);
        nmod_poly_mulmod(poly, poly, simple, multiple);
        for (size_t k = plan->cut.distinct; k--;)
            *image++ = (uint32_t)nmod_poly_get_coeff_ui(poly, (slong)k);
    }
    return true;
}

static bool finish(uint32_t *image, const uint32_t *outputs, uint32_t prime, const dpl_model *model,
                   dipol_context *context) {
    const multiple_plan *plan = model->plan;
    DPL_SCRATCH uint32_t *whole_image = DPL_NEW(uint32_t, plan->whole->length);
    return plan->whole->finish(whole_image, outputs, prime, plan->whole, context) &&
           cut_image(image, whole_image, prime, plan);
}

static void plan_cut(dpl_model *model, multiple_plan *plan) {
    const dpl_rur_plan *whole = plan->whole->plan;
    plan->cut = (dpl_rur_plan){.variables = whole->variables,
                               .form = whole->form,
                               .parts = DPL_NEW(dpl_rur_part, whole->part_count)};
    for (size_t k = 0; k < whole->part_count; k++)
        if (whole->parts[k].multiplicity > 1) {
            plan->cut.parts[plan->cut.part_count++] = whole->parts[k];
            plan->cut.distinct += whole->parts[k].degree;
            dpl_model_add_group(model, whole->parts[k].degree);
        }
    for (size_t v = 0; plan->cut.distinct && v < whole->variables; v++)
        dpl_model_add_group(model, plan->cut.distinct);
}

static dipol_status learn(dpl_model *model, const dpl_model *guide, const void *data,
                          dipol_context *context) {
    multiple_plan *plan = model->plan = DPL_NEW(multiple_plan, 1);
    model->free_plan = free_plan;
    dpl_model *whole = plan->whole = DPL_NEW(dpl_model, 1);
    whole->prime = model->prime;
    whole->replayable = model->replayable;
    DPL_TRY(dpl_learn_rur(whole, guide ? ((const multiple_plan *)guide->plan)->whole : NULL, data,
                          context));
    model->shape = whole->shape;
    if (!whole->length)
        return DIPOL_OK;
    plan_cut(model, plan);
    model->trace = DPL_TAKE(whole->trace);
    model->finish = finish;
    model->finish_work = whole->finish_work;
    if (model->length && !cut_image(model->image, whole->image, model->prime, plan))
        model->shape = model->prime; /* which no other prime has */
    return DIPOL_OK;
}

dipol_status dpl_parametrise_multiple(dpl_rur **rur, const dipol_polys *generators,
                                      dipol_context *context) {
    *rur = NULL;
    DPL_OWNED(dipol_polys) system = dpl_polys_primitive(generators);
    dpl_modular_problem problem = {learn, system, dpl_polys_hash(context->seed + 1, system)};
    DPL_OWNED(dpl_lifted) lifted = NULL;
    DPL_TRY(dpl_modular_run(&lifted, &problem, context));
    if (lifted->model->length)
        *rur = dpl_assemble_rur(lifted, &(fmpz){0});
    return DIPOL_OK;
}
