#include "separating_form.h"
#include "word_poly.h"

/* The solutions as the algebra GF(p)[T] / eliminant. */
typedef struct {
    dpl_word_field field;
    size_t degree;
    dpl_word_poly_t eliminant;
    dpl_word_poly_t divisor_inverse; /* of the derivative of the eliminant */
    dpl_word_poly_t functional;      /* the values of a random one at T^k, for k below 2 * degree */
} algebra;
typedef algebra algebra_t[1];

static void read_downwards(dpl_word_poly *poly, const uint32_t *image, size_t count) {
    DPL_SCRATCH uint32_t *coeffs = DPL_NEW(uint32_t, count);
    for (size_t k = 0; k < count; k++)
        coeffs[k] = image[count - 1 - k];
    dpl_word_poly_set(poly, coeffs, count);
}

static void algebra_init(algebra *self, const dpl_model *reference, const dipol_context *context) {
    const dpl_rur_plan *plan = reference->plan;
    slong degree = (slong)(self->degree = plan->distinct);
    dpl_word_field_init(&self->field, reference->prime, 2 * self->degree + 1, context);
    dpl_word_poly_init(self->eliminant, &self->field);
    dpl_word_poly_init(self->divisor_inverse, &self->field);
    dpl_word_poly_init(self->functional, &self->field);
    DPL_LOCAL_WITH(nmod_poly, eliminant, reference->prime);
    DPL_LOCAL_WITH(nmod_poly, spare, reference->prime);
    DPL_LOCAL_WITH(nmod_poly, series, reference->prime);
    nmod_poly_one(eliminant);
    const uint32_t *image = reference->image;
    for (size_t i = 0; i < plan->part_count; image += plan->parts[i++].degree) {
        read_downwards(self->eliminant, image, plan->parts[i].degree);
        dpl_word_poly_to_flint(spare, self->eliminant);
        nmod_poly_set_coeff_ui(spare, (slong)plan->parts[i].degree, 1);
        nmod_poly_mul(eliminant, eliminant, spare);
    }
    dpl_word_poly_from_flint(self->eliminant, eliminant);
    nmod_poly_derivative(spare, eliminant);
    nmod_poly_invmod(series, spare, eliminant);
    dpl_word_poly_from_flint(self->divisor_inverse, series);

    dpl_random random = {plan->seed};
    for (slong k = 0; k < degree; k++)
        nmod_poly_set_coeff_ui(spare, k, 1 + dpl_random_below(&random, reference->prime - 1));
    nmod_poly_reverse(eliminant, eliminant, degree + 1);
    nmod_poly_div_series(series, spare, eliminant, 2 * degree);
    dpl_word_poly_from_flint(self->functional, series);
}

static void algebra_clear(algebra *self) {
    dpl_word_poly_clear(self->eliminant);
    dpl_word_poly_clear(self->divisor_inverse);
    dpl_word_poly_clear(self->functional);
}
DPL_DEFINE_LOCAL(algebra)

/* The number of values that `element` takes: the degree of its minimal polynomial, from the
 * functional at its powers. Baby steps and giant steps give those (Shoup 1999). */
static size_t count_values(const algebra *self, const dpl_word_poly *element) {
    size_t degree = self->degree, blocks = n_sqrt(2 * degree) / DPL_LANES + 1;
    size_t babies = blocks * DPL_LANES;
    DPL_SCRATCH_ALIGNED dpl_lanes *table = dpl_alloc_aligned(blocks * degree, sizeof *table);
    DPL_SCRATCH_ALIGNED dpl_lanes *sequence =
        dpl_alloc_aligned(2 * degree / DPL_LANES + blocks + 1, sizeof *sequence);
    DPL_SCRATCH uint32_t *identity = DPL_NEW(uint32_t, degree);
    DPL_LOCAL_WITH(dpl_word_poly, stride, &self->field);
    DPL_LOCAL_WITH(dpl_word_poly, giant, &self->field);
    DPL_LOCAL_WITH(dpl_word_poly, shifted, &self->field);
    dpl_word_poly_set(stride, &(uint32_t){1}, 1);
    dpl_word_poly_set(giant, &(uint32_t){1}, 1);
    for (size_t k = 0; k < degree; k++)
        identity[k] = (uint32_t)k;
    for (size_t i = 0; i < babies; i++) {
        for (size_t k = 0; k < degree; k++)
            table[i / DPL_LANES * degree + k].lane[i % DPL_LANES] = stride->coeffs[k];
        dpl_word_poly_mulmod(stride, stride, element, self->eliminant);
    }
    for (size_t done = 0; done < 2 * degree; done += babies) {
        dpl_word_poly_correlate(shifted, degree, giant->coeffs, giant->length, self->functional, 0);
        for (size_t b = 0; b < blocks; b++)
            self->field.kernels->gather_scalars(sequence + done / DPL_LANES + b, shifted->coeffs,
                                                identity, table + b * degree, degree,
                                                &self->field.moduli);
        dpl_word_poly_mulmod(giant, giant, stride, self->eliminant);
    }
    dpl_word_poly_recurrence(giant, stride, (const uint32_t *)sequence, degree);
    return giant->length - 1;
}

static uint32_t residue_of(slong value, const algebra *self) {
    slong prime = (slong)self->field.modulus.n;
    return (uint32_t)((value % prime + prime) % prime);
}

static size_t count_with(const algebra *self, const dpl_word_poly *sum, slong coefficient,
                         const dpl_word_poly *coordinate) {
    DPL_LOCAL_WITH(dpl_word_poly, element, &self->field);
    dpl_word_poly_set(element, sum->coeffs, sum->length);
    dpl_word_poly_add_multiple(element, coordinate, residue_of(coefficient, self), 0);
    return count_values(self, element);
}

/* 1, -1, 2, -2, 3, ..., and soon faster, since a grid needs large coefficients. */
static slong next_coefficient(slong coefficient) {
    return coefficient > 0 ? -coefficient : 1 - coefficient - coefficient / 4;
}

/* From the last variable up, each gets the first coefficient that separates as well as a random
 * one, or 0 if that separates no better than the form so far. */
dipol_status dpl_find_separating_form(slong *form, const dpl_model *reference,
                                      dipol_context *context) {
    const dpl_rur_plan *plan = reference->plan;
    DPL_LOCAL_WITH(algebra, self, reference, context);
    DPL_LOCAL_WITH(dpl_word_poly, sum, &self->field);
    DPL_LOCAL_WITH(dpl_word_poly, coordinate, &self->field);
    dpl_random random = {~plan->seed};
    size_t count = 1;
    slong coefficient = 1;
    memset(form, 0, plan->variables * sizeof *form);
    for (size_t v = plan->variables; v-- && count < self->degree;) {
        DPL_TRY(dpl_poll(context));
        read_downwards(coordinate, reference->image + (v + 1) * self->degree, self->degree);
        dpl_word_poly_mulmod(coordinate, coordinate, self->divisor_inverse, self->eliminant);
        slong general =
            sum->length ? 1 + (slong)dpl_random_below(&random, reference->prime - 1) : 1;
        size_t best = count_with(self, sum, general, coordinate);
        if (best <= count)
            continue;
        while (sum->length && coefficient < (slong)reference->prime &&
               count_with(self, sum, coefficient, coordinate) < best) {
            DPL_TRY(dpl_poll(context));
            coefficient = next_coefficient(coefficient);
        }
        dpl_word_poly_add_multiple(sum, coordinate, residue_of(coefficient, self), 0);
        form[v] = coefficient;
        coefficient = next_coefficient(coefficient);
        count = best;
    }
    if (count == 1)
        form[plan->variables - 1] = 1;
    return DIPOL_OK;
}
