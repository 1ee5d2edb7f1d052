#include "operations/derivation.h"

#include "row_work.h"

void dpl_node_clear(dpl_node *node) {
    for (size_t i = 0; i < node->count; i++)
        dipol_poly_free(node->summands[i].factor);
    dpl_free(node->summands);
    dipol_poly_free(node->value);
}

/* What each node is multiplied by, as a constant times a polynomial without denominators. Fractions
 * in every term would spend nearly all the time in gcds. */
typedef struct {
    dipol_polys *parts;
    dpl_coeff *scales;
} multipliers;

static void multipliers_clear(multipliers *all) {
    dpl_coeffs_free(all->scales, all->parts->count, all->parts->ring->domain);
    dipol_polys_free(all->parts);
}

/* Keeps scale * poly as it is. The polynomial is not 0. */
static void move_content(dpl_coeff *scale, dipol_poly *poly) {
    dpl_coeff_mul(scale, scale, poly->coeffs, poly->ring->domain);
    dipol_poly_primitive(poly, poly);
    dpl_coeff_div(scale, scale, poly->coeffs, poly->ring->domain);
}

/* Adds scale * part, and spoils both. */
static void add_to(multipliers *all, size_t index, dpl_coeff *scale, dipol_poly *part) {
    const dipol_domain *domain = part->ring->domain;
    dipol_poly *sum = all->parts->items[index];
    dpl_coeff *own = &all->scales[index];
    if (!sum->length) {
        dpl_poly_swap(sum, part);
        dpl_coeff_swap(own, scale);
        return;
    }
    DPL_COEFF(denominator, domain);
    dpl_coeff_div(scale, scale, own, domain);
    dpl_coeff_denominator(denominator, scale, domain);
    dpl_coeff_mul(scale, scale, denominator, domain);
    dpl_coeff_div(own, own, denominator, domain);
    dpl_poly_scale(sum, denominator);
    dpl_poly_scale(part, scale);
    dpl_poly_add(sum, sum, part);
}

static dipol_status distribute(multipliers *all, const dpl_node *node, dpl_coeff *scale,
                               dipol_poly *part, dipol_context *context) {
    if (!part->length)
        return DIPOL_OK;
    const dipol_domain *domain = part->ring->domain;
    DPL_COEFF(constant, domain);
    move_content(scale, part);
    for (size_t i = 0; i < node->count; i++) {
        DPL_OWNED(dipol_poly) product = dipol_poly_copy(node->summands[i].factor);
        if (!product->length)
            continue;
        dpl_coeff_set(constant, scale, domain);
        move_content(constant, product);
        for (size_t term = 0; term < product->length; term++)
            dpl_spend_on_row(context, part->coeffs, part->length, &product->coeffs[term], domain);
        DPL_TRY(dpl_poll(context));
        DPL_TRY(dipol_poly_mul(product, product, part, context));
        add_to(all, node->summands[i].source, constant, product);
    }
    dpl_poly_set_zero(part);
    return DIPOL_OK;
}

dipol_status dpl_substitute_back(dipol_polys **cofactors, const dpl_node *target,
                                 const dpl_node *nodes, size_t count, size_t generators,
                                 dipol_context *context) {
    const dipol_ring *ring = target->value->ring;
    DPL_CLEANUP(multipliers_clear)
    multipliers all = {dipol_polys_new(ring), DPL_NEW(dpl_coeff, count)};
    for (size_t i = 0; i < count; i++)
        dpl_polys_push(all.parts, dipol_poly_new(ring));
    DPL_OWNED(dipol_poly) one = dpl_poly_new_si(ring, 1);
    DPL_COEFF(sign, ring->domain);
    dpl_coeff_set_si(sign, -1, ring->domain);
    DPL_TRY(distribute(&all, target, sign, one, context));
    for (size_t i = count; i-- > generators;)
        DPL_TRY(distribute(&all, &nodes[i], &all.scales[i], all.parts->items[i], context));
    *cofactors = dipol_polys_new(ring);
    for (size_t i = 0; i < generators; i++) {
        dpl_poly_scale(all.parts->items[i], &all.scales[i]);
        dpl_polys_push(*cofactors, DPL_TAKE(all.parts->items[i]));
    }
    return DIPOL_OK;
}
