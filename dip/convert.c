/* Change of ring. A symbol is a variable or, numbered after the variables, a parameter or the
 * generator of an extension. */
#include "extension/extension.h"
#include "poly.h"

static const size_t MISSING = SIZE_MAX;

typedef struct {
    const dipol_ring *from, *to;
    size_t *image;       /* for each symbol of `from` */
    uint32_t *exponents; /* of the symbols of `to` */
    dipol_context *context;
} ring_map;

static size_t symbol_count(const dipol_ring *ring) {
    return ring->variables + dpl_domain_symbol_count(ring->domain);
}

static const char *symbol_name(const dipol_ring *ring, size_t symbol) {
    return symbol < ring->variables ? ring->names[symbol]
                                    : ring->domain->parameters[symbol - ring->variables];
}

static bool is_generator(const dipol_ring *ring, size_t symbol) {
    return symbol == ring->variables + ring->domain->parameter_count;
}

/* The search goes on from the last match, since most maps keep the sequence. */
static ring_map ring_map_new(const dipol_ring *from, const dipol_ring *to, dipol_context *context) {
    size_t targets = symbol_count(to), last = 0;
    ring_map map = {from, to, DPL_NEW(size_t, symbol_count(from)), DPL_NEW(uint32_t, targets),
                    context};
    for (size_t s = 0; s < symbol_count(from); s++) {
        map.image[s] = MISSING;
        for (size_t step = 0; step < targets && map.image[s] == MISSING; step++)
            if (strcmp(symbol_name(from, s), symbol_name(to, (last + step) % targets)) == 0)
                map.image[s] = last = (last + step) % targets;
    }
    return map;
}

static void ring_map_clear(ring_map *map) {
    dpl_free(map->image);
    dpl_free(map->exponents);
}

/* Places the exponents of a term: those of `monomial` and of term `index` of `part`, if given. */
static dipol_status map_exponents(ring_map *map, const uint32_t *monomial,
                                  const fmpz_mpoly_struct *part, slong index) {
    const dipol_ring *from = map->from;
    uint64_t degree = 0;
    memset(map->exponents, 0, symbol_count(map->to) * sizeof(uint32_t));
    size_t end = part ? symbol_count(from) : from->variables;
    for (size_t s = monomial ? 0 : from->variables; s < end; s++) {
        uint64_t exponent =
            s < from->variables
                ? monomial[s]
                : fmpz_mpoly_get_term_var_exp_ui(part, index, (slong)(s - from->variables),
                                                 from->domain->functions.flint);
        if (!exponent)
            continue;
        if (map->image[s] == MISSING)
            return dpl_fail(map->context, DIPOL_ERROR_INPUT, "the new ring has no name '%s'",
                            symbol_name(from, s));
        if (is_generator(from, s) && is_generator(map->to, map->image[s]) &&
            !dpl_domain_same_extension(from->domain, map->to->domain))
            return dpl_fail(map->context, DIPOL_ERROR_INPUT,
                            "'%s' generates another field in the new ring", symbol_name(from, s));
        map->exponents[map->image[s]] = (uint32_t)exponent;
        degree += exponent;
    }
    return dpl_check_degree(degree, map->context);
}

/* Appends the integer times the symbols that map_exponents has placed. */
static void push_term(dipol_poly *out, const ring_map *map, const fmpz_t integer) {
    const dipol_domain *domain = map->to->domain;
    dpl_coeff *coeff = dpl_poly_push(out, map->exponents);
    size_t count = domain->parameter_count;
    const uint32_t *exponents = map->exponents + map->to->variables;
    DPL_SCRATCH ulong *powers = count || domain->extension ? DPL_NEW(ulong, count + 1) : NULL;
    for (size_t i = 0; i < count; i++)
        powers[i] = exponents[i];
    dpl_coeff_set_term(coeff, integer, powers, domain);
    if (!domain->extension || !exponents[count])
        return;
    DPL_COEFF(power, domain);
    dpl_coeff_set_parameter(power, count, domain);
    dpl_coeff_pow(power, power, exponents[count], domain);
    dpl_coeff_mul(coeff, coeff, power, domain);
}

/* Appends the image of a coefficient without a denominator, times the monomial if there is one. */
static dipol_status push_integral(dipol_poly *out, ring_map *map, const dpl_coeff *coeff,
                                  const uint32_t *monomial) {
    const dipol_domain *domain = map->from->domain;
    if (!dpl_domain_symbol_count(domain)) {
        DPL_TRY(map_exponents(map, monomial, NULL, 0));
        push_term(out, map, &coeff->num);
        return DIPOL_OK;
    }
    DPL_MPOLY(part, &domain->functions);
    dpl_coeff_get_mpoly(part, coeff, domain);
    if (domain->extension)
        dpl_mpoly_to_generator(part, domain);
    for (slong i = 0; i < part->length; i++) {
        DPL_TRY(map_exponents(map, monomial, part, i));
        push_term(out, map, part->coeffs + i);
    }
    return DIPOL_OK;
}

/* Divides the terms from `first` on by the image of the denominator of `coeff`. */
static dipol_status divide_terms(dipol_poly *out, size_t first, ring_map *map,
                                 const dpl_coeff *coeff) {
    DPL_COEFF(denominator, map->from->domain);
    dpl_coeff_denominator(denominator, coeff, map->from->domain);
    DPL_OWNED(dipol_poly) image = dipol_poly_new(map->to);
    DPL_TRY(push_integral(image, map, denominator, NULL));
    dpl_poly_normalise(image);
    if (!dpl_poly_is_constant(image))
        return dpl_fail(map->context, DIPOL_ERROR_INPUT, "a denominator would hold a variable");
    if (!image->length || !map->to->domain->is_field)
        return dpl_fail(map->context, DIPOL_ERROR_INPUT,
                        "a denominator has no inverse in the new coefficient domain");
    for (size_t i = first; i < out->length; i++)
        dpl_coeff_div(&out->coeffs[i], &out->coeffs[i], image->coeffs, map->to->domain);
    return DIPOL_OK;
}

static dipol_status convert(dipol_poly *result, const dipol_poly *poly, ring_map *map) {
    bool same_domain = dipol_domain_equal(map->from->domain, map->to->domain);
    DPL_OWNED(dipol_poly) image = dipol_poly_new(map->to);
    dpl_poly_reserve(image, poly->length);
    for (size_t i = 0; i < poly->length; i++) {
        const dpl_coeff *coeff = &poly->coeffs[i];
        if (same_domain) {
            DPL_TRY(map_exponents(map, dpl_poly_monomial(poly, i), NULL, 0));
            dpl_coeff_set(dpl_poly_push(image, map->exponents), coeff, map->to->domain);
            continue;
        }
        size_t first = image->length;
        DPL_TRY(push_integral(image, map, coeff, dpl_poly_monomial(poly, i)));
        if (dpl_coeff_has_denominator(coeff))
            DPL_TRY(divide_terms(image, first, map, coeff));
    }
    dpl_poly_normalise(image);
    dpl_poly_swap(result, image);
    return DIPOL_OK;
}

dipol_status dipol_poly_convert(dipol_poly *result, const dipol_poly *poly, const dipol_ring *ring,
                                dipol_context *context) {
    DPL_CLEANUP(ring_map_clear) ring_map map = ring_map_new(poly->ring, ring, context);
    return convert(result, poly, &map);
}

dipol_status dipol_polys_convert(dipol_polys **result, const dipol_polys *list,
                                 const dipol_ring *ring, dipol_context *context) {
    *result = NULL;
    DPL_CLEANUP(ring_map_clear) ring_map map = ring_map_new(list->ring, ring, context);
    DPL_OWNED(dipol_polys) images = dipol_polys_new(ring);
    for (size_t i = 0; i < list->count; i++) {
        dpl_polys_push(images, dipol_poly_new(ring));
        DPL_TRY(convert(images->items[i], list->items[i], &map));
    }
    *result = DPL_TAKE(images);
    return DIPOL_OK;
}

dipol_poly *dpl_poly_reordered(const dipol_poly *poly, const dipol_ring *ring) {
    dipol_poly *result = dipol_poly_copy(poly);
    dipol_ring_free(result->ring);
    result->ring = dpl_ring_retain(ring);
    dpl_poly_normalise(result);
    return result;
}

void dpl_poly_to_dense(fmpz_poly_t dense, const dipol_poly *poly, size_t variable) {
    DPL_OWNED(dipol_poly) integral = dipol_poly_copy(poly);
    if (dpl_domain_is_rational(poly->ring->domain))
        dipol_poly_primitive(integral, integral);
    fmpz_poly_zero(dense);
    for (size_t i = 0; i < integral->length; i++)
        fmpz_poly_set_coeff_fmpz(dense, dpl_poly_monomial(integral, i)[variable],
                                 &integral->coeffs[i].num);
}

dipol_poly *dpl_poly_from_dense(const dipol_ring *ring, size_t variable, const fmpz_poly_t dense) {
    dipol_poly *poly = dipol_poly_new(ring);
    for (slong power = dense->length; power--;) {
        dpl_coeff *coeff = dpl_poly_push(poly, NULL);
        dpl_poly_monomial(poly, poly->length - 1)[variable] = (uint32_t)power;
        dpl_coeff_set_fmpz(coeff, dense->coeffs + power, ring->domain);
        poly->length -= dpl_coeff_is_zero(coeff);
    }
    return poly;
}
