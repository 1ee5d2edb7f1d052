#include "residue_rur.h"
#include "chains.h"
#include "modular/span.h"
#include "word_poly.h"

#include <flint/nmod_poly_factor.h>

DPL_DEFINE_LOCAL(nmod_poly_factor)

/* What is known at one prime. */
typedef struct {
    dpl_word_field field;
    const dpl_rur_plan *plan;
    const uint32_t *values;
    uint32_t *sequences;
    dpl_word_poly_t minimal, inverse, eliminant;
    nmod_poly_factor_t parts;
} analysis;
typedef analysis analysis_t[1];

static void analysis_init(analysis *self, const dpl_rur_plan *plan, const uint32_t *values,
                          uint32_t prime, const dipol_context *context) {
    *self = (analysis){.plan = plan, .values = values};
    dpl_word_field_init(&self->field, prime, 2 * plan->quotient->dimension + 1, context);
    dpl_word_poly_init(self->minimal, &self->field);
    dpl_word_poly_init(self->inverse, &self->field);
    dpl_word_poly_init(self->eliminant, &self->field);
    nmod_poly_factor_init(self->parts);
}

static void analysis_clear(analysis *self) {
    dpl_free(self->sequences);
    dpl_word_poly_clear(self->minimal);
    dpl_word_poly_clear(self->inverse);
    dpl_word_poly_clear(self->eliminant);
    nmod_poly_factor_clear(self->parts);
}
DPL_DEFINE_LOCAL(analysis)

/* False if work must stop. */
static bool find_minimal(analysis *self, const dpl_wiedemann *wiedemann, size_t probes,
                         dipol_context *context) {
    size_t dimension = self->plan->quotient->dimension;
    dpl_free(self->sequences);
    self->sequences = dpl_wiedemann_sequences(
        wiedemann, self->values, (uint32_t)self->field.modulus.n, self->plan->seed, context);
    if (self->sequences)
        dpl_word_poly_recurrence(self->minimal, self->inverse, self->sequences + probes * dimension,
                                 dimension);
    return self->sequences != NULL;
}

/* Krylov's method: each chain of products ends in a relation, which gives one factor. */
static bool find_characteristic(nmod_poly_t product, const analysis *self, dipol_context *context) {
    const dpl_modular_quotient *quotient = self->plan->quotient;
    DPL_OWNED(dpl_span) span =
        dpl_span_new(quotient, &self->values, (uint32_t)product->mod.n, context);
    DPL_LOCAL_WITH(nmod_poly, factor, product->mod.n);
    nmod_poly_one(product);
    for (size_t start = 0; dpl_span_rank(span) < quotient->dimension; start++) {
        size_t first = dpl_span_rank(span);
        const uint32_t *relation = NULL;
        dpl_span_propose_standard(span, start);
        while (!(relation = dpl_span_add(span)))
            if (dpl_should_stop(context) ||
                !dpl_span_propose_product(span, quotient->variables - 1, dpl_span_rank(span) - 1))
                return false;
        nmod_poly_zero(factor);
        nmod_poly_set_coeff_ui(factor, (slong)(dpl_span_rank(span) - first), 1);
        for (size_t i = first; i < dpl_span_rank(span); i++)
            nmod_poly_set_coeff_ui(factor, (slong)(i - first), relation[i]);
        nmod_poly_mul(product, product, factor);
    }
    return true;
}

static void sort_by_exponent(nmod_poly_factor_t parts) {
    for (slong i = 1; i < parts->num; i++)
        for (slong j = i; j > 0 && parts->exp[j - 1] > parts->exp[j]; j--) {
            nmod_poly_swap(parts->p + j - 1, parts->p + j);
            slong exponent = parts->exp[j];
            parts->exp[j] = parts->exp[j - 1];
            parts->exp[j - 1] = exponent;
        }
}

/* Sets the parts and their product, the eliminant. False if work must stop. */
static bool split(analysis *self, dpl_rur_split how, dipol_context *context) {
    DPL_LOCAL_WITH(nmod_poly, whole, self->field.modulus.n);
    dpl_word_poly_to_flint(whole, self->minimal);
    if (how == DPL_SPLIT_CHARACTERISTIC && !find_characteristic(whole, self, context))
        return false;
    self->parts->num = 0;
    if (how == DPL_SPLIT_NOTHING)
        nmod_poly_factor_insert(self->parts, whole, 1);
    else
        nmod_poly_factor_squarefree(self->parts, whole);
    sort_by_exponent(self->parts);
    nmod_poly_one(whole);
    for (slong i = 0; i < self->parts->num; i++)
        nmod_poly_mul(whole, whole, self->parts->p + i);
    dpl_word_poly_from_flint(self->eliminant, whole);
    return true;
}

/* N(probe) * factor modulo the eliminant. */
static void probe_times(dpl_word_poly *out, const analysis *self, size_t probe,
                        const dpl_word_poly *factor) {
    dpl_word_poly_numerator(out, self->sequences + probe * self->plan->quotient->dimension,
                            self->minimal);
    dpl_word_poly_reduce(out, self->eliminant);
    dpl_word_poly_mulmod(out, out, factor, self->eliminant);
}

static void write_image(uint32_t *image, const analysis *self) {
    for (slong i = 0; i < self->parts->num; i++)
        for (slong k = self->parts->p[i].length - 1; k--;)
            *image++ = (uint32_t)self->parts->p[i].coeffs[k];
    DPL_LOCAL_WITH(dpl_word_poly, factor, &self->field);
    DPL_LOCAL_WITH(dpl_word_poly, numerator, &self->field);
    dpl_word_poly_derivative(factor, self->eliminant);
    dpl_word_poly_mulmod(factor, factor, self->inverse, self->eliminant);
    for (size_t v = 0; v < self->plan->variables; v++) {
        probe_times(numerator, self, v, factor);
        for (size_t k = self->plan->distinct; k--;)
            *image++ = numerator->coeffs[k];
    }
}

static bool replay_rur(uint32_t *image, const uint32_t *outputs, uint32_t prime,
                       const dpl_model *model, dipol_context *context) {
    const dpl_rur_plan *plan = model->plan;
    DPL_LOCAL_WITH(analysis, self, plan, outputs, prime, context);
    if (!find_minimal(self, plan->wiedemann, plan->variables, context) ||
        self->minimal->length != plan->minimal_degree + 1 || !split(self, plan->split, context) ||
        (size_t)self->parts->num != plan->part_count)
        return false;
    for (size_t i = 0; i < plan->part_count; i++)
        if ((size_t)self->parts->p[i].length != plan->parts[i].degree + 1 ||
            (size_t)self->parts->exp[i] != plan->parts[i].exponent)
            return false;
    write_image(image, self);
    return true;
}

static void replay_by_chains(dpl_lanes *image, const dpl_lanes *outputs, const dpl_model *model,
                             dpl_lane_field *field) {
    const dpl_rur_plan *plan = model->plan;
    dpl_chains_parametrise(image, plan->quotient, outputs, plan->probes, plan->variables, field);
}

/* The variables, and then their squares if `powers` is 2. */
static dipol_status probe_powers(dpl_form *forms, const dpl_rur_plan *plan, size_t powers,
                                 dipol_context *context) {
    dpl_monomials *table = plan->quotient->f4->table;
    size_t count = powers * plan->variables;
    DPL_SCRATCH dpl_monomial *monomials = DPL_NEW(dpl_monomial, count);
    for (size_t v = 0; v < plan->variables; v++) {
        dpl_monomial variable = monomials[v] = dpl_monomial_variable(table, v);
        if (powers == 2)
            monomials[plan->variables + v] = dpl_monomial_product(table, variable, variable);
    }
    return dpl_modular_quotient_forms(forms, plan->quotient, monomials, count, context);
}

/* If t merges two solutions, or is not general at one, the formula gives a random mean in place of
 * a coordinate. The mean of the squares is then not the square of the mean. */
static dipol_status check_squares(bool *agree, analysis *self, dipol_context *context) {
    const dpl_rur_plan *plan = self->plan;
    DPL_SCRATCH dpl_form *probes = DPL_NEW(dpl_form, 2 * plan->variables);
    DPL_TRY(probe_powers(probes, plan, 2, context));
    DPL_OWNED(dpl_wiedemann) wiedemann =
        dpl_wiedemann_new(plan->quotient, probes, 2 * plan->variables);
    self->values = plan->quotient->values;
    *agree = find_minimal(self, wiedemann, 2 * plan->variables, context);
    DPL_LOCAL_WITH(dpl_word_poly, value, &self->field);
    DPL_LOCAL_WITH(dpl_word_poly, square, &self->field);
    for (size_t v = 0; *agree && v < plan->variables; v++) {
        probe_times(value, self, v, self->inverse);
        probe_times(square, self, plan->variables + v, self->inverse);
        dpl_word_poly_mulmod(value, value, value, self->eliminant);
        *agree = dpl_word_poly_equal(value, square);
    }
    return dpl_poll(context);
}

static void record_parts(dpl_rur_plan *plan, const analysis *self, dpl_rur_split how) {
    plan->split = how;
    plan->part_count = (size_t)self->parts->num;
    plan->distinct = self->eliminant->length - 1;
    plan->parts = dpl_realloc(plan->parts, plan->part_count, sizeof *plan->parts);
    for (size_t i = 0; i < plan->part_count; i++) {
        size_t exponent = (size_t)self->parts->exp[i];
        plan->parts[i] = (dpl_rur_part){(size_t)self->parts->p[i].length - 1, exponent, exponent};
    }
}

/* Takes the multiplicities from the characteristic polynomial. Where its parts are those of the
 * minimal polynomial, which is usual, the other primes need not compute it. */
static dipol_status find_multiplicities(bool *usable, dpl_rur_plan *plan, analysis *self,
                                        dipol_context *context) {
    DPL_LOCAL(nmod_poly_factor, minimal_parts);
    nmod_poly_factor_set(minimal_parts, self->parts);
    *usable = split(self, DPL_SPLIT_CHARACTERISTIC, context) &&
              self->eliminant->length == plan->distinct + 1;
    bool same = *usable && self->parts->num == minimal_parts->num;
    for (slong i = 0; same && i < minimal_parts->num; i++) {
        same = nmod_poly_equal(minimal_parts->p + i, self->parts->p + i);
        plan->parts[i].multiplicity = (size_t)self->parts->exp[i];
    }
    if (!same)
        record_parts(plan, self, DPL_SPLIT_CHARACTERISTIC);
    return dpl_poll(context);
}

static dipol_status learn_parts(bool *usable, dpl_rur_plan *plan, analysis *self, bool cyclic,
                                dipol_context *context) {
    size_t dimension = plan->quotient->dimension;
    if (!find_minimal(self, plan->wiedemann, plan->variables, context))
        return dpl_poll(context);
    plan->minimal_degree = self->minimal->length - 1;
    *usable = plan->minimal_degree == dimension;
    if ((!*usable && cyclic) || !plan->minimal_degree || !split(self, DPL_SPLIT_MINIMAL, context))
        return DIPOL_OK;
    bool simple = self->eliminant->length == dimension + 1;
    record_parts(plan, self, simple ? DPL_SPLIT_NOTHING : DPL_SPLIT_MINIMAL);
    if (*usable)
        return DIPOL_OK;
    DPL_TRY(check_squares(usable, self, context));
    return *usable ? find_multiplicities(usable, plan, self, context) : DIPOL_OK;
}

static void free_plan(void *data) {
    dpl_rur_plan *plan = data;
    dpl_wiedemann_free(plan->wiedemann);
    dpl_modular_quotient_free(plan->quotient);
    dpl_free(plan->form);
    dpl_free(plan->probes);
    dpl_free(plan->parts);
    dpl_free(plan);
}

static void add_groups(dpl_model *model, const dpl_rur_plan *plan) {
    for (size_t i = 0; i < plan->part_count; i++) {
        dpl_model_add_group(model, plan->parts[i].degree);
        model->shape = dpl_hash(model->shape, plan->parts[i].multiplicity);
    }
    for (size_t v = 0; v < plan->variables; v++) {
        dpl_model_add_group(model, plan->distinct);
        model->shape = dpl_hash(model->shape, (uint64_t)plan->form[v]);
    }
}

dipol_status dpl_model_rur(bool *usable, dpl_model *model, dpl_f4 *f4, const slong *form,
                           size_t variables, bool cyclic, dipol_context *context) {
    *usable = false;
    dpl_rur_plan *plan = DPL_NEW(dpl_rur_plan, 1);
    *plan = (dpl_rur_plan){.variables = variables,
                           .form = dpl_duplicate(form, variables, sizeof *form),
                           .probes = DPL_NEW(dpl_form, variables),
                           .seed = dpl_random_next(&f4->random)};
    if (model->plan)
        model->free_plan(model->plan);
    model->plan = plan;
    model->free_plan = free_plan;
    model->finish = replay_rur;
    model->shape = model->length = model->group_count = 0;
    DPL_TRY(dpl_modular_quotient_new(&plan->quotient, f4, context));
    dpl_modular_quotient *quotient = plan->quotient;
    DPL_TRY(dpl_modular_quotient_products(quotient, quotient->variables - 1, 0, quotient->dimension,
                                          context));
    DPL_TRY(probe_powers(plan->probes, plan, 1, context));
    plan->wiedemann = dpl_wiedemann_new(quotient, plan->probes, variables);
    DPL_LOCAL_WITH(analysis, self, plan, quotient->values, f4->prime, context);
    DPL_TRY(learn_parts(usable, plan, self, cyclic, context));
    if (!*usable)
        return DIPOL_OK;
    add_groups(model, plan);
    bool by_chains = plan->split == DPL_SPLIT_NOTHING && dpl_chains_suit(quotient);
    model->finish_batch = by_chains ? replay_by_chains : NULL;
    model->finish_work = 2 * quotient->dimension * quotient->row_starts[quotient->row_count];
    write_image(model->image, self);
    if (f4->trace)
        dpl_trace_compile(f4->trace, f4, quotient->first_output);
    return DIPOL_OK;
}
