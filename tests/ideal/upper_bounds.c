/* Each theorem that bounds the number of solutions accepts the right one and no smaller. */
#include "count/bezout.h"
#include "count/degree_proof.h"
#include "count/prime_count.h"
#include "families.h"
#include "ideal/solving.h"
#include "solve/sizes.h"

static size_t true_degree(const dipol_polys *system, dipol_context *context) {
    dpl_prime_count count;
    REQUIRE_OK(dpl_count_modulo_prime(&count, 0, system, context));
    return count.dimension > 0 ? SIZE_MAX : count.degree;
}

TEST(multihomogeneous_bounds_are_found_and_reached) {
    const struct {
        const char *equations;
        size_t bound;
    } cases[] = {
        {"x^2 + y*z - 1, y^2 + x - z, z^3 - x*y + 2", 12},
        {"y*z + y - 2, x*z + 3*z - x + 1, x*y - y + 5*x - 7", 2},
        {"2*x + y - z*x, x + 3*y - z*y, x + 5*y - 1", 2},
    };
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_polys) system = make_polys(ring, cases[i].equations);
        CU_ASSERT(dpl_bezout_bound(system) == cases[i].bound);
        CU_ASSERT(true_degree(system, context) == cases[i].bound);
        CU_ASSERT(dpl_may_reach_total_degree(system) == (i == 0));
    }
}

TEST(no_bound_is_below_the_number_or_the_height_of_the_solutions) {
    dpl_random random = {8};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    const dipol_solve_options options = {.digits = 1, .route = DIPOL_ROUTE_ALGEBRAIC};
    size_t finite = 0;
    for (int round = 0; round < 60; round++) {
        DPL_OWNED(dipol_polys) system =
            random_polys(ring, 3, 4 + round % 4, 2 + round % 2, &random);
        DPL_OWNED(dipol_solutions) solutions = NULL;
        REQUIRE_OK(dipol_solve(&solutions, system, &options, context));
        if (solutions->dimension != 0)
            continue;
        finite++;
        size_t volume;
        REQUIRE_OK(dpl_volume_bound(&volume, system, DPL_ANY_WORK, context));
        CU_ASSERT(solutions->degree <= volume && volume <= dpl_bezout_bound(system));
        const fmpz *denominator = fmpz_poly_lead(solutions->origin->rur->eliminant);
        CU_ASSERT((double)fmpz_bits(denominator) - 1 <= dpl_sizes_of(system).height);
    }
    CU_ASSERT(finite > 30);
}

TEST(counts_are_proved_despite_zeros_at_infinity) {
    const char *systems[] = {
        "2*x^2 - 2*y^2 + 2*z^2 - 1, 2*x^3 - 2*y^3 + 2*z^3 - 1, 2*x^4 - 2*y^4 + 2*z^4 - 1",
        "(536870909*536870879*x - 1)*(x - y), x*y - 2, z^2 - y, z^2*x - 2",
        "x*y - 1, x*z, z*y - 3",
        "x*y - z, x*z - y^2, y*z - x*y^2",
    };
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    for (size_t i = 0; i < DPL_LENGTH(systems); i++) {
        DPL_OWNED(dipol_polys) system = make_polys(ring, systems[i]);
        size_t degree = true_degree(system, context);
        bool bounded;
        REQUIRE_OK(
            dpl_prove_degree(&bounded, DPL_MIN(degree, 1000), system, 100, DPL_ANY_WORK, context));
        CU_ASSERT(bounded == (degree != SIZE_MAX));
        if (!degree || degree == SIZE_MAX)
            continue;
        REQUIRE_OK(dpl_prove_degree(&bounded, degree - 1, system, 100, DPL_ANY_WORK, context));
        CU_ASSERT(!bounded);
    }
}

TEST(a_count_that_is_one_short_has_no_proof) {
    DPL_OWNED(dipol_polys) system = cyclic_system("0", 5);
    for (size_t degree = 69; degree <= 70; degree++) {
        bool proved;
        REQUIRE_OK(dpl_prove_degree(&proved, degree, system, 1000, DPL_ANY_WORK, context));
        CU_ASSERT(proved == (degree == 70));
    }
    CU_ASSERT(dipol_context_phase_seconds(context, "mixed_volume") > 0);
}
