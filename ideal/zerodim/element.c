#include "zerodim/element.h"

#include "parametric/parametric.h"

static dpl_element *element_new(size_t count, const dipol_domain *domain) {
    dpl_element *element = DPL_NEW(dpl_element, 1);
    element->domain = domain;
    element->places = DPL_NEW(uint32_t, count);
    element->numerators = DPL_NEW(dpl_coeff, count);
    dpl_coeff_set_si(&element->denominator, 1, domain);
    return element;
}

dpl_element *dpl_element_new_unit(size_t place, const dipol_domain *domain) {
    dpl_element *element = element_new(1, domain);
    element->count = 1;
    element->places[0] = (uint32_t)place;
    dpl_coeff_set_si(element->numerators, 1, domain);
    return element;
}

dpl_element *dpl_element_gather(dpl_coeff *dense, size_t length, const dipol_domain *domain) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += !dpl_coeff_is_zero(&dense[i]);
    dpl_element *element = element_new(count, domain);
    for (size_t i = 0; i < length; i++) {
        if (dpl_coeff_is_zero(&dense[i]))
            continue;
        element->places[element->count] = (uint32_t)i;
        dpl_coeff_swap(&element->numerators[element->count++], &dense[i]);
    }
    dpl_common_denominator(&element->denominator, element->numerators, count, domain);
    if (!dpl_coeff_is_one(&element->denominator, domain))
        domain->ops->scale_row(element->numerators, NULL, count, &element->denominator, domain);
    return element;
}

dpl_element *dpl_element_copy(const dpl_element *element) {
    dpl_element *copy = element_new(element->count, element->domain);
    for (; copy->count < element->count; copy->count++) {
        copy->places[copy->count] = element->places[copy->count];
        dpl_coeff_set(&copy->numerators[copy->count], &element->numerators[copy->count],
                      copy->domain);
    }
    dpl_coeff_set(&copy->denominator, &element->denominator, copy->domain);
    return copy;
}

void dpl_element_free(dpl_element *element) {
    if (!element)
        return;
    dpl_coeffs_free(element->numerators, element->count, element->domain);
    dpl_coeff_clear(&element->denominator, element->domain);
    dpl_free(element->places);
    dpl_free(element);
}

dipol_status dpl_element_eliminate(const dpl_coeff **relation, dpl_echelon *echelon,
                                   const dpl_element *element, size_t length,
                                   dipol_context *context) {
    DPL_SCRATCH dpl_coeff *borrowed = DPL_NEW(dpl_coeff, length);
    for (size_t i = 0; i < element->count; i++)
        borrowed[element->places[i]] = element->numerators[i];
    return dpl_echelon_add(relation, echelon, borrowed, context);
}

static void cancel_content(dpl_element *element) {
    const dipol_domain *domain = element->domain;
    DPL_COEFF(content, domain);
    dpl_coeff_set(content, &element->denominator, domain);
    for (size_t i = 0; i < element->count && !dpl_coeff_is_one(content, domain); i++)
        dpl_coeff_gcd(content, content, &element->numerators[i], domain);
    if (dpl_coeff_is_one(content, domain))
        return;
    for (size_t i = 0; i < element->count; i++)
        dpl_coeff_divexact(&element->numerators[i], &element->numerators[i], content, domain);
    dpl_coeff_divexact(&element->denominator, &element->denominator, content, domain);
}

static void denominator_of_rows(dpl_coeff *multiple, const dpl_element *weights,
                                dpl_element *const *rows) {
    const dipol_domain *domain = weights->domain;
    DPL_COEFF(missing, domain);
    dpl_coeff_set_si(multiple, 1, domain);
    for (size_t i = 0; i < weights->count; i++) {
        const dpl_coeff *denominator = &rows[weights->places[i]]->denominator;
        if (dpl_coeff_is_one(denominator, domain))
            continue;
        dpl_coeff_gcd(missing, multiple, denominator, domain);
        dpl_coeff_divexact(missing, denominator, missing, domain);
        dpl_coeff_mul(multiple, multiple, missing, domain);
    }
}

dipol_status dpl_element_combine(dpl_element **sum, const dpl_element *weights,
                                 dpl_element *const *rows, size_t length, dipol_context *context) {
    const dipol_domain *domain = weights->domain;
    DPL_COEFF(common, domain);
    DPL_COEFF(factor, domain);
    denominator_of_rows(common, weights, rows);
    bool whole = dpl_coeff_is_one(common, domain);
    dpl_coeff *dense = DPL_NEW(dpl_coeff, length);
    for (size_t i = 0; i < weights->count; i++) {
        if (domain->parameter_count && dpl_should_stop(context))
            break;
        const dpl_element *row = rows[weights->places[i]];
        if (!whole) {
            dpl_coeff_divexact(factor, common, &row->denominator, domain);
            dpl_coeff_mul(factor, factor, &weights->numerators[i], domain);
        }
        dpl_coeff_neg(factor, whole ? &weights->numerators[i] : factor, domain);
        domain->ops->submul_row(dense, row->places, row->numerators, row->count, factor, domain);
    }
    DPL_OWNED(dpl_element) result = dpl_element_gather(dense, length, domain);
    dpl_free(dense);
    *sum = NULL;
    DPL_TRY(dpl_poll(context));
    dpl_coeff_mul(&result->denominator, common, &weights->denominator, domain);
    cancel_content(result);
    *sum = DPL_TAKE(result);
    return DIPOL_OK;
}

void dpl_element_pair(dpl_coeff *value, const dpl_element *a, const dpl_element *b) {
    const dipol_domain *domain = a->domain;
    DPL_COEFF(product, domain);
    dpl_coeff_clear(value, domain);
    for (size_t i = 0, k = 0; i < a->count && k < b->count; i++) {
        while (k < b->count && b->places[k] < a->places[i])
            k++;
        if (k == b->count || b->places[k] != a->places[i])
            continue;
        dpl_coeff_mul(product, &a->numerators[i], &b->numerators[k], domain);
        dpl_coeff_add(value, value, product, domain);
    }
    dpl_coeff_mul(product, &a->denominator, &b->denominator, domain);
    dpl_coeff_div(value, value, product, domain);
}
