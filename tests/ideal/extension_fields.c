#include "ideal/varieties.h"
#include "involutive/support.h"

static const char *const FIELDS[] = {"0 i:1:0:1",     "0 g:2:0:0:-3", "2 g:1:0:1:1",
                                     "32003 g:1:0:1", "0 a g:1:0:-2", "2 a g:1:1:1"};

TEST(all_routes_give_one_basis_over_an_extension) {
    dpl_random random = {1};
    for (size_t round = 0; round < 6 * DPL_LENGTH(FIELDS); round++) {
        const char *field = FIELDS[round % DPL_LENGTH(FIELDS)];
        DPL_OWNED(dipol_ring) ring = make_ring(field, strchr(field, 'a') ? "x y" : "x y z",
                                               (dipol_order)(round / DPL_LENGTH(FIELDS) % 3));
        DPL_OWNED(dipol_polys) system = random_polys(ring, 2 + (round % 5 == 0), 3, 2, &random);
        DPL_OWNED(dipol_polys) expected = buchberger_basis(system, context);
        for (int route = 0; route < 3; route++) {
            dipol_groebner_options options = {.algorithm = route == 1 ? DIPOL_GROEBNER_F4
                                                                      : DIPOL_GROEBNER_AUTO,
                                              .certify = route == 2};
            DPL_OWNED(dipol_polys) basis = NULL;
            REQUIRE_OK(dipol_groebner_basis(&basis, NULL, system, &options, context));
            CU_ASSERT(dipol_polys_equal(basis, expected));
        }
        DPL_OWNED(dipol_polys) leads = NULL;
        DPL_OWNED(dipol_polys) expected_leads = dpl_polys_leading_monomials(expected);
        REQUIRE_OK(dipol_groebner_leading_monomials(&leads, NULL, system, NULL, context));
        CU_ASSERT(dipol_polys_equal(leads, expected_leads));
        DPL_OWNED(dipol_polys) janet = involutive_basis(
            system, dipol_division_janet(), (dipol_involutive_algorithm)(round % ALGORITHM_COUNT),
            ALL_CRITERIA, context);
        DPL_OWNED(dipol_polys) part = dipol_involutive_groebner_part(janet);
        CU_ASSERT(dipol_polys_equal(part, expected));
    }
}

TEST(components_split_over_an_extension) {
    static const struct {
        const char *field, *system;
        size_t primes;
    } cases[] = {{"0 i:1:0:1", "x^2 + y^2", 2},
                 {"0 i:1:0:1", "x^2 + 1, y^2 + 1, z^2 - 2", 4},
                 {"0 g:1:0:-2", "x^2 - 3, y^2 - 6, z", 2},
                 {"0 g:1:0:-2", "x^2 - z, y^2 - 2*z", 2},
                 {"0 g:1:0:-3", "x^2 - z, y^2 - 2*z", 1},
                 {"0 a g:1:0:-2", "x^2 - a, y^2 - 2*a, z^2 - g", 2},
                 {"2 g:1:1:1", "x^2 + x + g, y^2 + y + g + 1, z^3 + 1", 6},
                 {"3 g:1:0:1", "x^2 - z, y^2 + z", 2}};
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_ring) ring = make_ring(cases[i].field, "x y z", DIPOL_GREVLEX);
        DPL_OWNED(dipol_polys) system = make_polys(ring, cases[i].system);
        DPL_OWNED(dipol_components) primes = NULL;
        DPL_OWNED(dipol_polys) radical = NULL;
        REQUIRE_OK(dipol_ideal_primes(&primes, system, NULL, NULL, context));
        CU_ASSERT(primes->count == cases[i].primes);
        REQUIRE_OK(dipol_ideal_radical(&radical, NULL, system, NULL, context));
        CU_ASSERT(is_basis_of(radical, cases[i].system, context));
    }
}

TEST(conditions_over_a_number_field_leave_out_the_conjugates) {
    DPL_OWNED(dipol_ring) ring = make_ring("0 a i:1:0:1", "x", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) system = make_polys(ring, "(a - i)*x - a^2");
    DPL_OWNED(dipol_polys) conditions = NULL;
    REQUIRE_OK(dipol_generic_conditions(&conditions, NULL, system, NULL, NULL, context));
    REQUIRE(conditions->count == 1);
    ASSERT_POLY(conditions->items[0], "a - i");
}
