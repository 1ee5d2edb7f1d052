#include "search.h"
#include "families.h"
#include "program.h"
#include "search/starts.h"

#include <math.h>

DPL_DEFINE_OWNED(dipol_certificate)

static const double AMPLE = 100;

static dipol_polys *system_of(const char *variables, const char *equations) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", variables, DIPOL_GREVLEX);
    return make_polys(ring, equations);
}

static dipol_search *search_for(const dipol_polys *system, size_t wanted, dipol_context *context) {
    DPL_OWNED(dipol_search) search = NULL;
    REQUIRE_OK(dipol_search_new(&search, system, context));
    REQUIRE_OK(
        dipol_search_run(search, wanted, AMPLE * dipol_search_cost(search, wanted), context));
    return DPL_TAKE(search);
}

static double *points_of(const dipol_search *search, size_t n) {
    size_t count = dipol_search_count(search);
    double *points = DPL_NEW(double, 2 * n * count);
    for (size_t i = 0; i < n * count; i++) {
        long exponent = 0;
        double *parts = points + 2 * i;
        REQUIRE(dipol_search_coordinate(parts, parts + 1, &exponent, search, i / n, i % n));
        parts[0] = ldexp(parts[0], (int)exponent);
        parts[1] = ldexp(parts[1], (int)exponent);
    }
    return points;
}

static void assert_proved(const dipol_search *search, const dipol_polys *system, size_t count,
                          dipol_context *context) {
    REQUIRE(dipol_search_count(search) == count);
    DPL_SCRATCH double *points = points_of(search, system->count);
    DPL_OWNED(dipol_certificate) certificate = NULL;
    REQUIRE_OK(dipol_certificate_new(&certificate, system, points, count, context));
    CU_ASSERT_EQUAL(dipol_certificate_distinct(certificate), count);
    for (size_t p = 0, n = system->count; p < count; p++) {
        bool real = true;
        for (size_t v = 0; v < n; v++)
            real &= points[2 * (p * n + v) + 1] == 0;
        CU_ASSERT_EQUAL(dipol_certificate_is_real(certificate, p), real);
    }
}

static void assert_finds(const dipol_polys *system, size_t count, dipol_context *context) {
    DPL_OWNED(dipol_search) search = search_for(system, count, context);
    assert_proved(search, system, count, context);
}

static void assert_same_points(const dipol_search *a, const dipol_search *b, size_t n) {
    size_t count = dipol_search_count(a);
    REQUIRE(count == dipol_search_count(b));
    DPL_SCRATCH double *first = points_of(a, n);
    DPL_SCRATCH double *second = points_of(b, n);
    for (size_t i = 0; i < 2 * count * n; i++)
        REQUIRE(first[i] == second[i]);
}

TEST(both_starts_find_everything_with_every_set_of_kernels) {
    DPL_OWNED(dipol_polys) katsura = katsura_system("0", 5);
    DPL_OWNED(dipol_polys) cyclic = cyclic_system("0", 6);
    DPL_OWNED(dipol_polys) close = system_of("x y", "(x - 1)^2 - 1/10^20, y^2 + x*y + 3");
    const char *const kernels[] = {"avx512", "avx2", "neon", "portable"};
    for (size_t k = 0; k < DPL_LENGTH(kernels); k++) {
        if (dipol_context_set_kernels(context, kernels[k]) != DIPOL_OK)
            continue;
        dipol_context_set_seed(context, k);
        assert_finds(katsura, 32, context);
        assert_finds(cyclic, 156, context);
        dipol_context_reset(context);
        assert_finds(close, 4, context);
        CU_ASSERT(dipol_context_counter(context, "precise_path_steps") > 0);
    }
}

TEST(huge_tiny_zero_and_nearly_real_solutions_are_found) {
    const struct {
        const char *variables, *equations;
        size_t count;
    } cases[] = {
        {"x y", "x^2 - 10^200, 10^300*y^3 - x", 6},
        {"x y", "(x - 10^25)*(x - 1)*(10^25*x - 1), y^2 - x", 6},
        {"x y z", "x*(y - 1), y*(z - 2), z*(x - 3)", 2},
        {"x y", "x*(x - 1), y*(y - x - 1)", 4},
        {"x y", "(x - 1)^2 + 1/10^20, y - x^2", 2},
        {"x y", "x*y - 1, x*y + x/10^12 - 2 + y^2", 3},
        {"x y z", "(3*x - 1)*(x + y) - 1/10^120, y^2 - 2, z^2 - y + x", 8},
        {"x y z", "x*(x + y - 3) - 1/10^120, y^2 - 2 + x*z, z^2 - y + x", 8},
        {"x y z",
         "(x^2 + 3*x*y - z + y*z - 2)^2 - 1/10^18, y^2 - 2*x*z + x - 3, z^2 + x*y - 5*y + 1", 16},
        {"x", "x^300 - x - 1", 300},
        {"x y i", "x^2 - i*y, y^2 + x*y - 1 - i, i^2 + 1", 8},
        {"x y", "x + y - 3, x - y - 1", 1},
    };
    for (size_t c = 0; c < DPL_LENGTH(cases); c++) {
        DPL_OWNED(dipol_polys) system = system_of(cases[c].variables, cases[c].equations);
        assert_finds(system, cases[c].count, context);
    }
}

TEST(multiple_points_and_curves_are_not_held) {
    DPL_OWNED(dipol_polys) multiple = system_of("x y", "(x - 1)^2*x^3*(x + 2), y^2 - x - 3");
    DPL_OWNED(dipol_search) search = search_for(multiple, 12, context);
    assert_proved(search, multiple, 2, context);
    DPL_OWNED(dipol_polys) curve =
        system_of("x y", "(x^2 + y^2 - 1)*(x - 2), (x^2 + y^2 - 1)*(y - 3)");
    DPL_OWNED(dipol_search) other = search_for(curve, 9, context);
    assert_proved(other, curve, 1, context);
}

TEST(a_search_resumes_after_little_effort_a_cancellation_or_a_drop) {
    DPL_OWNED(dipol_polys) system = katsura_system("0", 7);
    DPL_OWNED(dipol_search) search = NULL;
    REQUIRE_OK(dipol_search_new(&search, system, context));
    REQUIRE_OK(dipol_search_run(search, 128, 1, context));
    size_t early = dipol_search_count(search);
    CU_ASSERT(early > 0 && early < 128);
    dipol_context_cancel(context);
    CU_ASSERT_EQUAL(dipol_search_run(search, 128, HUGE_VAL, context), DIPOL_ERROR_CANCELLED);
    dipol_context_reset(context);
    REQUIRE_OK(dipol_search_run(search, 128, HUGE_VAL, context));
    bool flags[128] = {[3] = true, [40] = true, [127] = true};
    dpl_search_drop(search, flags);
    CU_ASSERT(dipol_search_count(search) <= 125);
    REQUIRE_OK(dipol_search_run(search, 128, 0, context));
    assert_proved(search, system, 128, context);
}

static void note_progress(DPL_UNUSED const char *phase, uint64_t done, uint64_t total, void *data) {
    uint64_t *last = data;
    CU_ASSERT(done >= *last && (total == 156 || !done));
    *last = done;
}

TEST(threads_change_no_bit_of_a_search_and_progress_counts_its_points) {
    DPL_OWNED(dipol_polys) system = cyclic_system("0", 6);
    dipol_context_set_threads(context, 1);
    DPL_OWNED(dipol_search) alone = search_for(system, 156, context);
    uint64_t last = 0;
    dipol_context_set_progress(context, note_progress, &last);
    dipol_context_set_threads(context, 3);
    DPL_OWNED(dipol_search) together = search_for(system, 156, context);
    assert_same_points(alone, together, system->count);
    CU_ASSERT_EQUAL(last, 156);
}

/* Three equations in the minors of a matrix, and lone terms, which must not be tied. */
TEST(the_first_random_start_keeps_the_minors_of_a_system_and_the_second_does_not) {
    DPL_OWNED(dipol_polys) system = system_of(
        "a b c d",
        "3*(a*d - b*c) + a - 1, 5*(a*d - b*c) + 2*a - b, a*d - b*c + 7*b - c, 3*c^2 + 5*d^2");
    DPL_COEFF(sum, system->ring->domain);
    dpl_random random = {4};
    double seed[8];
    for (unsigned variant = 0; variant < 2; variant++) {
        DPL_OWNED(dipol_polys) start =
            dpl_start_system(seed, DPL_COEFFICIENTS, system, variant, &random);
        for (size_t i = 0; i < 3; i++) {
            const dpl_coeff *minor = start->items[i]->coeffs;
            dpl_coeff_add(sum, &minor[0], &minor[1], system->ring->domain);
            CU_ASSERT_EQUAL(dpl_coeff_is_zero(sum), variant == 0);
        }
        const dpl_coeff *lone = start->items[3]->coeffs, *old = system->items[3]->coeffs;
        dpl_coeff_div(sum, &lone[0], &old[0], system->ring->domain);
        dpl_coeff_mul(sum, sum, &old[1], system->ring->domain);
        CU_ASSERT_FALSE(dpl_coeff_equal(sum, &lone[1], system->ring->domain));
    }
}

TEST(a_search_refuses_what_it_cannot_track) {
    const struct {
        const char *domain, *equations;
        dipol_status status;
    } cases[] = {
        {"7", "x - 1, y", DIPOL_ERROR_UNSUPPORTED},
        {"0 a", "x - a, y", DIPOL_ERROR_UNSUPPORTED},
        {"0", "x - y", DIPOL_ERROR_UNSUPPORTED},
        {"0", "x - y, 2", DIPOL_ERROR_UNSUPPORTED},
        {"0", "x^2 + 10^900*x + 1, y", DIPOL_ERROR_LIMIT},
    };
    for (size_t c = 0; c < DPL_LENGTH(cases); c++) {
        DPL_OWNED(dipol_ring) ring = make_ring(cases[c].domain, "x y", DIPOL_GREVLEX);
        DPL_OWNED(dipol_polys) system = make_polys(ring, cases[c].equations);
        DPL_OWNED(dipol_search) search = NULL;
        CU_ASSERT_EQUAL(dipol_search_new(&search, system, context), cases[c].status);
        CU_ASSERT_PTR_NULL(search);
    }
}

/* At a point of powers of 2 every product of doubles is exact. */
static void assert_sum(const dpl_program *program, size_t s, const double *monomials,
                       const dipol_poly *poly, const mpq_srcptr *point, dipol_context *context) {
    DPL_LOCAL(mpq, difference);
    DPL_LOCAL(mpq, term);
    REQUIRE_OK(dipol_poly_evaluate(difference, poly, point, context));
    double size = 0;
    for (size_t k = program->sums.starts[s]; k < program->sums.starts[s + 1]; k++) {
        double value = monomials[program->sums.slots[k]];
        size += fabs(program->sums.heads[k] * value);
        mpq_set_d(term, program->sums.heads[k] * value);
        mpq_sub(difference, difference, term);
        mpq_set_d(term, program->sums.tails[k] * value);
        mpq_sub(difference, difference, term);
    }
    CU_ASSERT(fabs(mpq_get_d(difference)) <= size * 0x1p-104);
}

TEST(a_program_gives_the_equations_and_their_derivatives) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    DPL_LOCAL(mpq, x);
    DPL_LOCAL(mpq, y);
    DPL_LOCAL(mpq, z);
    mpq_set_si(x, 2, 1);
    mpq_set_si(y, -4, 1);
    mpq_set_si(z, 1, 8);
    const mpq_srcptr point[] = {x, y, z};
    dpl_random random = {12};
    for (uint32_t degree = 1; degree < 40; degree++) {
        DPL_OWNED(dipol_polys) system = random_polys(ring, 3, 8, degree, &random);
        DPL_OWNED(dpl_program) program = NULL;
        REQUIRE_OK(dpl_program_new(&program, system, context));
        DPL_SCRATCH double *monomials = DPL_NEW(double, program->slot_count);
        for (size_t s = 0; s < program->slot_count; s++)
            monomials[s] =
                s > 3 ? monomials[program->products[s].left] * monomials[program->products[s].right]
                : s   ? mpq_get_d(point[s - 1])
                      : 1;
        DPL_OWNED(dipol_poly) derivative = dipol_poly_new(ring);
        for (size_t s = 0; s < 12; s++) {
            if (s >= 3)
                REQUIRE_OK(
                    dipol_poly_derivative(derivative, system->items[s / 3 - 1], s % 3, context));
            assert_sum(program, s, monomials, s < 3 ? system->items[s] : derivative, point,
                       context);
        }
    }
}
