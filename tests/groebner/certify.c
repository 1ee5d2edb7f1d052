#include "certify/certify.h"
#include "buchberger/buchberger.h"
#include "certify/witnesses.h"
#include "families.h"

static bool certifies(const dipol_polys *candidate, const dipol_polys *generators,
                      dipol_context *context) {
    bool valid;
    REQUIRE_OK(dipol_groebner_certify(&valid, candidate, generators, context));
    return valid;
}

static dipol_polys *exact_basis(const dipol_polys *generators, dipol_context *context) {
    dipol_polys *basis = NULL;
    REQUIRE_OK(dpl_buchberger(&basis, generators, &(dipol_groebner_options){0}, context));
    return basis;
}

/* Each wrong candidate is a Gröbner basis by which the input reduces to 0. */
TEST(a_basis_of_a_larger_ideal_is_rejected) {
    const char *cases[][2] = {
        {"x^2 - 1, y^2 - 1, z^2 - x", "x - 1"},
        {"x*y - z^2, x^2 - y*z", "x - y"},
        {"x*y - 1, x*z - y, y*z - x^2", "x - 1"},
        {"x*y - z, x*z - 1", "y - 1"},
        {"x^2 - 1, y - x, z", "1"},
    };
    for (size_t i = 0; i < DPL_LENGTH(cases); i++)
        for (dipol_order order = DIPOL_LEX; order <= DIPOL_GREVLEX; order++) {
            DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", order);
            DPL_OWNED(dipol_polys) generators = make_polys(ring, cases[i][0]);
            DPL_OWNED(dipol_polys) more = dipol_polys_copy(generators);
            dpl_polys_push(more, make_poly(ring, cases[i][1]));
            DPL_OWNED(dipol_polys) right = exact_basis(generators, context);
            DPL_OWNED(dipol_polys) wrong = exact_basis(more, context);
            CU_ASSERT(certifies(right, generators, context));
            CU_ASSERT(!certifies(wrong, generators, context));
            CU_ASSERT(!certifies(right, more, context));
            DPL_OWNED(dipol_polys) repaired = NULL;
            REQUIRE_OK(dpl_certified_basis(&repaired, wrong, generators, context));
            CU_ASSERT(dipol_polys_equal(repaired, right));
        }
}

TEST(damaged_bases_are_rejected) {
    dpl_random random = {6};
    for (int round = 0; round < 45; round++) {
        DPL_OWNED(dipol_ring) ring = make_ring(round % 5 ? "0" : "101", "x y z", round % 3);
        DPL_OWNED(dipol_polys) generators = random_polys(ring, 2 + round % 2, 3, 2, &random);
        DPL_OWNED(dipol_polys) basis = exact_basis(generators, context);
        CU_ASSERT(certifies(basis, generators, context));
        if (!basis->count)
            continue;
        DPL_OWNED(dipol_poly) last = basis->items[--basis->count];
        CU_ASSERT(!certifies(basis, generators, context));
        if (last->length < 2)
            continue;
        dpl_coeff *tail = last->coeffs + last->length - 1;
        dpl_coeff_add(tail, tail, tail, ring->domain);
        dpl_polys_push(basis, DPL_TAKE(last));
        CU_ASSERT(!certifies(basis, generators, context));
    }
}

/* Modulo the prime of the proof the generators may have fewer zeros, which then lie at infinity. */
TEST(zeros_at_infinity_void_the_bound) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) compact = make_polys(ring, "x^2 - y, y^2 - 3");
    DPL_OWNED(dipol_polys) escaping = make_polys(ring, "x*y - 1, x^2 - 3");
    bool bounded;
    REQUIRE_OK(dpl_bound_degree_modulo_prime(&bounded, 4, compact, context));
    CU_ASSERT(bounded);
    REQUIRE_OK(dpl_bound_degree_modulo_prime(&bounded, 3, compact, context));
    CU_ASSERT(!bounded);
    REQUIRE_OK(dpl_bound_degree_modulo_prime(&bounded, 100, escaping, context));
    CU_ASSERT(!bounded);
}

TEST(a_zero_at_infinity_on_an_axis_needs_no_basis) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) generators = make_polys(ring, "x^2 + y*z - 1, x*y + y^2 - 2, x*z - z");
    bool bounded;
    REQUIRE_OK(dpl_bound_degree_modulo_prime(&bounded, 0, generators, context));
    CU_ASSERT(!bounded && dipol_context_counter(context, "pairs_reduced") == 0);
}

TEST(witnesses_bound_the_degree_in_spite_of_zeros_at_infinity) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) curve = make_polys(ring, "x^2*y - x, x*y^2 - y");
    DPL_OWNED(dipol_polys) empty = make_polys(ring, "x*y - 1, 3*x^2*y + y - 5, x^2 - 7");
    DPL_OWNED(dipol_polys) cyclic = cyclic_system("0", 5);
    const struct {
        const dipol_polys *generators;
        size_t degree;
        bool bounded;
    } claims[] = {{cyclic, 70, true}, {cyclic, 69, false}, {curve, 1000, false}, {empty, 0, true}};
    for (size_t i = 0; i < DPL_LENGTH(claims); i++) {
        bool bounded;
        REQUIRE_OK(dpl_bound_degree_by_witnesses(&bounded, claims[i].degree, claims[i].generators,
                                                 context));
        CU_ASSERT(bounded == claims[i].bounded);
    }
}

static bool are_members(const dpl_lifted *witnesses, dipol_context *context) {
    bool members;
    REQUIRE_OK(dpl_check_witnesses(&members, witnesses, context));
    return members;
}

/* The damage vanishes modulo the prime of the trace, so only exact arithmetic sees it. */
TEST(a_witness_outside_the_ideal_is_rejected) {
    dpl_random random = {8};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    for (int round = 0; round < 20; round++) {
        DPL_OWNED(dipol_polys) given =
            round ? random_polys(ring, 2 + round % 3, 4, 3, &random) : cyclic_system("0", 6);
        DPL_OWNED(dipol_polys) generators = dpl_polys_primitive(given);
        DPL_OWNED(dpl_lifted) witnesses = NULL;
        REQUIRE_OK(dpl_lift_witnesses(&witnesses, generators, context));
        CU_ASSERT(are_members(witnesses, context));
        const dpl_model *model = witnesses->model;
        for (size_t g = 0, start = 0; g < model->group_count; start = model->group_ends[g++]) {
            size_t length = model->group_ends[g] - start;
            if (length < 2 || (!round && g % 16))
                continue;
            fmpz *coeff = witnesses->numerators + start + dpl_random_below(&random, length);
            fmpz_add_ui(coeff, coeff, model->prime);
            CU_ASSERT(!are_members(witnesses, context));
            fmpz_sub_ui(coeff, coeff, model->prime);
        }
    }
}

/* With a second generator that is twice the first, both still reduce to 0 by the witnesses x - 1
 * and y - 2, which then span a larger ideal. */
TEST(witnesses_of_a_larger_ideal_are_rejected) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) generators = make_polys(ring, "x + y - 3, x + 2*y - 5");
    DPL_OWNED(dpl_lifted) witnesses = NULL;
    REQUIRE_OK(dpl_lift_witnesses(&witnesses, generators, context));
    CU_ASSERT(are_members(witnesses, context));
    const dpl_trace *trace = witnesses->model->trace;
    _fmpz_vec_scalar_mul_ui(trace->inputs + trace->input_starts[2],
                            trace->inputs + trace->input_starts[1], 3, 2);
    CU_ASSERT(!are_members(witnesses, context));
}
