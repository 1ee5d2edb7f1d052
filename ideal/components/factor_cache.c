#include "components/factor_cache.h"

#include "operations/operations.h"

enum { SLOTS = 1024 };

/* A later polynomial displaces an earlier one with the same slot. */
struct dpl_factor_cache {
    struct {
        dipol_poly *poly;
        dipol_factors *factors;
    } slots[SLOTS];
};

dpl_factor_cache *dpl_factor_cache_new(void) {
    return DPL_NEW(dpl_factor_cache, 1);
}

void dpl_factor_cache_free(dpl_factor_cache *cache) {
    for (size_t i = 0; cache && i < SLOTS; i++) {
        dipol_poly_free(cache->slots[i].poly);
        dipol_factors_free(cache->slots[i].factors);
    }
    dpl_free(cache);
}

/* Divides out the largest monomial factor, and lists its variables. */
static void remove_monomial(dipol_poly *poly, dipol_polys *factors, const dipol_polys *known) {
    for (size_t v = poly->ring->variables; v--;) {
        uint32_t least = UINT32_MAX;
        for (size_t i = 0; least && i < poly->length; i++)
            least = DPL_MIN(least, dpl_poly_monomial(poly, i)[v]);
        if (!least)
            continue;
        for (size_t i = 0; i < poly->length; i++)
            dpl_poly_monomial(poly, i)[v] -= least;
        DPL_OWNED(dipol_poly) variable = dpl_poly_new_variable(poly->ring, v);
        if (!dpl_polys_has(known, variable))
            dpl_polys_push(factors, DPL_TAKE(variable));
    }
}

/* Without a monomial factor, a x + b is irreducible if a or b is a single term. */
static bool is_plainly_irreducible(const dipol_poly *poly) {
    for (size_t v = 0; v < poly->ring->variables; v++) {
        uint64_t sum = 0;
        uint32_t largest = 0;
        for (size_t i = 0; largest <= 1 && i < poly->length; i++) {
            sum += dpl_poly_monomial(poly, i)[v];
            largest = DPL_MAX(largest, dpl_poly_monomial(poly, i)[v]);
        }
        if (largest == 1 && (sum == 1 || sum + 1 == poly->length))
            return true;
    }
    return false;
}

static size_t slot_of(const dipol_poly *poly) {
    uint64_t hash = dpl_coeff_hash(poly->length, poly->coeffs, poly->ring->domain);
    for (size_t k = 0; k < poly->length * poly->ring->variables; k++)
        hash = hash * 31 + poly->exponents[k];
    return dpl_hash(hash, 0) % SLOTS;
}

dipol_status dpl_new_factors(dipol_polys **factors, const dipol_poly *poly,
                             const dipol_polys *known, dpl_factor_cache *cache,
                             dipol_context *context) {
    *factors = dipol_polys_new(poly->ring);
    DPL_OWNED(dipol_poly) rest = dipol_poly_copy(poly);
    remove_monomial(rest, *factors, known);
    if (dpl_poly_is_constant(rest) || dpl_polys_has(known, rest))
        return DIPOL_OK;
    if (is_plainly_irreducible(rest)) {
        dpl_polys_push(*factors, DPL_TAKE(rest));
        return DIPOL_OK;
    }
    __typeof__(cache->slots[0]) *slot = &cache->slots[slot_of(rest)];
    if (!slot->factors || !dipol_poly_equal(slot->poly, rest)) {
        dpl_count(context, "factorisations", 1);
        dipol_factors_free(slot->factors);
        dipol_poly_free(slot->poly);
        slot->poly = DPL_TAKE(rest);
        DPL_TRY(dipol_poly_factor(&slot->factors, slot->poly, context));
    }
    const dipol_polys *bases = slot->factors->bases;
    for (size_t i = 0; i < bases->count; i++)
        if (!dpl_polys_has(known, bases->items[i]))
            dpl_polys_push(*factors, dipol_poly_copy(bases->items[i]));
    return DIPOL_OK;
}
