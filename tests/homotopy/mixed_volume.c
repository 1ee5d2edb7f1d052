#include "mixed_volume.h"
#include "families.h"
#include "ideal.h"

#include <math.h>

static size_t volume_of(const dipol_polys *system, double effort, dipol_context *context) {
    size_t volume = 0;
    REQUIRE_OK(dpl_mixed_volume(&volume, system, effort, context));
    return volume;
}

TEST(mixed_volumes_have_their_known_values_or_none) {
    const size_t volumes[] = {6, 16, 70, 156, 924};
    for (int n = 3; n <= 7; n++) {
        DPL_OWNED(dipol_polys) cyclic = cyclic_system("0", n);
        CU_ASSERT_EQUAL(volume_of(cyclic, HUGE_VAL, context), volumes[n - 3]);
        CU_ASSERT_EQUAL(volume_of(cyclic, 100, context), SIZE_MAX);
    }
    DPL_OWNED(dipol_polys) katsura = katsura_system("0", 14);
    CU_ASSERT_EQUAL(volume_of(katsura, 1e7, context), 1 << 14);
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) flat = make_polys(ring, "x*y - 1, x^2*y^2 + x*y");
    CU_ASSERT_EQUAL(volume_of(flat, HUGE_VAL, context), 0);
    DPL_OWNED(dipol_polys) steep = make_polys(ring, "x^100000*y - y, x*y^100000 - 2");
    CU_ASSERT_EQUAL(volume_of(steep, HUGE_VAL, context), SIZE_MAX);
}

TEST(random_coefficients_give_as_many_solutions_as_the_mixed_volume) {
    const char *const variables[] = {"x", "x y", "x y z", "x y z w"};
    dpl_random random = {3};
    for (size_t trial = 0; trial < 120; trial++) {
        size_t n = 1 + trial % 4;
        DPL_OWNED(dipol_ring) ring = make_ring("1073741827", variables[n - 1], DIPOL_GREVLEX);
        DPL_OWNED(dipol_polys) system = random_polys(ring, n, 4, 7 - (uint32_t)n, &random);
        for (size_t i = 0; i < n; i++) {
            dipol_poly *poly = system->items[i];
            (void)dpl_poly_push(poly, NULL);
            for (size_t k = 0; k < poly->length; k++)
                dpl_coeff_set_si(&poly->coeffs[k], 1 + (slong)dpl_random_below(&random, 1 << 28),
                                 ring->domain);
            dpl_poly_normalise(poly);
        }
        long dimension = 0;
        dipol_certainty certainty;
        DPL_LOCAL(mpz, degree);
        REQUIRE_OK(dipol_ideal_dimension(&dimension, degree, &certainty, system, NULL, context));
        CU_ASSERT_EQUAL(mpz_get_ui(degree), volume_of(system, HUGE_VAL, context));
    }
}
