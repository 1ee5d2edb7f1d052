#include "numbers/real_field.h"

dpl_real_field *dpl_real_field_new(dipol_algebraic *generator) {
    dpl_real_field *field = DPL_NEW(dpl_real_field, 1);
    *field = (dpl_real_field){1, generator};
    return field;
}

dpl_real_field *dpl_real_field_retain(dpl_real_field *field) {
    if (field)
        field->references++;
    return field;
}

void dpl_real_field_free(dpl_real_field *field) {
    if (!field || --field->references)
        return;
    dipol_algebraic_free(field->generator);
    dpl_free(field);
}

void dpl_element_mul(fmpz_poly_t out, const fmpz_poly_t a, const fmpz_poly_t b,
                     dipol_context *context) {
    if (a->length > 1 || b->length > 1) {
        double size = (double)(a->length + b->length) *
                      (double)(dpl_dense_bits(a) + dpl_dense_bits(b) + FLINT_BITS);
        dpl_spend(context, size * log2(size) / 8000);
        if (context->stop != DIPOL_OK) {
            fmpz_poly_one(out);
            return;
        }
    }
    fmpz_poly_mul(out, a, b);
}

bool dpl_element_is_zero(const fmpz_poly_t element, const dpl_real_field *field) {
    if (!field || element->length <= dpl_real_field_degree(field))
        return !element->length;
    DPL_LOCAL(fmpz_poly, quotient);
    return dpl_dense_divides(quotient, element, dpl_real_field_minimal(field));
}

void dpl_element_enclose(arb_t ball, const fmpz_poly_t element, slong bits, dpl_real_field *field,
                         dipol_context *context) {
    if (element->length <= 1) {
        if (element->length)
            arb_set_round_fmpz(ball, element->coeffs, bits);
        else
            arb_zero(ball);
        return;
    }
    DPL_LOCAL(acb, value);
    dpl_spend(context, (double)element->length * (double)(bits + dpl_dense_bits(element)) / 400);
    dpl_algebraic_evaluate_nonzero(value, element, field->generator, bits, context);
    arb_swap(ball, acb_realref(value));
}

int dpl_element_sign(const fmpz_poly_t element, dpl_real_field *field, dipol_context *context) {
    if (dpl_element_is_zero(element, field))
        return 0;
    DPL_LOCAL(arb, ball);
    dpl_element_enclose(ball, element, 2, field, context);
    return arf_sgn(arb_midref(ball));
}
