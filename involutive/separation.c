/* Separation of variables (Zharkov and Blinkov 1994, section 4).
 *
 * Input: the total degree Pommaret basis G of an ideal with finitely many zeros. Output: its
 * reduced lex basis. Call the lowest variable x. The elements of class 1 are a square linear system
 * over K(x) whose unknowns are monomials u in the other variables, 1 among them (theorem 8).
 *
 * For each monomial w in the other variables, in increasing lex order, the equation w = NF(w, G)
 * joins the system and all unknowns u are eliminated from it. That leaves a(x) w + lower terms: for
 * w = 1 the compatibility polynomial, and then the triangular form. Equations are multiplied only
 * by polynomials in x and never divided by them, so a(x) has the least degree and no equation is
 * lost where the compatibility polynomial vanishes. In most cases a(x) = 1 for each variable. In
 * the exceptional ones its powers and products follow, by way of the elements of higher class. */
#include "buchberger/buchberger.h"
#include "buchberger/engine.h"
#include "buchberger/reducer.h"
#include "involutive_options.h"
#include "staircase.h"

/* An equation is a polynomial in these four variables, in lex order. The term x^e u has the
 * exponents (1, 0, e + deg u, index of u), which orders such terms as G does and above all others.
 * The term x^e w has (0, index of w, e, 0). */
enum { IS_UNKNOWN, TARGET, POWER, UNKNOWN, CODE_VARIABLES };

typedef struct {
    const dipol_ring *ring; /* of G */
    dipol_ring *code_ring;
    dpl_engine *engine;
    dpl_reducer *reducer;
    dipol_polys *unknowns; /* the u, increasing */
    dipol_polys *targets;  /* the w so far, in the lex ring */
    dpl_terms **equations; /* the one that leads with each u, then with each w */
    size_t equation_capacity;
} linear_system;

static size_t lowest_variable(const linear_system *system) {
    return system->ring->variables - 1;
}

static size_t equation_count(const linear_system *system) {
    return system->unknowns->count + system->targets->count;
}

static void linear_system_free(linear_system *system) {
    for (size_t i = 0; i < equation_count(system); i++)
        dpl_terms_free(system->equations[i]);
    dpl_free(system->equations);
    dpl_engine_free(system->engine);
    dpl_reducer_free(system->reducer);
    dipol_polys_free(system->unknowns);
    dipol_polys_free(system->targets);
    dipol_ring_free(system->code_ring);
    dpl_free(system);
}
DPL_DEFINE_OWNED(linear_system)

static uint32_t unknown_index(const linear_system *system, const uint32_t *exponents) {
    size_t low = 0, high = system->unknowns->count - 1;
    while (low < high) {
        size_t middle = (low + high) / 2;
        const uint32_t *unknown = system->unknowns->items[middle]->exponents;
        if (dpl_exponents_compare(unknown, exponents, system->ring) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return (uint32_t)low;
}

/* For a polynomial of G's ring that is linear in the unknowns. */
static dipol_poly *encode(const linear_system *system, const dipol_poly *poly) {
    size_t variables = system->ring->variables;
    dipol_poly *code = dipol_poly_new(system->code_ring);
    for (size_t i = 0; i < poly->length; i++) {
        DPL_SCRATCH uint32_t *u = dpl_duplicate(dpl_poly_monomial(poly, i), variables, sizeof *u);
        uint32_t degree = (uint32_t)dpl_exponents_degree(u, variables);
        u[lowest_variable(system)] = 0;
        uint32_t exponents[CODE_VARIABLES] = {1, 0, degree, unknown_index(system, u)};
        dpl_coeff_set(dpl_poly_push(code, exponents), poly->coeffs + i, system->ring->domain);
    }
    return code;
}

/* For an equation without unknowns. */
static dipol_poly *decode(const linear_system *system, const dpl_terms *equation) {
    const dpl_monomials *table = system->engine->table;
    dipol_poly *poly = dipol_poly_new(system->targets->ring);
    for (size_t i = 0; i < equation->length; i++) {
        dpl_monomial m = equation->monomials[i];
        const dipol_poly *w = system->targets->items[dpl_monomial_exponent(table, m, TARGET)];
        dpl_coeff_set(dpl_poly_push(poly, w->exponents), equation->coeffs + i, equation->domain);
        dpl_poly_monomial(poly, i)[lowest_variable(system)] =
            dpl_monomial_exponent(table, m, POWER);
    }
    return poly;
}

/* The place of the equation that leads with the u or w of this term. */
static dpl_terms **pivot_of(const linear_system *system, dpl_monomial m) {
    const dpl_monomials *table = system->engine->table;
    if (dpl_monomial_exponent(table, m, IS_UNKNOWN))
        return system->equations + dpl_monomial_exponent(table, m, UNKNOWN);
    return system->equations + system->unknowns->count + dpl_monomial_exponent(table, m, TARGET);
}

static dpl_terms *find_pivot(void *data, dpl_monomial m) {
    const linear_system *system = data;
    dpl_terms *pivot = *pivot_of(system, m);
    return pivot && dpl_monomial_divides(system->engine->table, dpl_terms_lead(pivot), m) ? pivot
                                                                                          : NULL;
}

/* Euclid's algorithm on equations (Mulders and Storjohann 2003): the remainder replaces the
 * equation with the same leading unknown, which is reduced in turn, until a free place is found. */
static dipol_status add_equation(linear_system *system, const dipol_poly *code,
                                 dipol_context *context) {
    dpl_engine *engine = system->engine;
    DPL_OWNED(dpl_terms) equation = dpl_terms_from_poly(code, engine->mode, engine->table);
    while (equation) {
        dpl_terms *remainder;
        dpl_engine_load(engine, equation, DPL_MONOMIAL_ONE);
        DPL_TRY(dpl_engine_reduce(&remainder, engine, (dpl_divisor_search){find_pivot, system},
                                  DPL_REDUCE_FULL, context));
        dpl_terms_free(equation);
        dpl_terms **pivot = pivot_of(system, dpl_terms_lead(remainder));
        equation = *pivot;
        *pivot = remainder;
    }
    return DIPOL_OK;
}

/* Appends the element a(x) w + lower terms to `triangular`. */
static dipol_status separate_target(dipol_polys *triangular, linear_system *system,
                                    const uint32_t *w, dipol_context *context) {
    DPL_OWNED(dipol_poly) normal_form = dpl_poly_new_monomial(system->ring, w);
    DPL_TRY(dpl_reducer_normal_form(normal_form, system->reducer, normal_form, context));
    DPL_OWNED(dipol_poly) code = encode(system, normal_form);
    uint32_t exponents[CODE_VARIABLES] = {[TARGET] = (uint32_t)system->targets->count};
    dpl_coeff_set_si(dpl_poly_push(code, exponents), -1, system->ring->domain);

    size_t place = equation_count(system);
    DPL_RESERVE(system->equations, system->equation_capacity, place + 1);
    system->equations[place] = NULL;
    dpl_polys_push(system->targets, dpl_poly_new_monomial(system->targets->ring, w));
    DPL_TRY(add_equation(system, code, context));
    if (!system->equations[place])
        return dpl_fail(context, DIPOL_ERROR_INTERNAL, "the unknowns of the separation are free");
    dpl_polys_push(triangular, decode(system, system->equations[place]));
    return DIPOL_OK;
}

static bool is_leading(const dipol_polys *triangular, const uint32_t *w) {
    for (size_t i = triangular->count; i-- > 0;)
        if (dpl_exponents_divide(triangular->items[i]->exponents, w, triangular->ring->variables))
            return true;
    return false;
}

/* Steps to the next w in lex order, past the multiples of w if `skip`. False after the last. */
static bool next_target(uint32_t *w, size_t length, bool skip) {
    if (skip) {
        while (length && !w[length - 1])
            length--;
        if (length)
            w[--length] = 0;
    }
    if (length)
        w[length - 1]++;
    return length > 0;
}

static dipol_status triangulate(dipol_polys *triangular, linear_system *system,
                                dipol_context *context) {
    DPL_SCRATCH uint32_t *w = DPL_NEW(uint32_t, system->ring->variables);
    size_t exceptions = 0;
    bool leading;
    do {
        leading = is_leading(triangular, w);
        if (!leading) {
            DPL_TRY(separate_target(triangular, system, w, context));
            leading = is_leading(triangular, w);
            exceptions += !leading && triangular->count > 1;
        }
    } while (next_target(w, lowest_variable(system), leading));
    dpl_count(context, "separation_equations", system->unknowns->count);
    dpl_count(context, "separation_exceptions", exceptions);
    return DIPOL_OK;
}

static dipol_status set_up(linear_system *system, const dipol_polys *basis,
                           dipol_context *context) {
    const dipol_ring *ring = system->ring;
    DPL_OWNED(dipol_polys) class_one = dipol_polys_new(ring);
    for (size_t i = 0; i < basis->count; i++)
        if (basis->items[i]->exponents[lowest_variable(system)])
            dpl_polys_push(class_one, dipol_poly_copy(basis->items[i]));
    system->equation_capacity = class_one->count;
    system->equations = DPL_NEW(dpl_terms *, class_one->count);
    for (size_t i = 0; i < class_one->count; i++) {
        dipol_poly *u = dpl_poly_new_monomial(ring, class_one->items[i]->exponents);
        u->exponents[lowest_variable(system)] = 0;
        dpl_polys_push(system->unknowns, u);
    }
    dpl_polys_sort(system->unknowns);
    for (size_t i = 0; i < class_one->count; i++) {
        DPL_OWNED(dipol_poly) code = encode(system, class_one->items[i]);
        DPL_TRY(add_equation(system, code, context));
    }
    return DIPOL_OK;
}

static dipol_status separate(dipol_polys **lex_basis, const dipol_polys *basis,
                             const dipol_ring *lex_ring, dipol_context *context) {
    dpl_phase(context, "separation");
    DPL_OWNED(linear_system) system = DPL_NEW(linear_system, 1);
    system->ring = basis->ring;
    system->unknowns = dipol_polys_new(basis->ring);
    system->targets = dipol_polys_new(lex_ring);
    system->reducer = dpl_reducer_new(basis);
    /* No parameter can have one of these names and still be read from text. */
    static const char *const names[CODE_VARIABLES] = {"#1", "#2", "#3", "#4"};
    DPL_TRY(dipol_ring_new(&system->code_ring, basis->ring->domain, names, CODE_VARIABLES,
                           DIPOL_LEX, context));
    system->engine = dpl_engine_new(system->code_ring, DIPOL_MODE_RING);
    DPL_TRY(set_up(system, basis, context));
    DPL_OWNED(dipol_polys) triangular = dipol_polys_new(lex_ring);
    DPL_TRY(triangulate(triangular, system, context));
    return dpl_reduce_basis(lex_basis, triangular, context);
}

dipol_status dipol_involutive_separate(dipol_polys **lex_basis, dipol_certainty *certainty,
                                       const dipol_polys *generators,
                                       const dipol_involutive_options *options,
                                       dipol_context *context) {
    *lex_basis = NULL;
    DPL_OWNED(dipol_ring) grevlex = dipol_ring_new_ordered(generators->ring, DIPOL_GREVLEX);
    DPL_OWNED(dipol_ring) lex = dipol_ring_new_ordered(generators->ring, DIPOL_LEX);
    DPL_OWNED(dipol_polys) graded = dpl_polys_reordered(generators, grevlex);
    /* With finitely many zeros the Pommaret basis is the Janet basis, which always exists. */
    dipol_involutive_options chosen = dpl_involutive_options_resolve(options);
    chosen.division = dipol_division_janet();
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_TRY(dipol_involutive_basis(&basis, certainty, graded, &chosen, context));
    if (dpl_polys_has_unit(basis) || !lex->variables) {
        *lex_basis = dpl_polys_reordered(basis, lex);
        return DIPOL_OK;
    }
    if (!dpl_staircase_is_finite(basis))
        return dpl_fail(context, DIPOL_ERROR_INFINITE,
                        "separation of variables needs finitely many solutions, and this system "
                        "has infinitely many");
    return separate(lex_basis, basis, lex, context);
}
