#include "basis_models.h"
#include "fglm_walk.h"
#include "span.h"

/* Takes over `terms`, and returns the place for the image of its tail. */
static uint32_t *add_element(dpl_model *model, dipol_poly *terms) {
    dpl_polys_push(model->monomials, terms);
    return dpl_model_add_group(model, terms->length - 1);
}

/* Of the increasing `leads`, those without the eliminated variables come first. */
static size_t count_kept(const dpl_f4 *f4, const dpl_monomial *leads, size_t eliminated) {
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, f4->ring->variables);
    size_t count = f4->minimal_count;
    for (; count; count--) {
        dpl_monomial_unpack(exponents, f4->table, leads[count - 1]);
        if (!dpl_exponents_degree(exponents, eliminated))
            break;
    }
    return count;
}

dipol_status dpl_model_reduced_basis(dpl_model *model, dpl_f4 *f4, const dipol_ring *ring,
                                     size_t eliminated, dipol_context *context) {
    size_t first = f4->store.count, variables = f4->ring->variables;
    DPL_SCRATCH dpl_monomial *leads = dpl_f4_leads(f4);
    size_t count = count_kept(f4, leads, eliminated);
    DPL_TRY(dpl_f4_append_normal_forms(f4, leads, count, context));
    DPL_SCRATCH uint32_t *exponents = DPL_NEW(uint32_t, f4->table->count * variables);
    DPL_SCRATCH bool *unpacked = DPL_NEW(bool, f4->table->count);
    DPL_SCRATCH dpl_monomial *monomials = DPL_NEW(dpl_monomial, f4->table->count + 1);
    model->monomials = dipol_polys_new(ring);
    for (size_t i = 0; i < count; i++) {
        const dpl_f4_poly *form = &f4->store.polys[first + i];
        dipol_poly *terms = dipol_poly_new(ring);
        dpl_poly_reserve(terms, form->length + 1);
        dpl_polys_push(model->monomials, terms);
        uint32_t *image = dpl_model_add_group(model, form->length);
        monomials[0] = leads[i];
        dpl_store_terms(monomials + 1, f4->prime ? image : NULL, &f4->store, first + i);
        for (size_t k = 0; k <= form->length; k++) {
            dpl_monomial m = monomials[k];
            if (!unpacked[m])
                dpl_monomial_unpack(exponents + m * variables, f4->table, m);
            unpacked[m] = true;
            model->shape = model->shape * 3 + dpl_monomial_hash(f4->table, m);
            dpl_coeff *coeff = dpl_poly_push(terms, exponents + m * variables);
            if (k && form->coeffs)
                dpl_coeff_neg(coeff, &form->coeffs[k - 1], ring->domain);
        }
    }
    if (f4->trace)
        dpl_trace_compile(f4->trace, f4, first);
    return DIPOL_OK;
}

typedef struct {
    dpl_modular_quotient *quotient;
    dpl_fglm_walk *walk;
} fglm_plan;

static void free_fglm_plan(void *data) {
    fglm_plan *plan = data;
    dpl_modular_quotient_free(plan->quotient);
    dpl_fglm_walk_free(plan->walk);
    dpl_free(plan);
}

static bool propose(dpl_span *span, const dpl_fglm_step *step) {
    if (step->monomial != DPL_MONOMIAL_ONE)
        return dpl_span_propose_product(span, step->variable, step->factor);
    dpl_span_propose_standard(span, 0);
    return true;
}

static void copy_relation(uint32_t *image, const uint32_t *relation, size_t rank, uint32_t prime) {
    while (rank--)
        *image++ = relation[rank] ? prime - relation[rank] : 0;
}

static bool replay_fglm(uint32_t *image, const uint32_t *outputs, uint32_t prime,
                        const dpl_model *model, dipol_context *context) {
    const fglm_plan *plan = model->plan;
    DPL_OWNED(dpl_span) span = dpl_span_new(plan->quotient, &outputs, prime, context);
    for (size_t i = 0; i < plan->walk->step_count; i++) {
        const dpl_fglm_step *step = &plan->walk->steps[i];
        if (dpl_should_stop(context) || !propose(span, step))
            return false;
        const uint32_t *relation = dpl_span_add(span);
        if (step->standard != !relation)
            return false;
        if (relation) {
            copy_relation(image, relation, dpl_span_rank(span), prime);
            image += dpl_span_rank(span);
        }
    }
    return true;
}

/* A single product serves a factor that is one standard monomial, as 1 is. Otherwise the factor
 * is dense or soon will be, and all products of the variable are computed in one matrix. */
static dipol_status supply_products(dpl_modular_quotient *quotient, const uint32_t *factor,
                                    size_t variable, dipol_context *context) {
    size_t first = 0, end = quotient->dimension;
    while (!factor[first])
        first++;
    while (!factor[end - 1])
        end--;
    if (end - first > 1 || first > quotient->variables)
        return dpl_modular_quotient_products(quotient, variable, 0, quotient->dimension, context);
    return dpl_modular_quotient_products(quotient, variable, first, 1, context);
}

dipol_status dpl_model_fglm(dpl_model *model, dpl_f4 *f4, const dipol_ring *ring, size_t eliminated,
                            dipol_context *context) {
    fglm_plan *plan = model->plan = DPL_NEW(fglm_plan, 1);
    model->free_plan = free_fglm_plan;
    model->finish = replay_fglm;
    model->monomials = dipol_polys_new(ring);
    plan->walk = dpl_fglm_walk_new(ring);
    plan->walk->eliminated = eliminated;
    DPL_TRY(dpl_modular_quotient_new(&plan->quotient, f4, context));
    dpl_modular_quotient *quotient = plan->quotient;
    DPL_OWNED(dpl_span)
    span = dpl_span_new(quotient, (const uint32_t *const *)&quotient->values, f4->prime, context);
    for (const dpl_fglm_step *step; (step = dpl_fglm_walk_next(plan->walk));) {
        DPL_TRY(dpl_poll(context));
        while (!propose(span, step))
            DPL_TRY(supply_products(quotient, dpl_span_element(span, step->factor), step->variable,
                                    context));
        const uint32_t *relation = dpl_span_add(span);
        dpl_fglm_walk_decide(plan->walk, !relation);
        model->shape = dpl_hash(model->shape, dpl_monomial_hash(plan->walk->table, step->monomial));
        if (relation)
            copy_relation(add_element(model, dpl_fglm_walk_terms(plan->walk)), relation,
                          dpl_span_rank(span), f4->prime);
    }
    model->finish_work = quotient->dimension * quotient->row_starts[quotient->row_count];
    if (f4->trace)
        dpl_trace_compile(f4->trace, f4, quotient->first_output);
    return DIPOL_OK;
}

/* FGLM lists all standard monomials, whether they occur or not. */
static void drop_zero_terms(dipol_poly *poly) {
    size_t kept = 0, bytes = poly->ring->variables * sizeof(uint32_t);
    for (size_t i = 0; i < poly->length; i++) {
        if (dpl_coeff_is_zero(&poly->coeffs[i]))
            continue;
        if (kept < i) {
            poly->coeffs[kept] = poly->coeffs[i];
            memcpy(dpl_poly_monomial(poly, kept), dpl_poly_monomial(poly, i), bytes);
        }
        kept++;
    }
    poly->length = kept;
}

dipol_polys *dpl_model_take_basis(dpl_model *model) {
    const uint32_t *image = model->image;
    for (size_t i = 0; i < model->monomials->count; i++) {
        dipol_poly *poly = model->monomials->items[i];
        dpl_coeff_set_si(poly->coeffs, 1, poly->ring->domain);
        for (size_t k = 1; model->prime && k < poly->length; k++, image++)
            poly->coeffs[k].num = *image ? model->prime - *image : 0;
        drop_zero_terms(poly);
        dipol_poly_primitive(poly, poly);
    }
    return DPL_TAKE(model->monomials);
}

dipol_polys *dpl_lifted_take_basis(dpl_lifted *lifted) {
    dipol_polys *basis = DPL_TAKE(lifted->model->monomials);
    fmpz *numerator = lifted->numerators;
    for (size_t i = 0; i < basis->count; i++) {
        dipol_poly *poly = basis->items[i];
        fmpz_swap(&poly->coeffs[0].num, &lifted->denominators[i]);
        for (size_t k = 1; k < poly->length; k++, numerator++) {
            fmpz_neg(numerator, numerator);
            fmpz_swap(&poly->coeffs[k].num, numerator);
        }
        drop_zero_terms(poly);
    }
    return basis;
}
