#include "sets.h"

dipol_conditions *make_set(const dipol_ring *ring, const char *text, dipol_context *context) {
    dipol_conditions *set = NULL;
    REQUIRE_OK(dipol_conditions_parse(&set, ring, text, context));
    return set;
}

static dipol_poly *small_poly(const dipol_ring *ring, uint32_t degree, dpl_random *random) {
    dipol_poly *poly = dipol_poly_new(ring);
    for (uint64_t terms = 2 + dpl_random_below(random, 3); terms--;) {
        slong value = 1 + (slong)dpl_random_below(random, 2);
        dpl_coeff_set_si(dpl_poly_push(poly, NULL), dpl_random_below(random, 2) ? value : -value,
                         ring->domain);
        for (uint64_t k = dpl_random_below(random, degree + 1); k--;)
            dpl_poly_monomial(poly, poly->length - 1)[dpl_random_below(random, ring->variables)]++;
    }
    dpl_poly_normalise(poly);
    return poly;
}

dipol_poly *random_real_poly(const dipol_ring *ring, uint32_t degree, dpl_random *random,
                             dipol_context *context) {
    uint64_t kind = dpl_random_below(random, 6);
    if (kind > 1)
        return small_poly(ring, degree, random);
    dipol_poly *poly = small_poly(ring, degree / 2, random);
    DPL_OWNED(dipol_poly) other = small_poly(ring, degree / 2, random);
    REQUIRE_OK(dipol_poly_mul(poly, poly, kind ? poly : other, context));
    REQUIRE_OK(dipol_poly_mul(other, other, other, context));
    if (kind)
        dpl_poly_add(poly, poly, other);
    return poly;
}

dipol_conditions *random_set(const dipol_ring *ring, size_t count, uint32_t degree,
                             dpl_random *random, dipol_context *context) {
    dipol_conditions *set = dipol_conditions_new(ring);
    while (count--) {
        dipol_poly *poly = random_real_poly(ring, degree, random, context);
        dpl_conditions_push(set, poly, (dipol_relation)(1 + dpl_random_below(random, 6)));
    }
    return set;
}

dipol_real_options *options_for(dipol_real_method method, bool one) {
    dipol_real_options *options = dipol_real_options_new();
    dipol_real_options_set_method(options, method);
    dipol_real_options_set_one(options, one);
    return options;
}

size_t count_members(const dipol_solutions *points, const dipol_conditions *set,
                     dipol_context *context) {
    size_t count = 0;
    for (size_t i = 0; i < points->count; i++) {
        bool inside = true;
        for (size_t k = 0; k < set->polys->count && inside; k++) {
            int sign;
            REQUIRE_OK(dpl_point_sign(&sign, points->points + i, set->polys->items[k], context));
            inside = set->relations[k] & dpl_sign_bit(sign);
        }
        count += inside;
    }
    return count;
}
