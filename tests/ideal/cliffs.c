/* Easy systems on which one of the routes is hopeless. The counters show that it was not taken far.
 */
#include "families.h"
#include "ideal/varieties.h"
#include "zerodim/specialise.h"

static uint64_t counter(const dipol_context *context, const char *name) {
    return dipol_context_counter(context, name);
}

static bool meets(const dipol_polys *conditions, const fmpz *values, dipol_context *context) {
    DPL_OWNED(dipol_poly) image = dipol_poly_new(conditions->ring);
    for (size_t i = 0; i < conditions->count; i++) {
        dpl_poly_set(image, conditions->items[i]);
        for (size_t v = 0; v < conditions->ring->variables; v++) {
            DPL_OWNED(dipol_poly) value = dpl_poly_new_si(conditions->ring, values[v]);
            REQUIRE_OK(dipol_poly_substitute(image, image, v, value, context));
        }
        if (!image->length)
            return false;
    }
    return true;
}

TEST(a_circuit_with_many_parameters_gets_its_conditions_from_cofactors) {
    DPL_OWNED(dipol_ring) ring = make_ring("0 w a b c d e f g h k r", "x y z u j", DIPOL_GREVLEX);
    DPL_OWNED(dipol_ring) plain = make_ring("0", "x y z u j", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(
        ring, "(1 - w^2*a*d)*x - y - w*d*k*j, (d + e - w^2*b*d*e)*y - (w^2*h*d*e + d)*z - e*x,"
              "(e + f - w^2*c*e*f)*z - (w^2*h*e*f + f)*y - e*u + g, (1 + w*f*r*j)*u - z, j^2 + 1");
    DPL_OWNED(dipol_polys) conditions = NULL;
    REQUIRE_OK(dipol_generic_conditions(&conditions, NULL, system, NULL, NULL, context));
    CU_ASSERT(counter(context, "conditions_by_cofactors") == 1);
    CU_ASSERT(counter(context, "matrix_entries") < 1000000);
    dpl_random random = {1};
    size_t general = 0, special = 0;
    for (int round = 0; round < 60; round++) {
        fmpz values[11];
        for (size_t i = 0; i < DPL_LENGTH(values); i++)
            values[i] = (fmpz)dpl_random_below(&random, 4) - 1;
        DPL_OWNED(dipol_polys) image = dpl_specialise(system, values, plain);
        long dimension;
        if (!image)
            continue;
        REQUIRE_OK(dipol_ideal_dimension(&dimension, NULL, NULL, image, NULL, context));
        bool met = meets(conditions, values, context);
        CU_ASSERT(!met || dimension == 0);
        general += met;
        special += dimension != 0;
    }
    CU_ASSERT(general > 0 && special > 0);
}

TEST(a_quotient_gives_up_rational_functions_that_swell) {
    DPL_OWNED(dipol_ring) ring = make_ring("0 a", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) ideal =
        make_polys(ring, "(x^2+a)*(y^2-x^2-3*a), (y^2-x^2-3*a)*(2*x+y^2),"
                         "(x^2+a)*(2*x-a) + (y^2-x^2-3*a)*(2*y-3*a+3-x)");
    DPL_OWNED(dipol_polys) divisor = make_polys(ring, "(x^2+a)*(2*x+y^2), x");
    DPL_OWNED(dipol_polys) quotient = NULL;
    DPL_OWNED(dipol_polys) expected = NULL;
    context->work = 0;
    REQUIRE_OK(dipol_ideal_quotient(&quotient, NULL, ideal, divisor, NULL, context));
    CU_ASSERT(context->work < 200000);
    REQUIRE_OK(dipol_ideal_quotient(&expected, NULL, ideal, divisor,
                                    &(dipol_groebner_options){.algorithm = DIPOL_GROEBNER_F4},
                                    context));
    CU_ASSERT(dipol_polys_equal(quotient, expected));
}

TEST(a_quotient_outlasts_a_short_swell) {
    DPL_OWNED(dipol_ring) ring = make_ring("0 a b", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) ideal =
        make_polys(ring, "(x - a)*(x - b*y + a) - a, (b*y - 1)*(x^2 - a*y)");
    DPL_OWNED(dipol_polys) divisor = make_polys(ring, "(y^2 - a^2*x)^2 - a");
    DPL_OWNED(dipol_polys) quotient = NULL;
    DPL_OWNED(dipol_polys) expected = NULL;
    REQUIRE_OK(dipol_ideal_quotient(&quotient, NULL, ideal, divisor, NULL, context));
    CU_ASSERT(counter(context, "matrix_entries") < 1000000);
    /* The divisor vanishes at none of the zeros. */
    REQUIRE_OK(dipol_groebner_basis(&expected, NULL, ideal, NULL, context));
    CU_ASSERT(dipol_polys_equal(quotient, expected));
}

/* The Gauss rule with three points, two of whose moments are numbers. */
TEST(parameters_of_high_weight_keep_the_matrices_small) {
    DPL_OWNED(dipol_ring) ring = make_ring("0 a b c", "u v w x y z", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(
        ring, "u + v + w - 1, u*x + v*y + w*z, u*x^2 + v*y^2 + w*z^2 - a, u*x^3 + v*y^3 + w*z^3,"
              "u*x^4 + v*y^4 + w*z^4 - b, u*x^5 + v*y^5 + w*z^5 - c");
    dipol_generic *solutions = NULL;
    REQUIRE_OK(dipol_generic_solve(&solutions, system, NULL, NULL, context));
    CU_ASSERT(dipol_generic_count(solutions) == 1 && dipol_generic_distinct(solutions) == 6);
    CU_ASSERT(counter(context, "branches") == 0);
    CU_ASSERT(counter(context, "matrix_entries") < 40000);
    dipol_generic_free(solutions);
}

TEST(a_linear_equation_does_not_double_the_search_for_components) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "t x y z w", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system =
        make_polys(ring, "t + x + y + z + w, x^3 + y^2*z + w^2 + 1, x^2*y + z^3 + w^3 - x,"
                         "x*y^2 + z*w^2 + y^3 - z");
    DPL_OWNED(dipol_components) primes = NULL;
    REQUIRE_OK(dipol_ideal_primes(&primes, system, NULL, NULL, context));
    CU_ASSERT(primes->count == 1 && counter(context, "linear_eliminations") == 0);
}

/* A proof needs the whole basis, so it shows what the other elements would cost. Without its last
 * equation the system has a curve, and takes the other route to a block order. */
TEST(an_elimination_lifts_only_what_it_keeps) {
    static const size_t dropped[] = {0, 1, 2, 3, 4};
    for (size_t missing = 0; missing < 2; missing++) {
        DPL_OWNED(dipol_polys) system = katsura_system("0", missing ? 4 : 5);
        dipol_polys some = {system->ring, system->count - missing, 0, system->items};
        size_t count = some.count - 1;
        DPL_OWNED(dipol_polys) kept = NULL;
        DPL_OWNED(dipol_polys) proved = NULL;
        dipol_groebner_options options = {.algorithm = DIPOL_GROEBNER_F4};
        dipol_context_reset(context);
        REQUIRE_OK(dipol_ideal_eliminate(&kept, NULL, &some, dropped, count, &options, context));
        uint64_t primes = counter(context, "primes");
        options.certify = true;
        dipol_context_reset(context);
        REQUIRE_OK(dipol_ideal_eliminate(&proved, NULL, &some, dropped, count, &options, context));
        CU_ASSERT(kept->count == 1 && dipol_polys_equal(kept, proved));
        CU_ASSERT(missing || primes < counter(context, "primes"));
    }
}
