#include "rewrite/constants.h"

#include "components/components.h"

/* Every solution is found this many times over, so larger fields are of no use. */
enum { MOST_DEGREE = 1024, FIRST_PRECISION = 64 };

void dpl_constants_init(dpl_constants *constants, dpl_scratch_ring *space, const char *unit_name) {
    *constants =
        (dpl_constants){.space = space, .degree = 1, .unit = SIZE_MAX, .unit_name = unit_name};
}

static void drop_last(dpl_constants *constants) {
    dpl_constant *constant = &constants->items[--constants->count];
    dipol_poly_free(constant->radicand);
    fmpq_clear(constant->angle);
    fmpq_clear(constant->lower);
    fmpq_clear(constant->upper);
}

void dpl_constants_clear(dpl_constants *constants) {
    while (constants->count)
        drop_last(constants);
    dpl_free(constants->items);
    dipol_polys_free(constants->relations);
}

bool dpl_is_constant(const dipol_poly *poly, const dpl_constants *constants) {
    for (size_t v = 0; v < constants->space->used; v++)
        if (constants->space->roles[v] != DPL_CONSTANT && dpl_poly_has_variable(poly, v))
            return false;
    DPL_LOCAL(fmpq, coefficient);
    for (size_t term = 0; term < poly->length; term++)
        if (!dpl_coeff_get_fmpq(coefficient, &poly->coeffs[term], poly->ring->domain))
            return false;
    return true;
}

/* The lex ring of the constants, the latest first, after a variable `first` unless that is NULL. */
static dipol_status constants_ring(dipol_ring **ring, const char *first,
                                   const dpl_constants *constants, dipol_context *context) {
    DPL_SCRATCH const char **names = DPL_NEW(const char *, constants->count + 1);
    size_t count = 0;
    if (first)
        names[count++] = first;
    for (size_t i = constants->count; i--;)
        names[count++] = constants->space->ring->names[constants->items[i].variable];
    DPL_OWNED(dipol_domain) rationals = dipol_domain_new_rationals();
    return dipol_ring_new(ring, rationals, names, count, DIPOL_LEX, context);
}

static dipol_status relations_in(dipol_polys **list, const dipol_ring *ring,
                                 const dpl_constants *constants, dipol_context *context) {
    if (constants->relations)
        return dipol_polys_convert(list, constants->relations, ring, context);
    *list = dipol_polys_new(ring);
    return DIPOL_OK;
}

/* Each relation is monic in its own constant, and the later ones come last. */
dipol_status dpl_constants_reduce(dipol_poly *poly, const dpl_constants *constants,
                                  dipol_context *context) {
    DPL_OWNED(dipol_poly) relation = dipol_poly_new(poly->ring);
    DPL_SCRATCH uint32_t *shift = DPL_NEW(uint32_t, poly->ring->variables);
    for (size_t i = constants->count; i--;) {
        size_t v = constants->items[i].variable;
        dipol_poly *monic = constants->relations->items[i];
        DPL_TRY(dipol_poly_convert(relation, monic, poly->ring, context));
        long degree = dipol_poly_degree_in(relation, v);
        for (long top; (top = dipol_poly_degree_in(poly, v)) >= degree; shift[v] = 0) {
            DPL_OWNED(dipol_poly) multiple = dpl_poly_coefficient_of(poly, v, (uint32_t)top);
            shift[v] = (uint32_t)(top - degree);
            DPL_TRY(dpl_poly_shift(multiple, shift, context));
            DPL_TRY(dipol_poly_mul(multiple, multiple, relation, context));
            dpl_poly_sub(poly, poly, multiple);
            DPL_TRY(dpl_poll(context));
        }
    }
    return DIPOL_OK;
}

/* From an equation that is linear in the first variable of its lex ring. */
static dipol_status solve_linear(dipol_poly **value, const dipol_poly *equation,
                                 const dipol_ring *ring, dipol_context *context) {
    DPL_OWNED(dipol_poly) monic = dipol_poly_copy(equation);
    dipol_poly_monic(monic, monic);
    DPL_OWNED(dipol_poly) rest = dpl_poly_coefficient_of(monic, 0, 0);
    dipol_poly_neg(rest, rest);
    *value = dipol_poly_new(ring);
    return dipol_poly_convert(*value, rest, ring, context);
}

dipol_status dpl_constant_quotient(dipol_poly **value, const dipol_poly *top,
                                   const dipol_poly *bottom, const dpl_constants *constants,
                                   dipol_context *context) {
    *value = NULL;
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_polys) system = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(constants_ring(&ring, " quotient", constants, context));
    DPL_TRY(relations_in(&system, ring, constants, context));
    DPL_OWNED(dipol_poly) equation = dpl_poly_new_variable(ring, 0);
    DPL_OWNED(dipol_poly) part = dipol_poly_copy(bottom);
    DPL_TRY(dpl_constants_reduce(part, constants, context));
    if (!part->length)
        return DIPOL_OK;
    DPL_TRY(dipol_poly_convert(part, part, ring, context));
    DPL_TRY(dipol_poly_mul(equation, equation, part, context));
    DPL_TRY(dipol_poly_convert(part, top, ring, context));
    dpl_poly_sub(equation, equation, part);
    dpl_polys_push(system, DPL_TAKE(equation));
    DPL_TRY(dipol_groebner_basis(&basis, NULL, system, &(dipol_groebner_options){.certify = true},
                                 context));
    return solve_linear(value, basis->items[basis->count - 1], top->ring, context);
}

/* The primes differ in their last element alone, which vanishes for just one of them. */
static dipol_status choose_prime(size_t *chosen, const dipol_components *primes,
                                 const dpl_constants *constants, dipol_context *context) {
    DPL_OWNED(dipol_poly) poly = dipol_poly_new(constants->space->ring);
    DPL_LOCAL(acb, box);
    for (slong precision = FIRST_PRECISION;; precision *= 2) {
        size_t candidates = 0;
        for (size_t i = 0; i < primes->count; i++) {
            const dipol_polys *basis = primes->items[i].basis;
            DPL_TRY(dpl_poll(context));
            DPL_TRY(dipol_poly_convert(poly, basis->items[basis->count - 1], poly->ring, context));
            dpl_constant_enclose(box, poly, constants, precision);
            if (acb_contains_zero(box) && !candidates++)
                *chosen = i;
        }
        if (candidates == 1)
            return DIPOL_OK;
    }
}

static dpl_constant *push(dpl_constants *constants, dpl_constant_kind kind, const char *name) {
    DPL_RESERVE(constants->items, constants->capacity, constants->count + 1);
    dpl_constant *constant = &constants->items[constants->count++];
    *constant = (dpl_constant){
        .kind = kind, .variable = dpl_scratch_ring_add(constants->space, name, DPL_CONSTANT)};
    fmpq_init(constant->angle);
    fmpq_init(constant->lower);
    fmpq_init(constant->upper);
    return constant;
}

static dipol_status check_degree(size_t degree, const char *name, const dpl_constants *constants,
                                 dipol_context *context) {
    if (degree <= MOST_DEGREE / constants->degree)
        return DIPOL_OK;
    return dpl_fail(context, DIPOL_ERROR_LIMIT,
                    "with %s the constants may generate a field of degree above the limit of %d; "
                    "write its value as a decimal instead",
                    name, MOST_DEGREE);
}

/* Adds the latest constant's own equation to the relations, or takes the constant back. */
static dipol_status adjoin(dipol_poly **value, const dipol_poly *equation, dpl_constants *constants,
                           dipol_context *context) {
    dpl_constant *constant = &constants->items[constants->count - 1];
    DPL_OWNED(dipol_ring) ring = NULL;
    DPL_OWNED(dipol_polys) system = NULL;
    DPL_OWNED(dipol_components) primes = NULL;
    DPL_TRY(constants_ring(&ring, NULL, constants, context));
    DPL_TRY(relations_in(&system, ring, constants, context));
    dpl_polys_push(system, dipol_poly_new(ring));
    DPL_TRY(dipol_poly_convert(system->items[system->count - 1], equation, ring, context));
    DPL_TRY(
        dipol_zerodim_primes(&primes, system, &(dipol_groebner_options){.certify = true}, context));
    size_t chosen = 0;
    DPL_TRY(choose_prime(&chosen, primes, constants, context));
    dpl_component *prime = &primes->items[chosen];
    if (fmpz_equal_ui(prime->degree, constants->degree)) {
        drop_last(constants);
        constants->space->used--;
        return solve_linear(value, prime->basis->items[prime->basis->count - 1], equation->ring,
                            context);
    }
    dipol_polys_free(constants->relations);
    constants->relations = DPL_TAKE(prime->basis);
    for (size_t i = 0; i < constants->count; i++)
        dipol_poly_monic(constants->relations->items[i], constants->relations->items[i]);
    constants->degree = fmpz_get_ui(prime->degree);
    *value = dpl_poly_new_variable(equation->ring, constant->variable);
    return constant->kind == DPL_UNIT ? DIPOL_OK
                                      : dpl_constant_isolate(constant, constants, context);
}

/* Adjoins the latest constant as a root of c^index = power. */
static dipol_status adjoin_root(dipol_poly **value, const dipol_poly *power, uint32_t index,
                                dpl_constants *constants, dipol_context *context) {
    DPL_OWNED(dipol_poly)
    equation = dpl_poly_new_variable(power->ring, constants->items[constants->count - 1].variable);
    DPL_TRY(dipol_poly_pow(equation, equation, index, context));
    dpl_poly_sub(equation, equation, power);
    return adjoin(value, equation, constants, context);
}

dipol_status dpl_constant_unit(dipol_poly **value, dpl_constants *constants,
                               dipol_context *context) {
    if (constants->unit != SIZE_MAX) {
        *value = dpl_poly_new_variable(constants->space->ring, constants->unit);
        return DIPOL_OK;
    }
    constants->unit = push(constants, DPL_UNIT, constants->unit_name)->variable;
    DPL_OWNED(dipol_poly) square = dpl_poly_new_si(constants->space->ring, -1);
    return adjoin_root(value, square, 2, constants, context);
}

dipol_status dpl_constant_root(dipol_poly **value, const dipol_poly *radicand, uint32_t index,
                               const char *name, dpl_constants *constants, dipol_context *context) {
    DPL_TRY(check_degree(index, name, constants, context));
    dpl_constant *constant = push(constants, DPL_POSITIVE_ROOT, name);
    constant->index = index;
    constant->radicand = dipol_poly_copy(radicand);
    return adjoin_root(value, radicand, index, constants, context);
}

/* "sin(3*pi/8)" */
static void name_cosine(dpl_text *name, const fmpq_t angle, bool sine) {
    dpl_text_append(name, sine ? "sin(" : "cos(");
    dpl_write_times(name, angle, "pi");
    dpl_text_append(name, ")");
}

/* If the turn is j times that of an earlier cosine c, its own is the Chebyshev polynomial T_j(c).
 * That spares factoring over a large field, as for the sine and the cosine of 37 degrees. */
static dipol_poly *multiple_of_earlier(const fmpq_t turns, const dpl_constants *constants) {
    DPL_LOCAL(fmpq, earlier);
    DPL_LOCAL(fmpz, times);
    DPL_LOCAL(fmpz, inverse);
    for (size_t i = 0; i < constants->count; i++) {
        const dpl_constant *c = &constants->items[i];
        fmpq_div_2exp(earlier, c->angle, 1);
        const fmpz *order = fmpq_denref(earlier);
        if (c->kind != DPL_COSINE || !fmpz_divisible(order, fmpq_denref(turns)))
            continue;
        fmpz_divexact(times, order, fmpq_denref(turns));
        fmpz_mul(times, times, fmpq_numref(turns));
        fmpz_invmod(inverse, fmpq_numref(earlier), order);
        fmpz_mul(times, times, inverse);
        fmpz_smod(times, times, order);
        fmpz_abs(times, times);
        DPL_LOCAL(fmpz_poly, chebyshev);
        fmpz_poly_chebyshev_t(chebyshev, fmpz_get_ui(times));
        return dpl_poly_from_dense(constants->space->ring, c->variable, chebyshev);
    }
    return NULL;
}

dipol_status dpl_constant_cosine(dipol_poly **value, const fmpq_t angle, bool sine,
                                 dpl_constants *constants, dipol_context *context) {
    DPL_LOCAL(dpl_text, name);
    name_cosine(name, angle, sine);
    DPL_LOCAL(fmpq, turns);
    fmpq_set_si(turns, sine, 2);
    fmpq_sub(turns, angle, turns);
    fmpq_div_2exp(turns, turns, 1);
    *value = multiple_of_earlier(turns, constants);
    if (*value)
        return dpl_constants_reduce(*value, constants, context);
    ulong order = fmpz_bits(fmpq_denref(turns)) > 32 ? 0 : fmpz_get_ui(fmpq_denref(turns));
    DPL_TRY(
        check_degree(order ? n_euler_phi(order) / 2 : SIZE_MAX, name->chars, constants, context));
    dpl_constant *constant = push(constants, DPL_COSINE, name->chars);
    fmpq_mul_2exp(constant->angle, turns, 1);
    /* FLINT's polynomial is that of twice the cosine. */
    DPL_LOCAL(fmpz_poly, minimal);
    fmpz_poly_cos_minpoly(minimal, order);
    for (slong k = 0; k < minimal->length; k++)
        fmpz_mul_2exp(minimal->coeffs + k, minimal->coeffs + k, (ulong)k);
    DPL_OWNED(dipol_poly)
    equation = dpl_poly_from_dense(constants->space->ring, constant->variable, minimal);
    return adjoin(value, equation, constants, context);
}
