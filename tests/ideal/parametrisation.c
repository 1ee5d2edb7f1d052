/* The modular representation against its definition, and against exact arithmetic. */
#include "families.h"
#include "parametrisation/rur.h"
#include "staircase.h"
#include "zerodim/exact_rur.h"

enum { CHECK_PRIME = 1000000007 };

/* Each equation, and t minus the form, vanishes in GF(p)[t] / eliminant. */
static void assert_solves(const dpl_rur *rur, const dipol_polys *system) {
    ulong p = system->ring->domain->word.n ? system->ring->domain->word.n : CHECK_PRIME;
    DPL_LOCAL_WITH(nmod_poly, eliminant, p);
    DPL_LOCAL_WITH(nmod_poly, inverse, p);
    DPL_LOCAL_WITH(nmod_poly, term, p);
    DPL_LOCAL_WITH(nmod_poly, sum, p);
    DPL_SCRATCH nmod_poly_struct *point = DPL_NEW(nmod_poly_struct, rur->variables);
    fmpz_poly_get_nmod_poly(eliminant, rur->eliminant);
    nmod_poly_derivative(term, eliminant);
    nmod_poly_xgcd(sum, inverse, term, term, eliminant);
    REQUIRE(nmod_poly_is_one(sum));
    nmod_poly_shift_left(sum, sum, 1);
    for (size_t v = 0; v < rur->variables; v++) {
        nmod_poly_init(point + v, p);
        fmpz_poly_get_nmod_poly(term, rur->numerators + v);
        nmod_poly_scalar_mul_nmod(term, term, n_invmod(fmpz_fdiv_ui(rur->denominators + v, p), p));
        nmod_poly_mulmod(point + v, term, inverse, eliminant);
        nmod_poly_scalar_mul_nmod(term, point + v, fmpz_fdiv_ui(rur->form + v, p));
        nmod_poly_sub(sum, sum, term);
    }
    nmod_poly_rem(sum, sum, eliminant);
    for (size_t i = 0; i < system->count && nmod_poly_is_zero(sum); i++)
        for (size_t k = 0; k < system->items[i]->length; k++) {
            nmod_poly_zero(term);
            nmod_poly_set_coeff_ui(term, 0, fmpz_fdiv_ui(&system->items[i]->coeffs[k].num, p));
            for (size_t v = 0; v < rur->variables; v++)
                for (uint32_t e = dpl_poly_monomial(system->items[i], k)[v]; e--;)
                    nmod_poly_mulmod(term, term, point + v, eliminant);
            nmod_poly_add(sum, sum, term);
        }
    CU_ASSERT(nmod_poly_is_zero(sum));
    for (size_t v = 0; v < rur->variables; v++)
        nmod_poly_clear(point + v);
}

static size_t solutions_of_multiplicity(const dpl_rur *rur, size_t multiplicity) {
    size_t count = 0;
    for (size_t k = 0; k < rur->part_count; k++)
        count +=
            rur->multiplicities[k] == multiplicity ? (size_t)fmpz_poly_degree(rur->parts + k) : 0;
    return count;
}

static dpl_rur *checked_rur(const dipol_polys *system, dipol_context *context) {
    dpl_rur *rur = NULL;
    DPL_OWNED(dipol_polys) leading = NULL;
    REQUIRE_OK(dpl_parametrise(&rur, &leading, NULL, system, context));
    if (rur)
        assert_solves(rur, system);
    return rur;
}

/* Whether the system has finitely many solutions, and at least one. */
static bool compare_with_exact(const dipol_polys *system, dipol_context *context) {
    DPL_OWNED(dpl_rur) rur = checked_rur(system, context);
    DPL_OWNED(dipol_polys) basis = NULL;
    REQUIRE_OK(dipol_groebner_basis(&basis, NULL, system, NULL, context));
    REQUIRE((rur != NULL) == (dpl_staircase_is_finite(basis) && !dpl_polys_has_unit(basis)));
    if (!rur)
        return false;
    DPL_OWNED(dpl_rur) exact = NULL;
    REQUIRE_OK(dpl_exact_rur(&exact, basis, context));
    CU_ASSERT(rur->degree == exact->degree);
    for (size_t multiplicity = 1; multiplicity <= rur->degree; multiplicity++)
        CU_ASSERT(solutions_of_multiplicity(rur, multiplicity) ==
                  solutions_of_multiplicity(exact, multiplicity));
    return true;
}

TEST(random_systems_with_multiple_points) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    dpl_random random = {8};
    size_t finite = 0;
    for (size_t round = 0; round < 150; round++) {
        DPL_OWNED(dipol_polys) system =
            random_polys(ring, 3, 2 + round % 2, 2 + round % 3 / 2, &random);
        for (size_t i = 0; i < round % 3; i++)
            if (system->items[i]->length < 3)
                REQUIRE_OK(dipol_poly_pow(system->items[i], system->items[i], 2, context));
        finite += compare_with_exact(system, context);
    }
    CU_ASSERT(finite > 40);
}

TEST(points_that_the_minimal_polynomial_misjudges) {
    static const char *const systems[] = {
        "x^2, x*y, y^2, z",                         /* not cyclic for any form */
        "x^2*(x-1)^2, x*y*(x-1), y*(y*(x-1)+x), z", /* one exponent, two multiplicities */
        "x*(x-1)^3, y*(y-2), z^2*(z-1)",            /* a fat point hides a simple one */
        "x*(x-1)*(x-2)*(x-3), y*(y-1)*(y-2)*(y-3), z*(z^2-1)", /* a grid */
        "x^3, (y-1)^3, z^2-2"};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    for (size_t i = 0; i < DPL_LENGTH(systems); i++) {
        DPL_OWNED(dipol_polys) system = make_polys(ring, systems[i]);
        CU_ASSERT(compare_with_exact(system, context));
    }
}

TEST(large_systems_are_replayed_in_batches) {
    static const char *const domains[] = {"0", "65521", "2147483647"};
    for (size_t i = 0; i < 2 * DPL_LENGTH(domains); i++) {
        DPL_OWNED(dipol_polys) system =
            i % 2 ? cyclic_system(domains[i / 2], 6) : katsura_system(domains[i / 2], 7);
        dipol_context_reset(context);
        DPL_OWNED(dpl_rur) rur = checked_rur(system, context);
        REQUIRE(rur);
        CU_ASSERT(solutions_of_multiplicity(rur, 1) == (i % 2 ? 156 : 128));
        CU_ASSERT((dipol_context_counter(context, "batches_replayed") > 0) == (i < 2));
    }
}

TEST(a_common_denominator_needs_little_more_than_its_own_size) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "a b c d e f g", DIPOL_GREVLEX);
    dpl_random random = {9};
    DPL_OWNED(dipol_polys) system = random_polys(ring, 7, 200, 2, &random);
    dipol_context_set_threads(context, 1);
    DPL_OWNED(dpl_rur) rur = checked_rur(system, context);
    REQUIRE(rur && rur->degree == 128);
    CU_ASSERT(dipol_context_counter(context, "primes") * 28 <
              fmpz_bits(fmpz_poly_lead(rur->eliminant)) * 8 / 5);
}

TEST(a_field_too_small_for_a_form_gives_back_the_basis) {
    DPL_OWNED(dipol_polys) system = cyclic_system("11", 7);
    DPL_OWNED(dpl_rur) rur = NULL;
    DPL_OWNED(dipol_polys) leading = NULL;
    DPL_OWNED(dipol_polys) basis = NULL;
    DPL_OWNED(dipol_polys) expected = NULL;
    dipol_certainty certainty;
    REQUIRE_OK(dpl_parametrise(&rur, &leading, &basis, system, context));
    REQUIRE(!rur && basis);
    REQUIRE_OK(dipol_groebner_basis(&expected, &certainty, system, NULL, context));
    CU_ASSERT(dipol_polys_equal(basis, expected));
}
