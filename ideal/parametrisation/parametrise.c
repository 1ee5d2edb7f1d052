/* The modular route to the representation. A form other than the last variable becomes a new last
 * variable, since in grevlex most products with that one need no normal form. */
#include "parametrise.h"
#include "modular/basis_models.h"
#include "saved_rur.h"
#include "separating_form.h"
#include "staircase.h"

enum { RANDOM_FORMS = 4, WIDER_FORMS = 12 };
/* With so few solutions the basis is a cheaper start for F4 than the generators may have been. */
enum { FEW_SOLUTIONS = 128 };

/* One search for a usable form at one prime. */
typedef struct {
    dpl_model *model;
    const dipol_polys *generators;
    slong *form;
    dpl_random random;
    bool usable;
    dipol_context *context;
    dipol_polys **basis; /* over GF(p), the place for that of a large run with no usable form */
} search;

static bool is_last_variable(const slong *form, size_t variables) {
    for (size_t v = 0; v < variables; v++)
        if (form[v] != (v + 1 == variables))
            return false;
    return true;
}

/* Leaves `*extended` NULL where the generators will do. */
static dipol_status adjoin_form(dipol_polys **extended, const search *self) {
    size_t variables = self->generators->ring->variables;
    if (is_last_variable(self->form, variables))
        return DIPOL_OK;
    DPL_OWNED(dipol_ring) ring =
        dpl_ring_new_extended(self->generators->ring, "t", false, DIPOL_GREVLEX);
    DPL_TRY(dipol_polys_convert(extended, self->generators, ring, self->context));
    dipol_poly *equation = dipol_poly_new(ring);
    for (size_t v = 0; v <= variables; v++) {
        dpl_coeff_set_si(dpl_poly_push(equation, NULL), v < variables ? self->form[v] : -1,
                         ring->domain);
        dpl_poly_monomial(equation, v)[v] = 1;
    }
    dpl_poly_normalise(equation);
    dpl_polys_push(*extended, equation);
    return DIPOL_OK;
}

static bool has_points(const dipol_polys *leading) {
    return dpl_staircase_is_finite(leading) && !dpl_polys_has_unit(leading);
}

static dipol_status keep_basis(const search *self, dpl_f4 *f4) {
    DPL_OWNED(dpl_model) model = DPL_NEW(dpl_model, 1);
    model->prime = f4->prime;
    DPL_TRY(dpl_model_reduced_basis(model, f4, f4->ring, 0, self->context));
    *self->basis = dpl_model_take_basis(model);
    return DIPOL_OK;
}

/* The first try at a prime keeps its leading monomials in the model. */
static dipol_status try_form(search *self, bool cyclic) {
    dpl_model *model = self->model;
    DPL_OWNED(dipol_polys) extended = NULL;
    DPL_OWNED(dpl_f4) f4 = NULL;
    DPL_TRY(adjoin_form(&extended, self));
    DPL_TRY(dpl_model_run_f4(&f4, model, extended ? extended : self->generators, self->context));
    DPL_OWNED(dipol_polys) leading = dpl_f4_leading_monomials(f4, f4->ring);
    self->usable = false;
    if (has_points(leading))
        DPL_TRY(dpl_model_rur(&self->usable, model, f4, self->form,
                              self->generators->ring->variables, cyclic, self->context));
    if (model->monomials)
        return DIPOL_OK;
    if (self->basis && f4->guessed && has_points(leading) && !self->usable)
        DPL_TRY(keep_basis(self, f4));
    model->monomials = DPL_TAKE(leading);
    return DIPOL_OK;
}

static dipol_status try_last_variable(search *self) {
    size_t variables = self->generators->ring->variables;
    for (size_t v = 0; v < variables; v++)
        self->form[v] = v + 1 == variables;
    return try_form(self, true);
}

static void draw_form(search *self, uint64_t bound) {
    for (size_t v = 0; v < self->generators->ring->variables; v++)
        self->form[v] = (slong)dpl_random_below(&self->random, bound);
}

/* A random form loses a few degrees at most by chance. */
static bool is_far_from_cyclic(const dpl_rur_plan *plan) {
    return plan->minimal_degree + 12 < plan->quotient->dimension;
}

static dipol_status try_random_forms(search *self, bool cyclic) {
    for (size_t i = 0; i < RANDOM_FORMS && !self->usable; i++) {
        draw_form(self, self->model->prime);
        DPL_TRY(try_form(self, cyclic));
        if (cyclic && is_far_from_cyclic(self->model->plan))
            break;
    }
    return DIPOL_OK;
}

static size_t distinct_solutions(const dpl_model *model) {
    return ((const dpl_rur_plan *)model->plan)->distinct;
}

/* A random form shows the solutions, and a small one must find as many. The sparsest may not be
 * general enough at a multiple solution; then ever wider random ones follow. */
static dipol_status try_small_forms(search *self) {
    dpl_phase(self->context, "separating_form");
    DPL_TRY(try_random_forms(self, false));
    if (!self->usable)
        return DIPOL_OK;
    size_t distinct = distinct_solutions(self->model);
    DPL_TRY(dpl_find_separating_form(self->form, self->model, self->context));
    for (size_t i = 0; i <= WIDER_FORMS; i++) {
        DPL_TRY(try_form(self, false));
        self->usable = self->usable && distinct_solutions(self->model) == distinct;
        if (self->usable)
            break;
        draw_form(self, (uint64_t)8 << 2 * i);
    }
    return DIPOL_OK;
}

dipol_status dpl_learn_rur(dpl_model *model, const dpl_model *guide, const void *data,
                           dipol_context *context) {
    const dipol_polys *generators = data;
    size_t variables = generators->ring->variables;
    DPL_SCRATCH slong *form = DPL_NEW(slong, variables);
    search self = {model, generators, form, {dpl_hash(context->seed, model->prime)},
                   false, context,    NULL};
    if (guide && guide->plan) {
        memcpy(form, ((const dpl_rur_plan *)guide->plan)->form, variables * sizeof *form);
        model->monomials = dipol_polys_copy(guide->monomials);
        DPL_TRY(try_form(&self, false));
    } else {
        DPL_TRY(try_last_variable(&self));
        if (!guide && !self.usable && has_points(model->monomials))
            DPL_TRY(try_small_forms(&self));
    }
    if (!self.usable) /* with points, a shape that no other prime has */
        model->shape =
            dpl_polys_hash(has_points(model->monomials) ? model->prime : 0, model->monomials);
    return DIPOL_OK;
}

static void read_downwards(fmpz_poly_t poly, fmpz *numbers, size_t count) {
    for (size_t k = 0; k < count; k++)
        fmpz_poly_set_coeff_fmpz(poly, (slong)(count - 1 - k), numbers + k);
}

/* The image is for a monic eliminant, so each numerator gains the leading coefficient. */
dpl_rur *dpl_assemble_rur(const dpl_lifted *lifted, const fmpz_t characteristic) {
    const dpl_rur_plan *plan = lifted->model->plan;
    dpl_rur *rur = dpl_rur_new(plan->variables, plan->part_count);
    fmpz *numbers = lifted->numerators, *denominator = lifted->denominators;
    for (size_t k = 0; k < plan->part_count; numbers += plan->parts[k++].degree) {
        fmpz_poly_set_coeff_fmpz(rur->parts + k, (slong)plan->parts[k].degree, denominator++);
        read_downwards(rur->parts + k, numbers, plan->parts[k].degree);
        rur->multiplicities[k] = plan->parts[k].multiplicity;
    }
    dpl_rur_multiply_parts(rur, characteristic);
    DPL_LOCAL(fmpq, scale);
    for (size_t v = 0; v < plan->variables; v++, numbers += plan->distinct) {
        fmpz_set_si(rur->form + v, plan->form[v]);
        fmpq_set_fmpz_frac(scale, fmpz_poly_lead(rur->eliminant), denominator++);
        read_downwards(rur->numerators + v, numbers, plan->distinct);
        fmpz_poly_scalar_mul_fmpz(rur->numerators + v, rur->numerators + v, fmpq_numref(scale));
        fmpz_set(rur->denominators + v, fmpq_denref(scale));
    }
    return rur;
}

static dipol_status over_rationals(dpl_rur **rur, dipol_polys **leading,
                                   const dipol_polys *generators, dipol_context *context) {
    dpl_modular_problem problem = {dpl_learn_rur, generators,
                                   dpl_polys_hash(context->seed, generators)};
    DPL_OWNED(dpl_lifted) lifted = NULL;
    DPL_TRY(dpl_modular_run(&lifted, &problem, context));
    *leading = DPL_TAKE(lifted->model->monomials);
    if (lifted->model->plan)
        *rur = dpl_assemble_rur(lifted, &(fmpz){0});
    return DIPOL_OK;
}

/* A field may be too small for a random form to be general, so only a cyclic one is trusted. */
static dipol_status over_prime_field(dpl_rur **rur, dipol_polys **leading, dipol_polys **basis,
                                     const dipol_polys *generators, dipol_context *context) {
    const dipol_domain *field = generators->ring->domain;
    DPL_OWNED(dpl_lifted) lifted = DPL_NEW(dpl_lifted, 1);
    dpl_model *model = lifted->model = DPL_NEW(dpl_model, 1);
    model->prime = (uint32_t)field->word.n;
    DPL_SCRATCH slong *form = DPL_NEW(slong, generators->ring->variables);
    search self = {model, generators, form, {dpl_polys_hash(context->seed, generators)},
                   false, context,    basis};
    dpl_phase(context, "f4");
    DPL_TRY(try_last_variable(&self));
    size_t dimension = model->plan ? ((dpl_rur_plan *)model->plan)->quotient->dimension : 0;
    if (*basis && dimension <= FEW_SOLUTIONS)
        self.generators = *basis;
    /* With d solutions, a random form separates them with a probability near exp(-d^2 / 2p). */
    if (dimension && dimension <= 3 * n_sqrt(model->prime))
        DPL_TRY(try_random_forms(&self, true));
    *leading = DPL_TAKE(model->monomials);
    if (!self.usable)
        return DIPOL_OK;
    dpl_lifted_allocate(lifted);
    for (size_t i = 0; i < model->length; i++)
        fmpz_set_ui(lifted->numerators + i, model->image[i]);
    *rur = dpl_assemble_rur(lifted, field->characteristic);
    return DIPOL_OK;
}

dipol_status dpl_parametrise(dpl_rur **rur, dipol_polys **leading, dipol_polys **basis,
                             const dipol_polys *generators, dipol_context *context) {
    *rur = NULL;
    *leading = NULL;
    DPL_OWNED(dipol_ring) ring = dipol_ring_new_ordered(generators->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) reordered =
        ring == generators->ring ? NULL : dpl_polys_reordered(generators, ring);
    DPL_OWNED(dipol_polys) system = dpl_polys_primitive(reordered ? reordered : generators);
    if (!ring->variables || fmpz_bits(ring->domain->characteristic) > DPL_KERNEL_PRIME_BITS)
        return dipol_groebner_leading_monomials(leading, NULL, system, NULL, context);
    DPL_OWNED(dpl_rur) found = NULL;
    DPL_OWNED(dipol_polys) monomials = NULL;
    DPL_OWNED(dipol_polys) kept = NULL;
    dpl_rur_load(&found, &monomials, system, context);
    if (!monomials) {
        DPL_TRY(dpl_domain_is_rational(ring->domain)
                    ? over_rationals(&found, &monomials, system, context)
                    : over_prime_field(&found, &monomials, &kept, system, context));
        if (found || !kept) /* a resumed run must take the same route */
            DPL_TRY(dpl_rur_save(found, monomials, system, context));
    }
    if (basis && !found)
        *basis = DPL_TAKE(kept);
    *rur = DPL_TAKE(found);
    *leading = DPL_TAKE(monomials);
    return DIPOL_OK;
}
