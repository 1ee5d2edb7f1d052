/* A Gröbner basis in K[x, a], for an order that compares the x first, is one in K(a)[x] too
 * (Gianni, Trager, Zacharias 1988). This lets the modular algorithms work on parameters. */
#include "parametric/parametric.h"

#include "buchberger/buchberger.h"
#include "parametric/extension_basis.h"

static dipol_status copy_weights(dipol_ring **weighted, const dipol_ring *flat,
                                 const dipol_ring *ring, dipol_context *context) {
    DPL_SCRATCH uint32_t *weights = DPL_NEW(uint32_t, flat->variables);
    for (size_t v = 0; v < flat->variables; v++)
        weights[v] = v < ring->variables ? ring->weights[v] : 1;
    return dipol_ring_new_weighted(weighted, flat, weights, context);
}

dipol_status dpl_ring_with_symbols(dipol_ring **flat, const dipol_ring *ring,
                                   const dipol_domain *field, size_t symbols,
                                   dipol_context *context) {
    *flat = NULL;
    const dipol_domain *domain = ring->domain;
    size_t count = ring->variables + symbols;
    DPL_SCRATCH const char **names = DPL_NEW(const char *, count);
    for (size_t v = 0; v < count; v++)
        names[v] = v < ring->variables ? ring->names[v] : domain->parameters[v - ring->variables];
    DPL_OWNED(dipol_ring) plain = NULL;
    DPL_TRY(dipol_ring_new(&plain, field, names, count, DIPOL_GREVLEX, context));

    DPL_SCRATCH dipol_order *orders = DPL_NEW(dipol_order, ring->block_count + 1);
    DPL_SCRATCH size_t *sizes = DPL_NEW(size_t, ring->block_count + 1);
    size_t blocks = 0;
    for (; ring->variables && blocks < ring->block_count; blocks++) {
        orders[blocks] = ring->blocks[blocks].order;
        sizes[blocks] = ring->blocks[blocks].end - ring->blocks[blocks].start;
    }
    if (symbols) {
        orders[blocks] = DIPOL_GREVLEX;
        sizes[blocks++] = symbols;
    }
    if (!ring->weights)
        return dipol_ring_new_blocks(flat, plain, orders, sizes, blocks, context);
    DPL_OWNED(dipol_ring) unweighted = NULL;
    DPL_TRY(dipol_ring_new_blocks(&unweighted, plain, orders, sizes, blocks, context));
    return copy_weights(flat, unweighted, ring, context);
}

dipol_status dpl_flat_ring(dipol_ring **flat, const dipol_ring *ring, dipol_context *context) {
    DPL_OWNED(dipol_domain) field = dpl_domain_constants(ring->domain);
    return dpl_ring_with_symbols(flat, ring, field, ring->domain->parameter_count, context);
}

void dpl_common_denominator(dpl_coeff *multiple, const dpl_coeff *coeffs, size_t count,
                            const dipol_domain *domain) {
    DPL_COEFF(denominator, domain);
    DPL_COEFF(shared, domain);
    dpl_coeff_set_si(multiple, 1, domain);
    for (size_t i = 0; i < count; i++) {
        if (!dpl_coeff_has_denominator(&coeffs[i]))
            continue;
        dpl_coeff_denominator(denominator, &coeffs[i], domain);
        dpl_coeff_gcd(shared, multiple, denominator, domain);
        dpl_coeff_divexact(denominator, denominator, shared, domain);
        dpl_coeff_mul(multiple, multiple, denominator, domain);
    }
}

/* The largest weight of a parameter with which no term passes the degree of its polynomial in the
 * variables. F4 is much faster the nearer a system comes to being homogeneous. */
static uint32_t weight_of(size_t parameter, const dipol_polys *flat, size_t variables) {
    uint64_t weight = UINT32_MAX;
    for (size_t i = 0; i < flat->count; i++) {
        const dipol_poly *poly = flat->items[i];
        uint64_t degree = 0;
        for (size_t term = 0; term < poly->length; term++)
            degree =
                DPL_MAX(degree, dpl_exponents_degree(dpl_poly_monomial(poly, term), variables));
        for (size_t term = 0; term < poly->length; term++) {
            const uint32_t *monomial = dpl_poly_monomial(poly, term);
            uint64_t room = degree - dpl_exponents_degree(monomial, variables);
            uint64_t shares =
                dpl_exponents_degree(monomial + variables, flat->ring->variables - variables);
            if (shares && monomial[parameter])
                weight = DPL_MIN(weight, room / shares);
        }
    }
    return weight == UINT32_MAX ? 1 : (uint32_t)DPL_MAX(weight, 1);
}

/* Replaces each symbol by its power with the weight as exponent, or undoes that. */
static void apply_weights(dipol_polys *list, const uint32_t *weights, bool undo) {
    size_t symbols = list->ring->variables;
    for (size_t i = 0; i < list->count; i++) {
        dipol_poly *poly = list->items[i];
        for (size_t term = 0; term < poly->length; term++) {
            uint32_t *monomial = dpl_poly_monomial(poly, term);
            for (size_t v = 0; v < symbols; v++)
                monomial[v] = undo ? monomial[v] / weights[v] : monomial[v] * weights[v];
        }
        dpl_poly_normalise(poly);
    }
}

dipol_status dpl_flat_basis(dipol_polys **flat, dipol_certainty *certainty,
                            const dipol_polys *generators, const dipol_groebner_options *options,
                            dipol_context *context) {
    *flat = NULL;
    const dipol_domain *domain = generators->ring->domain;
    DPL_OWNED(dipol_polys) cleared = dipol_polys_copy(generators);
    DPL_COEFF(denominator, domain);
    for (size_t i = 0; i < cleared->count; i++) {
        dipol_poly *poly = cleared->items[i];
        dpl_common_denominator(denominator, poly->coeffs, poly->length, domain);
        dpl_poly_scale(poly, denominator);
    }
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_polys) converted = NULL;
    DPL_TRY(dpl_flat_ring(&ring, generators->ring, context));
    DPL_TRY(dipol_polys_convert(&converted, cleared, ring, context));
    size_t variables = generators->ring->variables;
    DPL_SCRATCH uint32_t *weights = DPL_NEW(uint32_t, ring->variables);
    for (size_t v = 0; v < ring->variables; v++)
        weights[v] = v < variables ? 1 : weight_of(v, converted, variables);
    apply_weights(converted, weights, false);
    DPL_TRY(dipol_groebner_basis(flat, certainty, converted, options, context));
    apply_weights(*flat, weights, true);
    return DIPOL_OK;
}

static bool covers(const dipol_polys *list, const uint32_t *monomial) {
    for (size_t i = 0; i < list->count; i++)
        if (dpl_exponents_divide(list->items[i]->exponents, monomial, list->ring->variables))
            return true;
    return false;
}

dipol_status dpl_basis_from_flat(dipol_polys **basis, const dipol_polys *flat,
                                 const dipol_ring *ring, dipol_context *context) {
    *basis = NULL;
    DPL_OWNED(dipol_polys) minimal = dipol_polys_new(ring);
    for (size_t i = 0; i < flat->count; i++) {
        /* The elements increase, so a divisor comes before its multiples. */
        if (covers(minimal, flat->items[i]->exponents))
            continue;
        DPL_OWNED(dipol_poly) element = dipol_poly_new(ring);
        DPL_TRY(dipol_poly_convert(element, flat->items[i], ring, context));
        dipol_poly_primitive(element, element);
        dpl_polys_push(minimal, DPL_TAKE(element));
    }
    return dpl_reduce_basis(basis, minimal, context);
}
