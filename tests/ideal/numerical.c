/* The numerical route, against the algebraic one. */
#include "families.h"
#include "ideal/solving.h"
#include "numerical/completion.h"

static dipol_solve_options *on_route(dipol_route route, unsigned digits) {
    dipol_solve_options *options = dipol_solve_options_new();
    dipol_solve_options_set_route(options, route);
    dipol_solve_options_set_digits(options, digits);
    dipol_solve_options_set_complex(options, true);
    return options;
}

static bool is_numerical(const dipol_solutions *solutions) {
    return solutions->origin && solutions->origin->boxed;
}

static bool same_side(const dpl_side *a, const dpl_side *b) {
    return !strcmp(a->decimal, b->decimal) && !strcmp(a->lower_text, b->lower_text) &&
           !strcmp(a->upper_text, b->upper_text);
}

static bool same_answer(const dipol_solutions *a, const dipol_solutions *b) {
    bool same = a->dimension == b->dimension && a->degree == b->degree &&
                a->distinct == b->distinct && a->real_count == b->real_count &&
                a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++) {
        const dpl_point *p = a->points + i, *q = b->points + i;
        same = p->multiplicity == q->multiplicity && p->real == q->real;
        for (size_t side = 0; side < 2 * a->ring->variables; side++)
            same &= same_side(&p->coordinates[side / 2].sides[side % 2],
                              &q->coordinates[side / 2].sides[side % 2]);
    }
    return same;
}

/* The numerical answer, after comparing it byte for byte. */
static dipol_solutions *solve_twice(const dipol_polys *equations, dipol_solve_options *options,
                                    dipol_context *context) {
    DPL_OWNED(dipol_solutions) algebraic = NULL;
    dipol_solutions *numerical = NULL;
    dipol_solve_options_set_route(options, DIPOL_ROUTE_ALGEBRAIC);
    REQUIRE_OK(dipol_solve(&algebraic, equations, options, context));
    dipol_solve_options_set_route(options, DIPOL_ROUTE_HOMOTOPY);
    REQUIRE_OK(dipol_solve(&numerical, equations, options, context));
    DPL_SCRATCH char *first = dipol_poly_to_string(equations->items[0]);
    CU_assertImplementation(same_answer(algebraic, numerical), __LINE__, first, __FILE__, "",
                            CU_FALSE);
    return numerical;
}

static dipol_solutions *solve_text_twice(const char *equations, dipol_solve_options *options,
                                         dipol_context *context) {
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_LEX);
    DPL_OWNED(dipol_polys) list = make_polys(ring, equations);
    return solve_twice(list, options, context);
}

/* Makes the solutions huge or tiny in x, or doubles them into close or nearly real pairs. */
static void distort(dipol_polys *equations, int kind, dipol_context *context) {
    const char *texts[] = {"x", "x/10^25", "10^25*x", "1/10^20", "-1/10^20"};
    DPL_OWNED(dipol_poly) poly = make_poly(equations->ring, texts[kind]);
    dipol_poly **items = equations->items;
    for (size_t i = 0; i < equations->count && !dpl_poly_is_constant(poly); i++)
        REQUIRE_OK(dipol_poly_substitute(items[i], items[i], 0, poly, context));
    if (dpl_poly_is_constant(poly)) {
        REQUIRE_OK(dipol_poly_pow(items[0], items[0], 2, context));
        dpl_poly_sub(items[0], items[0], poly);
    }
}

TEST(both_routes_give_the_same_bytes_on_random_systems) {
    enum { KINDS = 5, ROUNDS = 6 * KINDS };
    dpl_random random = {21};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    size_t numerical[KINDS] = {0};
    dipol_context_set_threads(context, 1);
    for (int round = 0; round < ROUNDS; round++) {
        DPL_OWNED(dipol_polys) equations =
            random_polys(ring, 3, 9, round % KINDS < 3 ? 3 : 2, &random);
        distort(equations, round % KINDS, context);
        DPL_OWNED(dipol_solve_options) options = on_route(DIPOL_ROUTE_AUTO, 1 + round * round / 8);
        dipol_solve_options_set_certify(options, round % 3 == 0);
        DPL_OWNED(dipol_solutions) solutions = solve_twice(equations, options, context);
        CU_ASSERT(solutions->certainty == DIPOL_PROVED || round % 3);
        numerical[round % KINDS] += is_numerical(solutions);
    }
    for (int kind = 0; kind < KINDS; kind++)
        CU_ASSERT(numerical[kind] >= 2);
}

TEST(special_points_are_exact_on_the_numerical_route) {
    const struct {
        const char *equations;
        dipol_certainty certainty;
    } cases[] = {
        /* zeros and fractions, where the rest collapses and where it does not */
        {"x*(x + y - 3), y^3 - 2 + x*z, z^3 - y + x", DIPOL_PROVED},
        {"(3*x - 1)*y + z^2 - 2, (3*x - 1)*z + y^2 - 3, x^2 - 1/9 + y^2 - z^2 - 1", DIPOL_PROVED},
        /* near misses of both */
        {"x*(x + y - 3) + z^2 - y - 1/10^120*y, y^2 - 2 + x*z, z^2 - y + x", DIPOL_PROVED},
        {"(3*x - 1)*(x + y + 1) - 1/10^120, y^2 - 2, z^2 - y + x", DIPOL_PROVED},
        /* a long rational point, and a tie in a real part */
        {"x^2 - (3^90/2^140)^2, y^2 - x*y + z - 7/5, z^2 - 49/25 + y - x", DIPOL_PROVED},
        {"(x - 1.125)^2 + y^2 + 1, y^2 - 2, z^2 - x", DIPOL_PROVED},
        /* dependent equations, and independent ones */
        {"x^2 - 2, y^2 - x, z^2 - y, x^2 + y^2 - x - 2", DIPOL_PROVED},
        {"(x^2 - 2)*(x - y), (x^2 - 2)*(z + 1/10^40), y^2 - 3 + z, z^2 - x", DIPOL_PROBABLE},
        /* a multiple point among simple ones */
        {"x^2*(x - 1) + y*z, y^2 + x*z*(y + 2), z^3 - z^2 + 2*x*y", DIPOL_PROBABLE},
    };
    DPL_OWNED(dipol_solve_options) options = on_route(DIPOL_ROUTE_AUTO, 3);
    for (size_t i = 0; i < DPL_LENGTH(cases); i++) {
        DPL_OWNED(dipol_solutions) solutions =
            solve_text_twice(cases[i].equations, options, context);
        CU_ASSERT(is_numerical(solutions) && solutions->certainty == cases[i].certainty);
    }
}

TEST(rational_points_longer_than_the_coefficients_are_found) {
    enum { VARIABLES = 7 };
    dpl_random random = {4};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "a b c d e f g", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) equations = dipol_polys_new(ring);
    for (size_t i = 0; i < VARIABLES; i++) {
        DPL_LOCAL(dpl_text, text);
        for (size_t k = 0; k < 2 * (size_t)VARIABLES; k++)
            dpl_text_format(text, "%s + %d*%c",
                            k == VARIABLES ? ")*(1"
                            : k            ? ""
                                           : "(1",
                            (int)dpl_random_below(&random, 1 << 24), (int)('a' + k % VARIABLES));
        dpl_text_append(text, ")");
        dpl_polys_push(equations, make_poly(ring, text->chars));
    }
    DPL_OWNED(dipol_solve_options) options = on_route(DIPOL_ROUTE_HOMOTOPY, 15);
    DPL_OWNED(dipol_solutions) solutions = NULL;
    REQUIRE_OK(dipol_solve(&solutions, equations, options, context));
    REQUIRE(is_numerical(solutions) && solutions->count == 1 << VARIABLES);
    for (size_t i = 0; i < solutions->count; i++)
        CU_ASSERT(solutions->points[i].coordinates[i % VARIABLES].rational);
}

TEST(ties_in_conditions_are_exact_on_the_numerical_route) {
    const char *polys[] = {"x - y", "x*y - z^2", "x*y - z^2 + 1/10^150", "(x - y)*(x + 9)^2"};
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    for (size_t i = 0; i < DPL_LENGTH(polys); i++) {
        DPL_OWNED(dipol_poly) poly = make_poly(ring, polys[i]);
        DPL_OWNED(dipol_solve_options) options = on_route(DIPOL_ROUTE_AUTO, 10);
        dipol_solve_options_add_condition(options, poly, DIPOL_EQUAL);
        DPL_OWNED(dipol_solutions) solutions =
            solve_text_twice("x^3 + y + z - 5*x - 1, y^3 + x + z - 5*y - 1, z^3 + x + y - 5*z - 1",
                             options, context);
        CU_ASSERT(is_numerical(solutions) && (solutions->count > 0) == (i != 2));
    }
}

TEST(zeros_of_denominators_are_left_out_on_the_numerical_route) {
    const char *systems[] = {
        "x^2 - y*z - 1, y^2 - x*z - 1, z^2 + x*y - 3",           /* simple ones */
        "(x - y)*(x^2 - 3), (x - y)*(y^2 - z), z^2 - x - 1",     /* a curve */
        "(x - y)^2*(x^2 - 3), y^2 - z, z^2 - x - 1",             /* multiple ones */
        "(x - y)*x + (x - y)*z, (x - y)*y, (x - y)*(z - 1) + x", /* a line and a point */
    };
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y z", DIPOL_GREVLEX);
    DPL_OWNED(dipol_poly) denominator = make_poly(ring, "x - y");
    DPL_OWNED(dipol_solve_options) options = on_route(DIPOL_ROUTE_AUTO, 10);
    dipol_solve_options_add_nonzero(options, denominator);
    for (size_t i = 0; i < DPL_LENGTH(systems); i++) {
        DPL_OWNED(dipol_solutions) solutions = solve_text_twice(systems[i], options, context);
        CU_ASSERT(is_numerical(solutions) || i + 1 == DPL_LENGTH(systems));
    }
}

TEST(a_lost_solution_never_gives_a_partial_list) {
    DPL_OWNED(dipol_solve_options) options = on_route(DIPOL_ROUTE_AUTO, 5);
    DPL_OWNED(dipol_solutions) solutions =
        solve_text_twice("((x - 1)^2 - 2/10^400)*(x - y), y^2 - 3, z - x*y", options, context);
    CU_ASSERT(solutions->count == 6 && !is_numerical(solutions));

    /* The search cannot reach a count of 6, as if it had lost two paths. */
    DPL_OWNED(dipol_ring) ring = make_ring("0", "x y", DIPOL_GREVLEX);
    DPL_OWNED(dipol_polys) square = make_polys(ring, "x^2*y - 2 + x, x^2*y + y^2 - 3");
    DPL_OWNED(dipol_polys) counted = make_polys(ring, "x^3 - 2, y^2 - 3");
    DPL_OWNED(dipol_polys) none = dipol_polys_new(ring);
    DPL_OWNED(dpl_finding) finding = NULL;
    REQUIRE_OK(dpl_finding_new(&finding, square, square, none, context));
    dpl_completion job = {.finding = finding, .square = square, .counted = counted, .insist = true};
    job.is_counted = true;
    job.count.degree = 6;
    REQUIRE_OK(dpl_complete(&job, context));
    CU_ASSERT(dpl_finding_total(finding) == 5 && !job.complete && !job.proved);
}

TEST(large_systems_go_the_numerical_way_and_still_have_a_parametrisation) {
    DPL_OWNED(dipol_polys) equations = katsura_system("0", 7);
    DPL_OWNED(dipol_solutions) solutions = NULL;
    REQUIRE_OK(dipol_solve(&solutions, equations, NULL, context));
    CU_ASSERT(is_numerical(solutions) && solutions->certainty == DIPOL_PROVED);
    CU_ASSERT(solutions->degree == 128 && solutions->real_count == 44);
    DPL_OWNED(dipol_poly) form = NULL;
    DPL_OWNED(dipol_polys) parts = NULL;
    REQUIRE_OK(dipol_solutions_parametrisation(&form, &parts, solutions, context));
    CU_ASSERT(dipol_poly_degree(parts->items[0]) == 128);
}

TEST(numerical_bytes_depend_on_no_kernel_thread_or_seed) {
    DPL_OWNED(dipol_polys) equations = cyclic_system("0", 5);
    DPL_OWNED(dipol_solve_options) options = on_route(DIPOL_ROUTE_HOMOTOPY, 38);
    DPL_OWNED(dipol_solutions) first = solve_twice(equations, options, context);
    const char *kernels[] = {"portable", "avx2", "neon"};
    for (size_t i = 0; i < DPL_LENGTH(kernels); i++) {
        if (dipol_context_set_kernels(context, kernels[i]) != DIPOL_OK)
            continue;
        dipol_context_set_threads(context, 2 + (unsigned)i);
        dipol_context_set_seed(context, i + 1);
        DPL_OWNED(dipol_solutions) again = NULL;
        REQUIRE_OK(dipol_solve(&again, equations, options, context));
        CU_ASSERT(is_numerical(again) && same_answer(first, again));
    }
}

static void cancel_in_phase(const char *phase, DPL_UNUSED uint64_t done, DPL_UNUSED uint64_t total,
                            void *data) {
    void **arguments = data;
    if (!strcmp(phase, arguments[1]))
        dipol_context_cancel(arguments[0]);
}

TEST(every_numerical_phase_can_be_cancelled) {
    char *phases[] = {"counting",    "solutions_found",      "interval_proofs",
                      "coordinates", "rational_coordinates", "rounding"};
    DPL_OWNED(dipol_polys) equations = katsura_system("0", 4);
    DPL_OWNED(dipol_solve_options) options = on_route(DIPOL_ROUTE_HOMOTOPY, 20);
    for (size_t i = 0; i < DPL_LENGTH(phases); i++) {
        void *arguments[] = {context, phases[i]};
        dipol_context_reset(context);
        dipol_context_set_progress(context, cancel_in_phase, arguments);
        DPL_OWNED(dipol_solutions) solutions = NULL;
        CU_ASSERT(dipol_solve(&solutions, equations, options, context) == DIPOL_ERROR_CANCELLED);
    }
    dipol_context_set_progress(context, NULL, NULL);
}
